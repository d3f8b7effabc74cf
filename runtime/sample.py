"""The final sample: the first so many candidates that the bound accepts, with their weights in pb."""

from dataclasses import dataclass

import numpy as np

from lcgen.runtime.job import Job
from lcgen.runtime.kernels import Events, Floats
from lcgen.runtime.rounds import BatchStore, Outcome
from lcgen.runtime.variations import variation_factors


@dataclass(frozen=True)
class Sample:
    job: Job
    store: BatchStore
    bound: float
    counts: list[int]  # how many events each batch gives
    normalisation: float
    largest_weight: float
    negative_events: int

    def chunk(self, index: int) -> tuple[Events, Floats]:
        """One batch's events, and for each its weight followed by any variations."""
        batch = self.store.load(index)
        accepted = np.flatnonzero(batch.margins > self.bound)[: self.counts[index]]
        events, weights = batch.events[accepted], self.normalisation * batch.factors[accepted, None]
        if self.job.card.output.scale_variations:
            weights = np.hstack([weights, weights * variation_factors(self.job, events)])
        return events, weights


def select_sample(job: Job, outcome: Outcome, store: BatchStore) -> Sample:
    wanted = job.card.run.events
    counts: list[int] = []
    total, size, largest, negative = 0.0, 0.0, 0.0, 0
    while wanted:
        batch = store.load(len(counts))
        factors = batch.factors[batch.margins > outcome.bound.value][:wanted]
        counts.append(len(factors))
        wanted -= len(factors)
        total, size = total + factors.sum(), size + np.abs(factors).sum()
        largest, negative = max(largest, np.abs(factors).max(initial=0)), negative + int((factors < 0).sum())

    # Weights average to the cross section exactly, unless signs cancel so far that this would distort them.
    cross_section = outcome.tally.cross_section()[0]
    events = job.card.run.events
    sign_noise = 2 * np.sqrt(min(negative, events - negative)) * size / events
    if total * np.sign(cross_section) > 3 * sign_noise:
        normalisation = cross_section * events / total
    else:
        normalisation = outcome.tally.total_weight / float(outcome.tally.exposure)
    return Sample(job, store, outcome.bound.value, counts, normalisation, largest * normalisation, negative)
