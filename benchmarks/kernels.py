"""Each kernel's time per point: against this CPU's peak, and against pyAmpliCol."""

import subprocess
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import peer
from lcgen.runtime.execution.executors import threads
from lcgen.runtime.job import Job
from lcgen.runtime.kernels.compiler import find_compiler
from lcgen.runtime.kernels.sampler import Integrand, Stream
from lcgen.runtime.training.trainer import train
from measure import best_seconds, folder_for, job_of, points_of, print_table

_VERTEX, _PROPAGATOR = 21, 9  # multiplications in gluon_vertex.h and gluon_current.h, each a multiply-add at most
_TOO_SLOW_TO_SET_UP = ("d~ g > d~ 6 g", "d u > d u 5 g")  # the peer's colour sums take over ten minutes to generate


def peak_multiply_adds() -> float:
    sources = folder_for("g g > g g") / "src"
    find_compiler().run(f"-I{sources}", str(Path(__file__).with_name("peak.c")), "-o", "peak", folder=Path())
    return max(float(subprocess.check_output(["./peak"])) for _ in range(5))


def non_mhv(job: Job) -> list[int]:
    return ([1, -1] * 5)[: job.manifest.legs]


def amplitude_seconds(job: Job, channel: int = 0) -> float:
    momenta = points_of(job, 2048)
    return best_seconds(lambda: job.sampler.matrix_elements.helicity_sum(channel, momenta), 9) / len(momenta)


def colour_seconds(job: Job, helicities: list[int] | None = None) -> float:
    momenta = points_of(job, max(2048 >> 2 * (job.manifest.legs - 6), 32))
    arguments = (
        np.zeros(len(momenta), "i4"),
        momenta,
        np.tile(np.array(helicities or non_mhv(job), "i1"), (len(momenta), 1)),
    )
    return best_seconds(lambda: job.sampler.matrix_elements.colour_sums("fc", *arguments), 9) / len(momenta)


def scan_seconds(job: Job) -> float:
    with threads(1) as executor:
        stream = Stream(0, train(job.sampler, job.costs, 2000, job.seeds, executor).grids[0], key=1)
    return best_seconds(lambda: job.sampler.scan(stream, Integrand.STAND_IN, np.inf, 100_000)) / 100_000


def multiply_adds(job: Job) -> float:
    """In the currents of one ordering of gluons, in all their states."""
    others = job.manifest.legs - 1  # each stretch of them has a current
    return sum(
        (others + 1 - size) * 2**size * (_VERTEX * (size - 1) + _PROPAGATOR * (size < others))
        for size in range(2, others + 1)
    )


def kernels(partons: list[int]) -> None:
    peak = peak_multiply_adds()

    def rows() -> Iterator[list[object]]:
        for n in partons:
            job = job_of(f"g g > {n} g")
            amplitude, mhv = amplitude_seconds(job), [1, -1, -1, *[1] * (n - 1)]
            row = [n, 1e6 * scan_seconds(job), 1e6 * amplitude, f"{multiply_adds(job) / amplitude / peak:.0%}"]
            yield [*row, 1e6 * colour_seconds(job), 1e6 * colour_seconds(job, mhv)]

    headings = ["n", "scan", "one ordering", "of peak", "colour sum", "if MHV"]
    title = f"Kernels of g g > n g, in µs per point. Peak: {peak / 1e9:.1f} G multiply-adds per second"
    print_table(title, headings, rows())


def against_pyamplicol(partons: list[int]) -> None:
    if not peer.is_installed():
        print("\npyAmpliCol is not installed, so it is not timed. It comes with the 'peers' extra.")
        return

    def compared(ours: float, theirs: peer.Timing, expected: np.ndarray) -> list[object]:
        np.testing.assert_allclose(theirs.values, expected[: len(theirs.values)], rtol=1e-6)
        return [1e6 * ours, 1e6 * theirs.seconds_per_point, theirs.seconds_per_point / ours]

    def rows() -> Iterator[list[object]]:
        for beams, fixed in (("g g >", 0), ("d~ g > d~", 1), ("d u > d u", 2)):
            for name in (f"{beams} {n - fixed} g" for n in partons):
                job = job_of(name)
                process, momenta, kernels = job.manifest.process, points_of(job, 128), job.sampler.matrix_elements
                couplings = (4 * np.pi * peer.ALPHA_S) ** (job.manifest.legs - 2)
                theirs = peer.time_helicity_sum(process, job.manifest.channels[0].ordering, momenta)
                row = compared(amplitude_seconds(job), theirs, couplings * kernels.helicity_sum(0, momenta))
                if name in _TOO_SLOW_TO_SET_UP:
                    yield [f"`{name}`", *row, 1e6 * colour_seconds(job), "-", "-"]
                    continue
                theirs = peer.time_colour_sum(process, non_mhv(job), momenta)
                values = kernels.colour_sums("fc", np.zeros(128), momenta, np.tile(non_mhv(job), (128, 1)))[1]
                yield [f"`{name}`", *row, *compared(colour_seconds(job), theirs, couplings * values)]

    headings = ["process", "one ordering", "pyAmpliCol", "ratio", "colour sum", "pyAmpliCol", "ratio"]
    print_table("Against pyAmpliCol, on the same points in the same run, in µs per point", headings, rows())
