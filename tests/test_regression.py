"""processes/reference/ against today's generator. scripts/renew-references renews those folders.

A change of form fails test_the_text_is_unchanged alone. A change of physics fails test_the_numbers_are_unchanged too.
"""

import difflib
import shutil
from pathlib import Path

import jinja2
import pytest

import lcgen
from support.references import ROOT
from support.shell import snapshot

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


def test_there_are_references_for_gluons_quarks_and_tops():
    assert [lcgen.load(path).name for path in REFERENCES] == ["g g > g g g g", "d d~ > d d~ g", "g g > t t~ g"]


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
        ("---- Gluons ----", "---- The gluon ----", False),
    ],
)
def test_an_edited_template_is_caught(monkeypatch, old, new, changes_physics):
    get_source = jinja2.FileSystemLoader.get_source

    def edited(self, environment, name):
        text, *rest = get_source(self, environment, name)
        return text.replace(old, new), *rest

    monkeypatch.setattr(jinja2.FileSystemLoader, "get_source", edited)
    monkeypatch.setenv("CFLAGS", "-O0")
    today = regenerated(REFERENCES[0])
    assert any(line.startswith("+") and new in line for line in differences_in_text(REFERENCES[0], today))
    assert bool(differences_in_numbers(REFERENCES[0], Path(today))) == changes_physics
