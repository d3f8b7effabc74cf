"""Join the finished pieces into a run's event files."""

from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.progress import Progress
from lcgen.runtime.output.finishing import Finished, Finisher
from lcgen.runtime.output.lhe import CLOSING, Opening, gzip_member
from lcgen.runtime.output.lheh5 import lheh5_writer


def write_event_files(
    lhe: Path, lheh5: Path | None, opening: Opening, finisher: Finisher, pieces: Iterable[Finished], progress: Progress
) -> tuple[Floats, Floats]:
    """Gives the pieces' sums of weights and their histograms, added up."""
    sums, histograms, events = np.zeros(()), np.zeros(()), sum(finisher.sample.counts)
    with ExitStack() as stack:
        file, layout = stack.enter_context(lhe.open("wb")), (events, finisher.longest_event, finisher.variations.ids)
        store = stack.enter_context(lheh5_writer(lheh5, opening, *layout)) if lheh5 else None
        file.write(gzip_member(opening.lhe_text))
        for done, piece in enumerate(pieces, start=1):
            file.write(piece.lhe.data)
            if store and piece.lheh5:
                store(piece.lheh5)
            sums, histograms = sums + piece.sums, histograms + piece.histograms
            progress("Writing", min(done * finisher.sample.portion_size / events, 1))
        file.write(gzip_member(CLOSING))
    return sums, histograms
