"""Whole runs against tests/data/cross_sections.json, and against each other."""

import numpy as np
import pytest

import lcgen
from support.pdfs import write_set
from support.physics import all_events, job_of, measured, observable, pull, rapidity, weighted_mean
from support.references import final_partons, slow_unless, table

CASES = table("cross_sections")["cases"]
PDF_ALLOWANCE = 0.002  # AmpliCol interpolates the PDF with its own code
OTHER_ROUTES = {name: {"phase_space": name} for name in ("gen23", "t-channel", "haag", "pt")} | {
    "via-nlc": {"via_nlc": True},
    "weighted": {"weighted": True},
    "no stand-in": {"settings": {"run.stand_in": False}},
}
QUICK_ON_EVERY_ROUTE = ("g g > g g g", "d g > d d d~", "g g > t t~ g")
QUICK = (*QUICK_ON_EVERY_ROUTE, "g g > g g g g", "d~ g > d~ g g", "d d > d d", "d u > d u", "p p > 2 j", "p p > 3 j")


def label(case):
    return f"{case['process']}, {case['setup']}" + ", with settings" * bool(case["set"])


def applies(route, case):
    if route == "pt":  # with quarks and four partons, its long tail of weights costs many minutes for each case
        return case["setup"] == "lhc" and (final_partons(case["process"]) < 4 or case["process"] == "g g > g g g g")
    return not (route == "haag" and "t" in case["process"])


def compare(process, case, events, seed, settings=None, **options):
    run = process.launch(events, seed, "run", setup=case["setup"], settings=case["set"] | (settings or {}), **options)
    value, error = measured(run)
    expected, expected_error = case["fc_pb"]
    allowance = PDF_ALLOWANCE * expected * (case["setup"] == "lhc" and case["source"] == "AmpliCol")
    assert abs(value - expected) < 3.7 * np.hypot(error, expected_error) + allowance
    assert error < 0.005 * np.sqrt(10_000 / events) * value
    assert run.summary["overweight"] <= 0.001

    sample = all_events(run)
    assert len(sample) == events
    assert sample.weights.mean() == pytest.approx(value, rel=1e-9)
    pulls = {
        name: pull(weighted_mean(observable(name, sample), sample.weights), mean)
        for name, mean in case.get("means", {}).items()
    }
    assert all(abs(value) < 4 for value in pulls.values()), pulls


@pytest.mark.parametrize("case", [slow_unless(case["process"] in QUICK, case, name=label(case)) for case in CASES])
def test_reference(generated, case):
    compare(generated(case["process"]), case, 20_000, seed=1)


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES, ids=label)
def test_reference_with_many_events(generated, case):
    compare(generated(case["process"]), case, 100_000, seed=2)


@pytest.mark.parametrize(
    ("route", "case"),
    [
        slow_unless(case["process"] in QUICK_ON_EVERY_ROUTE, route, case, name=f"{label(case)}, {route}")
        for route in OTHER_ROUTES
        for case in CASES
        if applies(route, case)
    ],
)
def test_reference_by_other_routes(generated, route, case):
    compare(generated(case["process"]), case, 10_000, seed=3, **OTHER_ROUTES[route])


@pytest.mark.parametrize("name", ["g g > g g g g", "d g > d d d~"])
def test_scatter_over_seeds_matches_the_quoted_error(generated, name):
    values, errors = np.array([measured(generated(name).launch(2000, seed, f"run{seed}")) for seed in range(40)]).T
    assert 0.7 < values.std(ddof=1) / np.sqrt(np.mean(errors**2)) < 1.35


def test_accuracies_differ_by_the_known_factor(generated):
    process = generated("d u > d u")
    lc, fc = (measured(process.launch(20_000, 4, accuracy, accuracy=accuracy)) for accuracy in ("lc", "fc"))
    assert abs(pull((0.8 * lc[0], 0.8 * lc[1]), fc)) < 3.5


