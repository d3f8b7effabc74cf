"""The final sample: the first so many events that the candidates give under the bound, with their weights in pb."""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats, Integers, as_blocks, runs_of
from lcgen.common.records import Record
from lcgen.common.seeds import Seeds, Stage
from lcgen.runtime import tuning
from lcgen.runtime.kernels.sampler import Events, Stream
from lcgen.runtime.unweighting.batch import Batch, Source
from lcgen.runtime.unweighting.rounds import Outcome
from lcgen.runtime.unweighting.store import BatchStore


class Portion(Record):
    """Consecutive events of the file, as all that it takes to make them. Arrays are by event."""

    first: int
    channels: Integers
    keys: NDArray[np.uint64]
    numbers: Integers
    spins: Integers
    copies: Integers  # counted from 0
    factors: Floats


class Sample(Record):
    source: Source
    bound: float
    counts: list[int]  # how many events each batch gives
    normalisation: float  # the weight of an event whose factor is 1
    largest_weight: float
    negative_events: int
    copies: int  # events that repeat an earlier one's point

    @property
    def portion_size(self) -> int:
        """About two batches' worth: a channel is then visited no more often than in the batches."""
        blocks = math.ceil(2 * sum(self.counts) / len(self.counts) / tuning.EVENTS_IN_A_BLOCK)
        return tuning.EVENTS_IN_A_BLOCK * min(blocks, tuning.MOST_BLOCKS_IN_A_PORTION)

    def portions(self, store: BatchStore) -> Iterator[Portion]:
        size, first, waiting = self.portion_size, 0, list[NDArray[np.generic]]()
        for index, count in enumerate(self.counts):
            batch = store.load(index)
            chosen, copies = _shuffled_choice(batch, self.bound, count, self.source.seeds, index)
            channels = batch.channels[chosen]
            columns = (
                channels,
                batch.keys[channels],
                batch.numbers[chosen],
                batch.spins[chosen],
                copies,
                batch.factors[chosen],
            )
            waiting = [np.concatenate(pair) for pair in zip(waiting, columns)] or list(columns)
            while len(waiting[0]) >= (size if index < len(self.counts) - 1 else 1):
                yield Portion(first, *(column[:size] for column in waiting))  # type: ignore[arg-type]
                first, waiting = first + size, [column[size:] for column in waiting]

    def events_of(self, portion: Portion) -> tuple[Events, Floats]:
        """In their order in the file, and their weights."""
        sampler, random = self.source.sampler, self.source.seeds.random(Stage.FINISHING, portion.first)
        order = np.lexsort((portion.keys, portion.channels))
        events, copies = sampler.empty_events(len(order)), portion.copies[order]
        for key, part in runs_of(portion.keys[order]):
            channel = portion.channels[order[part.start]]
            stream = Stream(channel, self.source.grids[channel], key)
            numbers, spins = portion.numbers[order[part]], portion.spins[order[part]]
            as_blocks(events)[part] = as_blocks(sampler.events(stream, numbers, copies[part], spins))
        sampler.draw_colour_flows(events, random.random(len(events)))
        events["momenta"][copies > 0] = _turned(events["momenta"][copies > 0], random)
        return events.take(np.argsort(order)), self.normalisation * portion.factors


def _shuffled_choice(batch: Batch, bound: float, most: int, seeds: Seeds, index: int) -> tuple[Integers, Integers]:
    """Up to `most` indices of candidates in a random order, and which of its copies each one is."""
    copies, random = batch.copies(bound), seeds.random(Stage.SHUFFLING, index)
    ends, total = np.cumsum(copies), int(copies.sum())
    if total <= most:
        places = random.permutation(total)
        chosen = np.repeat(np.arange(len(copies)), copies)[places]
    else:
        places = random.choice(total, most, replace=False)
        chosen = np.searchsorted(ends, places, side="right")
    return chosen, places - (ends - copies)[chosen]


def _turned(momenta: Floats, random: np.random.Generator) -> Floats:
    """About the beams, by a random angle for each event."""
    across = (momenta[..., 1] + 1j * momenta[..., 2]) * np.exp(2j * np.pi * random.random((len(momenta), 1)))
    return np.stack([momenta[..., 0], across.real, across.imag, momenta[..., 3]], axis=-1)


def select_sample(source: Source, outcome: Outcome, store: BatchStore, events: int) -> Sample:
    """Settle which candidates are written and with what weights. The events themselves are made portion by portion."""
    wanted = events
    counts: list[int] = []
    total, size, largest, negative, copies = 0.0, 0.0, 0.0, 0, 0
    while wanted:
        batch = store.load(len(counts))
        chosen, _ = _shuffled_choice(batch, outcome.bound.value, wanted, source.seeds, len(counts))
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
