"""Whether the cuts and the widths keep a process away from its poles."""

from lcgen.common.errors import InputError
from lcgen.common.observables import SINGLETS, Kind, Quantity
from lcgen.common.parameters import model_values
from lcgen.runtime.card.schema import Card
from lcgen.runtime.feasibility.thresholds import least, least_pt
from lcgen.runtime.folder.manifest import Manifest

_NAMES = {"jet": "partons", "lepton": "charged leptons", "photon": "photons"}
_CUTS_ON_PT = {"jet": "cuts.pt_min or cuts.s_min", "lepton": "cuts.lepton_pt_min", "photon": "cuts.photon_pt_min"}
_COLLINEAR = {
    ("jet", "jet"): ("two final partons can be collinear", "cuts.dr_min, cuts.s_min or cuts.kt_min"),
    ("jet", "photon"): ("a photon can be collinear with a quark", "cuts.photon_dr_min"),
    ("lepton", "photon"): ("a photon can be collinear with a charged lepton", "cuts.photon_dr_min"),
    ("lepton", "lepton"): ("a virtual photon can make a lepton pair of no mass", "cuts.mll_min"),
}


def check_poles(manifest: Manifest, card: Card) -> None:
    for first, second in sorted(manifest.poles, key=lambda pole: pole[0] not in ("soft", "beam")):
        if first in ("soft", "beam"):
            if second in _NAMES and not _is_hard(manifest, card, Kind[second.upper()], first):
                raise _infinite(f"{_NAMES[second]} can be soft or run along a beam", _CUTS_ON_PT[second])
        elif (first, second) in _COLLINEAR and not _are_apart(
            manifest, card, Kind[first.upper()], Kind[second.upper()]
        ):
            raise _infinite(*_COLLINEAR[first, second])


def check_widths(manifest: Manifest, card: Card) -> None:
    values = model_values(dict(card.model))
    for line in manifest.unstable_lines:
        mass, energy = values[line.mass], card.beams.sqrt_s
        is_in_reach = mass == energy if line.is_whole and not card.has_pdf else mass < energy
        if not values[line.width] and is_in_reach and mass > sum(values[name] for name in line.products):
            particle = line.mass.removesuffix("_mass")
            name = particle if particle == "top" else particle.capitalize()
            raise _infinite(f"a {name} can go on its mass shell, and has no width", f"model.{line.width} above 0")


def _infinite(cause: str, cure: str) -> InputError:
    return InputError(f"The cross section is infinite: {cause}. Set {cure}.")


def _is_hard(manifest: Manifest, card: Card, kind: Kind, pole: str) -> bool:
    """Whether a particle of this kind keeps away from being soft, or from the beams."""
    final = manifest.kinds[2:]
    if least_pt(card, kind) or (
        kind == Kind.JET and card.cuts.value("s_min") and (pole == "soft" or Kind.OTHER_BEAM not in manifest.kinds)
    ):
        return True
    if len(final) == 2 and not card.has_pdf:  # their energies are fixed, so a limit on either's rapidity will do
        limits = {Kind.JET: "y_max", Kind.LEPTON: "lepton_y_max", Kind.PHOTON: "photon_y_max"}
        if pole == "soft" or any(card.cuts.value(limits[other]) for other in final if other in limits):
            return True
    if len(final) == 2 and any(least_pt(card, other) for other in final):
        return True
    # A lone particle of its kind has the pT of a sum over it, or of a sum over all the others.
    others = [other for other in final if other != kind]
    if len(others) != len(final) - 1:
        return False
    sums = {
        "singlet_pt_min": SINGLETS,
        "missing_pt_min": Kind.NEUTRINO,
        "jet_ht_min": Kind.JET,
        "leading_pt_min": Kind.JET,
    }
    return any(
        card.cuts.value(key)
        and ({bool(other & kinds) for other in others} == {not kind & kinds})
        and (kinds != Kind.JET or kind == Kind.JET or len(others) == 1)
        for key, kinds in sums.items()
    )


def _are_apart(manifest: Manifest, card: Card, first: Kind, second: Kind) -> bool:
    final = manifest.kinds[2:]
    if len(final) == 2 and (not card.has_pdf or any(least_pt(card, kind) for kind in final)):
        return True
    if first == second == Kind.LEPTON:
        is_whole_singlet = len(manifest.legs_of(SINGLETS)) == 2 and card.cuts.value("singlet_mass_min")
        is_resolved = least_pt(card, first) and least(card, Quantity.SEPARATION, first, second)
        return bool(card.cuts.value("mll_min") or is_whole_singlet or is_resolved)
    return any(
        least(card, quantity, first, second) for quantity in (Quantity.SEPARATION, Quantity.INVARIANT, Quantity.KT)
    )
