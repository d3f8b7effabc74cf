"""The model, as data: particles, the kinds of current that they make, and the vertices that join those."""

from dataclasses import dataclass
from enum import Enum

COLOURS = 3
GLUON = 21
TOP = 6
LIGHT_FLAVOURS = (1, 2, 3, 4, 5)


@dataclass(frozen=True)
class Particle:
    name: str
    antiparticle: int
    colour_states: int
    heavy: bool = False


PARTICLES = {GLUON: Particle("g", GLUON, COLOURS**2 - 1)} | {
    sign * code: Particle(name + bar, -sign * code, COLOURS, heavy=code == TOP)
    for code, name in enumerate("duscbt", start=1)
    for sign, bar in ((1, ""), (-1, "~"))
}
PARTONS = tuple(code for code, particle in PARTICLES.items() if not particle.heavy)


class Carrier(Enum):
    """What an off-shell current is, by the (colour, anticolour) lines that leave it."""

    GLUON = (1, 1)
    SINGLET = (0, 0)  # the U(1) gluon, which couples to quarks only
    QUARK = (1, 0)
    ANTIQUARK = (0, 1)


@dataclass(frozen=True)
class Vertex:
    name: str
    coupling: float


# (left, right, result). The four-gluon vertex is part of "gluons": see templates/amplitudes/gluon_vertex.h.
VERTICES = {
    (Carrier.GLUON, Carrier.GLUON, Carrier.GLUON): Vertex("gluons", 1),
    (Carrier.QUARK, Carrier.GLUON, Carrier.QUARK): Vertex("emission", -1),
    (Carrier.QUARK, Carrier.SINGLET, Carrier.QUARK): Vertex("emission", -1),
    (Carrier.ANTIQUARK, Carrier.GLUON, Carrier.ANTIQUARK): Vertex("emission", 1),
    (Carrier.ANTIQUARK, Carrier.SINGLET, Carrier.ANTIQUARK): Vertex("emission", 1),
    (Carrier.QUARK, Carrier.ANTIQUARK, Carrier.GLUON): Vertex("fusion", 1),
    (Carrier.QUARK, Carrier.ANTIQUARK, Carrier.SINGLET): Vertex("fusion", -1 / COLOURS),
}

# PDG codes of the legs: the two incoming partons, then the final ones.
Subprocess = tuple[int, ...]


def anti(code: int) -> int:
    return PARTICLES[code].antiparticle


def all_outgoing(subprocess: Subprocess) -> Subprocess:
    return (anti(subprocess[0]), anti(subprocess[1]), *subprocess[2:])


def spell(subprocess: Subprocess) -> str:
    names = [PARTICLES[code].name for code in subprocess]
    return " ".join([*names[:2], ">", *names[2:]])
