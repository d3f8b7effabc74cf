"""All members of a set at once, for the events that are written.

Interpolation is linear in the values at the knots. So each point gets sixteen knots and their weights, which serve
every member. Beyond the grid, this follows the same rules of LHAPDF as templates/pdf/pdf.c.
"""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from lcgen.common import limits
from lcgen.common.arrays import Floats, Integers, distinct
from lcgen.common.errors import InputError
from lcgen.common.records import Record
from lcgen.runtime.pdf.metadata import number
from lcgen.runtime.pdf.sets import FLAVOURS, PdfSet, load_pdf
from lcgen.runtime.pdf.tables import Axis, Coupling, coupling_splines, splines

_STENCIL = 4
_POINTS_AT_ONCE = 48  # keeps the gathered knots in the cache


def member_files(pdf: PdfSet) -> list[Path]:
    """Refuses a set that lacks some, or is too large."""
    try:
        count = int(number(pdf.metadata, "NumMembers", 1, limits.PDF_MEMBERS))
    except ValueError as error:
        raise InputError(f"The PDF set {pdf.name} cannot give a weight for each member: {error}.") from None
    if count * sum(subgrid.values.size for subgrid in pdf.subgrids) > limits.PDF_MEMBER_VALUES:
        raise InputError(f"The members of {pdf.name} hold more than the limit of {limits.PDF_MEMBER_VALUES:,} values.")
    files = [pdf.file.with_name(f"{pdf.name}_{member:04d}.dat") for member in range(count)]
    if missing := next((file for file in files if not file.is_file()), None):
        raise InputError(f"The PDF set in {missing.parent} has {count} members, and {missing.name} is missing.")
    return files


class _Stencils:
    """Along one axis: for each interval, the cubic that each of its nearest knots contributes."""

    def __init__(self, knots: Floats, is_cubic: bool) -> None:
        self.axis, self.width = Axis(knots), min(_STENCIL, len(knots))
        self.starts = np.clip(np.arange(len(knots) - 1) - 1, 0, len(knots) - self.width)
        nearest = self.starts[:, None] + np.arange(self.width)
        self.cubics = np.take_along_axis(splines(knots, np.eye(len(knots)), is_cubic), nearest[..., None], axis=1)

    def at(self, values: Floats) -> tuple[Integers, Floats]:
        """[point][neighbour]: the knots, and their weights."""
        interval, powers = _located(self.axis, values)
        return self.starts[interval, None] + np.arange(self.width), np.einsum(
            "pnk,pk->pn", self.cubics[interval], powers
        )


def _located(axis: Axis, values: Floats) -> tuple[NDArray[np.intp], Floats]:
    """Each value's interval, and the first four powers of its place there."""
    interval, logs = axis.interval(values), np.log(axis.knots)
    return interval, np.vander((np.log(values) - logs[interval]) / np.diff(logs)[interval], 4, increasing=True)


