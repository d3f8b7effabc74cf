"""The terms of a channel's stand-in: an antenna for each way to join its quarks into lines."""

from dataclasses import dataclass

from lcgen.generator.model.particles import COLOURS, Subprocess, all_outgoing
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

    @property
    def emitters(self) -> tuple[int, ...]:
        return sum(self.lines[: self.emitting_lines], ())


def is_tied_by_gluons(channel: Channel) -> bool:
    """Whether gluons join all partons, the beams among them. Only then do antennas describe the amplitude."""
    family = channel.family
    return family.theory.orders.qcd(family.legs) == family.coloured - 2 and {0, 1} <= {*channel.legs[: family.coloured]}


def antennas_of(channel: Channel, subprocess: Subprocess) -> list[Antenna]:
    codes, orders = all_outgoing(subprocess), channel.family.theory.orders
    antennas = []
    for pairing in pairings_of(channel):
        lines = sorted(
            ((quark, end) for end, quark in pairing.items()), key=lambda line: codes[line[0]] == -codes[line[1]]
        )
        changing = sum(codes[quark] != -codes[end] for quark, end in lines)  # only a W changes a flavour
        emitting = 0 if orders.higgs_gluon else changing or len(lines)
        antennas.append(Antenna(tuple(lines), emitting, len(cycles_of(channel, pairing)) - 1))
    return antennas
