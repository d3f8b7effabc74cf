"""Permutations, in the kernels' order."""

from math import factorial

import numpy as np
from numpy.typing import NDArray

Permutations = NDArray[np.int8]  # one per row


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
