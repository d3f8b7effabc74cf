"""The seven-point scale variations, as factors on each event's weight."""

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.runtime.job import Job
from lcgen.runtime.kernels.matrix_elements import Events

# (mu_r, mu_f) multipliers. An LHE weight's id is its place here, counted from 1.
SEVEN_POINTS = ((1.0, 1.0), (2.0, 1.0), (0.5, 1.0), (1.0, 2.0), (2.0, 2.0), (1.0, 0.5), (0.5, 0.5))


def variation_factors(job: Job, events: Events) -> Floats:
    multipliers = (1.0, 2.0, 0.5)
    couplings = {factor: _coupling(job, events, factor) for factor in multipliers}
    luminosities = {factor: _luminosity(job, events, factor) for factor in multipliers}
    values = np.stack([couplings[mu_r] * luminosities[mu_f] for mu_r, mu_f in SEVEN_POINTS], axis=1)
    return values / values[:, :1]


def _coupling(job: Job, events: Events, factor: float) -> Floats:
    if job.card.scales.alpha_s != "pdf":
        return np.ones(len(events))
    return job.sampler.alpha_s(factor * events["mu_r"]) ** (job.manifest.legs - 2)


def _luminosity(job: Job, events: Events, factor: float) -> Floats:
    if not job.pdf:
        return np.ones(len(events))
    x = 2 * events["momenta"][:, :2, 0] / job.card.beams.sqrt_s
    first, second = (job.sampler.xf(events["codes"][:, beam], x[:, beam], factor * events["mu_f"]) for beam in (0, 1))
    return first * second
