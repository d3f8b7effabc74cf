"""The report's distributions, at leading colour and at the run's accuracy, filled batch by batch."""

from dataclasses import dataclass

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.runtime.card.schema import Card
from lcgen.runtime.folder.manifest import Manifest
from lcgen.runtime.kernels.sampler import Events

BINS = 24


@dataclass(frozen=True)
class Observable:
    title: str
    label: str
    low: float
    high: float
    is_logarithmic: bool = False

    @property
    def edges(self) -> Floats:
        return (np.geomspace if self.is_logarithmic else np.linspace)(self.low, self.high, BINS + 1)

    def position(self, values: Floats) -> Floats:
        """From 0 at the low end to 1 at the high one."""
        if self.is_logarithmic:
            return np.log(np.maximum(values, 1e-300) / self.low) / np.log(self.high / self.low)
        return (values - self.low) / (self.high - self.low)


def observables(manifest: Manifest, card: Card) -> list[Observable]:
    """The last one is the reweight factor."""
    partons = manifest.legs - 2
    most_pt = card.beams.sqrt_s / 2
    least_pt = card.cuts.value("pt_min") or most_pt / 300
    least_ht = partons * least_pt + manifest.tops * max(card.model.value("top_mass") - least_pt, 0)
    reach = min(card.cuts.value("y_max") or 6, 8)
    span = 50 if card.has_pdf else np.inf  # beyond that, the PDFs leave no events
    return [
        Observable(
            "Jet transverse momentum",
            "pT of each final parton [GeV]",
            least_pt,
            min(span * least_pt, most_pt),
            True,
        ),
        Observable("Jet rapidity", "y of each final parton", -reach, reach),
        Observable("Jet separation", "ΔR of the closest pair", 0, 4.8 if partons > 2 else 9.6),
        Observable("HT", "sum of transverse masses [GeV]", least_ht, min(span * least_ht, 2 * most_pt), True),
        Observable("Reweight factors", "factor from leading colour", -0.04, 1.88),
    ]


def fill_histograms(shown: list[Observable], events: Events, leading: Floats, factors: Floats) -> Floats:
    """[observable][leading colour, reweighted, reweighted squared][bin]"""
    energy, x, y, z = np.ascontiguousarray(events["momenta"][:, 2:].T)  # each is [parton][event]
    plus, minus = np.maximum(energy + z, 1e-300), np.maximum(energy - z, 1e-300)
    rapidity, azimuth = (np.log(plus) - np.log(minus)) / 2, np.arctan2(y, x)
    first, second = np.triu_indices(len(x), 1)
    turn = np.pi - np.abs(np.abs(azimuth[first] - azimuth[second]) - np.pi)
    closest = np.sqrt(((rapidity[first] - rapidity[second]) ** 2 + turn**2).min(axis=0))
    columns = np.sqrt(x * x + y * y), rapidity, closest, np.sqrt(plus * minus).sum(axis=0), factors

    weights = leading, leading * factors, (leading * factors) ** 2
    histograms = np.zeros((len(columns), len(weights), BINS))
    for histogram, observable, values in zip(histograms, shown, columns):
        bins = np.clip(observable.position(values) * BINS + 1, 0, BINS + 1).astype(np.intp)
        for row, weight in zip(histogram, weights):
            row += np.bincount(bins.ravel(), np.broadcast_to(weight, bins.shape).ravel(), BINS + 2)[1:-1]
    return histograms
