"""A finished run, and its events as arrays."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from lcgen._places import StrPath
from lcgen.common.errors import InputError
from lcgen.runtime.output import run_folder
from lcgen.runtime.output.variations import FIRST_PDF_ID

if TYPE_CHECKING:
    from lcgen.runtime.output.lhe_input import LheEvent

_RESONANCE = 2  # a line's status


@dataclass(frozen=True)
class CrossSection:
    """In pb."""

    value: float
    error: float


@dataclass(frozen=True)
class EventChunk:
    """Consecutive events. The two incoming particles are legs 0 and 1. Resonances are left out.

    In a range of multiplicities, shorter events are padded with zeros, and so with the PDG id 0.
    """

    momenta: NDArray[np.float64]  # (events, legs, 4), as (E, px, py, pz) in GeV
    pdg_ids: NDArray[np.int64]  # (events, legs)
    helicities: NDArray[np.int64]  # (events, legs)
    colours: NDArray[np.int64]  # (events, legs, 2): the colour and anticolour tags
    weights: NDArray[np.float64]  # (events,), in pb
    variations: NDArray[np.float64]  # (events, 7) with scale variations, or else (events, 0)
    scales: NDArray[np.float64]  # (events,), mu_f in GeV
    alpha_s: NDArray[np.float64]  # (events,)
    # (events, members) with PDF variations, or else (events, 0)
    pdf_variations: NDArray[np.float64] = field(default_factory=lambda: np.empty((0, 0)))

    def __len__(self) -> int:
        return len(self.weights)


@dataclass(frozen=True)
class Run:
    """What `Process.launch` and `load_run` return."""

    path: Path
    summary: dict[str, Any]  # the content of summary.json

    @property
    def cross_section(self) -> CrossSection:
        return CrossSection(**self.summary["cross_section_pb"])

    @property
    def events_path(self) -> Path:
        return self.path / run_folder.EVENTS

    @property
    def report_path(self) -> Path:
        return self.path / run_folder.REPORT

    def events(self, chunk_size: int = 10_000) -> Iterator[EventChunk]:
        """Read the events back, at most `chunk_size` at a time."""
        from lcgen.runtime.output.lhe_input import open_lhe  # a launch has no use for it

        if chunk_size < 1:
            raise InputError(f"chunk_size must be at least 1, not {chunk_size}.")
        with open_lhe(self.events_path) as reader:
            events, jets = iter(reader), list(map(int, self.summary.get("by_jets", [0])))
            while chunk := list(islice(events, chunk_size)):
                yield _as_arrays(chunk, jets)


def load_run(path: StrPath) -> Run:
    """Open a finished run's folder."""
    folder = run_folder.RunFolder(Path(path))
    if folder.is_unfinished:
        raise InputError(f"The run in {path} is unfinished. Finish it with 'lcgen launch --resume'.")
    if not (summary := folder.recorded_settings()):
        raise InputError(f"There is no run in {path}: it has no {run_folder.SUMMARY}.")
    return Run(folder.path, summary)


def _as_arrays(events: list["LheEvent"], jets: list[int]) -> EventChunk:
    """`jets` has their number for the process numbers 1, 2, ..."""
    from lcgen.runtime.output.lhe_input import WEIGHT_TAG

    info = np.array([event.info.values for event in events])
    padding = [[[0.0] * 13] * (jets[-1] - count) for count in jets]
    particles = np.array(
        [[row for row in e.particles if row[1] != _RESONANCE] + padding[int(e.info.values[1]) - 1] for e in events]
    )
    further = np.array([[float(text) for _, text in WEIGHT_TAG.findall(event.body)] for event in events])
    scales = sum(int(tag.split('"')[1]) < FIRST_PDF_ID for tag, _ in WEIGHT_TAG.findall(events[0].body))
    return EventChunk(
        momenta=particles[..., [9, 6, 7, 8]].copy(),
        pdg_ids=particles[..., 0].astype(np.int64),
        helicities=particles[..., 12].astype(np.int64),
        colours=particles[..., 4:6].astype(np.int64),
        weights=info[:, 2],
        variations=further[:, :scales],
        pdf_variations=further[:, scales:],
        scales=info[:, 3],
        alpha_s=info[:, 5],
    )
