"""Decode text as editors and Fortran programs really save it."""

import codecs
import re

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_ODD_SPACES = "[\u00a0\u2000-\u200a\u202f\u3000]"
_INVISIBLE = "[\u200b-\u200d\u2060\ufeff]|\x1a$"
_FORTRAN_EXPONENT = r"(?<=[0-9.])(?:[dDqQ](?=[-+0-9])|(?=[-+][0-9]{3}\b))"


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes give away, if they do."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if start[:2].count(0) == 1 and len(start) > 1:
        return "utf-16-le" if start[0] else "utf-16-be"
    return None


def decode(data: bytes) -> str:
    """Text with plain line ends and plain spaces. Bytes that are not UTF-8 are taken as Windows-1252."""
    try:
        text = data.decode(marked_encoding(data) or "utf-8")
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return text.removesuffix("\x1a") if text.isascii() else re.sub(_ODD_SPACES, " ", re.sub(_INVISIBLE, "", text))


def numbers(text: str) -> list[float]:
    """Numbers between blanks, Fortran's 1.0D+00 and 1.0-100 among them. Raises ValueError."""
    try:
        return list(map(float, text.split()))
    except ValueError:
        return list(map(float, re.sub(_FORTRAN_EXPONENT, "e", text).split()))
