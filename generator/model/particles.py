"""The particles of the Standard Model, by their PDG codes."""

from dataclasses import dataclass
from enum import StrEnum, auto

COLOURS = 3
GLUON, PHOTON, Z, W, HIGGS = 21, 22, 23, 24, 25
BOTTOM, TOP = 5, 6
QUARK_DOUBLETS = ((2, 1), (4, 3), (6, 5))  # up, down
LEPTON_DOUBLETS = ((12, 11), (14, 13), (16, 15))

# Auxiliary fields, which split vertices of four and more legs into ones of three. They do not propagate.
W3_TENSOR, W_TENSOR, HIGGS_PAIR, GLUON_COMMUTATOR, HIGGS_FIELD_STRENGTH = 101, 102, 103, 104, 105


class Spin(StrEnum):
    """Each is a kind of current in the kernels."""

    SCALAR = auto()
    SPINOR = auto()
    VECTOR = auto()
    COMPLEX_GLUON = auto()  # a vector in the light-cone gauge
    TENSOR = auto()


@dataclass(frozen=True)
class Particle:
    name: str
    antiparticle: int
    spin: Spin
    colours: int = 1  # -3 for an antiquark
    # What every vertex conserves: three times the charge, then the fermions of each quark and lepton doublet.
    numbers: tuple[int, ...] = (0,) * 7
    mass: str = ""  # a name in lcgen.common.parameters, as is the width
    width: str = ""
    is_auxiliary: bool = False

    @property
    def helicities(self) -> tuple[int, ...]:
        return (0,) if self.spin == Spin.SCALAR else (1, -1, 0) if self.spin == Spin.VECTOR and self.mass else (1, -1)


def _charged(thirds: int, doublet: int | None = None) -> tuple[int, ...]:
    return thirds, *(int(index == doublet) for index in range(6))


def _with_antiparticle(
    code: int, names: str, spin: Spin, colours: int, numbers: tuple[int, ...], **more: str
) -> dict[int, Particle]:
    return {
        sign * code: Particle(
            name,
            -sign * code,
            spin,
            sign * colours if colours > 1 else 1,
            tuple(sign * number for number in numbers),
            more.get("mass", ""),
            more.get("width", ""),
            is_auxiliary=code > 100,
        )
        for sign, name in zip((1, -1), names.split())
    }


def particles_with(flavours: int) -> dict[int, Particle]:
    """With four flavours, the b quark has a mass."""
    masses = {TOP: {"mass": "top_mass", "width": "top_width"}, BOTTOM: {"mass": "bottom_mass"} if flavours < 5 else {}}
    particles = {GLUON: Particle("g", GLUON, Spin.COMPLEX_GLUON, COLOURS**2 - 1)}
    for code, name in enumerate("duscbt", start=1):
        numbers = _charged(-1 if code % 2 else 2, doublet=(code - 1) // 2)
        particles |= _with_antiparticle(code, f"{name} {name}~", Spin.SPINOR, COLOURS, numbers, **masses.get(code, {}))
    for doublet, ((neutrino, lepton), name) in enumerate(zip(LEPTON_DOUBLETS, ("e", "mu", "ta")), start=3):
        particles |= _with_antiparticle(lepton, f"{name}- {name}+", Spin.SPINOR, 1, _charged(-3, doublet))
        particles |= _with_antiparticle(neutrino, f"v{name[0]} v{name[0]}~", Spin.SPINOR, 1, _charged(0, doublet))
    return particles | {
        PHOTON: Particle("a", PHOTON, Spin.VECTOR),
        Z: Particle("z", Z, Spin.VECTOR, mass="z_mass", width="z_width"),
        **_with_antiparticle(W, "w+ w-", Spin.VECTOR, 1, _charged(3), mass="w_mass", width="w_width"),
        HIGGS: Particle("h", HIGGS, Spin.SCALAR, mass="higgs_mass", width="higgs_width"),
        W3_TENSOR: Particle("[W,W]", W3_TENSOR, Spin.TENSOR, is_auxiliary=True),
        **_with_antiparticle(W_TENSOR, "[W3,W+] [W3,W-]", Spin.TENSOR, 1, _charged(3)),
        **_with_antiparticle(HIGGS_PAIR, "hh hh~", Spin.SCALAR, 1, _charged(0)),
        GLUON_COMMUTATOR: Particle("[g,g]", GLUON_COMMUTATOR, Spin.TENSOR, 8, is_auxiliary=True),
        HIGGS_FIELD_STRENGTH: Particle("hG", HIGGS_FIELD_STRENGTH, Spin.TENSOR, 8, is_auxiliary=True),
    }


# For what does not depend on masses: names, spins, colours and charges.
PARTICLES = particles_with(flavours=5)

# PDG codes of the legs: the two incoming particles, then the final ones.
Subprocess = tuple[int, ...]


def anti(code: int) -> int:
    return PARTICLES[code].antiparticle


def is_quark(code: int) -> bool:
    return abs(PARTICLES[code].colours) == COLOURS


def numbers_of(codes: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(map(sum, zip(PARTICLES[GLUON].numbers, *(PARTICLES[code].numbers for code in codes))))


def all_outgoing(subprocess: Subprocess) -> Subprocess:
    return (anti(subprocess[0]), anti(subprocess[1]), *subprocess[2:])


def spell(subprocess: Subprocess) -> str:
    names = [PARTICLES[code].name for code in subprocess]
    return " ".join([*names[:2], ">", *names[2:]])
