"""What `integrate` leaves for later launches: the frozen grids, and the tally that fixes bounds and cross section."""

import logging
from dataclasses import dataclass

import numpy as np

from lcgen.common.arrays import fields_of, from_npz, record_from, to_npz
from lcgen.common.errors import InputError
from lcgen.common.versions import GRIDS_FORMAT
from lcgen.runtime.folder.contents import GRIDS
from lcgen.runtime.job import Job
from lcgen.runtime.training.trainer import Training
from lcgen.runtime.unweighting.steps import steps_for
from lcgen.runtime.unweighting.tally import Tally

_log = logging.getLogger("lcgen")


@dataclass(frozen=True)
class Calibration:
    training: Training
    tally: Tally | None = None


def file_name(job: Job) -> str:
    """Grids are filed under their physics, so they are never found for another."""
    return f"{GRIDS}/{job.physics}.npz"


def stored_calibration(job: Job) -> Calibration | None:
    if data := job.folder.files.get(file_name(job)):
        return decode_calibration(job, data, f"{job.folder.path}/{file_name(job)}")
    if job.folder.grid_files:
        _log.info("The stored grids are for other settings. Training new ones.")
    return None


def encode_calibration(job: Job, calibration: Calibration) -> bytes:
    arrays = {"format": GRIDS_FORMAT, "physics": job.physics, "steps": _steps(job)}
    tally = fields_of("tally", calibration.tally) if calibration.tally else {}
    return to_npz(arrays | fields_of("training", calibration.training) | tally)


def decode_calibration(job: Job, data: bytes, name: str) -> Calibration:
    """The tally is dropped if it was made with other steps. The grids serve any."""
    try:
        arrays = from_npz(data)
        if arrays["format"] > GRIDS_FORMAT:
            raise InputError(f"{name} has grid format {arrays['format']}, and needs a newer lcgen.")
        arrays.setdefault("tally.non_finite", np.zeros(()))  # format 1 did not count them
        has_tally = arrays["steps"] == _steps(job) and "tally.exposure" in arrays
        calibration = Calibration(
            record_from(Training, "training", arrays),
            record_from(Tally, "tally", arrays) if has_tally else None,
        )
        if arrays["physics"] == job.physics and _fits(job, calibration):
            return calibration
    except InputError:
        raise
    except (ValueError, KeyError, TypeError):
        pass
    raise InputError(f"{name} is damaged. Delete it, or run 'lcgen integrate --force' again.")


def is_readable(data: bytes) -> bool:
    try:
        return "training.grids" in from_npz(data)
    except ValueError:
        return False


def _steps(job: Job) -> str:
    return " ".join(step.name + ("" if step.unweights else "-weighted") for step in steps_for(job.card))


def _fits(job: Job, calibration: Calibration) -> bool:
    channels, grids = len(job.manifest.channels), calibration.training.grids
    if grids.ndim != 3 or grids.shape[2] < 2 or not (np.diff(grids) >= 0).all():
        return False
    expected = [(channels, job.dimensions, grids.shape[2]), *[(channels,)] * 3, (channels, 3)]
    found = list(vars(calibration.training).values())
    if calibration.tally:
        expected += [array.shape for array in vars(Tally.empty(channels, len(steps_for(job.card)))).values()]
        found += vars(calibration.tally).values()
    return [array.shape for array in found] == expected and all(np.isfinite(array).all() for array in found)
