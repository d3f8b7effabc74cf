"""Refuse, before any work, a card that has no finite and non-zero cross section for this process.

Warn of one that runs, but gives something other than it seems to.
"""

import logging
import math
from collections import Counter
from collections.abc import Iterator
from functools import reduce
from importlib.util import find_spec
from itertools import combinations
from operator import and_, or_
from weakref import WeakValueDictionary

from lcgen.common.cuts import CUTS
from lcgen.common.errors import InputError
from lcgen.common.parametrisations import PARAMETRISATIONS, Parametrisation
from lcgen.runtime.card.schema import Card
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.folder.manifest import GLUON, TOP, Manifest
from lcgen.runtime.kernels.library import has_row
from lcgen.runtime.pdf.sets import FLAVOURS, PdfSet

_log = logging.getLogger("lcgen")
_warned: WeakValueDictionary[str, Manifest] = WeakValueDictionary()  # each warning, and the process that last got it


def check_folder_knows(folder: Folder, card: Card) -> None:
    """A folder that is older than a cut or a parametrisation cannot apply it."""
    wanted = {cut.key: f"cuts.{cut.key}" for cut in CUTS if getattr(card.cuts, cut.key) not in ("off", cut.default)}
    if chosen := PARAMETRISATIONS.get(card.run.phase_space):
        wanted[chosen.symbol] = f"the {chosen.name} parametrisation"
    for row, name in wanted.items():
        if not has_row(folder, row):
            raise InputError(f"The C in {folder.path} is older than {name}. Generate the process again to use it.")


def check_feasible(manifest: Manifest, card: Card, pdf: PdfSet | None) -> None:
    jets = manifest.legs - 2 - manifest.tops
    _check_options(manifest, card, pdf)
    if jets:
        _check_finite(manifest, card)
    least_energy = _least_energy(card, jets, manifest.tops)
    if least_energy >= card.beams.sqrt_s or card.cuts.value("s_min") >= card.beams.sqrt_s**2:
        raise InputError(
            f"The phase space is empty: the cuts and masses need more than {least_energy:.6g} GeV, "
            f"and beams.sqrt_s is {card.beams.sqrt_s:g}."
        )
    if card.run.phase_space != "auto" and (reason := obstacle(PARAMETRISATIONS[card.run.phase_space], manifest, card)):
        raise InputError(f"The {card.run.phase_space} parametrisation {reason}.")
    if pdf and pdf.extrapolator == "error":
        _check_inside_grid(card, pdf, least_energy, manifest.legs - 2)
    if pdf:
        _check_incoming_flavours(manifest, pdf)
    for warning in (*_scale_warnings(card), *(_pdf_warnings(manifest, pdf) if pdf else ())):
        if _warned.get(warning) is not manifest:  # a command reads a manifest once, and may check it many times
            _warned[warning] = manifest
            _log.warning("%s", warning)


def _check_options(manifest: Manifest, card: Card, pdf: PdfSet | None) -> None:
    if not pdf and len({subprocess.codes[:2] for subprocess in manifest.subprocesses}) > 1:
        raise InputError("A proton beam needs a PDF, and beams.pdf is 'none'. Name the incoming partons instead.")
    if card.scales.alpha_s == "pdf" and not (pdf and pdf.alpha_s):
        lack = f"this set gives none: {pdf.alpha_s_fault}" if pdf else "beams.pdf is 'none'"
        raise InputError(f"scales.alpha_s is 'pdf', but {lack}. Give alpha_s as a number.")
    if card.output.lheh5 and not find_spec("h5py"):
        raise InputError("LHEH5 output needs h5py: install lcgen with its 'hdf5' extra.")
    if card.run.via_nlc and card.run.accuracy != "fc":
        raise InputError(f"--via-nlc leads to full colour, and cannot go with --accuracy {card.run.accuracy}.")


def _check_finite(manifest: Manifest, card: Card) -> None:
    cuts = card.cuts
    if cuts.value("s_min"):
        return
    subprocesses = [subprocess.codes for subprocess in manifest.subprocesses]
    is_two_body = manifest.legs == 4
    annihilates = all(a == -b and abs(a) != abs(c) != GLUON for a, b, c, *_ in subprocesses)
    has_fixed_angles = is_two_body and not card.has_pdf and (annihilates or bool(cuts.value("y_max")))
    if not cuts.value("pt_min") and not has_fixed_angles:
        raise InputError(
            "The cross section is infinite: partons can be soft or run along a beam. Set cuts.pt_min or cuts.s_min."
        )
    if not cuts.value("dr_min") and not is_two_body and any(map(_has_collinear_pair, subprocesses)):
        raise InputError(
            "The cross section is infinite: two final partons can be collinear. Set cuts.dr_min or cuts.s_min."
        )


def _has_collinear_pair(codes: tuple[int, ...]) -> bool:
    jets = [code for code in codes[2:] if abs(code) != TOP]
    return any(GLUON in pair or sum(pair) == 0 for pair in combinations(jets, 2))


