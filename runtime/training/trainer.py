"""Adapt the grids for as long as that pays.

Channels with the same mapping first share one grid, which is all that the many small ones of a sum are worth.
Each channel is then surveyed through it, and the large ones go on by themselves.
"""

import copy
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, islice

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.common.errors import InputError
from lcgen.common.progress import Progress, silent
from lcgen.common.seeds import Seeds, Stage
from lcgen.runtime import tuning
from lcgen.runtime.execution.executors import Executor
from lcgen.runtime.kernels.sampler import Integrand, Sampler
from lcgen.runtime.training.costs import Costs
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
    """One grid in training, for one channel or for several."""

    def __init__(self, dimensions: int, costs: Costs, channels: list[int]) -> None:
        self.channels, self.costs = channels, costs
        self.trusts_stand_in = True
        self.grid = flat_grid(dimensions, tuning.FIRST_BINS)
        self.points = float(tuning.FIRST_POINTS_PER_DIMENSION * dimensions)
        self.iterations = self.passed = self.drawn = 0
        self.latest: Probe | None = None  # once it is for one channel

    @property
    def mean(self) -> float:
        return self.latest.weight / self.latest.points if self.latest else 0.0

    @property
    def mean_cube(self) -> float:
        return self.latest.cubes / self.latest.points if self.latest else 0.0

    def uses_stand_in(self, channel: int) -> bool:
        return self.trusts_stand_in and bool(self.costs.stand_in_may_pay[channel])

    def requests(self, points: float | None = None) -> list[ProbeRequest]:
        """For a few of its channels, in turn."""
        chosen = self.channels[self.iterations % len(self.channels) :] + self.channels
        chosen = chosen[: len(self.channels) : -(-len(self.channels) // tuning.CHANNELS_IN_A_PROBE)]
        return [self._request(channel, (points or self.points) / len(chosen), len(chosen)) for channel in chosen]

    def _request(self, channel: int, points: float, sharing: int) -> ProbeRequest:
        """Keep as many points as cost less than the scan to weigh and to sort into bins."""
        uses_stand_in = self.uses_stand_in(channel)
        cost_of_keeping = tuning.COST_OF_KEEPING + uses_stand_in * self.costs.amplitude[channel]
        affordable = points * self.costs.scan(uses_stand_in, channel) / cost_of_keeping / 2
        kept = min(max(affordable, tuning.FEWEST_KEPT_POINTS / sharing), tuning.MOST_KEPT_POINTS)
        integrand = Integrand.STAND_IN if uses_stand_in else Integrand.LEADING_COLOUR
        return ProbeRequest(channel, self.grid, integrand, int(points), kept)

    def adapt(self, probes: list[Probe]) -> None:
        """Learn from what `requests` asked for. Probes with too few points inside the cuts are no iteration."""
        whole = sum(probes[1:], probes[0])
        self._count(whole)
        if whole.passed < 4 * tuning.FEWEST_TO_ADAPT_ON and self.points < tuning.MOST_PROBE_POINTS:
            self.points = min(4 * self.points, tuning.MOST_PROBE_POINTS)
        else:
            self.points = min(tuning.PROBE_GROWTH * self.points, tuning.MOST_PROBE_POINTS)
            self.iterations += 1
        shares = [probe.importance * probe.kept / probe.importance.sum() for probe in probes if probe.importance.any()]
        if shares and whole.kept >= min(tuning.FEWEST_TO_ADAPT_ON, max(whole.passed, 4)) // 4:
            bins = min(tuning.FIRST_BINS << self.iterations // 4, tuning.BINS)
            speed = max(tuning.FIRST_SPEED - tuning.SPEED_STEP * self.iterations, tuning.LAST_SPEED)
            self.grid = adapted(self.grid, np.sum(shares, axis=0), speed, bins)

    def _count(self, probe: Probe) -> None:
        self.drawn, self.passed = self.drawn + probe.points, self.passed + probe.passed
        if len(self.channels) == 1:
            self.latest = probe
            if self.iterations >= 2 and probe.weight and probe.stand_in_spread > tuning.WIDEST_STAND_IN_SPREAD:
                self.trusts_stand_in = False

    def survey(self) -> list[ProbeRequest]:
        """A small look at each channel, with as many points inside the cuts whatever those are."""
        points = min(tuning.SURVEY_POINTS * self.drawn / max(self.passed, 1), self.points)
        return [self._request(channel, points, tuning.CHANNELS_IN_A_PROBE) for channel in self.channels]

    def parted(self, surveyed: list[Probe]) -> Iterator["Trainee"]:
        """A trainee for each channel. It steps back a little, since the grid was not made for it alone."""
        for channel, probe in zip(self.channels, surveyed):
            own = copy.copy(self)
            own.channels, own.drawn, own.points = [channel], 0, self.points / tuning.PROBE_GROWTH**3
            own._count(probe)
            yield own

    def is_worth_more(self, events: int, total: float) -> bool:
        """Whether a next probe is within a part of what this channel's events will cost with the grid as it is."""
        if not self.mean or self.iterations >= tuning.MOST_ITERATIONS:
            return False
        (channel,), typical_bound = self.channels, tuning.TYPICAL_BOUND * np.sqrt(self.mean_cube / self.mean)
        colour_sums = self.mean * self.costs.colour_sum[channel] / self.costs.scan(self.uses_stand_in(channel), channel)
        budget = events * (tuning.SHARE_OF_SCAN * typical_bound + tuning.SHARE_OF_COLOUR_SUMS * colour_sums) / total
        return self.drawn + self.points <= budget


def train(
    sampler: Sampler, costs: Costs, events: int, seeds: Seeds, executor: Executor, progress: Progress = silent
) -> Training:
    """Grids that are worth their cost for a run of this many events."""
    rounds = count()

    def probed(requests: list[list[ProbeRequest]]) -> list[list[Probe]]:
        number = next(rounds)
        progress("Training grids", min(number / 16, 0.95))
        probes = run_probes(sampler, executor, sum(requests, []), seeds.random(Stage.TRAINING, number))  # noqa: RUF017
        return [list(islice(probes, len(own))) for own in requests]

    def adapt(active: list[Trainee]) -> None:
        for trainee, probes in zip(active, probed([trainee.requests() for trainee in active])):
            trainee.adapt(probes)

    pools = [Trainee(sampler.dimensions, costs, channels) for channels in sampler.like_channels]
    while active := [pool for pool in pools if pool.iterations < tuning.FEWEST_ITERATIONS]:
        adapt(active)
        check_something_passes(pools)

    trainees, shared = [p for p in pools if len(p.channels) == 1], [p for p in pools if len(p.channels) > 1]
    for pool, surveyed in zip(shared, probed([pool.survey() for pool in shared])):
        trainees += pool.parted(surveyed)
    trainees.sort(key=lambda trainee: trainee.channels)
    while total := sum(trainee.mean for trainee in trainees):
        if not (active := [trainee for trainee in trainees if trainee.is_worth_more(events, total)]):
            progress("Training grids", 1)
            return Training(*map(np.array, zip(*map(_frozen, trainees))))
        adapt(active)
    raise InputError("The cross section is zero: the PDF has none of these partons where the cuts allow them.")


def check_something_passes(trainees: list[Trainee], patience: int = tuning.SEARCH_POINTS) -> None:
    drawn = sum(trainee.drawn for trainee in trainees)
    if drawn >= patience and not any(trainee.passed for trainee in trainees):
        raise InputError(f"The phase space is empty, or all but: none of {drawn:,} points passed the cuts.")


def _frozen(trainee: Trainee) -> tuple[Floats, float, float, bool, list[float]]:
    """One channel's row of `Training`."""
    probe, uses_stand_in = trainee.latest, trainee.uses_stand_in(*trainee.channels)
    assert probe
    ratios = [probe.kept, probe.ratios, probe.largest_ratio] if uses_stand_in else [1.0] * 3
    return refined(trainee.grid, tuning.BINS), trainee.mean, trainee.mean_cube, uses_stand_in, ratios
