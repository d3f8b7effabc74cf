"""Choosing the bound, on made-up weights."""

import numpy as np
import pytest

from lcgen.runtime.unweighting.batch import Batch
from lcgen.runtime.unweighting.bounds import choose_bound, tightened
from lcgen.runtime.unweighting.tally import EDGES, Tally, edges_below


def tally_of(weights):
    tally = Tally.empty(1, 1)
    tally.spectrum += [np.bincount(edges_below(weights), weights**power, tally.spectrum.shape[1]) for power in range(2)]
    return tally


def test_a_weight_on_an_edge_or_beside_it_finds_its_bin():
    weights = np.r_[0, 1e-300, 1e300, EDGES, np.nextafter(EDGES, 0), np.nextafter(EDGES, np.inf), 1.011 * EDGES]
    assert (edges_below(weights) == np.searchsorted(EDGES, weights)).all()


def test_the_bound_reports_the_true_excess():
    weights = np.random.default_rng(2).pareto(3, 500_000)
    bound = choose_bound(tally_of(weights), 0.001, 10_000, 0)
    assert bound.overweight == pytest.approx(np.maximum(weights - bound.value, 0).sum() / weights.sum())
    assert 0.0008 < bound.overweight <= 0.001


def test_a_freak_weight_is_reported_and_not_chased():
    bound = choose_bound(tally_of(np.r_[np.ones(10_000), 1e6]), 0.001, 10_000, 0)
    assert bound.value <= 32
    assert bound.overweight == pytest.approx((1e6 - bound.value) / (1e6 + 10_000))


@pytest.mark.parametrize(
    ("freak", "most_rise", "most_overweight"), [(9, 1.03, 0.001), (90, 1.42, 0.007), (1000, 10, 0.01)]
)
def test_a_steady_run_lets_a_freak_raise_the_bound_only_so_far(freak, most_rise, most_overweight):
    weights = np.r_[np.ones(10_000), freak]
    steady = choose_bound(tally_of(weights), 0.001, 10_000, 0, patient_bound=0)
    assert 1 <= steady.value < most_rise
    assert np.maximum(freak - steady.value, 0) / (10_000 * steady.value) < most_overweight
    assert steady.overweight == pytest.approx((freak - steady.value) / weights.sum())


def test_a_freak_raises_the_bound_once_though_the_later_weights_follow_it_up():
    weights, bound = np.r_[np.ones(5000), 60], None
    for _ in range(4):
        bound = choose_bound(tally_of(weights), 0.001, 10_000, 0, patient_bound=0, earlier=bound)
        weights = np.r_[weights, np.full(1000, 0.95 * bound.forecast)]
    assert 1.35 < bound.value < 1.45


def test_tightening_uses_up_the_spare_candidates():
    random = np.random.default_rng(3)
    weights = random.pareto(3, 100_000)
    priorities, tally = weights / random.random(len(weights)), tally_of(weights)
    tally.priorities += np.bincount(edges_below(priorities), minlength=len(tally.priorities))
    loose = choose_bound(tally, 0.05, 3000, 0)
    tight = tightened(loose, tally, 3000)
    assert tight.value > 2 * loose.value
    assert (priorities > tight.value).sum() >= 3000 > (priorities > 1.03 * tight.value).sum()


@pytest.mark.parametrize("weight", [0.3, 1.0, 2.75])
def test_copies_average_to_the_weight_over_the_bound(weight):
    rounding = (np.arange(1000) + 0.5) / 1000
    copies = Batch(*[None] * 6, np.full(1000, 2 * weight), rounding, None).copies(bound=2)
    assert copies.mean() == pytest.approx(weight)
    assert np.ptp(copies) <= 1
