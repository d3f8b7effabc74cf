"""Verify a folder's files, and its kernels on this machine."""

from lcgen.common.errors import LcgenError
from lcgen.common.text import decode
from lcgen.runtime.folder.contents import CARD, VALUES, Folder
from lcgen.runtime.kernels.stored_values import compare_values
from lcgen.runtime.unweighting.calibration import is_readable


def check_folder(folder: Folder) -> tuple[int, list[str]]:
    """How many kernel values were compared, and the problems found."""
    lost = folder.missing + [name for name in (CARD, *folder.value_files) if name not in folder.files]
    problems = [f"{name} is missing" for name in lost] + [f"{name} has changed" for name in folder.changed]
    problems += [f"{name} is damaged" for name in folder.grid_files if not is_readable(folder.files[name])]
    if folder.missing_sources or set(lost) & {*folder.value_files}:
        return 0, problems
    total = 0
    for part, name in zip(folder.parts, folder.value_files):
        try:
            compared, differences = compare_values(part, decode(part.files[VALUES]))
        except LcgenError as error:
            if not problems:
                raise
            return 0, [*problems, str(error)]
        total += compared
        problems += (
            [name.removesuffix(VALUES) + line for line in differences] if compared else [f"{name} holds no values"]
        )
    return total, problems
