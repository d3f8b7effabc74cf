"""Results, on standard output."""

from collections.abc import Iterable, Sequence
from typing import Any

from lcgen.common.records import asdict
from lcgen.runtime.card.schema import ACCURACY_NAMES
from lcgen.runtime.folder.manifest import Manifest
from lcgen.runtime.output.wording import channel_table, jets_table, percentage, with_error

_MOST_CHANNELS = 12


def print_table(headings: Sequence[str], rows: Iterable[Sequence[object]], text_columns: int = 1) -> None:
    cells = [list(headings), *([str(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells)]
    cells.insert(1, ["-" * width for width in widths])
    for row in cells:
        aligned = (
            cell.ljust(width) if i < text_columns else cell.rjust(width)
            for i, (cell, width) in enumerate(zip(row, widths))
        )
        print("  ".join(aligned).rstrip())
    print()


def print_summary(summary: dict[str, Any]) -> None:
    headings, rows = channel_table(summary)
    if len(rows) > _MOST_CHANNELS:
        rows[_MOST_CHANNELS:] = [[f"and {len(rows) - _MOST_CHANNELS} smaller channels", *[""] * (len(headings) - 1)]]
    print_table(headings, rows)
    if "by_jets" in summary:
        print_table(*jets_table(summary))
    print(f"{summary['process']} at {ACCURACY_NAMES[summary['accuracy']]}, seed {summary['seed']}")
    print(f"Cross section: {with_error(summary['cross_section_pb'])} pb")


def description_of(manifest: Manifest) -> dict[str, Any]:
    """What `lcgen inspect --json` prints."""
    names = [subprocess.name for subprocess in manifest.subprocesses]
    return {
        "format": manifest.format,
        "process": manifest.process,
        "model": manifest.model,
        "flavours": manifest.flavours,
        "orders": manifest.orders,
        "subprocesses": names,
        "subprocesses_left_out": manifest.subprocesses_left_out,
        "channels": [
            {
                "ordering": c.ordering,
                "multiplicity": c.multiplicity,
                "subprocess": names[c.subprocess],
                "family": c.family,
            }
            for c in manifest.channels
        ],
        "colour": [
            {
                "name": f.name,
                "basis": f.basis,
                "amplitudes": f.amplitudes,
                "colour_entries": list(map(asdict, f.colour_entries)),
            }
            for f in manifest.families
        ],
    }


def print_description(manifest: Manifest) -> None:
    print(f"{manifest.process}: {len(manifest.subprocesses)} subprocess(es), {len(manifest.channels)} channel(s)")
    orders = " ".join(f"{name}={order}" for name, order in manifest.orders.items())
    print(f"At {orders}, in the model {manifest.model} with {manifest.flavours} massless flavours.")
    if manifest.subprocesses_left_out:
        print(f"{manifest.subprocesses_left_out} subprocesses with more quark lines are left out.")
    print()
    if len(manifest.subprocesses) > 1:
        groups: dict[int, list[str]] = {}
        for subprocess in manifest.subprocesses:
            groups.setdefault(subprocess.group, []).append(subprocess.name)
        print_table(
            ["kernels written for", "subprocesses that share them"],
            [(names[0], len(names)) for names in groups.values()],
        )
    rows = [
        (i, c["subprocess"], c["ordering"], c["multiplicity"])
        for i, c in enumerate(description_of(manifest)["channels"])
    ]
    print_table(["channel", "subprocess", "ordering", "multiplicity"], rows, text_columns=3)
    for family in manifest.families:
        print(f"Colour entries of {family.name}, between {family.amplitudes} amplitudes in the {family.basis} basis")
        entries = [
            (entry.fc, "in full" if entry.nlc == entry.fc else entry.nlc, f"{entry.per_row:g}")
            for entry in family.colour_entries
        ]
        print_table(["entry", "at NLC", "per row"], entries, text_columns=2)


def print_study(rows: list[dict[str, Any]]) -> None:
    """Means over the seeds."""
    groups: dict[tuple[Any, ...], list[dict[str, Any]]] = {}
    for row in rows:
        groups.setdefault((row["process"], row["channel"], row["ordering"], row["phase_space"]), []).append(row)
    keys = {
        "pass_rate": "pass cuts",
        "eps1": "eps1",
        "eps2_lc_fc": "LC>FC",
        "eps2_lc_nlc": "LC>NLC",
        "eps2_nlc_fc": "NLC>FC",
    }
    table = []
    for (process, _, ordering, parametrisation), seeds in groups.items():
        value = sum(row["cross_section_pb"] for row in seeds) / len(seeds)
        error = sum(row["error_pb"] ** 2 for row in seeds) ** 0.5 / len(seeds)
        measured = ([row[key] for row in seeds if key in row] for key in keys)
        shares = [percentage(sum(values) / len(values) if values else None) for values in measured]
        table.append([process, ordering, parametrisation, with_error({"value": value, "error": error}), *shares])
    print_table(["process", "ordering", "phase space", "LC cross section [pb]", *keys.values()], table, text_columns=3)
