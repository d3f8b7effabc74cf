"""What a card's keys and sections are made of. A reader gives the clean value, or raises ValueError."""

import math
import re
from collections.abc import Callable, Iterator
from decimal import Decimal, InvalidOperation
from typing import Any, ClassVar, NamedTuple

Reader = Callable[[Any], object]

_COUNT = re.compile(r"([0-9][0-9_]{0,30}(?:\.[0-9]{0,30})?(?:e\+?[0-9]{1,2})?) ?([km]?)")
_YES, _NO = ("true", "t", "yes", "y", "on", "1", 1), ("false", "f", "no", "n", "off", "0", 0)
ABOVE_ZERO = math.ulp(0)


class Key(NamedTuple):
    default: object
    read: Reader
    description: str


def key(default: object, read: Reader, description: str) -> Any:
    """In a section's class, it stands for a value of the annotated type."""
    return Key(default, read, description)


class Section:
    """Its values cannot change. It iterates over (name, value)."""

    known: ClassVar[dict[str, Key]]

    def __init_subclass__(cls, rows: dict[str, Key] | None = None) -> None:
        cls.known = rows or {name: value for name, value in vars(cls).items() if isinstance(value, Key)}

    def __init__(self, **values: object) -> None:
        vars(self).update({name: key.default for name, key in self.known.items()} | values)

    def __iter__(self) -> Iterator[tuple[str, Any]]:
        return iter(vars(self).items())

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and vars(other) == vars(self)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(name)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({vars(self)})"


def number(least: float, most: float = math.inf) -> Reader:
    def read(value: Any) -> float:
        if isinstance(value, bool) or not (least <= float(value) <= most and math.isfinite(float(value))):
            raise ValueError(value)
        return float(value)

    return read


def whole_number(least: int, most: int) -> Reader:
    def read(value: object) -> int:
        try:
            exact = Decimal(value if isinstance(value, float) else str(value))
            if least <= exact <= most and exact == int(exact):
                return int(exact)
        except InvalidOperation:
            pass
        raise ValueError(value)

    return read


def count(least: int, most: int) -> Reader:
    """Reads 100k, 2.5M and 1e5 too."""

    def read(value: object) -> object:
        if match := _COUNT.fullmatch(str(value).lower()):
            value = Decimal(match[1].replace("_", "")) * {"": 1, "k": 10**3, "m": 10**6}[match[2]]
        return whole_number(least, most)(value)

    return read


def one_of(*words: str, otherwise: Reader | None = None) -> Reader:
    def read(value: object) -> object:
        if isinstance(value, str) and value in words:
            return value
        if not otherwise:
            raise ValueError(value)
        return otherwise(value)

    return read


def flag(value: object) -> bool:
    if value not in _YES + _NO:
        raise ValueError(value)
    return value in _YES


def text(value: object) -> str:
    if not isinstance(value, str) or not value.encode():  # that refuses stray bytes from a command line
        raise ValueError(value)
    return value
