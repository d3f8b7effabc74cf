"""From a portion of the sample to its part of each event file. Any worker can do that, in any order."""

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.records import Record
from lcgen.common.seeds import Stage
from lcgen.runtime.output.decays import TopDecays
from lcgen.runtime.output.gzip_stream import Deflated, deflated
from lcgen.runtime.output.histograms import Histograms
from lcgen.runtime.output.lheh5 import Chunks, chunks_of, rows_of
from lcgen.runtime.output.variations import Variations
from lcgen.runtime.unweighting.sample import Portion, Sample

_WEIGHTS_AT_ONCE = 10_000  # their text stays in the cache until it is compressed
_LINE_BYTES, _WEIGHT_BYTES = 105, 45  # roughly


class Finished(Record):
    lhe: Deflated
    lheh5: Chunks | None
    sums: Floats  # of each weight: the event's own, and then its variations
    histograms: Floats  # [plot][bin][weight], if there are variations


class Finisher(Record):
    """It can be pickled."""

    sample: Sample
    decays: TopDecays
    variations: Variations
    histograms: Histograms
    alpha: float  # as events state it: -1 for pure QCD
    longest_event: int  # in lines


def finish(finisher: Finisher, portion: Portion) -> Finished:
    source, ids = finisher.sample.source, finisher.variations.ids
    sampler, random = source.sampler, source.seeds.random(Stage.DECAYS, portion.first)
    events, own_weights = finisher.sample.events_of(portion)
    weights = own_weights[:, None] * finisher.variations.factors(sampler, events)
    lines = finisher.decays.applied(sampler, events, sampler.particles(events), random)

    step = _WEIGHTS_AT_ONCE // (20 + len(ids))
    pieces = (slice(start, start + step) for start in range(0, len(events), step))
    texts = (sampler.lhe_text(events[p], lines[p], finisher.alpha, ids, weights[p]) for p in pieces)
    text = deflated(texts, period=_LINE_BYTES * finisher.longest_event + _WEIGHT_BYTES * len(ids))
    chunks = None
    if finisher.variations.card.output.lheh5:
        rows = rows_of(
            events,
            sampler.parts_of_channels[events["channel"]] + 1,
            lines[:, : finisher.longest_event],
            finisher.alpha,
            weights,
        )
        chunks = chunks_of(rows, portion.first, sum(finisher.sample.counts))
    histograms = finisher.histograms.of_weights(events, weights) if ids else np.zeros(())
    return Finished(text, chunks, weights.sum(axis=0), histograms)
