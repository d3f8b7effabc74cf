"""The sums that batches add up to. Their size does not depend on the number of events."""

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.common.records import MutableRecord, asdict

# Candidates' weights are binned at 2% resolution, and every bound is one of these edges.
EDGES_PER_DOUBLING = 32
_LOWEST, _HIGHEST = -8 * EDGES_PER_DOUBLING, 40 * EDGES_PER_DOUBLING
EDGES = 2.0 ** (np.arange(_LOWEST, _HIGHEST) / EDGES_PER_DOUBLING)


def edges_below(values: Floats) -> NDArray[np.intp]:
    """A value's bin: it lies above the edges before that index, and not above the others."""
    steps = np.log2(np.clip(values, EDGES[0], EDGES[-1])) * EDGES_PER_DOUBLING
    nearest = (steps + (0.5 - _LOWEST)).astype(np.intp)
    return nearest + (values > EDGES[nearest])


class Tally(MutableRecord):
    """Sums over batches, from which the cross section, the bound and the next plan all follow.

    A candidate is a point that has survived every step. Its weight is in the units that all channels share.
    """

    luminosity: Floats  # integrated: the candidates' weights add up to this times the cross section
    non_finite: Floats  # points that were dropped, at any step
    points: Floats  # by channel, as are the next five
    passed: Floats
    estimate: Floats  # the sum of each point's estimate of the cross section, in pb
    estimate_squares: Floats
    cubes: Floats  # of the leading-colour weights
    candidate_weight: Floats
    ratios: Floats  # [step][count, sum, sum of a high power][channel], of a step's weight to the one before
    largest_ratios: Floats  # [step][channel]
    survival: Floats  # [scan and steps][points in, points out, weight in, weight above the threshold]
    spectrum: Floats  # [count, sum][bin] of the candidates' weights
    priorities: Floats  # [bin] counts of weight / random number: a candidate is accepted by any bound below that

    @classmethod
    def empty(cls, channels: int, steps: int) -> "Tally":
        bins = len(EDGES) + 1
        shapes = [
            (),
            (),
            *[(channels,)] * 6,
            (steps, 3, channels),
            (steps, channels),
            (steps + 1, 4),
            (2, bins),
            (bins,),
        ]
        return cls(*map(np.zeros, shapes))

    def add(self, other: "Tally") -> None:
        for name, own in asdict(self).items():
            (np.maximum if name == "largest_ratios" else np.add)(own, getattr(other, name), out=own)

    def cross_sections(self) -> tuple[Floats, Floats]:
        """Each channel's value and error, in pb."""
        points = np.maximum(self.points, 1)
        mean = self.estimate / points
        return mean, np.sqrt(np.maximum(self.estimate_squares / points - mean**2, 0) / points)

    def cross_section(self) -> tuple[float, float]:
        values, errors = self.cross_sections()
        return float(values.sum()), float(np.sqrt((errors**2).sum()))

    def cross_sections_by(self, parts: NDArray[np.integer]) -> list[tuple[float, float]]:
        """`parts` numbers, for each channel, the sum that it goes into."""
        values, errors = self.cross_sections()
        return list(zip(np.bincount(parts, values).tolist(), np.sqrt(np.bincount(parts, errors**2)).tolist()))

    @property
    def total_weight(self) -> float:
        return float(self.spectrum[1].sum())

    def count_above(self) -> Floats:
        return _above_each_edge(self.spectrum[0])

    def excess(self) -> Floats:
        """The weight that a bound at each edge leaves to copies."""
        return _above_each_edge(self.spectrum[1]) - EDGES * self.count_above()

    def accepted(self) -> Floats:
        """How many candidates a bound at each edge would write at least once."""
        return _above_each_edge(self.priorities)


def _above_each_edge(bins: Floats) -> Floats:
    return np.cumsum(bins[::-1])[::-1][1:]
