"""Read Les Houches event files as a stream, whoever wrote them.

Many are not well-formed XML, so tags are found by pattern. Text is decoded byte for byte, and whatever is not
changed can be written back exactly.
"""

import codecs
import io
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, NamedTuple, TextIO

from lcgen.common import limits
from lcgen.common.errors import InputError, quoted
from lcgen.common.records import Record
from lcgen.common.streams import open_to_read, refusing_damage, unpacked
from lcgen.common.text import marked_encoding, numbers
from lcgen.runtime.output.lhe_markup import BOUNDARY, attribute, visible, visible_start

_BLOCK = 2**18
_LONGEST_TAG = 11_000
_QUOTED_TAGS = 1000  # the most boundaries that a header may name outside comments
_HEADER_TAG = re.compile(r"<(/?)header[\s>]", re.IGNORECASE)
_EVENT_FOLLOWS = re.compile(r"\s*+<event[\s>]", re.IGNORECASE)
_DATA_LINE = re.compile(r"(?<![^\r\n])[ \t]*+[^\s#<][^\r\n#<]*")
WEIGHT_TAG = re.compile(r"(<wgt\b[^<>]{0,1000}>|<weights\b[^<>]{0,1000}>)([^<]*)", re.IGNORECASE)
TRIALS = attribute("trials|ntries")


class _Boundary(NamedTuple):
    before: str  # the text since the last one
    tag: str
    name: str  # such as "event" or "/init"


class Row(Record):
    """A line of numbers, and where it stands in its block."""

    values: list[float]
    start: int
    text: str  # with blanks for any comment


class LheEvent(Record):
    number: int
    before: str  # the text since the last event
    opening: str
    body: str
    closing: str
    info: Row  # particles, process, weight, scale, alpha, alpha_s
    particles: list[list[float]]  # code, status, 2 mothers, 2 colours, px, py, pz, E, mass, lifetime, helicity
    trials: float  # the points drawn for this event, which a mean weight divides by


