"""From a batch's candidates to its part of each event file. Any worker can do that, in any order."""

from dataclasses import dataclass

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.seeds import Stage
from lcgen.runtime.output.decays import TopDecays
from lcgen.runtime.output.histograms import Histograms
from lcgen.runtime.output.lhe import gzip_member
from lcgen.runtime.output.lheh5 import Rows, rows_of
from lcgen.runtime.output.variations import Variations
from lcgen.runtime.unweighting.sample import Portion, Sample

_WEIGHTS_AT_ONCE = 100_000  # bounds the memory of the text


@dataclass(frozen=True)
class Finished:
    lhe: bytes  # compressed
    rows: Rows | None
    sums: Floats  # of each weight: the event's own, and then its variations
    histograms: Floats  # [plot][bin][weight], if there are variations


@dataclass(frozen=True)
class Finisher:
    """It can be pickled."""

    sample: Sample
    decays: TopDecays
    variations: Variations
    histograms: Histograms
    alpha: float  # as events state it: -1 for pure QCD
    longest_event: int  # in lines


def finish(finisher: Finisher, portion: Portion) -> Finished:
    source, ids = finisher.sample.source, finisher.variations.ids
    sampler, random = source.sampler, source.seeds.random(Stage.DECAYS, portion.index)
    events, own_weights = finisher.sample.events_of(portion)
    weights = own_weights[:, None] * finisher.variations.factors(sampler, events)
    lines = finisher.decays.applied(sampler, events, sampler.particles(events), random)[:, : finisher.longest_event]

    step = _WEIGHTS_AT_ONCE // (20 + len(ids))
    pieces = (slice(start, start + step) for start in range(0, len(events), step))
    text = b"".join(gzip_member(sampler.lhe_text(events[p], lines[p], finisher.alpha, ids, weights[p])) for p in pieces)
    rows = None
    if finisher.variations.card.output.lheh5:
        rows = rows_of(events, sampler.parts_of_channels[events["channel"]] + 1, lines, finisher.alpha, weights)
    return Finished(
        text, rows, weights.sum(axis=0), finisher.histograms.of_weights(events, weights) if ids else np.zeros(())
    )
