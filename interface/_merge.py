"""Merge runs."""

import os
from collections.abc import Iterable
from pathlib import Path

from lcgen._places import StrPath
from lcgen._run import Run
from lcgen.common.progress import Progress, silent
from lcgen.runtime.merge.joining import merge_runs
from lcgen.runtime.output.run_folder import RunFolder


def merge(runs: Iterable[Run | StrPath], output: StrPath, *, force: bool = False) -> Run:
    """One run from several of the same physics with different seeds, as `lcgen merge` makes it."""
    listed = [runs] if isinstance(runs, str | os.PathLike) else runs
    return merge_folders([run.path if isinstance(run, Run) else Path(run) for run in listed], Path(output), force)


def merge_folders(runs: list[Path], output: Path, force: bool, progress: Progress = silent) -> Run:
    return Run(output.absolute(), merge_runs(runs, RunFolder(output), force, progress))
