"""Run batches in growing rounds, until there are enough events under a bound that holds the overweight.

A round is planned from the rounds before it, and from nothing else. The events therefore don't depend on the
number of workers, and a resumed run retraces the first one's path.
"""

import copy
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.progress import Progress
from lcgen.runtime.card.schema import Card
from lcgen.runtime.execution.executors import Executor
from lcgen.runtime.job import Job, Stage
from lcgen.runtime.training.trainer import Training
from lcgen.runtime.unweighting.batch import Batch, Plan, run_batch
from lcgen.runtime.unweighting.bounds import Bound, choose_bound, fewest_events, tightened, with_unseen_tail
from lcgen.runtime.unweighting.planning import Planner
from lcgen.runtime.unweighting.steps import steps_for
from lcgen.runtime.unweighting.tally import Tally

_FIRST_EVENTS = 300
_GROWTH = 3
_ERROR_AT_10K_EVENTS = 0.0045
_MOST_EFFORT_FOR_ERROR = 10  # times the events asked for


class BatchStore(Protocol):
    def has(self, index: int) -> bool: ...
    def load(self, index: int) -> Batch: ...
    def save(self, index: int, batch: Batch) -> None: ...


@dataclass(frozen=True)
class Outcome:
    grids: Floats
    tally: Tally  # with the one that was stored with the grids, if any
    bound: Bound
    batches: int
    histograms: Floats  # in pb
    most_ratios: Floats  # [step][channel]: what the steps' thresholds allow for
    mean_ratios: Floats


def run_rounds(
    job: Job,
    executor: Executor,
    training: Training,
    stored: Tally | None,
    store: BatchStore | None,
    progress: Progress,
) -> Outcome:
    """With no store, events are counted and not kept."""
    run = job.card.run
    planner = Planner(job, training, Stage.GENERATION if store else Stage.INTEGRATION)
    tally = copy.deepcopy(stored) if stored else Tally.empty(len(training.mean), len(steps_for(job.card)))
    tally.margins[:] = 0
    stored_weight, stored_exposure = tally.total_weight, float(tally.exposure)
    # A larger overweight than the default asks for speed, and is taken at its word.
    may_tighten = run.overweight <= Card().run.overweight
    free_bound = planner.free_bound(run.events) if may_tighten else 0
    batches, histograms, done = 0, np.zeros(()), 0.0

    while True:
        bound = choose_bound(tally, run.overweight, run.events, stored_weight, free_bound)
        missing = _missing_events(tally, bound, run.events, run.overweight, stored_weight)
        if not missing:
            break
        weight_per_exposure = tally.total_weight / float(tally.exposure) if tally.total_weight else training.mean.sum()
        allowed = max(_FIRST_EVENTS * bound.forecast / weight_per_exposure, (_GROWTH - 1) * float(tally.exposure))
        needed = missing * bound.forecast / weight_per_exposure
        plan, count = planner.plan(tally, min(needed, allowed), bound.forecast)
        goal = float(tally.exposure) - stored_exposure + needed
        for batch in _batches(job, executor, training, plan, range(batches, batches + count), store):
            tally.add(batch.tally)
            histograms = histograms + batch.histograms
            done = max(done, min((float(tally.exposure) - stored_exposure) / goal, 0.99))
            progress("Generating events" if store else "Integrating", done)
        batches += count

    progress("Generating events" if store else "Integrating", 1)
    exposure = float(tally.exposure) - stored_exposure
    bound = with_unseen_tail(tightened(bound, tally, run.events) if may_tighten else bound, tally)
    mean, most = planner.ratios(tally)
    return Outcome(
        training.grids, tally, bound, batches, histograms / exposure ** np.array([[1], [1], [2]]), most, mean
    )


def target_error(events: int) -> float:
    return _ERROR_AT_10K_EVENTS * np.sqrt(10_000 / events)


def _missing_events(tally: Tally, bound: Bound, events: int, overweight: float, stored_weight: float) -> float:
    """How many more events' worth to run, at the forecast bound. 0 when the run is complete."""
    worth = tally.total_weight / bound.value
    wanted = max(events, fewest_events(overweight))
    value, error = tally.cross_section()
    absolute = tally.total_weight / float(tally.exposure) if worth else 0
    too_coarse = (error / (target_error(wanted) * max(abs(value), 0.1 * absolute))) ** 2 if worth else 0
    needs_precision = too_coarse > 1 and worth < _MOST_EFFORT_FOR_ERROR * wanted
    if bound.accepted >= events and worth >= fewest_events(overweight) and not needs_precision:
        return 0

    forecast_worth = tally.total_weight / bound.forecast
    with_copies = events / max(1 - bound.overweight, 0.5)  # `accepted` counts each candidate once
    for_events = with_copies + 2 * np.sqrt(events) - (tally.total_weight - stored_weight) / bound.forecast
    for_overweight = 1.05 * fewest_events(overweight) - forecast_worth
    for_precision = forecast_worth * (1.05 * too_coarse - 1) if needs_precision else 0
    return max(for_events, for_overweight, for_precision, 0.03 * (forecast_worth - stored_weight / bound.forecast), 8)


def _batches(
    job: Job, executor: Executor, training: Training, plan: Plan, indices: range, store: BatchStore | None
) -> Iterator[Batch]:
    saved = {index for index in indices if store and store.has(index)}
    fresh = executor.map(run_batch, (index for index in indices if index not in saved), job, training.grids, plan)
    for index in indices:
        batch = store.load(index) if store and index in saved else next(fresh)
        if store and index not in saved:
            store.save(index, batch)
        yield batch
