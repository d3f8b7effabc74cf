"""Find the two files of an LHAPDF6 member."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from lcgen.common import limits
from lcgen.common.errors import InputError, did_you_mean, quoted
from lcgen.common.files import read_limited
from lcgen.common.text import decode
from lcgen.runtime.card.schema import DEFAULT_PDF

_BUNDLED = Path(__file__).parent / "data"
_BUNDLED_ID = 244800
_INDEX = "pdfsets.index"
# Path's own methods raise where a folder may not be entered.
_is_file, _is_folder = os.path.isfile, os.path.isdir


def find_member(specification: str) -> tuple[Path, Path, int]:
    """(info file, data file, member), from a name, name/member, an id, or the path of a set's folder or data file."""
    if (
        "\0" in specification
        or len(specification) > 4000
        or any(len(part.encode(errors="replace")) > 255 for part in specification.split("/"))
    ):
        raise InputError(f"{quoted(specification)} cannot be the name of a PDF set.")
    if is_id(specification) and not _installed_info(specification):
        return _member_by_id(int(specification))
    path = Path(os.path.expanduser(specification))  # noqa: PTH111 (Path's own raises on an unknown user)
    if path.suffix == ".dat" and _is_file(path) and _is_member(path.stem[-4:]):
        return path.with_name(f"{path.stem[:-5]}.info"), path, int(path.stem[-4:])
    has_member = _is_member(path.name) and len(path.parts) > 1 and not _is_folder(path)
    name, member = (path.parent, int(path.name)) if has_member else (path, 0)
    if str(name) == DEFAULT_PDF and not specification.startswith(".") and member == 0:
        name = _BUNDLED / name

    info = _info_file(name, specification)
    data = info.with_name(f"{info.stem}_{member:04d}.dat")
    if not _is_file(data):
        raise InputError(f"The PDF set in {info.parent} has no member {member}: {data.name} is missing.")
    return info, data, member


def is_id(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 10


def _is_member(text: str) -> bool:
    return is_id(text) and len(text) <= 4


def _member_by_id(lhapdf_id: int) -> tuple[Path, Path, int]:
    """An index gives the id of each set's member 0, and the other members follow it."""
    if lhapdf_id == _BUNDLED_ID:
        return find_member(DEFAULT_PDF)
    candidates = dict.fromkeys(place / _INDEX for place in _places())
    indices = [index for index in candidates if _is_file(index) and os.access(index, os.R_OK)]
    if not indices:
        raise InputError(
            f"The PDF id {lhapdf_id} needs LHAPDF's {_INDEX}, and there is none in {_listed_places()}. "
            "Add its folder to LHAPDF_DATA_PATH, or give the set's name."
        )
    names = dict(reversed([entry for index in indices for entry in _entries(index)]))  # the first entry of an id wins
    first = max((known for known in names if known <= lhapdf_id), default=None)
    if first is None or not _is_member(str(lhapdf_id - first)):
        raise InputError(f"The PDF id {lhapdf_id} belongs to no set in {', '.join(map(str, indices))}.")
    try:
        return find_member(f"{names[first]}/{lhapdf_id - first}")
    except InputError as error:
        raise InputError(
            f"By {_INDEX}, the PDF id {lhapdf_id} is member {lhapdf_id - first} of {quoted(names[first])}. {error}"
        ) from None


def _entries(index: Path) -> Iterator[tuple[int, str]]:
    for line in decode(read_limited(index, limits.PDF_INDEX_BYTES, "The index of PDF sets")).split("\n"):
        words = line.split()
        if len(words) > 1 and is_id(words[0]):
            yield int(words[0]), words[1]


def _info_file(name: Path, specification: str) -> Path:
    if len(name.parts) != 1 or specification.startswith((".", "/")):
        if info := _info_in(name.absolute()):
            return info
        reason = _why_unreadable(name) or "it should be a folder with an .info file"
        raise InputError(f"There is no PDF set at {quoted(name, 200)}: {reason}.")
    if info := _installed_info(name.name):
        return info
    installed = {
        folder.name.lower(): folder.name
        for place in [_BUNDLED, *_places()]
        for folder in _contents(place)
        if _info_in(folder)
    }
    hint = did_you_mean(name.name, installed)
    for lower, spelt in installed.items():
        hint = hint.replace(f"'{lower}'", f"'{spelt}'")
    for folder in (place / name for place in _places()):
        if _is_folder(folder) and (cause := _why_unreadable(folder)):
            hint = f" There is {folder}, but {cause}."
    raise InputError(
        f"The PDF set {quoted(specification)} was not found in {_listed_places()}.{hint} Get it with "
        "'lhapdf install' or from https://lhapdf.hepforge.org/pdfsets, and add its parent folder to LHAPDF_DATA_PATH."
    )


def _installed_info(name: str) -> Path | None:
    return next(filter(None, (_info_in(place / name) for place in _places())), None)


def _info_in(folder: Path) -> Path | None:
    """The .info file that is named after its folder, or else the only one."""
    if _is_file(named := folder / f"{folder.name}.info"):
        return named
    others = [path for path in _contents(folder) if path.suffix == ".info" and _is_file(path)]
    return others[0] if len(others) == 1 else None


def _contents(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except OSError:
        return []


def _why_unreadable(folder: Path) -> str | None:
    try:
        with suppress(FileNotFoundError, NotADirectoryError):
            os.scandir(folder).close()
    except OSError as error:
        return f"it cannot be read: {error.strerror}"
    return None


def _places() -> Iterator[Path]:
    """Where names are looked up, in order. lhapdf is imported only by a search that gets so far."""
    for variable in ("LHAPDF_DATA_PATH", "LHAPATH"):
        yield from (Path(place) for place in os.environ.get(variable, "").split(os.pathsep) if place)
    yield from _lhapdf_places()
    yield Path.cwd()


def _lhapdf_places() -> list[Path]:
    try:
        import lhapdf

        return [Path(os.fsdecode(place)) for place in lhapdf.paths() if place]
    except (Exception, SystemExit):  # whatever has that name may be broken in any way, or be no LHAPDF at all
        return []


def _listed_places() -> str:
    causes = {place: _why_unreadable(place) for place in _places()}
    return ", ".join(f"{place} ({cause})" if cause else str(place) for place, cause in causes.items())
