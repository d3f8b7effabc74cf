"""Process folders and packs: they travel, they are checked, and their grids are used only where they belong."""

import json
import os
import shutil
import subprocess
import sys
import tarfile
import xml.etree.ElementTree as ElementTree
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest

import lcgen
from support.pdfs import write_set
from support.physics import all_events, measured, observable, pull, weighted_mean
from support.shell import event_text, lcgen_command, snapshot

PROCESS = "d g > d g g"


@pytest.fixture
def folder(generated):
    return lcgen.load(shutil.copytree(generated(PROCESS).path, "folder"))


def edit(path, old, new):
    text = Path(path).read_text()
    assert old in text
    Path(path).write_text(text.replace(old, new))


def test_generate_then_launch_finds_the_last_folder():
    lcgen_command("generate", "g g > g g")
    lcgen_command("generate", "d~ d > g g", "-o", "elsewhere")
    result = lcgen_command("launch", "--events", "20")
    assert "d~ d > g g at full colour" in result.stdout
    assert "\x1b" not in result.stderr and "\r" not in result.stderr
    lcgen_command("launch", "--events", "20", cwd="processes/gg_gg")
    assert lcgen.load_run("processes/gg_gg/runs/run_001").summary["process"] == "g g > g g"


def test_inspect(folder):
    description = json.loads(lcgen_command("inspect", "folder", "--json").stdout)
    assert [(c["ordering"], c["multiplicity"]) for c in description["channels"]] == [
        (c.ordering, 2) for c in folder.channels
    ]
    assert description["colour"][0]["colour_entries"][0]["fc"] == "Nc**4 - 3*Nc**2 + 3 - 1/Nc**2"
    assert "Nc**4 - 3*Nc**2" in lcgen_command("inspect", "folder").stdout


def test_a_sum_says_what_it_leaves_out():
    assert "left out" in lcgen_command("generate", "p p > 2 j", "--max-quark-lines", "1").stderr
    assert "left out" not in lcgen_command("generate", "p p > 2 j", "-o", "whole").stderr


def test_generating_again_keeps_the_card_and_grids_and_spares_edits(folder):
    folder.integrate(seed=1)
    edit("folder/card.toml", "pt_min = 30.0", "pt_min = 31.0")
    before = snapshot("folder")
    lcgen.generate(PROCESS, "folder")
    assert snapshot("folder") == before

    edit("folder/src/sampling/scan.c", "The hot loop", "My loop")
    with pytest.raises(lcgen.InputError, match=r"edits in src/sampling/scan\.c"):
        lcgen.generate(PROCESS, "folder")
    lcgen.generate(PROCESS, "folder", force=True)
    assert snapshot("folder") == before


def test_generating_gives_the_same_bytes_whatever_the_hash_seed():
    for seed in "12":
        lcgen_command("generate", "p p > t t~ 2 j", "-o", seed, env={"PYTHONHASHSEED": seed})
    assert "manifest.json" in snapshot("1")
    assert snapshot("1") == snapshot("2")


def test_a_folder_launches_moved_and_read_only_without_the_generators_libraries(folder):
    expected = event_text(folder.launch(100, 1, "first"))
    moved = Path("a new name").absolute()
    folder.path.rename(moved)
    for path in (moved, *moved.rglob("*")):
        path.chmod(0o555)
    before = snapshot(moved)
    result = lcgen_command(
        "launch", moved, "-n", "100", "--seed", "1", "-o", "second", env={"PYTHONPROFILEIMPORTTIME": "1"}
    )
    assert "numpy" in result.stderr
    assert "sympy" not in result.stderr and "jinja2" not in result.stderr
    assert event_text("second") == expected
    assert snapshot(moved) == before


def test_a_pack_is_reproducible_and_gives_the_folders_events(folder):
    folder.integrate(seed=1)
    first = folder.pack("first.tar.gz").read_bytes()
    (shutil.copytree("folder", "copy", copy_function=shutil.copy) / Path("notes.txt")).write_text("not lcgen's")
    assert lcgen.load("copy").pack("second.tar.gz").read_bytes() == first

    expected = folder.launch(500, 2, "from_folder")
    lcgen_command("launch", "first.tar.gz", "-n", "500", "--seed", "2", "-o", "from_pack", env={"LCGEN_CACHE": "fresh"})
    assert event_text("from_pack") == event_text(expected)
    assert lcgen.load_run("from_pack").summary["stored_grids"]
    for command in ("check", "inspect", "integrate"):
        lcgen_command(command, "first.tar.gz")
    with tarfile.open("first.tar.gz") as tar:
        tar.extractall("unpacked", filter="data")
    assert lcgen.load("unpacked/dg_dgg").check() == []


def test_grids_are_used_only_for_the_same_physics(folder):
    pdf = write_set("Mine")
    before = snapshot("folder")
    folder.launch(10, 1, "untrained")
    assert snapshot("folder") == before
    folder.integrate(seed=1, settings={"beams.pdf": pdf})

    def uses_grids(**changes):
        settings = {"beams.pdf": pdf} | {key.replace("__", "."): value for key, value in changes.items()}
        return folder.launch(10, 2, "run", settings=settings, force=True).summary["stored_grids"]

    assert uses_grids() and uses_grids(run__accuracy="lc") and uses_grids(run__overweight=0.01)
    for change in (
        {"cuts__pt_min": 31},
        {"scales__mu_f": "ht"},
        {"beams__sqrt_s": 13000},
        {"run__phase_space": "gen23"},
    ):
        assert not uses_grids(**change)
    shutil.copy(pdf / "Mine_0001.dat", pdf / "Mine_0000.dat")
    assert not uses_grids()


