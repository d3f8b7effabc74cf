"""The summary of merged runs, built up one run at a time."""

from collections import defaultdict
from typing import Any

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.versions import RUN_FORMAT, VERSION
from lcgen.runtime.merge.checks import seeds_of
from lcgen.runtime.output.distributions import BANDS, rounded, variation_summary
from lcgen.runtime.pdf.uncertainties import ErrorRule

_COUNTS = ("events", "negative_events", "copies", "non_finite_points", "batches")
_Summary = dict[str, Any]


class Figures:
    """Tables and plots are the runs' means, weighted by their events. The cross section follows `cross_sections`."""

    def __init__(self, first: _Summary) -> None:
        self.first, self.seeds = first, list[int]()
        self.estimates: dict[tuple[str, object], _Summary] = {}
        self.sums: dict[object, Any] = defaultdict(float)

    def add(self, summary: _Summary) -> None:
        sums, events = self.sums, summary["events"]
        self.seeds += seeds_of(summary)
        for estimate in summary["estimates"]:  # one that came with the grids counts once
            self.estimates.setdefault((estimate["grids"], estimate["id"]), estimate)
        for key in _COUNTS:
            sums[key] += summary[key]
        units = summary["sum_of_weights_pb"] / summary["unit_weight_pb"]
        sums["units"] += units
        if "variations" in summary:  # format 1 does not give their sums
            sums["weights"] += units * np.array([1, *summary["variations"]["ratios"].values()])
        sums["overweight"] += events * summary["overweight"]
        sums["error"] += events * summary["cross_section_pb"]["error"]
        for stage, seconds in summary["seconds"].items():
            sums["seconds", stage] += seconds
        for step in summary["steps"]:
            sums["step", step["name"]] += step["points"]
        if _channel_names(summary) == _channel_names(self.first):
            rates = [list(channel["cross_section_pb"].values()) for channel in summary["channels"]]
            sums["channels"] += events * np.array(rates)
            sums["channel events"] += events
        for plot in summary["distributions"]:
            sums[plot["title"]] += events
            for key in (key for key in ("leading_colour", "values", *BANDS) if key in plot):
                sums[plot["title"], key] += events * np.array(plot[key])
            sums[plot["title"], "errors"] += (events * np.array(plot["errors"])) ** 2

    def summary(self) -> _Summary:
        first, sums, events = self.first, self.sums, self.sums["events"]
        parts = cross_sections(list(self.estimates.values()))
        value, error = float(parts[:, 0].sum()), float(np.linalg.norm(parts[:, 1]))
        # Each channel's error shrinks as the total's does.
        rates = sums["channels"] / sums["channel events"] * [1, error / (sums["error"] / events or 1)]
        merged = first | {key: int(sums[key]) for key in _COUNTS}
        merged |= {
            "format": RUN_FORMAT,
            "lcgen": VERSION,
            "seeds": self.seeds,
            "card": first["card"] | {"run.events": int(events)},
            "cross_section_pb": {"value": value, "error": error},
            "estimates": list(self.estimates.values()),
            "overweight": sums["overweight"] / events,
            "unit_weight_pb": value * events / sums["units"] if sums["units"] else first["unit_weight_pb"],
            "sum_of_weights_pb": value * events,
            "seconds": {stage: round(sums["seconds", stage], 3) for stage in first["seconds"]},
            "steps": [{"title": s["name"]} | s | {"points": int(sums["step", s["name"]])} for s in first["steps"]],
            "channels": [c | {"cross_section_pb": _measurement(rate)} for c, rate in zip(first["channels"], rates)],
            "distributions": [plot | self._plot(plot) for plot in first["distributions"]],
        }
        if "by_jets" in first:
            merged["by_jets"] = dict(zip(first["by_jets"], map(_measurement, parts)))
        if varied := first.get("variations"):
            rule = varied["error_rule"] and ErrorRule(**varied["error_rule"])
            merged["variations"] = variation_summary(sums["weights"], list(map(int, varied["ratios"])), rule)
        return merged

    def _plot(self, plot: _Summary) -> _Summary:
        columns = {key: self.sums[plot["title"], key] for key in ("leading_colour", "values", *BANDS) if key in plot}
        columns["errors"] = np.sqrt(self.sums[plot["title"], "errors"])
        return rounded({key: column / self.sums[plot["title"]] for key, column in columns.items()})


def cross_sections(estimates: list[_Summary]) -> Floats:
    """[part][value, error].

    Estimates from the same grids are pooled by their luminosity, as one long run would do: a small run's own error is
    too noisy to weigh it by. Different grids then count by their inverse variance.
    """
    by_grids: dict[str, list[_Summary]] = defaultdict(list)
    for estimate in estimates:
        by_grids[estimate["grids"]].append(estimate)
    pooled = np.array([_mean([e["parts"] for e in own], [e["luminosity"] for e in own]) for own in by_grids.values()])
    variances = (pooled[..., 1] ** 2).sum(axis=1)
    return _mean(pooled, variances.min() / variances if variances.all() else np.ones(len(pooled)))


def _mean(rates: Any, weights: Any) -> Floats:
    """Of independent [estimate][part][value, error]."""
    shares = (np.array(weights) / np.sum(weights))[:, None, None] * rates
    return np.column_stack([shares[..., 0].sum(axis=0), np.linalg.norm(shares[..., 1], axis=0)])


def _measurement(rate: Floats) -> dict[str, float]:
    return {"value": float(rate[0]), "error": float(rate[1])}


def _channel_names(summary: _Summary) -> list[tuple[str, str]]:
    return [(channel["subprocess"], channel["ordering"]) for channel in summary["channels"]]
