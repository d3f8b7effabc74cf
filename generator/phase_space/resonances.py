"""Find the patterns of resonances in one ordering's trees. Phase space gets a mapping for each.

Legs are numbered as in the subprocess, and sets of them are bit masks.
"""

from dataclasses import dataclass
from itertools import product

from lcgen.common.parameters import model_values
from lcgen.generator.amplitudes.schedules import Current, Schedule
from lcgen.generator.model.models import Model
from lcgen.generator.model.particles import PHOTON, Spin, Subprocess, Z
from lcgen.generator.process.trees import members

_MOST_PATTERNS = 48  # any choice of them covers phase space, and more only cost training
_BEAMS = 0b11
_MASSES = model_values() | {"": 0.0}


@dataclass(frozen=True, order=True)
class Resonance:
    """Final legs whose summed momentum runs through one propagator, which peaks."""

    legs: int
    particle: int  # its size, without the sign


Pattern = tuple[Resonance, ...]  # any two are nested or disjoint


@dataclass(frozen=True)
class Patterns:
    patterns: list[Pattern]
    photon_poles: frozenset[int]  # the legs of each Z that a photon can replace


def find_patterns(schedule: Schedule, top: int, legs: tuple[int, ...], subprocess: Subprocess) -> Patterns:
    """For the amplitude whose current is `top`. `legs` says which leg of the subprocess plays each of the family's."""
    model = schedule.family.theory.model
    peaks: dict[int, Resonance] = {}
    below: dict[int, set[frozenset[int]]] = {}

    def visit(index: int) -> set[frozenset[int]]:
        """For each tree of this current, the places of its currents that peak."""
        if index not in below:
            current = schedule.currents[index]
            trees = {a | b for term in current.terms for a, b in product(visit(term.left), visit(term.right))}
            own: frozenset[int] = frozenset()
            if peak := _peak(model, current, legs, subprocess):
                own = frozenset([next(i for i, known in (peaks | {index: peak}).items() if known == peak)])
                peaks[min(own)] = peak
            below[index] = {tree | own for tree in trees or {frozenset[int]()}}
        return below[index]

    if not any(schedule.family.theory.orders):
        return Patterns([()], frozenset())
    trees, found = visit(top), set(peaks.values())
    beside_z = {peak.legs for peak in found if peak.particle == PHOTON and Resonance(peak.legs, Z) in found}

    def merged(peak: Resonance) -> Resonance:
        return Resonance(peak.legs, Z) if peak.particle == PHOTON and peak.legs in beside_z else peak

    def rank(pattern: Pattern) -> tuple[object, ...]:
        return -sum(bool(model.particles[peak.particle].mass) for peak in pattern), len(pattern), pattern

    patterns = {tuple(sorted(merged(peaks[index]) for index in tree)) for tree in trees}
    return Patterns(sorted(patterns, key=rank)[:_MOST_PATTERNS], frozenset(beside_z))


def final_side(current: Current, legs: tuple[int, ...]) -> int:
    """The legs on the side of its propagator that has no beam, or 0 if each side has one."""
    own = sum(1 << legs[leg] for leg in members(current.legs))
    return {0: own, _BEAMS: (1 << len(legs)) - 1 - own}.get(own & _BEAMS, 0)


def _peak(model: Model, current: Current, legs: tuple[int, ...], subprocess: Subprocess) -> Resonance | None:
    """Massless quarks and gluons are left to the ring, unless a quark radiates photons alone."""
    if not current.has_propagator or not (side := final_side(current, legs)):
        return None
    particle, codes = current.particle, [subprocess[leg] for leg in members(side)]
    threshold = sum(_MASSES[model.particles[code].mass] for code in codes)
    if particle.mass:
        peaks = bool(particle.width) and _MASSES[particle.mass] > threshold
    elif particle.colours == 1:
        peaks = not threshold and (particle.spin != Spin.SPINOR or all(model.particles[c].colours == 1 for c in codes))
    else:
        peaks = particle.spin == Spin.SPINOR and codes.count(PHOTON) == len(codes) - 1
    return Resonance(side, abs(current.node.particle)) if peaks else None
