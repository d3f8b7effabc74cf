"""A process folder's manifest.json."""

import json
from collections.abc import Mapping
from functools import cached_property
from itertools import combinations
from typing import Annotated, Any, Literal

from msgspec import Meta, ValidationError, convert

from lcgen.common import limits
from lcgen.common.errors import InputError, quoted
from lcgen.common.observables import Kind
from lcgen.common.parameters import model_values
from lcgen.common.records import Record, replace
from lcgen.common.versions import FOLDER_FORMAT, VERSION

GLUON, TOP = 21, 6  # PDG codes
_Mass = Literal["", "top_mass", "bottom_mass", "z_mass", "w_mass", "higgs_mass"]


class LegParticle(Record):
    kind: Literal["jet", "lepton", "neutrino", "photon", "boson", "heavy_quark", "parton_beam", "other_beam"]
    mass: _Mass
    helicities: tuple[int, ...]


class UnstableLine(Record):
    """A propagator that leads to final particles alone."""

    mass: _Mass
    width: Literal["top_width", "z_width", "w_width", "higgs_width"]
    products: tuple[_Mass, ...]
    is_whole: bool  # they are the whole final state


class Decay(Record):
    top: Literal[6, -6]
    products: list[tuple[int, ...]]  # of each mode
    branching_ratios: list[float]


class Subprocess(Record):
    name: str
    codes: tuple[int, ...]
    group: int


class Channel(Record):
    ordering: str
    multiplicity: int
    subprocess: Annotated[int, Meta(ge=0)]
    family: str
    has_stand_in: bool
    mappings: tuple[int, ...] = ()  # from rough to fine: equal for channels that want like grids. Format 1 has none
    pairings: int = 1  # of quarks into lines. The mapping follows the poles of one
    vertices: int = 0  # in format 1. Later kernels count them


class ColourEntry(Record):
    fc: str
    nlc: str
    lc: str
    per_row: float


class Family(Record):
    name: str
    basis: str
    amplitudes: int
    currents: int  # in one colour sum
    vertices: int  # and propagators
    colour_entries: list[ColourEntry]


class File(Record):
    path: Annotated[str, Meta(pattern=r"^(parts/\dj/)?(src/(\w+/){0,3})?\w[\w.]*\Z")]
    sha256: str


class RangeManifest(Record):
    """At the top of a folder with a range of multiplicities. Each of those has a manifest of its own."""

    process: str
    jets: Annotated[list[Annotated[int, Meta(ge=0, le=limits.FINAL_PARTICLES)]], Meta(min_length=2, max_length=9)]
    core_jets: Annotated[int, Meta(ge=0)]  # the fewest that the process can have at all
    files: list[File]


class Manifest(Record):
    format: int
    lcgen: str
    process: str
    model: str
    flavours: int
    orders: dict[str, int]
    alpha_s_power: int
    mothers: Annotated[int, Meta(ge=0, le=limits.FINAL_PARTICLES)]  # the most resonance lines in an event
    parametrisations: list[str]
    poles: list[tuple[str, str]]  # pairs that can be collinear, such as ("beam", "jet"), and ("soft", "jet")
    unstable_lines: list[UnstableLine]
    leg_particles: list[LegParticle]
    legs: Annotated[int, Meta(ge=3, le=limits.FINAL_PARTICLES + 2)]
    subprocesses_left_out: int
    subprocesses: Annotated[list[Subprocess], Meta(min_length=1)]
    channels: Annotated[list[Channel], Meta(min_length=1)]
    families: list[Family]
    files: list[File]
    decays: tuple[Decay, ...] = ()

    @cached_property
    def kinds(self) -> list[Kind]:
        return [Kind[particle.kind.upper()] for particle in self.leg_particles]

    def legs_of(self, kinds: Kind) -> list[int]:
        return [leg for leg, kind in enumerate(self.kinds) if kind & kinds]

    def masses(self, parameters: Mapping[str, float]) -> list[float]:
        values = model_values(parameters) | {"": 0.0}
        return [values[particle.mass] for particle in self.leg_particles]

    @property
    def quark_lines(self) -> int:
        """The most that any subprocess has."""
        return max(sum(abs(code) <= TOP for code in subprocess.codes) for subprocess in self.subprocesses) // 2

    @cached_property
    def families_by_name(self) -> dict[str, Family]:
        return {family.name: family for family in self.families}


