"""Permutations in the kernels' order, and the tables of the Fourier transform on the symmetric group."""

from dataclasses import dataclass
from functools import cache
from math import factorial

import numpy as np
from numpy.typing import NDArray

Permutations = NDArray[np.int8]  # one per row
_Partition = tuple[int, ...]
_Tableau = tuple[tuple[int, int], ...]  # the (row, column) of each number


def all_permutations(size: int) -> Permutations:
    """Ordered by the last entry, then by the one before it: cosets of the smaller groups are contiguous."""
    rows = np.zeros((1, 0), np.int8)
    for length in range(size):
        cosets = [np.insert(rows + (rows >= last), length, last, axis=1) for last in range(length + 1)]
        rows = np.concatenate(cosets)
    return rows


def ranks(rows: Permutations) -> NDArray[np.int64]:
    """The place of each row in `all_permutations`."""
    places = np.zeros(len(rows), np.int64)
    for column in range(1, rows.shape[1]):
        places += factorial(column) * (rows[:, :column] < rows[:, column, None]).sum(axis=1)
    return places


def inverse(rows: Permutations) -> Permutations:
    return np.argsort(rows, axis=1).astype(np.int8)


def count_cycles(rows: Permutations) -> NDArray[np.int64]:
    """Count the elements that are the smallest of their cycle."""
    count, size = rows.shape
    step = (rows + size * np.arange(count)[:, None]).ravel()
    smallest = np.arange(count * size)
    for _ in range((size - 1).bit_length()):
        smallest = np.minimum(smallest, smallest[step])
        step = step[step]
    return (smallest == np.arange(count * size)).reshape(count, size).sum(axis=1)


@dataclass(frozen=True)
class Irrep:
    """An irreducible representation in Young's orthogonal form."""

    partition: _Partition
    dimension: int
    children: list[tuple[int, int]]  # (offset in the smaller group's transform, dimension), in basis order
    swaps: list[list[tuple[int, int]]]  # per adjacent transposition and basis vector: (axial distance, partner)

    @property
    def block_size(self) -> int:
        return self.dimension**2


def irreps(size: int) -> list[Irrep]:
    offsets, offset = {}, 0
    for partition in _partitions(size - 1):
        offsets[partition] = offset
        offset += len(_tableaux(partition)) ** 2
    return [
        Irrep(
            partition,
            len(_tableaux(partition)),
            [(offsets[child], len(_tableaux(child))) for child, _ in _removals(partition)],
            [_swap(_tableaux(partition), number) for number in range(size - 1)],
        )
        for partition in _partitions(size)
    ]


def _swap(tableaux: list[_Tableau], number: int) -> list[tuple[int, int]]:
    index = {tableau: i for i, tableau in enumerate(tableaux)}
    entries = []
    for tableau in tableaux:
        first, second = tableau[number : number + 2]
        swapped = (*tableau[:number], second, first, *tableau[number + 2 :])
        entries.append(((second[1] - second[0]) - (first[1] - first[0]), index.get(swapped, index[tableau])))
    return entries


def _partitions(size: int, widest: int | None = None) -> list[_Partition]:
    if size == 0:
        return [()]
    widths = range(min(size, widest or size), 0, -1)
    return [(width, *rest) for width in widths for rest in _partitions(size - width, width)]


def _removals(partition: _Partition) -> list[tuple[_Partition, tuple[int, int]]]:
    """Each way to take one box off: what remains, and where the box was."""
    return [
        (tuple(filter(None, (*partition[:row], width - 1, *partition[row + 1 :]))), (row, width - 1))
        for row, (width, below) in enumerate(zip(partition, (*partition[1:], 0)))
        if width > below
    ]


@cache
def _tableaux(partition: _Partition) -> list[_Tableau]:
    if not partition:
        return [()]
    return [(*tableau, box) for child, box in _removals(partition) for tableau in _tableaux(child)]
