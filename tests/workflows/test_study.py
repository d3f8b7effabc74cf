"""lcgen study, and the paper's efficiencies by the paper's definitions."""

import csv
import json
from pathlib import Path

import numpy as np
import pytest

from support.physics import pull
from support.shell import lcgen_command

FULL_PROTOCOL = ("--grid-points", "640k", "--envelope-points", "6.4M")
HALF_PROTOCOL = ("--grid-points", "640k", "--envelope-points", "3.2M")
OTHER_FAMILIES = [
    "g g > d d~ 5g",
    "d~ g > d~ 6g",
    "d~ d > 7g",
    "g g > d d~ d d~ 3g",
    "d g > d d d~ 4g",
    "d d~ > d d~ 5g",
]
OTHER_FAMILIES += ["d d > d d 5g", "g g > d d~ u u~ 3g", "d g > d u u~ 4g", "d d~ > u u~ 5g", "d u > d u 5g"]


def study(*arguments, seeds=1):
    lcgen_command("study", *arguments, "--seeds", seeds, "-o", "study", "--force")
    return json.loads(Path("study/study.json").read_text())["rows"]


def test_two_and_three_gluons_at_fixed_energy():
    rows = study("g g > 2 g", "g g > 3 g", "--setup", "fixed", seeds=2)
    assert len(rows) == 2 * 2 * 3 * 2
    first = [row for row in rows if row["phase_space"] == "gen23"]
    assert all(row["eps1"] > 0.7 for row in first if row["partons"] == 2)
    assert all(row[f"eps2_{step}"] == pytest.approx(1) for row in first for step in ("lc_fc", "lc_nlc", "nlc_fc"))
    total = sum(row["cross_section_pb"] for row in rows if row["partons"] == 2) / 6
    assert 8 / 9 * total == pytest.approx(86099.374, rel=1e-3)  # tests/data/cross_sections.json

    with Path("study/study.csv").open() as file:
        assert [float(row["eps1"]) for row in csv.DictReader(file)] == [row["eps1"] for row in rows]
    assert {path.stem for path in Path("study").glob("*.png")} == {"eps1", "eps2", "cross_sections", "factors", "steps"}


@pytest.mark.parametrize("protocol", [(), pytest.param(FULL_PROTOCOL, marks=pytest.mark.slow)])
def test_four_gluons_at_the_lhc(protocol):
    rows = study("g g > 4 g", *protocol)
    eps1 = {
        name: np.array([row["eps1"] for row in rows if row["phase_space"] == name])
        for name in ("gen23", "t-channel", "haag", "pt")
    }
    assert eps1["gen23"].min() > 0.055
    assert all((eps1["pt"] < eps1[name]).all() for name in ("gen23", "t-channel", "haag"))
    assert all(row["eps2_nlc_fc"] > 0.95 for row in rows if "eps2_nlc_fc" in row)


@pytest.mark.slow
def test_haag_leads_at_fixed_energy_when_the_beams_are_neighbours():
    """By less than in the paper over gen23, which here follows the antenna's peaks too. See docs/paper.md."""
    gen23, t_channel, haag = study("g g > 6 g", "--setup", "fixed", "--channel", 0, "--events", 0, *FULL_PROTOCOL)
    assert haag["eps1"] > max(gen23["eps1"], 30 * t_channel["eps1"])
    assert haag["eps1"] * haag["pass_rate"] > 2 * gen23["eps1"] * gen23["pass_rate"]


@pytest.mark.slow
def test_seven_gluons_at_the_lhc():
    rows = study("g g > 7 g", "--phase-space", "gen23", *FULL_PROTOCOL)
    assert all(row["eps1"] > 0.009 and row["eps2_lc_fc"] > 0.58 and row["eps2_nlc_fc"] > 0.97 for row in rows)
    Path("study").rename("gen23")
    others = study("g g > 7 g", "--phase-space", "t-channel,haag,pt", "--events", 0, *HALF_PROTOCOL)
    assert len(others) == 3 * len(rows) == 12
    for row in others:
        assert abs(pull(*((r["cross_section_pb"], r["error_pb"]) for r in (row, rows[row["channel"]])))) < 3.7


@pytest.mark.slow
def test_one_channel_of_each_other_family_at_seven_partons():
    rows = study(*OTHER_FAMILIES, "--channel", 0, "--phase-space", "gen23", *FULL_PROTOCOL)
    assert len(rows) == 11
    assert [row["process"] for row in rows if row["eps1"] < 0.0017 or row["eps2_lc_fc"] < 0.45] == []