class _LikeMembers:
    """Members with the same knots and rules."""

    def __init__(self, members: list[PdfSet]) -> None:
        first = members[0]
        self.x, self.q2 = first.x, distinct(np.concatenate([subgrid.q**2 for subgrid in first.subgrids]))
        self.thresholds = np.array([subgrid.q[0] ** 2 for subgrid in first.subgrids[1:]])
        self.continues = first.extrapolator != "nearest"
        self.floors = np.array([first.floor if code in first.flavours else 0 for code in FLAVOURS])
        self.subgrids = [
            (
                _Stencils(first.x, is_cubic := first.is_cubic and len(subgrid.q) > 2),
                _Stencils(subgrid.q**2, is_cubic),
                np.stack([member.subgrids[i].values for member in members], axis=-1),
            )
            for i, subgrid in enumerate(first.subgrids)
        ]

    def xf(self, flavours: Integers, x: Floats, q2: Floats) -> Floats:
        return np.maximum(self._anywhere(flavours, x, q2), self.floors[flavours, None])

    def _inside(self, flavours: Integers, x: Floats, q2: Floats) -> Floats:
        values = np.empty((len(x), self.subgrids[0][-1].shape[-1]))
        which = np.searchsorted(self.thresholds, q2, side="right")
        for index, (in_x, in_q2, table) in enumerate(self.subgrids):
            points = np.flatnonzero(which == index)
            (i, along_x), (j, along_q2) = in_x.at(x[points]), in_q2.at(q2[points])
            places = (i[:, :, None], j[:, None], flavours[points, None, None])
            shape, knots = (len(points), in_x.width * in_q2.width), table.reshape(-1, table.shape[-1])
            rows = np.ravel_multi_index(places, table.shape[:-1]).reshape(shape)
            weights = (along_x[:, :, None] * along_q2[:, None]).reshape(shape)
            for start in range(0, len(points), _POINTS_AT_ONCE):
                part = slice(start, start + _POINTS_AT_ONCE)
                values[points[part]] = (weights[part, None] @ knots.take(rows[part], axis=0))[:, 0]
        return values

    def _anywhere(self, flavours: Integers, x: Floats, q2: Floats) -> Floats:
        values = self._inside(flavours, x.clip(self.x[0], self.x[-1]), q2.clip(self.q2[0], self.q2[-1]))
        if not self.continues:
            return values
        if (far := q2 > self.q2[-1]).any():
            edges = (self._anywhere(flavours[far], x[far], np.full(far.sum(), knot)) for knot in self.q2[:-3:-1])
            values[far] = _continued(q2[far], self.q2[:-3:-1], *edges)
        if (far := x < self.x[0]).any():
            edges = (self._anywhere(flavours[far], np.full(far.sum(), knot), q2[far]) for knot in self.x[:2])
            values[far] = _continued(x[far], self.x[:2], *edges)
        if (far := q2 < self.q2[0]).any():
            edge, inner = (self._anywhere(flavours[far], x[far], np.full(far.sum(), f * self.q2[0])) for f in (1, 1.01))
            is_sizeable, ratio = np.abs(edge) >= 1e-5, q2[far, None] / self.q2[0]
            slope = np.divide(inner - edge, 0.01 * edge, out=np.ones_like(edge), where=is_sizeable)
            values[far] = edge * ratio ** (np.maximum(slope, -2.5) * ratio + 1 - ratio)
        return values


def _continued(at: Floats, knots: Floats, edge: Floats, inner: Floats) -> Floats:
    t, is_safe = np.log(at / knots[0])[:, None] / np.log(knots[1] / knots[0]), np.minimum(edge, inner) > 1e-3
    ratio = np.divide(inner, edge, out=np.ones_like(edge), where=is_safe)
    return np.where(is_safe, edge * ratio**t, edge + t * (inner - edge))


class Members(Record):
    count: int
    densities: list[tuple[list[int], _LikeMembers]]
    couplings: list[tuple[list[int], Coupling]]  # empty unless alpha_s runs

    def xf(self, codes: NDArray[np.integer], x: Floats, q: Floats) -> Floats:
        """[point][member]"""
        values, flavours = np.empty((len(x), self.count)), np.where(np.abs(codes) > 5, 5, codes + 5).astype(np.int64)
        for members, alike in self.densities:
            values[:, members] = alike.xf(flavours, x, q * q)
        return values

    def alpha_s(self, q: Floats) -> Floats:
        """[point][member]. It is a power law below the table, and constant above."""
        values = np.empty((len(q), self.count))
        for members, coupling in self.couplings:
            knots = coupling.q2.knots
            interval, powers = _located(coupling.q2, (q * q).clip(knots[0], knots[-1]))
            below = np.minimum(q * q / knots[0], 1) ** coupling.slope
            values[:, members] = ((coupling.cells[interval] * powers).sum(axis=1) * below)[:, None]
        return values


def load_members(pdf: PdfSet, with_alpha_s: bool) -> Members:
    members = [load_pdf(str(file)) for file in member_files(pdf)]
    if with_alpha_s and (faulty := next((member for member in members if not member.alpha_s), None)):
        raise InputError(f"scales.alpha_s is 'pdf', but member {faulty.member} gives none: {faulty.alpha_s_fault}.")
    densities = [(numbers, _LikeMembers([members[n] for n in numbers])) for numbers in _alike(map(_shape, members))]
    tables = [member.alpha_s for member in members if member.alpha_s and with_alpha_s]
    couplings = [(n, coupling_splines(*tables[n[0]])) for n in _alike(np.array(table).tobytes() for table in tables)]
    return Members(len(members), densities, couplings)


def _shape(pdf: PdfSet) -> object:
    knots = pdf.x.tobytes(), *(subgrid.q.tobytes() for subgrid in pdf.subgrids)
    return knots, pdf.is_cubic, pdf.extrapolator, pdf.floor, pdf.flavours


def _alike(keys: Iterator[object]) -> list[list[int]]:
    found: dict[object, list[int]] = {}
    for index, key in enumerate(keys):
        found.setdefault(key, []).append(index)
    return list(found.values())
