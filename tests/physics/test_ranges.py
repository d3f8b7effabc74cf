"""Ranges of multiplicities, and what Pythia makes of them."""

import json
import shutil
import subprocess

import h5py
import numpy as np
import pylhe
import pytest

import lcgen
from support.pdfs import write_set
from support.physics import all_events, cut_quantities, is_jet, measured, points_for, pull
from support.pythia import merged_events, pythia_for
from support.references import slow_unless, table
from support.shell import event_text, lcgen_command

_, CASE = table("production_cross_sections")["cases"]
Z_JETS = CASE["process"]
RUNNING = {"scales.mu_f": "ht/2", "scales.mu_r": "ht/2", "scales.alpha_s": "pdf"}


@pytest.fixture(scope="module")
def run(generated, tmp_path_factory):
    settings = {"output.lheh5": True}
    return generated(Z_JETS).launch(20_000, 1, tmp_path_factory.mktemp("range"), setup="merged", settings=settings)


def test_each_multiplicity_equals_madgraph(generated):
    summary = generated(Z_JETS).launch(50_000, 2, "run", settings=CASE["set"]).summary
    assert summary["by_jets"].keys() == CASE["by_jets"].keys()
    for jets, (expected, expected_error) in CASE["by_jets"].items():
        value, error = summary["by_jets"][jets].values()
        assert abs(value - expected) < 3 * np.hypot(error, expected_error) + 0.005 * expected
    assert sum(part["value"] for part in summary["by_jets"].values()) == pytest.approx(
        summary["cross_section_pb"]["value"]
    )


def test_one_shuffled_file_holds_all_multiplicities_at_their_rates(run):
    events = all_events(run)
    jets = is_jet(events.pdg_ids[:, 2:]).sum(axis=1)
    assert events.pdg_ids.shape == (20_000, 6) and ((events.pdg_ids == 0).sum(axis=1) == 2 - jets).all()
    assert not events.momenta[events.pdg_ids == 0].any()
    assert np.abs(events.momenta[:, :2].sum(axis=1) - events.momenta[:, 2:].sum(axis=1)).max() < 1e-8
    expected = np.array([part["value"] for part in run.summary["by_jets"].values()]) / events.weights[0] * 20_000
    assert (np.abs(np.bincount(jets) - expected) < 4 * np.sqrt(expected)).all()
    assert jets.reshape(-1, 50).mean(axis=1).std() == pytest.approx(jets.std() / np.sqrt(50), rel=0.14)
    assert cut_quantities(events.momenta[jets == 2], [-11, 11, 21, 21])["kt"].min() == pytest.approx(30, abs=0.1)


def test_both_files_have_a_process_for_each_multiplicity(run):
    for name in ("events.lhe.gz", "events.h5"):
        file = pylhe.LHEFile.fromfile(run.path / name)
        rates = {row.procId: row.xSection for row in file.init.procInfo}
        assert rates == pytest.approx({int(jets) + 1: part["value"] for jets, part in run.summary["by_jets"].items()})
        assert all(len(event.particles) == 4 + event.eventinfo.pid for event, _ in zip(file.events, range(300)))
    with h5py.File(run.path / "events.h5") as file:
        assert set(file["procInfo"][:, 1]) == {len(file["particles"]) / 20_000}
    assert "Multiplicities" in run.report_path.read_text()


def test_a_range_is_checked_packed_and_integrated_like_any_folder(generated):
    folder = lcgen.load(shutil.copytree(generated("p p > e+ e- 0-1 j").path, "folder"))
    assert folder.check() == []
    subprocess.run(["make", "check", "CFLAGS=-O0 -Werror"], cwd="folder", check=True, capture_output=True)
    assert len(json.loads(lcgen_command("inspect", "folder", "--json").stdout)["channels"]) == len(folder.channels)
    folder.integrate(seed=1, setup="merged")
    from_pack = lcgen.load(folder.pack("pack.tar.gz")).launch(500, 2, "a", setup="merged", jobs=1)
    assert from_pack.summary["stored_grids"]
    assert event_text(from_pack) == event_text(folder.launch(500, 2, "b", setup="merged", jobs=2))

    table = folder.path / "parts/1j/src/process/channels.c"
    table.write_text(table.read_text().replace(".colour_factor = 9", ".colour_factor = 18"))
    assert {"parts/1j/src/process/channels.c has changed", "parts/1j/channel"} <= {
        problem if "changed" in problem else problem.split()[0] for problem in folder.check()
    }
    assert not folder.launch(10, 2, "c", setup="merged").summary["stored_grids"]


def test_matrix_elements_come_from_the_right_part(generated):
    whole, part, p = generated(Z_JETS), generated("p p > e+ e- j"), points_for("u g > e+ e- u", 3)
    assert whole.matrix_element(p, subprocess="u g > e+ e- u") == pytest.approx(
        part.matrix_element(p, subprocess="u g > e+ e- u")
    )
    assert whole.channel_matrix_element(whole.channels.index(part.channels[0]), p) == pytest.approx(
        part.channel_matrix_element(0, p)
    )


