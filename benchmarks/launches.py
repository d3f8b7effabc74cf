"""Whole launches on one core: against the peers' records, against an earlier commit, and by stage."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple

from installs import PRESENT, Install, latest_summary
from measure import print_table


class Case(NamedTuple):
    process: str
    events: int
    # Seconds per unweighted full-colour event of the faster of AmpliCol and MadEvent. docs/speed.md has their origin.
    peer: float | None = None


QCD = [
    Case("g g > 4 g", 1_000_000, 2.6e-3),
    Case("g g > 5 g", 10_000, 20e-3),
    Case("g g > 6 g", 30_000, 216e-3),
    Case("g g > 7 g", 10_000),
    Case("g g > 8 g", 2000),
    Case("p p > 4 j", 10_000, 19e-3),
    Case("p p > 6 j", 10_000),
    Case("p p > t t~ 4 j", 10_000),
    Case("d g > d d d~ 4 g", 10_000),
]
ELECTROWEAK = [
    Case("p p > e+ e- 2 j", 100_000, 12.7e-3),
    Case("u g > e+ e- u g g", 10_000, 75e-3),
    Case("u g > e+ e- u g g g", 10_000, 375e-3),
    Case("p p > e+ e- 5 j", 10_000),
    Case("p p > e+ ve 5 j", 10_000),
]


def launches(cases: list[Case], seeds: int, earlier: Install | None) -> None:
    """The two installs take turns, so that a noisy neighbour slows both."""
    installs = [PRESENT, earlier] if earlier else [PRESENT]

    def rows() -> Iterator[list[object]]:
        for process, events, peer in cases:
            folders = {install: install.folder(process) for install in installs}
            turns = [[i.launch(folders[i], events, seed=seed + 1) for i in installs] for seed in range(seeds)]
            times, *others = ([usage.cpu for usage in own] for own in zip(*turns))
            row = [f"`{process}`", f"{events:,}", mean(times), max(times) / median(times)]
            row += [max(turn[0].megabytes for turn in turns), peer * events / mean(times) if peer else ""]
            yield row + [figure for other in others for figure in (mean(other), mean(other) / mean(times))]

    headings = ["process", "events", "seconds", "slowest / median", "MB", "times the peer's record"]
    headings += [f"seconds at {earlier.name}", "times as fast"] if earlier else []
    print_table(f"CPU time of a launch on one core, over {seeds} seeds", headings, rows())


def stages(cases: list[Case]) -> None:
    def rows() -> Iterator[list[object]]:
        for process, events, _ in cases:
            usage, summary = PRESENT.launch(PRESENT.folder(process), events), latest_summary()
            clocks = [summary["seconds"][stage] for stage in ("integrate", "generate", "write")]
            shares = [f"{seconds / usage.wall:.0%}" for seconds in (usage.wall - sum(clocks), *clocks)]
            counts = {step["name"]: step["points"] / events for step in summary["steps"]}
            yield [f"`{process}`", *shares, counts["cuts"], counts["lc"], counts["fc"]]

    headings = ["process", "start-up", "grids", "unweighting", "writing", "points", "amplitudes", "colour sums"]
    print_table("Shares of a launch's time, and counts per event", headings, rows())


def builds(processes: list[str]) -> None:
    def rows() -> Iterator[list[object]]:
        for process in processes:
            with tempfile.TemporaryDirectory() as scratch:
                folder = Path(scratch, "folder")
                usage = PRESENT.run("generate", process, "-o", folder, LCGEN_CACHE=scratch)
                yield [f"`{process}`", usage.wall, sum(file.stat().st_size for file in folder.rglob("*")) / 1e6]

    headings = ["process", "seconds", "folder in MB"]
    print_table("Generating and compiling, from an empty cache, on all cores", headings, rows())
