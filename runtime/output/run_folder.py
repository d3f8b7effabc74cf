"""A run's folder. Until the run is complete, its state lies in `unfinished/`, where --resume finds it."""

import fcntl
import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from lcgen.common import limits
from lcgen.common.errors import InputError, quoted
from lcgen.common.files import TEMPORARY_SUFFIX, check_writable, read_limited, temporary_name, write_file
from lcgen.common.records import Record
from lcgen.common.versions import RUN_FORMAT
from lcgen.runtime.unweighting.store import BatchStore

EVENTS, EVENTS_H5, SUMMARY = "events.lhe.gz", "events.h5", "summary.json"
REPORT, CARD, PYTHIA = "report.html", "card.toml", "pythia.cmnd"
_UNFINISHED, _SETTINGS, _LOCK = "unfinished", "settings.json", "lock"


class RunFolder(Record):
    path: Path
    is_reserved: bool = False  # made empty for this launch

    @property
    def state(self) -> Path:
        return self.path / _UNFINISHED

    @property
    def batches(self) -> BatchStore:
        return BatchStore(self.state)

    @property
    def is_unfinished(self) -> bool:
        return (self.state / _SETTINGS).is_file()

    def recorded_settings(self) -> dict[str, Any] | None:
        file = self.state / _SETTINGS if self.is_unfinished else self.path / SUMMARY
        if not file.is_file():
            return None
        try:
            settings = json.loads(read_limited(file, limits.SUMMARY_BYTES, "The file"))
            is_newer = settings["format"] > RUN_FORMAT
            if not is_newer and isinstance(settings["card"], dict) and isinstance(settings["checksums"], dict):
                return settings
        except InputError:
            raise
        except (ValueError, KeyError, TypeError, RecursionError):
            is_newer = False
        raise InputError(f"{file} " + ("needs a newer lcgen." if is_newer else "is damaged, or not lcgen's."))

    def check_same_settings(self, now: dict[str, Any]) -> None:
        recorded = self.recorded_settings()
        if not recorded:
            return
        changes = [
            f"{key} was {quoted(value)} and is now {quoted(now['card'].get(key))}"
            for key, value in recorded["card"].items()
            if now["card"].get(key) != value
        ]
        names = {"sources": "the process or its C sources differ", "pdf": "the PDF's files differ"}
        changes += [text for key, text in names.items() if recorded["checksums"].get(key) != now["checksums"][key]]
        if changes:
            raise InputError(f"{self.path} cannot be resumed with other settings: {'; '.join(changes)}.")

    def check_free(self, resume: bool, force: bool) -> None:
        if os.path.lexists(self.path) and not self.path.is_dir():
            raise InputError(f"{self.path} is a file, and a run needs a folder.")
        check_writable(self.state)
        if (self.state / _LOCK).exists():
            with self._locked():
                pass
        if force or (resume and self.recorded_settings()) or not self.path.exists():
            return
        if self.is_unfinished:
            raise InputError(
                f"{self.path} holds an unfinished run. Pass --resume to finish it, or --force to start over."
            )
        was_killed_at_once = self.state.is_dir() and ((self.state / _LOCK).exists() or not any(self.state.iterdir()))
        if any(entry != self.state or not was_killed_at_once for entry in self.path.iterdir()):
            raise InputError(f"{self.path} exists and is not empty. Pass --force to write the run there.")

    @contextmanager
    def removed_if_refused(self) -> Iterator[None]:
        """Leave no folder behind for a run that could never have worked."""
        new = (
            [self.path, self.path.parent]
            if self.is_reserved
            else [f for f in (self.path, *self.path.parents) if not f.exists()]
        )
        try:
            yield
        except InputError:
            with suppress(OSError):
                for folder in new:
                    folder.rmdir()
            raise

    @contextmanager
    def claimed(self, settings: dict[str, Any] | None, resume: bool = False) -> Iterator[None]:
        """Hold the folder for this launch. The system drops the lock if the process dies.

        With no settings, nothing is left to resume.
        """
        self.state.mkdir(parents=True, exist_ok=True)
        with self._locked():
            continues = resume and self.is_unfinished
            if continues and (self.recorded_settings() or {})["format"] < RUN_FORMAT:
                self.batches.clear()  # an older format's are redone, from the same grids
            if not continues:
                (self.state / _SETTINGS).unlink(missing_ok=True)  # first: old batches must never look resumable
            for file in self.state.iterdir():
                if file.name != _LOCK and (file.suffix == TEMPORARY_SUFFIX or not continues):
                    file.unlink()
            if settings:
                write_file(self.state / _SETTINGS, json.dumps(settings, indent=1))
            try:
                yield
            except InputError:
                if not self.batches.has(0):
                    shutil.rmtree(self.state)
                raise
            (self.state / _SETTINGS).unlink(missing_ok=True)
            shutil.rmtree(self.state, ignore_errors=True)

    @contextmanager
    def _locked(self) -> Iterator[None]:
        with (self.state / _LOCK).open("a") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise InputError(f"Another launch is in progress in {self.path}.") from None
            except OSError:
                pass  # a file system without locks
            yield

    @contextmanager
    def publishing(self, has_lheh5: bool) -> Iterator[dict[str, Path]]:
        """Gives a temporary name for each of a run's files, and moves them into place if the block succeeds.

        The summary marks a complete run, so it leaves first and comes last.
        """
        names = [EVENTS, *[EVENTS_H5] * has_lheh5, CARD, PYTHIA, REPORT, SUMMARY]
        files = {name: temporary_name(self.state / name) for name in names}
        try:
            yield files
            for name in (SUMMARY, EVENTS_H5):
                (self.path / name).unlink(missing_ok=True)
            for name, temporary in files.items():
                with temporary.open("rb") as file:
                    os.fsync(file.fileno())
                temporary.replace(self.path / name)
        finally:
            for temporary in files.values():
                temporary.unlink(missing_ok=True)
