"""Refuse, before any work, a card that has no finite and non-zero cross section for this process."""

import math
from importlib.util import find_spec
from itertools import combinations

from lcgen._errors import InputError
from lcgen.runtime.card import Card
from lcgen.runtime.manifest import GLUON, TOP, Manifest
from lcgen.runtime.pdf_sets import PdfSet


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
    if reason := obstacle(card.run.phase_space, manifest, card):
        raise InputError(f"The {card.run.phase_space} parametrisation {reason}.")
    if pdf and pdf.extrapolator == "error":
        _check_inside_grid(card, pdf, least_energy, manifest.legs - 2)


def _check_options(manifest: Manifest, card: Card, pdf: PdfSet | None) -> None:
    if not pdf and len({subprocess.codes[:2] for subprocess in manifest.subprocesses}) > 1:
        raise InputError("A proton beam needs a PDF, and beams.pdf is 'none'. Name the incoming partons instead.")
    if card.scales.alpha_s == "pdf" and not (pdf and pdf.alpha_s):
        lack = "this set has no AlphaS_Qs and AlphaS_Vals table" if pdf else "beams.pdf is 'none'"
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
    has_fixed_angles = is_two_body and not card.has_pdf and (annihilates or cuts.y_max != "off")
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
    final_state = max(jet_mass, jets * card.cuts.value("pt_min")) + tops * card.model.top_mass
    return max(final_state, math.sqrt(max(jets, 1) * card.cuts.value("s_min")))


def obstacle(parametrisation: str, manifest: Manifest, card: Card) -> str | None:
    """Why this parametrisation cannot be used here, if it cannot."""
    if parametrisation in ("pt", "ladder") and not card.has_pdf:
        return (
            "cannot run at a fixed partonic energy (--setup fixed, or no PDF): it draws the final partons freely, "
            "and lets the two momentum fractions follow from them"
        )
    if parametrisation in ("haag", "ladder") and manifest.tops:
        return "has no massive form. With top quarks, use gen23, t-channel or pt"
    if parametrisation == "ladder" and not card.cuts.value("pt_min"):
        return "needs cuts.pt_min"
    is_bounded = _least_pair_invariant(card) or (manifest.legs == 4 and card.cuts.value("pt_min"))
    if parametrisation == "haag" and not is_bounded:
        return "needs cuts.s_min, or both cuts.pt_min and cuts.dr_min"
    return None


def _check_inside_grid(card: Card, pdf: PdfSet, least_energy: float, partons: int) -> None:
    mu_f, sqrt_s = card.scales.mu_f, card.beams.sqrt_s
    least_ht = partons * min(card.cuts.value("pt_min"), card.model.top_mass)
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
