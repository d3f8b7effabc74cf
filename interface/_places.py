"""Where things go when the user names no place."""

import os
from contextlib import suppress
from pathlib import Path

from lcgen.common.errors import InputError, did_you_mean
from lcgen.common.files import write_file

StrPath = str | os.PathLike[str]

PROCESSES, RUNS = Path("processes"), Path("runs")
_LAST_GENERATED = Path(".lcgen-last")


def remember_generated(folder: Path) -> None:
    with suppress(OSError):  # a convenience, which a read-only directory must not stop
        write_file(_LAST_GENERATED, os.fsencode(folder))


def default_folder() -> Path:
    """The process folder that we stand in, or else the one generated last here."""
    if Path("manifest.json").is_file():
        return Path()
    with suppress(OSError, ValueError):
        last = Path(os.fsdecode(_LAST_GENERATED.read_bytes()))
        if last.is_dir():
            return last
    if manifests := sorted(PROCESSES.glob("*/manifest.json"), key=lambda file: file.stat().st_mtime):
        return manifests[-1].parent
    raise InputError("No process was generated here. Name a folder, or start with: lcgen generate 'g g > 3 g'")


def missing_folder(path: Path) -> InputError:
    known = [
        str(file.parent) for pattern in ("*/", f"{PROCESSES}/*/") for file in Path().glob(f"{pattern}manifest.json")
    ]
    return InputError(f"There is no process folder or pack at {path}.{did_you_mean(str(path), known)}")


def numbered_folders(parent: Path, stem: str) -> list[Path]:
    found = (path for path in parent.glob(f"{stem}_*") if path.name.removeprefix(f"{stem}_").isdecimal())
    return sorted(found, key=_number)


def next_numbered_folder(parent: Path, stem: str) -> Path:
    taken = numbered_folders(parent, stem)
    return parent / f"{stem}_{_number(taken[-1]) + 1 if taken else 1:03d}"


def _number(folder: Path) -> int:
    return int(folder.name.rpartition("_")[2])
