"""Lay out the Berends-Giele recursion as a table of currents, each a sum of vertices on earlier ones.

A set of legs has a current if the colour lines and flavours that leave it fit one particle. That one rule
serves any number of quark lines: it finds every pairing of identical quarks, and every U(1) exchange.
Sets of legs are bit masks.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, product
from math import perm

from lcgen.generator.model.particles import VERTICES, Carrier
from lcgen.generator.process.families import Family, Ordering, successors

# A spinor current has a right-handed and a left-handed half. These masks say which can be non-zero.
RIGHT, LEFT, BOTH = 1, 2, 3
_OPPOSITE = {0: 0, RIGHT: LEFT, LEFT: RIGHT, BOTH: BOTH}
_VECTORS_PER_STATE = {"real_gluon": 4, "complex_gluon": 8, "spinor": 8}

_Helicities = tuple[int, ...]  # 0 where the kernel is told at run time, or sums over states


@dataclass(frozen=True)
class Term:
    vertex: str
    left: int
    right: int
    chiralities: int  # of the left operand, if it is a spinor
    left_bits: int  # the bits of the result's polarisation state that belong to the left operand
    factor: float


@dataclass(frozen=True)
class Current:
    legs: int
    kind: str
    chiralities: int
    heavy: bool
    states: int
    terms: tuple[Term, ...] = ()
    helicity: int = 0
    amputated: bool = False
    links: tuple[tuple[int, int], ...] = ()  # the colour lines inside it
    pattern: int = -1  # see with_patterns

    @property
    def vectors(self) -> int:
        return self.states * _VECTORS_PER_STATE[self.kind]


@dataclass(frozen=True)
class Amplitude:
    """An amputated current, and the external root that closes it."""

    current: int
    root: int
    helicities: _Helicities
    ordering: Ordering


@dataclass(frozen=True)
class Schedule:
    family: Family
    currents: list[Current]
    amplitudes: list[Amplitude]

    @cached_property
    def offsets(self) -> list[int]:
        """Each current's place in the workspace, in vectors."""
        return list(accumulate((current.vectors for current in self.currents), initial=0))

    @cached_property
    def first_terms(self) -> list[int]:
        return list(accumulate((len(current.terms) for current in self.currents), initial=0))

    @property
    def workspace(self) -> int:
        return sum(current.vectors for current in self.currents)

    @property
    def vertex_count(self) -> int:
        return sum(current.states * (len(current.terms) + 1) for current in self.currents)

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
        return " ".join(self.family.leg_name(leg) for leg in _members(current.legs))


def helicity_sum_schedule(family: Family, ordering: Ordering) -> Schedule:
    """One ordering in all spin states. A gluon has two real polarisations, and parity fixes the root's."""
    builder = _Builder(family, sums_polarisations=True)
    builder.set_ordering(ordering)
    choices = [(0,) if family.propagator_of(leg) is None else (1, -1) for leg in range(family.legs)]
    amplitudes = [builder.amplitude(h) for h in product(*choices[:-1], choices[-1][:1])]
    return builder.finish([amplitude for amplitude in amplitudes if amplitude])


def colour_sum_schedule(family: Family) -> Schedule:
    """Every arrangement, for helicities that differ from point to point. The kernel permutes the gluons."""
    schedule = _all_arrangements(_Builder(family, sums_polarisations=False))
    assert len(schedule.amplitudes) == len(family.arrangements), "every arrangement has a diagram"
    return schedule


def colour_flow_schedule(family: Family) -> Schedule | None:
    """The same at Nc -> infinity, where no U(1) gluon is left. None if that changes nothing."""
    if len(family.lines) < 2:
        return None
    return _all_arrangements(_Builder(family, sums_polarisations=False, has_singlets=False))


def _all_arrangements(builder: "_Builder") -> Schedule:
    family, amplitudes = builder.family, []
    for ordering in family.arrangements:
        builder.set_ordering(ordering)
        if amplitude := builder.amplitude((0,) * family.legs):
            amplitudes.append(amplitude)
    schedule = builder.finish(amplitudes)
    return replace(schedule, currents=with_patterns(schedule.currents, family.permuted_gluons))


def with_patterns(currents: list[Current], permuted: int) -> list[Current]:
    """Number the currents that differ only by which gluons they hold, so that the kernel computes each once.

    A current that alone has its pattern, and holds the slowest-moving gluons, never comes round again.
    """

    def nameless(current: Current) -> tuple[object, ...]:
        gluons = [leg for leg in _members(current.legs) if leg < permuted]
        names = {leg: -1 - rank for rank, leg in enumerate(gluons)}
        return len(gluons), current.legs >> permuted, *((names.get(i, i), names.get(j, j)) for i, j in current.links)

    def recurs(current: Current) -> bool:
        gluons, is_pure = current.legs % (1 << permuted), not current.legs >> permuted
        are_slowest = gluons + (gluons & -gluons) in (0, 1 << permuted)
        return is_pure or counts[nameless(current)] > 1 or not are_slowest

    counts = Counter(map(nameless, currents))
    numbers = {pattern: number for number, pattern in enumerate(dict.fromkeys(map(nameless, filter(recurs, currents))))}
    return [replace(current, pattern=numbers.get(nameless(current), -1)) for current in currents]


