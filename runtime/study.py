"""The paper's measurements for one channel, by its protocol: plain leading colour, with no step in front."""

import time
from collections.abc import Iterator
from typing import Any

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.records import Record
from lcgen.common.seeds import Stage, stream_keys
from lcgen.runtime import tuning
from lcgen.runtime.execution.executors import threads
from lcgen.runtime.job import Job
from lcgen.runtime.kernels.sampler import Events, Integrand, Scan, Stream
from lcgen.runtime.training.envelope import Envelope
from lcgen.runtime.training.grids import refined
from lcgen.runtime.training.probes import run_probes
from lcgen.runtime.training.trainer import Findings, Trainee, check_something_passes

FACTOR_EDGES = np.linspace(-0.01, 2.49, 126)
_ITERATION_SHARES = 1.3 ** np.arange(12) / (1.3 ** np.arange(12)).sum()
_ENVELOPE_BINS = 32
_SCAN_POINTS = 100_000


class Protocol(Record):
    """Points count only if they pass the cuts."""

    grid_points: int
    envelope_points: int
    events: int  # at leading colour, for eps2


class _Channel:
    def __init__(self, job: Job, channel: int) -> None:
        self.job, self.channel, self.random = job, channel, job.seeds.random(Stage.STUDY, channel)

    def scans(self, grid: Floats, threshold: float) -> Iterator[tuple[Stream, Scan]]:
        while True:
            stream = Stream(self.channel, grid, stream_keys(self.random, 1)[0])
            yield stream, self.job.sampler.scan(stream, Integrand.LEADING_COLOUR, threshold, _SCAN_POINTS)


def study_channel(job: Job, channel: int, protocol: Protocol) -> dict[str, Any]:
    """With protocol.events = 0, the reweighting is left out."""
    source = _Channel(job, channel)
    grid, rough_mean = _train(source, protocol.grid_points)
    if not rough_mean:
        return {"cross_section_pb": 0.0, "error_pb": 0.0}
    envelope, result = _integrate(source, grid, rough_mean, protocol.envelope_points)
    start = time.thread_time()
    events, efficiency = _unweight(source, envelope.folded_into(grid), envelope.volume, protocol)
    seconds = (time.thread_time() - start) / max(len(events), 1)
    return result | efficiency | (_reweight(job, events[: protocol.events], seconds) if protocol.events else {})


def _train(source: _Channel, passing_points: int) -> tuple[Floats, float]:
    trainee = Trainee(source.job.sampler.dimensions, Findings(source.job.costs), [source.channel])
    pass_rate = 0.2
    with threads(1) as executor:
        for share in _ITERATION_SHARES:
            requests = trainee.requests(max(share * passing_points, 100) / pass_rate)
            (probe,) = run_probes(source.job.sampler, executor, requests, source.random)
            trainee.adapt([probe])
            pass_rate = max(probe.passed / probe.points, pass_rate / 4, 1e-3)
    check_something_passes([trainee], patience=0)
    return refined(trainee.grid, tuning.BINS), probe.weight / probe.points


def _integrate(source: _Channel, grid: Floats, mean: float, passing_points: int) -> tuple[Envelope, dict[str, Any]]:
    envelope, totals = Envelope.flat(mean, len(grid), _ENVELOPE_BINS), np.zeros(4)
    for stream, scan in source.scans(grid, mean):
        heavy = scan.weights > mean
        envelope = envelope.raised(source.job.sampler.uniforms(stream, scan.numbers[heavy]), scan.weights[heavy])
        totals += _SCAN_POINTS, scan.passed, scan.sum, scan.sum_of_squares
        if totals[1] >= passing_points:
            break
    points, _, total, squares = totals
    return envelope, {
        "cross_section_pb": total / points,
        "error_pb": np.sqrt(max(squares - total**2 / points, 0)) / points,
    }


def _unweight(source: _Channel, grid: Floats, bound: float, protocol: Protocol) -> tuple[Events, dict[str, Any]]:
    """eps1 is the expected number of events per point that passes, which has less noise than a count."""
    events, totals = [], np.zeros(4)
    for stream, scan in source.scans(grid, bound):
        events.append(source.job.sampler.events(stream, scan.numbers))
        totals += _SCAN_POINTS, scan.passed, abs(scan.sum), np.maximum(scan.weights - bound, 0).sum()
        if sum(map(len, events)) >= protocol.events and totals[1] >= protocol.envelope_points / 20:
            break
    points, passed, total, excess = totals
    efficiency = {
        "eps1": (total - excess) / bound / passed,
        "pass_rate": passed / points,
        "overweight": excess / total,
    }
    return np.concatenate(events), efficiency


def _reweight(job: Job, events: Events, seconds_lc: float) -> dict[str, Any]:
    def timed_factors(accuracy: Any) -> tuple[Floats, float]:
        start = time.thread_time()
        factors = job.sampler.reweight_factors(accuracy, events)
        return factors, (time.thread_time() - start) / len(events)

    (fc, seconds_fc), (nlc, seconds_nlc) = timed_factors("fc"), timed_factors("nlc")
    factors = {"lc_fc": fc, "lc_nlc": nlc, "nlc_fc": fc[nlc > 0] / nlc[nlc > 0]}
    eps2 = {
        name: np.abs(values).mean() / np.abs(values).max() if len(values) else 1.0 for name, values in factors.items()
    }
    return {f"eps2_{name}": value for name, value in eps2.items()} | {
        "mean_factor_fc": fc.mean(),
        "nlc_not_positive": np.mean(nlc <= 0),
        "seconds_lc_event": seconds_lc,
        "seconds_nlc_sum": seconds_nlc,
        "seconds_fc_sum": seconds_fc,
        "seconds_two_steps": (seconds_lc + seconds_fc) / eps2["lc_fc"],
        "seconds_three_steps": ((seconds_lc + seconds_nlc) / eps2["lc_nlc"] + seconds_fc) / eps2["nlc_fc"],
        "factor_counts": {
            name: np.histogram(values.clip(FACTOR_EDGES[0], FACTOR_EDGES[-1]), FACTOR_EDGES)[0].tolist()
            for name, values in factors.items()
        },
    }
