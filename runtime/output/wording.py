"""A run's figures as text, for the report and the terminal alike."""

import math
from typing import Any


def with_error(measurement: dict[str, float]) -> str:
    """Two digits of the error, and the value to match."""
    value, error = measurement["value"], measurement["error"]
    if not error > 1e-12 * abs(value):
        return f"{value:.6g}"
    power = math.floor(math.log10(max(abs(value), error)))
    power = 0 if -2 <= power <= 3 else power
    decimals = max(power + 1 - math.floor(math.log10(error)), 0)
    text = f"{value / 10.0**power:.{decimals}f} ± {error / 10.0**power:.{decimals}f}"
    return f"({text})e{power}" if power else text


def percentage(share: float | None) -> str:
    return "-" if share is None else f"{100 * share:.3g}%"


def channel_table(summary: dict[str, Any]) -> tuple[list[str], list[list[str]]]:
    """Headings and rows, largest channel first."""
    is_sum = len({channel["subprocess"] for channel in summary["channels"]}) > 1
    rows = [
        [
            f"{channel['subprocess']}: {channel['ordering']}" if is_sum else channel["ordering"],
            with_error(channel["cross_section_pb"]),
            *(percentage(channel[key]) for key in ("pass_rate", "eps1", "eps2")),
        ]
        for channel in sorted(summary["channels"], key=lambda channel: -abs(channel["cross_section_pb"]["value"]))
    ]
    return ["ordering", "cross section [pb]", "pass cuts", "eps1", "eps2"], rows


def jets_table(summary: dict[str, Any]) -> tuple[list[str], list[list[str]]]:
    return ["jets", "cross section [pb]"], [[jets, with_error(rate)] for jets, rate in summary["by_jets"].items()]
