"""A family is what is left of a subprocess when crossing and flavour names are forgotten.

Amplitudes and colour sums are written once per family, with every leg outgoing. The legs are numbered:
gluons, then quarks, then antiquarks. The recursion ends on the last one, the root.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement, pairwise, permutations

from lcgen.generator.model.particles import GLUON, PARTICLES, Subprocess, all_outgoing

# One trace of gluons, or one string (quark, gluons, antiquark) for each quark.
Ordering = tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class Line:
    """A quark line. Lines of one flavour can exchange their antiquarks."""

    flavour: int
    heavy: bool


@dataclass(frozen=True)
class Family:
    gluons: int
    lines: tuple[Line, ...]

    @property
    def legs(self) -> int:
        return self.gluons + 2 * len(self.lines)

    @property
    def name(self) -> str:
        return "".join("t" if line.heavy else "qrsvw"[line.flavour] for line in self.lines) + f"{self.gluons}g"

    @property
    def colour_degree(self) -> int:
        return self.gluons + len(self.lines)

    @property
    def normalisation(self) -> float:
        """What |A|^2 lacks when generators obey Tr(T T) = 1 and the vertices carry no factors."""
        return 4.0 ** (1 - len(self.lines)) / 2**self.gluons

    @property
    def permuted_gluons(self) -> int:
        """The colour sum permutes the first so many gluons. A trace keeps two in place (the DDM basis)."""
        return self.gluons if self.lines else self.gluons - 2

    def propagator_of(self, leg: int) -> Line | None:
        return None if leg < self.gluons else self.lines[(leg - self.gluons) % len(self.lines)]

    def is_quark(self, leg: int) -> bool:
        return self.gluons <= leg < self.colour_degree

    def leg_name(self, leg: int) -> str:
        if leg < self.gluons:
            return f"g{leg}"
        return f"q{leg - self.gluons}" if self.is_quark(leg) else f"q{leg - self.colour_degree}~"

    def describe(self, ordering: Ordering) -> str:
        return "".join(f"({' '.join(map(self.leg_name, string))})" for string in ordering)

    def colour_partners(self, ordering: Ordering) -> list[int]:
        """For each leg, the one that has its colour as its anticolour, or -1."""
        following = successors(ordering, is_trace=not self.lines)
        return [following.get(leg, -1) for leg in range(self.legs)]

    @cached_property
    def arrangements(self) -> list[Ordering]:
        """The orderings that differ by more than a permutation of the gluons.

        Gluon 0 comes last: it moves most often in the colour sum, and there the fewest currents hold it.
        """
        gluons = tuple(reversed(range(self.permuted_gluons)))
        if not self.lines:
            return [((self.legs - 2, *gluons, self.legs - 1),)]
        quarks = range(self.gluons, self.colour_degree)
        return [
            tuple((quark, *run, end) for quark, run, end in zip(quarks, runs, antiquarks))
            for antiquarks in permutations(range(self.colour_degree, self.legs))
            for runs in _runs(gluons, len(self.lines))
        ]


def family_of(subprocess: Subprocess) -> tuple[Family, tuple[int, ...]]:
    """The family, and for each of its legs the subprocess's leg that plays it."""
    codes = all_outgoing(subprocess)

    def legs_of(code: int) -> list[int]:
        return [leg for leg in range(len(codes)) if codes[leg] == code]

    quark_codes = {code for code in codes if code != GLUON and code > 0}
    flavours = sorted(quark_codes, key=lambda code: (PARTICLES[code].heavy, codes.count(code), code))
    lines = tuple(Line(i, PARTICLES[code].heavy) for i, code in enumerate(flavours) for _ in legs_of(code))
    gluons = sorted(legs_of(GLUON), key=lambda leg: leg < 2)  # a gluon root has to be beam b
    quarks = [leg for sign in (1, -1) for code in flavours for leg in legs_of(sign * code)]
    return Family(len(gluons), lines), (*gluons, *quarks)


def successors(ordering: Ordering, is_trace: bool) -> dict[int, int]:
    """For each leg with a colour, the leg that carries the matching anticolour."""
    return {i: j for string in ordering for i, j in pairwise(string + string[:1] if is_trace else string)}


def _runs(gluons: tuple[int, ...], count: int) -> Iterator[list[tuple[int, ...]]]:
    for cuts in combinations_with_replacement(range(len(gluons) + 1), count - 1):
        yield [gluons[start:stop] for start, stop in pairwise((0, *cuts, len(gluons)))]
