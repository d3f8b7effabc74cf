"""Step two alone, on a leading-colour file. One pass finds the factors, and a second rewrites the file."""

import re
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import IO

import numpy as np
from isal import igzip

from lcgen._files import replacing
from lcgen._version import RUN_FORMAT, VERSION
from lcgen.runtime.card import Accuracy
from lcgen.runtime.event_factors import KernelSource, factors_of
from lcgen.runtime.kernels import Floats
from lcgen.runtime.lhe_input import WEIGHT_TAG, LheEvent, LheReader, Row, open_lhe
from lcgen.runtime.lhe_output import WEIGHTS_IN_PB
from lcgen.runtime.text import numbers
from lcgen.runtime.wording import ACCURACY_NAMES

_CHUNK = 2048
_OUR_ACCURACY = re.compile(r'<lcgen(?:-reweight)? [^<>]{0,2000}accuracy="(nlc|fc)"')


@dataclass(frozen=True)
class Reweighted:
    events: int
    cross_section: float
    error: float


@dataclass
class _Sums:
    """Over the events of one process in <init>, with old weights w and new ones v."""

    moments: Floats = field(default_factory=lambda: np.zeros(5))  # w, v, w^2, w v, v^2
    largest: float = 0.0

    def add(self, old: Floats, new: Floats) -> None:
        self.moments += [old.sum(), new.sum(), old @ old, old @ new, new @ new]
        self.largest = max(self.largest, np.abs(new).max())

    def corrected(self, value: float, error: float) -> tuple[float, float]:
        old, new, old_squares, products, new_squares = self.moments
        if not old:
            return value, error
        ratio = new / old
        ratio_error = np.sqrt(max(new_squares - 2 * ratio * products + ratio**2 * old_squares, 0)) / abs(old)
        return value * ratio, float(np.hypot(error * ratio, value * ratio_error))


def reweight_file(
    source: Path, target: Path, accuracy: Accuracy, seed: int | None, kernels_for: KernelSource
) -> Reweighted:
    """With a seed, the events are unweighted again."""
    with tempfile.TemporaryFile() as spool:
        with open_lhe(source) as reader:
            sums = _first_pass(reader, accuracy, kernels_for, spool)
        results = [sums[row.values[3]].corrected(*row.values[:2]) for row in reader.processes]
        cross_section = sum(value for value, _ in results)
        bound = max(process.largest for process in sums.values())

        kept, total = 0, 0.0
        for weights in _final_weights(spool, bound, seed):
            kept += len(weights) if seed is None else int(np.count_nonzero(weights))
            total += weights.sum()
        if not total * cross_section > 0:
            raise reader.error("cannot be normalised: its weights, or the cross section in <init>, add up to nothing")
        scale = cross_section * kept / total

        with replacing(target) as temporary, open_lhe(source) as reader, _writer(temporary, target) as file:
            file.write(_marked(reader.header, accuracy, seed))
            file.write(_new_init(reader, results, scale * (bound if seed is None else 1)))
            new_weights = (scale * weight for weights in _final_weights(spool, bound, seed) for weight in weights)
            for event, weight in zip(reader, new_weights):
                is_kept = weight or seed is None
                file.write(event.before + _with_weight(event, weight, reader) if is_kept else event.before.rstrip())
            file.write(reader.tail)
    return Reweighted(int(kept), float(cross_section), float(np.linalg.norm([error for _, error in results])))


def _first_pass(
    reader: LheReader, accuracy: Accuracy, kernels_for: KernelSource, spool: IO[bytes]
) -> dict[float, _Sums]:
    if earlier := _OUR_ACCURACY.search(reader.header):
        raise reader.error(f"is already at {ACCURACY_NAMES[earlier[1]]}. Reweighting starts from leading colour")
    sums: dict[float, _Sums] = defaultdict(_Sums)
    events = iter(reader)
    while chunk := list(islice(events, _CHUNK)):
        processes, old = np.array([event.info.values[1:3] for event in chunk]).T
        new = old * factors_of(chunk, reader.name, accuracy, kernels_for)
        spool.write(new.tobytes())
        if len(reader.processes) == 1:  # some programs number their events' process differently from <init>
            processes[:] = reader.processes[0].values[3]
        for process in np.unique(processes):
            sums[process].add(old[processes == process], new[processes == process])
    if not any(process.largest for process in sums.values()):
        raise reader.error("has no events with a weight")
    return sums


def _final_weights(spool: IO[bytes], bound: float, seed: int | None) -> Iterator[Floats]:
    """Up to a common factor. When unweighting, a rejected event gets 0."""
    random = np.random.Generator(np.random.Philox(seed or 0))
    spool.seek(0)
    while len(weights := np.frombuffer(spool.read(8 * _CHUNK))):
        yield (weights if seed is None else np.sign(weights) * (np.abs(weights) > bound * random.random(len(weights))))


def _writer(temporary: Path, target: Path) -> IO[str]:
    if target.suffix == ".gz":
        return igzip.open(temporary, "wt", encoding="utf-8", errors="surrogateescape", newline="")  # type: ignore[no-untyped-call]
    return temporary.open("w", encoding="utf-8", errors="surrogateescape", newline="")


def _marked(header: str, accuracy: Accuracy, seed: int | None) -> str:
    unweighting = "" if seed is None else f' seed="{seed}"'
    attributes = f'version="{VERSION}" format="{RUN_FORMAT}" accuracy="{accuracy}"{unweighting}'
    mark = f"<lcgen-reweight {attributes}>\n</lcgen-reweight>\n"
    if ends := list(re.finditer("</header", header, re.IGNORECASE)):
        return header[: ends[-1].start()] + mark + header[ends[-1].start() :]
    return f"{header[: header.rindex('<')]}<header>\n{mark}</header>\n{header[header.rindex('<') :]}"


def _new_init(reader: LheReader, results: list[tuple[float, float]], largest: float) -> str:
    text = reader.init
    for row, (value, error) in reversed(list(zip(reader.processes, results))):
        text = _replaced(text, row, {0: _number(value), 1: _number(error), 2: _number(largest)})
    return _replaced(text, reader.beams, {8: str(WEIGHTS_IN_PB)})


def _with_weight(event: LheEvent, weight: float, reader: LheReader) -> str:
    """Any further weights follow the main one."""
    ratio = weight / event.info.values[2] if weight else 0.0

    def rescaled(match: re.Match[str]) -> str:
        try:
            return f"{match[1]} {' '.join(_number(ratio * value) for value in numbers(match[2]))} "
        except ValueError:
            raise reader.error(f"has a further weight in event {event.number} that is not a number") from None

    return (
        event.opening
        + WEIGHT_TAG.sub(rescaled, _replaced(event.body, event.info, {2: _number(weight)}))
        + event.closing
    )


def _replaced(text: str, row: Row, columns: dict[int, str]) -> str:
    """Change some of a row's numbers, and keep its other characters."""
    pieces = re.split(r"(\S+)", text[row.start : row.end])
    for column, word in columns.items():
        pieces[2 * column + 1] = word
    return text[: row.start] + "".join(pieces) + text[row.end :]


def _number(value: float) -> str:
    return f"{value:.13e}"
