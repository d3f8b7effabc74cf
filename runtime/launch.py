"""The runtime's two entry points, `launch` and `integrate`, stage by stage."""

import json
import logging
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from typing import Any

from lcgen.common.cores import granting
from lcgen.common.files import temporary_name, write_file
from lcgen.common.progress import Progress
from lcgen.common.seeds import Stage
from lcgen.runtime.execution.cluster import cluster
from lcgen.runtime.execution.executors import Executor, threads
from lcgen.runtime.execution.schedulers import Scheduler
from lcgen.runtime.folder.contents import GRIDS
from lcgen.runtime.job import Job
from lcgen.runtime.output import run_folder
from lcgen.runtime.output.lhe import write_lhe
from lcgen.runtime.output.lheh5 import write_lheh5
from lcgen.runtime.output.report import render_report
from lcgen.runtime.output.run_folder import RunFolder
from lcgen.runtime.output.summary import summarise, warnings_for
from lcgen.runtime.training.trainer import Training, train
from lcgen.runtime.unweighting.batch import Source
from lcgen.runtime.unweighting.bounds import fewest_events
from lcgen.runtime.unweighting.calibration import (
    Calibration,
    decode_calibration,
    encode_calibration,
)
from lcgen.runtime.unweighting.planning import Planner
from lcgen.runtime.unweighting.rounds import Goal, Outcome, run_rounds
from lcgen.runtime.unweighting.sample import select_sample

_log = logging.getLogger("lcgen")


@dataclass(frozen=True)
class Resources:
    """How a job is run. None of this changes its events."""

    jobs: int
    scheduler: Scheduler | None
    progress: Progress

    def executor(self) -> AbstractContextManager[Executor]:
        return cluster(self.scheduler) if self.scheduler else threads(self.jobs)


def launch(job: Job, run: RunFolder, resources: Resources, resume: bool) -> dict[str, Any]:
    seconds: dict[str, float] = {}
    with run.removed_if_refused(), resources.executor() as executor, run.claimed(job.provenance.settings, resume):
        with _timed(seconds, "compile"):
            _compile(job, resources.jobs, resources.progress)
        with _timed(seconds, "integrate"):
            calibration = _calibrate(job, run, executor, resources.progress)
        with _timed(seconds, "generate"):
            source = job.source(calibration.training.grids)
            planner = Planner(calibration.training, job.costs, job.steps, Stage.GENERATION)
            outcome = run_rounds(
                source, planner, _goal(job), executor, calibration.tally, run.batches, resources.progress
            )
        summary = summarise(job.provenance, job.steps, outcome)
        summary |= {"stored_grids": _grids_name(job) in job.folder.files, "seconds": seconds}
        _write_results(job, run, source, outcome, summary, resources)
    return _with_warnings(summary)


def integrate(job: Job, resources: Resources, force: bool) -> dict[str, Any]:
    seconds: dict[str, float] = {}
    with resources.executor() as executor:
        with _timed(seconds, "compile"):
            _compile(job, resources.jobs, resources.progress)
        with _timed(seconds, "integrate"):
            training = _train(job, executor, resources.progress)
            source, planner = job.source(training.grids), Planner(training, job.costs, job.steps, Stage.INTEGRATION)
            outcome = run_rounds(source, planner, _goal(job), executor, progress=resources.progress)
    _store(job, Calibration(training, outcome.tally), force)
    return _with_warnings(summarise(job.provenance, job.steps, outcome) | {"seconds": seconds})


def _compile(job: Job, jobs: int, progress: Progress) -> None:
    if job.folder.edited_sources:
        _log.warning("The C has been edited: %s. The output will say so.", ", ".join(job.folder.edited_sources))
    if job.manifest.format == 1 and job.manifest.quark_lines > 1:
        _log.warning(
            "This folder's C lets some events with two or more quark lines exchange no colour, which gives a shower "
            "too many rapidity gaps. Generate the process again to correct that."
        )
    progress("Compiling", 0)
    with granting(jobs):
        job.sampler.compile()
    progress("Compiling", 1)


def _train(job: Job, executor: Executor, progress: Progress) -> Training:
    events = max(job.card.run.events, fewest_events(job.card.run.overweight))
    return train(job.sampler, job.costs, events, job.seeds, executor, progress)


def _goal(job: Job) -> Goal:
    return Goal(job.card.run.events, job.card.run.overweight)


def _grids_name(job: Job) -> str:
    """Grids are filed under their physics, so they are never found for another."""
    return f"{GRIDS}/{job.purpose.physics}.npz"


def _calibrate(job: Job, run: RunFolder, executor: Executor, progress: Progress) -> Calibration:
    """A run keeps its own copy, so that it resumes the same way whatever has happened to the folder."""
    own = run.state / "grids.npz"
    if own.exists():
        return decode_calibration(own.read_bytes(), job.purpose, str(own))
    if stored := job.folder.files.get(_grids_name(job)):
        calibration = decode_calibration(stored, job.purpose, f"{job.folder.path}/{_grids_name(job)}")
    else:
        if job.folder.grid_files:
            _log.info("The stored grids are for other settings. Training new ones.")
        calibration = Calibration(_train(job, executor, progress))
    write_file(own, encode_calibration(calibration, job.purpose))
    return calibration


def _write_results(
    job: Job, run: RunFolder, source: Source, outcome: Outcome, summary: dict[str, Any], resources: Resources
) -> None:
    names = [run_folder.EVENTS, run_folder.CARD, run_folder.REPORT, run_folder.SUMMARY]
    files = {name: temporary_name(run.state / name) for name in names + [run_folder.EVENTS_H5] * job.card.output.lheh5}
    try:
        with _timed(summary["seconds"], "write"), threads(resources.jobs) as executor:
            sample = select_sample(source, outcome, run.batches, job.card.run.events)
            write_lhe(
                files[run_folder.EVENTS],
                job.provenance,
                sample,
                outcome.tally.cross_section(),
                executor,
                resources.progress,
            )
            if job.card.output.lheh5:
                write_lheh5(files[run_folder.EVENTS_H5], job.provenance, sample, outcome.tally.cross_section())
        summary |= {"negative_events": sample.negative_events, "copies": sample.copies}
        report = render_report(job.provenance, summary, outcome.histograms, job.folder.path, run.path / run_folder.CARD)
        files[run_folder.REPORT].write_text(report, encoding="utf-8", errors="backslashreplace")
        files[run_folder.CARD].write_text(job.card.to_toml(), encoding="utf-8")
        files[run_folder.SUMMARY].write_text(json.dumps(summary, indent=1) + "\n")
        run.publish(files)
    finally:
        for file in files.values():
            file.unlink(missing_ok=True)


def _store(job: Job, calibration: Calibration, force: bool) -> None:
    path = job.folder.path / _grids_name(job)
    if not job.folder.path.is_dir():
        _log.warning("The grids are not kept: a pack cannot be changed. Unpack it with tar to keep them.")
    elif path.exists() and not force:
        _log.warning("The folder has grids for these settings already. They stay; pass --force to replace them.")
    else:
        try:
            path.parent.mkdir(exist_ok=True)
            write_file(path, encode_calibration(calibration, job.purpose))
        except OSError as error:
            _log.warning("The grids are not kept: %s cannot be written (%s).", path.parent, error.strerror)


def _with_warnings(summary: dict[str, Any]) -> dict[str, Any]:
    for message in warnings_for(summary):
        _log.warning("%s", message)
    return summary


@contextmanager
def _timed(seconds: dict[str, float], stage: str) -> Iterator[None]:
    start = time.perf_counter()
    yield
    seconds[stage] = round(time.perf_counter() - start, 3)
