"""Clocks, launches and points that the benchmarks share."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

import lcgen
from lcgen._options import Options, job_for
from lcgen.common.arrays import Floats
from lcgen.runtime.folder.contents import open_folder
from lcgen.runtime.job import Job

AVX2 = "-march=x86-64-v3"


def best_seconds(function: Callable[[], object], repeats: int = 5) -> float:
    """The fastest of a few: noise only ever adds time."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        function()
        times.append(time.perf_counter() - start)
    return min(times)


@contextmanager
def compiled_with(flags: str) -> Iterator[None]:
    before = os.environ.get("CFLAGS", "")
    os.environ["CFLAGS"] = f"{before} {flags}".strip()
    try:
        yield
    finally:
        os.environ["CFLAGS"] = before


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


@dataclass(frozen=True)
class Launch:
    seconds: float
    megabytes: float
    summary: dict[str, Any]


def start_launch(folder: Path, events: int, run: str, *options: str) -> subprocess.Popen[bytes]:
    command = [sys.executable, "-m", "lcgen", "launch", str(folder), "--events", str(events), "-o", run, "--force"]
    return subprocess.Popen([*command, "--seed", "1", *options], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def timed_launch(process: str, events: int, jobs: int = 1) -> Launch:
    """Wall time of the whole command, with the kernels compiled beforehand."""
    folder = folder_for(process)
    start = time.perf_counter()
    launch, peak = start_launch(folder, events, "run", "--jobs", str(jobs)), 0.0
    while launch.poll() is None:
        peak = max(peak, _peak_megabytes(launch.pid))
        time.sleep(0.01)
    assert launch.returncode == 0
    return Launch(time.perf_counter() - start, peak, json.loads(Path("run/summary.json").read_text()))


def _peak_megabytes(pid: int) -> float:
    """From Linux's own high-water mark. A child's getrusage would count this large parent's memory too."""
    try:
        return int(Path(f"/proc/{pid}/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    except (OSError, IndexError):
        return 0.0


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
