"""The text around the events of events.lhe.gz."""

import re
from html import escape

from lcgen.common.records import Record
from lcgen.common.versions import RUN_FORMAT, VERSION
from lcgen.runtime.output.provenance import Provenance
from lcgen.runtime.output.variations import FIRST_PDF_ID, SEVEN_POINTS
from lcgen.runtime.pdf.uncertainties import ErrorRule

PROTON = 2212
WEIGHTS_IN_PB = -4  # IDWTUP: signed weights that average to the cross section
CITATION = "Method: R. Frederix and T. Vitos, arXiv:2409.12128"
CLOSING = b"</LesHouchesEvents>\n"


class Opening(Record):
    """What both event files say before their events."""

    header: str
    beams: list[float]  # the first line of <init>
    cross_sections: list[tuple[float, float]]  # with errors, for the process numbers 1, 2, ...
    largest_weight: float

    @property
    def lhe_text(self) -> bytes:
        processes = (
            " ".join(f"{value:.13e}" for value in (*rate, self.largest_weight)) + f" {number}"
            for number, rate in enumerate(self.cross_sections, start=1)
        )
        init = [" ".join(map(str, self.beams)), *processes]
        generator = f'<generator name="lcgen" version="{VERSION}">{CITATION}</generator>'
        return "\n".join(
            ['<LesHouchesEvents version="3.0">', self.header, "<init>", *init, generator, "</init>\n"]
        ).encode()


def opening_for(origin: Provenance, members: int, rates: list[tuple[float, float]], largest_weight: float) -> Opening:
    beams = (PROTON, PROTON) if origin.card.has_pdf else origin.manifest.subprocesses[0].codes[:2]
    energy, pdf_id = origin.card.beams.sqrt_s / 2, origin.pdf_id
    columns = [*beams, energy, energy, 0, 0, pdf_id, pdf_id, WEIGHTS_IN_PB, len(rates)]
    return Opening(_header(origin, members), columns, rates, largest_weight)


def _header(origin: Provenance, members: int) -> str:
    run = origin.card.run
    facts = {"version": VERSION, "format": RUN_FORMAT, "process": origin.manifest.process}
    facts |= {"model": origin.manifest.model, "flavours": origin.manifest.flavours}
    facts |= {"accuracy": run.accuracy, "seed": run.seed, "events": run.events}
    if origin.edited_sources:
        facts["edited"] = " ".join(origin.edited_sources)
    attributes = " ".join(f'{name}="{escape(str(value))}"' for name, value in facts.items())
    lines = ["<header>", f"<lcgen {attributes}>", escape(origin.card.to_toml(), quote=False) + "</lcgen>"]
    if groups := _weight_groups(origin, members):
        lines += ["<initrwgt>", *groups, "</initrwgt>"]
    return "\n".join([*lines, "</header>"])


def _weight_groups(origin: Provenance, members: int) -> list[str]:
    """CMS's software finds weights by patterns that need these attributes, in this order."""

    def weight(number: int, mu_r: float, mu_f: float, pdf_id: int, text: str) -> str:
        return f'<weight id="{number}" MUR="{mu_r}" MUF="{mu_f}" PDF="{pdf_id}"> {text} </weight>'

    lines = []
    if origin.card.output.scale_variations:
        lines.append('<weightgroup name="scale_variation" combine="envelope">')
        lines += [weight(i, r, f, origin.pdf_id, f"MUR={r} MUF={f}") for i, (r, f) in enumerate(SEVEN_POINTS, start=1)]
        lines.append("</weightgroup>")
    if members and (pdf := origin.pdf):
        first = pdf.lhapdf_id and pdf.lhapdf_id - pdf.member
        name, combine = (_as_attribute(text) for text in (pdf.name, ErrorRule.of(pdf.metadata).error_type))
        lines.append(f'<weightgroup name="{name}" combine="{combine}">')
        lines += [
            weight(FIRST_PDF_ID + m, 1.0, 1.0, first and first + m, f"PDF={first} MemberID={m}") for m in range(members)
        ]
        lines.append("</weightgroup>")
    return lines


def _as_attribute(text: str) -> str:
    """Few readers of LHE files undo XML's escapes."""
    return re.sub(r"[^\w.+-]", "_", text, flags=re.ASCII)
