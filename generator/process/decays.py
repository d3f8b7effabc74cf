"""The decays of a top that a request stands for, with their branching ratios at lowest order.

A top decays to a b and a W alone. Each light doublet takes a share of the W's width by its number of colours, whatever
the parameters are.
"""

from dataclasses import dataclass
from itertools import permutations

from lcgen.common.errors import InputError
from lcgen.generator.model.particles import BOTTOM, GLUON, LEPTON_DOUBLETS, PARTICLES, QUARK_DOUBLETS, W
from lcgen.generator.process.parsing import CODES, LEPTON_SUMS

_W_DECAYS = {(up, -down): PARTICLES[up].colours for up, down in QUARK_DOUBLETS[:2] + LEPTON_DOUBLETS}


@dataclass(frozen=True)
class Decay:
    top: int
    modes: dict[tuple[int, ...], float]  # the products in the order typed, and their branching ratio

    @property
    def branching_ratio(self) -> float:
        return sum(self.modes.values())


def select_decay(top: str, products: tuple[str, ...], partons: list[int]) -> Decay:
    sign = 1 if CODES[top] > 0 else -1
    sums = LEPTON_SUMS | {"j": tuple(code for code in partons if code != GLUON)}
    allowed = [sums.get(name) or (CODES[name],) for name in products]
    ratios: dict[tuple[int, ...], float] = {pair: n / sum(_W_DECAYS.values()) for pair, n in _W_DECAYS.items()}
    modes = {}
    for others, ratio in (ratios | {(W,): 1.0}).items():
        orders = permutations(sign * code for code in (BOTTOM, *others))
        fitting = (o for o in orders if len(o) == len(allowed) and all(code in own for code, own in zip(o, allowed)))
        if order := next(fitting, None):
            modes[order] = ratio
    if not modes:
        example = "t > b e+ ve" if sign > 0 else "t~ > b~ e- ve~"
        raise InputError(
            f"'{top} > {' '.join(products)}' is impossible. A top gives a b and a W's products: '{example}'."
        )
    return Decay(CODES[top], modes)
