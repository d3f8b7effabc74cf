"""A process folder or its pack, held in memory. Reading one never writes anything."""

import hashlib
import re
from functools import cached_property
from pathlib import Path

from lcgen.common import limits
from lcgen.common.errors import InputError
from lcgen.common.files import digest_of, read_limited
from lcgen.common.records import Record
from lcgen.runtime.folder.manifest import Manifest, RangeManifest, combined, parse_manifest
from lcgen.runtime.folder.packs import read_pack

MANIFEST, CARD, VALUES, GRIDS = "manifest.json", "card.toml", "values.txt", "grids"


class Folder(Record, eq=False):
    path: Path
    files: dict[str, bytes]

    @cached_property
    def _top(self) -> Manifest | RangeManifest:
        return parse_manifest(self.files[MANIFEST], self.path)

    @cached_property
    def manifest(self) -> Manifest:
        top = self._top
        return top if isinstance(top, Manifest) else combined(top, [part.manifest for part in self.parts])

    @property
    def range(self) -> RangeManifest | None:
        return self._top if isinstance(self._top, RangeManifest) else None

    @cached_property
    def parts(self) -> list["Folder"]:
        """A folder for each multiplicity of a range, or else this one."""
        return [self._part(prefix) for prefix in _prefixes(self._top)] if self.range else [self]

    def _part(self, prefix: str) -> "Folder":
        manifest = parse_manifest(self.files.get(prefix + MANIFEST, b""), self.path / prefix)
        if not isinstance(manifest, Manifest):
            raise InputError(f"The {MANIFEST} of {self.path / prefix} is damaged. Generate the process again.")
        names = (MANIFEST, VALUES, *(file.path for file in manifest.files))
        found = {name: self.files.get(prefix + name, self.files.get(name)) for name in names}
        part = Folder(self.path / prefix, {name: data for name, data in found.items() if data is not None})
        vars(part)["_top"] = manifest  # spares reading it again
        return part

    @property
    def value_files(self) -> list[str]:
        """The name of each part's stored values."""
        return [prefix + VALUES for prefix in _prefixes(self._top)]

    @cached_property
    def sources(self) -> dict[str, bytes]:
        return {name.removeprefix("src/"): data for name, data in self.files.items() if _is_source(name)}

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
        return [name for name in self.changed if _is_source(name)]

    @property
    def missing_sources(self) -> list[str]:
        return list(filter(_is_source, self.missing))

    def require_sources(self) -> None:
        if self.missing_sources:
            raise InputError(f"{self.path} lacks {', '.join(self.missing_sources)}. Generate the process again.")


def _is_source(name: str) -> bool:
    return "src/" in name


def _prefixes(top: Manifest | RangeManifest) -> list[str]:
    return [f"parts/{jets}j/" for jets in top.jets] if isinstance(top, RangeManifest) else [""]


def is_process_folder(path: Path) -> bool:
    return (path / MANIFEST).is_file()


def open_folder(path: Path) -> Folder:
    files = _read_directory(path) if path.is_dir() else read_pack(path)
    if MANIFEST not in files:
        raise InputError(f"{path} is not a process folder: it has no {MANIFEST}.")
    folder = Folder(path, files)
    known = {MANIFEST, CARD, *folder.value_files, *folder.grid_files, *(file.path for file in folder.manifest.files)}
    for stranger in files.keys() - known:
        del files[stranger]
    return folder


def _read_directory(path: Path) -> dict[str, bytes]:
    if not is_process_folder(path):
        return {}

    def read(name: str) -> bytes:
        return read_limited(path / name, limits.CARD_BYTES if name == CARD else limits.PACK_BYTES, "The file")

    top = parse_manifest(read(MANIFEST), path)
    listed = [file.path for file in top.files] + [prefix + VALUES for prefix in _prefixes(top)]
    listed += [f"{GRIDS}/{file.name}" for file in sorted(path.glob(f"{GRIDS}/*.npz"))]
    return {name: read(name) for name in (MANIFEST, CARD, *listed) if (path / name).is_file()}
