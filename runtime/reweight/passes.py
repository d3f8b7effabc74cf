"""Step two alone, on a leading-colour file. One pass finds the factors, and a second rewrites the file."""

import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import IO

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.files import replacing
from lcgen.common.records import Record
from lcgen.common.streams import read_twice, text_writer
from lcgen.common.versions import RUN_FORMAT, VERSION
from lcgen.runtime.card.schema import Accuracy
from lcgen.runtime.output.lhe_input import LheReader, lhe_reader
from lcgen.runtime.reweight.editing import Totals, new_opening, with_weight
from lcgen.runtime.reweight.factors import Amplitudes, factors_of
from lcgen.runtime.reweight.origin import (
    refuse_corrected_event,
    refuse_full_colour_generator,
    refuse_our_corrected_file,
)
from lcgen.runtime.reweight.rates import WeightSums, corrected_rates

_CHUNK = 2048


class Reweighted(Record):
    events: int
    cross_section: float
    error: float


def reweight_file(
    source: Path,
    target: Path,
    accuracy: Accuracy,
    seed: int | None,
    amplitudes_for: Callable[[str], Amplitudes],
    assume_leading_colour: bool = False,
) -> Reweighted:
    """With a seed, the events are unweighted again. `amplitudes_for` gets the file's header."""
    with tempfile.TemporaryFile() as spool, read_twice(source, target.absolute().parent) as passes:
        reader = lhe_reader(next(passes), str(source))
        sums = _first_pass(reader, accuracy, amplitudes_for(reader.header), spool, assume_leading_colour)
        rates = corrected_rates(reader, sums)
        cross_section, error = map(float, rates.total)
        bound = max(process.largest for process in sums.values())

        kept, total, has_negative = 0, 0.0, False
        for weights in _final_weights(spool, bound, seed):
            kept += len(weights) if seed is None else int(np.count_nonzero(weights))
            total += weights.sum()
            has_negative |= bool((weights < 0).any())
        if not total * cross_section > 0:
            raise reader.error("cannot be normalised: its weights, or the cross section in <init>, add up to nothing")
        scale = cross_section * kept / total
        totals = Totals(rates, kept, scale * (bound if seed is None else 1), has_negative, seed is not None)

        reader = lhe_reader(next(passes), str(source))
        with replacing(target) as temporary, text_writer(temporary, target.suffix) as file:
            file.write(new_opening(reader, totals, _mark(accuracy, seed)) + reader.init_closing)
            new_weights = (scale * weight for weights in _final_weights(spool, bound, seed) for weight in weights)
            for event, weight in zip(reader, new_weights):
                is_kept = weight or seed is None
                file.write(event.before + with_weight(event, weight, reader) if is_kept else event.before.rstrip())
            file.write(reader.tail)
    return Reweighted(kept, cross_section, error)


def _first_pass(
    reader: LheReader, accuracy: Accuracy, amplitudes: Amplitudes, spool: IO[bytes], assume_leading_colour: bool
) -> dict[float, WeightSums]:
    """Writes each event's new weight to `spool`, and gives the sums for each process number."""
    refuse_our_corrected_file(reader)
    if not assume_leading_colour:
        refuse_full_colour_generator(reader)
    sums: dict[float, WeightSums] = defaultdict(WeightSums)
    events = iter(reader)
    while chunk := list(islice(events, _CHUNK)):
        if not assume_leading_colour:
            refuse_corrected_event(reader, chunk[0])
        processes, old, trials = np.array([[*event.info.values[1:3], event.trials] for event in chunk]).T
        new = old * factors_of(chunk, reader.name, accuracy, amplitudes)
        spool.write(new.tobytes())
        if len(reader.processes) == 1:  # some programs number their events' process differently from <init>
            processes[:] = reader.processes[0].values[3]
        for process in np.unique(processes):
            chosen = processes == process
            sums[process].add(old[chosen], new[chosen], trials[chosen])
    if not any(process.largest and process.trials for process in sums.values()):
        raise reader.error("has no events with a weight")
    return sums


def _final_weights(spool: IO[bytes], bound: float, seed: int | None) -> Iterator[Floats]:
    """Up to a common factor. When unweighting, a rejected event gets 0."""
    random = np.random.Generator(np.random.Philox(seed or 0))
    spool.seek(0)
    while len(weights := np.frombuffer(spool.read(8 * _CHUNK))):
        yield (weights if seed is None else np.sign(weights) * (np.abs(weights) > bound * random.random(len(weights))))


def _mark(accuracy: Accuracy, seed: int | None) -> str:
    unweighting = "" if seed is None else f' seed="{seed}"'
    attributes = f'version="{VERSION}" format="{RUN_FORMAT}" accuracy="{accuracy}"{unweighting}'
    return f"<lcgen-reweight {attributes}>\n</lcgen-reweight>\n"
