"""Adapt the grids for as long as that pays.

Channels with like mappings first share one grid, which is all that the many small ones of a sum are worth. A survey
then gives each channel's rate, and those that carry enough go on in smaller circles, and at last by themselves.
"""

import copy
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, count, islice

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats, Integers
from lcgen.common.errors import InputError
from lcgen.common.progress import Progress, silent
from lcgen.common.records import Record, replace
from lcgen.common.seeds import Seeds, Stage
from lcgen.runtime import tuning
from lcgen.runtime.execution.executors import Executor
from lcgen.runtime.kernels.sampler import Integrand, Sampler
from lcgen.runtime.training.costs import Costs
from lcgen.runtime.training.grids import adapted, flat_grid, refined
from lcgen.runtime.training.probes import Probe, ProbeRequest, run_probes


class Training(Record):
    """By channel: the frozen grid, and what is known of the leading-colour weights w that it gives."""

    grids: Floats
    mean: Floats
    mean_cube: Floats
    uses_stand_in: NDArray[np.bool_]
    stand_in_ratios: Floats  # of w to the scan's weight: count, sum, sum of a high power, and the largest
    floors: Floats  # under the stand-in


class Findings:
    """What the probes have shown of each channel."""

    def __init__(self, costs: Costs) -> None:
        self.costs, self.uses_stand_in = costs, costs.stand_in_may_pay.copy()
        self.latest: dict[int, Probe] = {}
        self.mean, self.mean_cube = np.zeros((2, len(self.uses_stand_in)))

    def add(self, channel: int, probe: Probe, is_trained: bool) -> None:
        """Earlier probes still count, since a small one often misses the heavy points."""
        earlier, probe = self.latest.get(channel), replace(probe, importance=np.zeros(()))
        self.latest[channel] = both = earlier + probe if earlier and earlier.points > probe.points else probe
        self.mean[channel], self.mean_cube[channel] = both.weight / both.points, both.cubes / both.points
        if is_trained and both.kept >= tuning.FEWEST_KEPT_POINTS / 2:
            self.uses_stand_in[channel] &= both.stand_in_spread <= tuning.WIDEST_STAND_IN_SPREAD

    def request(self, channel: int, grid: Floats, points: float, sharing: int) -> ProbeRequest:
        """Keep as many points as cost less than the scan to weigh and to sort into bins."""
        uses_stand_in = self.uses_stand_in[channel]
        cost_of_keeping = tuning.COST_OF_KEEPING + uses_stand_in * self.costs.amplitude[channel]
        affordable = points * self.costs.scan(uses_stand_in, channel) / cost_of_keeping / 2
        kept = min(max(affordable, tuning.FEWEST_KEPT_POINTS / sharing), tuning.MOST_KEPT_POINTS)
        integrand = Integrand.STAND_IN if uses_stand_in else Integrand.LEADING_COLOUR
        return ProbeRequest(channel, grid, integrand, int(points), kept)

    def budgets(self, events: int, dimensions: Integers) -> Floats:
        """Points worth spending on each channel: a part of what its events will cost."""
        seen = tuning.TYPICAL_BOUND * np.sqrt(self.mean_cube / np.maximum(self.mean, 1e-300))
        bounds = np.maximum(seen, self.mean * tuning.LEAST_BOUND * tuning.PER_DIMENSION**dimensions)
        colour_sums = self.mean * self.costs.colour_sum / self.costs.scan(self.uses_stand_in)
        points = events * (tuning.SHARE_OF_SCAN * bounds + tuning.SHARE_OF_COLOUR_SUMS * colour_sums) / self.mean.sum()
        return np.minimum(points, np.sqrt(points * tuning.AMPLE_TRAINING))

    def frozen(self, grids: Floats) -> Training:
        probes = [self.latest[channel] for channel in range(len(grids))]
        ratios = np.array(
            [(probe.kept, probe.ratios, probe.ratio_powers, probe.largest_ratio) for probe in probes], float
        )
        ratios[~self.uses_stand_in] = 1
        floors = np.array([probe.floors / probe.points for probe in probes])
        return Training(grids, self.mean, self.mean_cube, self.uses_stand_in, ratios, floors)


