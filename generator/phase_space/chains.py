"""Choose the order in which a channel's momenta are drawn, for one pattern of resonances.

A parametrisation draws bodies: final legs, and systems of them that then decay in two. Bodies are numbered like the
legs, and the systems follow.
"""

from dataclasses import dataclass

from lcgen.generator.model.models import Model
from lcgen.generator.model.particles import PARTICLES, PHOTON, Spin, Subprocess, Z, numbers_of
from lcgen.generator.phase_space.resonances import Pattern
from lcgen.generator.process.pairings import Cycle
from lcgen.generator.process.trees import members


@dataclass(frozen=True)
class System:
    legs: int
    parts: tuple[int, int]  # two bodies
    particle: int  # that it peaks at, or 0 for a mere step in a decay to three or more


@dataclass(frozen=True)
class Chain:
    bodies: tuple[int, ...]  # those that are part of no system, along the first side and then the second
    first_side: int  # how many of them stand between beam a and beam b
    colourless_bodies: int  # as a bit mask
    systems: tuple[System, ...]  # each after its parts
    mothers: tuple[tuple[int, int], ...]  # the legs and the PDG code of each boson that the event file names


def plan_chain(model: Model, ring: Cycle, pattern: Pattern, subprocess: Subprocess) -> Chain:
    count, everything = len(subprocess), (1 << len(subprocess)) - 4
    has_parton_beams = all(code in model.partons for code in subprocess[:2])
    order = [*ring, *_colourless_legs(ring, subprocess)]
    holder = {leg: leg for leg in order}  # the outermost body so far that holds each leg
    systems: list[System] = []

    def legs_of(body: int) -> int:
        return 1 << body if body < count else systems[body - count].legs

    for resonance in sorted(pattern, key=lambda resonance: resonance.legs.bit_count()):
        if resonance.legs == everything and not has_parton_beams:  # its mass is that of the beams
            continue
        *others, body = dict.fromkeys(holder[leg] for leg in order if resonance.legs >> leg & 1)
        while others:
            part = others.pop()
            systems.append(System(legs_of(part) | legs_of(body), (part, body), 0 if others else resonance.particle))
            body = count + len(systems) - 1
        holder |= dict.fromkeys(members(resonance.legs), body)

    def has_colour(body: int) -> bool:
        return PARTICLES[subprocess[body] if body < count else systems[body - count].particle].colours != 1

    bodies = list(dict.fromkeys(holder[leg] for leg in order))
    on_ring = [body for body in bodies if body < 2 or has_colour(body)]
    first, second = on_ring[1 : on_ring.index(1)], on_ring[on_ring.index(1) + 1 :]
    if not first:
        first, second = second[::-1], []
    # Colourless bodies hang between the beams: alone if those annihilate, and else after the first side.
    colourless = [body for body in bodies if body not in on_ring]
    (second if first and not second and has_parton_beams else first).extend(colourless)
    mask = sum(1 << body for body in colourless)
    return Chain((*first, *second), len(first), mask, tuple(systems), _mothers(model, pattern, subprocess))


def _colourless_legs(ring: Cycle, subprocess: Subprocess) -> list[int]:
    """One that may be a beam going on comes next to that beam."""
    legs = [leg for leg in range(2, len(subprocess)) if leg not in ring]

    def nearness(leg: int) -> int:
        doublet = [PARTICLES[subprocess[i]].numbers[1:] for i in (leg, 0, 1)]
        return (doublet[0] == doublet[2]) - (doublet[0] == doublet[1])

    return sorted(legs, key=nearness)


def _mothers(model: Model, pattern: Pattern, subprocess: Subprocess) -> tuple[tuple[int, int], ...]:
    """Each innermost vector boson that becomes a lepton pair, and perhaps photons. A virtual photon counts as a Z."""
    mothers: list[tuple[int, int]] = []
    for resonance in sorted(pattern, key=lambda resonance: resonance.legs.bit_count()):
        products = tuple(subprocess[leg] for leg in members(resonance.legs) if subprocess[leg] != PHOTON)
        is_pair = len(products) == 2 and all(
            PARTICLES[c].spin == Spin.SPINOR and PARTICLES[c].colours == 1 for c in products
        )
        if (
            is_pair
            and PARTICLES[resonance.particle].spin == Spin.VECTOR
            and not any(legs & resonance.legs for legs, _ in mothers)
        ):
            bosons = model.by_numbers[numbers_of(products)].values()
            mothers.append((resonance.legs, next((c for c in bosons if abs(c) == resonance.particle != PHOTON), Z)))
    return tuple(mothers)
