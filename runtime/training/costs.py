"""A fixed model of what things cost, in nanoseconds on one AVX-512 core.

Decisions about effort use this and never a clock, so that one seed gives the same events on a busy machine.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.runtime.job import Job

_PER_PARTON = 20.0  # random numbers, grid, mapping, cuts and PDFs
_PER_VERTEX = 1.2  # in a helicity sum
_PER_COLOUR_VERTEX = 3.5
PER_CHANNEL_VISIT = 2e5  # Python's share of one channel in one batch
PER_EVENT = 6e3  # keeping, making and writing it
PER_LAUNCH = 6e8


@dataclass(frozen=True)
class Costs:
    """Per point, for each channel."""

    mapping: float
    amplitude: Floats
    colour_sum: Floats
    stand_in_may_pay: NDArray[np.bool_]

    def scan(self, uses_stand_in: NDArray[np.bool_] | bool) -> Floats:
        """About half of all points pass the cuts."""
        return self.mapping + np.where(uses_stand_in, 0, self.amplitude / 2)


def model_costs(job: Job) -> Costs:
    manifest = job.manifest
    mapping = _PER_PARTON * (manifest.legs - 2)
    amplitude = _PER_VERTEX * np.array([channel.vertices for channel in manifest.channels])
    colour_sum = _PER_COLOUR_VERTEX * np.array([manifest.family_of(channel).vertices for channel in manifest.channels])
    has_stand_in = np.array([channel.has_stand_in and job.card.run.stand_in for channel in manifest.channels])
    return Costs(mapping, amplitude, colour_sum, has_stand_in & (amplitude > 2 * mapping))
