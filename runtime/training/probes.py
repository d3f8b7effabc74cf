"""A probe is a look at one channel's leading-colour weights through a given grid, for training on."""

import math
from collections.abc import Iterator

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.records import Record, asdict
from lcgen.common.seeds import stream_keys
from lcgen.runtime import tuning
from lcgen.runtime.execution.executors import Executor
from lcgen.runtime.kernels.sampler import Integrand, Sampler, Stream
from lcgen.runtime.training.grids import bins_of


class ProbeRequest(Record):
    channel: int
    grid: Floats
    integrand: Integrand  # of the scan. After a stand-in, the points that are kept get their true weights
    points: int
    kept: float  # the lighter points are thinned out to leave about so many


class Probe(Record):
    """Sums over points, of the true weight w and the scanned one v."""

    points: int
    passed: int
    kept: int  # with a weight
    weight: float
    cubes: float
    scanned: float
    squares_over_scanned: float
    ratios: float  # w / v, of the points that were kept
    ratio_powers: float
    floors: float  # under v, at every point that was drawn
    largest_ratio: float
    importance: Floats  # [dimension][bin]: a power of w, with the heaviest points clipped

    def __add__(self, other: "Probe") -> "Probe":
        sums = {name: own + getattr(other, name) for name, own in asdict(self).items()}
        sums["largest_ratio"] = max(self.largest_ratio, other.largest_ratio)
        return Probe(**sums)

    @property
    def stand_in_spread(self) -> float:
        """The relative standard deviation of w / v."""
        return math.sqrt(max(self.squares_over_scanned * self.scanned / self.weight**2 - 1, 0))


_Piece = tuple[ProbeRequest, int, int]  # into how many pieces the request is cut, and this one's key


def run_probes(
    sampler: Sampler, executor: Executor, requests: list[ProbeRequest], random: np.random.Generator
) -> Iterator[Probe]:
    """A probe for each request, in their order. Large ones are cut up and small ones bundled, to make even tasks."""
    counts = [math.ceil(request.points / tuning.POINTS_PER_TASK) for request in requests]
    tasks: list[list[_Piece]] = []
    room = 0.0
    for request, count in zip(requests, counts):
        for key in stream_keys(random, count):
            if room < request.points / count:
                tasks.append([])
                room = tuning.POINTS_PER_TASK / 4
            tasks[-1].append((request, count, key))
            room -= request.points / count
    pieces = (probe for probes in executor.map(_probe_all, tasks, sampler) for probe in probes)
    for count in counts:
        yield sum((next(pieces) for _ in range(count - 1)), next(pieces))


def _probe_all(sampler: Sampler, pieces: list[_Piece]) -> list[Probe]:
    return [_probe(sampler, *piece) for piece in pieces]


def _probe(sampler: Sampler, request: ProbeRequest, parts: int, key: int) -> Probe:
    stream, points = Stream(request.channel, request.grid, key), math.ceil(request.points / parts)
    scan = sampler.scan(stream, request.integrand, 0, points)
    has_floor = request.integrand == Integrand.STAND_IN and sampler.takes_floors
    floor = tuning.STAND_IN_FLOOR * scan.weights.sum() / points * has_floor
    scanned = scan.weights + floor
    threshold = scanned.sum() * parts / request.kept
    is_kept = scanned > threshold * np.random.Generator(np.random.SFC64(key)).random(len(scanned))
    numbers, scanned = scan.numbers[is_kept], scanned[is_kept]
    weights = scanned
    if request.integrand == Integrand.STAND_IN:
        weights = np.nan_to_num(sampler.weigh(stream, Integrand.LEADING_COLOUR, numbers), posinf=0)

    compensations, ratios = np.maximum(threshold / scanned, 1), weights / scanned
    clipped = min(math.ceil(tuning.CLIPPED_POINTS / parts), len(weights) // 4 + 1)
    powers = compensations * np.minimum(weights, np.sort(np.r_[0, weights])[-clipped]) ** tuning.TRAINING_POWER
    uniforms, (dimensions, edges) = sampler.uniforms(stream, numbers), request.grid.shape
    importance = np.bincount(bins_of(uniforms, edges - 1).ravel(), powers.repeat(dimensions), dimensions * (edges - 1))
    sums = (float(compensations @ values) for values in (weights, weights**3, scanned, weights * ratios))
    counts = points, scan.passed, int(np.count_nonzero(weights))
    of_ratios = ratios.sum(), (ratios**tuning.TAIL_POWER).sum(), floor * points, ratios.max(initial=0)
    return Probe(*counts, *sums, *of_ratios, importance.reshape(dimensions, -1))  # type: ignore[call-arg, arg-type]
