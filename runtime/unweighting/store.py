"""Batches on disk, from which the events are made and an interrupted run goes on.

Workers encode and decode them, so the launch's own process has little to do but pass the bytes on.
"""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Bytes, fields_of, from_npz, record_from, to_npz
from lcgen.common.errors import LcgenError
from lcgen.common.files import write_file
from lcgen.common.records import Record
from lcgen.runtime.unweighting.batch import Batch
from lcgen.runtime.unweighting.tally import Tally


def encode_batch(batch: Batch) -> Bytes:
    """As one structure, since each array of an .npz costs time."""
    arrays = fields_of("batch", batch) | fields_of("tally", batch.tally)
    del arrays["batch.tally"]
    for name in ("batch.channels", "batch.numbers", "batch.spins", "batch.factors"):
        arrays[name] = _narrowed(arrays[name])
    layout = [(name, array.dtype, array.shape) for name, array in arrays.items()]
    return np.frombuffer(to_npz({"all": np.array(tuple(arrays.values()), layout)}), np.uint8)


def decode_batch(data: Bytes) -> Batch:
    """Whole numbers stay in their narrow types."""
    whole = from_npz(data.tobytes())["all"]
    arrays: dict[str, Any] = {name: whole[name] for name in whole.dtype.names or ()}
    arrays["batch.tally"] = record_from(Tally, "tally", arrays)
    return record_from(Batch, "batch", arrays)


def _narrowed(array: NDArray[Any]) -> NDArray[Any]:
    """In the smallest type that holds it exactly."""
    with np.errstate(invalid="ignore"):
        for kind in (np.int8, np.int16, np.int32):
            if np.array_equal(narrow := array.astype(kind), array):
                return narrow
    return array


class BatchStore(Record):
    folder: Path

    def has(self, index: int) -> bool:
        return self._batch_file(index).is_file()

    def save(self, index: int, data: Bytes) -> None:
        write_file(self._batch_file(index), data.data)

    def read(self, index: int) -> Bytes:
        return np.frombuffer(self._batch_file(index).read_bytes(), np.uint8)

    def load(self, index: int) -> Batch:
        try:
            return decode_batch(self.read(index))
        except (ValueError, KeyError):
            raise LcgenError(f"{self._batch_file(index)} is damaged. Delete it, and pass --resume.") from None

    def _batch_file(self, index: int) -> Path:
        return self.folder / f"batch_{index:06d}.npz"

    def clear(self) -> None:
        for file in self.folder.glob("batch_*.npz"):
            file.unlink()
