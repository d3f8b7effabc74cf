"""Names for arrays, and records of them stored as .npz, with no pickles."""

import io
import threading
import zipfile
import zlib
from typing import Any, TypeVar

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

from lcgen.common import limits
from lcgen.common.records import Record, asdict

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Bytes = NDArray[np.uint8]  # unlike bytes, Dask sends these without a copy
Flags = NDArray[np.bool_]

Kind = TypeVar("Kind", bound=Struct)
Arrays = dict[str, NDArray[Any]]

# np.load parses its header with ast, which two threads cannot safely do at once in early Python 3.11 (gh-106905).
_LOADING = threading.Lock()


def fields_of(prefix: str, record: Struct) -> dict[str, Any]:
    return {f"{prefix}.{name}": value for name, value in asdict(record).items()}


def record_from(kind: type[Kind], prefix: str, arrays: Arrays) -> Kind:
    return kind(*(arrays[f"{prefix}.{name}"] for name in kind.__struct_fields__))


def runs_of(values: NDArray[np.integer]) -> list[tuple[int, slice]]:
    """Each run of equal neighbours: its value, and where it lies."""
    starts = [0, *(np.flatnonzero(values[1:] != values[:-1]) + 1).tolist()] if len(values) else []
    return list(zip(values[starts].tolist(), map(slice, starts, [*starts[1:], len(values)])))


class Runs(Record):
    """Of rising labels. Reducing whole runs is several times as fast as np.bincount."""

    lengths: Integers  # by label
    starts: Integers  # of those that occur

    @classmethod
    def of(cls, labels: Integers, count: int) -> "Runs":
        edges = np.searchsorted(labels, np.arange(count + 1))
        lengths = edges[1:] - edges[:-1]
        return cls(lengths, edges[:-1][lengths > 0])

    def sums(self, values: Floats) -> Floats:
        return self._reduced(np.add, values)

    def maxima(self, values: Floats) -> Floats:
        return self._reduced(np.maximum, values)

    def _reduced(self, operation: np.ufunc, values: Floats) -> Floats:
        """0 for a label that does not occur."""
        results = np.zeros(len(self.lengths))
        results[self.lengths > 0] = operation.reduceat(values, self.starts)
        return results


def as_blocks(records: NDArray[np.void]) -> NDArray[np.void]:
    """The same memory with no fields, which NumPy copies many times as fast."""
    return records.view((np.void, records.itemsize))


def distinct(values: Floats) -> Floats:
    """As np.unique, which takes long to load."""
    return np.array(sorted(set(values.tolist())))


def to_npz(arrays: dict[str, Any]) -> bytes:
    buffer = io.BytesIO()
    np.savez(buffer, **arrays)
    return buffer.getvalue()


def from_npz(data: bytes) -> Arrays:
    """Raises ValueError if the file is damaged."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.PACK_BYTES:
                raise ValueError("too large")
            return {name.removesuffix(".npy"): _from_npy(archive.read(name)) for name in archive.namelist()}
    except (
        zipfile.BadZipFile,
        zlib.error,
        OSError,
        EOFError,
        NotImplementedError,
        RuntimeError,
        MemoryError,
    ) as error:
        raise ValueError(str(error)) from None


def _from_npy(data: bytes) -> NDArray[Any]:
    with _LOADING:
        array: NDArray[Any] = np.load(io.BytesIO(data), allow_pickle=False)
    return array