def combined(top: RangeManifest, parts: list[Manifest]) -> Manifest:
    """A range as one process, with the legs of its largest part. The other parts' legs are the first of those."""
    subprocesses: list[Subprocess] = []
    channels: list[Channel] = []
    for part in parts:
        groups, mappings = subprocesses[-1].group + 1 if subprocesses else 0, 3 * len(channels)
        for channel in part.channels:
            shifted = tuple(mapping + mappings for mapping in channel.mappings)
            channels.append(replace(channel, subprocess=channel.subprocess + len(subprocesses), mappings=shifted))
        subprocesses += [replace(one, group=one.group + groups) for one in part.subprocesses]
    return replace(
        parts[-1],
        process=top.process,
        files=top.files,
        subprocesses=subprocesses,
        channels=channels,
        families=[family for part in parts for family in part.families],
        subprocesses_left_out=sum(part.subprocesses_left_out for part in parts),
    )


def parse_manifest(data: bytes, where: object) -> Manifest | RangeManifest:
    try:
        fields = json.loads(data)
        if fields["format"] > FOLDER_FORMAT:
            raise InputError(
                f"{where} has folder format {fields['format']}, and needs lcgen {quoted(fields.get('lcgen'))} or "
                f"later. This is lcgen {VERSION}, which reads formats up to {FOLDER_FORMAT}."
            )
        if "jets" in fields:
            return convert(fields, RangeManifest)
        return _checked(convert(_from_format_1(fields) if fields["format"] == 1 else fields, Manifest))
    except InputError:
        raise
    except (ValidationError, ValueError, LookupError, TypeError, RecursionError):
        raise InputError(f"The manifest.json of {where} is damaged. Generate the process again.") from None


def _checked(manifest: Manifest) -> Manifest:
    subprocesses = manifest.subprocesses
    if any(c.family not in manifest.families_by_name or c.subprocess >= len(subprocesses) for c in manifest.channels):
        raise ValueError("a channel belongs to nothing")
    if {len(manifest.leg_particles), *(len(subprocess.codes) for subprocess in subprocesses)} != {manifest.legs}:
        raise ValueError("a subprocess has the wrong number of legs")
    return manifest


def _from_format_1(fields: dict[str, Any]) -> dict[str, Any]:
    """Format 1 had pure QCD, and so did not state what follows from that."""
    subprocesses = [subprocess["codes"] for subprocess in fields["subprocesses"]]
    kinds = ["parton_beam"] * 2 + ["heavy_quark" if abs(code) == TOP else "jet" for code in subprocesses[0][2:]]
    jets = [[code for code in codes[2:] if abs(code) != TOP] for codes in subprocesses]
    only_annihilate = len(kinds) == 4 and all(a == -b and abs(a) != abs(c) != GLUON for a, b, c, _ in subprocesses)
    can_split = any(GLUON in pair or sum(pair) == 0 for some in jets for pair in combinations(some, 2))
    return fields | {
        "model": "sm",
        "flavours": 5,
        "orders": {"QCD": len(kinds) - 2, "QED": 0},
        "alpha_s_power": len(kinds) - 2,
        "mothers": 0,
        "parametrisations": ["gen23", "t-channel", "pt"] + ["haag", "ladder"] * ("heavy_quark" not in kinds),
        "poles": [("beam", "jet")] * ("jet" in kinds and not only_annihilate) + [("jet", "jet")] * can_split,
        "unstable_lines": [],
        "leg_particles": [{"kind": k, "mass": "top_mass" * (k == "heavy_quark"), "helicities": (1, -1)} for k in kinds],
    }
