"""The final sample: the first so many events that the candidates give under the bound, with their weights in pb."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Bytes, Floats, Integers, as_blocks, runs_of
from lcgen.common.records import Record
from lcgen.common.seeds import Seeds, Stage
from lcgen.runtime import tuning
from lcgen.runtime.kernels.sampler import Events, Stream
from lcgen.runtime.unweighting.batch import Source
from lcgen.runtime.unweighting.rounds import Outcome
from lcgen.runtime.unweighting.store import BatchStore, decode_batch


class _Stretch(Record):
    """Of one batch's shuffled events."""

    index: int
    batch: Bytes
    part: slice


class Portion(Record):
    """Consecutive events of the file, as all that it takes to make them."""

    first: int
    stretches: list[_Stretch]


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

    def events_of(self, portion: Portion) -> tuple[Events, Floats]:
        """In their order in the file, and their weights."""
        sampler, random = self.source.sampler, self.source.seeds.random(Stage.FINISHING, portion.first)
        channels, keys, numbers, spins, copies, factors = map(
            np.concatenate, zip(*map(self._columns, portion.stretches))
        )
        order = np.lexsort((keys, channels))
        events, copies = sampler.empty_events(len(order)), copies[order]
        for key, part in runs_of(keys[order]):
            channel = int(channels[order[part.start]])
            stream = Stream(channel, self.source.grids[channel], key)
            made = sampler.events(stream, numbers[order[part]], copies[part], spins[order[part]])
            as_blocks(events)[part] = as_blocks(made)
        sampler.draw_colour_flows(events, random.random(len(events)))
        events["momenta"][copies > 0] = _turned(events["momenta"][copies > 0], random)
        return events.take(np.argsort(order)), self.normalisation * factors.astype(float)

    def _columns(self, stretch: _Stretch) -> tuple[NDArray[Any], ...]:
        """By event. Copies are counted from 0."""
        batch, index = decode_batch(stretch.batch), stretch.index
        shuffled = _shuffled_choice(batch.copies(self.bound), self.counts[index], self.source.seeds, index)
        chosen, copies = (column[stretch.part] for column in shuffled)
        channels = batch.channels[chosen]
        return channels, batch.keys[channels], batch.numbers[chosen], batch.spins[chosen], copies, batch.factors[chosen]


class Portions(Record):
    """A sample's, in order. Each is read from the store when its turn comes."""

    sample: Sample
    store: BatchStore

    def __len__(self) -> int:
        return math.ceil(sum(self.sample.counts) / self.sample.portion_size)

    def __iter__(self) -> Iterator[Portion]:
        size, done, stretches = self.sample.portion_size, 0, list[_Stretch]()
        for index, count in enumerate(self.sample.counts):
            batch, start = self.store.read(index), 0
            while taken := min(count - start, size - done % size):
                stretches.append(_Stretch(index, batch, slice(start, start + taken)))
                start, done = start + taken, done + taken
                if done % size == 0:
                    yield Portion(done - size, stretches)
                    stretches = []
        if stretches:
            yield Portion(done - done % size, stretches)


def _shuffled_choice(copies: Integers, most: int, seeds: Seeds, index: int) -> tuple[Integers, Integers]:
    """Up to `most` indices of candidates in a random order, and which of its copies each one is."""
    random, ends, total = seeds.random(Stage.SHUFFLING, index), np.cumsum(copies), int(copies.sum())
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
        written = batch.copies(outcome.bound.value)
        if written.sum() > wanted:
            chosen, _ = _shuffled_choice(written, wanted, source.seeds, len(counts))
            written = np.bincount(chosen, minlength=len(written))
        factors = np.repeat(batch.factors, written).astype(float)
        counts.append(len(factors))
        wanted, copies = wanted - len(factors), copies + len(factors) - int(np.count_nonzero(written))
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
