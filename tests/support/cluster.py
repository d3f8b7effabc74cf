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


@contextmanager
def dask_cluster(workers):
    """Yields the address and the workers' processes. Each worker has a directory and a build cache of its own."""
    processes = []

    def dask(name, *arguments):
        folder = Path(name).absolute()
        folder.mkdir()
        command = [sys.executable, "-m", "dask", *arguments, *_LOOPBACK]
        env = os.environ | {"LCGEN_CACHE": str(folder)}
        processes.append(subprocess.Popen(command, cwd=folder, env=env, stderr=subprocess.DEVNULL))

    try:
        dask("scheduler", "scheduler", "--port", "0", "--scheduler-file", "address.json")
        file = Path("scheduler/address.json")
        wait_for(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        address = json.loads(file.read_text())["address"]
        for number in range(workers):
            dask(f"worker{number}", "worker", address, "--nthreads", "1", "--no-nanny")
        with Client(address) as client:
            client.wait_for_workers(workers, timeout=120)
        yield address, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()
