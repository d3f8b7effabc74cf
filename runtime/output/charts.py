"""Histograms as inline SVG. A plotting library would take longer to import than a small run takes."""

import math
from collections.abc import Callable
from html import escape

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.runtime.output.histograms import Plot

_WIDTH, _LEFT, _RIGHT = 420, 58, 408
_TOP, _MAIN_BOTTOM, _RATIO_TOP, _BOTTOM = 10, 190, 204, 274

_Scale = Callable[[Floats], Floats]


def comparison_chart(plot: Plot, leading: Floats, full: Floats, errors: Floats, bands: dict[str, Floats]) -> str:
    """Both accuracies in pb per bin, the second with its errors, above their ratio where a bin has a few events.

    Each band is [down, up][bin] as a share, and lies around that ratio.
    """
    y, ticks = _logarithmic_axis(np.concatenate([leading, full]), _MAIN_BOTTOM)
    filled = (full**2 > 3 * errors**2) & (leading != 0)
    ratio = np.divide(full, leading, out=np.full(len(full), np.nan), where=filled)
    edges = {name: ratio * (1 + band * [[-1], [1]]).clip(0, 3) for name, band in bands.items()}
    shown = np.vstack([ratio, *edges.values()])[:, filled]
    low = min(math.floor(np.min(shown, initial=1) * 5 - 0.1) / 5, 0.8)
    high = max(math.ceil(np.max(shown, initial=1) * 5 + 0.1) / 5, 1.2)

    def ratio_y(values: Floats) -> Floats:
        return _BOTTOM - (values - low) / (high - low) * (_BOTTOM - _RATIO_TOP)

    parts = [
        _panel(_TOP, _MAIN_BOTTOM, y, ticks, "pb per bin"),
        _outline(y(leading), "lc"),
        _outline(y(full), "fc"),
        _error_bars(y(full - errors), y(full + errors)),
        _panel(_RATIO_TOP, _BOTTOM, ratio_y, [low, 1, high], "ratio"),
        *(_band(ratio_y(ends[0]), ratio_y(ends[1]), name) for name, ends in edges.items()),
        _outline(ratio_y(ratio), "fc"),
    ]
    return _svg(plot, parts)


def distribution_chart(plot: Plot, values: Floats) -> str:
    shares = values / (values.sum() or 1)
    y, ticks = _logarithmic_axis(shares, _BOTTOM)
    return _svg(plot, [_panel(_TOP, _BOTTOM, y, ticks, "share"), _outline(y(shares), "fc")])


def _logarithmic_axis(values: Floats, baseline: int) -> tuple[_Scale, list[float]]:
    positive = values[values > 0]
    top = math.ceil(np.log10(positive.max()) + 0.05) if len(positive) else 1
    bottom = max(math.floor(np.log10(positive.min())), top - 6) if len(positive) else 0

    def y(heights: Floats) -> Floats:
        decades = np.log10(np.maximum(heights, 10.0**bottom)) - bottom
        return baseline - decades / (top - bottom) * (baseline - _TOP)

    return y, [10.0**power for power in range(bottom, top + 1)]


def _panel(top: int, bottom: int, y: _Scale, ticks: list[float], title: str) -> str:
    parts = [f'<rect x="{_LEFT}" y="{top}" width="{_RIGHT - _LEFT}" height="{bottom - top}"/>']
    for tick, height in zip(ticks, y(np.array(ticks))):
        label = f"{tick:g}" if 1e-3 <= abs(tick) <= 1e3 or not tick else f"1e{round(math.log10(abs(tick)))}"
        parts.append(f'<path class="grid" d="M{_LEFT} {height:.1f}H{_RIGHT}"/>')
        parts.append(f'<text x="{_LEFT - 5}" y="{height + 4:.1f}" text-anchor="end">{label}</text>')
    parts.append(
        f'<text transform="translate(12 {(top + bottom) // 2}) rotate(-90)" text-anchor="middle">{title}</text>'
    )
    return "".join(parts)


def _outline(heights: Floats, style: str) -> str:
    edges, is_shown = np.linspace(_LEFT, _RIGHT, len(heights) + 1).tolist(), np.isfinite(heights).tolist()
    moves = [
        f"{'L' if i and is_shown[i - 1] else 'M'}{edges[i]:.1f} {height:.1f}H{edges[i + 1]:.1f}"
        for i, height in enumerate(heights.tolist())
        if is_shown[i]
    ]
    return f'<path class="{style}" d="{"".join(moves)}"/>'


def _band(low: Floats, high: Floats, style: str) -> str:
    edges = np.linspace(_LEFT, _RIGHT, len(low) + 1)
    boxes = (
        f"M{x:.1f} {a:.1f}H{end:.1f}V{b:.1f}H{x:.1f}z" for x, end, a, b in zip(edges, edges[1:], low, high) if a > b
    )
    return f'<path class="{style}" d="{"".join(boxes)}"/>'


def _error_bars(low: Floats, high: Floats) -> str:
    centres = _LEFT + (np.arange(len(low)) + 0.5) * (_RIGHT - _LEFT) / len(low)
    bars = "".join(f"M{x:.1f} {a:.1f}V{max(b, _TOP):.1f}" for x, a, b in zip(centres, low, high) if a > b)
    return f'<path class="error" d="{bars}"/>'


def _svg(plot: Plot, parts: list[str]) -> str:
    if plot.is_logarithmic:
        decades = np.arange(math.floor(math.log10(plot.low)), math.ceil(math.log10(plot.high)) + 1)
        ticks = np.outer(10.0**decades, (1, 2, 5)).ravel()
    else:
        step = 0.25 if plot.high - plot.low < 2.5 else 1 if plot.high - plot.low < 10 else 2
        ticks = np.arange(math.ceil(plot.low / step), plot.high / step + 0.01) * step
    for tick, position in zip(ticks, plot.position(ticks)):
        if -1e-9 <= position <= 1 + 1e-9:
            x = _LEFT + position * (_RIGHT - _LEFT)
            parts.append(f'<path class="tick" d="M{x:.1f} {_BOTTOM}v4"/>')
            parts.append(f'<text x="{x:.1f}" y="{_BOTTOM + 16}" text-anchor="middle">{tick:g}</text>')
    parts.append(
        f'<text x="{(_LEFT + _RIGHT) // 2}" y="{_BOTTOM + 34}" text-anchor="middle">{escape(plot.label)}</text>'
    )
    attributes = f'viewBox="0 0 {_WIDTH} {_BOTTOM + 42}" role="img" aria-label="{escape(plot.title)}"'
    return f"<svg {attributes}>{''.join(parts)}</svg>"