class Trainee:
    """One grid in training, for one channel or for several."""

    def __init__(self, dimensions: int, findings: Findings, channels: list[int]) -> None:
        self.channels, self.findings = channels, findings
        self.grid = flat_grid(dimensions, tuning.FIRST_BINS)
        self.points = float(tuning.FIRST_POINTS_PER_DIMENSION * dimensions)
        self.iterations = self.passed = self.drawn = 0
        self.is_surveyed = False

    def requests(self, points: float | None = None) -> list[ProbeRequest]:
        """For a few of its channels: in turn at first, and the largest once their rates are known."""
        turn, most = self.iterations % len(self.channels), tuning.CHANNELS_IN_A_PROBE
        in_turn = (self.channels[turn:] + self.channels[:turn])[:: -(-len(self.channels) // most)]
        chosen = sorted(self.channels, key=lambda c: -self.findings.mean[c])[:most] if self.is_surveyed else in_turn
        return [self.findings.request(c, self.grid, (points or self.points) / len(chosen), len(chosen)) for c in chosen]

    def survey(self) -> list[ProbeRequest]:
        """A small look at each channel, with as many points inside the cuts whatever those are."""
        points = min(tuning.SURVEY_POINTS * self.drawn / max(self.passed, 1), self.points)
        return [self.findings.request(c, self.grid, points, tuning.CHANNELS_IN_A_PROBE) for c in self.channels]

    def adapt(self, probes: list[Probe]) -> None:
        """Learn from what `requests` asked for. Probes with too few points inside the cuts are no iteration."""
        whole = sum(probes[1:], probes[0])
        self.drawn, self.passed = self.drawn + whole.points, self.passed + whole.passed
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

    def parted(self, mappings: list[tuple[int, ...]], depth: int) -> Iterator["Trainee"]:
        """One for each finer mapping. Its probes start smaller again, since it has more to learn."""
        circles = _circles(self.channels, mappings, depth)
        for channels in circles:
            own = copy.copy(self)
            own.channels, own.is_surveyed = channels, True
            if len(circles) > 1:
                own.drawn, own.points = 0, self.points / tuning.PROBE_GROWTH**tuning.STEPS_BACK
            yield own


def train(
    sampler: Sampler, costs: Costs, events: int, seeds: Seeds, executor: Executor, progress: Progress = silent
) -> Training:
    """Grids that are worth their cost for a run of this many events."""
    rounds, findings, mappings = count(), Findings(costs), sampler.mappings

    def probed(trainees: list[Trainee], ask: Callable[[Trainee], list[ProbeRequest]]) -> Iterator[list[Probe]]:
        number, requests = next(rounds), [ask(trainee) for trainee in trainees]
        progress("Training grids", min(number / 16, 0.95))
        probes = run_probes(sampler, executor, list(chain(*requests)), seeds.random(Stage.TRAINING, number))
        for trainee, own in zip(trainees, requests):
            yield (found := list(islice(probes, len(own))))
            for request, probe in zip(own, found):
                findings.add(request.channel, probe, is_trained=trainee.iterations > 2)

    def adapt(active: list[Trainee]) -> None:
        for probes, trainee in zip(probed(active, Trainee.requests), active, strict=True):
            trainee.adapt(probes)

    circles = _circles(range(sampler.channels), mappings, 0)
    trainees = [Trainee(sampler.used_dimensions[channels[0]], findings, channels) for channels in circles]
    while active := [trainee for trainee in trainees if trainee.iterations < tuning.FEWEST_ITERATIONS]:
        adapt(active)
        check_something_passes(trainees)
    list(probed([trainee for trainee in trainees if len(trainee.channels) > 1], Trainee.survey))
    if not findings.mean.any():
        raise InputError("The cross section is zero: the PDF has none of these partons where the cuts allow them.")

    depths = max(map(len, mappings))
    for depth in range(depths):
        trainees = [part for trainee in trainees for part in trainee.parted(mappings, depth)]
        shared = tuning.MOST_SHARED_ITERATIONS + tuning.MORE_FOR_EACH_DEPTH * depth
        last = tuning.MOST_ITERATIONS if depth == depths - 1 else shared
        while active := _worth_more(trainees, findings.budgets(events, sampler.used_dimensions), last):
            adapt(active)
    progress("Training grids", 1)
    grids = np.tile(flat_grid(sampler.dimensions, tuning.BINS), (sampler.channels, 1, 1))
    for trainee in trainees:
        grids[trainee.channels, : len(trainee.grid)] = refined(trainee.grid, tuning.BINS)
    return findings.frozen(grids)


def _circles(channels: Iterable[int], mappings: list[tuple[int, ...]], depth: int) -> list[list[int]]:
    found: dict[tuple[int, ...], list[int]] = {}
    for channel in channels:
        found.setdefault(mappings[channel][: depth + 1], []).append(channel)
    return list(found.values())


def _worth_more(trainees: list[Trainee], budgets: Floats, most_iterations: int) -> list[Trainee]:
    return [t for t in trainees if t.iterations < most_iterations and t.drawn + t.points <= budgets[t.channels].sum()]


def check_something_passes(trainees: list[Trainee], patience: int = tuning.SEARCH_POINTS) -> None:
    drawn = sum(trainee.drawn for trainee in trainees)
    if drawn >= patience and not any(trainee.passed for trainee in trainees):
        raise InputError(f"The phase space is empty, or all but: none of {drawn:,} points passed the cuts.")
