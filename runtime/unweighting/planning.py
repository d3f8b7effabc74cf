"""Plan a round of batches from what training and the earlier rounds have shown."""

import math

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.seeds import Stage
from lcgen.runtime import tuning
from lcgen.runtime.training.costs import Costs
from lcgen.runtime.training.trainer import Training
from lcgen.runtime.unweighting.batch import Plan
from lcgen.runtime.unweighting.steps import Step
from lcgen.runtime.unweighting.tally import Tally


class Planner:
    """Shares out the points among the channels, and sets each step's thresholds."""

    def __init__(self, training: Training, costs: Costs, steps: list[Step], stage: Stage, overweight: float) -> None:
        self.training, self.costs, self.steps, self.stage = training, costs, steps, stage
        self.overweight, self.scan_costs = overweight, self.costs.scan(training.uses_stand_in)
        # In the common units, a typical candidate weighs about 1.
        shares = self._shares(training.mean_cube)
        squares = np.divide(training.mean_cube, shares**2, out=np.zeros_like(shares), where=shares > 0)
        self.unit = math.sqrt(squares.sum() / training.mean.sum())

    def _shares(self, mean_cube: Floats) -> Floats:
        """Points in about the proportion that gives the smallest third moment of the common weights for their cost."""
        best = np.cbrt(self.costs.caution * mean_cube / self.scan_costs)
        flatter = best**tuning.EVENNESS
        return flatter * (best @ self.scan_costs) / (flatter @ self.scan_costs)

    @property
    def _scan_per_event(self) -> float:
        """Its cost under a bound of 1."""
        return self.unit * self._shares(self.training.mean_cube) @ self.scan_costs / self.training.mean.sum()

    def free_bound(self, events: int) -> float:
        """The bound under which the whole scan costs only a small part of starting up and writing the events."""
        return tuning.NEARLY_FREE * (tuning.COST_PER_EVENT + tuning.COST_PER_LAUNCH / events) / self._scan_per_event

    def patient_bound(self, events: int) -> float:
        """The bound under which the whole scan is too short for anyone to mind its length."""
        return tuning.BRIEF_SCAN / events / self._scan_per_event

    @property
    def opening_bound(self) -> float:
        """A bound that rises wastes the colour sums so far. Where those are dear, it starts with room to spare."""
        colour_sums = (len(self.steps) - 1) * self.costs.colour_sum @ self.training.mean / self.training.mean.sum()
        return min(tuning.SHARE_OF_SPARE_SCAN * colour_sums / self._scan_per_event, tuning.HIGHEST_OPENING_BOUND)

    def ratios(self, tally: Tally) -> tuple[Floats, Floats]:
        """How each step changes a point's weight, from the ratios that training and `tally` have seen.

        Gives two arrays [step][channel]. The first is the mean ratio of a step's weight to the one before, which
        forecasts the cross section. The second is the largest ratio to allow for, which lowers the thresholds before
        that step. They are equal where the ratio is constant.
        """
        sums, largest = tally.ratios.copy(), tally.largest_ratios.copy()
        sums[0] += self.training.stand_in_ratios.T[:3]
        largest[0] = np.maximum(largest[0], self.training.stand_in_ratios[:, 3])
        for step in range(1, len(self.steps)):  # colour factors are alike in all channels
            count, total, _ = sums[step].sum(axis=1)
            few = sums[step, 0] < tuning.EVENTS_FOR_OWN_FACTORS
            sums[step][:2, few] += [[1], [total / count if count else 1]]
            largest[step, few] = largest[step].max()
        count, total, powers = sums.swapaxes(0, 1)
        mean = np.where(total > 0, total / np.maximum(count, 1), 1)
        # A ratio beyond what is allowed for makes a weight that grows with the bound, and would chase it upwards.
        allowances = np.array([[step.allowance] for step in self.steps])
        most = allowances * largest
        most[0] = np.minimum(most[0], self._nearly_all(total[0], powers[0]))
        return mean, np.where(largest > 1.001 * mean, np.maximum(most, mean), mean)

    def _nearly_all(self, total: Floats, powers: Floats) -> Floats:
        """The ratio a beyond which lies at most the overweight: (x - a) <= x^p (p - 1)^(p - 1) / (p^p a^(p - 1))."""
        p, allowed = tuning.TAIL_POWER, self.overweight * total
        scaled = np.divide(powers, p * allowed, out=np.full_like(total, np.inf), where=(allowed > 0) & (powers > 0))
        return (1 - 1 / p) * scaled ** (1 / (p - 1))

    def plan(self, tally: Tally, luminosity: float, bound: float) -> tuple[Plan, int]:
        """A plan whose candidates suit this bound, and the number of its batches that together have this luminosity."""
        mean_cube = (tally.cubes + tuning.PRIOR_POINTS * self.training.mean_cube) / (tally.points + tuning.PRIOR_POINTS)
        rates = self.unit * self._shares(mean_cube)
        mean, most = self.ratios(tally)
        most[[not step.unweights for step in self.steps]] = 1
        mean_growth, most_growth = _products_of_later_steps(mean), _products_of_later_steps(most)

        leading_events = self.training.mean * most_growth[1] / (tuning.SLACK * bound)
        batches = self._batch_count(luminosity * rates, luminosity * leading_events)
        mean_points = np.maximum(rates * luminosity / batches, tuning.FEWEST_BATCH_POINTS)
        thresholds = tuning.SLACK * bound * mean_points / (luminosity / batches) / most_growth
        thresholds[0] = np.minimum(thresholds[0], self._cheap_thresholds(mean[0], most[0]))
        return Plan(
            self.stage,
            luminosity / batches,
            mean_points,
            self.training.uses_stand_in,
            self.training.floors,
            thresholds,
            mean_growth,
        ), batches

    def _cheap_thresholds(self, mean_ratios: Floats, most_ratios: Floats) -> Floats:
        """Scan thresholds at which the true amplitudes still cost little beside the scan.

        Going that low covers ratios to a stand-in that nobody has seen yet, and covers more the higher the bound.
        The wider the ratios have spread so far, the more of them are still to come.
        """
        doubt = np.clip((most_ratios / mean_ratios / tuning.CLOSE_FIT) ** 2, 1, tuning.MOST_DOUBT)
        kept = doubt * tuning.SHARE_OF_CHECKING * self.scan_costs / (self.costs.amplitude + tuning.COST_OF_KEEPING)
        is_known = self.training.uses_stand_in & (self.training.mean > 0)
        return np.where(is_known, self.training.mean / mean_ratios / kept, np.inf)

    def _batch_count(self, points: Floats, candidates: Floats) -> int:
        """Batches long enough to fill vectors and hide Python, and short enough to share out and to lose."""
        colour_sums = candidates @ self.costs.colour_sum * (len(self.steps) - 1)
        cost = points @ self.scan_costs + candidates @ self.costs.amplitude * 4 + colour_sums
        overhead = len(points) * tuning.COST_PER_CHANNEL_VISIT + 8 * self.costs.colour_sum.max()
        grown = math.sqrt(tuning.USUAL_BATCH * cost / tuning.BATCHES_BEFORE_GROWING)
        longest = np.clip(max(20 * overhead, grown), tuning.USUAL_BATCH, tuning.LONGEST_BATCH)
        count = math.ceil(max(cost / longest, candidates.sum() / tuning.BATCH_CANDIDATES))
        return count + count % 2 if cost > max(tuning.SHORTEST_BATCH, 10 * overhead) else count


def _products_of_later_steps(ratios: Floats) -> Floats:
    """From [step][channel] to [scan and steps][channel]: by how much the steps still to come multiply a weight."""
    return np.vstack([np.cumprod(ratios[::-1], axis=0)[::-1], np.ones(ratios.shape[1])])
