"""Whole launches: their time, where it goes, their memory, and how they use a second core."""

import os
import pickle
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from kernels import amplitude_seconds, colour_seconds, scan_seconds
from lcgen.common.seeds import Stage
from lcgen.runtime.execution.executors import threads
from lcgen.runtime.kernels.sampler import Integrand
from lcgen.runtime.output.run_folder import RunFolder
from lcgen.runtime.training.trainer import train
from lcgen.runtime.unweighting.batch import run_batch
from lcgen.runtime.unweighting.planning import Planner
from lcgen.runtime.unweighting.rounds import Goal, run_rounds
from measure import AVX2, best_seconds, compiled_with, folder_for, job_of, print_table, start_launch, timed_launch

# Seconds per unweighted full-colour event of AmpliCol (arXiv:2601.19483, commit 0a8e4a6) with its generated
# amplitude library, as recorded on one AVX-512 core of another machine of this kind. It is not timed here.
AMPLICOL = {"g g > 4 g": 2.6e-3, "g g > 5 g": 31e-3, "g g > 6 g": 216e-3, "p p > 4 j": 19e-3}


def events_for(process: str) -> int:
    return {"g g > 4 g": 100_000, "g g > 8 g": 1000}.get(process, 10_000)


def launches(title: str, processes: list[str], with_avx2: bool = False) -> None:
    def rows() -> Iterator[list[object]]:
        for process in processes:
            events = events_for(process)
            launch = timed_launch(process, events)
            per_event = launch.seconds / events
            ratio = AMPLICOL[process] / per_event if process in AMPLICOL else "-"
            row = [f"`{process}`", f"{events:,}", launch.seconds, 1e3 * per_event, launch.megabytes, ratio]
            with compiled_with(AVX2):
                yield row + ([timed_launch(process, events).seconds] if with_avx2 else [])

    headings = ["process", "events", "seconds", "ms per event", "MB", "times AmpliCol's record"]
    print_table(title, headings + ["seconds with AVX2"] * with_avx2, rows())


def stages(processes: list[str]) -> None:
    """The launch clocks its own stages. Within generation, each kernel's time is its count times its speed."""

    def rows() -> Iterator[list[object]]:
        for process in processes:
            launch, job = timed_launch(process, events_for(process)), job_of(process)
            clocks, counts = (
                launch.summary["seconds"],
                {step["name"]: step["points"] for step in launch.summary["steps"]},
            )
            with threads(1) as executor:
                grid = train(job.sampler, job.costs, 2000, job.seeds, executor).grids[0]
            kinds = Integrand.VOLUME, Integrand.LUMINOSITY, Integrand.STAND_IN
            mapping, with_pdfs, with_stand_in = (counts["cuts"] * scan_seconds(job, kind, grid) for kind in kinds)
            amplitude = (counts["lc"] + counts["fc"]) * amplitude_seconds(job)
            colour = counts["fc"] * colour_seconds(job)
            start_up = launch.seconds - clocks["integrate"] - clocks["generate"] - clocks["write"]
            other = clocks["generate"] - with_stand_in - amplitude - colour
            parts = (
                start_up,
                clocks["integrate"],
                mapping,
                with_pdfs - mapping,
                with_stand_in - with_pdfs,
                amplitude,
                colour,
            )
            yield [f"`{process}`", *(f"{seconds:.2f}" for seconds in (*parts, other, clocks["write"]))]

    headings = [
        "process",
        "start-up",
        "grids",
        "mapping",
        "PDFs",
        "stand-in",
        "amplitude",
        "colour sum",
        "rest",
        "writing",
    ]
    print_table("Seconds by stage", headings, rows())


def builds(processes: list[str]) -> None:
    def rows() -> Iterator[list[object]]:
        for number, process in enumerate(processes):
            command = [sys.executable, "-m", "lcgen", "generate", process, "-o", f"build{number}"]
            start = time.perf_counter()
            subprocess.run(command, env=os.environ | {"LCGEN_CACHE": f"cache{number}"}, check=True, capture_output=True)
            seconds = time.perf_counter() - start
            yield [
                f"`{process}`",
                seconds,
                sum(file.stat().st_size for file in Path(f"build{number}").rglob("*")) / 1e6,
            ]

    print_table(
        "Generating and compiling, from an empty cache, on all cores", ["process", "seconds", "folder in MB"], rows()
    )


def memory(events: list[int]) -> None:
    rows = ([f"{count:,}", timed_launch("g g > 4 g", count, jobs=2).megabytes] for count in events)
    print_table("Peak memory of g g > 4 g on two jobs", ["events", "MB"], rows)


def two_jobs(cases: list[tuple[str, int]]) -> None:
    def rows() -> Iterator[list[object]]:
        for process, events in cases:
            folder = folder_for(process)

            def side_by_side(folder: Path = folder, events: int = events) -> None:
                for launch in [start_launch(folder, events // 2, run, "--jobs", "1") for run in "ab"]:
                    launch.wait()

            def together(folder: Path = folder, events: int = events) -> None:
                start_launch(folder, events, "c", "--jobs", "2").wait()

            apart, joint = map(
                min, zip(*((best_seconds(side_by_side, 1), best_seconds(together, 1)) for _ in range(3)))
            )
            yield [f"`{process}`", f"{events:,}", apart, joint, f"{apart / joint:.0%}"]

    headings = ["process", "events", "two launches [s]", "--jobs 2 [s]", "throughput"]
    print_table("One launch on two jobs, against two launches of half the events side by side", headings, rows())


def batches(processes: list[str]) -> None:
    """What a worker spends on a batch, against what the launch spends on receiving and saving it."""

    def rows() -> Iterator[list[object]]:
        for process in processes:
            job, run = job_of(process), RunFolder(Path("batches"))
            run.state.mkdir(parents=True, exist_ok=True)
            with threads(1) as executor:
                training = train(job.sampler, job.costs, 10_000, job.seeds, executor)
                source, planner = job.source(training.grids), Planner(training, job.costs, job.steps, Stage.GENERATION)
                outcome = run_rounds(source, planner, Goal(10_000, 0.001), executor)
            plan, _ = planner.plan(outcome.tally, 100 * float(outcome.tally.luminosity), outcome.bound.value)
            start = time.perf_counter()
            batch = run_batch(source, plan, 0)
            working, message = time.perf_counter() - start, pickle.dumps(batch)
            receiving = best_seconds(lambda message=message, run=run: run.batches.save(0, pickle.loads(message)))
            yield [
                f"`{process}`",
                int(batch.copies(outcome.bound.value).sum()),
                len(message) / 1e3,
                1e3 * working,
                1e3 * receiving,
            ]

    print_table("One batch of a large run", ["process", "events", "kB", "worker's ms", "launch's ms"], rows())
