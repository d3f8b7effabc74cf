"""Write events.h5 in the LHEH5 format, version 2 (Bothmann et al., arXiv:2309.13154)."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from isal import isal_zlib

from lcgen.common.arrays import Bytes, Floats, Integers
from lcgen.common.versions import VERSION
from lcgen.runtime import tuning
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


class Chunks(NamedTuple):
    """The same, compressed in blocks, as HDF5 stores them."""

    first_block: int
    events: list[Bytes]
    particles: list[Bytes]


def chunks_of(rows: Rows, first: int, events_in_file: int) -> Chunks:
    """The rows start with the event `first`, which starts a block. Only a file's last block may be part empty."""
    block, stride = _block_size(events_in_file), len(rows.particles) // len(rows.events)
    rows.events[:, START] = stride * (first + np.arange(len(rows.events)))

    def compressed(table: Floats, size: int) -> list[Bytes]:
        whole = (
            table[start : start + size].tobytes().ljust(size * table[0].nbytes, b"\0")
            for start in range(0, len(table), size)
        )
        return [np.frombuffer(isal_zlib.compress(data, 1), np.uint8) for data in whole]

    return Chunks(first // block, compressed(rows.events, block), compressed(rows.particles, block * stride))


def in_blocks(pieces: Iterable[Rows], events_in_file: int) -> Iterator[Chunks]:
    """For pieces of any length."""
    done, waiting = 0, None
    for piece in pieces:
        rows = Rows(*map(np.concatenate, zip(waiting, piece))) if waiting else piece
        count, stride = len(rows.events), len(rows.particles) // len(rows.events)
        ready = count if done + count == events_in_file else count - count % _block_size(events_in_file)
        if ready:
            yield chunks_of(Rows(rows.events[:ready], rows.particles[: ready * stride]), done, events_in_file)
        done, waiting = done + ready, Rows(rows.events[ready:], rows.particles[ready * stride :])


def _block_size(events_in_file: int) -> int:
    return min(tuning.EVENTS_IN_A_BLOCK, events_in_file)


def rows_of(events: Events, processes: Integers, lines: Lines, alpha: float, weights: Floats) -> Rows:
    lengths, flat = np.count_nonzero(lines["status"], axis=1), lines.ravel()
    columns = processes, lengths, 0, 1, events["mu_f"], events["mu_f"], events["mu_r"], alpha, events["alpha_s"]
    identity = flat["code"], flat["status"], flat["mothers"], flat["colours"]
    motion = flat["momentum"][:, [1, 2, 3, 0]], flat["mass"], 0 * flat["mass"], flat["helicity"]
    return Rows(np.column_stack([*np.broadcast_arrays(*columns), weights]), np.column_stack([*identity, *motion]))


@contextmanager
def lheh5_writer(
    path: Path, opening: Opening, events: int, stride: int, ids: list[int]
) -> Iterator[Callable[[Chunks], None]]:
    """Gives a function that stores chunks. `stride` is the number of particle rows for each event."""
    import h5py

    with h5py.File(path, "w", locking=False) as file:

        def table(name: str, *rows: int, more: list[int] | None = None, block: int = 0) -> Any:
            columns = [str(column).encode() for column in (*_COLUMNS[name].split(), *(more or []))]
            storage = {"chunks": (block, len(columns)), "compression": 1} if block else {}
            dataset = file.create_dataset(name, (*rows, len(columns)), "f8", **storage)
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
        block = _block_size(events)
        tables = (
            table("events", events, more=ids, block=block),
            table("particles", events * stride, block=block * stride),
        )

        def store(chunks: Chunks) -> None:
            for dataset, size, blocks in zip(tables, (block, block * stride), (chunks.events, chunks.particles)):
                for number, data in enumerate(blocks, start=chunks.first_block):
                    dataset.id.write_direct_chunk((number * size, 0), data)

        yield store