def test_a_cut_that_empties_some_multiplicities_leaves_the_others(generated):
    settings = {"cuts.mjj_min": 200}
    found = generated(Z_JETS).launch(3000, 1, "range", setup="merged", settings=settings)
    assert [part["value"] > 0 for part in found.summary["by_jets"].values()] == [False, False, True]
    alone = generated("p p > e+ e- j j").launch(3000, 2, "alone", setup="merged", settings=settings)
    assert abs(pull(measured(found), measured(alone))) < 3.5


@pytest.mark.parametrize(
    ("options", "warning"),
    [([], "multiplicities overlap"), (["--set", "cuts.kt_min=30"], "leave a hole"), (["--setup", "merged"], None)],
)
def test_a_range_that_cannot_be_merged_gets_a_warning(generated, options, warning):
    errors = lcgen_command("launch", generated("p p > e+ e- 0-1 j").path, "-n", 10, "-o", "run", *options).stderr
    assert warning in errors if warning else "Warning" not in errors
    assert pythia_for(lcgen.load_run("run")).settings.flag("Merging:doKTMerging") == bool(options)


def test_a_leading_colour_range_is_reweighted_part_by_part(generated, run):
    lc = generated(Z_JETS).launch(5000, 3, "lc", setup="merged", accuracy="lc")
    assert abs(pull(measured(lcgen.reweight(lc.events_path, "out.lhe")), measured(run))) < 3.5


@pytest.mark.parametrize(
    ("name", "choices"),
    [
        slow_unless(name in (Z_JETS, "p p > 2-3 j"), name, {"model": "heft"} if " h " in name else {}, name=name)
        for name in (
            *(Z_JETS, "p p > 2-3 j", "p p > e+ e- 0-3 j", "p p > e+ ve 0-2 j", "p p > 2-4 j", "p p > a 1-2 j"),
            *("p p > t t~ 0-2 j", "p p > t t~ 0-1 j, t > b e+ ve, t~ > b~ j j", "p p > h 0-2 j", "p p > w+ w- 0-1 j"),
            *("p p > z 1-2 j", "p p > e+ ve mu- vm~ 0-1 j"),
        )
    ],
)
def test_pythia_merges_from_the_command_file_alone(generated, capfd, name, choices):
    run = generated(name, **choices).launch(300, 1, "run", setup="merged", settings=RUNNING | {"run.enhance_jets": 3})
    weights, _ = merged_events(run)
    printed = capfd.readouterr().out
    assert [
        line for line in printed.splitlines() if ("Error" in line or "Abort" in line) and "end of" not in line
    ] == []
    lowest = next(iter(run.summary["by_jets"].values()))["value"]
    assert 0.6 * lowest < weights.sum() < run.cross_section.value * 1.2
    assert len(weights) < 300


@pytest.mark.slow
def test_merged_dijets_keep_the_cards_alpha_s(generated):
    """Pythia 8.317 gives 1.275(7)e8 + 8.68(10)e6 pb for separate files of two and three jets, with these scales."""
    weights, _ = merged_events(generated("p p > 2-3 j").launch(3000, 1, "run", setup="merged", settings=RUNNING))
    assert weights.sum() == pytest.approx(1.362e8, rel=0.04)


@pytest.mark.parametrize(
    ("name", "events"), [(Z_JETS, 3000), pytest.param("p p > e+ e- 0-3 j", 40_000, marks=pytest.mark.slow)]
)
def test_the_merged_sample_does_not_show_its_merging_scale(generated, name, events):
    edges, rates, spectra = np.array([10, 15, 20, 27, 40, 55, 80, 1000]), [], []
    for scale in (20, 40):
        settings = {"cuts.kt_min": scale, "run.enhance_jets": 2}
        weights, hardest = merged_events(
            generated(name).launch(events, scale, f"run{scale}", setup="merged", settings=settings)
        )
        rates.append(weights.sum())
        spectra.append([np.histogram(hardest, edges, weights=weights**power)[0] for power in (1, 2)])
    assert rates[0] == pytest.approx(rates[1], rel=0.1)
    (first, first_variance), (second, second_variance) = spectra
    assert (np.abs(first - second) < 0.1 * first + 3 * np.sqrt(first_variance + second_variance)).all()


@pytest.mark.parametrize(
    ("name", "setup", "settings"),
    [
        ("g g > t t~", "lhc", {"model.top_mass": 150}),
        ("e+ e- > j j j", "lhc", {"beams.sqrt_s": 250}),
        ("a a > u u~", "lhc", {"beams.sqrt_s": 250}),
        ("g g > g g", "lhc", {"beams.pdf": "Mine/1"}),
        ("g g > g g", "lhc", {"beams.pdf": "a\nBeams:LHEF = b/Mine"}),
    ],
)
def test_every_run_has_a_command_file_that_pythia_takes(generated, name, setup, settings):
    for folder in ("Mine", "a\nBeams:LHEF = b/Mine"):
        write_set(folder)
    pythia = pythia_for(generated(name).launch(5, 1, "run", setup=setup, settings=settings), "PartonLevel:MPI = off")
    assert all(pythia.next() for _ in range(pythia.settings.mode("Main:numberOfEvents")))
    assert pythia.infoPython().nAccepted() == 5
    assert pythia.particleData.m0(6) == settings.get("model.top_mass", 173)
    assert ("Mine_0001" in pythia.settings.word("PDF:pSet")) == (settings.get("beams.pdf") == "Mine/1")
