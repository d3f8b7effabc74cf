"""Each kernel's time per point: against this CPU's peak, against other vector widths, and against pyAmpliCol."""

import subprocess
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import peer
from lcgen.runtime.job import Job
from lcgen.runtime.kernels.compiler import find_compiler
from lcgen.runtime.kernels.sampler import Integrand, Stream
from lcgen.runtime.training.grids import flat_grid
from measure import AVX2, best_seconds, compiled_with, folder_for, job_of, points_of, print_table

# Multiplications in gluon_vertex.h and gluon_current.h, each a multiply-add at most: (gluon vertex, gluon propagator).
_REAL, _COMPLEX = (21, 9), (66, 18)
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


def colour_seconds(job: Job) -> float:
    momenta = points_of(job, max(2048 >> 2 * (job.manifest.legs - 6), 32))
    arguments = np.zeros(len(momenta), "i4"), momenta, np.tile(np.array(non_mhv(job), "i1"), (len(momenta), 1))
    return best_seconds(lambda: job.sampler.matrix_elements.colour_sums("fc", *arguments), 9) / len(momenta)


def scan_seconds(job: Job, integrand: Integrand, grid: np.ndarray | None = None) -> float:
    stream = Stream(0, flat_grid(job.sampler.dimensions, 128) if grid is None else grid, key=1)
    return best_seconds(lambda: job.sampler.scan(stream, integrand, np.inf, 100_000)) / 100_000


def multiply_adds(job: Job) -> tuple[float, float]:
    """In the currents of a gluon process: for one ordering in all states, and for the colour sum."""
    others = job.manifest.legs - 1  # each stretch of them has a current, in all its states
    helicity_sum = sum(
        (others + 1 - size) * 2**size * (_REAL[0] * (size - 1) + _REAL[1] * (size < others))
        for size in range(2, others + 1)
    )
    colour = job.manifest.families[0]
    return helicity_sum, _COMPLEX[0] * colour.vertices - (_COMPLEX[0] - _COMPLEX[1]) * colour.currents


def kernels(partons: list[int]) -> None:
    peak = peak_multiply_adds()

    def rows() -> Iterator[list[object]]:
        for n in partons:
            job = job_of(f"g g > {n} g")
            seconds = amplitude_seconds(job), colour_seconds(job)
            shares = [f"{count / time / peak:.0%}" for count, time in zip(multiply_adds(job), seconds)]
            with compiled_with("-DLANES=1"):
                scalar = amplitude_seconds(job_of(f"g g > {n} g"))
            with compiled_with(AVX2):
                narrow = job_of(f"g g > {n} g")
                avx2 = amplitude_seconds(narrow), colour_seconds(narrow)
            mapping = scan_seconds(job, Integrand.VOLUME)
            yield [
                n,
                1e6 * mapping,
                1e6 * seconds[0],
                shares[0],
                scalar / seconds[0],
                1e6 * avx2[0],
                1e6 * seconds[1],
                shares[1],
                1e6 * avx2[1],
            ]

    headings = [
        "n",
        "mapping",
        "one ordering",
        "of peak",
        "over width 1",
        "with AVX2",
        "colour sum",
        "of peak",
        "with AVX2",
    ]
    print_table(
        f"Kernels of g g > n g, in µs per point. Peak: {peak / 1e9:.1f} G multiply-adds per second", headings, rows()
    )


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
