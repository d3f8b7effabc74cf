"""Put new weights and cross sections into an LHE file's text, and keep its other characters."""

import re

from lcgen.common.records import Record
from lcgen.common.text import numbers
from lcgen.runtime.output.lhe import WEIGHTS_IN_PB
from lcgen.runtime.output.lhe_input import TRIALS, LheEvent, LheReader, Row
from lcgen.runtime.output.lhe_markup import attribute, replace_visible, visible
from lcgen.runtime.reweight.rates import Rates

# LHE 3's <wgt> and <weights>, LHE 2's <weight>, and POWHEG's line. Whizard's "sqme" is a matrix element, not a weight.
_FURTHER_WEIGHT = re.compile(
    r"(?:<(?:wgt|weights?)\b(?![^<>]{0,1000}[\"']sqme)[^<>]{0,1000}(?<!/)>"
    r"|(?P<line>#[ \t]*+new weight(?:,\S*+|(?=[ \t]++[-+.0-9]))))"
    r"\s*+(?P<value>(?(line)[^\s<]+|[^<]*[^\s<]))",
    re.IGNORECASE,
)
_XSECINFO = re.compile(r"<xsecinfo(?P<value>\s[^<>]{0,2000}?)/?>", re.IGNORECASE)
_EVENT_COUNT = re.compile(r"(?:<nevents>|#  Number of Events\s*+:)\s*+(?P<value>\d+)")  # AmpliCol's and MadGraph's
_MADGRAPH_RATE = re.compile(r"#  Integrated weight \(pb\)\s*+:[ \t]*+(?P<value>[^\s<]+)")


class Totals(Record):
    """Of the new file."""

    rates: Rates
    events: int
    largest_weight: float
    has_negative_weights: bool
    is_unweighted: bool


def new_opening(reader: LheReader, totals: Totals, mark: str) -> str:
    """All that stands before </init>, with `mark` at the end of the header."""
    init = reader.init
    for row, (value, error) in reversed(list(zip(reader.processes, totals.rates.processes))):
        init = _replaced(init, row, {0: _number(value), 1: _number(error), 2: _number(totals.largest_weight)})
    init = _replaced(init, reader.beams, {8: str(WEIGHTS_IN_PB)})

    text = _marked(reader.header, mark) + init
    if totals.is_unweighted:
        text = replace_visible(text, _EVENT_COUNT, lambda _: str(totals.events))
    text = replace_visible(text, _MADGRAPH_RATE, lambda _: _number(totals.rates.total[0]))
    try:
        return replace_visible(text, _XSECINFO, lambda tag: _new_xsecinfo(tag["value"], totals))
    except ValueError:
        raise reader.error("has a value in <xsecinfo> that is not a number") from None


def with_weight(event: LheEvent, weight: float, reader: LheReader) -> str:
    """The event's block. Any further weights follow the main one."""
    ratio = weight / event.info.values[2] if weight else 0.0
    body = _replaced(event.body, event.info, {2: _number(weight)})
    try:
        body = replace_visible(body, _FURTHER_WEIGHT, lambda match: _scaled(match["value"], ratio))
    except ValueError:
        raise reader.error(f"has a further weight in event {event.number} that is not a number") from None
    # The new weights average to the cross section over events, so each event counts as one trial.
    opening = event.opening if event.trials == 1 else replace_visible(event.opening, TRIALS, lambda _: "1")
    return opening + body + event.closing


def _marked(header: str, mark: str) -> str:
    if ends := list(re.finditer("</header", visible(header), re.IGNORECASE)):
        return header[: ends[-1].start()] + mark + header[ends[-1].start() :]
    return f"{header[: header.rindex('<')]}<header>\n{mark}</header>\n{header[header.rindex('<') :]}"


def _new_xsecinfo(attributes: str, totals: Totals) -> str:
    """A tag with a weightname is about a further weight. Its rate changes by the same factor as the main one."""
    value, error = totals.rates.total
    relative = 1.0
    if attribute("weightname").search(attributes) and (old := attribute("totxsec").search(attributes)):
        (old_value,) = numbers(old["value"])
        relative = old_value * totals.rates.factor / value
    new = {
        "neve": str(totals.events),
        "totxsec": _number(relative * value),
        "maxweight": _number(abs(relative) * totals.largest_weight),
        "meanweight": _number(relative * value),
        "negweights": "yes" if totals.has_negative_weights else "no",
        "varweights": "no" if totals.is_unweighted and relative == 1 else "yes",
    }
    # Left out, these would stand for equal weights of 1.
    missing = "".join(f' {name}="{word}"' for name, word in new.items() if not attribute(name).search(attributes))
    new |= {"ntries": str(totals.events), "xsecerr": _number(abs(relative) * error)}
    known = attribute(f"(?P<name>{'|'.join(new)})")
    return replace_visible(attributes, known, lambda match: new[match["name"].lower()]).rstrip() + missing


def _replaced(text: str, row: Row, columns: dict[int, str]) -> str:
    words = list(re.finditer(r"\S+", row.text))
    for column in sorted(columns, reverse=True):
        start, end = words[column].span()
        text = text[: row.start + start] + columns[column] + text[row.start + end :]
    return text


def _scaled(text: str, ratio: float) -> str:
    return " ".join(_number(ratio * value) for value in numbers(text))


def _number(value: float) -> str:
    return f"{value:.13e}"
