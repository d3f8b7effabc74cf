"""Run batches in growing rounds, until there are enough events under a bound that holds the overweight.

A round is planned from the rounds before it, and from nothing else. The events therefore don't depend on the
number of workers, and a resumed run retraces the first one's path.
"""

import copy
from collections.abc import Iterator

import numpy as np

from lcgen.common.arrays import Bytes, Floats
from lcgen.common.progress import Progress, silent
from lcgen.common.records import Record, replace
from lcgen.runtime import tuning
from lcgen.runtime.card.schema import Card
from lcgen.runtime.execution.executors import Executor
from lcgen.runtime.unweighting.batch import Batch, Plan, Source, run_batch
from lcgen.runtime.unweighting.bounds import Bound, choose_bound, fewest_events, tightened, with_unseen_tail
from lcgen.runtime.unweighting.planning import Planner
from lcgen.runtime.unweighting.store import BatchStore, encode_batch
from lcgen.runtime.unweighting.tally import Tally


class Goal(Record):
    events: int
    overweight: float
    is_enhanced: bool = False
    is_steady: bool = False  # one freak weight must not multiply the time


class Outcome(Record):
    tally: Tally  # with the one that was stored with the grids, if any
    own: Tally  # without that one
    bound: Bound
    batches: int
    histograms: Floats  # in pb
    most_ratios: Floats  # [step][channel]: what the steps' thresholds allow for
    mean_ratios: Floats


def run_rounds(
    source: Source,
    planner: Planner,
    goal: Goal,
    executor: Executor,
    stored: Tally | None = None,
    store: BatchStore | None = None,
    progress: Progress = silent,
) -> Outcome:
    """Batches until the goal is met. `stored` is what an earlier integration found with the same grids.

    With no store, events are counted and not kept.
    """
    tally = copy.deepcopy(stored) if stored else Tally.empty(len(source.grids), len(source.steps))
    tally.priorities[:] = 0
    own = Tally.empty(len(source.grids), len(source.steps))
    stored_weight, stored_luminosity = tally.total_weight, float(tally.luminosity)
    # A larger overweight than the default asks for speed, and is taken at its word.
    default = Card().run.overweight
    may_tighten = goal.overweight <= default
    free_bound, opening_bound = (planner.free_bound(goal.events), planner.opening_bound) if may_tighten else (0, 0)
    is_steady = goal.is_steady and goal.overweight >= default
    patient_bound = planner.patient_bound(goal.events) if is_steady else np.inf
    batches, histograms, done, bound = 0, np.zeros(()), 0.0, None

    while True:
        bound = choose_bound(tally, goal.overweight, goal.events, stored_weight, free_bound, patient_bound, bound)
        bound = replace(bound, forecast=max(bound.forecast, opening_bound))
        missing = _missing_events(tally, bound, goal, stored_weight)
        if not missing:
            break
        weight_per_luminosity = (
            tally.total_weight / float(tally.luminosity) if tally.total_weight else planner.training.mean.sum()
        )
        allowed = max(
            tuning.FIRST_ROUND_EVENTS * bound.forecast / weight_per_luminosity,
            (tuning.ROUND_GROWTH - 1) * float(tally.luminosity),
        )
        needed = missing * bound.forecast / weight_per_luminosity
        plan, count = planner.plan(tally, min(needed, allowed), bound.forecast)
        expected = float(tally.luminosity) - stored_luminosity + needed
        for batch in _batches(source, executor, plan, range(batches, batches + count), store):
            tally.add(batch.tally)
            own.add(batch.tally)
            histograms = histograms + batch.histograms
            done = max(done, min((float(tally.luminosity) - stored_luminosity) / expected, 0.99))
            progress("Generating events" if store else "Integrating", done)
        batches += count

    progress("Generating events" if store else "Integrating", 1)
    luminosity = float(tally.luminosity) - stored_luminosity
    bound = with_unseen_tail(tightened(bound, tally, goal.events) if may_tighten else bound, tally)
    mean, most = planner.ratios(tally)
    return Outcome(tally, own, bound, batches, histograms / luminosity ** np.array([[1], [1], [2]]), most, mean)


def target_error(events: int) -> float:
    return tuning.ERROR_AT_10K_EVENTS * np.sqrt(10_000 / events)


def _missing_events(tally: Tally, bound: Bound, goal: Goal, stored_weight: float) -> float:
    """How many more events' worth to run, at the forecast bound. 0 when the run is complete."""
    events, overweight, worth = goal.events, goal.overweight, tally.total_weight / bound.value
    wanted = max(events, fewest_events(overweight))
    value, error = tally.cross_section()
    absolute = tally.total_weight / float(tally.luminosity) if worth else 0
    # Enhancing trades the total's precision for the tail's.
    size = max(abs(value), np.sqrt(abs(value) * absolute) if goal.is_enhanced else 0.1 * absolute)
    too_coarse = (error / (target_error(wanted) * size)) ** 2 if worth else 0
    needs_precision = too_coarse > 1 and worth < tuning.MOST_EFFORT_FOR_ERROR * wanted
    if bound.accepted >= events and worth >= fewest_events(overweight) and not needs_precision:
        return 0

    forecast_worth = tally.total_weight / bound.forecast
    with_copies = events / max(1 - bound.overweight, 0.5)  # `accepted` counts each candidate once
    for_events = with_copies + 2 * np.sqrt(events) - (tally.total_weight - stored_weight) / bound.forecast
    for_overweight = 1.05 * fewest_events(overweight) - forecast_worth
    for_precision = forecast_worth * (1.05 * too_coarse - 1) if needs_precision else 0
    return max(for_events, for_overweight, for_precision, 0.03 * (forecast_worth - stored_weight / bound.forecast), 8)


class _Sums(Record):
    """All that the launch's own process needs of a batch."""

    tally: Tally
    histograms: Floats
    encoded: Bytes | None = None


def _batches(
    source: Source, executor: Executor, plan: Plan, indices: range, store: BatchStore | None
) -> Iterator[Batch | _Sums]:
    saved = {index for index in indices if store and store.has(index)}
    fresh = executor.map(_sums_of_batch, [i for i in indices if i not in saved], source, plan, store is not None)
    for index in indices:
        if store and index in saved:
            yield store.load(index)
            continue
        sums = next(fresh)
        if store and sums.encoded is not None:
            store.save(index, sums.encoded)
        yield sums


def _sums_of_batch(source: Source, plan: Plan, keeps_events: bool, index: int) -> _Sums:
    batch = run_batch(source, plan, index)
    return _Sums(batch.tally, batch.histograms, encode_batch(batch) if keeps_events else None)
