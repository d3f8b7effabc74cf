"""Build a family's schedule: keep those of the model's trees that fit each colour ordering.

A set of legs has a current if the colour lines that leave it fit one particle. That one rule serves any process. It
finds every pairing of identical quarks and every U(1) exchange, and colourless legs, which no line ties to a place in
the ordering, attach wherever the model lets them.
"""

from collections.abc import Iterator
from dataclasses import replace

from lcgen.generator.amplitudes.schedules import Amplitude, Current, Schedule, Term, with_patterns
from lcgen.generator.model.particles import COLOURS, GLUON, Spin, numbers_of
from lcgen.generator.model.rules import Orders
from lcgen.generator.process.families import Family, Ordering, successors
from lcgen.generator.process.trees import Node, Split, content_of, members, splits_at

# The (colour, anticolour) lines that leave a set of legs. An octet with none is the U(1) gluon.
_Lines = tuple[int, int]
_NO_LINES, _OCTET = (0, 0), (1, 1)
_LINES_OF = {1: (_NO_LINES,), COLOURS: ((1, 0),), -COLOURS: ((0, 1),), COLOURS**2 - 1: (_OCTET, _NO_LINES)}


def colour_sum_schedule(family: Family) -> Schedule:
    """Every arrangement that has an amplitude."""
    return _Builder(family, has_u1_gluons=True).schedule()


def colour_flow_schedule(family: Family) -> Schedule | None:
    """The same at Nc -> infinity, where no U(1) gluon is left. None if there was none to begin with."""
    if family.lines < 2 or family.theory.orders.qcd(family.legs) + family.theory.orders.higgs_gluon <= family.gluons:
        return None
    return _Builder(family, has_u1_gluons=False).schedule()


class _Builder:
    def __init__(self, family: Family, has_u1_gluons: bool) -> None:
        self.family, self.model, self.has_u1_gluons = family, family.theory.model, has_u1_gluons
        self.currents: list[Current] = []
        self.known: dict[object, int | None] = {}
        spins = [self.model.particles[code].spin for code in family.codes]
        self.fermions = sum(1 << leg for leg, spin in enumerate(spins) if spin == Spin.SPINOR)
        sets = (legs for legs in range(1, 1 << family.legs) if legs == 1 << family.root or not legs >> family.root & 1)
        self.sets = [legs for legs in sets if numbers_of(content_of(family.codes, legs)) in self.model.by_numbers]

    def schedule(self) -> Schedule:
        family, amplitudes = self.family, []
        for ordering in family.arrangements:
            self._set_ordering(ordering)
            if (current := self._current(family.top)) is not None:
                root = self._current(Node(1 << family.root, family.codes[family.root], Orders()))
                assert root is not None
                amplitudes.append(Amplitude(current, root, ordering))
        currents, amplitudes = _without_unused(self.currents, amplitudes)
        return Schedule(family, with_patterns(currents, family.permuted_gluons), amplitudes)

    def _set_ordering(self, ordering: Ordering) -> None:
        self.links = sorted(successors(ordering, is_trace=not self.family.lines).items())
        self.lines: dict[int, _Lines] = {}
        for legs in self.sets:
            crossing = [legs >> i & 1 for i, j in self.links if (legs >> i ^ legs >> j) & 1]
            if max(lines := (crossing.count(1), crossing.count(0))) <= 1:
                self.lines[legs] = lines

    def _current(self, node: Node) -> int | None:
        """Its place in the schedule, or None if it has no tree in this ordering."""
        particle, lines = self.model.particles[node.particle], self.lines.get(node.legs)
        is_u1 = particle.colours > COLOURS and lines == _NO_LINES
        if lines not in _LINES_OF[particle.colours] or (is_u1 and not self.has_u1_gluons):
            return None
        inside = tuple((i, j) for i, j in self.links if node.legs >> i & node.legs >> j & 1)
        if (node, inside) not in self.known:
            terms = tuple(self._terms(node, is_u1))
            exists = bool(terms) or node.legs.bit_count() == 1
            self.known[node, inside] = len(self.currents) if exists else None
            if exists:
                has_propagator = bool(terms) and node != self.family.top and not particle.is_auxiliary
                self.currents.append(Current(node, particle, terms, inside, has_propagator))
        return self.known[node, inside]

    def _terms(self, node: Node, is_u1: bool) -> Iterator[Term]:
        for left in self.lines:
            if not left & ~node.legs and node.legs ^ left in self.lines:
                for split in splits_at(self.model, self.family.codes, node, left):
                    if term := self._term(split, is_u1):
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
    used = {index for amplitude in amplitudes for index in (amplitude.current, amplitude.root)}
    for index in reversed(range(len(currents))):
        if index in used:
            used.update(operand for term in currents[index].terms for operand in (term.left, term.right))
    new = {old: index for index, old in enumerate(sorted(used))}
    kept = [
        replace(current, terms=tuple(Term(t.split, new[t.left], new[t.right], t.factor) for t in current.terms))
        for current in map(currents.__getitem__, new)
    ]
    return kept, [replace(a, current=new[a.current], root=new[a.root]) for a in amplitudes]


def _fermi_sign(left: int, right: int) -> int:
    """The sign of sorting the left operand's fermions, followed by the right one's."""
    return (-1) ** sum((right & ((1 << leg) - 1)).bit_count() for leg in members(left))
