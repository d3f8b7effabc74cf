import os
from functools import cache

import pytest
from hypothesis import HealthCheck, settings

import lcgen

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


# What scripts/quick runs: the stages one by one, the reference folders, and a whole launch.
QUICK = ("tests/test_layout", "tests/generator/", "tests/runtime/training/", "tests/runtime/unweighting/test_bounds")
QUICK += ("tests/runtime/unweighting/test_planning", "tests/templates/test_regression.py::test_the_")
QUICK += ("tests/physics/test_events.py::test_summary",)


def pytest_itemcollected(item):
    if item.nodeid.startswith(QUICK):
        item.add_marker("quick")


@pytest.fixture(scope="session", autouse=True)
def build_cache(tmp_path_factory):
    """One fresh cache for the whole test run, shared by its workers."""
    base = tmp_path_factory.getbasetemp()
    os.environ["LCGEN_CACHE"] = str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache")
    for search_path in ("LHAPDF_DATA_PATH", "LHAPATH"):
        os.environ.pop(search_path, None)


@pytest.fixture(autouse=True)
def own_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def generated(tmp_path_factory):
    """Process folders that tests share, and so must not change."""
    return cache(lambda process, **choices: lcgen.generate(process, tmp_path_factory.mktemp("process"), **choices))
