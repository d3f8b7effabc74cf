"""One batch: from random numbers to candidate events, in all channels.

Each channel gets a Poisson number of points. Its events then appear at exactly its full-colour rate, with no
estimate of that rate involved, and any run of batches is a fair sample.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats, Integers, Runs
from lcgen.common.records import Record
from lcgen.common.seeds import Seeds, Stage, stream_keys
from lcgen.runtime import tuning
from lcgen.runtime.kernels.sampler import Events, Integrand, Sampler, Stream, signs_of, spins_of
from lcgen.runtime.unweighting.steps import Step, Survivors
from lcgen.runtime.unweighting.tally import Tally, edges_below


class Source(Record):
    """What all batches of a run share. It can be pickled."""

    sampler: Sampler
    grids: Floats
    steps: list[Step]
    seeds: Seeds
    # Histograms that add up over batches, from the candidates, their leading-colour weights and reweight factors.
    observe: Callable[[Events, Floats, Floats], Floats]


class Plan(Record):
    """What the batches of one round share. It sets their efficiency, and cannot bias them."""

    stage: Stage
    luminosity: float  # integrated, of one batch: its candidates' weights add up to this times the cross section
    mean_points: Floats  # by channel
    uses_stand_in: NDArray[np.bool_]
    floors: Floats
    thresholds: Floats  # [scan and steps][channel], in pb
    mean_growth: Floats  # [scan and steps][channel]: the expected ratio of the final weight to this step's

    @property
    def units(self) -> Floats:
        """What turns each channel's weights into the common ones."""
        return self.luminosity / self.mean_points


class Batch(Record):
    """A candidate is kept as its point's number, from which the event is made again if the bound accepts it."""

    tally: Tally
    histograms: Floats
    keys: NDArray[np.uint64]  # of each channel's stream
    channels: Integers  # the rest is by candidate
    numbers: Integers
    spins: Integers  # which spare the amplitude when the event is made again
    weights: Floats  # in the common units
    rounding: Floats  # uniform, above 0 and up to 1
    factors: Floats  # its weight in the file, up to a common factor

    def copies(self, bound: float) -> Integers:
        """How often each candidate is written: weight / bound, rounded at random."""
        first = self.weights / self.rounding > bound  # the very test that the tally counts by
        return np.maximum(np.ceil(self.weights / bound - self.rounding), first).astype(np.int64)


def run_batch(source: Source, plan: Plan, index: int) -> Batch:
    """Scan every channel, and take the survivors through the steps. The same arguments give the same batch."""
    random, steps = source.seeds.random(plan.stage, index), source.steps
    tally = Tally.empty(len(source.grids), len(steps))
    points = _scan(source.sampler, source.grids, plan, random, tally)
    for number, step in enumerate(steps, start=1):
        before = points.weights
        points.weights = _finite(step.weigh(source.sampler, points), tally)
        _record(points, before, plan, number, tally)
        if step.unweights:
            _thin_out(points, plan, number, random, tally)
    _settle(points.channels, points.estimates, tally)
    unweighted = np.abs(points.weights if steps[-1].unweights else before)
    return _candidates(source, points, unweighted, plan, random, tally)


def _scan(sampler: Sampler, grids: Floats, plan: Plan, random: np.random.Generator, tally: Tally) -> Survivors:
    counts = random.poisson(plan.mean_points)
    streams = {c: Stream(c, grids[c], key, plan.floors[c]) for c, key in enumerate(stream_keys(random, len(grids)))}
    integrands = [Integrand.STAND_IN if uses else Integrand.LEADING_COLOUR for uses in plan.uses_stand_in]
    scans = [sampler.scan(streams[c], integrands[c], plan.thresholds[0, c], counts[c]) for c in streams]

    channels = np.repeat(np.arange(len(scans)), [len(scan.numbers) for scan in scans])
    numbers, weights, signs = (
        np.concatenate([getattr(scan, name) for scan in scans]) for name in ("numbers", "weights", "signs")
    )
    thresholds, estimates = plan.thresholds[0, channels], plan.mean_growth[0, channels] * signs * weights
    tally.luminosity += plan.luminosity
    tally.points += counts
    tally.passed += [scan.passed for scan in scans]
    tally.non_finite += sum(scan.non_finite for scan in scans)
    tally.estimate += plan.mean_growth[0] * [scan.sum for scan in scans]
    tally.estimate_squares += plan.mean_growth[0] ** 2 * [scan.sum_of_squares for scan in scans]
    _settle(channels, estimates, tally, sign=-1)  # the survivors' estimates will still improve
    _record_survival(
        tally.survival[0],
        tally.passed.sum(),
        len(weights),
        np.maximum(weights, thresholds),
        thresholds,
        plan.units[channels],
    )

    scanned, leading = plan.thresholds[:2] * plan.mean_growth[:2]
    is_close = plan.uses_stand_in & (leading < tuning.EARLY_SPINS_UP_TO * scanned)
    stand_ins, close = (set(np.flatnonzero(flags).tolist()) for flags in (plan.uses_stand_in, is_close))
    compensations, spins = np.maximum(thresholds / weights, 1), np.zeros_like(numbers)
    return Survivors(
        streams, stand_ins, close, channels, numbers, signs, weights, weights, compensations, estimates, spins
    )


