"""Importance-sampling grids: one row of bin edges for each dimension, adapted as in Lepage's VEGAS."""

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.runtime import tuning

_PIECES = 8  # of each bin, to grade it by


def flat_grid(dimensions: int, bins: int) -> Floats:
    return np.tile(np.linspace(0, 1, bins + 1), (dimensions, 1))


def refined(grid: Floats, bins: int) -> Floats:
    """The same map, with its bins split evenly."""
    return _equal_shares(grid, np.ones_like(grid[:, 1:]), bins)


def bins_of(uniforms: Floats, bins: int) -> NDArray[np.intp]:
    """Each point's bin in each dimension, as an index into a flattened [dimension][bin] table."""
    return (uniforms * bins).astype(np.intp) + bins * np.arange(uniforms.shape[1])


def adapted(grid: Floats, importance: Floats, speed: float, new_bins: int) -> Floats:
    """One step towards even weights. `importance` is that of a probe through `grid`, by dimension and bin."""
    squares = (importance / importance.mean()) ** (2 / tuning.TRAINING_POWER) + tuning.DENSITY_FLOOR
    for _ in range(tuning.SMOOTHING_PASSES):
        padded = np.concatenate([squares[:, :1], squares, squares[:, -1:]], axis=1)
        squares = (padded[:, :-2] + 2 * squares + padded[:, 2:]) / 4
    shares = squares / squares.sum(axis=1, keepdims=True)
    return graded(_equal_shares(grid, ((shares - 1) / np.log(shares)) ** speed, new_bins))


def graded(grid: Floats) -> Floats:
    """The nearest grid whose bins widen only gradually.

    If every bin has the same share of the integral, a falling tail ends in one very wide bin. Points at its inner
    edge get that bin's large Jacobian where the integrand has not fallen yet, which is a spike of weights.
    """
    bins = grid.shape[1] - 1
    mesh = refined(grid, _PIECES * bins)
    widths, ramp = np.diff(grid).repeat(_PIECES, axis=1), tuning.STEEPEST_GROWTH * (mesh[:, 1:] + mesh[:, :-1]) / 2
    from_left = np.minimum.accumulate(widths - ramp, axis=1) + ramp
    from_right = np.minimum.accumulate((widths + ramp)[:, ::-1], axis=1)[:, ::-1] - ramp
    return _equal_shares(mesh, np.diff(mesh) / np.maximum(np.minimum(from_left, from_right), 1e-15), bins)


def _equal_shares(grid: Floats, amounts: Floats, bins: int) -> Floats:
    """New edges with equal parts of the old bins' amounts between them. Rows are laid end to end for one call."""
    cumulative, starts = np.zeros_like(grid), 2.0 * np.arange(len(grid))[:, None]
    np.cumsum(amounts, axis=1, out=cumulative[:, 1:])
    places = cumulative / cumulative[:, -1:] + starts
    return np.interp(np.arange(bins + 1) / bins + starts, places.ravel(), grid.ravel())
