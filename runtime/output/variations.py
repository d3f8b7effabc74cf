"""An event's further weights: for seven pairs of scales, and for each member of the PDF set."""

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.records import Record
from lcgen.runtime.card.schema import Card
from lcgen.runtime.kernels.sampler import Events, Sampler
from lcgen.runtime.pdf.members import Members

# (mu_r, mu_f) multipliers. An LHE weight's id is its place here, counted from 1.
SEVEN_POINTS = ((1.0, 1.0), (2.0, 1.0), (0.5, 1.0), (1.0, 2.0), (2.0, 2.0), (1.0, 0.5), (0.5, 0.5))
FIRST_PDF_ID = 2000  # that of member 0


def weight_ids(card: Card, members: int) -> list[int]:
    scales = range(1, 1 + len(SEVEN_POINTS) * card.output.scale_variations)
    return [*scales, *range(FIRST_PDF_ID, FIRST_PDF_ID + members * card.output.pdf_variations)]


class Variations(Record):
    card: Card
    members: Members | None

    @property
    def ids(self) -> list[int]:
        return weight_ids(self.card, self.members.count if self.members else 0)

    def factors(self, sampler: Sampler, events: Events) -> Floats:
        """[event][its own weight, and then one for each id]"""
        columns = [np.ones((len(events), 1))]
        if self.card.output.scale_variations:
            couplings = {factor: self._coupling(sampler, events, factor) for factor in (1.0, 2.0, 0.5)}
            luminosities = {factor: self._luminosity(sampler, events, factor) for factor in couplings}
            values = np.stack([couplings[mu_r] * luminosities[mu_f] for mu_r, mu_f in SEVEN_POINTS], axis=1)
            columns.append(values / values[:, :1])
        if members := self.members:
            x, mu_f = self._fractions(events), events["mu_f"]
            first, second = (members.xf(events["codes"][:, beam], x[:, beam], mu_f) for beam in (0, 1))
            values = first * second / self._luminosity(sampler, events, 1)[:, None]
            if members.couplings:
                ratios = members.alpha_s(events["mu_r"]) / events["alpha_s"][:, None]
                values *= ratios ** sampler.alpha_s_powers[events["channel"], None]
            columns.append(values)
        return np.hstack(columns)

    def _coupling(self, sampler: Sampler, events: Events, factor: float) -> Floats:
        if self.card.scales.alpha_s != "pdf":
            return np.ones(len(events))
        return sampler.alpha_s(factor * events["mu_r"]) ** sampler.alpha_s_powers[events["channel"]]

    def _luminosity(self, sampler: Sampler, events: Events, factor: float) -> Floats:
        if not self.card.has_pdf:
            return np.ones(len(events))
        x = self._fractions(events)
        first, second = (sampler.xf(events["codes"][:, beam], x[:, beam], factor * events["mu_f"]) for beam in (0, 1))
        return first * second

    def _fractions(self, events: Events) -> Floats:
        return 2 * events["momenta"][:, :2, 0] / self.card.beams.sqrt_s
