"""The keys of a set's .info file and of a member's header. A faulty one raises ValueError, worded for the user."""

import re
from typing import Any

import msgspec
import numpy as np

from lcgen.common import limits
from lcgen.common.arrays import Floats
from lcgen.common.errors import quoted
from lcgen.common.text import numbers

Metadata = dict[str, str | list[str]]  # by keys in lower case

_WORD = r"-?[\w.][\w.+-]*(?::[\w.]+)?"
_PLAIN_LINE = re.compile(
    rf'(\w{{1,99}}): +(?:({_WORD}(?: {_WORD})*)|"([ !#-\[\]-~]*)"|\[({_WORD}(?:, ?{_WORD})*)\]) *', re.ASCII
)


def parse_metadata(text: str, what: str) -> Metadata:
    if len(text) > limits.LINE_BYTES:
        raise ValueError(f"{what} is longer than the limit of {limits.LINE_BYTES:,} characters")
    fields = _plain_lines(text) or _as_yaml(text, what)
    if not isinstance(fields or {}, dict):
        raise ValueError(f"{what} does not hold 'key: value' lines")
    is_flat = (str, list)
    return {
        key.lower(): value
        for key, value in (fields or {}).items()
        if isinstance(value, is_flat) and all(isinstance(item, str) for item in value)
    }


def _plain_lines(text: str) -> Metadata | None:
    """Nearly every set has lines this simple. PyYAML would take as long over them as a short launch's physics."""
    matches = [_PLAIN_LINE.fullmatch(line) for line in text.split("\n") if line]
    if not all(matches):
        return None
    lines = (match.groups() for match in matches if match)
    return {key: items.replace(",", " ").split() if items else word or quote for key, word, quote, items in lines}


def _as_yaml(text: str, what: str) -> Any:
    import yaml

    try:
        return yaml.load(text.replace("\t", " "), yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        raise ValueError(f"{what} is not valid YAML" + (f" at line {mark.line + 1}" if mark else "")) from None


def has(metadata: Metadata, *keys: str) -> bool:
    """Whether all these keys are there. One that is left blank is not."""
    return all(metadata.get(key.lower()) for key in keys)


def choice(metadata: Metadata, key: str, choices: list[str]) -> str:
    """The first choice is the default."""
    value = str(metadata.get(key.lower(), choices[0])).lower()
    value = {"true": "1", "false": "0"}.get(value, value)
    if value not in choices:
        raise ValueError(f"its {key} is {quoted(value)}, and lcgen has {', '.join(choices)}")
    return value


def number(metadata: Metadata, key: str, low: float, high: float, default: float | None = None) -> float:
    """The key's value, which must lie from `low` to `high`. Without a default, the key must be there."""
    if not has(metadata, key):
        if default is None:
            raise ValueError(f"it has no {key}")
        return default
    text = str(metadata[key.lower()])
    try:
        (value,) = numbers(text)
    except ValueError:
        value = np.nan
    if not low <= value <= high:
        raise ValueError(f"its {key} is {quoted(text)}, and must be a number from {low:g} to {high:g}")
    return value


def number_list(metadata: Metadata, key: str) -> Floats:
    items = metadata.get(key.lower())
    if not isinstance(items, list):
        raise ValueError(f"it has no list {key}")
    return finite_numbers(" ".join(items), f"the entries of {key}")


def finite_numbers(text: str, what: str) -> Floats:
    try:
        values = np.fromiter(_as_json(text) or numbers(text), float)
    except ValueError as error:
        comma = "; a decimal comma?" if "," in str(error) else ""
        raise ValueError(f"{what} hold {str(error).rpartition(': ')[2][:40]}, which is no number{comma}") from None
    if not (np.abs(values) < 1e100).all():
        raise ValueError(f"{what} are not all finite")
    return values


def _as_json(text: str) -> list[float] | None:
    """A table reads several times as fast with a comma after each number. None unless that makes it JSON."""
    if "," in text or not text.isascii():
        return None
    letters = np.frombuffer(bytearray(f"[{text.strip()}]", "ascii"), np.uint8)
    is_blank = (letters == ord(" ")) | (letters == ord("\n")) | (letters == ord("\t"))
    letters[1:][is_blank[1:] > is_blank[:-1]] = ord(",")
    try:
        return msgspec.json.decode(letters.data, type=list[float])
    except (msgspec.DecodeError, RecursionError):
        return None
