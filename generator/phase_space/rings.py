"""Put a channel's coloured legs on a ring, in the order of its amplitude's poles.

One side of the ring runs from beam a to beam b, and the other from b back to a.
"""

from dataclasses import dataclass
from functools import cache
from itertools import product

from lcgen.generator.model.particles import PARTICLES, Spin
from lcgen.generator.process.channels import Channel, starting_at
from lcgen.generator.process.families import Family, flavour_trees
from lcgen.generator.process.trees import Node

_Cycle = tuple[int, ...]
_Pairing = dict[int, int]  # antiquark -> the quark at the other end of its line


@dataclass(frozen=True)
class Ring:
    legs: _Cycle  # from beam a. Both beams are on it, even if they have no colour
    lines: tuple[tuple[int, int], ...]
    is_planar: bool  # the amplitude has its poles between neighbours on the ring, and nowhere else


def plan_ring(channel: Channel) -> Ring:
    """Pair the quarks into the lines that leave the fewest colour cycles, and string those cycles into one ring."""
    pairings = [{channel.legs[a]: channel.legs[q] for a, q in lines} for lines in quark_pairings(channel.family)]
    pairing = min(pairings, key=lambda pairing: len(_cycles(channel, pairing)))
    cycles = _cycles(channel, pairing)
    ring = _joined(cycles, quarks={*pairing, *pairing.values()})
    if ring[1] == 1:  # read backwards, so that the first side is empty only if both are
        ring = starting_at(0, ring[::-1])
    return Ring(ring, tuple(pairing.items()), is_planar=len(cycles) == len(pairings) == 1)


@cache  # equal families have the same lines
def quark_pairings(family: Family) -> list[tuple[tuple[int, int], ...]]:
    """Each way in which the family's trees join its (antiquark, quark) legs into lines."""
    # For each current and each of its trees: the fermion leg that is still open, and the lines that are closed.
    found: dict[Node, set[tuple[int | None, frozenset[tuple[int, int]]]]] = {}
    for node, splits in flavour_trees(family.theory, family.codes).items():
        is_fermion = PARTICLES[node.particle].spin == Spin.SPINOR
        found[node] = set() if splits else {(node.legs.bit_length() - 1 if is_fermion else None, frozenset())}
        for split in splits:
            for (first, lines), (second, more) in product(found[split.left], found[split.right]):
                closed = set() if first is None or second is None else {(second, first)}
                found[node].add((first if is_fermion else None, lines | more | closed))
    whole = (lines if end is None else lines | {(family.root, end)} for end, lines in found[node])
    return sorted({tuple(sorted(line for line in lines if max(line) < family.coloured)) for lines in whole})


def _cycles(channel: Channel, pairing: _Pairing) -> list[_Cycle]:
    """Follow colour lines and quark lines in turn. Only colourless bosons and U(1) gluons pass between cycles."""
    following = channel.successors | pairing
    cycles = []
    while following:
        cycle = [min(following)]
        while (leg := following.pop(cycle[-1])) != cycle[0]:
            cycle.append(leg)
        cycles.append(tuple(cycle))
    return cycles


def _joined(cycles: list[_Cycle], quarks: set[int]) -> _Cycle:
    """Each beam leads its own cycle. A cycle with no beam goes beside a quark, which can emit it."""
    ring = tuple(leg for cycle in cycles if cycle[0] < 2 for leg in cycle)
    ring = (0,) * (0 not in ring) + ring + (1,) * (1 not in ring)
    for cycle in cycles:
        if cycle[0] >= 2:
            emitters = quarks.intersection(ring)
            place = ring.index(max(emitters, default=0)) + 1
            ring = ring[:place] + cycle + ring[place:]
    return ring
