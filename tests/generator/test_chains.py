"""The ring that a channel's phase space follows."""

from itertools import pairwise

import pytest

from lcgen.generator.phase_space.rings import plan_ring
from lcgen.generator.process.trees import members
from support.front_end import analysis_of


def links(ring):
    return {frozenset(pair) for pair in pairwise((*ring, ring[0]))}


@pytest.mark.parametrize("process", ["g g > 5 g", "p p > 4 j", "p p > t t~ 2 j", "u u > u u u u~ g"])
def test_a_ring_holds_every_leg_once_and_its_first_side_is_never_empty(process):
    for plan in analysis_of(process).channels:
        ring, chain = plan_ring(plan.channel), plan.chain
        assert sorted(ring) == list(range(plan.channel.family.legs))
        assert ring == (0, *chain.bodies[: chain.first_side], 1, *chain.bodies[chain.first_side :])
        assert chain.first_side > 0
        planar = [antenna.lines for antenna in plan.antennas if not antenna.u1_gluons]
        assert not planar or links(ring) in [
            set(map(frozenset, [*plan.channel.successors.items(), *lines])) for lines in planar
        ]


def test_the_beams_cut_a_trace_in_every_way_up_to_reflection():
    assert [plan.chain.first_side for plan in analysis_of("g g > 5 g").channels] == [5, 1, 2]


@pytest.mark.parametrize(("process", "u1_gluons"), [("u d > u d", [[0], [1]]), ("u u > u u", [[0, 1]])])
def test_a_stand_in_has_an_antenna_for_each_pairing(process, u1_gluons):
    found = [sorted(antenna.u1_gluons for antenna in plan.antennas) for plan in analysis_of(process).channels]
    assert sorted(found) == u1_gluons


@pytest.mark.parametrize(
    ("process", "patterns"),
    [
        ("u d~ > e+ ve g", ["w(1 2)"]),
        ("u u~ > e+ e- g", ["z(1 2)"]),
        ("u d~ > e+ ve a", ["w(1 2) w(1 2 3)", "w(1 2)", "e(1 3) w(1 2 3)"]),
        ("u u~ > h u u~ QCD=0", ["z(2 3)", ""]),
    ],
)
def test_each_pattern_of_resonances_gets_a_mapping(process, patterns):
    def spelt(pattern):
        names = {11: "e", 23: "z", 24: "w"}
        return " ".join(
            f"{names[peak.particle]}({' '.join(str(leg - 1) for leg in members(peak.legs))})" for peak in pattern
        )

    assert {spelt(plan.pattern) for plan in analysis_of(process).channels} == set(patterns)
