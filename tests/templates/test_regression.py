"""processes/reference/ against today's generator. scripts/renew-references renews those folders.

A change of form fails test_the_text_is_unchanged alone. A change of physics fails test_the_numbers_are_unchanged too.
"""

import difflib
import re
import shutil
import subprocess
from pathlib import Path

import jinja2
import pytest

import lcgen
from support.references import ROOT
from support.shell import needs, snapshot

REFERENCES = sorted(path.parent for path in (ROOT / "processes" / "reference").glob("*/manifest.json"))


def regenerated(reference):
    return lcgen.generate(lcgen.load(reference).name, "today").path


def differences_in_text(reference, today):
    old, new = snapshot(reference), snapshot(today)
    lines = []
    for name in sorted((old.keys() | new.keys()) - {"values.txt"}):
        before, after = ((files.get(name) or b"").decode().splitlines() for files in (old, new))
        lines += difflib.unified_diff(before, after, f"reference/{name}", f"today/{name}", lineterm="", n=2)
    return lines


def differences_in_numbers(reference, today):
    shutil.copy(reference / "values.txt", today)
    return lcgen.load(today).check()


def test_there_are_references_for_leptons_gluons_quarks_and_tops():
    assert [lcgen.load(path).name for path in REFERENCES] == [
        "u p > e+ e- u j g",
        "g g > g g g g",
        "d d~ > d d~ g",
        "g g > t t~ g",
    ]


@pytest.mark.parametrize("reference", REFERENCES, ids=lambda path: path.name)
def test_the_text_is_unchanged(reference):
    if lines := differences_in_text(reference, regenerated(reference)):
        pytest.fail(
            "\n".join(["The generated text changed. If that is meant, run scripts/renew-references.", *lines[:200]]),
            False,
        )


@pytest.mark.parametrize("reference", REFERENCES, ids=lambda path: path.name)
def test_the_numbers_are_unchanged(reference):
    assert differences_in_numbers(reference, regenerated(reference)) == [], "THE PHYSICS CHANGED"


@pytest.mark.parametrize(
    ("old", "new", "changes_physics"),
    [
        ("add_product(&source->x, a->t, b->y)", "subtract_product(&source->x, a->t, b->y)", True),
        ("s->y[i - 1] - gap", "s->y[i - 1] + gap", True),
        ("x -= pt * l->direction[i].cos", "x += pt * l->direction[i].cos", True),
        ("x += pt * l->direction[i].cos", "x -= pt * l->direction[i].cos", True),
        ("recoil_y -= y[i]", "recoil_y += y[i]", True),
        ("(c[2] + t * c[3])", "(c[2] - t * c[3])", True),
        ("c[8 + power] + q2.t", "c[8 + power] - q2.t", True),
        ("dy * dy + dphi * dphi", "dy * dy - dphi * dphi", True),
        ("forward < c->most", "forward > c->most", True),
        ("? -helicities[leg][lane] : helicities", "? -helicities[leg][lane] : -helicities", True),
        ('"+-"[value < 0]', '"+-"[value > 0]', True),
        ("(line->helicity >= 0)", "(line->helicity <= 0)", True),
        ("The hot loop", "The main loop", False),
    ],
)
def test_an_edited_template_is_caught(monkeypatch, old, new, changes_physics):
    get_source = jinja2.FileSystemLoader.get_source

    def edited(self, environment, name):
        text, *rest = get_source(self, environment, name)
        return text.replace(old, new), *rest

    monkeypatch.setattr(jinja2.FileSystemLoader, "get_source", edited)
    today = regenerated(REFERENCES[1])
    assert any(line.startswith("+") and new in line for line in differences_in_text(REFERENCES[1], today))
    assert bool(differences_in_numbers(REFERENCES[1], Path(today))) == changes_physics


@needs("gcov")
@pytest.mark.parametrize("reference", REFERENCES, ids=lambda path: path.name)
def test_make_check_runs_nine_tenths_of_the_c(reference):
    shutil.copytree(reference, "copy")
    subprocess.run(["make", "check", "CC=gcc", "CFLAGS=-O0 --coverage"], cwd="copy", check=True, capture_output=True)
    counts = [str(path.relative_to("copy")) for path in Path("copy/build").glob("*.gcno")]
    report = subprocess.check_output(["gcov", "--no-output", *counts], cwd="copy", text=True)
    assert len(counts) == len(list(Path("copy").rglob("*.c")))
    assert float(re.findall(r"Lines executed:([\d.]+)%", report)[-1]) >= 90, report
