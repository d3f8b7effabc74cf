"""Plan a round of batches from what training and the earlier rounds have shown."""

import math

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.runtime.job import Job, Stage
from lcgen.runtime.training.costs import PER_CHANNEL_VISIT, PER_EVENT, PER_LAUNCH, model_costs
from lcgen.runtime.training.trainer import Training
from lcgen.runtime.unweighting.batch import Plan
from lcgen.runtime.unweighting.steps import steps_for
from lcgen.runtime.unweighting.tally import Tally

_SLACK = 0.85  # thresholds stay this far below the bound that is expected
_NEARLY_FREE = 0.05
_FEWEST_POINTS = 64  # for any channel in a batch
_BATCH_NANOSECONDS, _LONGEST_BATCH, _SHORTEST_BATCH = 1e8, 3e9, 1e7
_BATCH_CANDIDATES = 5000
_FEWEST_EVENTS = 100  # for a channel's own colour factors to be trusted
_PRIOR_POINTS = 20_000  # training's third moment is worth this many points


class Planner:
    def __init__(self, job: Job, training: Training, stage: Stage) -> None:
        self.training, self.stage = training, stage
        self.costs, self.steps = model_costs(job), steps_for(job.card)
        self.scan_costs = self.costs.scan(training.uses_stand_in)
        # In the common units, a typical candidate weighs about 1.
        shares = self._shares(training.mean_cube)
        squares = np.divide(training.mean_cube, shares**2, out=np.zeros_like(shares), where=shares > 0)
        self.unit = math.sqrt(squares.sum() / training.mean.sum())

    def _shares(self, mean_cube: Floats) -> Floats:
        """Points in this proportion give the smallest third moment of the common weights for their cost."""
        return np.cbrt(mean_cube / self.scan_costs)

    def free_bound(self, events: int) -> float:
        """The bound under which the whole scan costs only a small part of starting up and writing the events."""
        scan_per_event = self.unit * self._shares(self.training.mean_cube) @ self.scan_costs / self.training.mean.sum()
        return _NEARLY_FREE * (PER_EVENT + PER_LAUNCH / events) / scan_per_event

    def ratios(self, tally: Tally) -> tuple[Floats, Floats]:
        """[step][channel]: the mean of a step's weight over the one before, and the most to allow for."""
        sums, largest = tally.ratios.copy(), tally.largest_ratios.copy()
        sums[0] += self.training.stand_in_ratios.T[:2]
        largest[0] = np.maximum(largest[0], self.training.stand_in_ratios[:, 2])
        for step in range(1, len(self.steps)):  # colour factors are alike in all channels
            count, total = sums[step].sum(axis=1)
            few = sums[step, 0] < _FEWEST_EVENTS
            sums[step][:, few] += [[1], [total / count if count else 1]]
            largest[step, few] = largest[step].max()
        count, total = sums.swapaxes(0, 1)
        mean = np.where(total > 0, total / np.maximum(count, 1), 1)
        # A ratio beyond what is allowed for makes a weight that grows with the bound, and would chase it upwards.
        margins = np.array([[step.margin] for step in self.steps])
        return mean, np.where(largest > 1.001 * mean, np.maximum(margins * largest, mean), mean)

    def plan(self, tally: Tally, exposure: float, bound: float) -> tuple[Plan, int]:
        """A plan, and the number of its batches that together have this exposure."""
        mean_cube = (tally.cubes + _PRIOR_POINTS * self.training.mean_cube) / (tally.points + _PRIOR_POINTS)
        rates = self.unit * self._shares(mean_cube)
        mean, most = self.ratios(tally)
        most[[not step.unweights for step in self.steps]] = 1
        forecasts, headroom = _products_of_later_steps(mean), _products_of_later_steps(most)

        leading_events = self.training.mean * headroom[1] / (_SLACK * bound)
        batches = self._batch_count(exposure * rates, exposure * leading_events)
        mean_points = np.maximum(rates * exposure / batches, _FEWEST_POINTS)
        thresholds = _SLACK * bound * mean_points / (exposure / batches) / headroom
        return Plan(
            self.stage, exposure / batches, mean_points, self.training.uses_stand_in, thresholds, forecasts
        ), batches

    def _batch_count(self, points: Floats, candidates: Floats) -> int:
        """Batches long enough to fill vectors and hide Python, and short enough to share out and to lose."""
        colour_sums = candidates @ self.costs.colour_sum * (len(self.steps) - 1)
        cost = points @ self.scan_costs + candidates @ self.costs.amplitude * 4 + colour_sums
        overhead = len(points) * PER_CHANNEL_VISIT + 8 * self.costs.colour_sum.max()
        longest = np.clip(20 * overhead, _BATCH_NANOSECONDS, _LONGEST_BATCH)
        count = math.ceil(max(cost / longest, candidates.sum() / _BATCH_CANDIDATES))
        return count + count % 2 if cost > max(_SHORTEST_BATCH, 10 * overhead) else count


def _products_of_later_steps(ratios: Floats) -> Floats:
    return np.vstack([np.cumprod(ratios[::-1], axis=0)[::-1], np.ones(ratios.shape[1])])
