"""What batch nodes bring: no home, shared caches, CPU quotas, old libraries, and habits from other generators."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

import pytest

import lcgen
from lcgen.runtime.execution.executors import checked_jobs
from lcgen.runtime.kernels.compiler import shared_library
from support.references import ROOT
from support.shell import counting_compiler, lcgen_command

NOBODY = 65534
as_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root can play another user")

WITHOUT_AN_ACCOUNT = """
import os, pwd
def no_entry(key): raise KeyError(key)
pwd.getpwuid = no_entry
for name in ("HOME", "USER", "LOGNAME", "XDG_CACHE_HOME"): os.environ.pop(name, None)
from lcgen.cli import main
main()
"""

# The first launch also imports all that the second needs, since Python itself may be closed to the other user.
AS_TWO_USERS = f"""
import os, pathlib, lcgen
os.umask(0o022)
lcgen.load("folder").launch(10, 1, "first")
with open("folder/src/sampling/init.c", "a") as source: source.write("// another process\\n")
os.setgroups([]); os.setgid({NOBODY}); os.setuid({NOBODY})
lcgen.load("folder").launch(10, 1, "second")
"""


def run_python(code, *arguments, env, cwd=None):
    command = [sys.executable, "-c", code, *map(str, arguments)]
    result = subprocess.run(command, env=os.environ | env, cwd=cwd, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result


def tiny_library():
    return shared_library({"tiny.c": b"int tiny;"}, "tiny")


@pytest.fixture
def home(monkeypatch):
    """A home folder, whose cache is the one in use."""
    for name in ("LCGEN_CACHE", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("HOME", str(Path("home").absolute()))
    Path.home().mkdir(0o755)
    return Path.home()


@pytest.mark.parametrize("chosen", [True, False], ids=["LCGEN_CACHE", "no cache"])
def test_a_launch_with_no_home_and_no_account(generated, chosen):
    env = {} if chosen else {"LCGEN_CACHE": "", "CFLAGS": "-O0"}
    result = run_python(WITHOUT_AN_ACCOUNT, "launch", generated("g g > g g").path, "-n", "10", env=env)
    assert "Events: 10" in result.stdout
    assert [path.name for path in Path().iterdir()] == ["runs"]


@as_root
def test_a_launch_from_a_cache_that_another_user_began(generated):
    with tempfile.TemporaryDirectory() as name:  # pytest's own folders are closed to others
        shared, cache = Path(name), Path(name, "cache")
        shutil.copytree(generated("g g > g g").path, shared / "folder")
        cache.mkdir()
        for folder in (shared, shared / "folder", cache):
            folder.chmod(0o1777)
        pdf = shutil.copytree(ROOT / "runtime/pdf/data/NNPDF23_nlo_as_0119_qed", shared / "NNPDF23_nlo_as_0119_qed")
        (shared / "folder/card.toml").write_text(f'[beams]\npdf = "{pdf}"\n')
        run_python(AS_TWO_USERS, env={"LCGEN_CACHE": str(cache), "CFLAGS": "-O0", "TMPDIR": name}, cwd=shared)
        assert lcgen.load_run(shared / "second").summary["events"] == 10
        assert sorted(library.stat().st_uid for library in cache.glob("*/*.so")) == [0, NOBODY]


def test_a_chosen_cache_that_cannot_be_written_gives_way_to_the_default(home, monkeypatch, caplog):
    Path("file").touch()
    monkeypatch.setenv("LCGEN_CACHE", str(Path("file/cache").absolute()))
    assert tiny_library().is_relative_to(home)
    assert "file/cache cannot be written" in caplog.text


@pytest.mark.parametrize("level", range(4), ids=["store", "lcgen", ".cache", "home"])
@pytest.mark.parametrize(
    "opening", ["mode", pytest.param("group", marks=as_root), pytest.param("owner", marks=as_root)]
)
def test_a_default_cache_that_others_could_change_is_used_only_if_chosen(home, monkeypatch, caplog, opening, level):
    library = tiny_library()
    assert library.is_relative_to(home)
    folder = library.parents[level]
    folder.chmod({"mode": 0o777, "group": 0o775, "owner": 0o755}[opening])
    os.chown(folder, NOBODY if opening == "owner" else -1, NOBODY if opening == "group" else -1)
    assert not tiny_library().is_relative_to(home)
    assert "Other users could change" in caplog.text
    monkeypatch.setenv("LCGEN_CACHE", str(home / ".cache/lcgen"))
    assert tiny_library() == library


def test_a_home_like_tmp_and_a_lax_umask_still_give_a_private_cache(home):
    home.chmod(0o1777)
    umask = os.umask(0)
    try:
        library = tiny_library()
    finally:
        os.umask(umask)
    assert library.is_relative_to(home)
    assert library.parent.stat().st_mode & 0o077 == 0


V1 = "cgroup cgroup rw,cpu,cpuacct", "4:memory:/elsewhere\n3:cpu,cpuacct:/farm/job\n2:cpuset:/elsewhere\n0::/\n"
V2 = "cgroup2 cgroup2 rw", "0::/farm/job\n"


@pytest.mark.parametrize("version", [V1, V2], ids=["v1", "v2"])
@pytest.mark.parametrize(
    ("root", "quotas", "jobs"),
    [
        ("/", {"farm/job": 4}, 4),
        ("/", {"farm/job": 2.5}, 3),
        ("/", {"farm/job": 0.1}, 1),
        ("/", {"farm/job": None, "farm": 6, "elsewhere": 1}, 6),
        ("/", {"farm/job": 8, "farm": 100, "": 5}, 5),
        ("/farm", {"job": 7, "farm/job": 1}, 7),
        ("/farm/job", {"": 2}, 2),
        ("/", {"farm/job": 100, "farm": None}, 64),
    ],
)
def test_the_default_jobs_follow_the_tightest_quota(monkeypatch, version, root, quotas, jobs):
    mount = Path("control groups").absolute()
    for group, cores in quotas.items():
        (mount / group).mkdir(parents=True, exist_ok=True)
        quota = cores and round(cores * 50_000)
        v1_files = {"cpu.cfs_quota_us": quota or -1, "cpu.cfs_period_us": 50_000}
        for name, text in (v1_files if version == V1 else {"cpu.max": f"{quota or 'max'} 50000"}).items():
            (mount / group / name).write_text(f"{text}\n")
    escaped = str(mount).replace(" ", "\\040")
    mounts = f"1 0 8:1 / / rw - ext4 /dev/sda rw\n33 1 0:30 {root} {escaped} rw shared:9 - {version[0]}\n"
    proc, read_text = {"/proc/self/cgroup": version[1], "/proc/self/mountinfo": mounts}, Path.read_text
    monkeypatch.setattr(Path, "read_text", lambda path, **options: proc.get(str(path)) or read_text(path, **options))
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    assert checked_jobs(None) == jobs
    assert checked_jobs(70) == 70


@pytest.mark.parametrize(("command", "jobs"), [("launch", 1), ("integrate", 3)])
def test_compiling_keeps_to_the_jobs(generated, command, jobs):
    env, most_at_once = counting_compiler()
    shutil.copytree(generated("g g > g g").path, "folder")
    lcgen_command(command, "folder", "--events", "10", "--jobs", jobs, env=env | {"LCGEN_CACHE": "cache"})
    assert most_at_once() == jobs


@pytest.mark.parametrize("beams", ["p p~", "p~ p", "pp~", "ppbar", "p pbar", "p p̄", "p antiproton", "2 anti-protons"])
def test_an_antiproton_beam_is_named(beams):
    with pytest.raises(lcgen.InputError, match="antiproton beam, which lcgen lacks"):
        lcgen.generate(f"{beams} > t t~")


ON_THE_FLOORS = """
import distributed, dask_jobqueue, lcgen, pylhe
loopback = {"protocol": "tcp://", "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
with distributed.LocalCluster(n_workers=1, processes=False, **loopback) as cluster:
    run = lcgen.load("folder").launch(100, 1, scheduler=cluster)
assert len(list(pylhe.LHEFile.fromfile(run.events_path).events)) == 100
"""


@pytest.mark.slow
def test_lcgen_works_with_every_dependency_at_its_floor():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    extras = project["project"]["optional-dependencies"]
    needed = project["build-system"]["requires"] + project["project"]["dependencies"]
    needed += (
        extras["plots"] + extras["hdf5"] + extras["cluster"] + [name for name in extras["test"] if "pylhe" in name]
    )
    assert [name for name in needed if not re.fullmatch(r"[\w-]+>=[\d.]+", name)] == []

    def run(*command):
        result = subprocess.run(command, env=os.environ | {"PYTHONPATH": ""}, capture_output=True, text=True)
        assert result.returncode == 0, result.stderr[-3000:]

    shutil.copytree(ROOT, "checkout", ignore=shutil.ignore_patterns(".*", "build", "*.egg-info", "tests", "processes"))
    run(sys.executable, "-m", "venv", "env")
    run("env/bin/pip", "install", "--prefer-binary", *(name.replace(">=", "==") for name in needed))
    run("env/bin/pip", "install", "--no-build-isolation", "--no-deps", "./checkout")
    run("env/bin/lcgen", "launch", "--help")
    run("env/bin/lcgen", "generate", "p p > t t~ j", "-o", "folder")
    run("env/bin/lcgen", "launch", "folder", "-n", "100", "--accuracy", "lc", "--lheh5", "-o", "run")
    run("env/bin/lcgen", "reweight", "run/events.lhe.gz", "-o", "full.lhe.gz")
    sizes = ("--seeds", "1", "--grid-points", "4k", "--envelope-points", "4k", "--events", "0")
    run("env/bin/lcgen", "study", "g g > 3 g", *sizes, "-o", "study")
    run("env/bin/python", "-c", ON_THE_FLOORS)
    assert Path("run/events.h5").is_file()
    assert list(Path("study").glob("*.png"))


@pytest.mark.parametrize("words", ["launch -n 10", "study --seeds 1 --grid-points 4k --envelope-points 4k --events 0"])
def test_compiling_a_typed_process_keeps_to_the_jobs(words):
    env, most_at_once = counting_compiler()
    lcgen_command(*words.split(), "g g > g g", "--jobs", "1", env=env | {"LCGEN_CACHE": "cache"})
    assert most_at_once() == 1
