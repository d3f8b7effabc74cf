"""The observables, which serve cuts and the report. Each is a quantity, taken of some kinds of particle.

A quantity has its formula in templates/phase_space/cuts.h, and again in runtime/output/measures.py for the report.
"""

from enum import Flag, StrEnum, auto
from typing import Literal

from lcgen.common.records import Record


class Kind(Flag):
    """What a leg is to the cuts."""

    JET = auto()  # a final gluon or massless quark
    LEPTON = auto()  # a charged one
    NEUTRINO = auto()
    PHOTON = auto()
    BOSON = auto()  # W, Z or H
    HEAVY_QUARK = auto()
    PARTON_BEAM = auto()
    OTHER_BEAM = auto()


SINGLETS = Kind.LEPTON | Kind.NEUTRINO | Kind.PHOTON | Kind.BOSON
NO_KIND = Kind(0)


class Quantity(StrEnum):
    # One value for each particle, or for each pair. All of them must pass a cut.
    PT = auto()
    RAPIDITY = auto()
    SEPARATION = auto()
    INVARIANT = auto()
    DILEPTON_MASS = auto()
    # One value for the event, which is 0 if it has too few such particles.
    PT_OF_SUM = auto()
    MASS_OF_SUM = auto()
    SUM_OF_PT = auto()
    LARGEST_PT = auto()
    LARGEST_PAIR_MASS = auto()
    # One value for the event. An event with no such particle passes.
    KT = auto()

    @property
    def is_per_event(self) -> bool:
        return list(Quantity).index(self) >= list(Quantity).index(Quantity.PT_OF_SUM)


Limit = float | Literal["off"]


class Observable(Record):
    name: str  # the card has cuts.<name>_min and cuts.<name>_max
    what: str
    quantity: Quantity
    of: Kind
    biting: float  # a value in the midst of its distribution, for values.txt
    partners: Kind = NO_KIND  # the other one of a pair
    minimum: Limit = "off"
    maximum: Limit = "off"


_JET, _LEPTON, _PHOTON, _PARTONS = Kind.JET, Kind.LEPTON, Kind.PHOTON, Kind.JET | Kind.PARTON_BEAM
_ROWS = [
    Observable("pt", "pT of a jet in GeV", Quantity.PT, _JET, 60, minimum=30.0),
    Observable("y", "|rapidity| of a jet", Quantity.RAPIDITY, _JET, 2.5, maximum=6.0),
    Observable("dr", "separation of two jets", Quantity.SEPARATION, _JET, 0.9, _JET, minimum=0.4),
    Observable("s", "|2 p.q| of two massless partons in GeV^2", Quantity.INVARIANT, _PARTONS, 2000, _PARTONS),
    Observable("lepton_pt", "pT of a charged lepton in GeV", Quantity.PT, _LEPTON, 40, minimum=20.0),
    Observable("lepton_y", "|rapidity| of a charged lepton", Quantity.RAPIDITY, _LEPTON, 1.5, maximum=2.5),
    Observable("lepton_dr", "separation of two charged leptons", Quantity.SEPARATION, _LEPTON, 2, _LEPTON, 0.4),
    Observable("lepton_jet_dr", "separation of a charged lepton and a jet", Quantity.SEPARATION, _LEPTON, 2, _JET, 0.4),
    Observable("mll", "mass of a lepton and its antilepton in GeV", Quantity.DILEPTON_MASS, _LEPTON, 90, _LEPTON, 50.0),
    Observable("photon_pt", "pT of a photon in GeV", Quantity.PT, _PHOTON, 60, minimum=30.0),
    Observable("photon_y", "|rapidity| of a photon", Quantity.RAPIDITY, _PHOTON, 1.5, maximum=2.5),
    Observable(
        "photon_dr",
        "separation of a photon and a jet, charged lepton or photon",
        Quantity.SEPARATION,
        _PHOTON,
        2,
        _JET | _LEPTON | _PHOTON,
        minimum=0.4,
    ),
    Observable("missing_pt", "pT of the neutrinos' sum in GeV", Quantity.PT_OF_SUM, Kind.NEUTRINO, 50),
    Observable("singlet_pt", "pT of the colourless particles' sum in GeV", Quantity.PT_OF_SUM, SINGLETS, 80),
    Observable("singlet_mass", "mass of the colourless particles' sum in GeV", Quantity.MASS_OF_SUM, SINGLETS, 90),
    Observable("jet_ht", "sum of the jets' pT in GeV", Quantity.SUM_OF_PT, _JET, 300),
    Observable("leading_pt", "pT of the hardest jet in GeV", Quantity.LARGEST_PT, _JET, 120),
    Observable("mjj", "mass of the heaviest pair of jets in GeV", Quantity.LARGEST_PAIR_MASS, _JET, 400, _JET),
    Observable("kt", "merging scale kT in GeV", Quantity.KT, _JET, 40, _JET),
]
OBSERVABLES = {row.name: row for row in _ROWS}


class Cut(Record):
    """A key of the card's [cuts], and a row of the kernels' table."""

    key: str
    description: str
    default: Limit
    biting: float
    observable: Observable
    is_maximum: bool = False


def _cuts_on(row: Observable) -> list[Cut]:
    return [
        Cut(f"{row.name}_min", f'the least {row.what}, or "off"', row.minimum, row.biting, row),
        Cut(f"{row.name}_max", f'the largest {row.what}, above 0, or "off"', row.maximum, row.biting, row, True),
    ]


_FIRST = ["pt_min", "y_max", "dr_min", "s_min"]  # version 1 of lcgen.h names these by their places
_ALL = {cut.key: cut for row in _ROWS for cut in _cuts_on(row)}
KT_RADIUS = Cut("kt_r", "the radius D in kT, above 0", 0.4, 0.6, OBSERVABLES["kt"])
CUTS = [*(_ALL[key] for key in dict.fromkeys([*_FIRST, *_ALL])), KT_RADIUS]
