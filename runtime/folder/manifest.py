"""A process folder's manifest.json."""

import json
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from lcgen.common import limits
from lcgen.common.errors import InputError, quoted
from lcgen.common.versions import FOLDER_FORMAT, VERSION

GLUON, TOP = 21, 6  # PDG codes


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True)


class Subprocess(_Record):
    name: str
    codes: tuple[int, ...]
    group: int


class Channel(_Record):
    ordering: str
    multiplicity: int
    subprocess: int = Field(ge=0)
    family: str
    has_stand_in: bool
    vertices: int = Field(gt=0)


class ColourEntry(_Record):
    fc: str
    nlc: str
    lc: str
    per_row: float


class Family(_Record):
    name: str
    basis: str
    amplitudes: int
    currents: int  # in one colour sum
    vertices: int  # and propagators
    colour_entries: list[ColourEntry]


class File(_Record):
    path: str = Field(pattern=r"^(src/(\w+/){0,3})?\w[\w.]*$")
    sha256: str


class Manifest(_Record):
    format: int
    lcgen: str
    process: str
    legs: int = Field(ge=4, le=limits.FINAL_PARTONS + 2)
    subprocesses_left_out: int
    subprocesses: Annotated[list[Subprocess], Field(min_length=1)]
    channels: Annotated[list[Channel], Field(min_length=1)]
    families: list[Family]
    files: list[File]

    @model_validator(mode="after")
    def _refers_to_what_exists(self) -> "Manifest":
        families = {family.name for family in self.families}
        if any(c.family not in families or c.subprocess >= len(self.subprocesses) for c in self.channels):
            raise ValueError("a channel belongs to nothing")
        if any(len(subprocess.codes) != self.legs for subprocess in self.subprocesses):
            raise ValueError("a subprocess has the wrong number of legs")
        return self

    @property
    def tops(self) -> int:
        return sum(abs(code) == TOP for code in self.subprocesses[0].codes)

    @property
    def quark_lines(self) -> int:
        """The most that any subprocess has."""
        return max(sum(code != GLUON for code in subprocess.codes) for subprocess in self.subprocesses) // 2

    def family_of(self, channel: Channel) -> Family:
        return next(family for family in self.families if family.name == channel.family)


def parse_manifest(data: bytes, where: object) -> Manifest:
    try:
        fields = json.loads(data)
        if fields["format"] > FOLDER_FORMAT:
            raise InputError(
                f"{where} has folder format {fields['format']}, and needs lcgen {quoted(fields.get('lcgen'))} or "
                f"later. This is lcgen {VERSION}, which reads formats up to {FOLDER_FORMAT}."
            )
        return Manifest.model_validate(fields)
    except InputError:
        raise
    except (ValidationError, ValueError, KeyError, TypeError, RecursionError):
        raise InputError(f"The manifest.json of {where} is damaged. Generate the process again.") from None
