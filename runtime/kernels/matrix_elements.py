"""The compiled kernels that need no run card, as functions on NumPy arrays."""

import re
import threading
from pathlib import Path
from typing import Any, cast, get_args

import cffi
import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.common.errors import LcgenError
from lcgen.runtime.card.schema import Accuracy
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.kernels.compiler import shared_library

Events = NDArray[np.void]  # records of `event_dtype`

ACCURACIES: tuple[Accuracy, ...] = get_args(Accuracy)
_C_TYPES = {"f8": "double", "i8": "int64_t", "i4": "int32_t", "i1": "int8_t"}
_NOT_FOR_CFFI = re.compile(r"^#(?!define \w+ \d).*$", re.MULTILINE)

_loaded: dict[Path, "Kernels"] = {}
_loading = threading.Lock()


def event_dtype(legs: int) -> np.dtype[np.void]:
    """lcgen_event in lcgen.h."""
    fields: list[tuple[Any, ...]] = [
        ("momenta", "f8", (legs, 4)),
        ("mu_f", "f8"),
        ("mu_r", "f8"),
        ("alpha_s", "f8"),
    ]
    fields += [("subprocess", "i4"), ("channel", "i4"), ("colours", "i2", (legs, 2))]
    fields += [("codes", "i1", (legs,)), ("helicities", "i1", (legs,)), ("sign", "i1")]
    return np.dtype(fields, align=True)


def load_kernels(folder: Folder, jobs: int | None = None) -> "Kernels":
    folder.require_sources()
    with _loading:
        try:
            return _open(folder, jobs, afresh=False)
        except (OSError, LcgenError):  # perhaps the cache was damaged from outside
            return _open(folder, jobs, afresh=True)


def _open(folder: Folder, jobs: int | None, afresh: bool) -> "Kernels":
    library = shared_library(folder.sources, folder.digest, afresh, jobs)
    if library not in _loaded:
        _loaded[library] = Kernels(library, folder.sources["lcgen.h"].decode())
    return _loaded[library]


class Kernels:
    def __init__(self, library: Path, header: str) -> None:
        self.ffi = cast(Any, cffi.FFI())
        self.ffi.cdef(_NOT_FOR_CFFI.sub("", header))
        self.c = self.ffi.dlopen(str(library))
        self.legs: int = self.c.LCGEN_LEGS
        self.event_dtype = event_dtype(self.legs)
        checked(self.c.lcgen_init())

    def pointer(self, array: NDArray[Any], kind: str = "f8") -> Any:
        """A C pointer that keeps its array alive. `kind` is a NumPy type code, or a struct's name."""
        contiguous = np.ascontiguousarray(array, kind if kind in _C_TYPES else None)
        return self.ffi.from_buffer(f"{_C_TYPES.get(kind, kind)}[]", contiguous)

    def channel_matrix_element(self, channel: int, top_mass: float, momenta: Floats) -> Floats:
        values = np.empty(len(momenta))
        arrays = self.pointer(momenta), self.pointer(values)
        checked(self.c.lcgen_channel_matrix_element(channel, top_mass, len(momenta), *arrays))
        return values

    def colour_sums(
        self,
        accuracy: Accuracy,
        top_mass: float,
        subprocesses: NDArray[Any],
        momenta: Floats,
        helicities: NDArray[Any],
    ) -> tuple[Floats, Floats]:
        """At leading colour, and at `accuracy`."""
        leading, values = np.empty((2, len(momenta)))
        inputs = self.pointer(subprocesses, "i4"), self.pointer(momenta), self.pointer(helicities, "i1")
        outputs = self.pointer(leading), self.pointer(values)
        checked(self.c.lcgen_colour_sums(ACCURACIES.index(accuracy), top_mass, len(momenta), *inputs, *outputs))
        return leading, values

    def reweight_factors(self, accuracy: Accuracy, top_mass: float, events: Events) -> Floats:
        leading, values = self.colour_sums(
            accuracy, top_mass, events["subprocess"], events["momenta"], events["helicities"]
        )
        return np.divide(values, leading, out=np.zeros_like(values), where=leading != 0)

    def format_events(self, top_mass: float, events: Events, weights: Floats) -> memoryview:
        """LHE text. `weights` has a row for each event: its weight, then its variations."""
        variations = weights.shape[1] - 1
        text = np.empty(len(events) * (160 * (self.legs + 1) + 50 * variations), np.uint8)
        arguments = (
            self.pointer(events, "lcgen_event"),
            variations,
            self.pointer(weights),
            self.pointer(text, "char"),
        )
        return text.data[: self.c.lcgen_format_events(top_mass, len(events), *arguments)]


def checked(status: int) -> int:
    if status < 0:
        raise MemoryError
    return status
