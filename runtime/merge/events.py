"""Read the events that lcgen wrote as a stream, with their weights on a new scale."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from isal import igzip, isal_zlib

from lcgen.common.errors import InputError
from lcgen.common.streams import refusing_damage
from lcgen.runtime.output.lhe import CLOSING, Opening
from lcgen.runtime.output.lhe_input import open_lhe
from lcgen.runtime.output.lheh5 import FIRST_WEIGHT, Rows

_BLOCK_BYTES = 2**21
_ROWS_AT_ONCE = 2000
_WEIGHT = re.compile(rb'(<event>\n *\d+ \d+ |<wgt id="\d+"> )(\S+)')
_END_OF_INIT, _END_OF_EVENT = b"</init>\n", b"</event>\n"


def opening_of(path: Path) -> Opening:
    with open_lhe(path) as reader:
        header = reader.header[reader.header.find("<header>") : reader.header.rfind("</header>") + len("</header>")]
        beams = [value if column in (2, 3) else int(value) for column, value in enumerate(reader.beams.values[:10])]
        rates = [(row.values[0], row.values[1]) for row in reader.processes]
        return Opening(header, beams, rates, max(abs(row.values[2]) for row in reader.processes))


def rescaled_text(path: Path, events: int, factor: float) -> Iterator[bytes]:
    """Blocks of whole events. There must be `events` of them."""
    pending, has_started, count = b"", False, 0
    try:
        with refusing_damage(str(path)), igzip.IGzipFile(path) as file:  # type: ignore[no-untyped-call]
            while len(pending) < 64 * _BLOCK_BYTES and (block := file.read(_BLOCK_BYTES)):
                pending += block
                if not has_started and _END_OF_INIT in pending:
                    has_started, pending = True, pending.partition(_END_OF_INIT)[2]
                if has_started:
                    whole, end, pending = pending.rpartition(_END_OF_EVENT)
                    count += whole.count(b"<event>")
                    yield _rescaled(whole + end, factor)
    except InputError:
        raise
    except (ValueError, isal_zlib.error):  # type: ignore[misc]
        count = -1
    if count != events or pending != CLOSING:
        raise InputError(f"{path} is damaged or edited: it does not hold the {events:,} events that lcgen wrote.")


def _rescaled(text: bytes, factor: float) -> bytes:
    pieces = _WEIGHT.split(text)
    distinct, which = np.unique(np.array(pieces[2::3], bytes), return_inverse=True)
    new = [b"%+.13e" % (factor * float(weight)) for weight in distinct.tolist()]
    pieces[2::3] = map(new.__getitem__, which.tolist())
    return b"".join(pieces)


def lheh5_stride(path: Path, events: int) -> int:
    import h5py

    with refusing_damage(str(path)), h5py.File(path, locking=False) as file:
        if "events" not in file or "particles" not in file or len(file["events"]) != events:
            raise InputError(f"{path} is damaged or edited: it does not hold the {events:,} events that lcgen wrote.")
        return len(file["particles"]) // events


def rescaled_rows(path: Path, events: int, factor: float) -> Iterator[Rows]:
    import h5py

    stride = lheh5_stride(path, events)
    with h5py.File(path, locking=False) as file:
        for start in range(0, events, _ROWS_AT_ONCE):
            with refusing_damage(str(path)):
                rows = Rows(
                    file["events"][start : start + _ROWS_AT_ONCE],
                    file["particles"][start * stride : (start + _ROWS_AT_ONCE) * stride],
                )
            rows.events[:, FIRST_WEIGHT:] *= factor
            yield rows
