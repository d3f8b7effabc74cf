"""Find the two files of an LHAPDF6 member."""

import os
from pathlib import Path

from lcgen._errors import InputError, did_you_mean, quoted
from lcgen.runtime.card import DEFAULT_PDF

_BUNDLED = Path(__file__).parent / "data"


def find_member(specification: str) -> tuple[Path, Path, int]:
    """(info file, data file, member), from a name, name/member, or the path of a set's folder or data file."""
    if (
        "\0" in specification
        or len(specification) > 4000
        or any(len(part.encode(errors="replace")) > 255 for part in specification.split("/"))
    ):
        raise InputError(f"{quoted(specification)} cannot be the name of a PDF set.")
    path = Path(os.path.expanduser(specification))  # noqa: PTH111 (Path's own raises on an unknown user)
    if path.suffix == ".dat" and path.is_file() and _is_member(path.stem[-4:]):
        return path.with_name(f"{path.stem[:-5]}.info"), path, int(path.stem[-4:])
    has_member = _is_member(path.name) and len(path.parts) > 1 and not path.is_dir()
    name, member = (path.parent, int(path.name)) if has_member else (path, 0)
    if str(name) == DEFAULT_PDF and not specification.startswith(".") and member == 0:
        name = _BUNDLED / name

    info = _info_file(name, specification)
    data = info.with_name(f"{info.stem}_{member:04d}.dat")
    if not data.is_file():
        raise InputError(f"The PDF set in {info.parent} has no member {member}: {data.name} is missing.")
    return info, data, member


def _is_member(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) <= 4


def _info_file(name: Path, specification: str) -> Path:
    is_bare_name = len(name.parts) == 1 and not specification.startswith((".", "/"))
    places = [*_search_path(), Path.cwd()] if is_bare_name else [Path.cwd()]
    for folder in (place / name for place in places):
        named, others = folder / f"{folder.name}.info", sorted(folder.glob("*.info"))
        if named.is_file() or len(others) == 1:
            return named if named.is_file() else others[0]
    if not is_bare_name:
        raise InputError(f"There is no PDF set at {quoted(name, 200)}: it should be a folder with an .info file.")
    installed = {
        folder.parent.name.lower(): folder.parent.name
        for place in [_BUNDLED, *places]
        for folder in place.glob("*/*.info")
    }
    hint = did_you_mean(name.name, installed)
    for lower, spelt in installed.items():
        hint = hint.replace(f"'{lower}'", f"'{spelt}'")
    raise InputError(
        f"The PDF set {quoted(specification)} was not found in {', '.join(map(str, places))}.{hint} Get it with "
        "'lhapdf install' or from https://lhapdf.hepforge.org/pdfsets, and add its parent folder to LHAPDF_DATA_PATH."
    )


def _search_path() -> list[Path]:
    places = os.environ.get("LHAPDF_DATA_PATH", "").split(os.pathsep)
    try:
        import lhapdf

        places += lhapdf.paths()
    except ImportError:
        pass
    return [Path(place) for place in dict.fromkeys(places) if place]
