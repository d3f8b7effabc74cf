"""The Berends-Giele recursion as a table of currents, each a sum of vertices on earlier ones.

A schedule is for one permutation of the gluons and for any helicities. The kernels unfold it: into all permutations for
a colour sum, and into all helicities for one ordering. Sets of legs are bit masks.
"""

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate
from math import perm

from lcgen.generator.model.particles import GLUON, Particle, Spin
from lcgen.generator.process.families import Family, Ordering
from lcgen.generator.process.trees import Node, Split, members

_VECTORS_PER_CURRENT = 8  # a tensor takes two such places


@dataclass(frozen=True)
class Term:
    split: Split
    left: int  # the operands' places in the schedule
    right: int
    factor: float  # the rule's, with the Fermi sign, and -1/Nc for a U(1) gluon

    @property
    def chiralities(self) -> int:
        """Bit 0 if a right-handed first operand couples, and bit 1 for a left-handed one."""
        return sum(bool(name) << bit for bit, name in enumerate(self.split.rule.couplings))


@dataclass(frozen=True)
class Current:
    node: Node
    particle: Particle
    terms: tuple[Term, ...]  # none for an external leg
    links: tuple[tuple[int, int], ...]  # the colour lines inside it
    has_propagator: bool
    pattern: int = -1  # see with_patterns

    @property
    def legs(self) -> int:
        return self.node.legs


@dataclass(frozen=True)
class Amplitude:
    """A current with no propagator, and the external root that closes it."""

    current: int
    root: int
    ordering: Ordering


@dataclass(frozen=True)
class Schedule:
    family: Family
    currents: list[Current]
    amplitudes: list[Amplitude]

    @cached_property
    def offsets(self) -> list[int]:
        """Each current's place in the workspace, in vectors, and then the workspace's size."""
        sizes = (_VECTORS_PER_CURRENT << (current.particle.spin == Spin.TENSOR) for current in self.currents)
        return list(accumulate(sizes, initial=0))

    @cached_property
    def first_terms(self) -> list[int]:
        return list(accumulate((len(current.terms) for current in self.currents), initial=0))

    @property
    def unfolded_size(self) -> tuple[int, int]:
        """The currents, and the vertices and propagators, that a colour sum computes over all permutations.

        Each pattern is computed once for each choice of its gluons, and a run of gluons gives its reverse for free.
        """
        permuted = self.family.permuted_gluons
        distinct = {c.pattern if c.pattern >= 0 else -1 - i: c for i, c in enumerate(self.currents)}.values()
        repeats = [
            perm(permuted, (c.legs % (1 << permuted)).bit_count()) // (1 if c.legs >> permuted else 2) for c in distinct
        ]
        return sum(repeats), sum(count * (len(c.terms) + 1) for count, c in zip(repeats, distinct))

    def describe(self, current: Current) -> str:
        legs = " ".join(self.family.leg_name(leg) for leg in members(current.legs))
        is_named = current.terms and current.particle.spin != Spin.SPINOR and current.node.particle != GLUON
        return f"{current.particle.name if is_named else 'J'}({legs})"


def with_patterns(currents: list[Current], permuted: int) -> list[Current]:
    """Number the currents that differ only by which gluons they hold, so that the kernel computes each once.

    A current that alone has its pattern, and holds the slowest-moving gluons, never comes round again.
    """

    def nameless(current: Current) -> tuple[object, ...]:
        gluons = [leg for leg in members(current.legs) if leg < permuted]
        names = {leg: -1 - rank for rank, leg in enumerate(gluons)}
        return (
            len(gluons),
            current.legs >> permuted,
            *current.node[1:],
            *((names.get(i, i), names.get(j, j)) for i, j in current.links),
        )

    def recurs(current: Current) -> bool:
        gluons, is_pure = current.legs % (1 << permuted), not current.legs >> permuted
        are_slowest = gluons + (gluons & -gluons) in (0, 1 << permuted)
        return is_pure or counts[nameless(current)] > 1 or not are_slowest

    counts = Counter(map(nameless, currents))
    numbers = {pattern: number for number, pattern in enumerate(dict.fromkeys(map(nameless, filter(recurs, currents))))}
    return [replace(current, pattern=numbers.get(nameless(current), -1)) for current in currents]
