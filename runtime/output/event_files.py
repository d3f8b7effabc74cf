"""Join the finished pieces into a run's event files."""

from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.progress import Progress
from lcgen.runtime.output.finishing import Finished, Finisher
from lcgen.runtime.output.gzip_stream import gzip_writer
from lcgen.runtime.output.lhe import CLOSING, Opening
from lcgen.runtime.output.lheh5 import lheh5_writer


def write_event_files(
    lhe: Path, lheh5: Path | None, opening: Opening, finisher: Finisher, pieces: Iterable[Finished], progress: Progress
) -> tuple[Floats, Floats]:
    """Gives the pieces' sums of weights and their histograms, added up."""
    sums, histograms, events = np.zeros(()), np.zeros(()), sum(finisher.sample.counts)
    with ExitStack() as stack:
        append = stack.enter_context(gzip_writer(lhe, opening.lhe_text, CLOSING))
        layout = events, finisher.longest_event, finisher.variations.ids
        store = stack.enter_context(lheh5_writer(lheh5, opening, *layout)) if lheh5 else None
        for done, piece in enumerate(pieces, start=1):
            append(piece.lhe)
            if store and piece.lheh5:
                store(piece.lheh5)
            sums, histograms = sums + piece.sums, histograms + piece.histograms
            progress("Writing", min(done * finisher.sample.portion_size / events, 1))
    return sums, histograms