def _finite(weights: Floats, tally: Tally) -> Floats:
    is_lost = ~np.isfinite(weights)
    tally.non_finite += is_lost.sum()
    weights[is_lost] = 0
    return weights


def _record(points: Survivors, before: Floats, plan: Plan, step: int, tally: Tally) -> None:
    """Each step corrects the forecast that the one before made, so the cross section draws on every point."""
    channels, size = points.channels, len(tally.points)
    correction = plan.mean_growth[step, channels] * points.weights - plan.mean_growth[step - 1, channels] * before
    points.estimates = points.estimates + points.signs * points.compensations * correction
    ratios = np.abs(points.weights / before)
    runs = Runs.of(channels, size)
    tally.ratios[step - 1] += runs.lengths, runs.sums(ratios), runs.sums(ratios**tuning.TAIL_POWER)
    tally.largest_ratios[step - 1] = runs.maxima(ratios)
    if step == 1:
        tally.cubes += runs.sums(points.compensations * np.square(points.weights) * points.weights)


def _thin_out(points: Survivors, plan: Plan, step: int, random: np.random.Generator, tally: Tally) -> None:
    """Keep each point with probability carried weight / threshold, and make up for that in those that are kept."""
    carried, thresholds = np.abs(points.weights) * points.compensations, plan.thresholds[step, points.channels]
    survives = carried > thresholds * random.random(len(carried))
    kept, lost = np.flatnonzero(survives), np.flatnonzero(~survives)
    _record_survival(tally.survival[step], len(carried), len(kept), carried, thresholds, plan.units[points.channels])
    _settle(points.channels[lost], points.estimates[lost], tally)
    points.keep(kept)
    points.compensations *= np.maximum(thresholds[kept] / carried[kept], 1)


def _record_survival(
    row: Floats, entered: float, kept: int, carried: Floats, thresholds: Floats, units: Floats
) -> None:
    row += entered, kept, (carried * units).sum(), (np.maximum(carried - thresholds, 0) * units).sum()


def _settle(channels: NDArray[np.int64], estimates: Floats, tally: Tally, sign: int = 1) -> None:
    """Enter these points' estimates into their channels' sums, or with sign -1 take them out again."""
    runs = Runs.of(channels, len(tally.points))
    tally.estimate += sign * runs.sums(estimates)
    tally.estimate_squares += sign * runs.sums(estimates**2)


def _candidates(
    source: Source, points: Survivors, unweighted: Floats, plan: Plan, random: np.random.Generator, tally: Tally
) -> Batch:
    events, scale = points.as_events(source.sampler), points.compensations * plan.units[points.channels]
    weights = scale * unweighted
    rounding = 1 - random.random(len(weights))
    bins = len(tally.priorities)
    tally.candidate_weight += Runs.of(points.channels, len(tally.points)).sums(weights)
    places = edges_below(weights)
    tally.spectrum += np.bincount(places, minlength=bins), np.bincount(places, weights, bins)
    tally.priorities += np.bincount(edges_below(weights / rounding), minlength=bins)

    step = max(len(events) // tuning.PLOTTED_PER_BATCH, 1)
    shown = slice(random.integers(step), None, step)
    signs, leading = signs_of(events), points.leading[shown]
    histograms = source.observe(
        events[shown], step * signs[shown] * scale[shown] * leading, points.weights[shown] / leading
    )
    keys = np.array([stream.key for stream in points.streams.values()], np.uint64)
    factors = signs * points.weights / unweighted
    return Batch(tally, histograms, keys, points.channels, points.numbers, spins_of(events), weights, rounding, factors)
