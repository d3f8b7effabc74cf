"""Run the symbolic stages, and keep each distinct result once."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from math import prod

from lcgen.common import limits
from lcgen.common.errors import InputError
from lcgen.common.observables import Kind
from lcgen.common.parametrisations import PARAMETRISATIONS, Parametrisation
from lcgen.generator.amplitudes.couplings import Codes, Variants, find_variants
from lcgen.generator.amplitudes.recursion import schedules_of
from lcgen.generator.amplitudes.schedules import Schedule
from lcgen.generator.amplitudes.stand_ins import Antenna, antennas_of, is_tied_by_gluons
from lcgen.generator.colour.matrix import ColourMatrix, colour_matrix
from lcgen.generator.model.particles import COLOURS, GLUON, Particle, Spin, all_outgoing
from lcgen.generator.phase_space.chains import Chain, plan_chain
from lcgen.generator.phase_space.resonances import Pattern, Patterns, find_patterns
from lcgen.generator.phase_space.rings import plan_ring
from lcgen.generator.process.channels import Channel, find_channels, leg_label
from lcgen.generator.process.families import Family, family_of
from lcgen.generator.process.groups import Group, Relabelling, group_subprocesses
from lcgen.generator.process.subprocesses import Selection
from lcgen.generator.process.trees import members

_STRONG = {"three_gluons", "emit_gluon", "fuse_to_gluon"}
_ON_FERMION_LINES = {"emit_vector", "fuse_to_vector"}


@dataclass(frozen=True)
class FamilyPlan:
    name: str
    family: Family
    colour: ColourMatrix
    trees: Schedule
    colour_sum: Schedule
    colour_flows: Schedule | None
    variants: Variants

    @cached_property
    def amplitudes(self) -> dict[int, int]:
        """For each arrangement that has one, its amplitude's place in the colour sum."""
        return {self.family.arrangements.index(a.ordering): i for i, a in enumerate(self.trees.amplitudes)}

    @property
    def helicity_counts(self) -> list[int]:
        """Those that a helicity sum takes one by one. A gluon's are the states of a current."""
        particles = self.family.theory.model.particles
        return [1 if code == GLUON else len(particles[code].helicities) for code in self.family.codes]

    @cached_property
    def has_parity(self) -> bool:
        """Whether flipping all helicities keeps |A|^2. A chiral coupling spoils that, and so can a width."""
        is_chiral = any(right != left for variant in self.variants.couplings for right, left in variant)
        inner = (current.particle for current in self.trees.currents if current.has_propagator)
        return not is_chiral and not any(particle.mass and particle.spin != Spin.SPINOR for particle in inner)


@dataclass(frozen=True)
class GroupPlan:
    index: int
    group: Group
    family: FamilyPlan
    legs: tuple[int, ...]
    first_subprocess: int

    @property
    def factor(self) -> float:
        return self.group.averaging * self.family.family.normalisation

    def variant(self, member: tuple[int, ...], to: Relabelling) -> int:
        return self.family.variants.numbers[_family_codes(self.legs, member, to)]

    @cached_property
    def images(self) -> dict[tuple[int, int, int], list[int]]:
        """Every member under every symmetry, as member * symmetries + symmetry, by variant and incoming particles."""
        found: dict[tuple[int, int, int], list[int]] = {}
        for number, (member, to) in enumerate(_images(self.group)):
            key = self.variant(member, to), member[to.position[0]], member[to.position[1]]
            found.setdefault(key, []).append(number)
        return dict(sorted(found.items()))


@dataclass(frozen=True)
class ChannelPlan:
    """One ordering, with the mapping for one of its patterns of resonances."""

    channel: Channel
    group: GroupPlan
    patterns: Patterns
    pattern: Pattern
    chain: Chain

    @property
    def label(self) -> str:
        """The resonances follow the ordering, if it has several patterns of them."""
        if len(self.patterns.patterns) == 1:
            return self.channel.label or "-"
        particles = self.group.group.theory.model.particles
        peaks = (
            f"{particles[r.particle].name.rstrip('+-')}({' '.join(map(leg_label, members(r.legs)))})"
            for r in self.pattern
        )
        return f"{self.channel.label} : {' '.join(peaks) or 'none'}".strip()

    @property
    def colour_factor(self) -> int:
        return COLOURS**self.channel.family.colour_degree

    @property
    def colour_partners(self) -> list[int]:
        return [self.channel.successors.get(leg, -1) for leg in sorted(self.channel.legs)]

    @property
    def mother_of_each_leg(self) -> list[int]:
        """Counted from 1, or 0 for none."""
        mothers = list(enumerate(self.chain.mothers, start=1))
        return [sum(n for n, (legs, _) in mothers if legs >> leg & 1) for leg in sorted(self.channel.legs)]

    @cached_property
    def antennas(self) -> list[Antenna]:
        return antennas_of(self.channel, self.group.group.representative)

    @property
    def has_stand_in(self) -> bool:
        return len(self.patterns.patterns) == 1 and is_tied_by_gluons(self.channel)

    @property
    def emitters(self) -> int:
        return sum(1 << leg for leg in {leg for a in self.antennas for leg in a.emitters if leg >= 2})

    @cached_property
    def mappings(self) -> tuple[object, object, object]:
        """What its grid depends on: the bodies alone, then their order, then the places of the quark lines too."""
        model, codes, bodies = self.group.group.theory.model, self.group.group.representative, self.chain.bodies
        kinds = tuple(model.kind(codes[body]) if body < len(codes) else body for body in bodies)
        last_coloured = max((i for i, b in enumerate(bodies) if not self.chain.colourless_bodies >> b & 1), default=-1)
        has_two_sides = last_coloured >= self.chain.first_side
        loose = codes[0] == GLUON, codes[1] == GLUON, has_two_sides, frozenset(bodies), self.chain.systems
        rough = loose, self.chain.first_side, kinds
        places = {leg: place for place, leg in enumerate((0, 1, *bodies))}
        lines = min(self.antennas, key=lambda antenna: antenna.u1_gluons).lines
        return loose, rough, (rough, frozenset(frozenset(map(places.get, line)) for line in lines))


