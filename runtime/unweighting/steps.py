"""The steps from a scanned point to an event: a list of ever better weights.

Between two steps, a point survives with probability weight / threshold. One that lies above the threshold
carries its excess on, so the steps bias nothing, whatever their weights. Above the final bound, copies carry it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats, Integers
from lcgen.runtime.card.schema import Accuracy, Card
from lcgen.runtime.job import Job
from lcgen.runtime.kernels.matrix_elements import Events
from lcgen.runtime.kernels.sampler import Integrand, Stream

_LEAST_GUIDE = 0.2  # an NLC factor on the way may vanish or be negative where the full one is not


@dataclass
class Survivors:
    """The points of one batch that are still in the running, in the order of their channels."""

    streams: dict[int, Stream]
    stand_in_channels: set[int]
    channels: Integers
    numbers: Integers
    signs: Floats  # the signed luminosity over the absolute one
    weights: Floats  # at the latest step
    leading: Floats  # at leading colour, from that step on
    boosts: Floats  # 1 / the chance of having come this far
    estimates: Floats  # what each adds to its channel's cross section
    events: Events | None = None

    def keep(self, chosen: NDArray[np.bool_]) -> None:
        for name, value in vars(self).items():
            if isinstance(value, np.ndarray):
                setattr(self, name, value[chosen])

    def by_channel(self) -> list[tuple[Stream, slice]]:
        present, starts, counts = np.unique(self.channels, return_index=True, return_counts=True)
        return [(self.streams[c], slice(start, start + n)) for c, start, n in zip(present.tolist(), starts, counts)]

    def as_events(self, job: Job) -> Events:
        """Helicities and flavours are drawn when first needed, for the few points left by then."""
        if self.events is None:
            self.events = np.empty(len(self.numbers), job.sampler.kernels.event_dtype)
            for stream, part in self.by_channel():
                self.events[part] = job.sampler.events(stream, self.numbers[part])
        return self.events


@dataclass(frozen=True)
class Step:
    name: str
    weigh: Callable[[Job, Survivors], Floats]
    margin: float  # the threshold before this step allows for this times the largest ratio seen
    unweights: bool = True


def steps_for(card: Card) -> list[Step]:
    """The steps after the scan."""
    steps = [Step("lc", _leading_colour, margin=1.2)]
    if card.run.via_nlc:
        steps.append(Step("nlc", _next_to_leading_guide, margin=0.87))
    if card.run.accuracy != "lc":
        final = partial(_reweighted, accuracy=card.run.accuracy)
        steps.append(Step(card.run.accuracy, final, margin=0.87, unweights=not card.run.weighted))
    return steps


def _leading_colour(job: Job, points: Survivors) -> Floats:
    points.leading = points.weights.copy()
    for stream, part in points.by_channel():
        if stream.channel in points.stand_in_channels:
            points.leading[part] = job.sampler.weigh(stream, Integrand.LEADING_COLOUR, points.numbers[part])
    return points.leading


def _reweighted(job: Job, points: Survivors, accuracy: Accuracy) -> Floats:
    return points.leading * job.sampler.kernels.reweight_factors(
        accuracy, job.card.model.top_mass, points.as_events(job)
    )


def _next_to_leading_guide(job: Job, points: Survivors) -> Floats:
    return np.maximum(np.abs(_reweighted(job, points, "nlc")), _LEAST_GUIDE * points.leading)
