"""The report's distributions, at leading colour and at the run's accuracy, filled batch by batch."""

from dataclasses import dataclass

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.observables import OBSERVABLES, SINGLETS, Kind, Observable, Quantity
from lcgen.runtime.card.schema import Card
from lcgen.runtime.folder.manifest import Manifest
from lcgen.runtime.kernels.sampler import Events
from lcgen.runtime.output.measures import Measures

BINS = 24
_SPAN = 50  # of a falling spectrum. Beyond that, the PDFs leave no events
_HEAVY = Kind.HEAVY_QUARK | Kind.BOSON

# What is plotted, if the process has it. A separation is that of the closest pair.
_TITLES = {
    "pt": "Jet transverse momentum",
    "y": "Jet rapidity",
    "dr": "Jet separation",
    "jet_ht": "HT",
    "heavy_pt": "Heavy particles' transverse momentum",
    "lepton_pt": "Lepton transverse momentum",
    "lepton_y": "Lepton rapidity",
    "lepton_dr": "Lepton separation",
    "lepton_jet_dr": "Lepton-jet separation",
    "mll": "Lepton pair's mass",
    "photon_pt": "Photon transverse momentum",
    "photon_y": "Photon rapidity",
    "photon_dr": "Photon isolation",
    "missing_pt": "Missing transverse momentum",
    "singlet_pt": "Colourless system's transverse momentum",
    "singlet_mass": "Colourless system's mass",
}
_ROWS = OBSERVABLES | {"heavy_pt": Observable("heavy_pt", "pT of a massive particle in GeV", Quantity.PT, _HEAVY, 0)}


@dataclass(frozen=True)
class Plot:
    title: str
    label: str
    low: float
    high: float
    is_logarithmic: bool = False
    observable: Observable | None = None

    @property
    def edges(self) -> Floats:
        return (np.geomspace if self.is_logarithmic else np.linspace)(self.low, self.high, BINS + 1)

    def position(self, values: Floats) -> Floats:
        """From 0 at the low end to 1 at the high one."""
        if self.is_logarithmic:
            return np.log(np.maximum(values, 1e-300) / self.low) / np.log(self.high / self.low)
        return (values - self.low) / (self.high - self.low)


FACTORS = Plot("Reweight factors", "factor from leading colour", -0.04, 1.88)


@dataclass(frozen=True)
class Histograms:
    """Its last plot is that of the reweight factor."""

    plots: list[Plot]
    kinds: list[Kind]

    def __call__(self, events: Events, leading: Floats, factors: Floats) -> Floats:
        """[plot][leading colour, reweighted, reweighted squared][bin]"""
        measures = Measures(events["momenta"], events["codes"], self.kinds, kt_radius=1)
        weights = leading, leading * factors, (leading * factors) ** 2
        histograms = np.zeros((len(self.plots), len(weights), BINS))
        for histogram, plot in zip(histograms, self.plots):
            values = measures.of(plot.observable) if plot.observable else factors
            if plot.observable and plot.observable.quantity == Quantity.SEPARATION:
                values = values.min(axis=0)
            bins = np.fmin(np.maximum(plot.position(values) * BINS + 1, 0), BINS + 1).astype(np.intp)
            for row, weight in zip(histogram, weights):
                row += np.bincount(bins.ravel(), np.broadcast_to(weight, bins.shape).ravel(), BINS + 2)[1:-1]
        return histograms


def histograms_for(manifest: Manifest, card: Card) -> Histograms:
    shown = [name for name in _TITLES if _is_worth_plotting(_ROWS[name], manifest)]
    return Histograms([*(_plot(name, manifest, card) for name in shown), FACTORS], manifest.kinds)


def _is_worth_plotting(row: Observable, manifest: Manifest) -> bool:
    legs, partners = manifest.legs_of(row.of), manifest.legs_of(row.partners)
    if row.quantity == Quantity.DILEPTON_MASS:
        return any(-one.codes[leg] in one.codes[2:] for one in manifest.subprocesses for leg in legs)
    if row.of == SINGLETS:
        return len(legs) > 1 and (row.quantity == Quantity.MASS_OF_SUM or len(legs) < manifest.legs - 2)
    return any(i != j for i in legs for j in partners) if row.partners else bool(legs) and manifest.legs > 3


def _plot(name: str, manifest: Manifest, card: Card) -> Plot:
    row = _ROWS[name]
    low, high = (card.cuts.value(f"{name}_{end}") if name in OBSERVABLES else 0 for end in ("min", "max"))
    label = row.what.replace(" in GeV", " [GeV]")
    if row.quantity == Quantity.RAPIDITY:
        return Plot(_TITLES[name], label, 0, min(high or 6, 8), observable=row)
    if row.quantity == Quantity.SEPARATION:
        return Plot(_TITLES[name], "ΔR of the closest pair", 0, 4.8 if manifest.legs > 4 else 9.6, observable=row)
    is_sum = row.quantity in (Quantity.SUM_OF_PT, Quantity.DILEPTON_MASS, Quantity.MASS_OF_SUM)
    most = high or card.beams.sqrt_s * (1.01 if is_sum else 0.505)
    jet_pt = max(card.cuts.value("pt_min"), card.cuts.value("kt_min"))
    implied = {"pt": jet_pt, "jet_ht": jet_pt * len(manifest.legs_of(Kind.JET)), "singlet_mass": 40.0}.get(name, 0)
    least = min(max(low, implied) or min(20.0, most / _SPAN), most / 1.01)
    if card.has_pdf:
        most = min(most, least * (_SPAN if name != "mll" else _SPAN / 10))
    return Plot(_TITLES[name], label, least, most, True, row)
