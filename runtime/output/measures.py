"""The quantities of the table of observables, for whole events."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.common.observables import Kind, Observable, Quantity


class Measures:
    """Arrays are [leg][event], or [pair][event]. Each is computed once, when first needed."""

    def __init__(self, momenta: Floats, codes: NDArray[np.integer], kinds: list[Kind], kt_radius: float) -> None:
        self._p = np.ascontiguousarray(momenta.T)
        self._codes, self._kinds, self._kt_radius = codes.T, kinds, kt_radius

    @cached_property
    def pt(self) -> Floats:
        return np.sqrt(self._p[1] ** 2 + self._p[2] ** 2)

    @cached_property
    def rapidity(self) -> Floats:
        energy, z = self._p[0], self._p[3]
        rapidity = np.log(np.maximum(energy + z, 1e-150) / np.maximum(energy - z, 1e-150)) / 2
        return np.where(self._codes != 0, rapidity, np.nan)  # in a range, events lack some of the jets

    @cached_property
    def _azimuth(self) -> Floats:
        return np.arctan2(self._p[2], self._p[1])

    def legs(self, kinds: Kind) -> list[int]:
        return [leg for leg, kind in enumerate(self._kinds) if kind & kinds]

    def of(self, row: Observable) -> Floats:
        """[particle, pair or 1][event]. One that does not count in an event is NaN, or has no pT."""
        legs = self.legs(row.of)
        pairs = [(i, j) for i in legs for j in self.legs(row.partners) if j < i or j not in legs]
        first, second = np.array(pairs, int).reshape(-1, 2).T
        match row.quantity:
            case Quantity.PT:
                return self.pt[legs]
            case Quantity.RAPIDITY:
                return np.abs(self.rapidity[legs])
            case Quantity.SEPARATION:
                return self._separation(first, second)
            case Quantity.INVARIANT:
                return self._mass(self._p[:, first] + self._p[:, second]) ** 2
            case Quantity.DILEPTON_MASS:
                masses = self._mass(self._p[:, first] + self._p[:, second])
                return np.where(self._codes[first] == -self._codes[second], masses, np.nan)
            case Quantity.PT_OF_SUM:
                return np.hypot(*self._p[1:3, legs].sum(axis=1))[None]
            case Quantity.MASS_OF_SUM:
                return self._mass(self._p[:, legs].sum(axis=1))[None]
            case Quantity.SUM_OF_PT:
                return self.pt[legs].sum(axis=0)[None]
            case Quantity.LARGEST_PT:
                return self.pt[legs].max(axis=0, initial=0)[None]
            case Quantity.LARGEST_PAIR_MASS:
                return self._mass(self._p[:, first] + self._p[:, second]).max(axis=0, initial=0)[None]
            case Quantity.KT:
                between = np.minimum(self.pt[first], self.pt[second]) * self._separation(first, second)
                present = np.where(self._codes[legs] != 0, self.pt[legs], np.nan)
                return np.fmin.reduce(np.vstack([present, between / self._kt_radius]), initial=np.inf)[None]

    def _separation(self, first: NDArray[np.integer], second: NDArray[np.integer]) -> Floats:
        turn = np.pi - np.abs(np.abs(self._azimuth[first] - self._azimuth[second]) - np.pi)
        return np.sqrt((self.rapidity[first] - self.rapidity[second]) ** 2 + turn**2)

    @staticmethod
    def _mass(p: Floats) -> Floats:
        return np.sqrt(np.maximum((p[0] - p[3]) * (p[0] + p[3]) - p[1] ** 2 - p[2] ** 2, 0))
