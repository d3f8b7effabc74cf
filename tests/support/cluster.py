"""A real Dask cluster on loopback."""

import json
import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from distributed import Client

from support.shell import wait_for

_LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


class DaskCluster:
    """Each worker has a directory and a build cache of its own."""

    def __init__(self, folder):
        self.folder, self.processes = Path(folder).absolute(), []
        self.file = self.folder / "scheduler" / "address.json"

    @property
    def address(self):
        wait_for(lambda: self.file.exists() and self.file.read_text().rstrip().endswith("}"))
        return json.loads(self.file.read_text())["address"]

    @property
    def workers(self):
        return self.processes[1:]

    def start(self, name, *arguments, env=None):
        folder = self.folder / name
        folder.mkdir()
        command = [sys.executable, "-m", "dask", *arguments, *_LOOPBACK]
        env = os.environ | {"LCGEN_CACHE": str(folder)} | (env or {})
        self.processes.append(subprocess.Popen(command, cwd=folder, env=env, stderr=subprocess.DEVNULL))

    def add_workers(self, count, threads=1, env=None):
        for _ in range(count):
            name = f"worker{len(self.workers)}"
            self.start(name, "worker", self.address, "--nthreads", str(threads), "--no-nanny", env=env)
        with Client(self.address, set_as_default=False) as client:
            client.wait_for_workers(len(self.workers), timeout=120)


@contextmanager
def dask_cluster(workers, folder=".", env=None):
    cluster = DaskCluster(folder)
    try:
        cluster.start("scheduler", "scheduler", "--port", "0", "--scheduler-file", cluster.file.name)
        if workers:
            cluster.add_workers(workers, env=env)
        yield cluster
    finally:
        for process in cluster.processes:
            process.kill()
            process.wait()
