"""Read one member of an LHAPDF6 set."""

import re
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

import numpy as np

from lcgen.common import limits
from lcgen.common.arrays import Floats
from lcgen.common.errors import InputError, quoted
from lcgen.common.files import digest_of, read_limited
from lcgen.common.records import Record, replace
from lcgen.common.text import decode
from lcgen.runtime.pdf.coupling import CouplingTable, coupling_table
from lcgen.runtime.pdf.metadata import Metadata, choice, finite_numbers, has, parse_metadata
from lcgen.runtime.pdf.search import find_member, is_id

FLAVOURS = (-5, -4, -3, -2, -1, 21, 1, 2, 3, 4, 5)
_FLOORS = {"0": -np.inf, "1": 0.0, "2": 1e-10}  # by LHAPDF's ForcePositive
_CUBIC = {"logcubic": True, "logbicubic": True, "log": False, "loglinear": False, "logbilinear": False}
_PROTON = re.compile(r"\+?2212(\.0*)?|1000010010|proton|p", re.IGNORECASE)
_NUCLEUS = re.compile(r"10\d(?!000)\d{7}")  # 10LZZZAAAI, with at least one proton
_OTHER_PARTICLES = {"-2212": "an antiproton", "2112": "a neutron", "22": "a photon"}
_OTHER_PARTICLES |= dict.fromkeys(("211", "-211", "111"), "a pion")
_LARGEST_GRID = 200_000  # knots in x times knots in Q
_SEPARATOR = re.compile(r"\n[ \t]*---[ \t]*$", re.MULTILINE)
_COMMENT, _LINE_ENDS = re.compile(r"^[^\S\n]*#.*", re.MULTILINE), re.compile(r"\n\s*")


class Subgrid(Record):
    q: Floats
    values: Floats  # [x][Q][flavour]
    flavours: frozenset[int]  # those with a column in the file


class PdfSet(Record, eq=False):
    checksum: str
    lhapdf_id: int  # 0 if the set has none
    nucleus: int  # its PDG code, or 0 for a free proton
    flavours: frozenset[int]  # the PDG codes that the set has, with 21 for the gluon
    x: Floats
    subgrids: list[Subgrid]
    is_cubic: bool
    extrapolator: str
    floor: float
    alpha_s: CouplingTable | None
    alpha_s_fault: str  # why there is no table. It matters only to a run that needs one
    metadata: Metadata  # of the .info file
    member: int
    file: Path = Path()

    @property
    def name(self) -> str:
        return self.file.stem[: -len("_0000")]


def load_pdf(specification: str) -> PdfSet:
    info, data, member = find_member(specification)
    contents = (read_limited(path, limits.PDF_BYTES, "The PDF file") for path in (info, data))
    pdf = parse_pdf(next(contents), next(contents), str(data), member)
    is_by_id = is_id(specification) and info.parent.name != specification
    return replace(pdf, file=data.absolute(), lhapdf_id=int(specification) if is_by_id else pdf.lhapdf_id)


def parse_pdf(info: bytes, data: bytes, name: str, member: int = 0) -> PdfSet:
    header, *blocks = _SEPARATOR.split("\n" + decode(data))
    try:
        common = _parsed_info(info)
        metadata = common | parse_metadata(header[1:], "its header")
        if not blocks or blocks.pop().strip() or not blocks:
            raise ValueError("it is truncated, or not in the lhagrid1 format: each subgrid must end with '---'")
        grids = [_subgrid(block, number) for number, block in enumerate(blocks, start=1)]
        x, subgrids = grids[0][0], [subgrid for _, subgrid in grids]
        if any(not np.array_equal(x, other) for other, _ in grids):
            raise ValueError("its subgrids have different knots in x")
        if any(below.q[-1] != above.q[0] for below, above in pairwise(subgrids)):
            raise ValueError("a subgrid does not start at the Q where the last one ends")
        if len(x) * sum(len(subgrid.q) for subgrid in subgrids) > _LARGEST_GRID:
            raise ValueError(f"it has more than the limit of {_LARGEST_GRID:,} knots")
        index = str(metadata.get("setindex", ""))
        alpha_s, alpha_s_fault = _alpha_s_or_fault(metadata)
        return PdfSet(
            checksum=digest_of(info, data),
            lhapdf_id=int(index) + member if index.isdecimal() and len(index) < 10 else 0,
            nucleus=_nucleus(metadata),
            flavours=frozenset().union(*(subgrid.flavours for subgrid in subgrids)),
            x=x,
            subgrids=subgrids,
            is_cubic=_CUBIC[choice(metadata, "interpolator", list(_CUBIC))],
            extrapolator=choice(metadata, "extrapolator", ["continuation", "nearest", "error"]),
            floor=_FLOORS[choice(metadata, "forcepositive", list(_FLOORS))],
            alpha_s=alpha_s,
            alpha_s_fault=alpha_s_fault,
            metadata=common,
            member=member,
        )
    except ValueError as error:
        raise InputError(f"The PDF {name} cannot be used: {error}.") from None


@lru_cache(maxsize=1)  # all members have the same
def _parsed_info(info: bytes) -> Metadata:
    return parse_metadata(decode(info), "its .info file")


def _nucleus(metadata: Metadata) -> int:
    """Refuses a set for anything but a proton, free or bound. One that names no particle is a proton's."""
    particle = str(metadata.get("particle"))
    if not has(metadata, "Particle") or _PROTON.fullmatch(particle):
        return 0
    if _NUCLEUS.fullmatch(particle):
        return int(particle)
    name = f" ({_OTHER_PARTICLES[particle]})" if particle in _OTHER_PARTICLES else ""
    raise ValueError(f"its Particle is {quoted(particle)}{name}, and lcgen's beams are protons (2212)")


def _subgrid(block: str, number: int) -> tuple[Floats, Subgrid]:
    lines = _LINE_ENDS.split((_COMMENT.sub("", block) if "#" in block else block).strip(), maxsplit=3)
    if len(lines) < 4:
        raise ValueError(f"subgrid {number} is incomplete")
    x, q, codes = (finite_numbers(line, f"the knots and flavours of subgrid {number}") for line in lines[:3])
    values = finite_numbers(lines[3], f"the values of subgrid {number}")
    for knots, name in ((x, "x"), (q, "Q")):
        if len(knots) < 2 or not 1e-30 < knots[0] < knots[-1] < 1e30 or (knots[1:] <= knots[:-1] * (1 + 1e-12)).any():
            raise ValueError(f"the knots in {name} of subgrid {number} are not positive and rising")
    if len(values) != len(x) * len(q) * len(codes):
        raise ValueError(f"subgrid {number} has {len(values)} values, not {len(x) * len(q) * len(codes)}")
    columns = dict(zip(np.where(codes == 0, 21, codes), values.reshape(len(x), len(q), -1).transpose(2, 0, 1)))
    absent = np.zeros((len(x), len(q)))
    stacked = np.stack([columns.get(code, absent) for code in FLAVOURS], axis=-1)
    return x, Subgrid(q, stacked, frozenset(map(int, columns)))


def _alpha_s_or_fault(metadata: Metadata) -> tuple[CouplingTable | None, str]:
    try:
        return coupling_table(metadata), ""
    except ValueError as error:
        return None, str(error)
