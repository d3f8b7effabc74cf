"""A family is what is left of a subprocess when crossing and flavour names are forgotten.

Amplitudes and colour sums are written once per family, with every leg outgoing. The legs are numbered: gluons, quarks,
antiquarks, then the colourless ones. The recursion ends on the root, which is the last coloured leg if there is one.
Two sets of particles are of one family if they have the same trees, and differ only in the values of couplings.
"""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import combinations_with_replacement, groupby, pairwise, permutations, product

from lcgen.generator.model.models import Model
from lcgen.generator.model.particles import GLUON, PARTICLES, Spin, Subprocess, all_outgoing, anti, is_quark
from lcgen.generator.model.rules import Orders
from lcgen.generator.process.trees import Content, Node, Split, all_splits

# One trace of gluons, or one string (quark, gluons, antiquark) for each quark.
Ordering = tuple[tuple[int, ...], ...]
# The flavours of fermions that a content holds, in the order in which their legs are numbered.
Labelling = tuple[int, ...]


@dataclass(frozen=True)
class Theory:
    """A model, and the one order of its couplings that a process is taken at."""

    model: Model
    orders: Orders


@dataclass(frozen=True)
class Family:
    theory: Theory
    codes: tuple[int, ...] = field(compare=False)  # of each leg, in one set of particles that is of this family
    structure: str  # a digest of its trees

    @property
    def legs(self) -> int:
        return len(self.codes)

    @cached_property
    def gluons(self) -> int:
        return self.codes.count(GLUON)

    @cached_property
    def lines(self) -> int:
        """Of quarks."""
        return sum(map(is_quark, self.codes)) // 2

    @property
    def coloured(self) -> int:
        return self.gluons + 2 * self.lines

    @property
    def top(self) -> Node:
        """The current that the root closes."""
        return _top(self.codes, self.theory.orders)

    @property
    def root(self) -> int:
        return _root(self.codes)

    @property
    def name(self) -> str:
        """Such as qr3g: a letter for each quark, by its flavour. Colourless legs follow. It need not be unique."""
        particles, quarks = self.theory.model.particles, self.codes[self.gluons : self.colour_degree]
        flavours = list(dict.fromkeys(quarks))
        letters = (particles[code].name if particles[code].mass else "qrsvw"[flavours.index(code)] for code in quarks)
        singlets = "".join(particles[code].name for code in self.codes[self.coloured :])
        return f"{''.join(letters)}{self.gluons}g" + f"_{in_letters(singlets)}" * bool(singlets)

    @property
    def colour_degree(self) -> int:
        return self.gluons + self.lines

    @property
    def normalisation(self) -> float:
        """What |A|^2 lacks when generators obey Tr(T T) = 1 and QCD's vertices carry no factors."""
        return 0.5 ** self.theory.orders.qcd(self.legs)

    @property
    def permuted_gluons(self) -> int:
        """The colour sum permutes the first so many gluons. A trace keeps two in place (the DDM basis)."""
        return self.gluons if self.lines else max(self.gluons - 2, 0)

    def leg_name(self, leg: int) -> str:
        if leg < self.gluons:
            return f"g{leg}"
        if leg >= self.coloured:
            return PARTICLES[self.codes[leg]].name
        return f"q{leg - self.gluons}" if leg < self.colour_degree else f"q{leg - self.colour_degree}~"

    def describe(self, ordering: Ordering) -> str:
        return "".join(f"({' '.join(map(self.leg_name, string))})" for string in ordering)

    def colour_partners(self, ordering: Ordering) -> list[int]:
        """For each leg, the one that has its colour as its anticolour, or -1."""
        following = successors(ordering, is_trace=not self.lines)
        return [following.get(leg, -1) for leg in range(self.legs)]

    @cached_property
    def arrangements(self) -> list[Ordering]:
        """The orderings that differ by more than a permutation of the gluons. Some may have no amplitude.

        Gluon 0 comes last: it moves most often in the colour sum, and there the fewest currents hold it.
        """
        gluons = tuple(reversed(range(self.permuted_gluons)))
        if not self.lines:
            return [((self.gluons - 2, *gluons, self.gluons - 1),) if self.gluons else ()]
        quarks = range(self.gluons, self.colour_degree)
        return [
            tuple((quark, *run, end) for quark, run, end in zip(quarks, runs, antiquarks))
            for antiquarks in permutations(range(self.colour_degree, self.coloured))
            for runs in _runs(gluons, self.lines)
        ]


