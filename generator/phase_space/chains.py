"""Choose the order in which a channel's phase space is built, so that it follows the amplitude's peaks.

The legs go on a ring. One side of it runs from beam a to beam b, and the other from b back to a.
"""

from dataclasses import dataclass
from itertools import permutations

from lcgen.generator.process.channels import Channel, starting_at

_Cycle = tuple[int, ...]
_Pairing = dict[int, int]  # antiquark -> the quark at the other end of its line


@dataclass(frozen=True)
class Chain:
    ring: _Cycle
    lines: tuple[tuple[int, int], ...]
    is_planar: bool  # the amplitude has its poles between neighbours on the ring, and nowhere else

    @property
    def final_legs(self) -> _Cycle:
        return tuple(leg for leg in self.ring if leg >= 2)

    @property
    def first_side(self) -> int:
        """How many final legs stand between beam a and beam b."""
        return self.ring.index(1) - 1


def plan_chain(channel: Channel) -> Chain:
    """Pair the quarks into the lines that leave the fewest colour cycles, and string those cycles into one ring."""
    pairings = _pairings(channel)
    pairing = min(pairings, key=lambda pairing: len(_cycles(channel, pairing)))
    cycles = _cycles(channel, pairing)
    ring = _ring(cycles, quarks={*pairing, *pairing.values()})
    if ring[1] == 1:  # read backwards, so that the first side is never empty
        ring = starting_at(0, ring[::-1])
    return Chain(ring, tuple(pairing.items()), is_planar=len(cycles) == len(pairings) == 1)


def _pairings(channel: Channel) -> list[_Pairing]:
    family = channel.family
    quarks = channel.legs[family.gluons : family.colour_degree]
    antiquarks = channel.legs[family.colour_degree :]
    return [
        {antiquark: quarks[line] for antiquark, line in zip(antiquarks, choice)}
        for choice in permutations(range(len(family.lines)))
        if tuple(family.lines[line] for line in choice) == family.lines
    ]


def _cycles(channel: Channel, pairing: _Pairing) -> list[_Cycle]:
    """Follow colour lines and quark lines in turn. Only U(1) gluons pass from one cycle to another."""
    following = channel.successors | pairing
    cycles = []
    while following:
        cycle = [min(following)]
        while (leg := following.pop(cycle[-1])) != cycle[0]:
            cycle.append(leg)
        cycles.append(tuple(cycle))
    return cycles


def _ring(cycles: list[_Cycle], quarks: set[int]) -> _Cycle:
    """Each beam leads its own cycle. A cycle with no beam goes beside a quark, which can emit it."""
    ring = tuple(leg for cycle in cycles if cycle[0] < 2 for leg in cycle)
    for cycle in cycles:
        if cycle[0] >= 2:
            place = ring.index(max(quarks.intersection(ring))) + 1
            ring = ring[:place] + cycle + ring[place:]
    return ring
