"""Folders and lcgen may be of different ages. These tests play a later lcgen, with more cuts, parameters and fields."""

import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import lcgen
from lcgen.runtime.folder.contents import open_folder
from lcgen.runtime.kernels.compiler import shared_library
from support.physics import all_events
from support.references import ROOT
from support.shell import event_text, needs

FORMAT_1 = ROOT / "tests" / "frozen" / "format_1"

# The new rows come first, which moves every other, and the new cut is on by default.
LATER_LCGEN = """
from lcgen.common.records import replace
from lcgen.common.observables import CUTS
from lcgen.common.parameters import PARAMETERS
CUTS.insert(0, replace(CUTS[0], key="axion_pt_min", default=20.0))
PARAMETERS.insert(0, replace(PARAMETERS[0], name="axion_mass", default=1.0))
from lcgen.cli import main
main()
"""


def later_lcgen(*arguments):
    return subprocess.run([sys.executable, "-c", LATER_LCGEN, *map(str, arguments)], capture_output=True, text=True)


def events_of(run):
    return event_text(run).partition("</header>")[2]


@pytest.mark.parametrize("age", ["format 1", "today"])
def test_a_later_lcgen_runs_a_folder_from_its_grids(generated, age):
    original = FORMAT_1 / "folder" if age == "format 1" else generated("g g > g g").path
    folder = lcgen.load(shutil.copytree(original, "f"))
    if age == "today":
        folder.integrate(2000, 1)
    result = later_lcgen("launch", "f", "-n", "200", "--seed", "2", "-o", "later", "--set", "model.axion_mass=5")
    assert result.returncode == 0, result.stderr
    assert lcgen.load_run("later").summary["stored_grids"]
    assert events_of("later") == events_of(folder.launch(200, 2, "now"))

    refusal = later_lcgen("launch", "f", "--set", "cuts.axion_pt_min=50")
    assert refusal.returncode == 2 and "older than cuts.axion_pt_min" in refusal.stderr


def test_a_later_lcgen_finishes_a_killed_run_of_format_1():
    for name in ("later", "now"):
        shutil.copytree(FORMAT_1 / "interrupted", name)
    assert later_lcgen("launch", FORMAT_1 / "folder", "-o", "later", "--resume").returncode == 0
    assert events_of("later") == events_of(lcgen.load(FORMAT_1 / "folder").launch(output="now", resume=True))


def test_layouts_come_from_the_folders_own_header(generated):
    original = generated("g g > g g")
    header = Path(shutil.copytree(original.path, "wider")) / "src" / "lcgen.h"
    text = header.read_text()
    for old, new in [
        ("    double momenta[LCGEN_LEGS][4];", "    int16_t newer[3];\n    double momenta[LCGEN_LEGS][4];"),
        ("int8_t codes[LCGEN_LEGS], helicities", "int8_t codes[LCGEN_LEGS];\n    int32_t helicities"),
        ("    double sqrt_s;", "    double polarisation, sqrt_s;"),
        ("} lcgen_point;", "    double newer;\n} lcgen_point;"),
    ]:
        assert old in text
        text = text.replace(old, new)
    header.write_text(text)
    assert events_of(lcgen.load("wider").launch(300, 1, "a")) == events_of(original.launch(300, 1, "b"))


def test_a_c_program_for_version_1_still_builds_and_agrees(generated):
    shutil.copytree(generated(lcgen.load(FORMAT_1 / "folder").name).path, "today")
    for name in ("check.c", "values.txt"):
        shutil.copy(FORMAT_1 / "folder" / name, "today")
    result = subprocess.run(["make", "check", "CFLAGS=-O0 -Werror"], cwd="today", capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr


@needs("g++")
def test_the_header_works_from_cpp(generated):
    folder = open_folder(generated("g g > g g").path)
    Path("main.cc").write_text('#include "lcgen.h"\nint main() { return lcgen_init() + 40 + LCGEN_HEADER_VERSION; }')
    flags = ["-std=c++11", "-Wall", "-Wextra", "-Wpedantic", "-Werror", f"-I{folder.path / 'src'}"]
    subprocess.run(["g++", *flags, "main.cc", shared_library(folder.sources, folder.digest)], check=True)
    assert subprocess.run(["./a.out"]).returncode == 42


def test_edited_c_of_format_1_is_what_runs():
    source = Path(shutil.copytree(FORMAT_1 / "folder", "edited")) / "src" / "process.c"
    source.write_text(source.read_text().replace(".colour_factor = 81", ".colour_factor = 162"))
    runs = [lcgen.load(path).launch(2000, 1) for path in ("edited", FORMAT_1 / "folder")]
    assert runs[0].cross_section.value == pytest.approx(2 * runs[1].cross_section.value, rel=0.04)
    assert runs[0].summary["edited_sources"] == ["src/process.c"]
    assert (all_events(runs[0]).pdg_ids == [-1, 21, -1, 21, 21]).all()
    assert np.isin(all_events(runs[0]).helicities, (1, -1)).all()