def in_letters(names: str) -> str:
    """Particle names, fit for a file or a C identifier."""
    return names.translate(str.maketrans("~+-", "xpm"))


def family_of(theory: Theory, subprocess: Subprocess) -> tuple[Family, tuple[int, ...]]:
    """The family, and for each of its legs the subprocess's leg that plays it."""
    codes = all_outgoing(subprocess)
    family, (labelling, *_) = labellings_of(theory, tuple(sorted(codes)))
    # Beam b comes last among the gluons, since as a root it closes an amplitude most cheaply.
    legs = sorted(range(len(codes)), key=lambda leg: (_rank(codes[leg], labelling), codes[leg] == GLUON and leg < 2))
    return family, tuple(legs)


@cache
def labellings_of(theory: Theory, content: Content) -> tuple[Family, list[Labelling]]:
    """The family, and every way to number the content's flavours that gives the family's own trees."""
    model = theory.model

    def traits(flavour: int) -> tuple[object, ...]:
        particle = model.particles[flavour]
        counts = content.count(flavour), content.count(-flavour)
        return not is_quark(flavour), particle.mass, model.kind(flavour).value, sum(counts), counts

    flavours = sorted(sorted({abs(code) for code in content if PARTICLES[code].spin == Spin.SPINOR}), key=traits)
    choices = product(*(permutations(alike) for _, alike in groupby(flavours, key=traits)))
    numbered = {labelling: _numbered(content, labelling) for labelling in (sum(choice, ()) for choice in choices)}
    structures = {labelling: _structure(theory, codes) for labelling, codes in numbered.items()}
    least = min(structures.values())
    labellings = [labelling for labelling, structure in structures.items() if structure == least]
    return Family(theory, numbered[labellings[0]], hashlib.sha256(repr(least).encode()).hexdigest()), labellings


def _rank(code: int, labelling: Labelling) -> tuple[int, ...]:
    if PARTICLES[code].spin != Spin.SPINOR:
        return (0,) if code == GLUON else (3, code)
    return 1 if is_quark(code) else 2, code < 0, labelling.index(abs(code))


def _numbered(content: Content, labelling: Labelling) -> tuple[int, ...]:
    return tuple(sorted(content, key=lambda code: _rank(code, labelling)))


def _root(codes: tuple[int, ...]) -> int:
    return (sum(PARTICLES[code].colours != 1 for code in codes) or len(codes)) - 1


def _top(codes: tuple[int, ...], orders: Orders) -> Node:
    return Node((1 << len(codes)) - 1 - (1 << _root(codes)), anti(codes[_root(codes)]), orders)


@cache
def flavour_trees(theory: Theory, codes: tuple[int, ...]) -> dict[Node, list[Split]]:
    """The trees of these numbered legs, with no more gluons than they need to exist. Others change no flavour.

    The legs that are left out are the first ones, and the rest keep their numbers.
    """
    needed = 0 if not theory.orders.higgs_gluon else 1 if any(map(is_quark, codes)) else 2
    spare = max(codes.count(GLUON) - (needed if any(code != GLUON for code in codes) else 3), 0)
    top = _top(codes, theory.orders)
    if len(codes) - spare < 3:
        spare -= 1
    return all_splits(theory.model, codes, top._replace(legs=top.legs >> spare << spare))


def _structure(theory: Theory, codes: tuple[int, ...]) -> tuple[object, ...]:
    """The legs and the trees, with no flavour name and no value of a coupling."""
    model = theory.model

    def nameless(node: Node) -> tuple[object, ...]:
        return node.legs, model.sort(node.particle), node.orders

    flavours = list(dict.fromkeys(map(abs, codes)))
    legs = tuple((model.sort(code), model.kind(code).value, flavours.index(abs(code))) for code in codes)
    vertices = (
        (nameless(node), nameless(split.left), nameless(split.right), tuple(map(bool, split.rule.couplings)))
        for node, splits in flavour_trees(theory, codes).items()
        for split in splits
    )
    return legs, tuple(sorted(vertices))


def successors(ordering: Ordering, is_trace: bool) -> dict[int, int]:
    """For each leg with a colour, the leg that carries the matching anticolour."""
    return {i: j for string in ordering for i, j in pairwise(string + string[:1] if is_trace else string)}


def _runs(gluons: tuple[int, ...], count: int) -> Iterator[list[tuple[int, ...]]]:
    for cuts in combinations_with_replacement(range(len(gluons) + 1), count - 1):
        yield [gluons[start:stop] for start, stop in pairwise((0, *cuts, len(gluons)))]
