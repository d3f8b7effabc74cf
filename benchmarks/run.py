"""Run the benchmarks, and print their tables as Markdown."""

import argparse
import logging
import os
import tempfile
from contextlib import chdir

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import kernels
import launches
import samples
import scaling
from installs import install_commit

SECTIONS = {
    "qcd": lambda seeds, earlier: launches.launches(launches.QCD, seeds, earlier),
    "electroweak": lambda seeds, _: launches.launches(launches.ELECTROWEAK, seeds, None),
    "stages": lambda *_: launches.stages(launches.QCD + launches.ELECTROWEAK),
    "builds": lambda *_: launches.builds(["g g > 5 g", "p p > 6 j", "p p > e+ e- 5 j", "p p > e+ ve 5 j"]),
    "merged": lambda *_: samples.merged(),
    "slices": lambda seeds, _: samples.slices(seeds),
    "members": lambda *_: samples.pdf_members(),
    "joining": lambda *_: samples.joining(),
    "start-up": lambda _, earlier: scaling.start_up(earlier),
    "jobs": lambda *_: scaling.two_jobs(),
    "coordinator": lambda _, earlier: scaling.coordinator(earlier),
    "kernels": lambda *_: kernels.kernels([4, 5, 6, 7]),
    "peer": lambda *_: kernels.against_pyamplicol([4, 5, 6, 7]),
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser("scripts/benchmark", description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"all by default: {', '.join(SECTIONS)}")
    parser.add_argument("--against", metavar="COMMIT", help="install this commit, and time it side by side")
    parser.add_argument("--seeds", type=int, default=3, help="of each launch in qcd, electroweak and slices")
    options = parser.parse_args()
    if unknown := set(options.sections) - SECTIONS.keys():
        parser.error(f"There is no section {unknown.pop()}. Choose from: {', '.join(SECTIONS)}")
    if options.seeds < 1:
        parser.error("--seeds must be at least 1.")
    logging.getLogger("lcgen").setLevel(logging.ERROR)
    earlier = install_commit(options.against) if options.against else None
    with tempfile.TemporaryDirectory() as scratch, chdir(scratch):
        for name in options.sections or SECTIONS:
            SECTIONS[name](options.seeds, earlier)
