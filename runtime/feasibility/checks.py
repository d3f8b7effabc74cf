"""All checks of a card against a process, in the order in which a user can best act on them."""

import logging
from collections.abc import Iterator
from importlib.util import find_spec
from weakref import WeakValueDictionary

from lcgen.common.errors import InputError
from lcgen.common.observables import CUTS, KT_RADIUS, OBSERVABLES, Kind, Observable, Quantity
from lcgen.common.parameters import model_values
from lcgen.common.parametrisations import PARAMETRISATIONS, Parametrisation
from lcgen.runtime.card.schema import Card
from lcgen.runtime.feasibility.pdfs import check_incoming_flavours, check_inside_grid, pdf_warnings, scale_warnings
from lcgen.runtime.feasibility.poles import check_poles, check_widths
from lcgen.runtime.feasibility.thresholds import least_energy, least_jet_invariant, least_pt
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.folder.manifest import Manifest
from lcgen.runtime.kernels.library import has_row
from lcgen.runtime.pdf.members import member_files
from lcgen.runtime.pdf.sets import PdfSet

_log = logging.getLogger("lcgen")
_warned: WeakValueDictionary[str, Manifest] = WeakValueDictionary()  # each warning, and the process that last got it


def check_folder_knows(folder: Folder, card: Card) -> None:
    """A folder that is older than a cut or a parametrisation cannot apply it."""
    acting = (cut for cut in CUTS if folder.manifest.legs_of(cut.observable.of))
    wanted = {cut.key: f"cuts.{cut.key}" for cut in acting if getattr(card.cuts, cut.key) not in ("off", cut.default)}
    if chosen := PARAMETRISATIONS.get(card.run.phase_space):
        wanted[chosen.symbol] = f"the {chosen.name} parametrisation"
    if card.run.enhance != "off":
        wanted[KT_RADIUS.key] = "run.enhance"  # the two came together
    for row, name in wanted.items():
        if not has_row(folder, row):
            raise InputError(f"The C in {folder.path} is older than {name}. Generate the process again to use it.")


def check_feasible(folder: Folder, card: Card, pdf: PdfSet | None) -> None:
    """A range may have parts that the cuts leave empty, as long as one is not."""
    whole, parts = folder.manifest, [part.manifest for part in folder.parts]
    for part in parts:
        _check_options(part, card, pdf)
    _check_extras(whole, card, pdf)
    for part in [part for part in parts if not why_empty(part, card)] or parts[-1:]:
        _check_phase_space(part, card, pdf)
    warnings = [*scale_warnings(card), *(pdf_warnings(parts[-1], pdf) if pdf else ())]
    for warning in warnings + list(_range_warnings(whole, card) if folder.range else ()):
        if _warned.get(warning) is not whole:  # a command reads a manifest once, and may check it many times
            _warned[warning] = whole
            _log.warning("%s", warning)


def _check_phase_space(manifest: Manifest, card: Card, pdf: PdfSet | None) -> None:
    check_poles(manifest, card)
    check_widths(manifest, card)
    if reason := why_empty(manifest, card):
        raise InputError(f"The phase space is empty: {reason}.")
    if card.run.phase_space != "auto" and (reason := obstacle(PARAMETRISATIONS[card.run.phase_space], manifest, card)):
        raise InputError(f"The {card.run.phase_space} parametrisation {reason}.")
    if pdf and pdf.extrapolator == "error":
        check_inside_grid(manifest, card, pdf)
    if pdf:
        check_incoming_flavours(manifest, pdf)


def _check_extras(manifest: Manifest, card: Card, pdf: PdfSet | None) -> None:
    if card.output.pdf_variations:
        if not pdf:
            raise InputError("output.pdf_variations needs a PDF, and beams.pdf is 'none'.")
        member_files(pdf)
    if (row := OBSERVABLES.get(card.run.enhance)) and not _is_measurable(row, manifest):
        raise InputError(
            f"run.enhance is '{row.name}', and '{manifest.process}' has no {row.what.partition(' in ')[0]}."
        )
    values = model_values(dict(card.model))
    if manifest.decays and values["top_mass"] <= values["w_mass"] + values["bottom_mass"] * (manifest.flavours == 4):
        raise InputError(f"A top of {values['top_mass']:g} GeV is too light to decay to a b and a W.")


