"""Build a card from layers of settings, and say exactly what is wrong with one."""

import logging
import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path

from lcgen.common import limits
from lcgen.common.errors import InputError, did_you_mean, quoted
from lcgen.common.files import read_limited
from lcgen.common.records import Record
from lcgen.common.text import decode
from lcgen.common.versions import CARD_FORMAT
from lcgen.runtime.card.madgraph import refuse_madgraph_card
from lcgen.runtime.card.schema import KEYS, NO_PDF, SETUPS, Card

_log = logging.getLogger("lcgen")
_SETS_NOTHING = re.compile(r"(\[[\w .]*\]|format\s*=\s*\d+)?", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"""(?:^|=)\s*["']?[-+]?[0-9.]+,[0-9]""")
_ASSIGNED_NAME = re.compile(r"""\s*(?:\w+\.)?["']?([^\s"'=]+)["']?\s*=""")
_TYPOGRAPHY = str.maketrans({"“": '"', "”": '"', "„": '"', "\u2018": "'", "\u2019": "'", "−": "-"})


class Setting(Record):
    key: str
    value: object
    origin: str  # where the user wrote it


def build_card(settings: Iterable[Setting]) -> Card:
    """Later settings win. Every one must be valid by itself, even if a later one replaces it."""
    values = {}
    for setting in settings:
        key = _known_key(setting)
        try:
            values[key] = KEYS[key].read(_tidied(key, setting.value))
        except (ValueError, TypeError, OverflowError):
            raise InputError(_complaint(key, setting)) from None
    return Card().changed(values)


def setup_settings(name: str) -> list[Setting]:
    if name.lower() not in SETUPS:
        raise InputError(f"Unknown setup {quoted(name)}.{did_you_mean(name, SETUPS)} Choose lhc, merged or fixed.")
    return mapping_settings(SETUPS[name.lower()], f"--setup {name}")


def mapping_settings(values: Mapping[str, object], origin: str) -> list[Setting]:
    return [Setting(key, value, origin) for key, value in _flattened(values)]


def assignment_setting(assignment: str) -> Setting:
    key, equals, value = assignment.translate(_TYPOGRAPHY).partition("=")
    if not equals:
        raise InputError(f"--set needs section.key=value, not {quoted(assignment)}.")
    value = value.strip()
    is_quoted = len(value) > 1 and value[0] == value[-1] and value[0] in "\"'"
    return Setting(key, value[1:-1] if is_quoted else value, "--set")


def file_settings(path: Path) -> list[Setting]:
    data = read_limited(path, limits.CARD_BYTES, "The card")
    warn_if_empty(data, path.absolute())
    return card_settings(data, str(path))


@cache  # a launch reads its cards more than once
def warn_if_empty(data: bytes, path: Path) -> None:
    if all(_SETS_NOTHING.fullmatch(line.partition("#")[0].strip()) for line in decode(data).split("\n")):
        _log.warning("The card %s is empty: it sets nothing.", path)


def card_settings(data: bytes, name: str) -> list[Setting]:
    text = decode(data).translate(_TYPOGRAPHY)
    lines = text.split("\n")
    settings: dict[str, Setting] = {}
    found = ((_ASSIGNED_NAME.match(line), number) for number, line in enumerate(lines, 1))
    places = dict(reversed([(match[1], f", line {number}") for match, number in found if match]))
    for key, value in _flattened(_parsed(text, lines, name)):
        origin = name + places.get(key.rpartition(".")[2], "")
        if key.lower() == "format":
            if value not in (CARD_FORMAT, str(CARD_FORMAT)):
                raise InputError(f"{origin}: card format {quoted(value)} needs a newer lcgen than this one.")
        elif settings.setdefault(key.lower(), Setting(key, value, origin)).key != key:
            raise InputError(f"{origin}: {quoted(key)} is set twice, in different letter case.")
    return list(settings.values())


def _parsed(text: str, lines: list[str], name: str) -> dict[str, object]:
    try:
        return tomllib.loads(re.sub(r"(?i)(?<==)([ \t]*)(true|false)\b", lambda match: match[0].lower(), text))
    except (RecursionError, ValueError) as error:
        refuse_madgraph_card(text, name)
        found = re.search(r"at line (\d+)", str(error))
        number = min(int(found[1]), len(lines)) if found else len(lines)
        line = lines[number - 1].strip()
        if _DECIMAL_COMMA.search(line):
            cause = "a comma in a number is ambiguous. Write a decimal point, and no thousands separator"
        elif re.search(r"=\s*[A-Za-z/.~]", line) and "Invalid value" in str(error):
            cause = "a word needs double quotes in a card"
        else:
            cause = "this is not valid TOML" + (f" ({str(error).partition(' (at')[0].lower()[:80]})" if found else "")
        raise InputError(f"{name}, line {number}: {cause}: {quoted(line)}.") from None


def _flattened(values: Mapping[str, object]) -> Iterator[tuple[str, object]]:
    for key, value in values.items():
        if isinstance(value, Mapping):
            yield from ((f"{key}.{inner}", setting) for inner, setting in value.items())
        else:
            yield key, value


def _known_key(setting: Setting) -> str:
    key = setting.key.strip().lower().replace("-", "_")
    if key not in KEYS:
        misplaced = [known for known in KEYS if known.partition(".")[2] == key.rpartition(".")[2]]
        hint = f" Did you mean '{misplaced[0]}'?" if misplaced else did_you_mean(key, KEYS)
        raise InputError(f"{setting.origin}: unknown card key {quoted(setting.key)}.{hint}")
    return key


def _tidied(key: str, value: object) -> object:
    if isinstance(value, Path) or (key == "beams.pdf" and type(value) is int):
        return str(value)
    if not isinstance(value, str):
        return value
    is_name = key == "beams.pdf" and value.strip().lower() != NO_PDF
    return value.strip() if is_name else value.strip().lower()


def _complaint(key: str, setting: Setting) -> str:
    description = KEYS[key].description
    if _DECIMAL_COMMA.search(str(setting.value)):
        hint = " A comma in a number is ambiguous: write a decimal point, and no thousands separator."
    else:
        hint = did_you_mean(str(setting.value), re.findall('"(.*?)"', description))
    expected = "true or false" if description.startswith("true") else description
    return f"{setting.origin}: {key} cannot be {quoted(setting.value)}. It takes {expected}.{hint}"
