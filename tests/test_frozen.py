"""What earlier releases stored still opens. The files under tests/frozen/ must never be renewed."""

import shutil
from pathlib import Path

import pytest

import lcgen
from support.physics import all_events, measured, pull
from support.references import ROOT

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
