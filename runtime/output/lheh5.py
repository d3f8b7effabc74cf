"""Write events.h5 in the LHEH5 format, version 2 (Bothmann et al., arXiv:2309.13154)."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from lcgen.common.arrays import Floats, Integers
from lcgen.common.versions import VERSION
from lcgen.runtime.kernels.sampler import Events, Lines
from lcgen.runtime.output.lhe import CITATION, Opening

_FORMAT_VERSION = (2, 0, 1)  # in 2.0.0, readers take unitWeight in GeV^-2 and not in pb
_COLUMNS = {
    "init": "beamA beamB energyA energyB PDFgroupA PDFgroupB PDFsetA PDFsetB weightingStrategy numProcesses",
    "procInfo": "procId npLO npNLO xSection error unitWeight",
    "events": "pid nparticles start trials scale fscale rscale aqed aqcd NOMINAL",
    "particles": "id status mother1 mother2 color1 color2 px py pz e m lifetime spin",
}
START, FIRST_WEIGHT = (_COLUMNS["events"].split().index(name) for name in ("start", "NOMINAL"))


class Rows(NamedTuple):
    """Of consecutive events. Each has the same number of particle rows, and the spare ones are zero."""

    events: Floats
    particles: Floats


def rows_of(events: Events, processes: Integers, lines: Lines, alpha: float, weights: Floats) -> Rows:
    lengths, flat = np.count_nonzero(lines["status"], axis=1), lines.ravel()
    columns = processes, lengths, 0, 1, events["mu_f"], events["mu_f"], events["mu_r"], alpha, events["alpha_s"]
    identity = flat["code"], flat["status"], flat["mothers"], flat["colours"]
    motion = flat["momentum"][:, [1, 2, 3, 0]], flat["mass"], 0 * flat["mass"], flat["helicity"]
    return Rows(np.column_stack([*np.broadcast_arrays(*columns), weights]), np.column_stack([*identity, *motion]))


@contextmanager
def lheh5_writer(
    path: Path, opening: Opening, events: int, stride: int, ids: list[int]
) -> Iterator[Callable[[Rows], None]]:
    """Gives a function that appends rows. `stride` is the number of particle rows for each event."""
    import h5py

    with h5py.File(path, "w", locking=False) as file:

        def table(name: str, *rows: int, more: list[int] | None = None) -> Any:
            columns = [str(column).encode() for column in (*_COLUMNS[name].split(), *(more or []))]
            dataset = file.create_dataset(name, (*rows, len(columns)), "f8")
            dataset.attrs["properties"] = dataset.attrs[name] = columns
            return dataset

        file["version"] = np.array(_FORMAT_VERSION, "i4")
        file["xml/header"] = opening.header
        init = table("init")
        init[:] = opening.beams
        init.attrs.update(generatorName="lcgen", generatorVersion=VERSION, generatorDescription=CITATION)
        # Pythia and Sherpa take npLO as the number of particle rows for each event.
        rates = enumerate(opening.cross_sections, start=1)
        processes = [[number, stride, -1, *rate, opening.largest_weight] for number, rate in rates]
        table("procInfo", len(processes))[:] = processes
        event_table, particle_table, done = table("events", events, more=ids), table("particles", events * stride), 0

        def append(rows: Rows) -> None:
            nonlocal done
            start, done, numbered = done, done + len(rows.events), rows.events.copy()
            numbered[:, START] = stride * np.arange(start, done)
            event_table[start:done], particle_table[start * stride : done * stride] = numbered, rows.particles

        yield append
