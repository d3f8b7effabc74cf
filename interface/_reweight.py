"""Reweight a leading-colour file."""

import secrets
from pathlib import Path

from lcgen._file_amplitudes import FileAmplitudes
from lcgen._options import Options
from lcgen._places import StrPath
from lcgen._run import CrossSection
from lcgen.common.errors import InputError
from lcgen.common.files import check_new_file
from lcgen.common.streams import check_text_target
from lcgen.runtime.card.settings import build_card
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
        source, target, run.accuracy, chosen_seed if unweight else None, FileAmplitudes, assume_leading_colour
    )
