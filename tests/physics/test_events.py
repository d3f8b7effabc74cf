"""What is in the event files, and whether real readers take them."""

import json
import xml.etree.ElementTree as ElementTree
from itertools import product

import numpy as np
import pylhe
import pytest
import pythia8mc

import lcgen
from support.physics import all_events, dot, job_of, measured, observable, passes, pt, pull, weighted_mean
from support.shell import event_text

RUNNING = {"scales.mu_f": "ht/2", "scales.mu_r": "ht/2", "scales.alpha_s": "pdf"}
KINDS = ["g g > 5 g", "d d~ > d d~ g g", "g g > d d~ u u~", "p p > 4 j", "p p > t t~ 2 j"]


@pytest.mark.parametrize(("name", "setup"), [*product(KINDS, ["lhc"]), ("d~ g > d~ g g g", "fixed")])
def test_events_are_physical(generated, name, setup):
    run = generated(name).launch(1234, 1, "run", setup=setup)
    events = all_events(run)
    p, codes = events.momenta, events.pdg_ids
    assert len(events) == run.summary["events"] == 1234
    assert np.abs(p[:, :2].sum(axis=1) - p[:, 2:].sum(axis=1)).max() < 1e-8
    assert np.abs((dot(p, p) - (173 * (np.abs(codes) == 6)) ** 2) / p[..., 0] ** 2).max() < 1e-11
    assert (p[:, 0, 3] > 0).all() and (p[:, 1, 3] < 0).all()
    assert passes(p, codes[0, 2:], job_of(generated(name), setup).card.cuts, slack=1e-8).all()
    assert set(events.helicities.ravel()) == {1, -1}

    assert ((events.colours[..., 0] > 0) == (codes > 0)).all()
    assert ((events.colours[..., 1] > 0) == ((codes < 0) | (codes == 21))).all()
    assert (events.colours[..., 0] != events.colours[..., 1]).all()
    outgoing = np.concatenate([events.colours[:, :2, ::-1], events.colours[:, 2:]], axis=1)
    colours, anticolours = np.sort(outgoing[..., 0]), np.sort(outgoing[..., 1])
    assert (colours == anticolours).all()
    assert ((np.diff(colours) > 0) | (colours[:, 1:] == 0)).all()


@pytest.mark.parametrize("name", ["g g > g g g g", "g g > d d~ g", "d d~ > d d~ g", "d u > d u g", "g g > t t~ g"])
def test_helicities_follow_the_matrix_element(generated, name):
    process = generated(name)
    events = all_events(process.launch(6000, 2, "run"))
    states = np.array(list(product((1, -1), repeat=events.helicities.shape[1])))
    chances = np.array([process.matrix_element(events.momenta, state) for state in states]).T.clip(1e-300)
    chances /= chances.sum(axis=1, keepdims=True)
    drawn = (events.helicities[:, None] == states).all(axis=2)

    expected, counts = chances.sum(axis=0), drawn.sum(axis=0)
    common = expected > 5
    assert counts[expected < 1e-6].sum() == 0
    assert (((counts - expected) ** 2 / expected)[common]).sum() < common.sum() + 4 * np.sqrt(2 * common.sum())
    # The counts alone would miss helicities that are tied to the wrong momenta.
    surprise = np.log(chances[drawn]) - (chances * np.log(chances)).sum(axis=1)
    assert abs(surprise.mean()) < 4 * surprise.std() / np.sqrt(len(surprise))


def test_identical_partons_are_interchangeable(generated):
    final = all_events(generated("g g > g g g g").launch(20_000, 3, "run")).momenta[:, 2:]
    for leader in (pt(final).argmax(axis=1), final[..., 3].argmax(axis=1)):
        assert np.abs(np.bincount(leader) - 5000).max() < 4 * np.sqrt(20_000 * 3 / 16)


def test_every_prefix_is_a_fair_sample(generated):
    events = all_events(generated("p p > 3 j").launch(40_000, 4, "run"))
    for name in ("final_gluons", "log_sum_pt"):
        values = observable(name, events)
        blocks = values.reshape(-1, 100).mean(axis=1)
        assert blocks.std() == pytest.approx(values.std() / 10, rel=0.14)
        assert abs(values[:1000].mean() - values.mean()) < 4 * values.std() / np.sqrt(1000)


def test_a_seed_gives_the_same_events_on_one_and_two_jobs(generated):
    process = generated("p p > 3 j")
    one, two, other = (event_text(process.launch(20_000, s, f"{s}_{j}", jobs=j)) for s, j in ((5, 1), (5, 2), (6, 2)))
    assert one == two
    assert one.partition("<event>")[2][:2000] != other.partition("<event>")[2][:2000]


def test_a_fresh_seed_is_recorded_and_the_runs_card_repeats_it(generated):
    process = generated("g g > g g")
    first, second = process.launch(10), process.launch(10)
    assert first.summary["seed"] != second.summary["seed"]
    assert [run.path.name for run in (first, second)] == ["run_001", "run_002"]
    assert event_text(process.launch(card=first.path / "card.toml")) == event_text(first)


