"""Open a folder and launch it, for the command line and for `Process` alike."""

import logging
from pathlib import Path
from typing import Any

from lcgen._options import Options, plan_run, reserve_new_run
from lcgen._places import StrPath, missing_folder
from lcgen.common import limits
from lcgen.common.errors import InputError
from lcgen.common.files import read_limited
from lcgen.common.progress import Progress, silent
from lcgen.common.text import decode
from lcgen.runtime import launch as runtime
from lcgen.runtime.card.madgraph import refuse_madgraph_card
from lcgen.runtime.card.settings import warn_if_empty
from lcgen.runtime.execution.executors import checked_jobs
from lcgen.runtime.execution.schedulers import Scheduler
from lcgen.runtime.folder.contents import CARD, Folder, open_folder

_log = logging.getLogger("lcgen")


def open_existing(path: Path) -> Folder:
    if not path.exists():
        raise missing_folder(path)
    try:
        folder = open_folder(path)
    except InputError:
        if path.is_file() and path.stat().st_size <= limits.CARD_BYTES:  # MadGraph is started on its proc_card.dat
            refuse_madgraph_card(decode(read_limited(path, limits.CARD_BYTES, "The file")), str(path))
        raise
    if CARD in folder.files:
        warn_if_empty(folder.files[CARD], path.absolute() / CARD)
    return folder


def resources(jobs: int | None, scheduler: Scheduler | None, progress: Progress = silent) -> runtime.Resources:
    return runtime.Resources(checked_jobs(jobs), scheduler, progress)


def launch_folder(
    folder: Folder,
    options: Options,
    output: StrPath | None,
    using: runtime.Resources,
    resume: bool,
    force: bool,
) -> tuple[Path, dict[str, Any]]:
    """Gives the run's folder and its summary."""
    job, run = plan_run(folder, options, output, resume, force)
    if resume and not run.is_unfinished and (summary := run.recorded_settings()):
        _log.info("The run in %s is complete already.", run.path)
        return run.path, summary
    if output is None and not resume:
        run = reserve_new_run()
    return run.path.absolute(), runtime.launch(job, run, using, resume)
