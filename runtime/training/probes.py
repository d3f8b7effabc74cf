"""A probe is a look at one channel's leading-colour weights through a given grid, for training on."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.seeds import stream_keys
from lcgen.runtime import tuning
from lcgen.runtime.execution.executors import Executor
from lcgen.runtime.kernels.sampler import Integrand, Sampler, Stream


@dataclass(frozen=True)
class ProbeRequest:
    channel: int
    grid: Floats
    uses_stand_in: bool
    threshold: float  # points that the scan finds lighter than this are thinned out
    points: int


@dataclass(frozen=True)
class Probe:
    points: int
    passed: int
    uniforms: Floats  # the rest is for the points that were kept
    scanned: Floats
    weights: Floats
    compensations: Floats  # how many points each one stands for

    def moment(self, power: int) -> float:
        return float((self.compensations * self.weights**power).sum()) / self.points

    @property
    def scanned_mean(self) -> float:
        return float((self.compensations * self.scanned).sum()) / self.points

    @property
    def stand_in_spread(self) -> float:
        """The relative standard deviation of the true weight over the scanned one."""
        mean_square = float((self.compensations * self.weights**2 / self.scanned).sum()) / self.points
        return math.sqrt(max(mean_square * self.scanned_mean / self.moment(1) ** 2 - 1, 0))


def run_probes(
    sampler: Sampler, executor: Executor, requests: list[ProbeRequest], random: np.random.Generator
) -> Iterator[Probe]:
    """A probe for each request, in their order."""
    counts = [math.ceil(request.points / tuning.POINTS_PER_TASK) for request in requests]
    tasks = [(request, count, key) for request, count in zip(requests, counts) for key in stream_keys(random, count)]
    results = executor.map(_probe, tasks, sampler)
    for count in counts:
        parts = [next(results) for _ in range(count)]
        arrays = (
            np.concatenate([getattr(part, name) for part in parts])
            for name in ("uniforms", "scanned", "weights", "compensations")
        )
        yield Probe(sum(part.points for part in parts), sum(part.passed for part in parts), *arrays)


def _probe(sampler: Sampler, task: tuple[ProbeRequest, int, int]) -> Probe:
    request, parts, key = task
    stream, points = Stream(request.channel, request.grid, key), math.ceil(request.points / parts)
    integrand = Integrand.STAND_IN if request.uses_stand_in else Integrand.LEADING_COLOUR
    scan = sampler.scan(stream, integrand, request.threshold, points)
    weights = sampler.weigh(stream, Integrand.LEADING_COLOUR, scan.numbers) if request.uses_stand_in else scan.weights
    weights = np.where(np.isfinite(weights), weights, 0)
    compensations = np.maximum(request.threshold / scan.weights, 1)
    return Probe(points, scan.passed, sampler.uniforms(stream, scan.numbers), scan.weights, weights, compensations)
