"""Write a process folder."""

import logging
import os
import shutil
from pathlib import Path

from lcgen._choices import Choices
from lcgen._places import PROCESSES, StrPath
from lcgen._process import Process
from lcgen.common.cores import available_cores, granting
from lcgen.common.errors import InputError
from lcgen.common.files import check_writable, temporary_name, write_file
from lcgen.generator import folder_files
from lcgen.generator.model.models import model_named
from lcgen.generator.process.parsing import CODES, Request, parse
from lcgen.generator.process.ranges import Range, select_range
from lcgen.generator.process.subprocesses import Selection, select_subprocesses
from lcgen.runtime.card.schema import NO_PDF, Card
from lcgen.runtime.folder.contents import CARD, MANIFEST, VALUES, Folder, is_process_folder, open_folder
from lcgen.runtime.kernels.compiler import find_compiler
from lcgen.runtime.kernels.stored_values import compute_values

_log = logging.getLogger("lcgen")


def generate(
    process: str,
    folder: StrPath | None = None,
    *,
    max_quark_lines: int | None = None,
    force: bool = False,
    model: str = "sm",
    flavours: int = 5,
) -> Process:
    """Write the folder for a process such as "g g > 3 g", by default under processes/.

    A sum over p or j keeps up to three quark lines unless `max_quark_lines` says otherwise. Generating the same
    process into its folder again keeps its card and grids. Anything else that exists needs `force`.
    The model "heft" adds the Higgs coupling to gluons, and four `flavours` give the b quark a mass.
    """
    draft = draft_folder(process, folder, Choices(max_quark_lines, model, flavours), force)
    write_folder(draft)
    return Process(draft.path)


def _select(request: Request, choices: Choices) -> Selection | Range:
    select = select_range if request.jets else select_subprocesses
    return select(request, model_named(choices.model, choices.flavours), choices.max_quark_lines)


def folder_in_memory(process: str, choices: Choices) -> Folder:
    return in_memory(_select(parse(process), choices))


def in_memory(selection: Selection | Range) -> Folder:
    return Folder(Path(), {name: text.encode() for name, text in folder_files(selection).items()})


def draft_folder(process: str, folder: StrPath | None, choices: Choices, force: bool) -> Folder:
    """The folder as it will be, with any card and grids that it has now. Nothing is written yet."""
    request = parse(process)
    selection = _select(request, choices)
    model, left_out = model_named(choices.model, choices.flavours), selection.left_out
    name = request.folder_name + f"_{model.name}" * (model.name != "sm") + "_4f" * (model.flavours == 4)
    path = Path(folder) if folder is not None else PROCESSES / name
    kept = _files_to_keep(path, (selection.process, left_out, model.name, model.flavours), force)
    if left_out:
        _log.warning(
            "%d subprocesses with more quark lines are left out. Raise --max-quark-lines to include them.",
            left_out,
        )
    has_parton_beams = all(name == "p" or CODES[name] in model.partons for name in request.incoming)
    card = Card() if has_parton_beams else Card().changed({"beams.pdf": NO_PDF})
    return Folder(path, {CARD: card.to_toml().encode()} | kept | in_memory(selection).files)


def _files_to_keep(path: Path, wanted: tuple[str, int, str, int], force: bool) -> dict[str, bytes]:
    """`wanted` is the process, how many subprocesses it leaves out, the model and the flavours."""
    if os.path.lexists(path) and not path.is_dir():
        raise InputError(f"{path} is a file, and a process needs a folder.")
    check_writable(path / MANIFEST)
    if not path.exists() or not any(path.iterdir()):
        return {}
    try:
        existing = open_folder(path)
    except InputError as error:
        if force:
            return {}
        cause = str(error) if is_process_folder(path) else f"{path} exists, and is not a process folder."
        raise InputError(f"{cause} 'lcgen generate --force' writes there all the same.") from None
    manifest = existing.manifest
    held = manifest.process, manifest.subprocesses_left_out, manifest.model, manifest.flavours
    if held != wanted and not force:
        raise InputError(
            f"{path} holds another process or model, '{manifest.process}'. 'lcgen generate --force' replaces it."
        )
    if existing.changed and not force:
        raise InputError(f"{path} has edits in {', '.join(existing.changed)}. 'lcgen generate --force' discards them.")
    return {name: data for name, data in existing.files.items() if name == CARD or name in existing.grid_files}


def write_folder(draft: Folder, jobs: int | None = None) -> None:
    files = dict(draft.files)
    try:
        find_compiler()
    except InputError as error:
        _log.warning("%s Until then the folder cannot be launched, and it has no %s.", error, VALUES)
    else:
        with granting(jobs or available_cores()):
            files |= {name: compute_values(part).encode() for name, part in zip(draft.value_files, draft.parts)}

    if draft.path.exists():
        stale = _generated_files(draft.path) - files.keys()
        _write_files(draft.path, files)
        for name in stale:
            (draft.path / name).unlink()
        return
    staging = temporary_name(draft.path)
    try:
        _write_files(staging, files)
        staging.rename(draft.path)
    except OSError:
        if not is_process_folder(draft.path):  # or else another launch has just made it
            raise
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _generated_files(path: Path) -> set[str]:
    try:
        return set(open_folder(path).files)
    except InputError:
        return set()


def _write_files(path: Path, files: dict[str, bytes]) -> None:
    """The manifest makes it a process folder, so it comes last."""
    for name in sorted(files, key=lambda name: name == MANIFEST):
        file = path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        if not file.is_file() or file.read_bytes() != files[name]:
            write_file(file, files[name])
