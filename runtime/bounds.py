"""Choose the bound to unweight against, from the weights of all candidates so far."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lcgen.runtime.tally import EDGES, Tally

_OUTLIERS = 3
_PATIENCE = 5 * 32  # edges: one freak weight may make a run at most 32 times as long


@dataclass(frozen=True)
class Bound:
    value: float
    overweight: float  # the share of the cross section that it cuts off
    accepted: int
    forecast: float  # where it will probably end up


def fewest_events(overweight: float) -> int:
    """A sample must be worth this many events to show whether the overweight is held."""
    return int(np.clip(2 / max(overweight, 1e-9), 500, 20_000))


def choose_bound(tally: Tally, overweight: float, events: int, stored_weight: float) -> Bound:
    """The lowest bound that holds the overweight, with one event's worth set aside for the tail not yet seen."""
    excess, above, total = tally.excess(), tally.count_above(), tally.total_weight
    if not total:
        return Bound(1, 0, 0, 1)
    without_outliers = _first(above <= min(_OUTLIERS, tally.spectrum[0].sum() // 4))
    ceiling = min(without_outliers + _PATIENCE, len(EDGES) - 1)
    now = min(_first((excess + EDGES <= overweight * total) | (above == 0)), ceiling)

    final_total = np.maximum(stored_weight + events * EDGES, fewest_events(overweight) * EDGES)
    if_no_more_outliers = _first((excess + EDGES <= overweight * np.maximum(final_total, total)) | (above == 0))
    forecast = min(now, max(without_outliers, if_no_more_outliers))
    return Bound(EDGES[now], max(excess[now], 0) / total, int(tally.accepted()[now]), EDGES[forecast])


def _first(condition: NDArray[np.bool_]) -> int:
    return int(condition.argmax()) if condition.any() else len(condition) - 1
