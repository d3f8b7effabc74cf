"""Clocks, points and tables that the benchmarks share."""

import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

import lcgen
from lcgen._options import Options, job_for
from lcgen.common.arrays import Floats
from lcgen.runtime.folder.contents import open_folder
from lcgen.runtime.job import Job


def best_seconds(function: Callable[[], object], repeats: int = 5) -> float:
    """The fastest of a few: noise only ever adds time."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


def folder_for(process: str) -> Path:
    path = lcgen.generate(process).path
    assert not lcgen.load(path).check()  # this also compiles it for the flags in force
    return path


def job_of(process: str, **options: Any) -> Job:
    return job_for(open_folder(folder_for(process)), Options(flags={"seed": 1}, **options))


def points_of(job: Job, count: int) -> Floats:
    """Points inside the cuts."""
    uniforms = np.random.default_rng(1).uniform(0.1, 0.9, (20 * count, job.sampler.dimensions))
    momenta, weights = job.sampler.phase_space(0, uniforms)
    return np.resize(momenta[weights > 0], (count, *momenta.shape[1:]))


def print_table(title: str, headings: list[str], rows: Iterator[list[object]]) -> None:
    """Markdown, row by row as it is measured."""
    print(f"\n### {title}\n\n| {' | '.join(headings)} |\n|{' --- |' * len(headings)}", flush=True)
    for row in rows:
        cells = (
            f"{cell:,.0f}"
            if isinstance(cell, float) and cell >= 100
            else f"{cell:.3g}"
            if isinstance(cell, float)
            else str(cell)
            for cell in row
        )
        print(f"| {' | '.join(cells)} |", flush=True)
