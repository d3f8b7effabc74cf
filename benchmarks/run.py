"""Run the benchmarks, and print their tables as Markdown. Name some sections to run only those."""

import logging
import os
import sys
import tempfile
from contextlib import chdir

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import kernels
import launches

GLUONS = [f"g g > {n} g" for n in (4, 5, 6, 7)]
SEVEN_PARTONS = [
    "g g > d d~ 5 g",
    "d~ g > d~ 6 g",
    "d~ d > 7 g",
    "g g > d d~ d d~ 3 g",
    "d g > d d d~ 4 g",
    "d d~ > d d~ 5 g",
]
SEVEN_PARTONS += ["d d > d d 5 g", "g g > d d~ u u~ 3 g", "d g > d u u~ 4 g", "d d~ > u u~ 5 g", "d u > d u 5 g"]

SECTIONS = {
    "headline": lambda: launches.launches("Launches on one core", [*GLUONS, "p p > 4 j"], with_avx2=True),
    "stages": lambda: launches.stages(GLUONS),
    "large": lambda: launches.launches("Large processes", ["g g > 8 g", "p p > 6 j", "p p > t t~ 4 j", *SEVEN_PARTONS]),
    "kernels": lambda: kernels.kernels([4, 5, 6, 7]),
    "peer": lambda: kernels.against_pyamplicol([4, 5, 6, 7]),
    "builds": lambda: launches.builds(
        ["g g > 5 g", "g g > 7 g", "d g > d d d~ 4 g", "d g > d u u~ 4 g", "p p > 4 j", "p p > 6 j"]
    ),
    "memory": lambda: launches.memory([100_000, 1_000_000]),
    "jobs": lambda: launches.two_jobs([("g g > 4 g", 400_000), ("g g > 6 g", 40_000)]),
    "batches": lambda: launches.batches(["g g > 4 g", "g g > 6 g", "g g > 7 g"]),
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - SECTIONS.keys():
        sys.exit(f"There is no section {unknown.pop()}. Choose from: {', '.join(SECTIONS)}")
    logging.getLogger("lcgen").setLevel(logging.ERROR)
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        for name in sys.argv[1:] or SECTIONS:
            SECTIONS[name]()
