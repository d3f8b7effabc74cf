"""Runs that are interrupted, and finished later."""

import errno
import random
import resource
import signal
import time
from functools import cache
from pathlib import Path

import pytest

import lcgen
from lcgen.runtime.unweighting.store import BatchStore
from support.shell import event_text, lcgen_command, saved_batches, snapshot, start, wait_for

OPTIONS = ("--events", "60k", "--seed", "5")


@pytest.fixture(scope="module")
def process(generated):
    return generated("g g > g g g g g")


@pytest.fixture(scope="module")
def uninterrupted(process, tmp_path_factory):
    return cache(lambda events="60k": event_text(process.launch(events, 5, tmp_path_factory.mktemp("run"))))


def assert_nothing_looks_complete():
    assert [path.name for path in Path("run").iterdir()] == ["unfinished"]
    with pytest.raises(lcgen.InputError, match="unfinished"):
        lcgen.load_run("run")


@pytest.mark.parametrize(("how", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 130), (signal.SIGKILL, -9)])
def test_resume_after_a_signal(process, uninterrupted, how, status):
    with start("launch", process.path, *OPTIONS, "-o", "run") as launch:
        wait_for(lambda: saved_batches("run") >= 8)
        launch.send_signal(how)
        assert "Traceback" not in launch.communicate()[1]
    assert launch.returncode == status
    assert_nothing_looks_complete()

    before = snapshot()
    assert (
        "run.seed was '5'"
        in lcgen_command("launch", process.path, "-o", "run", "--resume", "--seed", "6", status=2).stderr
    )
    assert "--resume" in lcgen_command("launch", process.path, *OPTIONS, "-o", "run", status=2).stderr
    assert snapshot() == before
    lcgen_command("launch", process.path, "-o", "run", "--resume", "--jobs", "1")
    assert event_text("run") == uninterrupted()
    assert "complete already" in lcgen_command("launch", process.path, *OPTIONS, "-o", "run", "--resume").stderr


def test_an_interrupt_arrives_even_if_the_tests_run_in_the_background(process):
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        launch = start("launch", process.path, *OPTIONS, "-o", "run")
    finally:
        signal.signal(signal.SIGINT, handler)
    with launch:
        wait_for(lambda: Path("run/unfinished/settings.json").exists())
        launch.send_signal(signal.SIGINT)
        launch.communicate()
    assert launch.returncode == 130


def test_resume_reuses_saved_batches_and_a_fresh_seed(process, generated, monkeypatch):
    save, saved = BatchStore.save, []

    def fill_the_disk_once(self, index, batch):
        saved.append(index)
        if len(saved) == 4:
            raise OSError(errno.ENOSPC, "No space left on device")
        save(self, index, batch)

    monkeypatch.setattr(BatchStore, "save", fill_the_disk_once)
    with pytest.raises(OSError, match="No space"):
        process.launch(3000)
    with pytest.raises(lcgen.InputError, match="process or its C sources differ"):
        generated("g g > g g").launch(resume=True)
    run = process.launch(resume=True)
    assert saved[:6] == [0, 1, 2, 3, 3, 4]
    assert event_text(run) == event_text(process.launch(3000, run.summary["seed"]))


@pytest.mark.parametrize("limit", [120_000, 8_000_000], ids=["among the batches", "in the event file"])
def test_resume_after_a_write_fails(process, uninterrupted, limit):
    def limit_file_sizes():
        resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))

    result = lcgen_command("launch", process.path, *OPTIONS, "-o", "run", status=1, preexec_fn=limit_file_sizes)
    assert "--resume" in result.stderr
    assert_nothing_looks_complete()
    lcgen_command("launch", process.path, *OPTIONS, "-o", "run", "--resume")
    assert event_text("run") == uninterrupted()


def test_a_range_resumes(generated, monkeypatch):
    process = generated("p p > e+ e- 0-1 j")
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr(BatchStore, "load", lambda *_: 1 / 0)
        process.launch(3000, 1, "run", setup="merged")
    assert saved_batches("run")
    assert event_text(process.launch(output="run", resume=True)) == event_text(process.launch(3000, 1, setup="merged"))


def test_a_run_in_progress_refuses_a_second_launch(process, uninterrupted):
    with start("launch", process.path, *OPTIONS, "-o", "run") as first:
        wait_for(lambda: saved_batches("run"))
        first.send_signal(signal.SIGSTOP)
        try:
            for option in ("--resume", "--force", "--jobs=1"):
                assert (
                    "in progress"
                    in lcgen_command("launch", process.path, *OPTIONS, "-o", "run", option, status=2).stderr
                )
        finally:
            first.send_signal(signal.SIGCONT)
        first.communicate()
    assert event_text("run") == uninterrupted()


@pytest.mark.slow
def test_twenty_kills_at_random_moments_lose_nothing(process, uninterrupted):
    moments, kills, runs = random.Random(1), 0, 0
    while kills < 20:
        runs += 1
        while not Path(f"run{runs}/summary.json").exists():
            before = saved_batches(f"run{runs}")
            with start("launch", process.path, "-n", "150k", "--seed", "5", "-o", f"run{runs}", "--resume") as launch:
                time.sleep(moments.uniform(0.1, 2.5 if kills < 20 else 20))
                launch.kill()
            assert launch.returncode in (0, -9)
            kills += launch.returncode == -9
            assert saved_batches(f"run{runs}") >= before or Path(f"run{runs}/summary.json").exists()
        assert event_text(f"run{runs}") == uninterrupted("150k")
