"""The planner alone, on made-up training results."""

import numpy as np
import pytest

from lcgen.common.seeds import Stage
from lcgen.runtime import tuning
from lcgen.runtime.card.schema import RunOptions
from lcgen.runtime.training.costs import Costs
from lcgen.runtime.training.trainer import Training
from lcgen.runtime.unweighting.planning import Planner
from lcgen.runtime.unweighting.steps import steps_for
from lcgen.runtime.unweighting.tally import Tally

LUMINOSITY, BOUND = 1e6, 5.0


def planner_for(powers=np.inf, overweight=0.001, **options):
    """Channel 0 has a stand-in that is half of the true weight, and at worst a third. Channel 2 is all but empty."""
    training = Training(
        grids=np.zeros((3, 1, 2)),
        mean=np.array([2.0, 1.0, 1e-9]),
        mean_cube=np.array([640.0, 160.0, 1e-25]),
        uses_stand_in=np.array([True, False, False]),
        stand_in_ratios=np.array([[1000, 2000, powers, 3], [1000, 1000, 1000, 1], [1000, 1000, 1000, 1]], float),
        floors=np.zeros(3),
    )
    costs = Costs(np.full(3, 100.0), np.full(3, 200.0), np.full(3, 1000.0), training.uses_stand_in)
    return Planner(training, costs, steps_for(RunOptions(**options)), Stage.GENERATION, overweight)


def tally_with_colour_factors():
    tally = Tally.empty(3, 2)
    tally.ratios[1, :2], tally.largest_ratios[1] = [[1000, 5, 0], [500, 4.5, 0]], [1.0, 0.9, 0]
    return tally


def test_points_follow_the_cube_root_of_third_moment_over_cost(monkeypatch):
    monkeypatch.setattr(tuning, "EVENNESS", 1)
    plan, batches = planner_for().plan(Tally.empty(3, 2), LUMINOSITY, BOUND)
    assert batches * plan.luminosity == pytest.approx(LUMINOSITY)
    assert plan.mean_points[0] / plan.mean_points[1] == pytest.approx(np.cbrt((640 / 100) / (160 / 200)))
    assert plan.mean_points[2] == tuning.FEWEST_BATCH_POINTS


def test_the_last_threshold_is_one_value_in_the_common_units():
    plan, _ = planner_for().plan(tally_with_colour_factors(), LUMINOSITY, BOUND)
    assert plan.thresholds[-1] * plan.units == pytest.approx(tuning.SLACK * BOUND)


def test_earlier_thresholds_allow_for_what_later_steps_can_add():
    plan, _ = planner_for().plan(tally_with_colour_factors(), LUMINOSITY, BOUND)
    scan, leading, full = plan.thresholds
    assert leading / scan == pytest.approx([3 * tuning.STAND_IN_ALLOWANCE, 1, 1])
    assert full[0] / leading[0] == pytest.approx(tuning.COLOUR_ALLOWANCE)
    assert plan.mean_growth[:, 0] == pytest.approx([2 * 0.5, 0.5, 1])


def test_a_higher_bound_allows_for_larger_ratios_to_the_stand_in():
    plans = [planner_for().plan(Tally.empty(3, 2), LUMINOSITY, bound)[0] for bound in (1e3, 1e4)]
    assert plans[0].thresholds[0, 0] == plans[1].thresholds[0, 0]
    assert plans[1].thresholds[0, 1] == pytest.approx(10 * plans[0].thresholds[0, 1])


def test_thresholds_leave_only_the_overweight_to_ratios_that_they_do_not_allow_for():
    ratios = np.random.default_rng(1).lognormal(0, 0.3, 1_000_000)
    tally = Tally.empty(3, 2)
    tally.ratios[0, :, 0] = [(ratios**power).sum() for power in (0, 1, tuning.TAIL_POWER)]
    tally.largest_ratios[0, 0] = ratios.max()
    allowed = planner_for(powers=0).ratios(tally)[1][0, 0]
    assert 0.0002 < np.maximum(ratios - allowed, 0).sum() / ratios.sum() < 0.001
    assert planner_for(powers=0, overweight=0).ratios(tally)[1][0, 0] == tuning.STAND_IN_ALLOWANCE * ratios.max()


def test_a_channel_with_few_events_borrows_the_others_colour_factors():
    mean, most = planner_for().ratios(tally_with_colour_factors())
    assert mean[1, 2] == pytest.approx(504.5 / 1005)
    assert most[1] == pytest.approx(tuning.COLOUR_ALLOWANCE)


def test_a_weighted_last_step_lowers_no_threshold():
    plan, _ = planner_for(weighted=True).plan(tally_with_colour_factors(), LUMINOSITY, BOUND)
    assert plan.thresholds[1] == pytest.approx(plan.thresholds[2])


def test_a_batch_stays_small_however_large_the_round():
    planner = planner_for()
    plan, batches = planner.plan(Tally.empty(3, 2), 1e4 * LUMINOSITY, BOUND)
    assert batches % 2 == 0
    assert plan.luminosity * planner.training.mean.sum() / BOUND <= tuning.BATCH_CANDIDATES
    assert plan.mean_points @ planner.scan_costs <= tuning.LONGEST_BATCH
