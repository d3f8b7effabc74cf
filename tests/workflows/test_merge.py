"""lcgen merge."""

import gzip
import shutil
from pathlib import Path

import numpy as np
import pylhe
import pytest

import lcgen
from support.physics import all_events, measured, observable, pull, weighted_mean
from support.pythia import pythia_for
from support.references import ROOT
from support.shell import lcgen_command, snapshot


def test_twenty_launches_equal_a_large_one(generated):
    process = generated("p p > 3 j")
    small = [process.launch(1000, seed, f"run{seed}") for seed in range(20)]
    merged, large = lcgen.merge(small, "merged"), process.launch(20_000, 99, "large")
    values, errors = np.array(list(map(measured, small))).T
    assert measured(merged) == pytest.approx((np.average(values, weights=errors**-2), (errors**-2).sum() ** -0.5))
    assert abs(pull(measured(merged), measured(large))) < 3.5

    events, expected = all_events(merged), all_events(large)
    assert np.abs(events.weights) == pytest.approx([events.weights.max()] * 20_000, rel=1e-12)
    assert events.weights.mean() == pytest.approx(merged.cross_section.value, rel=1e-12)
    assert (events.momenta[-1000:] == all_events(small[-1]).momenta).all()
    for name in ("log_sum_pt", "max_abs_y", "min_dr", "final_gluons"):
        ours, theirs = observable(name, events), weighted_mean(observable(name, expected), expected.weights)
        for length in (500, 5000, 20_000):
            assert abs(pull(weighted_mean(ours[:length], events.weights[:length]), theirs)) < 3.7
    assert merged.summary == lcgen.load_run("merged").summary and "<svg" in merged.report_path.read_text()
    assert pythia_for(merged).settings.mode("Main:numberOfEvents") == 20_000


def test_launches_from_stored_grids_share_their_error(generated):
    folder = lcgen.load(shutil.copytree(generated("g g > g g g").path, "folder"))
    stored = folder.integrate(20_000, 1)
    runs = [folder.launch(1000, seed, f"run{seed}") for seed in range(10)]
    merged = lcgen.merge(runs, "merged")
    own = sum(run.cross_section.error**-2 - stored.error**-2 for run in runs)
    assert merged.cross_section.error == pytest.approx((stored.error**-2 + own) ** -0.5, rel=0.1)
    assert merged.cross_section.error > 0.7 * stored.error

    halves = lcgen.merge(runs[:5], "first"), lcgen.merge(runs[5:], "second")
    assert measured(lcgen.merge(halves, "nested")) == pytest.approx(measured(merged))
    with pytest.raises(lcgen.InputError, match="same seed, 3"):
        lcgen.merge([halves[0], runs[3]], "twice")


def test_an_enhanced_range_keeps_all_its_weights_in_both_files(generated):
    settings = {"run.enhance_jets": 4, "output.lheh5": True, "output.scale_variations": True, "scales.alpha_s": "pdf"}
    process = generated("p p > e+ e- 0-1 j")
    runs = [process.launch(n, n, f"run{n}", setup="merged", settings=settings) for n in (100, 300)]
    assert "Events: 400" in lcgen_command("merge", "run100", "run300", "-o", "merged").stdout
    merged = lcgen.load_run("merged")
    events, before = all_events(merged), all_events(runs[1])
    assert events.weights.mean() == pytest.approx(merged.cross_section.value)
    assert np.abs(events.weights) * 4.0 ** (events.pdg_ids[:, -1] != 0) == pytest.approx(events.weights.max())
    assert events.variations[100:] / events.weights[100:, None] == pytest.approx(
        before.variations / before.weights[:, None]
    )
    assert merged.summary["variations"]["ratios"]["4"] == pytest.approx(
        events.variations[:, 3].sum() / events.weights.sum()
    )
    for name in ("events.lhe.gz", "events.h5"):
        file = pylhe.LHEFile.fromfile(merged.path / name)
        rates = [part["value"] for part in merged.summary["by_jets"].values()]
        assert [row.xSection for row in file.init.procInfo] == pytest.approx(rates)
        found = [(event.eventinfo.weight, event.weights["2"], event.particles[0].e) for event in file.events]
        assert np.array(found) == pytest.approx(np.c_[events.weights, events.variations[:, 1], events.momenta[:, 0, 0]])


def test_a_run_of_format_1_merges_with_one_of_today():
    old = lcgen.load_run(ROOT / "tests/frozen/format_1/run")
    new = lcgen.generate(old.summary["process"]).launch(30, 12345, card=old.path / "card.toml")
    for name, runs in (("a", [old, new]), ("b", [new, old])):
        merged = lcgen.merge(runs, name)
        assert all_events(merged).weights == pytest.approx([merged.cross_section.value] * 50)


def test_what_cannot_be_merged_is_refused_and_nothing_is_left(generated):
    process = generated("g g > g g")
    process.launch(10, 1, "first"), process.launch(10, 1, "same"), generated("g g > g g g").launch(10, 2, "three")
    process.launch(10, 3, "harder", settings={"cuts.pt_min": 40})
    for seed, name in enumerate(("cut", "edited", "damaged"), start=4):
        file = process.launch(10, seed, name).events_path
    Path("cut/events.lhe.gz").write_bytes(file.read_bytes()[:-200])
    Path("edited/events.lhe.gz").write_bytes(
        gzip.compress(gzip.decompress(file.read_bytes()).replace(b"<event>", b"", 1))
    )
    Path("damaged/summary.json").write_text(Path("damaged/summary.json").read_text().replace("estimates", "other"))
    before = snapshot()
    for other, output, cause in [
        ("same", "out", "same seed"),
        ("first", "out", "same seed"),
        ("three", "out", "differ in process"),
        ("harder", "out", "differ in cuts.pt_min: '30.0' and '40.0'"),
        ("nowhere", "out", "no run in nowhere"),
        ("cut", "out", "damaged"),
        ("edited", "out", "does not hold the 10 events"),
        ("damaged", "out", "summary.json is damaged"),
        ("harder", "first", "one of the runs"),
        ("harder", "three", "--force"),
    ]:
        with pytest.raises(lcgen.InputError, match=cause):
            lcgen.merge(["first", other], output)
        assert snapshot() == before
