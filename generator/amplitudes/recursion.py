"""Build a family's schedule: keep those of the model's trees that fit each colour ordering.

A set of legs has a current if the colour lines that leave it fit one particle. That one rule serves any process. It
finds every pairing of identical quarks and every U(1) exchange, and colourless legs, which no line ties to a place in
the ordering, attach wherever the model lets them.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from lcgen.generator.amplitudes.schedules import Amplitude, Current, Join, Schedule, Term, with_patterns
from lcgen.generator.model.particles import COLOURS, GLUON, Spin, anti, numbers_of
from lcgen.generator.model.rules import Orders
from lcgen.generator.process.families import Family, Ordering, successors
from lcgen.generator.process.trees import Node, Split, content_of, currents_of, members, splits_at

# The (colour, anticolour) lines that leave a set of legs. An octet with none is the U(1) gluon.
_Lines = tuple[int, int]
_NO_LINES, _OCTET = (0, 0), (1, 1)
_LINES_OF = {1: (_NO_LINES,), COLOURS: ((1, 0),), -COLOURS: ((0, 1),), COLOURS**2 - 1: (_OCTET, _NO_LINES)}
_KINETIC_SIGNS = {Spin.SPINOR: -1, Spin.SCALAR: -1}  # with these, a tree is the same wherever it is joined


class Schedules(NamedTuple):
    """Each has every arrangement with an amplitude."""

    trees: Schedule  # each amplitude is one source, which the root closes
    colour_sum: Schedule  # the same amplitudes, joined in the middle
    colour_flows: Schedule | None  # those at Nc -> infinity, if a U(1) gluon makes them differ


def schedules_of(family: Family) -> Schedules:
    builder, orders = _Builder(family, has_u1_gluons=True), family.theory.orders
    trees = builder.schedule(in_the_middle=False)
    # No rule makes a Higgs boson from gluons, so those trees can be read from the root alone.
    in_the_middle = not orders.higgs_gluon
    has_u1_gluons = family.lines > 1 and orders.qcd(family.legs) + orders.higgs_gluon > family.gluons
    flows = _Builder(family, has_u1_gluons=False).schedule(in_the_middle) if has_u1_gluons else None
    return Schedules(trees, builder.schedule(in_the_middle) if in_the_middle else trees, flows)


class _Builder:
    def __init__(self, family: Family, has_u1_gluons: bool) -> None:
        self.family, self.model, self.has_u1_gluons = family, family.theory.model, has_u1_gluons
        self.currents: list[Current] = []
        self.known: dict[object, int | None] = {}
        spins = [self.model.particles[code].spin for code in family.codes]
        self.fermions = sum(1 << leg for leg, spin in enumerate(spins) if spin == Spin.SPINOR)
        self.all_legs = (1 << family.legs) - 1
        contents = {legs: content_of(family.codes, legs) for legs in range(1, self.all_legs)}
        fitting = {content for content in set(contents.values()) if numbers_of(content) in self.model.by_numbers}
        self.sets = [legs for legs, content in contents.items() if content in fitting]

    def schedule(self, in_the_middle: bool) -> Schedule:
        family, amplitudes = self.family, []
        root = Node(1 << family.root, family.codes[family.root], Orders())
        for ordering in family.arrangements:
            self._set_ordering(ordering)
            found = map(self._central_join, self._branches()) if in_the_middle else [self._join(root, self.lines)]
            if joins := tuple(filter(None, found)):
                amplitudes.append(Amplitude(joins, ordering))
        currents, amplitudes = _without_unused(self.currents, amplitudes)
        return Schedule(family, with_patterns(currents, family.permuted_gluons), amplitudes)

    def _rank(self, legs: int) -> tuple[int, int, int]:
        """A size with no ties. Of two equal branches, the one with more gluons leaves a source that fewer can fill."""
        return legs.bit_count(), (legs % (1 << self.family.permuted_gluons)).bit_count(), legs

    def _branches(self) -> Iterator[Node]:
        """Those with a third to a half of the legs."""
        for legs in self.lines:
            if 3 * legs.bit_count() >= self.family.legs and self._rank(legs) < self._rank(self.all_legs ^ legs):
                for orders in map(Orders._make, product(*(range(order + 1) for order in self.family.theory.orders))):
                    for particle in sorted(currents_of(self.model, content_of(self.family.codes, legs), orders)):
                        yield Node(legs, particle, orders)

    def _central_join(self, branch: Node) -> Join | None:
        """Each tree has one vertex with no branch of over half the legs. It goes to the largest of those three."""
        rest, rank = self.all_legs ^ branch.legs, self._rank(branch.legs)
        within = (left for left in self.lines if not left & ~rest)
        return self._join(branch, [left for left in within if max(self._rank(left), self._rank(rest ^ left)) < rank])

    def _join(self, branch: Node, lefts: Iterable[int]) -> Join | None:
        """The trees that have this branch, where the rest starts with a vertex whose first operand is in `lefts`."""
        orders = Orders(*(whole - part for whole, part in zip(self.family.theory.orders, branch.orders)))
        node = Node(self.all_legs ^ branch.legs, anti(branch.particle), orders)
        if not self._fits(node) or not (terms := tuple(self._terms(node, lefts))):
            return None
        if (closing := self._current(branch)) is None:
            return None
        particle = self.model.particles[node.particle]
        self.currents.append(Current(node, particle, terms, self._inside(node), has_propagator=False, is_source=True))
        # Both ends of a U(1) gluon have taken its -1/Nc.
        factor = _KINETIC_SIGNS.get(particle.spin, 1) * _fermi_sign(
            node.legs & self.fermions, branch.legs & self.fermions
        )
        return Join(len(self.currents) - 1, closing, factor * (-COLOURS if self._is_u1(node) else 1))

    def _set_ordering(self, ordering: Ordering) -> None:
        self.links = sorted(successors(ordering, is_trace=not self.family.lines).items())
        self.lines: dict[int, _Lines] = {}
        for legs in self.sets:
            crossing = [legs >> i & 1 for i, j in self.links if (legs >> i ^ legs >> j) & 1]
            if max(lines := (crossing.count(1), crossing.count(0))) <= 1:
                self.lines[legs] = lines

    def _is_u1(self, node: Node) -> bool:
        return self.model.particles[node.particle].colours > COLOURS and self.lines.get(node.legs) == _NO_LINES

    def _fits(self, node: Node) -> bool:
        fitting = _LINES_OF[self.model.particles[node.particle].colours]
        return self.lines.get(node.legs) in fitting and (self.has_u1_gluons or not self._is_u1(node))

    def _inside(self, node: Node) -> tuple[tuple[int, int], ...]:
        return tuple((i, j) for i, j in self.links if node.legs >> i & node.legs >> j & 1)

    def _current(self, node: Node) -> int | None:
        """Its place in the schedule, or None if it has no tree in this ordering."""
        if not self._fits(node):
            return None
        particle, inside = self.model.particles[node.particle], self._inside(node)
        if (node, inside) not in self.known:
            terms = tuple(self._terms(node, self.lines))
            exists = bool(terms) or node.legs.bit_count() == 1
            self.known[node, inside] = len(self.currents) if exists else None
            if exists:
                self.currents.append(Current(node, particle, terms, inside, bool(terms) and not particle.is_auxiliary))
        return self.known[node, inside]

    def _terms(self, node: Node, lefts: Iterable[int]) -> Iterator[Term]:
        for left in lefts:
            if not left & ~node.legs and node.legs ^ left in self.lines:
                for split in splits_at(self.model, self.family.codes, node, left):
                    if term := self._term(split, self._is_u1(node)):
                        yield term

    def _term(self, split: Split, makes_u1: bool) -> Term | None:
        rule, left, right = split
        factor: float = rule.factor * _fermi_sign(left.legs & self.fermions, right.legs & self.fermions)
        if rule.is_commutator:
            is_in_order = any(left.legs >> i & right.legs >> j & 1 for i, j in self.links)
            are_octets = self.lines[left.legs] == self.lines[right.legs] == _OCTET and not makes_u1
            if not are_octets or (rule.left == rule.right and not is_in_order):
                return None
            factor *= 1 if is_in_order else -1
            if rule.result == rule.left == rule.right == GLUON and factor < 0:  # this vertex takes no factor
                split, factor = Split(rule, right, left), -factor
        elif makes_u1 and self.model.particles[rule.left].spin == Spin.SPINOR:
            factor /= -COLOURS
        first = self._current(split.left)
        second = None if first is None else self._current(split.right)
        return None if first is None or second is None else Term(split, first, second, factor)


def _without_unused(currents: list[Current], amplitudes: list[Amplitude]) -> tuple[list[Current], list[Amplitude]]:
    """Drop the currents whose partner in a vertex turned out to have no tree."""
    used = {index for amplitude in amplitudes for join in amplitude.joins for index in (join.source, join.branch)}
    for index in reversed(range(len(currents))):
        if index in used:
            used.update(operand for term in currents[index].terms for operand in (term.left, term.right))
    new = {old: index for index, old in enumerate(sorted(used))}
    kept = [
        replace(current, terms=tuple(Term(t.split, new[t.left], new[t.right], t.factor) for t in current.terms))
        for current in map(currents.__getitem__, new)
    ]
    return kept, [
        Amplitude(tuple(Join(new[j.source], new[j.branch], j.factor) for j in a.joins), a.ordering) for a in amplitudes
    ]


def _fermi_sign(left: int, right: int) -> int:
    """The sign of sorting the left operand's fermions, followed by the right one's."""
    return (-1) ** sum((right & ((1 << leg) - 1)).bit_count() for leg in members(left))