class LheReader:
    """`header` ends with the <init> tag, and `init` is that block's body. `tail` is set once all events are read."""

    def __init__(self, stream: TextIO, name: str) -> None:
        self._stream, self.name = stream, name
        self._buffer, self._visible, self._position = "", "", 0  # `_visible` may lag behind `_buffer`
        self.header, self.init, self.init_closing = self._read_opening()
        rows = self._rows(self.init, "the <init> block")
        self.beams = self._next_row(rows, 10, "the <init> block")
        self.processes = [self._next_row(rows, 4, "the <init> block") for _ in range(abs(int(self.beams.values[9])))]
        self.tail = ""

    def __iter__(self) -> Iterator[LheEvent]:
        number = 1
        while (start := self._next_boundary(f"the text before event {number}")) and start.name == "event":
            what = f"event {number}"
            end = self._next_boundary(what)
            if not end or end.name != "/event":
                raise self._misplaced(end, f"is truncated: {what} has no end")
            rows = self._rows(end.before, what)
            info = self._next_row(rows, 6, what)
            particles = [self._next_row(rows, 13, what).values for _ in range(int(info.values[0]))]
            trials = self._trials(start.tag, what)
            yield LheEvent(number, start.before, start.tag, end.before, end.tag, info, particles, trials)
            number += 1
        if not start:
            raise self.error(f"is truncated: it ends after event {number - 1} without </LesHouchesEvents>")
        if start.name != "/leshouchesevents":
            raise self._misplaced(start, f"has a stray {quoted(start.tag)} after event {number - 1}")
        self.tail = self._read_tail(start)

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.name} {cause}.")

    def _misplaced(self, found: _Boundary | None, cause: str) -> InputError:
        if found and found.name in ("leshouchesevents", "init"):
            cause = (
                f"is several files joined into one: it has a second {quoted(found.tag)}. "
                "Each has its own cross section, so reweight them one by one"
            )
        return self.error(cause)

    def _read_opening(self) -> tuple[str, str, str]:
        """The header, the body of <init>, and its closing tag.

        A header may quote an <init> block. The real one is outside the header, or else followed by an event.
        """
        pieces: list[str] = []
        used, in_header, last_name = 0, False, ""
        while found := self._next_boundary("the header", used, limits.LHE_HEADER_BYTES):
            if header_tags := _HEADER_TAG.findall(visible(found.before)):
                in_header = not header_tags[-1]
            if (last_name, found.name) == ("init", "/init") and (not in_header or self._is_before_event()):
                return "".join(pieces), found.before, found.tag
            pieces.append(found.before + found.tag)
            used, last_name = used + len(pieces[-1]), found.name
            if len(pieces) > _QUOTED_TAGS:
                break
        raise self.error("is not a Les Houches event file, or is truncated: it has no whole <init> block")

    def _is_before_event(self) -> bool:
        while len(self._visible) - self._position < _BLOCK and self._read_more():
            pass
        return bool(_EVENT_FOLLOWS.match(self._visible, self._position))

    def _read_tail(self, end: _Boundary) -> str:
        pieces, used = [end.before + end.tag], 0
        while found := self._next_boundary("the text after the last event", used):
            if found.name != end.name:
                raise self._misplaced(found, f"has {quoted(found.tag)} after its </LesHouchesEvents>")
            pieces.append(found.before + found.tag)
            used += len(pieces[-1])
        return "".join(pieces) + self._buffer[self._position :]

    def _next_boundary(self, what: str, used: int = 0, limit: int = limits.LHE_EVENT_BYTES) -> _Boundary | None:
        """None at the end of the file. `what` names the text up to it, of whose limit `used` bytes are spent."""
        searched = 0
        while not (match := BOUNDARY.search(self._visible, self._position + searched)):
            pending = len(self._visible) - self._position
            if used + pending > limit:
                break
            searched = max(pending - _LONGEST_TAG, 0)
            if not self._read_more():
                return None
        if not match or used + match.start() - self._position > limit:
            raise self.error(f"is refused: {what} is longer than the limit of {limit:,} bytes")
        before, self._position = self._buffer[self._position : match.start()], match.end()
        return _Boundary(before, self._buffer[match.start() : match.end()], match[1].lower())

    def _read_more(self) -> bool:
        """False if there is nothing more to see."""
        kept, seen = self._buffer[self._position :], self._visible[self._position :]
        with refusing_damage(self.name):
            block = self._stream.read(max(len(kept), _BLOCK))
        self._buffer, self._position = kept + block, 0
        unseen = self._buffer[len(seen) :]
        # No comment is longer than a header may be, so one that is still open by then is plain text.
        self._visible = seen + visible_start(unseen, is_whole=not block or len(unseen) > limits.LHE_HEADER_BYTES)
        return bool(unseen)

    def _trials(self, opening: str, what: str) -> float:
        if not (match := TRIALS.search(opening)):
            return 1.0
        with suppress(ValueError):
            if 0 <= (trials := float(match["value"])) < 1e100:
                return trials
        raise self.error(f"has a number of trials in {what} that is not a count: {quoted(match['value'])}")

    def _rows(self, block: str, what: str) -> Iterator[Row]:
        for line in _DATA_LINE.finditer(visible(block)):
            try:
                values = numbers(line[0])
            except ValueError:
                values = [math.nan]
            if not abs(sum(map(abs, values))) < 1e100:
                hint = " (a decimal comma?)" if "," in line[0] else ""
                raise self.error(f"has a line in {what} that is not all numbers{hint}: {quoted(line[0].strip())}")
            yield Row(values, line.start(), line[0])

    def _next_row(self, rows: Iterator[Row], length: int, what: str) -> Row:
        row = next(rows, None)
        if row is None or len(row.values) < length:
            raise self.error(f"is incomplete in {what}: a line of {length} numbers is missing or short")
        return row


def lhe_reader(binary: IO[bytes], name: str) -> LheReader:
    """From any stream, plain or compressed."""
    start, binary = unpacked(binary, name)
    if start.startswith(codecs.BOM_UTF8):
        binary.read(len(codecs.BOM_UTF8))
    encoding = (marked_encoding(start) or "utf-8").removesuffix("-sig")
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    return LheReader(io.TextIOWrapper(binary, encoding, errors, newline=""), name)


@contextmanager
def open_lhe(path: Path) -> Iterator[LheReader]:
    with open_to_read(path) as binary:
        yield lhe_reader(binary, str(path))
