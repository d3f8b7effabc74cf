"""A batch is the same whichever short cuts it takes, and survives being stored."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from lcgen.common.arrays import Runs
from lcgen.common.records import asdict, replace
from lcgen.common.seeds import Stage
from lcgen.runtime import tuning
from lcgen.runtime.execution.executors import threads
from lcgen.runtime.training.trainer import train
from lcgen.runtime.unweighting.batch import run_batch
from lcgen.runtime.unweighting.store import decode_batch, encode_batch
from lcgen.runtime.unweighting.tally import Tally
from support.physics import job_of


@pytest.fixture(scope="module", params=["g g > g g g g", "u g > e+ e- u g g"])
def source_and_plan(generated, request):
    job = job_of(generated(request.param))
    with threads(1) as executor:
        training = train(job.sampler, job.costs, 2000, job.seeds, executor)
    assert training.uses_stand_in.any()
    tally = Tally.empty(job.sampler.channels, len(job.steps))
    plan, _ = job.planner(training, Stage.GENERATION).plan(tally, 1000 / training.mean.sum(), 2)
    return job.source(training.grids), plan


def assert_same_candidates(batch, other):
    assert len(batch.weights) > 100
    for name, array in asdict(batch).items():
        assert name == "tally" or np.array_equal(array, getattr(other, name)), name


def test_spins_are_the_same_when_drawn_early(source_and_plan, monkeypatch):
    monkeypatch.setattr(tuning, "EARLY_SPINS_UP_TO", 0)
    late = run_batch(*source_and_plan, 0)
    monkeypatch.setattr(tuning, "EARLY_SPINS_UP_TO", 1e9)
    assert_same_candidates(late, run_batch(*source_and_plan, 0))


def test_a_stored_batch_loses_nothing(source_and_plan):
    batch = run_batch(*source_and_plan, 0)
    wide = replace(batch, numbers=batch.numbers + 2**40, factors=batch.weights * 1e12, channels=batch.channels + 200)
    for one in (batch, wide):
        assert_same_candidates(one, decode_batch(encode_batch(one)))


@given(st.lists(st.lists(st.integers(0, 99)), min_size=1))
def test_runs_are_reduced_by_label(groups):
    runs = Runs.of(np.repeat(np.arange(len(groups)), list(map(len, groups))), len(groups))
    values = np.concatenate(groups, dtype=float)
    assert runs.sums(values).tolist() == list(map(sum, groups))
    assert runs.maxima(values).tolist() == [max(group, default=0) for group in groups]
