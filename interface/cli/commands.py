"""What each command does. `options.py` holds their options, and imports this only when one runs.

What a launch from a folder has no use for is imported late.
"""

import json
import logging
from pathlib import Path
from typing import Any

from lcgen._choices import Choices
from lcgen._launching import launch_folder, open_existing, resources
from lcgen._options import Options, job_for, plan_run
from lcgen._places import default_folder, next_numbered_folder, remember_generated
from lcgen.cli import tables, terminal
from lcgen.common.versions import FOLDER_FORMAT
from lcgen.runtime import launch as runtime
from lcgen.runtime.execution.executors import checked_jobs
from lcgen.runtime.folder.contents import Folder, is_process_folder
from lcgen.runtime.output.run_folder import EVENTS, REPORT
from lcgen.runtime.output.wording import percentage, with_error

_log = logging.getLogger("lcgen")
terminal.show_messages()


def _is_process(target: str | None) -> bool:
    """A folder may have '>' in its name, so one that exists comes first."""
    try:
        exists = target is None or Path(target).exists()
    except (OSError, ValueError):
        exists = False
    if exists:
        return False
    from lcgen.generator.process.parsing import looks_like_process

    return looks_like_process(target or "")


def _path(target: str | None) -> Path:
    return default_folder() if target is None else Path(target)


def _folder_to_read(target: str | None, choices: Choices) -> Folder:
    """A process is generated in memory only."""
    if target is None or not _is_process(target):
        return open_existing(_path(target))
    from lcgen._generate import folder_in_memory

    return folder_in_memory(target, choices)


def _folder_to_run(target: str | None, choices: Choices, force: bool) -> tuple[Folder, bool]:
    """The folder, and whether it is a draft that has yet to be written."""
    if target is None or not _is_process(target):
        return open_existing(_path(target)), False
    from lcgen._generate import draft_folder

    draft = draft_folder(target, None, choices, force)
    if is_process_folder(draft.path) and (existing := open_existing(draft.path)).manifest.format < FOLDER_FORMAT:
        return existing, False  # writing it anew would part it from its grids and its unfinished runs
    return draft, True


def _write(draft: Folder, jobs: int | None = None) -> None:
    from lcgen._generate import write_folder

    write_folder(draft, jobs)
    remember_generated(draft.path)


def generate(process: str, output: Path | None, choices: Choices, force: bool) -> None:
    from lcgen._generate import draft_folder

    draft = draft_folder(process, output, choices, force)
    _write(draft)
    print(f"{draft.manifest.process}: {len(draft.manifest.channels)} channel(s), in {draft.path}")
    print("Next: lcgen launch")


def launch(
    target: str | None,
    options: Options,
    output: Path | None,
    choices: Choices,
    jobs: int | None,
    scheduler: str | None,
    resume: bool,
    force: bool,
) -> None:
    checked_jobs(jobs)
    folder, is_draft = _folder_to_run(target, choices, force=False)
    if is_draft:
        plan_run(folder, options, output, resume, force)  # bad options must leave no folder behind
        _write(folder, jobs)
    with terminal.progress_display() as progress:
        path, summary = launch_folder(folder, options, output, resources(jobs, scheduler, progress), resume, force)
    _print_run(path, summary)


def _print_run(path: Path, summary: dict[str, Any]) -> None:
    tables.print_summary(summary)
    shown = path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
    print(f"Overweight: {percentage(summary['overweight'])}")
    print(f"Events: {summary['events']:,} in {shown / EVENTS}")
    print(f"Report: {shown / REPORT}")


def integrate(
    target: str | None,
    options: Options,
    choices: Choices,
    jobs: int | None,
    scheduler: str | None,
    force: bool,
) -> None:
    checked_jobs(jobs)
    folder, is_draft = _folder_to_run(target, choices, force=False)
    job = job_for(folder, options)
    if is_draft:
        _write(folder, jobs)
    with terminal.progress_display() as progress:
        summary = runtime.integrate(job, resources(jobs, scheduler, progress), force)
    tables.print_summary(summary)


def merge(runs: list[Path], output: Path, force: bool) -> None:
    from lcgen._merge import merge_folders

    with terminal.progress_display() as progress:
        run = merge_folders(runs, output, force, progress)
    _print_run(run.path, run.summary)


def reweight(
    events: Path,
    output: Path,
    accuracy: str,
    unweight: bool,
    seed: str | None,
    force: bool,
    assume_leading_colour: bool,
) -> None:
    from lcgen._reweight import reweight_events

    result = reweight_events(events, output, accuracy, unweight, seed, force, assume_leading_colour)
    print(f"Cross section: {with_error({'value': result.cross_section, 'error': result.error})} pb")
    print(f"Events: {result.events:,} in {output}")


def inspect(target: str | None, choices: Choices, as_json: bool) -> None:
    manifest = _folder_to_read(target, choices).manifest
    if as_json:
        print(json.dumps(tables.description_of(manifest), indent=1))
    else:
        tables.print_description(manifest)


def check(target: str | None) -> bool:
    from lcgen.runtime.verify import check_folder

    folder = open_existing(_path(target))
    compared, problems = check_folder(folder)
    for problem in problems:
        print(problem)
    verdict = (
        f"{len(problems)} problem(s)"
        if problems
        else f"{len(folder.manifest.files)} files intact, and {compared} values agree"
    )
    print(f"{folder.path}: {verdict}")
    return not problems


def pack(target: str | None, output: Path, force: bool) -> None:
    from lcgen._process import Process

    path = Process(_path(target)).pack(output, force=force)
    print(f"{path}: {path.stat().st_size:,} bytes")


def study(
    targets: list[str],
    choices: Choices,
    options: Options,
    output: Path | None,
    parametrisations: list[str],
    channels: list[int],
    seeds: int | None,
    paper: bool,
    counts: dict[str, str | None],
    jobs: int | None,
    force: bool,
) -> None:
    from lcgen import _study

    path = output or next_numbered_folder(Path("studies"), "study")
    _study.check_study_folder(path, force)
    protocol = _study.protocol_from(_study.PAPER if paper else _study.QUICK, **counts)
    folders = [part for target in targets or [None] for part in _folder_to_read(target, choices).parts]  # type: ignore[list-item]
    names = [name for typed in parametrisations for name in typed.split(",")]
    tasks = _study.plan_study(
        folders, options, names, channels, (10 if paper else 3) if seeds is None else seeds, protocol
    )
    with terminal.progress_display() as progress:
        rows = _study.run_study(tasks, checked_jobs(jobs), progress)
    if not _study.write_study(path, tasks, rows):
        _log.warning("No plots were drawn. They need matplotlib: install lcgen with its 'plots' extra.")
    tables.print_study(rows)
    print(f"Numbers and plots: {path}")
