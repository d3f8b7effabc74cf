"""The same batches on Dask workers."""

from pathlib import Path

from support.cluster import dask_cluster
from support.shell import event_text, saved_batches, start, wait_for


def test_a_cluster_gives_the_same_events_even_when_a_worker_dies(generated):
    process = generated("g g > g g g g g")
    expected = event_text(process.launch("60k", 5, "threads"))
    with dask_cluster(workers=2) as (address, workers):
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
