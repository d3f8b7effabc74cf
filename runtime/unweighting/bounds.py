"""Choose the bound to unweight against, from the weights of all candidates so far.

A candidate above the bound is written several times. The overweight is the share that those copies carry.
"""

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.common.records import Record, replace
from lcgen.runtime import tuning
from lcgen.runtime.unweighting.tally import EDGES, EDGES_PER_DOUBLING, Tally


class Bound(Record):
    value: float
    overweight: float  # the share of the candidates' weight that lies above it
    accepted: int  # not counting copies
    forecast: float  # where it will probably end up
    yields_to_freak: bool = False  # it has risen for one as far as it will


def fewest_events(overweight: float) -> int:
    """A sample must be worth this many events to show whether the overweight is held."""
    return int(np.clip(2 / max(overweight, 1e-9), 500, 20_000))


def choose_bound(
    tally: Tally,
    overweight: float,
    events: int,
    stored_weight: float,
    free_bound: float = 0,
    patient_bound: float = np.inf,
    earlier: Bound | None = None,
) -> Bound:
    """The lowest bound that holds the overweight, with one event's worth set aside for the tail not yet seen.

    The forecast goes on up to the largest weight, as far as that stays below `free_bound`. Above `patient_bound`,
    the time counts for more than the overweight where one freak weight sets them against each other. `earlier` is
    the last round's bound.
    """
    excess, above, total = tally.excess(), tally.count_above(), tally.total_weight
    if not total:
        return Bound(1, 0, 0, 1)
    final_total = np.maximum(np.maximum(stored_weight + events * EDGES, fewest_events(overweight) * EDGES), total)
    without_outliers = _without_outliers(tally)
    if_no_more_outliers = _first((excess + EDGES <= overweight * final_total) | (above == 0))
    ceiling, yields_to_freak = _raised(without_outliers, tuning.PATIENCE), False
    if patient_bound < np.inf:
        usual, steady, least = _edges_around_a_freak(tally, overweight, final_total)
        least = max(least, _first(patient_bound < EDGES))
        yields_to_freak = if_no_more_outliers > max(steady, least)
        if yields_to_freak and earlier and earlier.yields_to_freak:  # the others' weights have followed the bound up
            steady = max(usual, _first(earlier.forecast <= EDGES))
        ceiling = min(ceiling, max(steady, least))
    now = min(_first((excess + EDGES <= overweight * total) | (above == 0)), ceiling)

    forecast = EDGES[min(now, max(without_outliers, if_no_more_outliers))]
    bound = _bound_at(tally, now, max(forecast, min(EDGES[_first(above == 0)], free_bound)))
    return replace(bound, yields_to_freak=yields_to_freak)


def _edges_around_a_freak(tally: Tally, overweight: float, final_total: Floats) -> tuple[int, int, int]:
    """The bound that all but the heaviest candidate call for, how far that one may raise it, and how far it must."""
    count, weight = tally.spectrum[:, np.flatnonzero(tally.spectrum[0])[-1]]
    own_excess = np.maximum(weight / count - EDGES, 0)
    others_fit = tally.excess() - own_excess + EDGES <= overweight * (tally.total_weight - weight / count)
    usual = _first(others_fit | (tally.count_above() <= 1))
    allowed_copies = overweight * final_total[usual] / EDGES[usual]
    steady = _raised(usual, max(tuning.STEADY, tuning.STEADY_FROM / allowed_copies))
    return usual, steady, _first(own_excess <= tuning.MOST_FOR_A_FREAK * final_total)


def _raised(edge: int, factor: float) -> int:
    return min(edge + round(EDGES_PER_DOUBLING * np.log2(factor)), len(EDGES) - 1)


def tightened(bound: Bound, tally: Tally, events: int) -> Bound:
    """The highest bound that still gives these events. It costs nothing: their candidates are there already."""
    highest = min(_first(tally.count_above() == 0), _first(tally.accepted() < events) - 1)
    return _bound_at(tally, max(highest, _first(bound.value <= EDGES)), bound.forecast)


def with_unseen_tail(bound: Bound, tally: Tally) -> Bound:
    """The overweight as a larger sample would find it. The candidates that the bound was fitted to understate it.

    About one more candidate belongs above the bound. In a tail that falls as a power, it would exceed the bound by the
    same factor as the outliers exceed the rest.
    """
    edge = _without_outliers(tally)
    mean_excess = tally.excess()[edge] / EDGES[edge] / max(tally.count_above()[edge], 1)
    unseen = bound.value * np.clip(mean_excess, 0, 1)
    return replace(bound, overweight=bound.overweight + unseen / tally.total_weight)


def _bound_at(tally: Tally, edge: int, forecast: float) -> Bound:
    return Bound(EDGES[edge], max(tally.excess()[edge], 0) / tally.total_weight, int(tally.accepted()[edge]), forecast)


def _without_outliers(tally: Tally) -> int:
    return _first(tally.count_above() <= min(tuning.OUTLIERS, tally.spectrum[0].sum() // 4))


def _first(condition: NDArray[np.bool_]) -> int:
    return int(condition.argmax()) if condition.any() else len(condition) - 1
