"""The seven-point scale variations, as factors on each event's weight."""

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.runtime.kernels.sampler import Events, Sampler
from lcgen.runtime.output.provenance import Provenance
from lcgen.runtime.unweighting.sample import Sample

# (mu_r, mu_f) multipliers. An LHE weight's id is its place here, counted from 1.
SEVEN_POINTS = ((1.0, 1.0), (2.0, 1.0), (0.5, 1.0), (1.0, 2.0), (2.0, 2.0), (1.0, 0.5), (0.5, 0.5))


def weighted_chunk(origin: Provenance, sample: Sample, index: int) -> tuple[Events, Floats]:
    """One batch's events, and a row for each: its weight, and then any variations."""
    events, weights = sample.chunk(index)
    if not origin.card.output.scale_variations:
        return events, weights[:, None]
    sampler, multipliers = sample.source.sampler, (1.0, 2.0, 0.5)
    couplings = {factor: _coupling(origin, sampler, events, factor) for factor in multipliers}
    luminosities = {factor: _luminosity(origin, sampler, events, factor) for factor in multipliers}
    values = np.stack([couplings[mu_r] * luminosities[mu_f] for mu_r, mu_f in SEVEN_POINTS], axis=1)
    return events, np.column_stack([weights, weights[:, None] * (values / values[:, :1])])


def _coupling(origin: Provenance, sampler: Sampler, events: Events, factor: float) -> Floats:
    if origin.card.scales.alpha_s != "pdf":
        return np.ones(len(events))
    return sampler.alpha_s(factor * events["mu_r"]) ** origin.manifest.alpha_s_power


def _luminosity(origin: Provenance, sampler: Sampler, events: Events, factor: float) -> Floats:
    if not origin.card.has_pdf:
        return np.ones(len(events))
    x = 2 * events["momenta"][:, :2, 0] / origin.card.beams.sqrt_s
    first, second = (sampler.xf(events["codes"][:, beam], x[:, beam], factor * events["mu_f"]) for beam in (0, 1))
    return first * second
