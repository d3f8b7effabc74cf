"""The paper's kinds of plot. A point is the mean over seeds, and its bar spans them."""

from collections.abc import Callable, Iterator
from itertools import cycle
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from lcgen.common.arrays import Floats
from lcgen.common.files import replacing
from lcgen.common.parametrisations import PARAMETRISATIONS

Row = dict[str, Any]

_COLOURS = dict(zip(PARAMETRISATIONS, cycle(["tab:green", "tab:blue", "tab:red", "goldenrod", "tab:purple", "k"])))
_REWEIGHTINGS = {
    "lc_fc": ("LC → FC", "tab:cyan"),
    "lc_nlc": ("LC → NLC", "m"),
    "nlc_fc": ("NLC → FC", "black"),
}
_MOST_LABELS = 40


def draw_plots(folder: Path, rows: list[Row], factor_edges: Floats) -> None:
    rows = [row for row in rows if "eps1" in row]
    reweighted = [row for row in rows if "factor_counts" in row]
    plots: list[tuple[str, Callable[[Axes, list[Row]], None], list[Row]]] = [
        ("eps1", _eps1, rows),
        ("cross_sections", _cross_sections, rows),
        ("eps2", _eps2, reweighted),
        ("factors", lambda axes, rows: _factors(axes, rows, factor_edges), reweighted),
        ("steps", _steps, reweighted),
    ]
    for name, draw, shown in plots:
        if shown:
            figure = Figure(figsize=(8, 4.8), layout="constrained")
            axes = figure.subplots()
            draw(axes, shown)
            axes.grid(alpha=0.3)
            axes.legend(fontsize="small")
            with replacing(folder / f"{name}.png") as temporary:
                figure.savefig(temporary, format="png", dpi=100)


def _groups(rows: list[Row], *keys: str) -> Iterator[tuple[tuple[Any, ...], list[Row]]]:
    groups: dict[tuple[Any, ...], list[Row]] = {}
    for row in rows:
        groups.setdefault(tuple(row[key] for key in keys), []).append(row)
    yield from groups.items()


def _places(axes: Axes, rows: list[Row]) -> dict[tuple[Any, ...], int]:
    """One place along the axis for each channel of each process."""
    channels = dict(_groups(rows, "process", "channel"))
    has_families = len({(row["process"].replace(" g", ""), row["process"][:6]) for row in rows}) > 1
    labels = [f"{first['process']}: " * has_families + first["ordering"] for first, *_ in channels.values()]
    if len(labels) <= _MOST_LABELS:
        axes.set_xticks(range(len(labels)), labels, rotation=60, ha="right", rotation_mode="anchor", fontsize="x-small")
    else:
        axes.set_xlabel("channel")
    return {channel: place for place, channel in enumerate(channels)}


def _series(
    axes: Axes,
    rows: list[Row],
    places: dict[tuple[Any, ...], int],
    key: str,
    label: str,
    colour: str,
    shift: float,
) -> None:
    values = {
        places[channel] + shift: [row[key] for row in seeds] for channel, seeds in _groups(rows, "process", "channel")
    }
    axes.vlines(list(values), list(map(min, values.values())), list(map(max, values.values())), color=colour)
    axes.plot(list(values), list(map(np.mean, values.values())), "o", markersize=4, color=colour, label=label)


def _eps1(axes: Axes, rows: list[Row]) -> None:
    places = _places(axes, rows)
    for number, ((name,), part) in enumerate(_groups(rows, "phase_space")):
        _series(axes, part, places, "eps1", name, _COLOURS[name], 0.08 * number - 0.16)
    axes.set(yscale="log", ylabel="ε1: leading-colour events per point inside the cuts")


def _cross_sections(axes: Axes, rows: list[Row]) -> None:
    places = _places(axes, rows)
    means = {
        channel: np.average(
            [r["cross_section_pb"] for r in part], weights=[max(r["error_pb"], 1e-150) ** -2 for r in part]
        )
        for channel, part in _groups(rows, "process", "channel")
    }
    parametrisations = list(_groups(rows, "phase_space"))
    seeds = sorted({row["seed"] for row in rows})
    for number, ((name,), part) in enumerate(parametrisations):
        x = [
            places[r["process"], r["channel"]]
            + 0.7 * ((number + seeds.index(r["seed"]) / len(seeds)) / len(parametrisations) - 0.5)
            for r in part
        ]
        values, errors = (
            np.array([r[key] / means[r["process"], r["channel"]] for r in part])
            for key in ("cross_section_pb", "error_pb")
        )
        axes.errorbar(x, values, np.abs(errors), fmt="o", markersize=3, color=_COLOURS[name], label=name)
    axes.set(ylabel="leading-colour cross section / weighted mean")


def _eps2(axes: Axes, rows: list[Row]) -> None:
    places = _places(axes, rows)
    for number, (name, (label, colour)) in enumerate(_REWEIGHTINGS.items()):
        _series(axes, rows, places, f"eps2_{name}", label, colour, 0.1 * number - 0.1)
    axes.set(ylim=(0, 1.05), ylabel="ε2: mean reweight factor / largest")


def _factors(axes: Axes, rows: list[Row], edges: Floats) -> None:
    for number, ((process,), part) in enumerate(_groups(rows, "process")):
        for name, style in zip(_REWEIGHTINGS, ("-", "--", ":")):
            counts = np.sum([row["factor_counts"][name] for row in part], axis=0)
            label = process if style == "-" else None
            axes.stairs(counts / max(counts.sum(), 1), edges, color=f"C{number}", linestyle=style, label=label)
    axes.set(
        yscale="log",
        ylabel="share of events",
        xlabel="reweight factor: LC → FC solid, LC → NLC dashed, NLC → FC dotted",
    )


def _steps(axes: Axes, rows: list[Row]) -> None:
    places = _places(axes, rows)
    _series(axes, rows, places, "seconds_two_steps", "two steps", "tab:blue", -0.05)
    _series(axes, rows, places, "seconds_three_steps", "three steps", "tab:orange", 0.05)
    axes.set(yscale="log", ylabel="seconds per full-colour event")
