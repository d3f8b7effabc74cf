"""Write events.lhe.gz. Each batch is formatted and compressed by itself, on any thread, as one gzip member."""

from html import escape
from pathlib import Path

from isal import isal_zlib

from lcgen.common.progress import Progress
from lcgen.common.versions import RUN_FORMAT, VERSION
from lcgen.runtime.execution.executors import Executor
from lcgen.runtime.output.provenance import Provenance
from lcgen.runtime.output.variations import SEVEN_POINTS, weighted_chunk
from lcgen.runtime.unweighting.sample import Sample

PROTON = 2212
WEIGHTS_IN_PB = -4  # IDWTUP: signed weights that average to the cross section
CITATION = "Method: R. Frederix and T. Vitos, arXiv:2409.12128"


def gzip_member(data: bytes | memoryview) -> bytes:
    return isal_zlib.compress(data, 1, wbits=31)


def beam_columns(origin: Provenance) -> list[float]:
    """The first line of <init>."""
    beams = (PROTON, PROTON) if origin.card.has_pdf else origin.manifest.subprocesses[0].codes[:2]
    energy, pdf_id = origin.card.beams.sqrt_s / 2, origin.pdf_id
    return [*beams, energy, energy, 0, 0, pdf_id, pdf_id, WEIGHTS_IN_PB, 1]


def header_block(origin: Provenance) -> str:
    run = origin.card.run
    facts = {"version": VERSION, "format": RUN_FORMAT, "process": origin.manifest.process}
    facts |= {"model": origin.manifest.model, "flavours": origin.manifest.flavours}
    facts |= {"accuracy": run.accuracy, "seed": run.seed, "events": run.events}
    if origin.edited_sources:
        facts["edited"] = " ".join(origin.edited_sources)
    attributes = " ".join(f'{name}="{escape(str(value))}"' for name, value in facts.items())
    lines = ["<header>", f"<lcgen {attributes}>", escape(origin.card.to_toml(), quote=False) + "</lcgen>"]
    if origin.card.output.scale_variations:
        lines += ["<initrwgt>", '<weightgroup name="scale_variation" combine="envelope">']
        # CMS's software finds scale weights by a pattern that needs these attributes, in this order.
        lines += [
            f'<weight id="{number}" MUR="{mu_r}" MUF="{mu_f}" PDF="{origin.pdf_id}"> MUR={mu_r} MUF={mu_f} </weight>'
            for number, (mu_r, mu_f) in enumerate(SEVEN_POINTS, start=1)
        ]
        lines += ["</weightgroup>", "</initrwgt>"]
    return "\n".join([*lines, "</header>"])


def write_lhe(
    path: Path,
    origin: Provenance,
    sample: Sample,
    cross_section: tuple[float, float],
    executor: Executor,
    progress: Progress,
) -> None:
    opening = [
        '<LesHouchesEvents version="3.0">',
        header_block(origin),
        "<init>",
        " ".join(map(str, beam_columns(origin))),
        " ".join(f"{value:.13e}" for value in (*cross_section, sample.largest_weight)) + " 1",
        f'<generator name="lcgen" version="{VERSION}">{CITATION}</generator>',
        "</init>\n",
    ]
    with path.open("wb") as file:
        file.write(gzip_member("\n".join(opening).encode()))
        for done, member in enumerate(executor.map(_event_blocks, range(len(sample.counts)), origin, sample), start=1):
            file.write(member)
            progress("Writing", done / len(sample.counts))
        file.write(gzip_member(b"</LesHouchesEvents>\n"))


def _event_blocks(origin: Provenance, sample: Sample, index: int) -> bytes:
    return gzip_member(sample.source.sampler.lhe_text(*weighted_chunk(origin, sample, index)))
