"""The report's distributions, at leading colour and at the run's accuracy, filled batch by batch."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.common.observables import OBSERVABLES, SINGLETS, Kind, Observable, Quantity
from lcgen.common.records import Record
from lcgen.runtime.card.schema import Card
from lcgen.runtime.folder.manifest import Manifest
from lcgen.runtime.kernels.sampler import Events
from lcgen.runtime.output.measures import Measures

BINS = 24
_SPAN = 50  # of a falling spectrum. Beyond that, the PDFs leave no events
_SLICES = [f"{name}_min" for name, row in OBSERVABLES.items() if row.quantity.is_per_event and name != "kt"]
_HEAVY = Kind.HEAVY_QUARK | Kind.BOSON

# What is plotted, if the process has it. A separation is that of the closest pair.
_TITLES = {
    "pt": "Jet transverse momentum",
    "y": "Jet rapidity",
    "dr": "Jet separation",
    "jet_ht": "HT",
    "kt": "Merging scale",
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


class Plot(Record):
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


class Histograms(Record):
    """Its last plot is that of the reweight factor."""

    plots: list[Plot]
    kinds: list[Kind]
    kt_radius: float

    def __call__(self, events: Events, leading: Floats, factors: Floats) -> Floats:
        """[plot][leading colour, reweighted, reweighted squared][bin]"""
        weights = leading, leading * factors, (leading * factors) ** 2
        histograms = np.zeros((len(self.plots), len(weights), BINS))
        for histogram, bins in zip(histograms, [*self._bins(events), _bins_of(FACTORS, factors)]):
            for row, weight in zip(histogram, weights):
                row += np.bincount(bins.ravel(), np.broadcast_to(weight, bins.shape).ravel(), BINS + 2)[1:-1]
        return histograms

    def of_weights(self, events: Events, weights: Floats) -> Floats:
        """[plot][bin][column of the weights], with none for the reweight factor."""
        histograms, size = [], len(events)
        for bins in self._bins(events):
            entries = np.bincount((bins * size + np.arange(size)).ravel(), np.ones(bins.size), (BINS + 2) * size)
            histograms.append(entries.reshape(BINS + 2, size)[1:-1] @ weights)
        return np.array(histograms)

    def _bins(self, events: Events) -> Iterator[NDArray[np.intp]]:
        measures = Measures(events["momenta"], events["codes"], self.kinds, self.kt_radius)
        for plot in self.plots:
            if plot.observable:
                values, is_closest = measures.of(plot.observable), plot.observable.quantity == Quantity.SEPARATION
                yield _bins_of(plot, np.fmin.reduce(values) if is_closest else values)


def _bins_of(plot: Plot, values: Floats) -> NDArray[np.intp]:
    """Counted from 1. Values beyond the ends, and NaN, go to the bins before and after."""
    return np.fmin(np.maximum(plot.position(values) * BINS + 1, 0), BINS + 1).astype(np.intp)


def histograms_for(manifest: Manifest, card: Card) -> Histograms:
    shown = [name for name in _TITLES if name != "kt" and _is_worth_plotting(_ROWS[name], manifest)]
    shown += ["kt"] * bool(card.cuts.value("kt_min") and manifest.legs_of(Kind.JET))
    return Histograms(
        [*(_plot(name, manifest, card) for name in shown), FACTORS], manifest.kinds, card.cuts.value("kt_r")
    )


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
    fewest_jets = max(len(manifest.legs_of(Kind.JET)) - manifest.legs + len(manifest.subprocesses[0].codes), 1)
    implied = {"pt": jet_pt, "jet_ht": jet_pt * fewest_jets, "singlet_mass": 40.0}.get(name, 0)
    least = min(max(low, implied) or min(20.0, most / _SPAN), most / 1.01)
    if card.has_pdf and card.run.enhance == "off" and not any(map(card.cuts.value, _SLICES)):
        most = min(most, least * (_SPAN if name != "mll" else _SPAN / 10))
    return Plot(_TITLES[name], label, least, most, True, row)
