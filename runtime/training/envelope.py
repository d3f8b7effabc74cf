"""The paper's phase-space-dependent upper bound, after Nason (arXiv:0709.2085): one step function per dimension,
multiplied together. Drawing points in proportion to it is the same as folding it into the grid, after which the
bound is a constant."""

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.records import Record
from lcgen.runtime.training.grids import bins_of

_CHUNK = 256


class Envelope(Record):
    steps: Floats  # [dimension][bin]

    @classmethod
    def flat(cls, height: float, dimensions: int, bins: int) -> "Envelope":
        return cls(np.full((dimensions, bins), height ** (1 / dimensions)))

    @property
    def volume(self) -> float:
        return float(self.steps.mean(axis=1).prod())

    def density(self, uniforms: Floats) -> Floats:
        return self.steps.ravel()[bins_of(uniforms, self.steps.shape[1])].prod(axis=1) / self.volume

    def folded_into(self, grid: Floats) -> Floats:
        even, corners = np.linspace(0, 1, grid.shape[1]), np.linspace(0, 1, self.steps.shape[1] + 1)
        cumulative = np.insert(np.cumsum(self.steps, axis=1), 0, 0, axis=1)
        moved = (np.interp(even, row / row[-1], corners) for row in cumulative)
        return np.array([np.interp(places, even, edges) for places, edges in zip(moved, grid)])

    def raised(self, uniforms: Floats, weights: Floats) -> "Envelope":
        """In turn, each point above the envelope raises it there to its own weight, but at most twofold."""
        logs, dimensions = np.log(self.steps).ravel(), len(self.steps)
        cells, heights = bins_of(uniforms, self.steps.shape[1]), np.log(np.maximum(weights, 1e-300))
        for first in range(0, len(heights), _CHUNK):
            chunk = slice(first, first + _CHUNK)
            for point in first + np.flatnonzero(heights[chunk] > logs[cells[chunk]].sum(axis=1)):
                excess = heights[point] - logs[cells[point]].sum()
                logs[cells[point]] += min(max(excess, 0), np.log(2)) / dimensions
        return Envelope(np.exp(logs).reshape(self.steps.shape))
