"""Choose the order in which a channel's phase space is built, so that it follows the amplitude's peaks.

The legs go on a ring. One side of it runs from beam a to beam b, and the other from b back to a.
"""

from dataclasses import dataclass
from itertools import permutations

from lcgen.generator.model.particles import PARTICLES, Subprocess
from lcgen.generator.process.channels import Channel, starting_at

_Cycle = tuple[int, ...]
_Pairing = dict[int, int]  # antiquark -> the quark at the other end of its line


@dataclass(frozen=True)
class Content:
    """How many massless and massive partons a part of the final state holds."""

    light: int
    heavy: int

    @classmethod
    def of(cls, heavy: tuple[bool, ...]) -> "Content":
        return cls(heavy.count(False), heavy.count(True))


@dataclass(frozen=True)
class Shape:
    """All that a parametrisation knows of a channel: which partons on each side are massive."""

    sides: tuple[tuple[bool, ...], tuple[bool, ...]]

    @property
    def name(self) -> str:
        first, second = ("".join("t" if heavy else "j" for heavy in side) for side in self.sides)
        return f"a{first}b{second}"

    @property
    def content(self) -> Content:
        return Content.of(self.sides[0] + self.sides[1])

    @property
    def side_contents(self) -> list[Content]:
        return [Content.of(side) for side in self.sides]

    @property
    def emissions(self) -> list[list[tuple[Content, Content]]]:
        """For each side that has partons, and each of its blocks: the parton emitted, and what remains."""
        return [
            [(Content.of(side[i : i + 1]), Content.of(side[i + 1 :])) for i in range(len(side) - 1)]
            for side in self.sides
            if side
        ]


@dataclass(frozen=True)
class Chain:
    ring: _Cycle
    shape: Shape
    lines: tuple[tuple[int, int], ...]
    is_planar: bool  # the amplitude has its poles between neighbours on the ring, and nowhere else

    @property
    def final_legs(self) -> _Cycle:
        return tuple(leg for leg in self.ring if leg >= 2)


def plan_chain(channel: Channel, subprocess: Subprocess) -> Chain:
    pairings = _pairings(channel)
    pairing = min(pairings, key=lambda pairing: len(_cycles(channel, pairing)))
    cycles = _cycles(channel, pairing)
    ring = _ring(cycles, quarks={*pairing, *pairing.values()})
    if ring[1] == 1:  # read backwards, so that the first side is never empty
        ring = starting_at(0, ring[::-1])
    heavy = tuple(PARTICLES[subprocess[leg]].heavy for leg in ring)
    shape = Shape((heavy[1 : ring.index(1)], heavy[ring.index(1) + 1 :]))
    return Chain(ring, shape, tuple(pairing.items()), is_planar=len(cycles) == len(pairings) == 1)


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
