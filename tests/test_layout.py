"""Who may import whom, and what is public."""

import ast
import re

import pytest

import lcgen
from support.references import ROOT

# The package's root also holds a few leaf modules, which import nothing else of lcgen and which all may use.
LEAVES = ("lcgen._errors", "lcgen._files", "lcgen.limits", "lcgen._version")
FORBIDDEN = {
    "generator": ("cffi", "vegas", "subprocess", "ctypes", "distributed"),
    "runtime": ("sympy", "jinja2", "typer", "rich"),
    "interface": ("sympy", "jinja2", "cffi", "vegas"),
}


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_import_rules(folder):
    found = {(path.name, name) for path in (ROOT / folder).glob("*.py") for name in imports_of(path)}
    own = "lcgen" if folder == "interface" else (f"lcgen.{folder}", *LEAVES)
    assert any(name.startswith("lcgen") for _, name in found)
    assert [pair for pair in found if pair[1].startswith("lcgen") and not pair[1].startswith(own)] == []
    assert [pair for pair in found if pair[1].partition(".")[0] in FORBIDDEN[folder]] == []


@pytest.mark.parametrize("leaf", LEAVES)
def test_leaves_stay_leaves(leaf):
    names = imports_of(ROOT / "interface" / f"{leaf.removeprefix('lcgen.')}.py")
    assert all(name.startswith(LEAVES) for name in names if name.startswith("lcgen"))


def test_templates_hold_all_the_c_and_no_python():
    assert not ast.parse((ROOT / "templates" / "__init__.py").read_text()).body[1:]
    assert [path.name for path in (ROOT / "templates").rglob("*.py")] == ["__init__.py"]
    for folder in FORBIDDEN:
        assert not [path for path in (ROOT / folder).glob("*.py") if re.search(r"#include\s*[<\"]", path.read_text())]


def test_the_public_names_exist_and_the_manual_has_them():
    manual = (ROOT / "docs" / "python.md").read_text()
    for name in lcgen.__all__:
        assert getattr(lcgen, name).__doc__
        assert name in manual
