"""The least that the cuts and the masses ask of an event."""

import math

from lcgen.common.observables import OBSERVABLES, Kind, Quantity
from lcgen.runtime.card.schema import Card
from lcgen.runtime.folder.manifest import Manifest


def least(card: Card, quantity: Quantity, kind: Kind, partner: Kind | None = None) -> float:
    """The strongest minimum on this quantity, for a particle of this kind or for a pair."""
    rows = (row for row in OBSERVABLES.values() if row.quantity == quantity)
    fitting = (
        row
        for row in rows
        if (kind & row.of and (partner is None or partner & row.partners))
        or (partner and partner & row.of and kind & row.partners)
    )
    return max((card.cuts.value(f"{row.name}_min") for row in fitting), default=0.0)


def least_pt(card: Card, kind: Kind) -> float:
    return max(least(card, Quantity.PT, kind), least(card, Quantity.KT, kind))


def least_jet_invariant(card: Card) -> float:
    """Of 2 p.q for two jets."""
    cuts = card.cuts
    separations = (least_pt(card, Kind.JET), cuts.value("dr_min")), (cuts.value("kt_min"), cuts.value("kt_r"))
    return max(cuts.value("s_min"), *(2 * pt**2 * (1 - math.cos(min(dr, math.pi))) for pt, dr in separations))


def least_transverse_masses(manifest: Manifest, card: Card) -> list[float]:
    """Of each final leg."""
    masses = manifest.masses(dict(card.model))
    return [math.hypot(least_pt(card, kind), mass) for kind, mass in zip(manifest.kinds[2:], masses[2:])]


def least_energy(manifest: Manifest, card: Card) -> float:
    cuts, jets = card.cuts, len(manifest.legs_of(Kind.JET))
    others = sum(
        size for size, kind in zip(least_transverse_masses(manifest, card), manifest.kinds[2:]) if kind != Kind.JET
    )
    jet_mass = math.sqrt(math.comb(jets, 2) * least_jet_invariant(card))
    hard_jets = (cuts.value(key) for key in ("jet_ht_min", "mjj_min", "leading_pt_min"))
    final_state = max(jet_mass, jets * least_pt(card, Kind.JET), *hard_jets) + others
    partons = len(manifest.legs_of(Kind.PARTON_BEAM))
    recoil = 2 * max(cuts.value(key) for key in ("leading_pt_min", "singlet_pt_min", "missing_pt_min"))
    return max(
        final_state,
        recoil,
        cuts.value("singlet_mass_min"),
        math.sqrt(max(jets, 1) * cuts.value("s_min") * (partons == 2)),
    )
