"""Which runs may be merged."""

from pathlib import Path
from typing import Any

from lcgen.common.errors import InputError, quoted
from lcgen.runtime.card.schema import Card
from lcgen.runtime.output.run_folder import EVENTS, SUMMARY, RunFolder
from lcgen.runtime.output.variations import FIRST_PDF_ID

# These change how events are found, and not which events they are. A PDF is known by its checksum.
_FREE_KEYS = {"run.events", "run.seed", "run.phase_space", "run.overweight", "run.stand_in", "run.via_nlc"}
_FREE_KEYS |= {"output.lheh5", "beams.pdf"}


def finished_summary(path: Path) -> dict[str, Any]:
    """What format 1 did not record is filled in."""
    folder = RunFolder(path)
    if folder.is_unfinished:
        raise InputError(f"The run in {path} is unfinished. Finish it with 'lcgen launch --resume'.")
    if not (summary := folder.recorded_settings()) or not (path / EVENTS).is_file():
        raise InputError(f"There is no run in {path}: it lacks {SUMMARY} or {EVENTS}.")
    if summary["format"] > 1:
        return summary
    value, error = summary["cross_section_pb"].values()
    # It does not say how much of its error it shares, so runs from stored grids count as one estimate.
    estimate = {"grids": "format 1" if summary["stored_grids"] else f"seed {summary['seed']}", "id": "stored"}
    return summary | {
        "model": "sm",
        "flavours": 5,
        "card": Card().flat() | summary["card"],
        "estimates": [estimate | {"luminosity": 1.0, "parts": [[value, error]]}],
        "unit_weight_pb": value,
        "sum_of_weights_pb": value * summary["events"],
        "copies": 0,
        "non_finite_points": 0,
        "distributions": [],
    }


def seeds_of(summary: dict[str, Any]) -> list[int]:
    return summary.get("seeds", [summary["seed"]])


def members_of(summary: dict[str, Any]) -> int:
    return sum(int(name) >= FIRST_PDF_ID for name in summary.get("variations", {}).get("ratios", ()))


def check_same_physics(first: dict[str, Any], other: dict[str, Any], names: tuple[Path, Path]) -> None:
    ours, theirs = _physics(first), _physics(other)
    for key in (key for key in ours | theirs if ours.get(key) != theirs.get(key)):
        values = "" if key.startswith("the ") else f": {quoted(ours.get(key))} and {quoted(theirs.get(key))}"
        raise InputError(f"{names[0]} and {names[1]} are of different physics. They differ in {key}{values}.")


def _physics(summary: dict[str, Any]) -> dict[str, object]:
    facts = {key: summary[key] for key in ("process", "model", "flavours", "subprocesses_left_out")}
    facts |= {"the PDF's files": summary["checksums"]["pdf"]}
    facts |= {"the edits to their C": summary["checksums"]["sources"] if summary["edited_sources"] else None}
    facts |= {key: value for key, value in summary["card"].items() if key not in _FREE_KEYS}
    return facts | {"the PDF's members": members_of(summary)}