def test_stored_grids_give_the_right_cross_section_at_another_accuracy(folder):
    fresh = measured(folder.launch(10_000, 1, "fresh", accuracy="lc"))
    folder.integrate(seed=2)
    assert abs(pull(measured(folder.launch(10_000, 3, "stored", accuracy="lc")), fresh)) < 3.5


@pytest.mark.slow
def test_many_small_launches_add_up_to_a_large_one(generated):
    source = lcgen.load(shutil.copytree(generated("p p > 3 j").path, "folder"))
    large = all_events(source.launch(10_000, 1, "large"))
    source.integrate(seed=2)
    pack = lcgen.load(source.pack("pack.tar.gz"))
    small = [all_events(pack.launch(50, seed, "small", force=True)) for seed in range(200)]
    weights = np.concatenate([events.weights for events in small])
    assert weights.mean() == pytest.approx(large.weights.mean(), rel=0.015)
    for name in ("log_sum_pt", "max_abs_y", "min_dr", "y_system", "final_gluons"):
        many, one = np.concatenate([observable(name, events) for events in small]), observable(name, large)
        assert abs(pull(weighted_mean(many, weights), weighted_mean(one, large.weights))) < 3.5
        distance = max(
            abs((many <= cut).mean() - (one <= cut).mean()) for cut in np.quantile(one, np.linspace(0, 1, 101))
        )
        assert distance < 1.95 * np.sqrt(2 / 10_000)  # Kolmogorov-Smirnov at 0.1%
    gluons = [observable("final_gluons", events).mean() for events in small]
    assert np.std(gluons) == pytest.approx(observable("final_gluons", large).std() / np.sqrt(50), rel=0.17)


def test_check_names_every_changed_or_missing_file(folder):
    assert "values agree" in lcgen_command("check", "folder").stdout
    edit("folder/src/sampling/scan.c", "The hot loop", "My loop")
    edit("folder/README.md", "kernels", "things")
    Path("folder/Makefile").unlink()
    lines = lcgen_command("check", "folder", status=1).stdout.splitlines()
    assert sorted(lines[:-1]) == ["Makefile is missing", "README.md has changed", "src/sampling/scan.c has changed"]


def test_edited_c_runs_with_a_warning_and_a_mark(folder):
    edit("folder/src/process/channels.c", ".colour_factor = 81", ".colour_factor = 162")
    assert any(problem.startswith("channel 0") for problem in folder.check())
    assert "edited: src/process/channels.c" in lcgen_command("launch", "folder", "-n", "10", "-o", "run").stderr
    assert lcgen.load_run("run").summary["edited_sources"] == ["src/process/channels.c"]
    assert 'edited="src/process/channels.c"' in event_text("run")
    assert "edited C" in Path("run/report.html").read_text()


def test_force_replaces_a_runs_own_files_only(folder):
    folder.launch(10, 1, "run", settings={"output.lheh5": True})
    Path("run/notes.txt").write_text("mine")
    assert len(all_events(folder.launch(20, 1, "run", force=True))) == 20
    assert Path("run/notes.txt").read_text() == "mine"
    assert not Path("run/events.h5").exists()


def test_a_users_text_stays_text(generated):
    awkward = "</header> --> <script>alert(1)</script> */ $(touch made) 'x\" &amp;"
    pdf = write_set(Path(awkward) / "Set")
    lcgen_command("generate", PROCESS, "-o", f"{awkward}/process")
    lcgen_command("launch", "-n", "10", "-o", f"{awkward}/run", "--set", f"beams.pdf={pdf}")

    root = ElementTree.fromstring(event_text(f"{awkward}/run"))
    Path("card.toml").write_text(root.find("header/lcgen").text)
    assert generated(PROCESS).launch(card="card.toml").summary["card"]["beams.pdf"] == str(pdf)
    report = Path(f"{awkward}/run/report.html").read_text()
    assert "<script" not in report and "&lt;script&gt;" in report
    assert snapshot(f"{awkward}/process") == snapshot(generated(PROCESS).path)
    subprocess.run(["make", "check", "CFLAGS=-O0"], cwd=f"{awkward}/process", check=True, capture_output=True)
    assert not list(Path().rglob("made"))


def test_help_and_version_load_nothing_heavy():
    for option, expected in (("--help", "Examples:"), ("--version", lcgen.__version__)):
        result = lcgen_command(option, env={"PYTHONPROFILEIMPORTTIME": "1"})
        assert expected in result.stdout
        assert "numpy" not in result.stderr and "msgspec" not in result.stderr


def test_shell_completion():
    env = os.environ | {"_LCGEN_COMPLETE": "complete_bash", "COMP_WORDS": "lcgen lau", "COMP_CWORD": "1"}
    assert subprocess.run([sys.executable, "-m", "lcgen"], env=env, capture_output=True, text=True).stdout.split() == [
        "launch"
    ]


def test_a_terminal_gets_a_progress_bar(folder):
    leader, follower = os.openpty()
    command = [sys.executable, "-m", "lcgen", "launch", "folder", "-n", "100"]
    with subprocess.Popen(
        command, stderr=follower, stdout=subprocess.DEVNULL, env=os.environ | {"TERM": "xterm"}
    ) as launch:
        os.close(follower)
        shown = b""
        with os.fdopen(leader, "rb", buffering=0) as terminal, suppress(OSError):  # how Linux ends a terminal
            while text := terminal.read(4096):
                shown += text
    assert launch.returncode == 0
    assert b"Generating events" in shown and b"100%" in shown