def _least_pair_invariant(card: Card) -> float:
    cuts = card.cuts
    return max(
        cuts.value("s_min"),
        2 * cuts.value("pt_min") ** 2 * (1 - math.cos(min(cuts.value("dr_min"), math.pi))),
    )


def _least_energy(card: Card, jets: int, tops: int) -> float:
    jet_mass = math.sqrt(math.comb(jets, 2) * _least_pair_invariant(card))
    final_state = max(jet_mass, jets * card.cuts.value("pt_min")) + tops * card.model.value("top_mass")
    return max(final_state, math.sqrt(max(jets, 1) * card.cuts.value("s_min")))


def obstacle(parametrisation: Parametrisation, manifest: Manifest, card: Card) -> str | None:
    """Why this parametrisation cannot be used here, if it cannot."""
    if parametrisation.needs_pdf and not card.has_pdf:
        return (
            "cannot run at a fixed partonic energy (--setup fixed, or no PDF): it draws the final partons freely, "
            "and lets the two momentum fractions follow from them"
        )
    if parametrisation.is_massless and manifest.tops:
        others = ", ".join(name for name, row in PARAMETRISATIONS.items() if not row.is_massless)
        return f"has no massive form. With top quarks, use one of {others}"
    if parametrisation.needs_pt_min and not card.cuts.value("pt_min"):
        return "needs cuts.pt_min"
    is_bounded = _least_pair_invariant(card) or (manifest.legs == 4 and card.cuts.value("pt_min"))
    if parametrisation.needs_pair_cut and not is_bounded:
        return "needs cuts.s_min, or both cuts.pt_min and cuts.dr_min"
    return None


def _check_inside_grid(card: Card, pdf: PdfSet, least_energy: float, partons: int) -> None:
    mu_f, sqrt_s = card.scales.mu_f, card.beams.sqrt_s
    least_ht = partons * min(card.cuts.value("pt_min"), card.model.value("top_mass"))
    dynamic = {
        "sqrt_shat": (least_energy, sqrt_s),
        "ht": (least_ht, sqrt_s),
        "ht/2": (least_ht / 2, sqrt_s / 2),
    }
    low, high = dynamic[mu_f] if isinstance(mu_f, str) else (mu_f, mu_f)
    margin = 2 if card.output.scale_variations else 1
    if (
        (least_energy / sqrt_s) ** 2 < pdf.x[0]
        or low / margin < pdf.subgrids[0].q[0]
        or high * margin > pdf.subgrids[-1].q[-1]
    ):
        raise InputError("This run can leave the PDF's grid in x or Q, and the set forbids extrapolation.")


def _check_incoming_flavours(manifest: Manifest, pdf: PdfSet) -> None:
    lacking = _lacking_flavours(pdf)
    by_subprocess = [lacking.intersection(subprocess.codes[:2]) for subprocess in manifest.subprocesses]
    if all(by_subprocess):
        raise InputError(f"The cross section is zero: the PDF set has no {_names(set().union(*by_subprocess))}.")


def _scale_warnings(card: Card) -> Iterator[str]:
    if card.scales.alpha_s == "pdf":
        return
    fixed = f"alpha_s is fixed at {card.scales.alpha_s:g}"
    advice = " Set scales.alpha_s=pdf to let it run." * card.has_pdf
    if card.output.scale_variations:
        yield f"{fixed}, so the variations of mu_r change no weight, and their band is too narrow.{advice}"
    elif isinstance(card.scales.mu_r, str):
        yield f"{fixed}, so scales.mu_r = '{card.scales.mu_r}' changes no weight.{advice}"


def _pdf_warnings(manifest: Manifest, pdf: PdfSet) -> Iterator[str]:
    if pdf.nucleus:
        yield (
            f"The PDF set is that of a nucleus (Particle {pdf.nucleus}). The cross section and beams.sqrt_s are per "
            "pair of nucleons, and the events name protons as their beams."
        )
    lacking = _lacking_flavours(pdf)
    incoming = lacking & {code for subprocess in manifest.subprocesses for code in subprocess.codes[:2]}
    finals = [Counter(subprocess.codes[2:]) for subprocess in manifest.subprocesses]
    in_jets = lacking & set(reduce(or_, finals) - reduce(and_, finals))  # a named parton is in every subprocess
    if incoming:
        yield f"The PDF set has no {_names(incoming)}, which 'p' holds. Subprocesses that start from them give zero."
    if in_jets:
        yield f"The PDF set has no {_names(in_jets)}, which 'j' holds. They are still made, as massless partons."


def _lacking_flavours(pdf: PdfSet) -> set[int]:
    """Some sets leave such a flavour out, and others fill its column with zeros."""
    return {code for i, code in enumerate(FLAVOURS) if not any(grid.values[..., i].any() for grid in pdf.subgrids)}


def _names(codes: set[int]) -> str:
    ordered = sorted(codes, key=lambda code: (abs(code), -code))
    return ", ".join("g" if code == GLUON else "duscb"[abs(code) - 1] + "~" * (code < 0) for code in ordered)
