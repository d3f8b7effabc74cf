"""The ways in which a family's trees join its quarks into lines, and the cycles that those make with an ordering."""

from functools import cache
from itertools import product

from lcgen.generator.model.particles import PARTICLES, Spin
from lcgen.generator.process.channels import Channel
from lcgen.generator.process.families import Family, flavour_trees
from lcgen.generator.process.trees import Node

Cycle = tuple[int, ...]
Pairing = dict[int, int]  # antiquark -> the quark at the other end of its line


def pairings_of(channel: Channel) -> list[Pairing]:
    return [{channel.legs[a]: channel.legs[q] for a, q in lines} for lines in _family_pairings(channel.family)]


@cache  # equal families have the same lines
def _family_pairings(family: Family) -> list[tuple[tuple[int, int], ...]]:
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


def cycles_of(channel: Channel, pairing: Pairing) -> list[Cycle]:
    """Follow colour lines and quark lines in turn. Only colourless bosons and U(1) gluons pass between cycles."""
    following = channel.successors | pairing
    cycles = []
    while following:
        cycle = [min(following)]
        while (leg := following.pop(cycle[-1])) != cycle[0]:
            cycle.append(leg)
        cycles.append(tuple(cycle))
    return cycles