@dataclass(frozen=True)
class Analysis:
    selection: Selection
    families: list[FamilyPlan]
    groups: list[GroupPlan]
    channels: list[ChannelPlan]

    @property
    def legs(self) -> int:
        return len(self.selection.subprocesses[0])

    @property
    def particles(self) -> list[Particle]:
        """Of each leg, in the first subprocess. All others have the same masses and kinds."""
        return [self.selection.theory.model.particles[code] for code in self.selection.subprocesses[0]]

    @property
    def kinds(self) -> list[Kind]:
        return [
            self.selection.theory.model.kind(code, leg < 2) for leg, code in enumerate(self.selection.subprocesses[0])
        ]

    @cached_property
    def features(self) -> dict[str, bool]:
        """Which parts of the C this process needs."""
        currents = [current for plan in self.families for current in (*plan.trees.currents, *plan.colour_sum.currents)]
        functions = {term.split.rule.function for current in currents for term in current.terms}
        has_systems = any(plan.chain.systems or len(plan.patterns.patterns) > 1 for plan in self.channels)
        return {
            "has_gluons_alone": any(plan.family.gluons == self.legs for plan in self.families),
            "has_spinors": any(current.particle.spin == Spin.SPINOR for current in currents),
            "has_massive_spinors": any(c.particle.spin == Spin.SPINOR and c.particle.mass for c in currents),
            "has_electroweak": bool(functions - _STRONG),
            "has_boson_vertices": bool(functions - _STRONG - _ON_FERMION_LINES),
            "has_colour_flows": any(plan.colour_flows for plan in self.families),
            "has_jets_alone": set(self.kinds[2:]) == {Kind.JET} and not has_systems,
            "has_systems": has_systems,
        }

    @property
    def parametrisations(self) -> list[Parametrisation]:
        """Those that can serve this process."""
        return [row for row in PARAMETRISATIONS.values() if self.features["has_jets_alone"] or not row.needs_jets_alone]

    @property
    def dimensions(self) -> int:
        return max(row.dimensions(self.legs - 2, has_pdf=True) for row in PARAMETRISATIONS.values())


def analyse(selection: Selection) -> Analysis:
    groups = group_subprocesses(selection.theory, selection.subprocesses)
    placed = [(group, *family_of(selection.theory, group.representative)) for group in groups]
    flavours: dict[Family, list[Codes]] = {}
    for group, family, legs in placed:
        flavours.setdefault(family, []).extend(_family_codes(legs, *image) for image in _images(group))
    names = _unique([family.name for family in flavours])
    families = {family: _plan_family(name, family, codes) for name, (family, codes) in zip(names, flavours.items())}

    plans: list[GroupPlan] = []
    for index, (group, family, legs) in enumerate(placed):
        plans.append(GroupPlan(index, group, families[family], legs, sum(len(plan.group.members) for plan in plans)))
    return Analysis(selection, list(families.values()), plans, [one for plan in plans for one in _plan_channels(plan)])


def _images(group: Group) -> list[tuple[tuple[int, ...], Relabelling]]:
    return [(member, symmetry.then(to)) for member, to in group.members.items() for symmetry in group.symmetries]


def _family_codes(legs: tuple[int, ...], member: tuple[int, ...], to: Relabelling) -> Codes:
    codes = all_outgoing(to.pulled_back(member))
    return tuple(codes[leg] for leg in legs)


def _unique(names: list[str]) -> list[str]:
    counts = Counter(names)
    return [f"{name}_{names[:i].count(name) + 1}" if counts[name] > 1 else name for i, name in enumerate(names)]


def _plan_family(name: str, family: Family, flavours: list[Codes]) -> FamilyPlan:
    trees, colour_sum, colour_flows = schedules_of(family)
    colour = colour_matrix(family, [amplitude.ordering for amplitude in trees.amplitudes])
    plan = FamilyPlan(
        name, family, colour, trees, colour_sum, colour_flows, find_variants((trees, colour_sum), flavours)
    )
    counts = plan.helicity_counts
    size = sum(len(c.terms) * prod(counts[leg] for leg in members(c.legs)) for c in trees.currents)
    if size > limits.VERTICES_IN_A_FAMILY:
        raise InputError(
            f"The process is too large: over all helicities, its trees have {size:,} vertices, "
            f"past the limit of {limits.VERTICES_IN_A_FAMILY:,}."
        )
    return plan


def _plan_channels(plan: GroupPlan) -> list[ChannelPlan]:
    schedule, subprocess, found = plan.family.trees, plan.group.representative, []
    for channel in find_channels(plan.group, plan.family.amplitudes):
        ring, top = plan_ring(channel), schedule.amplitudes[plan.family.amplitudes[channel.arrangement]].joins[0].source
        patterns = find_patterns(schedule, top, channel.legs, subprocess)
        for pattern in patterns.patterns:
            chain = plan_chain(plan.group.theory.model, ring, pattern, subprocess)
            found.append(ChannelPlan(channel, plan, patterns, pattern, chain))
    return found
