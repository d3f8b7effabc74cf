"""What earlier releases stored still opens. The files under tests/frozen/ must never be renewed."""

import json
import shutil
from pathlib import Path

import pytest

import lcgen
from support.physics import all_events, measured, pull
from support.references import ROOT
from support.shell import lcgen_command, snapshot

FROZEN = ROOT / "tests" / "frozen"
CROSS_SECTION = (156145.0, 250.0)  # d~ g > d~ g g in tests/data/cross_sections.json


@pytest.fixture(params=sorted(path.name for path in FROZEN.glob("format_*")))
def frozen(request):
    return Path(shutil.copytree(FROZEN / request.param, "frozen"))


@pytest.mark.parametrize("name", ["folder", "pack.tar.gz"])
def test_folders_and_packs_launch_from_their_grids(frozen, name):
    process = lcgen.load(frozen / name)
    assert process.check() == []
    run = process.launch(1000, 1, "run")
    assert run.summary["stored_grids"]
    assert abs(pull(measured(run), CROSS_SECTION)) < 3.5


@pytest.mark.parametrize("path", sorted(FROZEN.glob("format_*/range.tar.gz")), ids=lambda path: path.parent.name)
def test_a_range_with_decays_launches_from_its_grids(path, generated):
    process = lcgen.load(path)
    assert process.check() == []
    old, new = (one.launch(1000, 1, setup="merged") for one in (process, generated(process.name)))
    assert old.summary["stored_grids"]
    assert abs(pull(measured(old), measured(new))) < 3.5
    assert all_events(old).momenta.shape == all_events(new).momenta.shape


def test_a_finished_run_opens_and_its_card_still_works(frozen):
    run = lcgen.load_run(frozen / "run")
    events = all_events(run)
    assert events.variations.shape == (20, 7)
    assert events.weights.mean() == pytest.approx(run.cross_section.value)
    again = lcgen.load(frozen / "folder").launch(card=run.path / "card.toml")
    assert run.summary["card"].items() <= again.summary["card"].items()
    assert lcgen.reweight(run.events_path, "full.lhe").value < run.cross_section.value


def test_an_unfinished_run_resumes(frozen):
    run = lcgen.load(frozen / "folder").launch(output=frozen / "interrupted", resume=True)
    assert len(all_events(run)) == 200
    assert abs(pull(measured(run), CROSS_SECTION)) < 3.5


def test_launching_by_name_leaves_an_old_folder_as_it_is():
    shutil.copytree(FROZEN / "format_1" / "folder", "processes/dxg_dxgg")
    before = snapshot("processes")
    lcgen_command("launch", "d~ g > d~ g g", "-n", "10", "-o", "run")
    assert lcgen.load_run("run").summary["stored_grids"]
    assert snapshot("processes") == before


def test_a_folder_with_two_quark_lines_says_that_its_flows_are_wrong():
    old = FROZEN / "format_1"
    assert lcgen.load(old / "two_lines.tar.gz").check() == []
    assert "Generate the process again" in lcgen_command("launch", old / "two_lines.tar.gz", "-n", 50).stderr
    assert "Warning" not in lcgen_command("launch", old / "pack.tar.gz", "-n", 50, "--seed", 1).stderr


def test_a_study_has_the_same_columns_and_results_today(frozen):
    old = json.loads((frozen / "study" / "study.json").read_text())
    lcgen_command("study", "g g > g g g", "--setup", "fixed", "--phase-space", "gen23", "--seeds", 1, "-o", "today")
    new = json.loads(Path("today/study.json").read_text())
    assert old.keys() <= new.keys() and old["card"].items() <= new["card"].items()
    assert (old["protocol"], old["factor_edges"]) == (new["protocol"], new["factor_edges"])
    for before, after in zip(old["rows"], new["rows"], strict=True):
        assert before.keys() <= after.keys() and before["ordering"] == after["ordering"]
        assert abs(pull(*((row["cross_section_pb"], row["error_pb"]) for row in (before, after)))) < 3.5
    headings = [(path / "study.csv").read_text().partition("\n")[0] for path in (frozen / "study", Path("today"))]
    assert headings[1].startswith(headings[0])
