"""From what a user asked for to a job, and to the folder that its run goes in."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from lcgen._places import RUNS, StrPath, next_numbered_folder, numbered_folders
from lcgen.common.errors import InputError
from lcgen.common.files import check_writable
from lcgen.common.records import Record, field
from lcgen.runtime.card.schema import KEYS, Card
from lcgen.runtime.card.settings import (
    Setting,
    assignment_setting,
    build_card,
    card_settings,
    file_settings,
    mapping_settings,
    setup_settings,
)
from lcgen.runtime.folder.contents import CARD, Folder
from lcgen.runtime.job import Job, prepare_job
from lcgen.runtime.kernels.compiler import find_compiler
from lcgen.runtime.output.run_folder import RunFolder

_KEY_OF_FLAG = {key.partition(".")[2]: key for key in KEYS}


class Options(Record):
    """Only what was typed: None stands for an option that was not."""

    setup: str | None = None
    card: StrPath | None = None
    flags: Mapping[str, object] = field(default_factory=dict)  # by a card key's last part. Other names are ignored
    assignments: list[str] | Mapping[str, object] | None = None

    @cached_property
    def settings(self) -> list[Setting]:
        """In rising order of precedence. The card is read once: it may be a pipe."""
        settings = setup_settings(self.setup) if self.setup is not None else []
        settings += file_settings(Path(self.card)) if self.card is not None else []
        settings += [
            Setting(_KEY_OF_FLAG[name], value, "--" + name.replace("_", "-"))
            for name, value in self.flags.items()
            if value is not None and name in _KEY_OF_FLAG
        ]
        if isinstance(self.assignments, Mapping):
            return settings + mapping_settings(self.assignments, "settings")
        return settings + [assignment_setting(assignment) for assignment in self.assignments or []]


def card_for(folder: Folder, options: Options) -> Card:
    return build_card(card_settings(folder.files.get(CARD, b""), str(folder.path / CARD)) + options.settings)


def job_for(folder: Folder, options: Options) -> Job:
    job = prepare_job(folder, card_for(folder, options))
    find_compiler()
    return job


def plan_run(
    folder: Folder, options: Options, output: StrPath | None, resume: bool, force: bool
) -> tuple[Job, RunFolder]:
    """Check everything that can be checked before anything is written."""
    if resume and force:
        raise InputError("--resume continues a run and --force starts it over. Choose one.")
    run = RunFolder(
        Path(output) if output is not None else _last_unfinished() if resume else next_numbered_folder(RUNS, "run")
    )
    run.check_free(resume, force)
    recorded = run.recorded_settings() if resume else None
    if recorded:  # options that are not typed again stay as they were
        card = build_card(mapping_settings(recorded["card"], str(run.path)) + _except_fresh_seed(options.settings))
        job = prepare_job(folder, card)
        run.check_same_settings(job.provenance.settings)
        find_compiler()
        return job, run
    if resume and card_for(folder, options).run.seed == "fresh":
        raise InputError(f"There is no run to resume in {run.path}.")
    return job_for(folder, options), run


def reserve_new_run() -> RunFolder:
    """Launches that start together each get a number of their own."""
    while True:
        path = next_numbered_folder(RUNS, "run")
        check_writable(path)
        try:
            path.mkdir(parents=True)
        except FileExistsError:
            continue
        return RunFolder(path, is_reserved=True)


def _except_fresh_seed(settings: list[Setting]) -> list[Setting]:
    return [setting for setting in settings if (setting.key.lower(), setting.value) != ("run.seed", "fresh")]


def _last_unfinished() -> Path:
    unfinished = [path for path in numbered_folders(RUNS, "run") if RunFolder(path).is_unfinished]
    if not unfinished:
        raise InputError(f"There is no unfinished run under {RUNS}/ to resume. Name its folder with -o.")
    return unfinished[-1]
