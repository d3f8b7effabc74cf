"""Adapt each channel's grid for as long as that pays, then freeze it under its envelope."""

from dataclasses import dataclass
from itertools import count

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.common.errors import InputError
from lcgen.common.progress import Progress, silent
from lcgen.common.seeds import Seeds, Stage
from lcgen.runtime import tuning
from lcgen.runtime.execution.executors import Executor
from lcgen.runtime.kernels.sampler import Sampler
from lcgen.runtime.training.costs import Costs
from lcgen.runtime.training.envelope import Envelope
from lcgen.runtime.training.grids import adapted, flat_grid, refined
from lcgen.runtime.training.probes import Probe, ProbeRequest, run_probes


@dataclass(frozen=True)
class Training:
    """By channel: the frozen grid, and what is known of the leading-colour weights w that it gives."""

    grids: Floats
    mean: Floats
    mean_cube: Floats
    uses_stand_in: NDArray[np.bool_]
    stand_in_ratios: Floats  # of w to the scan's weight: count, sum, and the largest


class Trainee:
    """One channel in training."""

    def __init__(self, dimensions: int, costs: Costs, channel: int) -> None:
        self.channel, self.costs = channel, costs
        self.uses_stand_in = bool(costs.stand_in_may_pay[channel])
        self.grid = flat_grid(dimensions, tuning.FIRST_BINS)
        self.points = float(tuning.FIRST_POINTS_PER_DIMENSION * dimensions)
        self.iterations = self.passed = self.drawn = 0
        self.mean = self.mean_cube = self.scanned_mean = 0.0

    @property
    def scan_cost(self) -> float:
        return float(self.costs.scan(self.uses_stand_in, self.channel))

    def request(self, points: float | None = None) -> ProbeRequest:
        """Keep as many points as cost less than the scan to weigh and to sort into bins."""
        points = points or self.points
        cost_of_keeping = tuning.COST_OF_KEEPING + self.costs.amplitude[self.channel]
        kept = np.clip(
            points * self.scan_cost / cost_of_keeping / 2, tuning.FEWEST_KEPT_POINTS, tuning.MOST_KEPT_POINTS
        )
        return ProbeRequest(self.channel, self.grid, self.uses_stand_in, self.scanned_mean * points / kept, int(points))

    def adapt(self, probe: Probe) -> None:
        """Learn from the probe that `request` asked for. One with too few points inside the cuts is no iteration."""
        self.drawn += probe.points
        self.passed += probe.passed
        self.mean, self.mean_cube, self.scanned_mean = probe.moment(1), probe.moment(3), probe.scanned_mean
        if self.iterations >= 2 and self.mean and probe.stand_in_spread > tuning.WIDEST_STAND_IN_SPREAD:
            self.uses_stand_in, self.scanned_mean = False, self.mean
        if probe.passed < 4 * tuning.FEWEST_TO_ADAPT_ON and self.points < tuning.MOST_PROBE_POINTS:
            self.points = min(4 * self.points, tuning.MOST_PROBE_POINTS)
        else:
            self.points = min(tuning.PROBE_GROWTH * self.points, tuning.MOST_PROBE_POINTS)
            self.iterations += 1
        if np.count_nonzero(probe.weights) >= min(tuning.FEWEST_TO_ADAPT_ON, max(probe.passed, 4)) // 4:
            bins = min(tuning.FIRST_BINS << self.iterations // 4, tuning.BINS)
            speed = max(tuning.FIRST_SPEED - tuning.SPEED_STEP * self.iterations, tuning.LAST_SPEED)
            self.grid = adapted(self.grid, probe, speed, bins)

    def budget(self, events: int, total: float) -> float:
        """Points worth spending: a part of what this channel's events will cost with the grid as it is."""
        if not self.mean:
            return 0
        typical_bound = tuning.TYPICAL_BOUND * np.sqrt(self.mean_cube / self.mean)
        colour_sums = self.mean * self.costs.colour_sum[self.channel] / self.scan_cost
        return events * (tuning.SHARE_OF_SCAN * typical_bound + tuning.SHARE_OF_COLOUR_SUMS * colour_sums) / total

    def is_done(self, events: int, total: float) -> bool:
        has_paid = self.iterations >= tuning.FEWEST_ITERATIONS and self.drawn >= self.budget(events, total)
        return has_paid or self.iterations >= tuning.MOST_ITERATIONS


def train(
    sampler: Sampler, costs: Costs, events: int, seeds: Seeds, executor: Executor, progress: Progress = silent
) -> Training:
    """Grids that are worth their cost for a run of this many events. A last probe of every channel measures them."""
    trainees = [Trainee(sampler.dimensions, costs, channel) for channel in range(sampler.channels)]
    for iteration in count():
        total = sum(trainee.mean for trainee in trainees)
        active = [trainee for trainee in trainees if not trainee.is_done(events, total)]
        probes = run_probes(
            sampler, executor, [t.request() for t in active or trainees], seeds.random(Stage.TRAINING, iteration)
        )
        if not active:
            break
        for trainee, probe in zip(active, probes):
            trainee.adapt(probe)
        check_something_passes(trainees)
        progress("Training grids", min(iteration / 12, 0.95))

    frozen = [_freeze(trainee, probe) for trainee, probe in zip(trainees, probes)]
    training = Training(*map(np.array, zip(*frozen)))
    if not training.mean.any():
        raise InputError("The cross section is zero: the PDF has none of these partons where the cuts allow them.")
    progress("Training grids", 1)
    return training


def check_something_passes(trainees: list[Trainee], patience: int = tuning.SEARCH_POINTS) -> None:
    drawn = sum(trainee.drawn for trainee in trainees)
    if drawn >= patience and not any(trainee.passed for trainee in trainees):
        raise InputError(f"The phase space is empty, or all but: none of {drawn:,} points passed the cuts.")


def _freeze(trainee: Trainee, probe: Probe) -> tuple[Floats, float, float, bool, list[float]]:
    """One channel's row of `Training`."""
    grid = refined(trainee.grid, tuning.BINS)
    mean, mean_cube = probe.moment(1), probe.moment(3)
    if len(probe.weights) >= tuning.FEWEST_TO_ADAPT_ON and mean:
        # Build the envelope on half of the points. Keep it if it narrows the other half's weights.
        seen, unseen = slice(0, None, 2), slice(1, None, 2)
        envelope = Envelope.flat(np.sqrt(mean_cube / mean), len(grid), tuning.ENVELOPE_BINS)
        envelope = envelope.raised(probe.uniforms[seen], probe.weights[seen])
        cubes = (probe.compensations * probe.weights**3)[unseen]
        gain = (cubes / envelope.density(probe.uniforms[unseen]) ** 2).sum() / cubes.sum()
        if gain < 1:
            grid, mean_cube = envelope.folded_into(grid), mean_cube * gain
    ratios = probe.weights / probe.scanned
    moments = [len(ratios), ratios.sum(), ratios.max(initial=0)]
    return grid, mean, mean_cube, trainee.uses_stand_in, moments
