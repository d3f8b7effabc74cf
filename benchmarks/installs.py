"""The lcgen that is timed: this one, or an earlier commit in an environment of its own."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lcgen.runtime.kernels.build_cache import cache_folder

_CHECKOUT = Path(__file__).absolute().parents[1]


@dataclass(frozen=True)
class Usage:
    """Of one whole command."""

    cpu: float
    wall: float
    megabytes: float


@dataclass(frozen=True)
class Install:
    name: str
    python: str

    def run(self, *arguments: object, **environment: str) -> Usage:
        command, start, peak = [self.python, "-m", "lcgen", *map(str, arguments)], time.perf_counter(), 0.0
        with tempfile.TemporaryFile("w+") as output:
            child = subprocess.Popen(command, stdout=output, stderr=output, env=os.environ | environment)
            while not (ended := os.wait4(child.pid, os.WNOHANG))[0]:
                peak = max(peak, _peak_megabytes(child.pid))
                time.sleep(max(0.002, (time.perf_counter() - start) / 300))  # looking takes time from the jobs
            _, child.returncode, usage = ended
            if child.returncode:
                output.seek(0)
                sys.exit(f"{' '.join(command)} failed:\n{output.read()}")
        return Usage(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, peak)

    def folder(self, process: str) -> Path:
        """Generated and compiled, so that no launch pays for that."""
        path = Path(self.name, re.sub(r"\W", lambda found: f"{ord(found[0]):x}", process))
        if not path.exists():
            self.run("generate", process, "-o", path)
        self.run("check", path)
        return path

    def launch(self, source: Path, events: int, *options: object, seed: int = 1, jobs: int = 1) -> Usage:
        return self.run("launch", source, "-n", events, "--seed", seed, "-j", jobs, "-o", "run", "--force", *options)


PRESENT = Install("present", sys.executable)


def latest_summary() -> dict[str, Any]:
    return json.loads(Path("run/summary.json").read_text())


def install_commit(name: str) -> Install:
    """It stays in lcgen's cache for the next time."""
    found = subprocess.run(
        ["git", "rev-parse", "-q", "--verify", f"{name}^{{commit}}"], cwd=_CHECKOUT, stdout=subprocess.PIPE
    )
    if found.returncode:
        sys.exit(f"This checkout has no commit '{name}'.")
    commit = found.stdout.decode().strip()
    environment = cache_folder("commits") / commit
    python, marker = environment / "bin" / "python", environment / "installed"
    if not marker.exists():
        subprocess.run([sys.executable, "-m", "venv", "--clear", environment], check=True)
        with tempfile.TemporaryDirectory() as source:
            archive = subprocess.check_output(["git", "archive", commit], cwd=_CHECKOUT)
            subprocess.run(["tar", "x"], cwd=source, input=archive, check=True)
            install = [python, "-m", "pip", "install", "-qq", "--prefer-binary", f"{source}[hdf5,cluster]"]
            subprocess.run(install, check=True)
        marker.touch()
    return Install(commit[:7], str(python))


def _peak_megabytes(pid: int) -> float:
    """From Linux's own high-water mark. A child's getrusage would count this large parent's memory too."""
    try:
        return int(Path(f"/proc/{pid}/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024
    except (OSError, IndexError):
        return 0.0
