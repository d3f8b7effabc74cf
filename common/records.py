"""The base of the runtime's plain data. A dataclass takes a millisecond to define, which every launch would pay."""

from typing import dataclass_transform

from msgspec import Struct, field
from msgspec.structs import asdict, replace

__all__ = ["MutableRecord", "Record", "asdict", "field", "replace"]


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class Record(Struct, frozen=True, dict=True, weakref=True):
    """It may have cached properties, which are not pickled."""


class MutableRecord(Struct):
    """For sums and work in progress."""
