"""The runtime's two entry points, `launch` and `integrate`, stage by stage."""

import logging
import shlex
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

from lcgen.common.cores import granting
from lcgen.common.files import write_file
from lcgen.common.progress import Progress
from lcgen.common.records import Record
from lcgen.common.seeds import Stage
from lcgen.runtime.execution.cluster import cluster
from lcgen.runtime.execution.executors import Executor, threads
from lcgen.runtime.execution.schedulers import Scheduler
from lcgen.runtime.folder.contents import GRIDS
from lcgen.runtime.job import Job
from lcgen.runtime.output import run_folder
from lcgen.runtime.output.distributions import distributions, variation_summary
from lcgen.runtime.output.documents import write_documents
from lcgen.runtime.output.event_files import write_event_files
from lcgen.runtime.output.finishing import finish
from lcgen.runtime.output.lhe import opening_for
from lcgen.runtime.output.pythia import pythia_commands
from lcgen.runtime.output.run_folder import RunFolder
from lcgen.runtime.output.summary import estimates, summarise, warnings_for
from lcgen.runtime.pdf.uncertainties import ErrorRule
from lcgen.runtime.training.trainer import Training, train
from lcgen.runtime.unweighting.batch import Source
from lcgen.runtime.unweighting.bounds import fewest_events
from lcgen.runtime.unweighting.calibration import (
    Calibration,
    decode_calibration,
    encode_calibration,
)
from lcgen.runtime.unweighting.rounds import Goal, Outcome, run_rounds
from lcgen.runtime.unweighting.sample import Portions, select_sample

_log = logging.getLogger("lcgen")


class Resources(Record):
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
        _ = job.variations  # a damaged member should show before the work
        with _timed(seconds, "integrate"):
            calibration = _calibrate(job, run, executor, resources.progress)
        with _timed(seconds, "generate"):
            source = job.source(calibration.training.grids)
            planner = job.planner(calibration.training, Stage.GENERATION)
            outcome = run_rounds(
                source, planner, _goal(job), executor, calibration.tally, run.batches, resources.progress
            )
        parts = job.sampler.parts_of_channels
        summary = summarise(job.provenance, job.steps, outcome, parts)
        summary |= {"stored_grids": _grids_name(job) in job.folder.files, "seconds": seconds}
        summary["estimates"] = estimates(source.grids, job.seeds.seed, outcome.own, calibration.tally, parts)
        with run.publishing(job.card.output.lheh5) as files:
            with _timed(seconds, "write"):
                summary |= _write_events(job, run, files, source, outcome, executor, resources.progress)
            card = (run.path / run_folder.CARD).absolute()
            command = shlex.join(["lcgen", "launch", str(job.folder.path.absolute()), "--card", str(card)])
            write_documents(files, job.card, summary, pythia_commands(job.provenance), command)
    return _with_warnings(summary)


def integrate(job: Job, resources: Resources, force: bool) -> dict[str, Any]:
    seconds: dict[str, float] = {}
    with resources.executor() as executor:
        with _timed(seconds, "compile"):
            _compile(job, resources.jobs, resources.progress)
        with _timed(seconds, "integrate"):
            training = _train(job, executor, resources.progress)
            source, planner = job.source(training.grids), job.planner(training, Stage.INTEGRATION)
            outcome = run_rounds(source, planner, _goal(job), executor, progress=resources.progress)
    _store(job, Calibration(training, outcome.tally), force)
    summary = summarise(job.provenance, job.steps, outcome, job.sampler.parts_of_channels)
    return _with_warnings(summary | {"seconds": seconds})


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
    """Under a parametrisation that the user chose, heavy weights may be the rule and no freaks."""
    run = job.card.run
    return Goal(run.events, run.overweight, run.is_enhanced, is_steady=run.phase_space == "auto")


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
    write_file(own, stored or encode_calibration(calibration, job.purpose))
    return calibration


def _write_events(
    job: Job,
    run: RunFolder,
    files: dict[str, Path],
    source: Source,
    outcome: Outcome,
    executor: Executor,
    progress: Progress,
) -> dict[str, Any]:
    """Gives the summary's figures about the events."""
    sample = select_sample(source, outcome, run.batches, job.card.run.events)
    finisher, members, ids = job.finisher(sample), job.variations.members, job.variations.ids
    rates = outcome.tally.cross_sections_by(job.sampler.parts_of_channels)
    opening = opening_for(job.provenance, members.count if members else 0, rates, sample.largest_weight)
    pieces = executor.map(finish, Portions(sample, run.batches), finisher)
    paths = files[run_folder.EVENTS], files.get(run_folder.EVENTS_H5)
    sums, varied = write_event_files(*paths, opening, finisher, pieces, progress)

    rule = ErrorRule.of(job.pdf.metadata) if job.pdf and members else None
    return {
        "negative_events": sample.negative_events,
        "copies": sample.copies,
        "unit_weight_pb": float(sample.normalisation),
        "sum_of_weights_pb": float(sums[0]),
        **({"variations": variation_summary(sums, ids, rule)} if ids else {}),
        "distributions": distributions(job.histograms.plots, outcome.histograms, varied, ids, rule),
    }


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
