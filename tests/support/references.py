"""The reference tables in tests/data."""

import json
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
DATA = ROOT / "tests" / "data"


def table(name):
    return json.loads((DATA / f"{name}.json").read_text())


def final_partons(process):
    words = process.partition(">")[2].split()
    return sum(int(word) - 1 if word.isdigit() else 1 for word in words)


def slow_unless(is_quick, *values, name):
    return pytest.param(*values, id=name, marks=() if is_quick else pytest.mark.slow)
