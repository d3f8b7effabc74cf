"""report.html: one page with no scripts, which needs no network."""

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from string import Template
from typing import Any

import numpy as np

from lcgen.common.parametrisations import PARAMETRISATIONS
from lcgen.runtime.card.schema import ACCURACY_NAMES, DEFAULT_PDF, Card
from lcgen.runtime.output.charts import comparison_chart, distribution_chart
from lcgen.runtime.output.distributions import BANDS
from lcgen.runtime.output.histograms import FACTORS, Plot
from lcgen.runtime.output.summary import warnings_for
from lcgen.runtime.output.wording import channel_table, jets_table, percentage, with_error


def render_report(card: Card, summary: dict[str, Any], command: str) -> str:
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
        f"{summary['events']:,} events at {ACCURACY_NAMES[summary['accuracy']]}, {card.beams.sqrt_s:g} GeV, "
        f"seed {summary['seed']}, {summary['phase_space']} phase space, overweight {percentage(summary['overweight'])}."
    )
    page = Template((Path(__file__).parent / "report.html").read_text(encoding="utf-8"))
    return page.substitute(
        process=escape(summary["process"]),
        cross_section=with_error(summary["cross_section_pb"]),
        facts=escape(facts),
        warnings=_tagged('p class="warning"', warnings),
        accuracy=ACCURACY_NAMES[summary["accuracy"]],
        bands=_bands(summary.get("variations", {})),
        by_jets=f"<h2>Multiplicities</h2>{_table(*jets_table(summary))}" if "by_jets" in summary else "",
        plots="\n".join(map(_figure, summary["distributions"])),
        steps=_table(["step", "points", "efficiency", "carried on", "overweight"], steps),
        channels=_table(*channel_table(summary)),
        card=escape(card.to_toml()),
        command=escape(command),
        citations=_tagged("li", _citations(card, summary)),
    )


def _figure(data: dict[str, Any]) -> str:
    plot = Plot(*(data[key] for key in ("title", "label", "low", "high", "is_logarithmic")))
    leading, values, errors = (np.array(data[key]) for key in ("leading_colour", "values", "errors"))
    if plot == FACTORS:
        chart = distribution_chart(plot, leading)
    else:
        chart = comparison_chart(plot, leading, values, errors, {n: np.array(data[n]) for n in BANDS if n in data})
    return f"<figure><figcaption>{escape(plot.title, quote=False)}</figcaption>{chart}</figure>"


def _bands(variations: dict[str, Any]) -> str:
    names = {"scale": "Scale band", "pdf": "PDF band"}
    rules = {"scale": "seven-point envelope", "pdf": (variations.get("error_rule") or {}).get("error_type", "")}
    return "".join(
        f'<p class="note"><b class="{name}">{names[name]}</b> ({escape(rules[name])}): '
        f"−{percentage(variations[name][0])}, +{percentage(variations[name][1])}. It is shaded in each ratio.</p>"
        for name in BANDS
        if name in variations
    )


def _citations(card: Card, summary: dict[str, Any]) -> list[str]:
    citations = [f"The method: R. Frederix and T. Vitos, arXiv:2409.12128. The program: lcgen {summary['lcgen']}."]
    if card.beams.pdf == DEFAULT_PDF:
        citations.append("The PDF: NNPDF Collaboration, arXiv:1308.0598.")
    elif card.has_pdf:
        citations.append(f"The authors of the PDF {card.beams.pdf}.")
    if (parametrisation := PARAMETRISATIONS.get(summary["phase_space"])) and parametrisation.citation:
        citations.append(f"The phase space: {parametrisation.citation}.")
    return citations


def _tagged(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag.split()[0]}>" for text in texts)


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    body = "\n".join(f"<tr>{_tagged('td', row)}</tr>" for row in rows)
    return f"<table><tr>{_tagged('th', headings)}</tr>\n{body}</table>"
