"""Who may import whom, and what is public."""

import ast
import re
import tomllib

import pytest

import lcgen
from support.references import ROOT

# A module may import from its own layer and from earlier ones. A folder that is listed nowhere fails the tests.
GENERATOR = ["model", "process", "colour amplitudes phase_space", "analysis", "emit", "__init__"]
RUNTIME = ["__init__ tuning", "card", "folder pdf", "kernels", "execution", "training", "unweighting", "output"]
RUNTIME += ["feasibility", "job", "launch merge reweight study verify"]
C_LAYERS = [
    "lcgen.h version_1.h config.h",
    "process maths",
    "pdf phase_space amplitudes",
    "colour",
    "sampling",
    "verify",
]
FORBIDDEN = {
    "common": ("sympy", "jinja2", "cffi", "typer", "rich"),
    "generator": ("cffi", "subprocess", "ctypes", "distributed"),
    "runtime": ("sympy", "jinja2", "typer", "rich"),
    "interface": ("sympy", "jinja2", "cffi"),
}


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def imports_in(folder):
    top = ROOT / folder
    found = [(path.relative_to(top), name) for path in top.rglob("*.py") for name in imports_of(path)]
    assert any(name.startswith("lcgen") for _, name in found)
    return found


def ranks_of(layers):
    return {name: rank for rank, layer in enumerate(layers) for name in layer.split()}


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_import_rules(folder):
    found = imports_in(folder)
    own = "lcgen" if folder == "interface" else (f"lcgen.{folder}.", "lcgen.common.")
    assert [pair for pair in found if pair[1].startswith("lcgen") and not pair[1].startswith(own)] == []
    assert [pair for pair in found if pair[1].partition(".")[0] in FORBIDDEN[folder]] == []


@pytest.mark.parametrize(("folder", "layers"), [("generator", GENERATOR), ("runtime", RUNTIME)])
def test_imports_point_to_earlier_layers(folder, layers):
    ranks = ranks_of(layers)
    for path, name in imports_in(folder):
        rank = ranks[path.parts[0].removesuffix(".py")]
        assert not name.startswith(f"lcgen.{folder}.") or ranks[name.split(".")[2]] <= rank, f"{path} imports {name}"


def test_includes_point_to_earlier_layers():
    ranks, templates = ranks_of(C_LAYERS), ROOT / "templates"
    for path in templates.rglob("*.[ch]"):
        layer = path.relative_to(templates).parts[0]
        for included in re.findall('#include "([^/"]*)', path.read_text()) if layer != "folder" else ():
            assert ranks[included] <= ranks[layer], f"{path} includes {included}"


def test_only_the_kernels_touch_cffi():
    touching = [path for path in (ROOT / "runtime").rglob("*.py") if re.search(r"\bc?ffi\b|\.lcgen_", path.read_text())]
    assert {path.parent.name for path in touching} == {"kernels"}


def test_templates_hold_all_the_c_and_no_python():
    assert not ast.parse((ROOT / "templates" / "__init__.py").read_text()).body[1:]
    assert [path.name for path in (ROOT / "templates").rglob("*.py")] == ["__init__.py"]
    for folder in FORBIDDEN:
        assert not [path for path in (ROOT / folder).rglob("*.py") if re.search(r"#include\s*[<\"]", path.read_text())]
    assert [path for path in (ROOT / "templates").rglob("*.j2") if not re.search("{{|{%", path.read_text())] == []


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    folders = [path.parent for top in (*FORBIDDEN, "templates") for path in (ROOT / top).rglob("*.py")]
    names = {".".join(("lcgen", *folder.relative_to(ROOT).parts)).replace(".interface", "") for folder in folders}
    assert names == set(listed)


def test_the_public_names_exist_and_the_manual_has_them():
    manual = (ROOT / "docs" / "python.md").read_text()
    for name in lcgen.__all__:
        assert getattr(lcgen, name).__doc__
        assert name in manual
