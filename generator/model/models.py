"""A model: its particles and its rules, with the look-ups that the other stages need."""

from dataclasses import dataclass
from functools import cache, cached_property

from lcgen.common.errors import InputError, did_you_mean, quoted
from lcgen.common.observables import Kind
from lcgen.generator.model.particles import GLUON, Particle, Spin, is_quark, particles_with
from lcgen.generator.model.rules import Rule
from lcgen.generator.model.vertices import electroweak_rules, higgs_gluon_rules, strong_rules

_FURTHER_RULES = {"sm": (), "heft": tuple(higgs_gluon_rules())}
_FLAVOURS = (4, 5)

# All that tells a particle from others with the same conserved numbers.
Sort = tuple[Spin, int, str, int]


@dataclass(frozen=True, eq=False)
class Model:
    name: str
    flavours: int
    particles: dict[int, Particle]
    rules: list[Rule]

    @cached_property
    def partons(self) -> list[int]:
        """What p and j stand for."""
        return [code for code, one in self.particles.items() if (code == GLUON or is_quark(code)) and not one.mass]

    @cached_property
    def rules_by_operands(self) -> dict[tuple[int, int], list[Rule]]:
        found: dict[tuple[int, int], list[Rule]] = {}
        for rule in self.rules:
            found.setdefault((rule.left, rule.right), []).append(rule)
        return found

    @cached_property
    def by_numbers(self) -> dict[tuple[int, ...], dict[Sort, int]]:
        found: dict[tuple[int, ...], dict[Sort, int]] = {}
        for code, particle in self.particles.items():
            found.setdefault(particle.numbers, {})[self.sort(code)] = code
        return found

    def sort(self, code: int) -> Sort:
        """What is left of a particle when its flavour is forgotten."""
        particle = self.particles[code]
        sign = 1 if code > 0 else -1
        return particle.spin, particle.colours, particle.mass, sign if particle.spin == Spin.SPINOR else code

    def kind(self, code: int, is_beam: bool = False) -> Kind:
        particle = self.particles[code]
        if is_beam:
            return Kind.PARTON_BEAM if particle.colours != 1 else Kind.OTHER_BEAM
        if particle.colours != 1:
            return Kind.HEAVY_QUARK if particle.mass else Kind.JET
        if particle.spin == Spin.SPINOR:
            return Kind.LEPTON if particle.numbers[0] else Kind.NEUTRINO
        return Kind.BOSON if particle.mass else Kind.PHOTON


def model_named(name: str = "sm", flavours: int = 5) -> Model:
    if (tidied := str(name).strip().lower()) not in _FURTHER_RULES:
        raise InputError(f"Unknown model {quoted(name)}.{did_you_mean(tidied, _FURTHER_RULES)} Choose sm or heft.")
    if flavours not in _FLAVOURS:
        raise InputError(f"The number of massless flavours must be 4 or 5, not {quoted(flavours)}.")
    return _built(tidied, int(flavours))


@cache
def _built(name: str, flavours: int) -> Model:
    particles = particles_with(flavours)
    return Model(name, flavours, particles, [*strong_rules(), *electroweak_rules(particles), *_FURTHER_RULES[name]])
