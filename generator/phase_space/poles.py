"""Where a group's amplitudes can be infinite, so that a launch can tell which cuts and widths it needs."""

from collections.abc import Iterator

from lcgen.generator.amplitudes.schedules import Schedule
from lcgen.generator.model.particles import GLUON, PHOTON, Subprocess
from lcgen.generator.phase_space.resonances import final_side
from lcgen.generator.process.trees import members


def massless_poles(schedule: Schedule, legs: tuple[int, ...], subprocess: Subprocess) -> set[tuple[str, str]]:
    """Pairs such as ("beam", "jet") or ("lepton", "photon") that can be collinear, and ("soft", "photon")."""
    model, family = schedule.family.theory.model, schedule.family
    names = ["beam", "beam", *(str(model.kind(code).name).lower() for code in subprocess[2:])]
    poles = {("soft", name) for name, code in zip(names[2:], subprocess[2:]) if code in (GLUON, PHOTON)}
    for current in schedule.currents:
        for side in (current.legs, (1 << family.legs) - 1 - current.legs):
            if side.bit_count() == 2 and current.has_propagator and not current.particle.mass:
                for pair in _with_any_gluons(members(side), family.gluons):
                    first, second = sorted(names[legs[leg]] for leg in pair)
                    if second != "beam" and not any(model.particles[subprocess[legs[leg]]].mass for leg in pair):
                        poles.add((first, second))
    return poles


def _with_any_gluons(pair: list[int], gluons: int) -> Iterator[tuple[int, int]]:
    """A schedule has the gluons in one order, and stands for all."""
    first, second = (range(gluons) if leg < gluons else (leg,) for leg in pair)
    return ((i, j) for i in first for j in second if i != j)


def unstable_lines(
    schedule: Schedule, legs: tuple[int, ...], subprocess: Subprocess
) -> set[tuple[str, str, tuple[str, ...], bool]]:
    """For each propagator with a width that leads to final legs alone: its mass and width, their masses, and whether
    they are the whole final state."""
    particles = schedule.family.theory.model.particles
    found = set()
    for current in schedule.currents:
        if current.has_propagator and current.particle.width and (side := members(final_side(current, legs))):
            masses = tuple(sorted(filter(None, (particles[subprocess[leg]].mass for leg in side))))
            if current.particle.mass not in masses:
                found.add((current.particle.mass, current.particle.width, masses, len(side) == len(legs) - 2))
    return found
