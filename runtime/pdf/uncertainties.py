"""A set's own rule for turning its members' results into a band at 68% confidence, as LHAPDF has it."""

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.records import Record
from lcgen.runtime.pdf.metadata import Metadata, number

_ONE_SIGMA = 68.268949  # per cent


class ErrorRule(Record):
    error_type: str  # such as "replicas" or "hessian+as"
    confidence: float  # in per cent

    @classmethod
    def of(cls, metadata: Metadata) -> "ErrorRule":
        try:
            confidence = number(metadata, "ErrorConfLevel", 1, 99.999, _ONE_SIGMA)
        except ValueError:  # sets of replicas may give -1
            confidence = _ONE_SIGMA
        return cls(str(metadata.get("errortype", "unknown")).lower()[:100], confidence)

    def band(self, values: Floats) -> Floats:
        """From [...][member] to [down, up][...], both positive. A type that is not known gets the envelope."""
        kind, *parameters = self.error_type.split("+")
        shifts = values[..., 1:] - values[..., :1]
        core, varied = np.split(shifts, [max(shifts.shape[-1] - 2 * len(parameters), 0)], axis=-1)
        squares = (np.diff(_pairs(varied)) ** 2).sum(axis=(-1, -2)) / 4
        if kind == "replicas" and core.shape[-1] > 1:
            return np.sqrt(core.var(axis=-1, ddof=1) + np.array([squares] * 2))
        if kind == "symmhessian":
            squares = squares + np.array([(core**2).sum(axis=-1)] * 2)
        elif kind == "hessian":
            squares = squares + [(_pairs(sign * core).max(axis=-1, initial=0) ** 2).sum(axis=-1) for sign in (-1, 1)]
        else:
            return envelope(values)
        from statistics import NormalDist  # slow to load

        return np.sqrt(squares) / NormalDist().inv_cdf(0.5 + self.confidence / 200)


def envelope(values: Floats) -> Floats:
    """From [...][variation] to [down, up][...], about the first."""
    return np.array([values[..., 0] - values.min(axis=-1), values.max(axis=-1) - values[..., 0]])


def _pairs(shifts: Floats) -> Floats:
    return shifts[..., : shifts.shape[-1] // 2 * 2].reshape(*shifts.shape[:-1], shifts.shape[-1] // 2, 2)
