"""Turn a PDF's knots into the polynomials that the kernel evaluates.

LHAPDF interpolates with cubic Hermite splines in ln x and ln Q^2, whose slopes are the mean of the two
neighbouring secants, one-sided at a subgrid's edge. That is one bicubic per cell, which can be worked out ahead.
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats, distinct
from lcgen.common.records import Record
from lcgen.runtime.pdf.sets import FLAVOURS, PdfSet, Subgrid

_LOOKUP_SHIFT = 46  # as in lcgen.h: a double's exponent and first six bits
_SAME_POWER = np.eye(4)[:, None]  # of x


class Axis(Record):
    knots: Floats

    @property
    def lookup_start(self) -> int:
        return int(self.knots[:1].view(np.int64)[0] >> _LOOKUP_SHIFT)

    @property
    def lookup(self) -> NDArray[np.intp]:
        last = self.knots[-1:].view(np.int64)[0] >> _LOOKUP_SHIFT
        return self.interval((np.arange(self.lookup_start, last + 1) << _LOOKUP_SHIFT).view(np.float64))

    def interval(self, values: Floats) -> NDArray[np.intp]:
        return np.clip(np.searchsorted(self.knots, values, side="right") - 1, 0, len(self.knots) - 2)


class Coupling(Record):
    q2: Axis
    cells: Floats
    slope: float


class Tables(Record):
    x: Axis
    q2: Axis
    cells: Floats
    slice: Floats | None
    slice_q2: float
    coupling: Coupling | None


@lru_cache(maxsize=1)  # the parts of a range share them
def interpolation_tables(pdf: PdfSet, fixed_q2: float | None) -> Tables:
    q2 = Axis(distinct(np.concatenate([subgrid.q**2 for subgrid in pdf.subgrids])))
    cells = np.empty((len(q2.knots) - 1, len(pdf.x) - 1, len(FLAVOURS), 4, 4))
    for subgrid in pdf.subgrids:
        _fill_cells(pdf, subgrid, cells[np.searchsorted(q2.knots, subgrid.q[0] ** 2) :])
    at_fixed_scale = None
    if fixed_q2 and q2.knots[0] <= fixed_q2 <= q2.knots[-1]:
        interval = q2.interval(np.array([fixed_q2]))[0]
        low, high = np.log(q2.knots[interval : interval + 2])
        powers = ((np.log(fixed_q2) - low) / (high - low)) ** np.arange(4)
        at_fixed_scale = (cells[interval] * powers[:, None]).sum(axis=-2)
    coupling = coupling_splines(*pdf.alpha_s) if pdf.alpha_s else None
    return Tables(Axis(pdf.x), q2, cells, at_fixed_scale, fixed_q2 or 0.0, coupling)


def _fill_cells(pdf: PdfSet, subgrid: Subgrid, cells: Floats) -> None:
    """One matrix product for each interval in Q, which takes the cubics in x at its nearest knots to its bicubics."""
    is_cubic = pdf.is_cubic and len(subgrid.q) > 2  # with two knots in Q, LHAPDF is linear in x too
    in_x = splines(pdf.x, subgrid.values.swapaxes(1, 2).copy(), is_cubic).reshape(-1, 4 * len(subgrid.q))
    basis = splines(subgrid.q**2, np.eye(len(subgrid.q)), is_cubic)  # [interval][knot][power]
    for interval, weights in enumerate(basis):
        first, last = max(interval - 1, 0), interval + 3
        for_each_power = (weights[first:last, None, :, None] * _SAME_POWER).reshape(-1, 16)
        np.matmul(in_x[:, 4 * first : 4 * last], for_each_power, out=cells[interval].reshape(-1, 16))


def splines(knots: Floats, values: Floats, is_cubic: bool = True) -> Floats:
    """Along the first axis. The powers go on a new last one."""
    widths = np.diff(np.log(knots)).reshape(-1, *[1] * (values.ndim - 1))
    rises = np.diff(values, axis=0)
    start = end = rises
    if is_cubic:
        secants = rises / widths
        slopes = np.concatenate([secants[:1], (secants[:-1] + secants[1:]) / 2, secants[-1:]])
        start, end = slopes[:-1] * widths, slopes[1:] * widths
    return np.stack([values[:-1], start, 3 * rises - 2 * start - end, start + end - 2 * rises], axis=-1)


def coupling_splines(q: Floats, values: Floats) -> Coupling:
    thresholds = np.flatnonzero(np.diff(q) == 0) + 1
    pieces = [(q2, part) for q2, part in zip(np.split(q**2, thresholds), np.split(values, thresholds)) if len(q2) > 1]
    first_q2, first_values = pieces[0]
    slope = np.log(first_values[1] / first_values[0]) / np.log(first_q2[1] / first_q2[0])
    return Coupling(Axis(distinct(q**2)), np.concatenate([splines(*piece) for piece in pieces]), float(slope))
