"""What `integrate` leaves for later launches: the frozen grids, and the tally that fixes bounds and cross section."""

import numpy as np

from lcgen.common.arrays import Arrays, fields_of, from_npz, record_from, to_npz
from lcgen.common.errors import InputError
from lcgen.common.records import Record, asdict
from lcgen.common.versions import GRIDS_FORMAT
from lcgen.runtime import tuning
from lcgen.runtime.training.trainer import Training
from lcgen.runtime.unweighting.steps import Step
from lcgen.runtime.unweighting.tally import Tally

_FORMAT_1_NAMES = {"tally.exposure": "tally.luminosity", "tally.margins": "tally.priorities"}


class Calibration(Record):
    training: Training
    tally: Tally | None = None


class Purpose(Record):
    """What a calibration is for. A file holds it too, and is never used for anything else."""

    physics: str  # a digest
    steps: list[Step]
    channels: int
    dimensions: int

    @property
    def step_names(self) -> str:
        return " ".join(step.name + ("" if step.unweights else "-weighted") for step in self.steps)


def encode_calibration(calibration: Calibration, purpose: Purpose) -> bytes:
    arrays = {"format": GRIDS_FORMAT, "physics": purpose.physics, "steps": purpose.step_names}
    tally = fields_of("tally", calibration.tally) if calibration.tally else {}
    return to_npz(arrays | fields_of("training", calibration.training) | tally)


def decode_calibration(data: bytes, purpose: Purpose, name: str) -> Calibration:
    """The tally is dropped if it was made with other steps. The grids serve any."""
    try:
        arrays = from_npz(data)
        if arrays["format"] > GRIDS_FORMAT:
            raise InputError(f"{name} has grid format {arrays['format']}, and needs a newer lcgen.")
        if arrays["format"] == 1:
            arrays = _from_format_1(arrays)
        has_tally = arrays["steps"] == purpose.step_names and "tally.luminosity" in arrays
        calibration = Calibration(
            record_from(Training, "training", arrays),
            record_from(Tally, "tally", arrays) if has_tally else None,
        )
        if arrays["physics"] == purpose.physics and _fits(calibration, purpose):
            return calibration
    except InputError:
        raise
    except (ValueError, LookupError, TypeError):
        pass
    raise InputError(f"{name} is damaged. Delete it, or run 'lcgen integrate --force' again.")


def is_readable(data: bytes) -> bool:
    try:
        return "training.grids" in from_npz(data)
    except ValueError:
        return False


def _from_format_1(old: Arrays) -> Arrays:
    """It did not sum a high power of the ratios. They get the most that their largest one leaves possible."""
    arrays, power = {_FORMAT_1_NAMES.get(name, name): array for name, array in old.items()}, tuning.TAIL_POWER
    counts, sums, largest = arrays["training.stand_in_ratios"].T
    arrays["training.stand_in_ratios"] = np.column_stack([counts, sums, sums * largest ** (power - 1), largest])
    if "tally.ratios" in arrays:
        powers = arrays["tally.ratios"][:, 1] * arrays["tally.largest_ratios"] ** (power - 1)
        arrays["tally.ratios"] = np.concatenate([arrays["tally.ratios"], powers[:, None]], axis=1)
    return arrays | {"tally.non_finite": np.zeros(()), "training.floors": np.zeros_like(arrays["training.mean"])}


def _fits(calibration: Calibration, purpose: Purpose) -> bool:
    channels, grids = purpose.channels, calibration.training.grids
    if grids.ndim != 3 or grids.shape[2] < 2 or not (np.diff(grids) >= 0).all():
        return False
    expected = [(channels, purpose.dimensions, grids.shape[2]), *[(channels,)] * 3, (channels, 4), (channels,)]
    found = list(asdict(calibration.training).values())
    if calibration.tally:
        expected += [array.shape for array in asdict(Tally.empty(channels, len(purpose.steps))).values()]
        found += asdict(calibration.tally).values()
    return [array.shape for array in found] == expected and all(np.isfinite(array).all() for array in found)
