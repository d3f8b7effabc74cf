"""report.html: one page with no scripts, which needs no network."""

import shlex
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from string import Template
from typing import Any

from lcgen.common.arrays import Floats
from lcgen.runtime.card.schema import DEFAULT_PDF
from lcgen.runtime.job import Job
from lcgen.runtime.output.charts import comparison_chart, distribution_chart
from lcgen.runtime.output.histograms import observables
from lcgen.runtime.output.summary import warnings_for
from lcgen.runtime.output.wording import ACCURACY_NAMES, channel_table, percentage, with_error

_STEP_NAMES = ACCURACY_NAMES | {"cuts": "cuts", "scan": "first weight", "bound": "final bound"}


def render_report(job: Job, summary: dict[str, Any], histograms: Floats, card_path: Path) -> str:
    *kinematic, factor = observables(job)
    charts = [(o.title, comparison_chart(o, *histogram)) for o, histogram in zip(kinematic, histograms)]
    charts.append((factor.title, distribution_chart(factor, histograms[-1, 0])))
    steps = [
        [
            _STEP_NAMES[step["name"]],
            f"{step['points']:,}",
            *(percentage(step[key]) for key in ("efficiency", "carried", "overweight")),
        ]
        for step in summary["steps"]
    ]
    warnings = warnings_for(summary)
    if summary["edited_sources"]:
        warnings.append(f"Made with edited C: {', '.join(summary['edited_sources'])}.")
    facts = (
        f"{summary['events']:,} events at {ACCURACY_NAMES[summary['accuracy']]}, {job.card.beams.sqrt_s:g} GeV, "
        f"seed {summary['seed']}, {summary['phase_space']} phase space, overweight {percentage(summary['overweight'])}."
    )
    command = shlex.join(["lcgen", "launch", str(job.folder.path.absolute()), "--card", str(card_path.absolute())])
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
        card=escape(job.card.to_toml()),
        command=escape(command),
        citations=_tagged("li", _citations(job, summary["lcgen"])),
    )


def _citations(job: Job, version: str) -> list[str]:
    citations = [f"The method: R. Frederix and T. Vitos, arXiv:2409.12128. The program: lcgen {version}."]
    if job.card.beams.pdf == DEFAULT_PDF:
        citations.append("The PDF: NNPDF Collaboration, arXiv:1308.0598.")
    elif job.pdf:
        citations.append(f"The authors of the PDF {job.card.beams.pdf}.")
    if job.parametrisation == "haag":
        citations.append("The phase space: A. van Hameren and C. G. Papadopoulos, hep-ph/0204055.")
    return citations


def _tagged(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag.split()[0]}>" for text in texts)


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body = "\n".join(f"<tr>{_tagged('td', row)}</tr>" for row in rows)
    return f"<table><tr>{_tagged('th', headings)}</tr>\n{body}</table>"
