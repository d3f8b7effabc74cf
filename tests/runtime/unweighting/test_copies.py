"""The bound and its copies: nothing is cut off, and the figures about them are true."""

import shutil
from pathlib import Path

import numpy as np
import pytest

import lcgen
from lcgen.common.records import replace
from lcgen.common.seeds import Seeds, Stage
from lcgen.runtime.execution.executors import threads
from lcgen.runtime.training.trainer import train
from lcgen.runtime.unweighting.batch import run_batch
from lcgen.runtime.unweighting.rounds import Goal, run_rounds
from support.pdfs import write_set
from support.physics import all_events, job_of, pt, rapidity
from support.references import slow_unless
from support.shell import lcgen_command
from support.spectra import assert_same_spectrum, momenta_of, pair_spectra


def repeats(events):
    """For each event, the index of the first one with the same collision energy."""
    energies = np.log(events.momenta[:, :2, 0]).sum(axis=1).round(11)
    _, first, which = np.unique(energies, return_index=True, return_inverse=True)
    return first[which]


@pytest.mark.parametrize("name", ["p p > t t~", "p p > 2 j"])
@pytest.mark.parametrize("events", [slow_unless(n < 10**6, n, name=str(n)) for n in (150_000, 2_000_000)])
def test_spectra_do_not_depend_on_the_overweight(generated, name, events):
    def spectra(seed, overweight):
        run = generated(name).launch(events, seed, "run", settings={"run.overweight": overweight}, force=True)
        assert overweight < 0.05 or run.summary["copies"] > 0.03 * events
        return pair_spectra(momenta_of(run))

    strict = spectra(1, 1e-6)
    for seed, overweight in ((2, 0.001), (3, 0.05)):
        for observable, values in spectra(seed, overweight).items():
            assert_same_spectrum(values, strict[observable], f"{observable} at {overweight}")


def test_copies_are_counted_and_each_has_its_own_azimuth_and_member(generated):
    run = generated("p p > 3 j").launch(20_000, 1, "run", settings={"run.overweight": 0.2})
    events = all_events(run)
    first = repeats(events)
    is_copy = first != np.arange(len(events))
    assert is_copy.sum() == run.summary["copies"] == pytest.approx(20_000 * run.summary["overweight"], rel=0.15)
    assert run.summary["copies"] > 2000
    assert len(set(np.abs(events.weights))) == 1

    final = events.momenta[:, 2:]
    hardest = final[np.arange(len(final)), pt(final).argmax(axis=1)]
    assert pt(hardest) == pytest.approx(pt(hardest[first]))
    direction = (hardest[:, 1] + 1j * hardest[:, 2]) / pt(hardest)
    for turn in (direction / direction[first], direction * direction[first]):  # a mirrored copy turns the other way
        assert abs(turn[is_copy].mean()) < 4 / np.sqrt(is_copy.sum())
    assert 0.2 < (rapidity(hardest) * rapidity(hardest[first]) < 0)[is_copy].mean() < 0.6
    assert (events.pdg_ids != events.pdg_ids[first]).any(axis=1)[is_copy].mean() > 0.2
    assert np.abs(events.momenta[:, :2].sum(axis=1) - final.sum(axis=1)).max() < 1e-8


def test_copies_keep_their_sign(generated):
    def valence_flips(code, x, q, subgrid):
        return x**-0.3 * (1 - x) ** 5 * (-0.5 if code == 1 else 1)

    knots = np.geomspace(1e-6, 1, 400)  # with few, the splines themselves turn negative near x = 1
    settings = {"beams.pdf": write_set("Signed", valence_flips, x=knots), "run.overweight": 0.2}
    events = all_events(generated("p p > 2 j").launch(5000, 1, "run", settings=settings))
    assert (events.weights < 0).sum() > 100
    assert ((events.weights < 0) == ((events.pdg_ids[:, :2] == 1).sum(axis=1) == 1)).all()


def test_the_bound_tightens_where_that_is_nearly_free(generated):
    assert generated("p p > t t~").launch(100_000, 1, "run").summary["overweight"] < 1e-4


def test_small_launches_report_their_true_overweight(generated):
    """The truth is what lies above each launch's bound in a sample 200 times as large."""
    job, goal = job_of(generated("g g > g g g g g"), run__accuracy="lc", run__seed=0), Goal(2000, 0.001)
    with threads(1) as executor:
        training = train(job.sampler, job.costs, 2000, job.seeds, executor)
        source, planner = job.source(training.grids), job.planner(training, Stage.INTEGRATION)
        outcomes = [run_rounds(replace(source, seeds=Seeds(seed)), planner, goal, executor) for seed in range(1, 41)]
    lowest = min(outcomes, key=lambda outcome: outcome.bound.value)
    plan, count = planner.plan(lowest.tally, 200 * float(lowest.tally.luminosity), lowest.bound.value)
    weights = np.concatenate([run_batch(source, plan, index).weights for index in range(count)])
    true = [np.maximum(weights - outcome.bound.value, 0).sum() / weights.sum() for outcome in outcomes]
    assert np.mean([outcome.bound.overweight for outcome in outcomes]) == pytest.approx(np.mean(true), rel=0.35)


@pytest.mark.parametrize(
    ("source", "old", "new"),
    [
        ("integrand.c", "    return value;\n}", "    return choose(at->p[2].x > 300, splat(NAN), value);\n}"),
        ("colour_sum.c", "= g->factor * value[lane]", "= w->places[lane] == 9 ? INFINITY : g->factor * value[lane]"),
    ],
)
def test_non_finite_weights_are_reported(generated, source, old, new):
    assert generated("g g > g g").launch(2000, 1, "sound").summary["non_finite_points"] == 0
    (file,) = Path(shutil.copytree(generated("g g > g g").path, "folder")).rglob(source)
    assert old in file.read_text()
    file.write_text(file.read_text().replace(old, new))
    result = lcgen_command("launch", "folder", "--seed", "1", "-o", "run")
    run = lcgen.load_run("run")
    assert f"{run.summary['non_finite_points']:,} of " in result.stderr
    assert "undefined weight" in run.report_path.read_text()
    assert np.isfinite(all_events(run).weights).all()
