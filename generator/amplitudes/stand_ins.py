"""The terms of a channel's stand-in: an antenna for each way to join its quarks into lines."""

from dataclasses import dataclass

from lcgen.generator.model.particles import COLOURS, Subprocess, all_outgoing, is_quark
from lcgen.generator.process.channels import Channel
from lcgen.generator.process.pairings import cycles_of, pairings_of


@dataclass(frozen=True)
class Antenna:
    lines: tuple[tuple[int, int], ...]  # quark and antiquark. Those that can emit the colourless bodies come first
    emitting_lines: int
    u1_gluons: int

    @property
    def factor(self) -> float:
        return COLOURS ** (-2.0 * self.u1_gluons)


@dataclass(frozen=True)
class StandIn:
    strings: tuple[tuple[int, int], ...]  # the two ends of each
    antennas: tuple[Antenna, ...]


def plan_stand_in(channel: Channel, subprocess: Subprocess) -> StandIn | None:
    """None unless gluons tie all partons together, the beams among them."""
    family, codes = channel.family, all_outgoing(subprocess)
    orders = family.theory.orders
    if (
        orders.qcd(family.legs) != family.coloured - 2
        or max(channel.legs.index(0), channel.legs.index(1)) >= family.coloured
    ):
        return None
    antennas = []
    for pairing in pairings_of(channel):
        lines = sorted(
            ((quark, end) for end, quark in pairing.items()), key=lambda line: codes[line[0]] == -codes[line[1]]
        )
        changing = sum(codes[quark] != -codes[end] for quark, end in lines)  # only a W changes a flavour
        emitting = 0 if orders.higgs_gluon else changing or len(lines)
        antennas.append(Antenna(tuple(lines), emitting, len(cycles_of(channel, pairing)) - 1))
    strings = tuple((string[0], string[-1]) for string in channel.ordering if is_quark(codes[string[0]]))
    return StandIn(strings, tuple(antennas))
