"""Run lcgen as a user does."""

import gzip
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

LCGEN = [sys.executable, "-m", "lcgen"]


def lcgen_command(*arguments, status=0, env=None, **options):
    command = [*LCGEN, *map(str, arguments)]
    result = subprocess.run(
        command, capture_output=True, text=True, env=os.environ | (env or {}), timeout=1800, **options
    )
    assert result.returncode == status, result.stderr
    assert "Traceback" not in result.stderr
    return result


def start(*arguments, env=None):
    return subprocess.Popen(
        [*LCGEN, *map(str, arguments)],
        stderr=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
        env=os.environ | (env or {}),
        # A shell starts background jobs with SIGINT ignored, and their children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def counting_compiler():
    """Settings for a quick compiler, and a function that tells the most copies of it that ran at once."""
    wrapper, running, counts = (Path(name).absolute() for name in ("counting-cc", "running", "counts"))
    running.mkdir()
    wrapper.write_text(
        f'#!/bin/sh\ntouch "{running}/$$"\nls "{running}" | wc -l >>"{counts}"\n'
        f'cc "$@" -O0\nstatus=$?\nrm "{running}/$$"\nexit $status\n'
    )
    wrapper.chmod(0o755)
    return {"CC": str(wrapper)}, lambda: max(map(int, counts.read_text().split()))


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.005)


def saved_batches(run):
    return len(list(Path(run).glob("unfinished/batch_*.npz")))


def event_text(run):
    return gzip.decompress((Path(getattr(run, "path", run)) / "events.lhe.gz").read_bytes()).decode()


def snapshot(folder="."):
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"{program} is not installed")
