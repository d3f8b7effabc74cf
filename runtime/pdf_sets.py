"""Read one member of an LHAPDF6 set."""

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
import yaml

from lcgen import _limits
from lcgen._errors import InputError, quoted
from lcgen._files import read_limited
from lcgen.runtime.folder import digest_of
from lcgen.runtime.kernels import Floats
from lcgen.runtime.pdf_search import find_member
from lcgen.runtime.text import decode, numbers

FLAVOURS = (-5, -4, -3, -2, -1, 21, 1, 2, 3, 4, 5)
_FLOORS = {"0": -np.inf, "1": 0.0, "2": 1e-10}  # by LHAPDF's ForcePositive
_CUBIC = {"logcubic": True, "logbicubic": True, "log": False, "loglinear": False, "logbilinear": False}
_LARGEST_GRID = 200_000  # knots in x times knots in Q
_SEPARATOR = re.compile(r"^[ \t]*---[ \t]*$", re.MULTILINE)


@dataclass(frozen=True)
class Subgrid:
    q: Floats
    values: Floats  # [x][Q][flavour]
    flavours: frozenset[int]  # those with a column in the file


@dataclass(frozen=True)
class PdfSet:
    checksum: str
    lhapdf_id: int  # 0 if the set has none
    flavours: frozenset[int]  # the PDG codes that the set has, with 21 for the gluon
    x: Floats
    subgrids: list[Subgrid]
    is_cubic: bool
    extrapolator: str
    floor: float
    alpha_s: tuple[Floats, Floats] | None  # scales and values. A scale stands twice at a flavour threshold


def load_pdf(specification: str) -> PdfSet:
    info, data, member = find_member(specification)
    contents = (read_limited(path, _limits.PDF_BYTES, "The PDF file") for path in (info, data))
    return parse_pdf(next(contents), next(contents), str(data), member)


def parse_pdf(info: bytes, data: bytes, name: str, member: int = 0) -> PdfSet:
    header, *blocks = _SEPARATOR.split(decode(data))
    try:
        metadata = _metadata(decode(info), "its .info file") | _metadata(header, "its header")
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
        return PdfSet(
            checksum=digest_of(info, data),
            lhapdf_id=int(index) + member if index.isdecimal() and len(index) < 10 else 0,
            flavours=frozenset().union(*(subgrid.flavours for subgrid in subgrids)),
            x=x,
            subgrids=subgrids,
            is_cubic=_CUBIC[_choice(metadata, "interpolator", list(_CUBIC))],
            extrapolator=_choice(metadata, "extrapolator", ["continuation", "nearest", "error"]),
            floor=_FLOORS[_choice(metadata, "forcepositive", list(_FLOORS))],
            alpha_s=_alpha_s_table(metadata),
        )
    except ValueError as error:
        raise InputError(f"The PDF {name} cannot be used: {error}.") from None


def _metadata(text: str, what: str) -> dict[str, Any]:
    if len(text) > _limits.LINE_BYTES:
        raise ValueError(f"{what} is longer than the limit of {_limits.LINE_BYTES:,} characters")
    try:
        fields = yaml.load(text.replace("\t", " "), yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        raise ValueError(f"{what} is not valid YAML" + (f" at line {mark.line + 1}" if mark else "")) from None
    if not isinstance(fields or {}, dict):
        raise ValueError(f"{what} does not hold 'key: value' lines")
    is_flat = (str, list)
    return {
        key.lower(): value
        for key, value in (fields or {}).items()
        if isinstance(value, is_flat) and all(isinstance(item, str) for item in value)
    }


def _choice(metadata: dict[str, Any], key: str, choices: list[str]) -> str:
    """The first choice is LHAPDF's default."""
    value = str(metadata.get(key, choices[0])).lower()
    value = {"true": "1", "false": "0"}.get(value, value)
    if value not in choices:
        raise ValueError(f"its {key} is {quoted(value)}, and lcgen has {', '.join(choices)}")
    return value


def _finite(text: str, what: str) -> Floats:
    try:
        values = np.array(numbers(text))
    except ValueError as error:
        comma = "; a decimal comma?" if "," in str(error) else ""
        raise ValueError(f"{what} hold {str(error).rpartition(': ')[2][:40]}, which is no number{comma}") from None
    if not (np.abs(values) < 1e100).all():
        raise ValueError(f"{what} are not all finite")
    return values


def _subgrid(block: str, number: int) -> tuple[Floats, Subgrid]:
    lines = [line for line in block.split("\n") if line.strip() and not line.lstrip().startswith("#")]
    if len(lines) < 4:
        raise ValueError(f"subgrid {number} is incomplete")
    x, q, codes = (_finite(line, f"the knots and flavours of subgrid {number}") for line in lines[:3])
    values = _finite(" ".join(lines[3:]), f"the values of subgrid {number}")
    for knots, name in ((x, "x"), (q, "Q")):
        if len(knots) < 2 or not 1e-30 < knots[0] < knots[-1] < 1e30 or (knots[1:] <= knots[:-1] * (1 + 1e-12)).any():
            raise ValueError(f"the knots in {name} of subgrid {number} are not positive and rising")
    if len(values) != len(x) * len(q) * len(codes):
        raise ValueError(f"subgrid {number} has {len(values)} values, not {len(x) * len(q) * len(codes)}")
    columns = dict(zip(np.where(codes == 0, 21, codes), values.reshape(len(x), len(q), -1).transpose(2, 0, 1)))
    absent = np.zeros((len(x), len(q)))
    stacked = np.stack([columns.get(code, absent) for code in FLAVOURS], axis=-1)
    return x, Subgrid(q, stacked, frozenset(map(int, columns)))


def _alpha_s_table(metadata: dict[str, Any]) -> tuple[Floats, Floats] | None:
    if not isinstance(metadata.get("alphas_qs"), list) or not isinstance(metadata.get("alphas_vals"), list):
        return None
    q, values = (_finite(" ".join(metadata[key]), "its alpha_s tables") for key in ("alphas_qs", "alphas_vals"))
    if len(q) != len(values) or len(q) < 2 or not 1e-30 < q[0] < q[-1] < 1e30 or (values <= 0).any():
        raise ValueError("AlphaS_Qs and AlphaS_Vals must be equally long lists of positive numbers")
    if ((q[1:] != q[:-1]) & (q[1:] <= q[:-1] * (1 + 1e-12))).any():
        raise ValueError("AlphaS_Qs must not fall")
    return q, values
