"""The final sample: the first so many events that the candidates give under the bound, with their weights in pb."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lcgen.common.arrays import Floats, Integers
from lcgen.common.seeds import Stage
from lcgen.runtime.kernels.sampler import Events, Stream
from lcgen.runtime.unweighting.batch import Batch, Source
from lcgen.runtime.unweighting.rounds import Outcome
from lcgen.runtime.unweighting.store import BatchStore


@dataclass(frozen=True)
class Portion:
    """One batch, and how many events it gives."""

    index: int
    batch: Batch
    count: int


@dataclass(frozen=True)
class Sample:
    source: Source
    bound: float
    counts: list[int]  # how many events each batch gives
    normalisation: float  # the weight of an event whose factor is 1
    largest_weight: float
    negative_events: int
    copies: int  # events that repeat an earlier one's point

    def portions(self, store: BatchStore) -> Iterator[Portion]:
        return (Portion(index, store.load(index), count) for index, count in enumerate(self.counts))

    def events_of(self, portion: Portion) -> tuple[Events, Floats]:
        """In their order in the file, and their weights."""
        batch, random = portion.batch, self.source.seeds.random(Stage.FINISHING, portion.index)
        chosen = _shuffled_choice(batch, self.bound, portion.count, random)
        order = np.argsort(chosen, kind="stable")
        events = self.source.sampler.empty_events(len(chosen))
        events[order] = self._events(batch, chosen[order], random)
        return events, self.normalisation * batch.factors[chosen]

    def _events(self, batch: Batch, chosen: Integers, random: np.random.Generator) -> Events:
        """`chosen` is sorted, so a channel's events are neighbours, and so are a candidate's copies."""
        sampler, copies = self.source.sampler, np.arange(len(chosen)) - np.searchsorted(chosen, chosen)
        events = sampler.empty_events(len(chosen))
        for channel, start, count in zip(*np.unique(batch.channels[chosen], return_index=True, return_counts=True)):
            part, stream = (
                slice(start, start + count),
                Stream(channel, self.source.grids[channel], int(batch.keys[channel])),
            )
            events[part] = sampler.events(stream, batch.numbers[chosen[part]], copies[part])
        sampler.draw_colour_flows(events, random.random(len(events)))
        events["momenta"][copies > 0] = _turned(events["momenta"][copies > 0], random)
        return events


def _shuffled_choice(batch: Batch, bound: float, most: int, random: np.random.Generator) -> Integers:
    """Up to `most` indices of candidates, in a random order. One that is copied stands there several times."""
    ends = np.cumsum(batch.copies(bound))
    total = int(ends[-1]) if len(ends) else 0
    is_all = total <= most
    places = random.permutation(total) if is_all else random.permutation(random.choice(total, most, replace=False))
    return np.searchsorted(ends, places, side="right")


def _turned(momenta: Floats, random: np.random.Generator) -> Floats:
    """About the beams, by a random angle for each event."""
    across = (momenta[..., 1] + 1j * momenta[..., 2]) * np.exp(2j * np.pi * random.random((len(momenta), 1)))
    return np.stack([momenta[..., 0], across.real, across.imag, momenta[..., 3]], axis=-1)


def select_sample(source: Source, outcome: Outcome, store: BatchStore, events: int) -> Sample:
    """Settle which candidates are written and with what weights. The events themselves are made batch by batch."""
    wanted = events
    counts: list[int] = []
    total, size, largest, negative, copies = 0.0, 0.0, 0.0, 0, 0
    while wanted:
        batch = store.load(len(counts))
        chosen = _shuffled_choice(batch, outcome.bound.value, wanted, source.seeds.random(Stage.FINISHING, len(counts)))
        factors = batch.factors[chosen]
        copies += len(chosen) - int(np.count_nonzero(np.bincount(chosen)))
        counts.append(len(factors))
        wanted -= len(factors)
        total, size = total + factors.sum(), size + np.abs(factors).sum()
        largest, negative = max(largest, np.abs(factors).max(initial=0)), negative + int((factors < 0).sum())

    # Weights average to the cross section exactly, unless signs cancel so far that this would distort them.
    cross_section = outcome.tally.cross_section()[0]
    sign_noise = 2 * np.sqrt(min(negative, events - negative)) * size / events
    if total * np.sign(cross_section) > 3 * sign_noise:
        normalisation = cross_section * events / total
    else:
        normalisation = outcome.tally.total_weight / float(outcome.tally.luminosity)
    figures = normalisation, largest * normalisation, negative, copies
    return Sample(source, outcome.bound.value, counts, *figures)
