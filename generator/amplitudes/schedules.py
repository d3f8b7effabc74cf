"""The Berends-Giele recursion as a table of currents, each a sum of vertices on earlier ones.

A schedule is for one permutation of the gluons and for any helicities. The kernels unfold it: into all permutations for
a colour sum, and into all helicities for one ordering. Sets of legs are bit masks.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate
from math import perm

from lcgen.generator.model.particles import GLUON, Particle, Spin
from lcgen.generator.process.families import Family, Ordering
from lcgen.generator.process.trees import Node, Split, members

_VECTORS_PER_CURRENT = 8  # a tensor takes two such places
_JOINS_PER_VERTEX, _VERTICES_PER_AMPLITUDE = 4, 3  # in cost. The second is for the transform and the colour form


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
    is_source: bool = False  # it is no operand, and only goes into joins
    pattern: int = 0  # see with_patterns
    is_reversible: bool = False  # its gluons in the opposite order give the same, up to a sign

    @property
    def legs(self) -> int:
        return self.node.legs


@dataclass(frozen=True)
class Join:
    """A current with no propagator, closed by the current of all other legs."""

    source: int
    branch: int
    factor: float = 1


@dataclass(frozen=True)
class Amplitude:
    joins: tuple[Join, ...]  # it is their sum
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
        """The currents that a colour sum computes over all permutations, and its work in units of a vertex.

        Each pattern is computed once for each choice of its gluons.
        """
        permuted, distinct = self.family.permuted_gluons, {c.pattern: c for c in self.currents}.values()
        repeats = [perm(permuted, (c.legs % (1 << permuted)).bit_count()) >> c.is_reversible for c in distinct]
        vertices = sum(count * (len(c.terms) + c.has_propagator) for count, c in zip(repeats, distinct))
        per_permutation = sum(len(a.joins) / _JOINS_PER_VERTEX + _VERTICES_PER_AMPLITUDE for a in self.amplitudes)
        return sum(repeats), vertices + round(per_permutation * perm(permuted))

    def describe(self, current: Current) -> str:
        legs = " ".join(self.family.leg_name(leg) for leg in members(current.legs))
        is_named = current.terms and current.particle.spin != Spin.SPINOR and current.node.particle != GLUON
        return f"{current.particle.name if is_named else 'J'}({legs})" + ", a source" * current.is_source


def with_patterns(currents: list[Current], permuted: int) -> list[Current]:
    """Give one number to currents that differ only by which gluons they hold, so that the kernel computes each once."""
    numbers: dict[object, int] = {}
    numbered = []
    for current in currents:
        gluons = [leg for leg in members(current.legs) if leg < permuted]
        names = {leg: -1 - rank for rank, leg in enumerate(gluons)}
        links = tuple((names.get(i, i), names.get(j, j)) for i, j in current.links)
        # A source has only some of the ways to split its legs.
        sides = [members(term.split.left.legs) for term in current.terms if current.is_source]
        splits = frozenset(tuple(names.get(leg, leg) for leg in side) for side in sides)
        key = len(gluons), current.legs >> permuted, *current.node[1:], links, current.is_source, splits
        sizes = sorted(map(len, sides))
        is_symmetric = sizes == sorted(len(gluons) - size for size in sizes)
        is_reversible = len(gluons) == current.legs.bit_count() > 1 and is_symmetric
        numbered.append(replace(current, pattern=numbers.setdefault(key, len(numbers)), is_reversible=is_reversible))
    return numbered
