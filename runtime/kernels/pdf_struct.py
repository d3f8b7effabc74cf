"""Hand a PDF's tables to the C."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.runtime.kernels.library import Library
from lcgen.runtime.pdf.sets import FLAVOURS, PdfSet
from lcgen.runtime.pdf.tables import Axis, interpolation_tables


class PdfStruct:
    """`pointer` is the lcgen_pdf. It is valid for as long as this object lives."""

    def __init__(self, library: Library, pdf: PdfSet, fixed_scale: float | None) -> None:
        self._library = library
        self._held: list[object] = []
        tables = interpolation_tables(pdf, fixed_scale and fixed_scale * fixed_scale)
        running = tables.coupling and {
            "alpha_q2": self._axis(tables.coupling.q2),
            "alpha_cells": self._hold(tables.coupling.cells),
            "alpha_slope": tables.coupling.slope,
        }
        self.pointer = library.struct(
            "lcgen_pdf",
            x=self._axis(tables.x),
            q2=self._axis(tables.q2),
            cells=self._hold(tables.cells),
            slice=library.ffi.NULL if tables.slice is None else self._hold(tables.slice),
            slice_q2=tables.slice_q2,
            floor=pdf.floor,
            continues=pdf.extrapolator != "nearest",
            absent=sum(1 << bit for bit, code in enumerate(FLAVOURS) if code not in pdf.flavours),
            **(running or {}),
        )

    def _hold(self, array: NDArray[Any], kind: str = "double") -> Any:
        self._held.append(self._library.pointer(array, kind))
        return self._held[-1]

    def _axis(self, axis: Axis) -> dict[str, object]:
        return {
            "intervals": len(axis.knots) - 1,
            "knots": self._hold(axis.knots),
            "logs": self._hold(np.log(axis.knots)),
            "lookup": self._hold(axis.lookup, "int32_t"),
            "lookup_start": axis.lookup_start,
        }
