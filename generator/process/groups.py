"""Gather subprocesses that differ only by a symmetry: swapped beams, conjugation, or massless flavour names."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations, product
from math import factorial, prod

from lcgen.generator.model.particles import GLUON, LIGHT_FLAVOURS, PARTICLES, Subprocess, anti


@dataclass(frozen=True)
class Relabelling:
    """A symmetry at work: leg i becomes leg `position[i]`, and perhaps its own antiparticle."""

    position: tuple[int, ...]
    conjugated: bool


@dataclass(frozen=True)
class Group:
    """Subprocesses that share their kernels, which are written for the first one."""

    members: dict[Subprocess, Relabelling]

    @property
    def representative(self) -> Subprocess:
        return next(iter(self.members))

    @property
    def symmetries(self) -> list[Relabelling]:
        """The relabellings that map the representative to itself, the identity first."""
        return list(_relabellings(self.representative, self.representative))

    @property
    def averaging(self) -> float:
        """The average over incoming spins and colours, with the factor for identical final partons."""
        beams, final = self.representative[:2], self.representative[2:]
        identical = prod(map(factorial, Counter(final).values()))
        return 1 / (identical * prod(2 * PARTICLES[code].colour_states for code in beams))


def group_subprocesses(subprocesses: list[Subprocess]) -> list[Group]:
    alike: dict[object, list[Subprocess]] = {}
    for subprocess in subprocesses:
        alike.setdefault(group_key(subprocess), []).append(subprocess)
    return [Group({sub: relabelling(subs[0], sub) for sub in subs}) for subs in alike.values()]


def group_key(subprocess: Subprocess) -> object:
    return min(_nameless(image) for image, _, _ in _reflections(subprocess))


def relabelling(source: Subprocess, target: Subprocess) -> Relabelling:
    """A symmetry between two subprocesses with the same key."""
    return next(_relabellings(source, target))


def _reflections(subprocess: Subprocess) -> Iterator[tuple[Subprocess, bool, bool]]:
    for swapped, conjugated in product((False, True), repeat=2):
        a, b, *final = map(anti, subprocess) if conjugated else subprocess
        yield ((b, a, *final) if swapped else (a, b, *final)), swapped, conjugated


def _role(subprocess: Subprocess, flavour: int) -> tuple[int, ...]:
    """Where a flavour appears, in a form that does not give its name away."""
    parts = (subprocess[:1], subprocess[1:2], subprocess[2:])
    return tuple(part.count(code) for part in parts for code in (flavour, -flavour))


def _nameless(subprocess: Subprocess) -> tuple[tuple[tuple[int, ...], ...], int]:
    return tuple(sorted(_role(subprocess, flavour) for flavour in LIGHT_FLAVOURS)), subprocess.count(GLUON)


def _light_flavours(subprocess: Subprocess) -> list[int]:
    return sorted({abs(code) for code in subprocess}.intersection(LIGHT_FLAVOURS))


def _relabellings(source: Subprocess, target: Subprocess) -> Iterator[Relabelling]:
    old = _light_flavours(source)
    for image, swapped, conjugated in _reflections(source):
        for new in permutations(_light_flavours(target)):
            names = {sign * before: sign * after for before, after in zip(old, new) for sign in (1, -1)}
            renamed = tuple(names.get(code, code) for code in image)
            if renamed[:2] == target[:2] and sorted(renamed[2:]) == sorted(target[2:]):
                beams = (1, 0) if swapped else (0, 1)
                yield Relabelling(beams + final_positions(renamed, target), conjugated)


def final_positions(source: Subprocess, target: Subprocess) -> tuple[int, ...]:
    """Where each final parton of `source` stands in `target`, which has the same ones in another order."""
    free = {code: [leg for leg in range(2, len(target)) if target[leg] == code] for code in target[2:]}
    return tuple(free[code].pop(0) for code in source[2:])
