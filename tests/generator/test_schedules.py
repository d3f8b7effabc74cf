"""The tables of currents, against counts that are known in closed form."""

from math import comb

import pytest

from support.front_end import family_plan_of


def diagrams(schedule):
    """For each amplitude: the trees of three-point vertices that it sums."""
    counts = []
    for current in schedule.currents:
        counts.append(sum(counts[term.left] * counts[term.right] for term in current.terms) if current.terms else 1)
    return [
        sum(counts[join.source] * counts[join.branch] for join in amplitude.joins) for amplitude in schedule.amplitudes
    ]


def catalan(n):
    return comb(2 * n, n) // (n + 1)


@pytest.mark.parametrize("process", ["g g > 2 g", "g g > 5 g", "d d~ > 4 g", "g g > t t~ g"])
def test_one_trace_or_string_sums_every_planar_tree(process):
    plan = family_plan_of(process)
    legs = plan.family.legs
    assert diagrams(plan.trees) == diagrams(plan.colour_sum) == [catalan(legs - 2)]
    assert len(plan.trees.currents) == comb(legs, 2) + 1  # every stretch of the others, and the root


@pytest.mark.parametrize("process", ["d g > d d d~ 2 g", "u d > e+ ve d d g", "u u~ > w+ w- z g", "g g > t t~ h h"])
def test_joining_in_the_middle_finds_each_tree_once_from_currents_of_half_the_legs(process):
    plan = family_plan_of(process)
    assert diagrams(plan.colour_sum) == diagrams(plan.trees)
    assert max(c.legs.bit_count() for c in plan.colour_sum.currents if not c.is_source) == plan.family.legs // 2


@pytest.mark.parametrize(
    "process", ["g g > 4 g", "d g > d d d~ g", "u g > u t t~ g", "u d > u d s s~", "u d > e+ ve d d g"]
)
def test_every_current_is_made_of_earlier_ones_that_share_out_its_legs(process):
    plan = family_plan_of(process)
    for schedule in filter(None, [plan.trees, plan.colour_sum, plan.colour_flows]):
        for index, current in enumerate(schedule.currents):
            assert bool(current.terms) == (current.legs.bit_count() > 1)
            for term in current.terms:
                left, right = schedule.currents[term.left].legs, schedule.currents[term.right].legs
                assert max(term.left, term.right) < index
                assert (left | right, left & right) == (current.legs, 0)


@pytest.mark.parametrize(("process", "with_u1", "without"), [("u d > u d", [1, 1], [1]), ("u u > u u", [2, 2], [1, 1])])
def test_four_quarks_exchange_a_gluon_or_a_u1_gluon_for_each_pairing(process, with_u1, without):
    plan = family_plan_of(process)
    assert (diagrams(plan.colour_sum), diagrams(plan.colour_flows)) == (with_u1, without)


def test_identical_quarks_differ_by_the_fermi_sign_and_the_u1_gluon_by_a_third():
    schedule = family_plan_of("u u > u u").trees

    def factors(index):
        terms = schedule.currents[index].terms
        return [t.factor * a * b for t in terms for a in factors(t.left) for b in factors(t.right)] if terms else [1]

    for amplitude in schedule.amplitudes:
        u1, gluon = sorted(factors(amplitude.joins[0].source), key=abs)
        assert u1 / gluon == pytest.approx(1 / 3)  # two minus signs


@pytest.mark.parametrize(
    ("process", "count"),
    [("u u~ > e+ e-", 2), ("u d~ > e+ ve g g", 3 + 2), ("u u~ > a a a", 6), ("u u~ > w+ w-", 3), ("u u~ > t t~ h", 2)],
)
def test_colourless_legs_attach_wherever_the_model_lets_them(process, count):
    """The Feynman diagrams of one ordering, counted by hand."""
    assert max(diagrams(family_plan_of(process).colour_sum)) == count
