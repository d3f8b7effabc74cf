"""Adapt each channel's grid for as long as that pays, then freeze it under its envelope."""

from dataclasses import dataclass
from itertools import count

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.common.errors import InputError
from lcgen.common.progress import Progress
from lcgen.runtime.execution.executors import Executor
from lcgen.runtime.job import Job, Stage
from lcgen.runtime.training.costs import Costs, model_costs
from lcgen.runtime.training.envelope import Envelope
from lcgen.runtime.training.grids import adapted, flat_grid, refined
from lcgen.runtime.training.probes import Probe, ProbeRequest, run_probes

BINS = 128
_FIRST_BINS = 32
_ENVELOPE_BINS = 16
_FEWEST_ITERATIONS, _MOST_ITERATIONS = 4, 16
_FIRST_POINTS_PER_DIMENSION, _GROWTH, _MOST_POINTS = 300, 1.6, 4_000_000
_WIDEST_STAND_IN_SPREAD = 2.5  # beyond this, it would feed the tail of the weights
_FEWEST_KEPT = 50  # to adapt on
_SEARCH_POINTS = 10_000_000  # before phase space is called empty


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

    def __init__(self, job: Job, costs: Costs, channel: int) -> None:
        self.channel, self.costs = channel, costs
        self.uses_stand_in = bool(costs.stand_in_may_pay[channel])
        self.grid = flat_grid(job.dimensions, _FIRST_BINS)
        self.points = float(_FIRST_POINTS_PER_DIMENSION * job.dimensions)
        self.iterations = self.passed = self.drawn = 0
        self.mean = self.mean_cube = self.scanned_mean = 0.0

    @property
    def scan_cost(self) -> float:
        return self.costs.scan(self.uses_stand_in)[self.channel]

    def request(self, points: float | None = None) -> ProbeRequest:
        """Keep as many points as cost less than the scan to weigh and to sort into bins."""
        points = points or self.points
        cost_of_keeping = 500 + self.costs.amplitude[self.channel]
        kept = np.clip(points * self.scan_cost / cost_of_keeping / 2, 1000, 30_000)
        return ProbeRequest(self.channel, self.grid, self.uses_stand_in, self.scanned_mean * points / kept, int(points))

    def adapt(self, probe: Probe) -> None:
        self.drawn += probe.points
        self.passed += probe.passed
        self.mean, self.mean_cube, self.scanned_mean = probe.moment(1), probe.moment(3), probe.scanned_mean
        if self.iterations >= 2 and self.mean and probe.stand_in_spread > _WIDEST_STAND_IN_SPREAD:
            self.uses_stand_in, self.scanned_mean = False, self.mean
        if probe.passed < 4 * _FEWEST_KEPT and self.points < _MOST_POINTS:
            self.points = min(4 * self.points, _MOST_POINTS)
        else:
            self.points = min(_GROWTH * self.points, _MOST_POINTS)
            self.iterations += 1
        if np.count_nonzero(probe.weights) >= min(_FEWEST_KEPT, max(probe.passed, 4)) // 4:
            bins = min(_FIRST_BINS << self.iterations // 4, BINS)
            self.grid = adapted(self.grid, probe, speed=max(2.0 - 0.12 * self.iterations, 0.8), new_bins=bins)

    def budget(self, events: int, total: float) -> float:
        """Points worth spending: a part of what this channel's events will cost with the grid as it is."""
        if not self.mean:
            return 0
        typical_bound = 5 * np.sqrt(self.mean_cube / self.mean)
        colour_sums = self.mean * self.costs.colour_sum[self.channel] / self.scan_cost
        return events * (0.3 * typical_bound + 0.1 * colour_sums) / total

    def is_done(self, events: int, total: float) -> bool:
        has_paid = self.iterations >= _FEWEST_ITERATIONS and self.drawn >= self.budget(events, total)
        return has_paid or self.iterations >= _MOST_ITERATIONS


def train(job: Job, executor: Executor, events: int, progress: Progress) -> Training:
    costs = model_costs(job)
    trainees = [Trainee(job, costs, channel) for channel in range(len(job.manifest.channels))]
    for iteration in count():
        total = sum(trainee.mean for trainee in trainees)
        active = [trainee for trainee in trainees if not trainee.is_done(events, total)]
        probes = run_probes(
            job, executor, [t.request() for t in active or trainees], job.random(Stage.TRAINING, iteration)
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


def check_something_passes(trainees: list[Trainee], patience: int = _SEARCH_POINTS) -> None:
    drawn = sum(trainee.drawn for trainee in trainees)
    if drawn >= patience and not any(trainee.passed for trainee in trainees):
        raise InputError(f"The phase space is empty, or all but: none of {drawn:,} points passed the cuts.")


def _freeze(trainee: Trainee, probe: Probe) -> tuple[Floats, float, float, bool, list[float]]:
    grid = refined(trainee.grid, BINS)
    mean, mean_cube = probe.moment(1), probe.moment(3)
    if len(probe.weights) >= _FEWEST_KEPT and mean:
        # Build the envelope on half of the points. Keep it if it narrows the other half's weights.
        seen, unseen = slice(0, None, 2), slice(1, None, 2)
        envelope = Envelope.flat(np.sqrt(mean_cube / mean), len(grid), _ENVELOPE_BINS)
        envelope = envelope.raised(probe.uniforms[seen], probe.weights[seen])
        cubes = (probe.boosts * probe.weights**3)[unseen]
        gain = (cubes / envelope.density(probe.uniforms[unseen]) ** 2).sum() / cubes.sum()
        if gain < 1:
            grid, mean_cube = envelope.folded_into(grid), mean_cube * gain
    ratios = probe.weights / probe.scanned
    moments = [len(ratios), ratios.sum(), ratios.max(initial=0)]
    return grid, mean, mean_cube, trainee.uses_stand_in, moments
