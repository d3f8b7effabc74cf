"""report.html: one page with no scripts, which needs no network."""

import shlex
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from string import Template
from typing import Any

from lcgen.common.arrays import Floats
from lcgen.runtime.card.schema import ACCURACY_NAMES, DEFAULT_PDF
from lcgen.runtime.output.charts import comparison_chart, distribution_chart
from lcgen.runtime.output.histograms import histograms_for
from lcgen.runtime.output.provenance import Provenance
from lcgen.runtime.output.summary import warnings_for
from lcgen.runtime.output.wording import channel_table, percentage, with_error


def render_report(
    origin: Provenance, summary: dict[str, Any], histograms: Floats, folder: Path, card_path: Path
) -> str:
    *kinematic, factor = histograms_for(origin.manifest, origin.card).plots
    charts = [(o.title, comparison_chart(o, *histogram)) for o, histogram in zip(kinematic, histograms)]
    charts.append((factor.title, distribution_chart(factor, histograms[-1, 0])))
    steps = [
        [
            step["title"],
            f"{step['points']:,}",
            *(percentage(step[key]) for key in ("efficiency", "carried", "overweight")),
        ]
        for step in summary["steps"]
    ]
    warnings = warnings_for(summary)
    if summary["edited_sources"]:
        warnings.append(f"Made with edited C: {', '.join(summary['edited_sources'])}.")
    facts = (
        f"{summary['events']:,} events at {ACCURACY_NAMES[summary['accuracy']]}, {origin.card.beams.sqrt_s:g} GeV, "
        f"seed {summary['seed']}, {summary['phase_space']} phase space, overweight {percentage(summary['overweight'])}."
    )
    command = shlex.join(["lcgen", "launch", str(folder.absolute()), "--card", str(card_path.absolute())])
    page = Template((Path(__file__).parent / "report.html").read_text(encoding="utf-8"))
    return page.substitute(
        process=escape(summary["process"]),
        cross_section=with_error(summary["cross_section_pb"]),
        facts=escape(facts),
        warnings=_tagged('p class="warning"', warnings),
        accuracy=ACCURACY_NAMES[summary["accuracy"]],
        plots="\n".join(f"<figure><figcaption>{title}</figcaption>{chart}</figure>" for title, chart in charts),
        steps=_table(["step", "points", "efficiency", "carried on", "overweight"], steps),
        channels=_table(*channel_table(summary)),
        card=escape(origin.card.to_toml()),
        command=escape(command),
        citations=_tagged("li", _citations(origin, summary["lcgen"])),
    )


def _citations(origin: Provenance, version: str) -> list[str]:
    citations = [f"The method: R. Frederix and T. Vitos, arXiv:2409.12128. The program: lcgen {version}."]
    if origin.card.beams.pdf == DEFAULT_PDF:
        citations.append("The PDF: NNPDF Collaboration, arXiv:1308.0598.")
    elif origin.card.has_pdf:
        citations.append(f"The authors of the PDF {origin.card.beams.pdf}.")
    if origin.parametrisation.citation:
        citations.append(f"The phase space: {origin.parametrisation.citation}.")
    return citations


def _tagged(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag.split()[0]}>" for text in texts)


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body = "\n".join(f"<tr>{_tagged('td', row)}</tr>" for row in rows)
    return f"<table><tr>{_tagged('th', headings)}</tr>\n{body}</table>"
