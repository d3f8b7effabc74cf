"""Whether the PDF covers the run, and warnings where a run gives something other than it seems to."""

from collections import Counter
from collections.abc import Iterator
from functools import reduce
from operator import and_, or_

from lcgen.common.errors import InputError
from lcgen.runtime.card.schema import Card
from lcgen.runtime.feasibility.thresholds import least_energy, least_transverse_masses
from lcgen.runtime.folder.manifest import GLUON, Manifest
from lcgen.runtime.pdf.sets import FLAVOURS, PdfSet


def check_inside_grid(manifest: Manifest, card: Card, pdf: PdfSet) -> None:
    mu_f, sqrt_s = card.scales.mu_f, card.beams.sqrt_s
    least_ht, energy = sum(least_transverse_masses(manifest, card)), least_energy(manifest, card)
    dynamic = {
        "sqrt_shat": (energy, sqrt_s),
        "ht": (least_ht, sqrt_s),
        "ht/2": (least_ht / 2, sqrt_s / 2),
    }
    low, high = dynamic[mu_f] if isinstance(mu_f, str) else (mu_f, mu_f)
    margin = 2 if card.output.scale_variations else 1
    if (
        (energy / sqrt_s) ** 2 < pdf.x[0]
        or low / margin < pdf.subgrids[0].q[0]
        or high * margin > pdf.subgrids[-1].q[-1]
    ):
        raise InputError("This run can leave the PDF's grid in x or Q, and the set forbids extrapolation.")


def check_incoming_flavours(manifest: Manifest, pdf: PdfSet) -> None:
    lacking = _lacking_flavours(pdf)
    by_subprocess = [lacking.intersection(subprocess.codes[:2]) for subprocess in manifest.subprocesses]
    if all(by_subprocess):
        raise InputError(f"The cross section is zero: the PDF set has no {_names(set().union(*by_subprocess))}.")


def scale_warnings(card: Card) -> Iterator[str]:
    if card.scales.alpha_s == "pdf":
        return
    fixed = f"alpha_s is fixed at {card.scales.alpha_s:g}"
    advice = " Set scales.alpha_s=pdf to let it run." * card.has_pdf
    if card.output.scale_variations:
        yield f"{fixed}, so the variations of mu_r change no weight, and their band is too narrow.{advice}"
    elif isinstance(card.scales.mu_r, str):
        yield f"{fixed}, so scales.mu_r = '{card.scales.mu_r}' changes no weight.{advice}"


def pdf_warnings(manifest: Manifest, pdf: PdfSet) -> Iterator[str]:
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
