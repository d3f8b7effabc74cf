"""Importance-sampling grids: one row of bin edges for each dimension, adapted with vegas."""

import numpy as np
import vegas
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.runtime import tuning
from lcgen.runtime.training.probes import Probe

_PIECES = 8  # of each bin, to grade it by


def flat_grid(dimensions: int, bins: int) -> Floats:
    return np.tile(np.linspace(0, 1, bins + 1), (dimensions, 1))


def refined(grid: Floats, bins: int) -> Floats:
    """The same map, with its bins split evenly."""
    new, old = np.linspace(0, 1, bins + 1), np.linspace(0, 1, grid.shape[1])
    return np.array([np.interp(new, old, row) for row in grid])


def bins_of(uniforms: Floats, bins: int) -> NDArray[np.intp]:
    """Each point's bin in each dimension, as an index into a flattened [dimension][bin] table."""
    return (uniforms * bins).astype(np.intp) + bins * np.arange(uniforms.shape[1])


def adapted(grid: Floats, probe: Probe, speed: float, new_bins: int) -> Floats:
    """One step of vegas towards a grid that evens out the weights of `probe`, which was drawn through `grid`."""
    dimensions, bins = len(grid), grid.shape[1] - 1
    ceiling = np.sort(probe.weights)[-min(tuning.CLIPPED_POINTS, len(probe.weights) // 4 + 1)]
    importance = probe.compensations * np.minimum(probe.weights / ceiling, 1) ** tuning.TRAINING_POWER
    sums = np.bincount(bins_of(probe.uniforms, bins).ravel(), np.repeat(importance, dimensions), dimensions * bins)
    squares = (sums / sums.mean()).reshape(dimensions, bins) ** (2 / tuning.TRAINING_POWER) + tuning.DENSITY_FLOOR

    # The kept points are not uniform, so vegas gets each bin's total at the bin's centre, axis by axis.
    centres = (np.arange(bins)[:, None] + 0.5) / bins
    rows = []
    for edges, square in zip(grid, squares):
        axis = vegas.AdaptiveMap([edges])
        axis.add_training_data(centres, square)
        axis.adapt(alpha=speed, ninc=new_bins)
        rows.append(np.asarray(axis.grid)[0, : new_bins + 1])
    return graded(np.array(rows))


def graded(grid: Floats) -> Floats:
    """The nearest grid whose bins widen only gradually.

    vegas gives every bin the same share of the integral, so a falling tail ends in one very wide bin. Points at its
    inner edge get that bin's large Jacobian where the integrand has not fallen yet, which is a spike of weights.
    """
    bins = grid.shape[1] - 1
    mesh = refined(grid, _PIECES * bins)
    widths, ramp = np.diff(grid).repeat(_PIECES, axis=1), tuning.STEEPEST_GROWTH * (mesh[:, 1:] + mesh[:, :-1]) / 2
    from_left = np.minimum.accumulate(widths - ramp, axis=1) + ramp
    from_right = np.minimum.accumulate((widths + ramp)[:, ::-1], axis=1)[:, ::-1] - ramp
    needed = np.cumsum(np.diff(mesh) / np.maximum(np.minimum(from_left, from_right), 1e-15), axis=1)
    even = np.linspace(0, 1, bins + 1)
    return np.array([np.interp(even * row[-1], np.r_[0, row], places) for row, places in zip(needed, mesh)])
