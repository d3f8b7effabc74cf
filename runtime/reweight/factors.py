"""The reweight factors of events from a file, after checking that lcgen can compute them."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from lcgen.common import limits
from lcgen.common.arrays import Floats
from lcgen.common.errors import InputError
from lcgen.runtime.card.schema import Accuracy
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.folder.manifest import GLUON, TOP
from lcgen.runtime.kernels.matrix_elements import MatrixElements
from lcgen.runtime.output.lhe_input import LheEvent

# For a subprocess: a folder whose first subprocess is like it, and which of its legs plays each of theirs.
KernelSource = Callable[[tuple[int, ...]], tuple[Folder, tuple[int, ...]]]

_TOLERANCE = 1e-4  # of the total energy, for files with few digits


@dataclass(frozen=True)
class Partons:
    """One event's incoming, then final partons."""

    codes: tuple[int, ...]
    momenta: Floats
    helicities: list[float]
    top_mass: float


def partons_of(event: LheEvent, file_name: str) -> Partons:
    def refuse(cause: str) -> InputError:
        return InputError(f"{file_name}, event {event.number}: {cause}.")

    incoming, final = ([row for row in event.particles if row[1] == status] for status in (-1, 1))
    rows = incoming + final
    codes = tuple(int(row[0]) for row in rows)
    for code in (int(row[0]) for row in event.particles):
        if code != GLUON and not 1 <= abs(code) <= TOP:
            raise refuse(f"particle {code} is not supported. lcgen has gluons and quarks")
    if len(incoming) != 2 or not 2 <= len(final) <= limits.FINAL_PARTONS or TOP in map(abs, codes[:2]):
        raise refuse(f"it must have two massless incoming partons, and from 2 to {limits.FINAL_PARTONS} final ones")
    if any(abs(row[12]) != 1 for row in rows):
        raise refuse("it has no helicities. Reweighting needs +1 or -1 in each parton's last column")
    quarks = Counter(code if leg >= 2 else -code for leg, code in enumerate(codes) if code != GLUON)
    if any(quarks[-code] != count for code, count in quarks.items()):
        raise refuse("it does not conserve quark flavour, so it is not a QCD process")

    momenta = np.array([[row[9], *row[6:9]] for row in rows])
    top_mass = next((row[10] for row in rows if abs(row[0]) == TOP), 1.0)
    masses = np.array([top_mass * (abs(code) == TOP) for code in codes])
    tolerance = _TOLERANCE * momenta[:2, 0].sum()
    if any(abs(row[10] - mass) > 1e-3 * (1 + mass) for row, mass in zip(rows, masses)) or top_mass <= 0:
        raise refuse("only top quarks may have a mass, and they must all have the same one")
    if np.abs(np.sqrt((momenta[:, 1:] ** 2).sum(axis=1) + masses**2) - momenta[:, 0]).max() >= tolerance:
        raise refuse("a parton is off its mass shell")
    if np.abs(momenta[:2].sum(axis=0) - momenta[2:].sum(axis=0)).max() >= tolerance:
        raise refuse("it does not conserve momentum")
    return Partons(codes, momenta, [row[12] for row in rows], top_mass)


def factors_of(events: list[LheEvent], file_name: str, accuracy: Accuracy, kernels_for: KernelSource) -> Floats:
    partons = [partons_of(event, file_name) for event in events]
    alike: dict[tuple[Folder, float], list[tuple[int, list[int]]]] = {}
    for index, one in enumerate(partons):
        folder, legs = kernels_for(one.codes)
        alike.setdefault((folder, one.top_mass), []).append((index, list(legs)))

    leading, values = np.empty((2, len(events)))
    for (folder, top_mass), members in alike.items():
        indices = [index for index, _ in members]
        momenta = np.array([partons[index].momenta[legs] for index, legs in members])
        helicities = np.array([np.take(partons[index].helicities, legs) for index, legs in members])
        leading[indices], values[indices] = MatrixElements(folder, {"top_mass": top_mass}).colour_sums(
            accuracy, np.zeros(len(members)), momenta, helicities
        )
    for event, value in zip(events, leading):
        if not 0 < value < np.inf:
            raise InputError(
                f"{file_name}, event {event.number}: its amplitude vanishes or is singular. Are its helicities right?"
            )
    return values / leading
