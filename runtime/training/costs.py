"""A fixed model of what each channel's points cost, in nanoseconds."""

import numpy as np

from lcgen.common.arrays import Flags, Floats, Integers
from lcgen.common.records import Record
from lcgen.runtime import tuning
from lcgen.runtime.folder.manifest import Manifest


class Costs(Record):
    """Per point, for each channel."""

    mapping: Floats
    amplitude: Floats
    colour_sum: Floats
    stand_in_may_pay: Flags
    caution: Floats | float = 1  # how many times the third moment of the weights may exceed what points have shown

    def scan(self, uses_stand_in: Flags | bool, channels: int | slice = slice(None)) -> Floats:
        """About half of all points pass the cuts."""
        return self.mapping[channels] + np.where(uses_stand_in, 0, self.amplitude[channels] / 2)


def model_costs(manifest: Manifest, vertices: Integers, allows_stand_in: bool) -> Costs:
    """`vertices` counts those of each channel's helicity sum."""
    channels = manifest.channels
    mapping = tuning.COST_PER_PARTON * np.array([len(manifest.subprocesses[c.subprocess].codes) - 2 for c in channels])
    amplitude = tuning.COST_PER_VERTEX * vertices.astype(float)
    colour_sum = tuning.COST_PER_COLOUR_VERTEX * np.array(
        [manifest.families_by_name[channel.family].vertices for channel in channels]
    )
    has_stand_in = np.array([channel.has_stand_in and allows_stand_in for channel in channels])
    may_pay = has_stand_in & (amplitude > tuning.STAND_IN_PAYS_FROM * mapping)
    caution = np.array([tuning.CAUTION_FOR_PAIRINGS if channel.pairings > 1 else 1.0 for channel in channels])
    return Costs(mapping, amplitude, colour_sum, may_pay, caution)
