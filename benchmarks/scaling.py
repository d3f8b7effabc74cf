"""Short jobs, a second core, and what a cluster's coordinator has left to do."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from statistics import mean

from installs import PRESENT, Install
from measure import print_table

_LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


def start_up(earlier: Install | None) -> None:
    packs = {install: Path(f"{install.name}.tar.gz") for install in filter(None, (PRESENT, earlier))}
    for install, pack in packs.items():
        folder = install.folder("g g > 5 g")
        install.run("integrate", folder, "--seed", 1)
        install.run("pack", folder, "-o", pack)
    turns = [[install.launch(pack, 100, seed=seed).wall for install, pack in packs.items()] for seed in range(2, 12)]
    rows = ([install.name, min(times)] for install, times in zip(packs, zip(*turns)))
    print_table("100 events of g g > 5 g from a pack with grids, at best of ten", ["lcgen", "seconds"], rows)


def two_jobs() -> None:
    """Two cores are often slower together than either is alone. Two launches of one job, side by side, show that."""

    def beside_another(folder: Path, events: int) -> float:
        with ThreadPoolExecutor(2) as pool:
            arguments = "launch", folder, "-n", events, "--seed", 1, "-j", 1, "--force", "-o"
            return mean(pool.map(lambda name: PRESENT.run(*arguments, name).wall, ("first", "second")))

    def rows() -> Iterator[list[object]]:
        for process in ("g g > 4 g", "g g > 6 g"):
            folder, events = PRESENT.folder(process), 1_000_000
            one, two = (PRESENT.launch(folder, events, jobs=jobs).wall for jobs in (1, 2))
            beside = beside_another(folder, events)
            yield [f"`{process}`", one, two, one / two, beside, beside / two]

    headings = ["process", "one job", "two jobs", "ratio", "one job beside another", "ratio"]
    print_table("Wall time of a million events, in seconds", headings, rows())


def coordinator(earlier: Install | None) -> None:
    def rows() -> Iterator[list[object]]:
        for install in filter(None, (PRESENT, earlier)):
            folder = install.folder("g g > 4 g")
            with _cluster(install) as address:
                for events, *flags in ([500_000], [5_000_000], [5_000_000, "--lheh5"]):
                    usage = install.launch(folder, int(events), "--scheduler", address, *flags)
                    yield [install.name, f"{events:,}", " ".join(map(str, flags)), usage.cpu, usage.megabytes]

    headings = ["lcgen", "events", "flags", "CPU seconds", "MB"]
    print_table("The launch's own process, while Dask workers make g g > 4 g", headings, rows())


@contextmanager
def _cluster(install: Install) -> Iterator[str]:
    file = Path(f"{install.name}.json")
    commands = [["scheduler", "--port", "0"], *[["worker", "--nthreads", "1", "--no-nanny"]] * 2]
    dask, flags = [install.python, "-m", "dask"], ["--scheduler-file", str(file), *_LOOPBACK]
    processes = [subprocess.Popen([*dask, *command, *flags], stderr=subprocess.DEVNULL) for command in commands]
    try:
        while not (file.exists() and file.read_text().rstrip().endswith("}")):
            if processes[0].poll() is not None:
                sys.exit("Dask's scheduler did not start.")
            time.sleep(0.1)
        yield json.loads(file.read_text())["address"]
    finally:
        for process in processes:
            process.kill()
            process.wait()
