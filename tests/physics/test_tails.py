"""Slices and enhancement fill the tails, and change no distribution."""

from itertools import pairwise

import numpy as np
import pytest

from support.physics import all_events, cut_quantities, is_jet, measured, pt, pull
from support.references import slow_unless


def jet_ht(events):
    return (pt(events.momenta[:, 2:]) * is_jet(events.pdg_ids[:, 2:])).sum(axis=1)


def histogram(values, weights, edges):
    """Values and variances, in pb."""
    return np.array([np.histogram(values, edges, weights=(weights / len(weights)) ** power)[0] for power in (1, 2)])


def assert_same_histograms(first, second):
    pulls = (first[0] - second[0]) / np.sqrt(first[1] + second[1] + (0.005 * first[0]) ** 2)
    assert np.abs(pulls).max() < 4 and pulls @ pulls < len(pulls) + 4 * np.sqrt(2 * len(pulls)), pulls


@pytest.mark.parametrize(
    ("name", "observable", "edges"),
    [
        slow_unless(name != "p p > 4 j", name, observable, edges, name=f"{name}, {observable}")
        for name, observable, edges in [
            ("p p > e+ e- j j", "jet_ht", (100, 200, 600, 2500)),
            ("p p > e+ e- j", "singlet_pt", (40, 100)),
            ("p p > 2 j", "leading_pt", (35, 50)),
            ("p p > 2 j", "jet_ht", (70, 100)),
            ("p p > 3 j", "mjj", (200, 1000)),
            ("p p > 4 j", "jet_ht", (200, 300, 1000)),
        ]
    ],
)
def test_slices_add_up_to_the_whole(generated, name, observable, edges):
    process, parts = generated(name), []
    for seed, (low, high) in enumerate(pairwise(("off", *edges, "off"))):
        settings = {f"cuts.{observable}_min": low, f"cuts.{observable}_max": high}
        parts.append(measured(process.launch(5000, seed, "run", settings=settings, force=True)))
    values, errors = np.array(parts).T
    assert abs(pull((values.sum(), np.linalg.norm(errors)), measured(process.launch(10_000, 9, "whole")))) < 3.5


@pytest.mark.parametrize(
    ("observable", "start"),
    [("jet_ht", 60), ("lepton_pt", 40), ("mll", 80), ("kt", 30), ("y", 1), ("lepton_jet_dr", 2), ("singlet_pt", 40)],
)
def test_an_enhanced_sample_equals_a_plain_one(generated, plain, observable, start):
    def values_of(events):
        return cut_quantities(events.momenta, [-11, 11, 21])[observable].max(axis=1)

    settings = {"run.enhance": observable, "run.enhance_from": start, "run.enhance_power": 1.5}
    run = generated("p p > e+ e- j").launch(8000, 2, "run", settings=settings)
    events, (expected, expected_rate) = all_events(run), plain
    values = values_of(events)
    assert events.weights.mean() == pytest.approx(run.cross_section.value)
    assert abs(pull(measured(run), expected_rate)) < 3.5
    units = np.abs(events.weights) * np.maximum(values / start, 1) ** 1.5
    assert units == pytest.approx(units[0], rel=1e-8)
    edges = np.quantile(values_of(expected), [0, 0.1, 0.3, 0.5, 0.7, 0.9, 0.97, 0.995, 1])
    assert_same_histograms(
        histogram(values, events.weights, edges), histogram(values_of(expected), expected.weights, edges)
    )


@pytest.fixture(scope="module")
def plain(generated, tmp_path_factory):
    run = generated("p p > e+ e- j").launch(30_000, 1, tmp_path_factory.mktemp("plain"))
    return all_events(run), measured(run)


@pytest.mark.parametrize("events", [20_000, pytest.param(100_000, marks=pytest.mark.slow)])
def test_an_enhanced_sample_knows_the_far_tail(generated, events):
    process = generated("p p > e+ e- j j")
    sample = all_events(process.launch(events, 1, "run", settings={"run.enhance": "jet_ht", "run.enhance_power": 2.5}))
    (rate,), (variance,) = histogram(jet_ht(sample), sample.weights, [2000, np.inf])
    assert np.sqrt(variance) < 0.03 * np.sqrt(100_000 / events) * rate
    tail = process.launch(5000, 2, "slice", settings={"cuts.jet_ht_min": 2000})
    assert abs(pull((rate, np.sqrt(variance)), measured(tail))) < 3.5


def test_enhancing_jets_keeps_their_rates(generated):
    process = generated("p p > e+ e- 0-2 j")
    plain = process.launch(10_000, 1, "plain", setup="merged").summary["by_jets"]
    run = process.launch(10_000, 2, "run", setup="merged", settings={"run.enhance_jets": 5})
    events = all_events(run)
    jets = is_jet(events.pdg_ids[:, 2:]).sum(axis=1)
    assert np.abs(events.weights) * 5.0**jets == pytest.approx(events.weights.max())
    for count, (value, variance) in enumerate(histogram(jets, events.weights, [0, 1, 2, 3]).T):
        for found in ((value, np.sqrt(variance)), [*run.summary["by_jets"][str(count)].values()]):
            assert abs(pull(found, [*plain[str(count)].values()])) < 3.5
