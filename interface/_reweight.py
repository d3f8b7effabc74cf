"""Reweight a leading-colour file, generating kernels for each kind of subprocess as it turns up."""

import secrets
from functools import cache
from pathlib import Path

from lcgen._generate import in_memory
from lcgen._options import Options
from lcgen._places import StrPath
from lcgen._run import CrossSection
from lcgen.common.errors import InputError
from lcgen.common.files import check_new_file
from lcgen.common.streams import check_text_target
from lcgen.generator.model.particles import Subprocess, spell
from lcgen.generator.process.groups import group_key, relabelling
from lcgen.runtime.card.settings import build_card
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.reweight.factors import KernelSource
from lcgen.runtime.reweight.passes import Reweighted, reweight_file


def reweight(
    events: StrPath,
    output: StrPath,
    *,
    accuracy: str = "fc",
    unweight: bool = False,
    seed: int | None = None,
    force: bool = False,
    assume_leading_colour: bool = False,
) -> CrossSection:
    """Reweight a leading-colour LHE file with helicities, as `lcgen reweight` does. Returns the new cross section."""
    result = reweight_events(Path(events), Path(output), accuracy, unweight, seed, force, assume_leading_colour)
    return CrossSection(result.cross_section, result.error)


def reweight_events(
    source: Path,
    target: Path,
    accuracy: str,
    unweight: bool,
    seed: object,
    force: bool,
    assume_leading_colour: bool = False,
) -> Reweighted:
    run = build_card(Options(flags={"accuracy": accuracy, "seed": seed}).settings).run
    if run.accuracy == "lc":
        raise InputError("The file is at leading colour already. Choose --accuracy nlc or fc.")
    if source.exists() and target.exists() and source.samefile(target):
        raise InputError(f"{target} is the input itself. Name another file with -o.")
    check_text_target(target)
    check_new_file(target, force)
    if not target.absolute().parent.is_dir():
        raise InputError(f"{target} cannot be written: there is no folder {target.parent}.")
    chosen_seed = secrets.randbelow(2**31) if isinstance(run.seed, str) else run.seed
    return reweight_file(
        source, target, run.accuracy, chosen_seed if unweight else None, _kernel_source(), assume_leading_colour
    )


def _kernel_source() -> KernelSource:
    first_of_kind: dict[object, tuple[Subprocess, Folder]] = {}

    @cache
    def kernels_for(subprocess: Subprocess) -> tuple[Folder, tuple[int, ...]]:
        key = group_key(subprocess)
        if key not in first_of_kind:
            first_of_kind[key] = subprocess, in_memory(spell(subprocess), [subprocess])
        first, folder = first_of_kind[key]
        return folder, relabelling(first, subprocess).position

    return kernels_for
