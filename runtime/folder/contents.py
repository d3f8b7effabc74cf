"""A process folder or its pack, held in memory. Reading one never writes anything."""

import hashlib
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from lcgen.common import limits
from lcgen.common.errors import InputError
from lcgen.common.files import digest_of, read_limited
from lcgen.runtime.folder.manifest import Manifest, parse_manifest
from lcgen.runtime.folder.packs import read_pack

MANIFEST, CARD, VALUES, GRIDS = "manifest.json", "card.toml", "values.txt", "grids"


@dataclass(frozen=True, eq=False)
class Folder:
    path: Path
    files: dict[str, bytes]

    @cached_property
    def manifest(self) -> Manifest:
        return parse_manifest(self.files[MANIFEST], self.path)

    @cached_property
    def sources(self) -> dict[str, bytes]:
        return {name.removeprefix("src/"): data for name, data in self.files.items() if name.startswith("src/")}

    @cached_property
    def digest(self) -> str:
        """Identifies the C as it is now, edits included."""
        return digest_of(*(part for name in sorted(self.sources) for part in (name, self.sources[name])))

    @property
    def grid_files(self) -> list[str]:
        return [name for name in self.files if re.fullmatch(rf"{GRIDS}/\w+\.npz", name)]

    @property
    def missing(self) -> list[str]:
        return [file.path for file in self.manifest.files if file.path not in self.files]

    @cached_property
    def changed(self) -> list[str]:
        return [
            file.path
            for file in self.manifest.files
            if file.path in self.files and hashlib.sha256(self.files[file.path]).hexdigest() != file.sha256
        ]

    @property
    def edited_sources(self) -> list[str]:
        return [name for name in self.changed if name.startswith("src/")]

    def require_sources(self) -> None:
        if lost := [name for name in self.missing if name.startswith("src/")]:
            raise InputError(f"{self.path} lacks {', '.join(lost)}. Generate the process again.")


def is_process_folder(path: Path) -> bool:
    return (path / MANIFEST).is_file()


def open_folder(path: Path) -> Folder:
    files = _read_directory(path) if path.is_dir() else read_pack(path)
    if MANIFEST not in files:
        raise InputError(f"{path} is not a process folder: it has no {MANIFEST}.")
    folder = Folder(path, files)
    known = {MANIFEST, CARD, VALUES, *folder.grid_files, *(file.path for file in folder.manifest.files)}
    for stranger in files.keys() - known:
        del files[stranger]
    return folder


def _read_directory(path: Path) -> dict[str, bytes]:
    if not is_process_folder(path):
        return {}

    def read(name: str) -> bytes:
        return read_limited(path / name, limits.CARD_BYTES if name == CARD else limits.PACK_BYTES, "The file")

    listed = [file.path for file in parse_manifest(read(MANIFEST), path).files]
    listed += [f"{GRIDS}/{file.name}" for file in sorted(path.glob(f"{GRIDS}/*.npz"))]
    return {name: read(name) for name in (MANIFEST, CARD, VALUES, *listed) if (path / name).is_file()}
