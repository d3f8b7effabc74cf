"""A run's histograms and bands, as summary.json holds them. The report is drawn from these alone."""

from typing import Any

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.records import asdict
from lcgen.runtime.output.histograms import Plot
from lcgen.runtime.output.variations import FIRST_PDF_ID
from lcgen.runtime.pdf.uncertainties import ErrorRule, envelope

BANDS = ("scale", "pdf")


def distributions(
    plots: list[Plot], histograms: Floats, varied: Floats, ids: list[int], rule: ErrorRule | None
) -> list[dict[str, Any]]:
    """`histograms` are the candidates', and `varied` the written events' with each of their weights."""
    found = []
    for index, (plot, (leading, values, squares)) in enumerate(zip(plots, histograms)):
        axis = {"low": plot.low, "high": plot.high, "is_logarithmic": plot.is_logarithmic}
        columns = {"leading_colour": leading, "values": values, "errors": np.sqrt(squares)}
        bands = relative_bands(varied[index], ids, rule) if ids and plot.observable else {}
        found.append({"title": plot.title, "label": plot.label} | axis | rounded(columns | bands))
    return found


def relative_bands(sums: Floats, ids: list[int], rule: ErrorRule | None) -> dict[str, Floats]:
    """From [...][the events' own weight, then each id] to each band as [down, up][...], as a share of the first."""
    shares = np.divide(sums[..., 1:], sums[..., :1], out=np.zeros_like(sums[..., 1:]), where=sums[..., :1] != 0)
    scales, members = np.split(shares, [sum(number < FIRST_PDF_ID for number in ids)], axis=-1)
    bands = {"scale": envelope(scales)} if scales.size else {}
    return bands | ({"pdf": rule.band(members)} if rule and members.size else {})


def variation_summary(sums: Floats, ids: list[int], rule: ErrorRule | None) -> dict[str, Any]:
    """For the whole sample: each weight's cross section over the events' own, and the bands."""
    ratios = dict(zip(map(str, ids), (sums[1:] / (sums[0] or 1)).tolist()))
    return {"ratios": ratios, "error_rule": rule and asdict(rule)} | rounded(relative_bands(sums, ids, rule))


def rounded(arrays: dict[str, Floats]) -> dict[str, Any]:
    """Six digits are all that a plot needs."""
    return {name: np.vectorize(lambda value: float(f"{value:.6g}"))(array).tolist() for name, array in arrays.items()}
