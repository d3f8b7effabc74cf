"""Gather subprocesses that have the same trees up to a symmetry: swapped beams, CP, or the names of flavours.

Renaming flavours may change the values of couplings, and never which trees there are.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from math import factorial, prod

from lcgen.generator.model.particles import PARTICLES, Subprocess, all_outgoing, anti
from lcgen.generator.process.families import Family, Labelling, Theory, labellings_of


@dataclass(frozen=True)
class Relabelling:
    """A symmetry at work: leg i becomes leg `position[i]`, and perhaps its own antiparticle in a mirror."""

    position: tuple[int, ...]
    conjugated: bool

    def then(self, other: "Relabelling") -> "Relabelling":
        return Relabelling(tuple(other.position[leg] for leg in self.position), self.conjugated != other.conjugated)

    def pulled_back(self, target: Subprocess) -> Subprocess:
        """The particles of `target`, as the legs before this relabelling see them."""
        return tuple(anti(target[leg]) if self.conjugated else target[leg] for leg in self.position)


@dataclass(frozen=True)
class Group:
    """Subprocesses that share their channels, which are written for the first one."""

    theory: Theory
    members: dict[Subprocess, Relabelling]

    @property
    def representative(self) -> Subprocess:
        return next(iter(self.members))

    @cached_property
    def symmetries(self) -> list[Relabelling]:
        """The relabellings that map the representative to itself, the identity first."""
        return list(_relabellings(self.theory, self.representative, self.representative))

    @property
    def averaging(self) -> float:
        """The average over incoming spins and colours, with the factor for identical final particles."""
        beams, final = self.representative[:2], self.representative[2:]
        identical = prod(map(factorial, Counter(final).values()))
        return 1 / (identical * prod(2 * abs(PARTICLES[code].colours) for code in beams))


def group_subprocesses(theory: Theory, subprocesses: list[Subprocess]) -> list[Group]:
    alike: dict[object, list[Subprocess]] = {}
    for subprocess in subprocesses:
        alike.setdefault(group_key(theory, subprocess), []).append(subprocess)
    return [Group(theory, {sub: relabelling(theory, subs[0], sub) for sub in subs}) for subs in alike.values()]


def group_key(theory: Theory, subprocess: Subprocess) -> object:
    """The family and the beams' places in it, in every way that a symmetry allows."""
    found = set()
    for image, _, _ in _reflections(subprocess):
        family, labellings = _labellings(theory, image)
        for labelling in labellings:
            places = _renaming(labelling, tuple(range(-1, -1 - len(labelling), -1)))
            found.add((family, *((code > 0, places.get(abs(code), code)) for code in image[:2])))
    return frozenset(found)


def relabelling(theory: Theory, source: Subprocess, target: Subprocess) -> Relabelling:
    """A symmetry between two subprocesses with the same key."""
    return next(_relabellings(theory, source, target))


def _reflections(subprocess: Subprocess) -> Iterator[tuple[Subprocess, bool, bool]]:
    for swapped, conjugated in product((False, True), repeat=2):
        a, b, *final = map(anti, subprocess) if conjugated else subprocess
        yield ((b, a, *final) if swapped else (a, b, *final)), swapped, conjugated


def _labellings(theory: Theory, subprocess: Subprocess) -> tuple[Family, list[Labelling]]:
    return labellings_of(theory, tuple(sorted(all_outgoing(subprocess))))


def _renaming(old: Labelling, new: Labelling) -> dict[int, int]:
    return {sign * before: sign * after for before, after in zip(old, new) for sign in (1, -1)}


def _relabellings(theory: Theory, source: Subprocess, target: Subprocess) -> Iterator[Relabelling]:
    family, new_labellings = _labellings(theory, target)
    for image, swapped, conjugated in _reflections(source):
        own_family, (old, *_) = _labellings(theory, image)
        for new in new_labellings if own_family == family else ():
            names = _renaming(old, new)
            renamed = tuple(names.get(code, code) for code in image)
            if renamed[:2] == target[:2]:
                beams = (1, 0) if swapped else (0, 1)
                yield Relabelling(beams + final_positions(renamed, target), conjugated)


def final_positions(source: Subprocess, target: Subprocess) -> tuple[int, ...]:
    """Where each final particle of `source` stands in `target`, which has the same ones in another order."""
    free = {code: [leg for leg in range(2, len(target)) if target[leg] == code] for code in target[2:]}
    return tuple(free[code].pop(0) for code in source[2:])
