"""Run the symbolic stages, and keep each distinct result once."""

from collections import Counter
from dataclasses import dataclass

from lcgen.common.parametrisations import PARAMETRISATIONS, Parametrisation
from lcgen.generator.amplitudes.schedules import (
    Schedule,
    colour_flow_schedule,
    colour_sum_schedule,
    helicity_sum_schedule,
)
from lcgen.generator.colour.matrix import ColourMatrix, colour_matrix
from lcgen.generator.model.particles import COLOURS, PARTICLES, Subprocess
from lcgen.generator.phase_space.chains import Chain, plan_chain
from lcgen.generator.process.channels import Channel, find_channels
from lcgen.generator.process.families import Family, family_of
from lcgen.generator.process.groups import Group, Relabelling, group_subprocesses


@dataclass(frozen=True)
class FamilyPlan:
    family: Family
    colour: ColourMatrix
    colour_sum: Schedule
    colour_flows: Schedule | None
    helicity_sums: dict[int, Schedule]  # for the arrangements that some channel has


@dataclass(frozen=True)
class GroupPlan:
    index: int
    group: Group
    family: Family
    legs: tuple[int, ...]
    first_subprocess: int

    @property
    def heavy_legs(self) -> int:
        return sum(PARTICLES[code].heavy << leg for leg, code in enumerate(self.group.representative))

    @property
    def factor(self) -> float:
        return self.group.averaging * self.family.normalisation

    @property
    def beam_pairs(self) -> list[tuple[int, int, int]]:
        """The partons that play a and b, and in how many members they do."""
        pairs = Counter((sub[to.position[0]], sub[to.position[1]]) for sub, to in self.group.members.items())
        return [(*pair, members) for pair, members in pairs.items()]


@dataclass(frozen=True)
class ChannelPlan:
    channel: Channel
    group: GroupPlan
    chain: Chain

    @property
    def colour_factor(self) -> int:
        return COLOURS**self.channel.family.colour_degree

    @property
    def colour_partners(self) -> list[int]:
        return [self.channel.successors.get(leg, -1) for leg in sorted(self.channel.legs)]

    @property
    def line_partners(self) -> list[int]:
        partners = dict(self.chain.lines) | {quark: antiquark for antiquark, quark in self.chain.lines}
        return [partners.get(leg, -1) for leg in sorted(self.channel.legs)]

    @property
    def images(self) -> list[list[Relabelling]]:
        """The orbit, split into the images that keep the beams and those that swap them."""
        return [[image for image in self.channel.images if image.position[0] == beam] for beam in (0, 1)]


@dataclass(frozen=True)
class Analysis:
    process: str
    left_out: int  # subprocesses with too many quark lines
    families: dict[Family, FamilyPlan]
    groups: list[GroupPlan]
    channels: list[ChannelPlan]

    @property
    def legs(self) -> int:
        return self.groups[0].family.legs

    @property
    def quark_lines(self) -> int:
        """The most that any subprocess has."""
        return max(len(family.lines) for family in self.families)

    @property
    def has_masses(self) -> bool:
        return any(group.heavy_legs for group in self.groups)

    @property
    def parametrisations(self) -> list[Parametrisation]:
        """Those that can serve this process."""
        return [row for row in PARAMETRISATIONS.values() if not (row.is_massless and self.has_masses)]

    @property
    def dimensions(self) -> int:
        return max(row.dimensions(self.legs - 2, has_pdf=True) for row in PARAMETRISATIONS.values())


def analyse(process: str, subprocesses: list[Subprocess], left_out: int) -> Analysis:
    groups: list[GroupPlan] = []
    for index, group in enumerate(group_subprocesses(subprocesses)):
        earlier = sum(len(plan.group.members) for plan in groups)
        groups.append(GroupPlan(index, group, *family_of(group.representative), first_subprocess=earlier))
    channels = [
        ChannelPlan(channel, plan, plan_chain(channel)) for plan in groups for channel in find_channels(plan.group)
    ]
    families = {family: _plan_family(family, channels) for family in dict.fromkeys(g.family for g in groups)}
    return Analysis(process, left_out, families, groups, channels)


def _plan_family(family: Family, channels: list[ChannelPlan]) -> FamilyPlan:
    used = sorted({plan.channel.arrangement for plan in channels if plan.channel.family == family})
    helicity_sums = {index: helicity_sum_schedule(family, family.arrangements[index]) for index in used}
    schedules = colour_sum_schedule(family), colour_flow_schedule(family), helicity_sums
    return FamilyPlan(family, colour_matrix(family), *schedules)
