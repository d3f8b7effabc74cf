"""The steps from a scanned point to an event: a list of ever better weights.

Between two steps, a point survives with probability weight / threshold. One that lies above the threshold
carries its excess on, so the steps bias nothing, whatever their weights. Above the final bound, copies carry it.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from lcgen.common.arrays import Floats, Integers, as_blocks, runs_of
from lcgen.common.records import MutableRecord, Record, asdict
from lcgen.runtime import tuning
from lcgen.runtime.card.schema import ACCURACY_NAMES, Accuracy, RunOptions
from lcgen.runtime.kernels.sampler import Events, Integrand, Sampler, Stream


class Survivors(MutableRecord):
    """The points of one batch that are still in the running, in the order of their channels."""

    streams: dict[int, Stream]
    stand_in_channels: set[int]
    close_channels: set[int]  # of those: so many of their points become events that spins come with the amplitude
    channels: Integers
    numbers: Integers
    signs: Floats  # the signed luminosity over the absolute one, and over the enhancement
    weights: Floats  # at the latest step
    leading: Floats  # at leading colour, from that step on
    compensations: Floats  # 1 / the chance of having come this far
    estimates: Floats  # what each adds to its channel's cross section
    spins: Integers
    events: Events | None = None

    def keep(self, indices: Integers) -> None:
        for name, value in asdict(self).items():
            if isinstance(value, np.ndarray):
                setattr(self, name, value.take(indices))

    def by_channel(self) -> list[tuple[Stream, slice]]:
        return [(self.streams[channel], part) for channel, part in runs_of(self.channels)]

    def as_events(self, sampler: Sampler) -> Events:
        """Helicities and flavours are drawn when first needed, for the few points left by then."""
        if self.events is None:
            self.events = sampler.empty_events(len(self.numbers))
            for stream, part in self.by_channel():
                spins = self.spins[part] if stream.channel in self.close_channels else None
                as_blocks(self.events)[part] = as_blocks(sampler.events(stream, self.numbers[part], spins=spins))
        return self.events


class Step(Record):
    name: str  # in summary.json
    title: str  # in the report
    weigh: Callable[[Sampler, Survivors], Floats]  # in pb. It must not vanish where a later step's does not
    allowance: float  # the threshold before this step allows for this times the largest ratio seen
    unweights: bool = True


def steps_for(run: RunOptions) -> list[Step]:
    """The steps after the scan."""
    steps = [Step("lc", ACCURACY_NAMES["lc"], _leading_colour, tuning.STAND_IN_ALLOWANCE)]
    if run.via_nlc:
        steps.append(Step("nlc", ACCURACY_NAMES["nlc"], _next_to_leading_guide, tuning.COLOUR_ALLOWANCE))
    if run.accuracy != "lc":
        final = partial(_reweighted, accuracy=run.accuracy)
        steps.append(
            Step(run.accuracy, ACCURACY_NAMES[run.accuracy], final, tuning.COLOUR_ALLOWANCE, unweights=not run.weighted)
        )
    return steps


def _leading_colour(sampler: Sampler, points: Survivors) -> Floats:
    points.leading = points.weights.copy()
    for stream, part in points.by_channel():
        if stream.channel in points.close_channels:
            points.leading[part], points.spins[part] = sampler.weigh_with_spins(stream, points.numbers[part])
        elif stream.channel in points.stand_in_channels:
            points.leading[part] = sampler.weigh(stream, Integrand.LEADING_COLOUR, points.numbers[part])
    return points.leading


def _reweighted(sampler: Sampler, points: Survivors, accuracy: Accuracy) -> Floats:
    return points.leading * sampler.reweight_factors(accuracy, points.as_events(sampler))


def _next_to_leading_guide(sampler: Sampler, points: Survivors) -> Floats:
    return np.maximum(np.abs(_reweighted(sampler, points, "nlc")), tuning.LEAST_NLC_GUIDE * points.leading)