class _Builder:
    def __init__(self, family: Family, sums_polarisations: bool, has_singlets: bool = True) -> None:
        self.family = family
        self.has_singlets = has_singlets
        self.sums_polarisations = sums_polarisations
        self.gluon_legs = (1 << family.gluons) - 1
        self.root = 1 << (family.legs - 1)
        self.currents: list[Current] = []
        self.known: dict[object, int | None] = {}
        self.balanced = {legs: net for legs in range(1, self.root) if abs(net := self._net_quarks(legs)) <= 1}

    def set_ordering(self, ordering: Ordering) -> None:
        self.ordering = ordering
        self.following = successors(ordering, is_trace=not self.family.lines)
        self.carriers = {legs: carrier for legs in self.balanced if (carrier := self._carrier(legs))}

    def amplitude(self, helicities: _Helicities) -> Amplitude | None:
        current = self._current(self.root - 1, helicities)
        if current is None:
            return None
        root = self._current(self.root, helicities)
        assert root is not None
        if self.family.lines and not self.currents[current].chiralities & _OPPOSITE[self.currents[root].chiralities]:
            return None
        return Amplitude(current, root, helicities, self.ordering)

    def finish(self, amplitudes: list[Amplitude]) -> Schedule:
        """Drop the currents that only vanishing amplitudes asked for."""
        used = {index for amplitude in amplitudes for index in (amplitude.current, amplitude.root)}
        for index in reversed(range(len(self.currents))):
            if index in used:
                used.update(operand for term in self.currents[index].terms for operand in (term.left, term.right))
        new = {old: index for index, old in enumerate(sorted(used))}
        currents = [
            replace(current, terms=tuple(replace(t, left=new[t.left], right=new[t.right]) for t in current.terms))
            for current in map(self.currents.__getitem__, new)
        ]
        closed = [replace(a, current=new[a.current], root=new[a.root]) for a in amplitudes]
        return Schedule(self.family, currents, closed)

    def _flavours(self, legs: int) -> list[tuple[int, int]]:
        """(leg, net number) for each flavour that does not cancel within these legs."""
        net: Counter[int] = Counter()
        example = {}
        for leg in _members(legs):
            if line := self.family.propagator_of(leg):
                net[line.flavour] += 1 if self.family.is_quark(leg) else -1
                example[line.flavour] = leg
        return [(example[flavour], number) for flavour, number in net.items() if number]

    def _net_quarks(self, legs: int) -> int:
        flavours = self._flavours(legs)
        return sum(number for _, number in flavours) if len(flavours) <= 1 else self.family.legs

    def _carrier(self, legs: int) -> Carrier | None:
        colours = sum(1 for i, j in self.following.items() if legs >> i & 1 and not legs >> j & 1)
        anticolours = colours - self.balanced[legs]
        if colours == anticolours == 0 and not self.has_singlets:
            return None
        return Carrier((colours, anticolours)) if colours <= 1 and 0 <= anticolours <= 1 else None

    def _current(self, legs: int, helicities: _Helicities) -> int | None:
        inside = [(i, j) for i, j in sorted(self.following.items()) if legs >> i & legs >> j & 1]
        key = (legs, *inside, *(helicities[leg] for leg in _members(legs)))
        if key not in self.known:
            current = self._build(legs, helicities)
            self.known[key] = None if current is None else len(self.currents)
            if current:
                self.currents.append(replace(current, links=tuple(inside)))
        return self.known[key]

    def _build(self, legs: int, helicities: _Helicities) -> Current | None:
        open_lines = [self.family.propagator_of(leg) for leg, _ in self._flavours(legs)]
        heavy = any(line and line.heavy for line in open_lines)
        states = 2 ** (legs & self.gluon_legs).bit_count() if self.sums_polarisations else 1
        is_real = self.sums_polarisations and not legs & ~self.gluon_legs
        kind = "spinor" if open_lines else "real_gluon" if is_real else "complex_gluon"

        if legs.bit_count() == 1:
            helicity = helicities[legs.bit_length() - 1]
            chiralities = BOTH if heavy or not helicity else RIGHT if helicity > 0 else LEFT
            return Current(legs, kind, chiralities if open_lines else 0, heavy, states, helicity=helicity)

        terms = tuple(self._terms(legs, helicities))
        if not terms:
            return None
        amputated = legs == self.root - 1
        chiralities = 0 if not open_lines else BOTH if heavy else terms[0].chiralities
        return Current(legs, kind, chiralities, heavy, states, terms, amputated=amputated)

    def _terms(self, legs: int, helicities: _Helicities) -> Iterator[Term]:
        for left, carrier in self.carriers.items():
            right = legs ^ left
            if left & ~legs or right not in self.carriers:
                continue
            vertex = VERTICES.get((carrier, self.carriers[right], self.carriers[legs]))
            if vertex is None or (vertex.name == "gluons" and not self._colour_flows(left, right)):
                continue
            factor = vertex.coupling * _fermi_sign(left & ~self.gluon_legs, right & ~self.gluon_legs)
            if vertex.name == "gluons" and factor < 0:  # this vertex is antisymmetric, and takes no factor
                left, right, factor = right, left, -factor
            first, second = self._current(left, helicities), self._current(right, helicities)
            if first is None or second is None:
                continue
            operands = self.currents[first], self.currents[second]
            chiralities = operands[0].chiralities
            if vertex.name == "fusion" and not (chiralities := chiralities & _OPPOSITE[operands[1].chiralities]):
                continue
            gluons = _members(legs & self.gluon_legs) if self.sums_polarisations else []
            left_bits = sum(1 << bit for bit, leg in enumerate(gluons) if left >> leg & 1)
            yield Term(f"{operands[0].kind}_with_{operands[1].kind}", first, second, chiralities, left_bits, factor)

    def _colour_flows(self, source: int, sink: int) -> bool:
        return any(source >> i & sink >> j & 1 for i, j in self.following.items())


def _members(legs: int) -> list[int]:
    return [leg for leg in range(legs.bit_length()) if legs >> leg & 1]


def _fermi_sign(left: int, right: int) -> int:
    """The sign of sorting the left operand's fermions, followed by the right one's."""
    return (-1) ** sum((right & ((1 << leg) - 1)).bit_count() for leg in _members(left))