def test_nlc_sample_equals_reweighted_leading_colour(generated):
    process = generated("d d~ > d d~ g")
    lc = process.launch(20_000, 5, "lc", accuracy="lc")
    expected = measured(lcgen.reweight(lc.events_path, "nlc.lhe", accuracy="nlc"))
    assert abs(pull(measured(process.launch(20_000, 6, "nlc", accuracy="nlc")), expected)) < 3.5


def test_three_steps_survive_a_useless_nlc_weight(generated, monkeypatch):
    """NLC factors that vanish or are negative over half of phase space must not bias full colour."""
    from lcgen.runtime.kernels.sampler import Sampler

    true_factors = Sampler.reweight_factors

    def spoilt(self, accuracy, events):
        factors, y = true_factors(self, accuracy, events), rapidity(events["momenta"][:, 2])
        return factors * np.select([y > 2, y > 0], [-0.05, 0], 1) if accuracy == "nlc" else factors

    monkeypatch.setattr(Sampler, "reweight_factors", spoilt)
    case = next(case for case in CASES if case["process"] == "d d > d d g")
    compare(generated(case["process"]), case, 10_000, seed=7, via_nlc=True)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["p u > 2 j", "p p > 3 j"])
def test_a_sum_equals_its_subprocesses_one_by_one(generated, name):
    whole = generated(name)
    run = whole.launch(300_000, 8, "run")
    parts = {}
    for seed, subprocess in enumerate(whole.subprocesses):
        parts[subprocess] = measured(lcgen.generate(subprocess, f"part{seed}").integrate(20_000, seed))
    values, errors = np.array(list(parts.values())).T
    assert abs(pull((values.sum(), np.linalg.norm(errors)), measured(run))) < 3.5

    codes = np.concatenate([chunk.pdg_ids for chunk in run.events()])
    members = job_of(whole).manifest.subprocesses
    counts = np.array([(codes == member.codes).all(axis=1).sum() for member in members])
    assert counts.sum() == len(codes)
    expected = len(codes) * values / values.sum()
    variance = expected + (expected * errors / values) ** 2
    rare = expected < 10
    assert abs(counts[rare].sum() - expected[rare].sum()) <= 4 * np.sqrt(expected[rare].sum())
    chi2 = ((counts - expected) ** 2 / variance)[~rare]
    assert chi2.sum() < len(chi2) + 4 * np.sqrt(2 * len(chi2))


def test_negative_densities_give_signed_events(generated):
    def flipped(code, x, q, subgrid):
        return x**-0.3 * (1 - x) ** 5 * (-np.tanh(np.log(x / 0.05)) if code == 1 else 1)

    def parts(sign):
        return lambda *where: max(sign * flipped(*where), 0) if where[0] == 1 else flipped(*where)

    process, knots = generated("d g > d g"), np.geomspace(1e-6, 1, 300)
    runs = [
        process.launch(20_000, 9, name + "_run", settings={"beams.pdf": write_set(name, xf, x=knots)})
        for name, xf in (("signed", flipped), ("positive", parts(1)), ("negative", parts(-1)))
    ]
    (positive, positive_error), (negative, negative_error) = measured(runs[1]), measured(runs[2])
    assert abs(pull(measured(runs[0]), (positive - negative, np.hypot(positive_error, negative_error)))) < 3.5
    weights = all_events(runs[0]).weights
    assert len(set(np.abs(weights))) == 1
    assert (weights < 0).mean() == pytest.approx(negative / (positive + negative), abs=0.012)
    assert weights.mean() == pytest.approx(runs[0].cross_section.value)


def test_the_top_mass_is_read_at_run_time(generated):
    settings = {"model.top_mass": 300, "cuts.s_min": "off"}
    run = generated("u u~ > t t~").launch(5000, 10, "run", setup="fixed", settings=settings)
    rho = 4 * 300**2 / 1000**2
    expected = 0.3893793721e9 * 8 * np.pi * 0.119**2 / (27 * 1000**2) * np.sqrt(1 - rho) * (1 + rho / 2)
    assert abs(pull(measured(run), (expected, 0))) < 3.5
    assert run.cross_section.error < 0.005 * expected
