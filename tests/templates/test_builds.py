"""The C on other compilers and instruction sets, and the build cache."""

import platform
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from support.physics import measured, points_for, pull
from support.shell import lcgen_command, needs, start, wait_for

CPU_FLAGS = Path("/proc/cpuinfo").read_text().split() if Path("/proc/cpuinfo").exists() else []
ARCHITECTURES = {"x86-64": "sse2", "x86-64-v3": "avx2", "x86-64-v4": "avx512dq"}
SANITIZERS = "-O1 -g -march=native -fsanitize=address,undefined -fno-sanitize-recover=all"
EVERY_VERTEX = "p p > t t~ 2 j"


@pytest.mark.parametrize(
    ("compiler", "flags"),
    [
        ("gcc", "-O2 -march=native"),
        pytest.param("clang", "-O2 -march=native", marks=needs("clang")),
        pytest.param("gcc", SANITIZERS, marks=pytest.mark.slow),
        pytest.param("clang", SANITIZERS, marks=[needs("clang"), pytest.mark.slow]),
        pytest.param("gcc", "-O3 -DLANES=1", marks=pytest.mark.slow),
    ],
)
@pytest.mark.parametrize("name", [EVERY_VERTEX, pytest.param("g g > g g g g g", marks=pytest.mark.slow)])
def test_make_check_in_a_copied_folder(generated, name, compiler, flags):
    shutil.copytree(generated(name).path, "a copy")
    command = ["make", "check", f"CC={compiler}", f"CFLAGS={flags} -Werror"]
    result = subprocess.run(command, cwd="a copy", capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    assert "values agree" in result.stdout


@pytest.mark.parametrize("make", ["make", pytest.param("bmake", marks=needs("bmake"))])
@pytest.mark.parametrize("known", [["-march=native", "-mcpu=native"], ["-mcpu=native"], []], ids=str)
def test_make_takes_the_first_native_flag_that_the_compiler_knows(generated, monkeypatch, make, known):
    monkeypatch.delenv("CFLAGS", raising=False)
    shutil.copytree(generated("g g > g g").path, "copy")
    compiler = Path("cc").absolute()
    compiler.write_text(
        f"#!/bin/sh\nfor word; do case $word in {'|'.join([*known, '-O2'])}) ;; *=native) exit 1 ;; esac; done\n"
        'echo "$@" >../arguments\n'
    )
    compiler.chmod(0o755)
    subprocess.run([make, "-r", "program", f"CC={compiler}"], cwd="copy", check=True)
    arguments = Path("arguments").read_text().split()
    assert "check.c" in arguments
    assert [word for word in arguments if word.endswith("=native")] == known[:1]


def test_make_check_notices_a_wrong_value(generated):
    values = Path(shutil.copytree(generated("g g > g g").path, "copy")) / "values.txt"
    values.write_text(values.read_text().replace("channel 1 0 ", "channel 1 0 1"))
    result = subprocess.run(["make", "check", "CFLAGS=-O0"], cwd="copy", capture_output=True, text=True)
    assert result.returncode != 0
    assert "channel 1 0" in result.stdout


@needs("aarch64-linux-gnu-gcc")
def test_the_c_cross_compiles_for_aarch64(generated):
    shutil.copytree(generated(EVERY_VERTEX).path, "copy")
    subprocess.run(["make", "program", "CC=aarch64-linux-gnu-gcc", "CFLAGS=-O2 -Werror"], cwd="copy", check=True)
    assert Path("copy/build/check").read_bytes()[18] == 183  # the ELF header's machine


@pytest.mark.slow
@pytest.mark.parametrize("options", [[], ["--phase-space", "pt", "--scale-variations", "--set", "scales.mu_f=ht"]])
@pytest.mark.parametrize("name", ["p p > 3 j", "p p > t t~ j"])
def test_a_whole_launch_under_the_sanitizers(generated, name, options):
    runtime = subprocess.check_output(["gcc", "-print-file-name=libasan.so"], text=True).strip()
    env = {"CC": "gcc", "CFLAGS": SANITIZERS, "LD_PRELOAD": runtime, "ASAN_OPTIONS": "detect_leaks=0"}
    assert (
        "Events: 500"
        in lcgen_command("launch", generated(name).path, "-n", "500", "--seed", "1", *options, env=env).stdout
    )


@pytest.mark.skipif(platform.machine() != "x86_64", reason="x86 instruction sets")
@pytest.mark.parametrize("name", [EVERY_VERTEX, pytest.param("g g > g g g g g g", marks=pytest.mark.slow)])
def test_instruction_sets_agree_and_never_share_a_binary(generated, monkeypatch, name):
    from lcgen.runtime.folder.contents import open_folder
    from lcgen.runtime.kernels.library import load_library

    process = generated(name)
    subprocess_name = process.subprocesses[-1]
    momenta = points_for(subprocess_name, 50)
    values, sections, lanes = [], [], []
    for seed, architecture in enumerate(name for name, flag in ARCHITECTURES.items() if flag in CPU_FLAGS):
        monkeypatch.setenv("CFLAGS", f"-march={architecture}")
        values.append(process.matrix_element(momenta, subprocess=subprocess_name))
        sections.append(measured(process.launch(3000, seed, architecture)))
        lanes.append(load_library(open_folder(process.path)).c.lcgen_lanes())
        assert process.check() == []
    assert lanes == [2, 4, 8][: len(lanes)]
    np.testing.assert_allclose(values, [values[0]] * len(values), rtol=1e-10)
    assert all(abs(pull(section, sections[0])) < 3.5 for section in sections)


def test_the_same_command_on_another_cpu_gets_another_binary(generated):
    """A compiler wrapper stands in for -march=native meaning something else on another node."""
    wrapper = Path("cc").absolute()
    wrapper.write_text('#!/bin/sh\nexec gcc "$@" -O0 -DLANES=$NODE_LANES\n')
    wrapper.chmod(0o755)
    for lanes in "12":
        lcgen_command(
            "check", generated("g g > g g").path, env={"CC": str(wrapper), "NODE_LANES": lanes, "LCGEN_CACHE": "home"}
        )
    assert len({library.read_bytes() for library in Path("home").rglob("*.so")}) == 2


def test_the_cache_survives_a_kill_a_race_and_damage(generated):
    env, command = {"LCGEN_CACHE": "cache", "CFLAGS": "-O1"}, ["launch", generated("g g > g g").path, "-n", "10"]
    with start(*command, env=env) as killed:
        wait_for(lambda: list(Path("cache").glob("*/*.o")))
        killed.kill()
    assert not list(Path("cache").glob("*/*.so"))

    rivals = [start(*command, env=env) for _ in range(2)]
    assert [(rival.communicate(), rival.returncode)[1] for rival in rivals] == [0, 0]
    assert len(list(Path("runs").glob("*/summary.json"))) == 2

    for binary in Path("cache").glob("*/*.*o"):
        binary.write_bytes(b"")
    lcgen_command(*command, env=env)
