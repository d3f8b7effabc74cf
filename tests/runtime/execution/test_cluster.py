"""The same batches on Dask workers."""

import os
import shutil
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import dask
import pytest
from distributed import Client, LocalCluster

import lcgen
from lcgen.runtime.execution.cluster import cluster as cluster_executor
from support.cluster import dask_cluster
from support.shell import counting_compiler, event_text, lcgen_command, needs, saved_batches, start, wait_for

IN_THIS_PROCESS = {"n_workers": 1, "processes": False, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}


@pytest.fixture(scope="module")
def small(generated):
    return generated("g g > g g")


@pytest.fixture(scope="module")
def expected(small, tmp_path_factory):
    return event_text(small.launch(50, 1, tmp_path_factory.mktemp("run")))


@pytest.fixture(scope="module")
def farm(tmp_path_factory):
    with dask_cluster(1, tmp_path_factory.mktemp("farm"), {"LCGEN_CACHE": os.environ["LCGEN_CACHE"]}) as cluster:
        yield cluster


def test_a_cluster_gives_the_same_events_even_when_a_worker_dies(generated):
    process = generated("g g > g g g g g")
    expected = event_text(process.launch("60k", 5, "threads"))
    with dask_cluster(workers=2) as cluster:
        address, workers = cluster.address, cluster.workers
        assert event_text(process.launch("60k", 5, "cluster", scheduler=address)) == expected
        assert len(list(Path().glob("worker*/*/*.so"))) == 2

        with start(
            "launch", process.path, "-n", "60k", "--seed", "5", "-o", "wounded", "--scheduler", address
        ) as launch:
            wait_for(lambda: saved_batches("wounded") >= 8)
            workers[0].kill()
            assert launch.poll() is None
            errors = launch.communicate(timeout=300)[1]
        assert launch.returncode == 0, errors
    assert event_text("wounded") == expected


def test_workers_that_join_while_the_launch_waits_get_work():
    """Each task waits until 24 run at once, which is more than were submitted before there were workers."""
    started = Path("started").absolute()
    started.mkdir()

    def meet(folder, number):
        (folder / str(number)).touch()
        deadline = time.monotonic() + 30
        while len(list(folder.iterdir())) < 24 and time.monotonic() < deadline:
            time.sleep(0.05)
        return number, os.getpid(), len(list(folder.iterdir())) >= 24

    with (
        ThreadPoolExecutor(1) as pool,
        dask_cluster(workers=0) as cluster,
        cluster_executor(cluster.address) as executor,
    ):
        results = pool.submit(list, executor.map(meet, range(100), started))
        cluster.add_workers(1, threads=12)
        wait_for(lambda: any(started.iterdir()))
        cluster.add_workers(1, threads=12)
        numbers, workers, met = zip(*results.result(120))
    assert all(met)
    assert numbers == tuple(range(100))
    assert min(Counter(workers)[worker.pid] for worker in cluster.workers) >= 12


def test_items_share_a_task_until_few_are_left(farm):
    def task_of(number):
        from distributed import get_worker

        return number, get_worker().get_current_task()

    with cluster_executor(farm.address) as executor:
        numbers, tasks = zip(*executor.map(task_of, range(200)))
    sizes = list(Counter(tasks).values())
    assert numbers == tuple(range(200))
    assert sizes[0] > 1 and sizes[-6:] == [1] * 6


@pytest.mark.parametrize("threads", [1, 3])
def test_a_worker_compiles_with_its_own_threads(small, threads):
    env, most_at_once = counting_compiler()
    with dask_cluster(workers=0) as cluster:
        cluster.add_workers(1, threads, env)
        small.launch(50, 1, scheduler=cluster.address)
    assert most_at_once() == threads


def test_workers_finish_a_range_with_decays_and_weights(generated, farm):
    process = generated("g g > t t~ 0-1 j, t > b l+ vl")
    options = {"setup": "merged", "settings": {"output.pdf_variations": True, "run.enhance_jets": 2}}
    assert event_text(process.launch(500, 1, scheduler=farm.address, **options)) == event_text(
        process.launch(500, 1, **options)
    )


def test_a_scheduler_file(small, expected, farm):
    assert event_text(small.launch(50, 1, scheduler=farm.file)) == expected
    shutil.copy(farm.file, "where")
    lcgen_command("launch", small.path, "-n", "50", "--seed", "1", "-o", "run", "--scheduler", "where")
    assert event_text("run") == expected


def test_a_client_is_used_and_left_open(small, expected, farm):
    with Client(farm.address, set_as_default=False) as client:
        assert event_text(small.launch(50, 1, scheduler=client)) == expected
        assert client.submit(abs, -1).result() == 1
    with pytest.raises(lcgen.InputError, match="client is closed"):
        small.launch(50, 1, scheduler=client)


def test_a_cluster_object_is_used_and_left_open(small, expected):
    with LocalCluster(protocol="tcp://", **IN_THIS_PROCESS) as cluster:
        for _ in range(2):
            assert event_text(small.launch(50, 1, scheduler=cluster)) == expected
    with pytest.raises(lcgen.InputError, match="cluster is closed"):
        small.launch(50, 1, scheduler=cluster)


@pytest.mark.parametrize(
    ("scheduler", "content", "cause"),
    [
        ("absent.json", None, "scheduler file absent.json cannot be read"),
        ("file", '{"address": ', "holds no scheduler's address"),
        ("file", '["address"]', "holds no scheduler's address"),
        ("file", '{"address": null}', "holds no scheduler's address"),
        ("file", '{"address": "nonsense://"}', "No Dask scheduler.*the address in file"),
        pytest.param("file", " " * 2**21, "limit of 1,048,576", id="huge"),
        (8786, None, "takes an address"),
    ],
)
def test_what_is_no_scheduler_is_refused(small, scheduler, content, cause):
    if content:
        Path(scheduler).write_text(content)
    with pytest.raises(lcgen.InputError, match=cause):
        small.launch(50, 1, scheduler=scheduler)
    assert not Path("runs").exists()


def tls_settings(file):
    keys = ("ca-file", "client.cert", "scheduler.cert", "worker.cert")
    return dask.config.set({f"distributed.comm.tls.{key}": file for key in keys})


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (None, "needs a TLS certificate.*ca-file.*client.cert"),
        ("absent.pem", "TLS certificate file absent.pem"),
        ("junk.pem", "not a TLS certificate"),
    ],
)
def test_a_missing_tls_certificate_is_named(small, farm, file, cause):
    Path("junk.pem").write_text("junk")
    with tls_settings(file), pytest.raises(lcgen.InputError, match=cause):
        small.launch(50, 1, scheduler=farm.address.replace("tcp:", "tls:"))


@needs("openssl")
def test_tls_works_with_the_right_certificate_and_names_a_wrong_one(small, expected):
    for name in ("right", "wrong"):
        request = "openssl req -x509 -newkey rsa:2048 -nodes -days 1"
        assert os.system(f"{request} -subj /CN={name} -keyout key -out cert 2>log && cat key cert >{name}.pem") == 0
    with tls_settings("right.pem"), LocalCluster(protocol="tls://", **IN_THIS_PROCESS) as cluster:
        assert event_text(small.launch(50, 1, scheduler=cluster.scheduler_address)) == expected
        with tls_settings("wrong.pem"), pytest.raises(lcgen.InputError, match="certificate and ours do not match"):
            small.launch(50, 1, scheduler=cluster.scheduler_address)