def _is_measurable(row: Observable, manifest: Manifest) -> bool:
    legs, needs_pair = manifest.legs_of(row.of), row.partners and row.quantity != Quantity.KT
    return any(i != j for i in legs for j in manifest.legs_of(row.partners)) if needs_pair else bool(legs)


def _range_warnings(manifest: Manifest, card: Card) -> Iterator[str]:
    cut = card.cuts.value
    if not cut("kt_min"):
        yield "The multiplicities overlap: with no cut on kT, a shower cannot merge them. Use --setup merged."
    elif not card.has_pdf:
        yield "pythia.cmnd does not merge this range: the cut on kT is that of proton beams."
    else:
        tighter = {"pt_min": cut("pt_min") > cut("kt_min"), "dr_min": cut("dr_min"), "y_max": cut("y_max")}
        tighter["lepton_jet_dr_min"] = cut("lepton_jet_dr_min") and Kind.LEPTON in manifest.kinds
        if keys := [f"cuts.{key}" for key, is_tighter in tighter.items() if is_tighter]:
            yield f"Jets that fail {' or '.join(keys)} leave a hole in a merged sample. --setup merged has those off."


def _check_options(manifest: Manifest, card: Card, pdf: PdfSet | None) -> None:
    if not pdf and len({subprocess.codes[:2] for subprocess in manifest.subprocesses}) > 1:
        raise InputError("A proton beam needs a PDF, and beams.pdf is 'none'. Name the incoming partons instead.")
    if pdf and Kind.OTHER_BEAM in manifest.kinds:
        raise InputError(f"The beams of '{manifest.process}' are no partons, and take no PDF. Set beams.pdf to 'none'.")
    if not pdf and manifest.legs == 3:
        raise InputError("One particle on its mass shell has no cross section at a fixed energy. It needs a PDF.")
    if card.scales.alpha_s == "pdf" and not (pdf and pdf.alpha_s):
        lack = f"this set gives none: {pdf.alpha_s_fault}" if pdf else "beams.pdf is 'none'"
        raise InputError(f"scales.alpha_s is 'pdf', but {lack}. Give alpha_s as a number.")
    if card.output.lheh5 and not find_spec("h5py"):
        raise InputError("LHEH5 output needs h5py: install lcgen with its 'hdf5' extra.")
    if card.run.via_nlc and card.run.accuracy != "fc":
        raise InputError(f"--via-nlc leads to full colour, and cannot go with --accuracy {card.run.accuracy}.")


def why_empty(manifest: Manifest, card: Card) -> str | None:
    """Why no event can pass the cuts, where that is plain to see."""
    for row in OBSERVABLES.values():
        low, high = (card.cuts.value(f"{row.name}_{end}") for end in ("min", "max"))
        count = len(manifest.legs_of(row.of))
        if count and high and low >= high:
            return f"cuts.{row.name}_min is not below cuts.{row.name}_max"
        needed = 2 if row.quantity == Quantity.LARGEST_PAIR_MASS else 1
        if low and count < needed and row.quantity.is_per_event and row.quantity != Quantity.KT:
            return f"cuts.{row.name}_min is set, and the {row.what.removesuffix(' in GeV')} is 0 in this process"
    if (energy := least_energy(manifest, card)) >= card.beams.sqrt_s:
        return f"the cuts and masses need more than {energy:.6g} GeV, and beams.sqrt_s is {card.beams.sqrt_s:g}"
    return None


def obstacle(parametrisation: Parametrisation, manifest: Manifest, card: Card) -> str | None:
    """Why this parametrisation cannot be used here, if it cannot."""
    if parametrisation.needs_pdf and not card.has_pdf:
        return (
            "cannot run at a fixed partonic energy (--setup fixed, or no PDF): it draws the final partons freely, "
            "and lets the two momentum fractions follow from them"
        )
    if parametrisation.name not in manifest.parametrisations:
        return f"has no massive form, and serves jets alone. Use one of {', '.join(manifest.parametrisations)}"
    if parametrisation.needs_pt_min and Kind.JET in manifest.kinds and not least_pt(card, Kind.JET):
        return "needs cuts.pt_min"
    is_bounded = least_jet_invariant(card) or (manifest.legs == 4 and card.cuts.value("pt_min"))
    if parametrisation.needs_pair_cut and not is_bounded:
        return "needs cuts.s_min, or both cuts.pt_min and cuts.dr_min"
    return None
