"""Put a channel's coloured legs on a ring, in the order of its amplitude's poles.

One side of the ring runs from beam a to beam b, and the other from b back to a.
"""

from lcgen.generator.process.channels import Channel, starting_at
from lcgen.generator.process.pairings import Cycle, cycles_of, pairings_of


def plan_ring(channel: Channel) -> Cycle:
    """Pair the quarks into the lines that leave the fewest colour cycles, and string those cycles into one ring.

    It starts from beam a. Both beams are on it, even if they have no colour.
    """
    pairing = min(pairings_of(channel), key=lambda pairing: len(cycles_of(channel, pairing)))
    ring = _joined(cycles_of(channel, pairing), quarks={*pairing, *pairing.values()})
    if ring[1] == 1:  # read backwards, so that the first side is empty only if both are
        ring = starting_at(0, ring[::-1])
    return ring


def _joined(cycles: list[Cycle], quarks: set[int]) -> Cycle:
    """Each beam leads its own cycle. A cycle with no beam goes beside a quark, which can emit it."""
    ring = tuple(leg for cycle in cycles if cycle[0] < 2 for leg in cycle)
    ring = (0,) * (0 not in ring) + ring + (1,) * (1 not in ring)
    for cycle in cycles:
        if cycle[0] >= 2:
            emitters = quarks.intersection(ring)
            place = ring.index(max(emitters, default=0)) + 1
            ring = ring[:place] + cycle + ring[place:]
    return ring
