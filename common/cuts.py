"""The cuts. Each is a row here, and a condition in templates/phase_space/cuts.h."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Cut:
    key: str  # in the card's [cuts]. It ends in _min or _max
    what: str  # for the card's help
    default: float | Literal["off"]
    biting: float  # a value that some points of any process pass and some fail, for values.txt

    @property
    def is_maximum(self) -> bool:
        return self.key.endswith("_max")


# Append new rows: version 1 of lcgen.h names the first four by their places.
CUTS = [
    Cut("pt_min", "pT of a massless final parton in GeV", 30.0, biting=60),
    Cut("y_max", "|rapidity| of a massless final parton", 6.0, biting=2.5),
    Cut("dr_min", "separation of two massless final partons", 0.4, biting=0.9),
    Cut("s_min", "|2 p.q| of two massless partons in GeV^2", "off", biting=2000),
]
