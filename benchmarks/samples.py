"""What merging, slices and PDF weights cost beside a plain launch."""

import shutil
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from statistics import mean

from installs import PRESENT
from lcgen.runtime.card.schema import DEFAULT_PDF
from lcgen.runtime.pdf.sets import load_pdf
from measure import print_table

_MERGED = ("--setup", "merged")
_HT_EDGES = (400, 800, 1200, 2500, "off")


def merged() -> None:
    usage = PRESENT.launch(PRESENT.folder("p p > e+ e- 0-4 j"), 100_000, *_MERGED)
    row = ["`p p > e+ e- 0-4 j`", "100,000", usage.cpu, usage.megabytes]
    print_table("A merged sample", ["process", "events", "seconds", "MB"], iter([row]))


def slices(seeds: int) -> None:
    def rows() -> Iterator[list[object]]:
        for process, *setup in (
            ["p p > 4 j"],
            ["p p > e+ e- 2 j"],
            ["p p > e+ e- 4 j"],
            ["p p > e+ e- 0-4 j", *_MERGED],
        ):
            folder = PRESENT.folder(process)
            cuts = [(f"--set=cuts.jet_ht_min={low}", f"--set=cuts.jet_ht_max={high}") for low, high in edges]
            turns = [
                [PRESENT.launch(folder, 10_000, *setup, *cut, seed=seed + 1).cpu for cut in [(), *cuts]]
                for seed in range(seeds)
            ]
            bulk, *times = map(mean, zip(*turns))
            yield [f"`{process}`", bulk, *(time / bulk for time in times)]

    edges = list(pairwise(_HT_EDGES))
    headings = ["process", "bulk's seconds", *(f"from {low}" for low, _ in edges)]
    print_table("10,000 events in slices of jet_ht, in GeV, as multiples of the bulk's time", headings, rows())


def pdf_members() -> None:
    """The set is the bundled member, a hundred and one times over."""
    central, folder = load_pdf(DEFAULT_PDF).file, Path("many")
    folder.mkdir()
    info = central.with_name(f"{DEFAULT_PDF}.info").read_text()
    (folder / "many.info").write_text(info.replace("NumMembers: 1\n", "NumMembers: 101\n"))
    for member in range(101):
        shutil.copy(central, folder / f"many_{member:04}.dat")
    arguments = PRESENT.folder("p p > e+ e- 3 j"), 100_000, f"--set=beams.pdf={folder.absolute()}"
    plain, varied = (PRESENT.launch(*arguments, *flags).cpu for flags in ([], ["--pdf-variations"]))
    headings = ["seconds", "with 100 members", "ratio"]
    print_table("PDF weights for 100,000 events of p p > e+ e- 3 j", headings, iter([[plain, varied, varied / plain]]))


def joining() -> None:
    folder, runs = PRESENT.folder("g g > 3 g"), [f"job{seed}" for seed in range(20)]
    for seed, run in enumerate(runs):
        PRESENT.run("launch", folder, "-n", 50_000, "--seed", seed, "-o", run)
    usages = {count: PRESENT.run("merge", *runs[:count], "-o", f"whole{count}") for count in (2, 20)}
    rows = ([count, usage.cpu, usage.megabytes] for count, usage in usages.items())
    print_table("lcgen merge, of runs with 50,000 events each", ["runs", "seconds", "MB"], rows)
