"""Read Les Houches event files as a stream, whoever wrote them.

Many are not well-formed XML, so tags are found by pattern. Text is decoded byte for byte, and whatever is not
changed can be written back exactly.
"""

import codecs
import gzip
import io
import math
import re
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, TextIO

from lcgen import _limits
from lcgen._errors import InputError, quoted
from lcgen.runtime.text import marked_encoding, numbers

_BLOCK = 2**18
_INIT_START = re.compile(r"<init(?:\s[^<>]{0,1000})?>", re.IGNORECASE)
_AFTER_INIT = re.compile(r"</init\s{0,9}>", re.IGNORECASE)
_HEADER_TAG = re.compile(r"<(/?)header[\s>]", re.IGNORECASE)
_EVENT_START = re.compile(r"<event(?:\s[^<>]{0,10000})?>", re.IGNORECASE)
_EVENT_END = re.compile(r"</event\s{0,9}>", re.IGNORECASE)
_FILE_END = re.compile(r"</LesHouchesEvents\s{0,9}>", re.IGNORECASE)
_DATA_LINE = re.compile(r"(?<![^\r\n])[ \t]*[^\s#<][^\r\n#<]*")
WEIGHT_TAG = re.compile(r"(<wgt\b[^<>]{0,1000}>|<weights\b[^<>]{0,1000}>)([^<]*)", re.IGNORECASE)


@dataclass(frozen=True)
class Row:
    """A line of numbers, and where it stands in its block."""

    values: list[float]
    start: int
    end: int


@dataclass(frozen=True)
class LheEvent:
    number: int
    before: str  # the text since the last event
    opening: str
    body: str
    closing: str
    info: Row  # particles, process, weight, scale, alpha, alpha_s
    particles: list[list[float]]  # code, status, 2 mothers, 2 colours, px, py, pz, E, mass, lifetime, helicity


class LheReader:
    """`header` ends with the <init> tag, and `init` is that block's body. `tail` is set once all events are read."""

    def __init__(self, stream: TextIO, name: str) -> None:
        self._stream, self.name = stream, name
        self._buffer, self._position = "", 0
        self.header, self.init = self._read_opening()
        rows = self._rows(self.init, "the <init> block")
        self.beams = self._next_row(rows, 10, "the <init> block")
        self.processes = [self._next_row(rows, 4, "the <init> block") for _ in range(abs(int(self.beams.values[9])))]
        self.tail = ""

    def __iter__(self) -> Iterator[LheEvent]:
        number = 1
        while start := self._find(_EVENT_START, _limits.LHE_EVENT_BYTES, f"the text before event {number}"):
            before, opening = start
            end = self._find(_EVENT_END, _limits.LHE_EVENT_BYTES, f"event {number}")
            if not end or _EVENT_START.search(end[0]):
                raise self.error(f"is truncated: event {number} has no end")
            rows = self._rows(end[0], f"event {number}")
            info = self._next_row(rows, 6, f"event {number}")
            particles = [self._next_row(rows, 13, f"event {number}").values for _ in range(int(info.values[0]))]
            yield LheEvent(number, before, opening, *end, info, particles)
            number += 1
        self.tail = self._buffer[self._position :]
        if not _FILE_END.search(self.tail):
            raise self.error(f"is truncated: it ends after event {number - 1} without </LesHouchesEvents>")

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.name} {cause}.")

    def _read_opening(self) -> tuple[str, str]:
        """A header may quote an <init> block. The real one is outside the header, or else followed by an event."""
        text = ""
        while found := self._find(_AFTER_INIT, _limits.LHE_HEADER_BYTES - len(text), "the header"):
            searched, text = len(text), text + found[0]
            starts = list(_INIT_START.finditer(text, searched))
            in_header = _HEADER_TAG.findall(text)[-1:] == [""]
            self._read_more()
            if starts and (not in_header or _EVENT_START.match(self._buffer[self._position :][:20_000].lstrip())):
                self._buffer, self._position = found[1] + self._buffer[self._position :], 0
                return text[: starts[-1].end()], text[starts[-1].end() :]
            text += found[1]
            if text.count(found[1]) > 100:
                break
        raise self.error("is not a Les Houches event file, or is truncated: it has no whole <init> block")

    def _find(self, pattern: re.Pattern[str], limit: int, what: str) -> tuple[str, str] | None:
        """The text up to the next match, and the match."""
        searched = 0
        while not (match := pattern.search(self._buffer, self._position + searched)):
            pending = len(self._buffer) - self._position
            if pending > limit:
                raise self.error(f"is refused: {what} is longer than the limit of {limit:,} bytes")
            searched = max(pending - 11_000, 0)
            if not self._read_more(max(pending, _BLOCK)):
                return None
        text, self._position = self._buffer[self._position : match.start()], match.end()
        return text, match[0]

    def _read_more(self, size: int = _BLOCK) -> bool:
        try:
            block = self._stream.read(size)
        except (EOFError, OSError, zlib.error, UnicodeError) as error:
            raise self.error(f"is truncated or damaged: {error}") from None
        self._buffer, self._position = self._buffer[self._position :] + block, 0
        return bool(block)

    def _rows(self, block: str, what: str) -> Iterator[Row]:
        for line in _DATA_LINE.finditer(block):
            try:
                values = numbers(line[0])
            except ValueError:
                values = [math.nan]
            if not abs(sum(map(abs, values))) < 1e100:
                hint = " (a decimal comma?)" if "," in line[0] else ""
                raise self.error(f"has a line in {what} that is not all numbers{hint}: {quoted(line[0].strip())}")
            yield Row(values, *line.span())

    def _next_row(self, rows: Iterator[Row], length: int, what: str) -> Row:
        row = next(rows, None)
        if row is None or len(row.values) < length:
            raise self.error(f"is incomplete in {what}: a line of {length} numbers is missing or short")
        return row


def lhe_reader(binary: BinaryIO, name: str) -> LheReader:
    """From a seekable stream, plain or gzipped."""
    try:
        if binary.read(2) == b"\x1f\x8b":
            binary.seek(0)
            binary = gzip.GzipFile(fileobj=binary)  # type: ignore[assignment]
        binary.seek(0)
        start = binary.read(4)
        binary.seek(len(codecs.BOM_UTF8) if start.startswith(codecs.BOM_UTF8) else 0)
    except (EOFError, OSError, zlib.error) as error:
        raise InputError(f"{name} is truncated or damaged: {error}.") from None
    encoding = (marked_encoding(start) or "utf-8").removesuffix("-sig")
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    return LheReader(io.TextIOWrapper(binary, encoding, errors, newline=""), name)


@contextmanager
def open_lhe(path: Path) -> Iterator[LheReader]:
    with ExitStack() as stack:
        try:
            binary = stack.enter_context(path.open("rb"))
        except OSError as error:
            raise InputError(f"{path} cannot be read: {error.strerror}.") from None
        yield lhe_reader(binary, str(path))
