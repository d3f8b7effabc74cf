"""The tables of the Fourier transform on the symmetric group, by Maslen's algorithm (Math. Comp. 67, 1121).

The transform of S_k is built from those of its k cosets of S_(k-1), one column of one irrep at a time. In Young's
orthogonal form a row is a tableau, and an adjacent transposition moves one of its boxes. So all cosets can be taken
through one transposition together, and each joins in at its own. docs/colour.md has the formulas.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

_Box = tuple[int, int]  # row and column
_Partition = tuple[int, ...]
_Tableau = tuple[_Box, ...]  # the box of each number


class Mixing(NamedTuple):
    """Replaces the value at each of its places by the last one, plus a row of `coefficients` times the others."""

    places: tuple[int, ...]
    coefficients: tuple[float, ...]


class Outlet(NamedTuple):
    """Where a value belongs in the larger transform: for the first column, and the step to the next."""

    place: int
    target: int
    stride: int
    scale: float


@dataclass(frozen=True)
class Induction:
    """From a column of one irrep of S_(k-1) in every coset, to a column of each irrep of S_k that contains it."""

    partition: _Partition
    dimension: int
    mixings: list[Mixing]
    outlets: list[Outlet]


@dataclass(frozen=True)
class SymmetricGroup:
    order: int
    dimensions: list[int]  # of its irreps
    inductions: list[Induction]  # by the irreps of the next smaller group


class _Path(NamedTuple):
    """A row that is partly rewritten: the new tableau so far, its one box too many, and the rest of the old one."""

    start: _Tableau
    surplus: _Box
    rest: _Tableau


@cache
def symmetric_group(size: int) -> SymmetricGroup:
    dimensions = [len(_tableaux(partition)) for partition in _partitions(size)]
    inductions = [_induction(partition) for partition in _partitions(size - 1)] if size > 1 else []
    return SymmetricGroup(math.factorial(size), dimensions, inductions)


def _induction(partition: _Partition) -> Induction:
    rows, coset_order = _tableaux(partition), math.factorial(sum(partition))
    # Each path's place, and a factor that its value still lacks.
    held = {_Path(((0, 0),), (0, 0), tableau): (row, 1.0) for row, tableau in enumerate(rows)}
    mixings = []
    for coset in range(1, sum(partition) + 1):
        before, held = held, {}
        meeting: dict[_Tableau, list[tuple[_Box, int, float]]] = {}
        for (start, surplus, (box, *rest)), (place, scale) in before.items():
            if box == surplus:
                meeting.setdefault((*start, *rest), []).append((box, place, scale))
            else:
                off_diagonal = math.sqrt(1 - _axial_distance(surplus, box) ** -2)
                held[_Path((*start, box), surplus, tuple(rest))] = place, scale * off_diagonal
        for tableau, inputs in sorted(meeting.items(), key=lambda item: len(item[1])):
            places = (*(place for _, place, _ in inputs), coset * coset_order + rows.index(tableau))
            corners = _additions(_shape(tableau[:coset]))
            matrix = (scale / _axial_distance(box, corner) for corner in corners for box, _, scale in inputs)
            mixings.append(Mixing(places, tuple(matrix)))
            for corner, place in zip(corners, places, strict=True):
                held[_Path((*tableau[:coset], corner), corner, tableau[coset:])] = place, 1.0
    outlets = (Outlet(place, *_target(path.start, partition), scale) for path, (place, scale) in held.items())
    return Induction(partition, len(rows), mixings, sorted(outlets, key=lambda outlet: outlet.target))


def _target(tableau: _Tableau, child: _Partition) -> tuple[int, int]:
    """This row's place in the first of the columns that come from `child`, and the length of a column."""
    partition, partitions = _shape(tableau), _partitions(len(tableau))
    rows = _tableaux(partition)
    block = sum(len(_tableaux(earlier)) ** 2 for earlier in partitions[: partitions.index(partition)])
    column = next(index for index, other in enumerate(rows) if _shape(other[:-1]) == child)
    return block + column * len(rows) + rows.index(tableau), len(rows)


def _axial_distance(first: _Box, second: _Box) -> int:
    return (second[1] - second[0]) - (first[1] - first[0])


@cache
def _partitions(size: int, widest: int | None = None) -> list[_Partition]:
    if size == 0:
        return [()]
    widths = range(min(size, widest or size), 0, -1)
    return [(width, *rest) for width in widths for rest in _partitions(size - width, width)]


@cache
def _shape(tableau: _Tableau) -> _Partition:
    rows = [row for row, _ in tableau]
    return tuple(map(rows.count, sorted(set(rows))))


def _additions(partition: _Partition) -> list[_Box]:
    widths = (*partition, 0)
    return [(row, width) for row, width in enumerate(widths) if row == 0 or width < widths[row - 1]]


@cache
def _tableaux(partition: _Partition) -> list[_Tableau]:
    """Ordered by the last box, so that those of one smaller shape are neighbours."""
    if not partition:
        return [()]
    return [
        (*tableau, (row, width - 1))
        for row, (width, below) in enumerate(zip(partition, (*partition[1:], 0)))
        if width > below
        for tableau in _tableaux(tuple(filter(None, (*partition[:row], width - 1, *partition[row + 1 :]))))
    ]
