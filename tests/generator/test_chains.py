"""The ring that a channel's phase space follows."""

from itertools import pairwise

import pytest

from support.front_end import analysis_of


def links(ring):
    return {frozenset(pair) for pair in pairwise((*ring, ring[0]))}


@pytest.mark.parametrize("process", ["g g > 5 g", "p p > 4 j", "p p > t t~ 2 j", "u u > u u u u~ g"])
def test_a_ring_holds_every_leg_once_and_its_first_side_is_never_empty(process):
    for plan in analysis_of(process).channels:
        chain = plan.chain
        assert sorted(chain.ring) == list(range(plan.channel.family.legs))
        assert chain.ring[0] == 0 and chain.ring[chain.first_side + 1] == 1 and chain.first_side > 0
        if chain.is_planar:
            assert links(chain.ring) == set(map(frozenset, [*plan.channel.successors.items(), *chain.lines]))


def test_the_beams_cut_a_trace_in_every_way_up_to_reflection():
    assert [plan.chain.first_side for plan in analysis_of("g g > 5 g").channels] == [5, 1, 2]


def test_an_ordering_that_only_a_u1_gluon_feeds_is_not_planar():
    planar = {plan.channel.successors[2]: plan.chain.is_planar for plan in analysis_of("u d > u d").channels}
    assert planar == {0: False, 1: True}  # by the beam that the final u takes its colour from


def test_identical_quarks_have_poles_off_the_ring():
    assert not any(plan.chain.is_planar for plan in analysis_of("u u > u u g").channels)