def test_summary(generated):
    run = generated("g g > g g g").launch(seed=7, output="run")
    summary = json.loads((run.path / "summary.json").read_text())
    assert summary == run.summary == lcgen.load_run("run").summary
    assert (summary["process"], summary["accuracy"], summary["events"]) == ("g g > g g g", "fc", 10_000)
    assert summary["seconds"].keys() >= {"compile", "integrate", "generate"}
    assert [channel["ordering"] for channel in summary["channels"]] == ["a b 1 2 3", "a 1 b 2 3"]
    assert sum(c["cross_section_pb"]["value"] for c in summary["channels"]) == pytest.approx(run.cross_section.value)
    assert all(0.01 < c["eps1"] < 1 and c["eps2"] == pytest.approx(1) for c in summary["channels"])
    assert sorted(path.name for path in run.path.iterdir()) == [
        "card.toml",
        "events.lhe.gz",
        "pythia.cmnd",
        "report.html",
        "summary.json",
    ]


@pytest.mark.parametrize("allowed", [0.03, 0.0002])
def test_overweight_is_held_and_used(generated, allowed):
    run = generated("g g > g g g g").launch(20_000, 8, "run", settings={"run.overweight": allowed})
    assert allowed / 4 < run.summary["overweight"] <= allowed


def test_weighted_events_keep_the_reweight_factor(generated):
    process = generated("d g > d d d~")
    events = all_events(process.launch(500, 9, "run", weighted=True))
    fc, lc = (process.matrix_element(events.momenta, events.helicities, accuracy) for accuracy in ("fc", "lc"))
    assert events.weights / events.weights[0] == pytest.approx(fc / lc * lc[0] / fc[0], rel=1e-7)


def test_dynamic_scales_are_written(generated):
    events = all_events(generated("g g > t t~ g").launch(200, 10, "run", settings=RUNNING))
    final = events.momenta[:, 2:]
    assert events.scales == pytest.approx(np.sqrt(final[..., 0] ** 2 - final[..., 3] ** 2).sum(axis=1) / 2, rel=1e-7)
    assert (np.diff(events.alpha_s[np.argsort(events.scales)]) < 0).all()


def test_pylhe_reads_the_events_and_both_formats_agree(generated):
    settings = RUNNING | {"output.lheh5": True, "output.scale_variations": True}
    run = generated("p p > t t~ j").launch(300, 11, "run", settings=settings)
    text, hdf5 = (pylhe.LHEFile.fromfile(run.path / name) for name in ("events.lhe.gz", "events.h5"))
    for file in (text, hdf5):
        assert file.init.initInfo.weightingStrategy == -4
        assert (file.init.initInfo.beamA, file.init.initInfo.energyB) == (2212, 7000)
        assert file.init.procInfo[0].xSection == pytest.approx(run.cross_section.value)

    def numbers(event):
        fields = ["id", "status", "mother1", "mother2", "color1", "color2", "px", "py", "pz", "e", "m", "spin"]
        info = [event.eventinfo.weight, event.eventinfo.scale, event.eventinfo.aqcd, *event.weights.values()]
        return info + [getattr(particle, field) for particle in event.particles for field in fields]

    from_text, from_hdf5 = (np.array([numbers(event) for event in file.events]) for file in (text, hdf5))
    assert from_text.shape == (300, 3 + 7 + 5 * 12)
    np.testing.assert_allclose(from_text, from_hdf5, rtol=1e-13)
    assert ElementTree.fromstring(event_text(run)).find("header/lcgen").get("seed") == "11"


@pytest.mark.parametrize(("mu_r", "mu_f"), [(2.0, 1.0), (1.0, 0.5), (2.0, 2.0)])
def test_scale_weights_equal_a_run_at_that_scale(generated, mu_r, mu_f):
    def settings(r, f):
        return {"scales.mu_r": 40 * r, "scales.mu_f": 10 * f, "scales.alpha_s": "pdf"}

    process = generated("p p > 3 j")
    central = process.launch(10_000, 12, "central", settings=settings(1, 1) | {"output.scale_variations": True})
    file = pylhe.LHEFile.fromfile(central.events_path)
    (name,) = (w.id for w in file.header.initrwgt.iter_weights() if f"MUR={mu_r} MUF={mu_f}" in w.name)
    mean, error = weighted_mean(np.array([event.weights[name] for event in file.events]), np.ones(10_000))
    varied = mean, np.hypot(error, mean * central.cross_section.error / central.cross_section.value)
    assert abs(pull(varied, measured(central))) > 8
    assert abs(pull(varied, measured(process.launch(10_000, 13, "separate", settings=settings(mu_r, mu_f))))) < 3.5


@pytest.mark.parametrize("name", KINDS)
def test_pythia_showers_and_hadronises(generated, name):
    run = generated(name).launch(100, 14, "run")
    pythia = pythia8mc.Pythia("", False)
    for setting in ("Beams:frameType = 4", f"Beams:LHEF = {run.events_path}", "Print:quiet = on"):
        assert pythia.readString(setting)
    assert pythia.init()
    for _ in range(100):
        assert pythia.next()
        assert any(particle.isHadron() and particle.isFinal() for particle in pythia.event)
    info = pythia.infoPython()
    assert info.nTried() == info.nAccepted() == 100
    assert info.sigmaGen() * 1e9 == pytest.approx(run.cross_section.value, rel=0.03)
