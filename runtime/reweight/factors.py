"""The reweight factors of events from a file, after checking that lcgen can compute them."""

from collections.abc import Mapping
from typing import Protocol

import numpy as np

from lcgen.common import limits
from lcgen.common.arrays import Floats
from lcgen.common.errors import InputError
from lcgen.common.parameters import with_masses
from lcgen.common.records import Record
from lcgen.runtime.card.schema import Accuracy
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.kernels.matrix_elements import MatrixElements
from lcgen.runtime.output.lhe_input import LheEvent

_TOLERANCE = 1e-4  # of the total energy, for files with few digits
_LIGHTEST = 1e-3  # GeV: a smaller mass is a rounded zero
_KNOWN = {*range(1, 7), *range(11, 17), *range(21, 26)}
_MASS_NAMES = {5: "bottom_mass", 6: "top_mass", 23: "z_mass", 24: "w_mass", 25: "higgs_mass"}
_WITH_HELICITY_0 = {23: (1, -1, 0), 24: (1, -1, 0), 25: (0,)}
_NO_HELICITY = 9


class Amplitudes(Protocol):
    """Where the kernels for a file's events come from."""

    @property
    def parameters(self) -> Mapping[str, float]:
        """Unless an event's masses say otherwise."""

    def kernels_for(self, codes: tuple[int, ...], flavours: int) -> tuple[Folder, int, list[int]]:
        """A folder, its subprocess with these particles, and which of these legs plays each of its own."""


class Particles(Record):
    """One event's incoming, then final particles."""

    codes: tuple[int, ...]
    momenta: Floats
    helicities: list[float]
    masses: tuple[tuple[str, float], ...]  # by the names of parameters


def particles_of(event: LheEvent, file_name: str) -> Particles:
    def refuse(cause: str) -> InputError:
        return InputError(f"{file_name}, event {event.number}: {cause}.")

    incoming, final = ([row for row in event.particles if row[1] == status] for status in (-1, 1))
    rows = incoming + final
    codes = tuple(int(row[0]) for row in rows)
    for code in (int(row[0]) for row in event.particles):
        if abs(code) not in _KNOWN or code in (-21, -22, -23, -25):
            raise refuse(f"particle {code} is not supported. lcgen has those of the Standard Model")
    if any(row[1] == 2 and (row[4] or row[5]) for row in event.particles):
        raise refuse("a coloured particle has decayed in it, and the colour must be corrected before that")
    if (
        len(incoming) != 2
        or not 1 <= len(final) <= limits.FINAL_PARTICLES
        or any(row[10] > _LIGHTEST for row in incoming)
    ):
        raise refuse(f"it must have two massless incoming particles, and up to {limits.FINAL_PARTICLES} final ones")
    helicities = [0.0 if (code, row[12]) == (25, _NO_HELICITY) else row[12] for code, row in zip(codes, rows)]
    if any(helicity not in _WITH_HELICITY_0.get(abs(code), (1, -1)) for code, helicity in zip(codes, helicities)):
        raise refuse("it has no helicities. Reweighting needs one in each particle's last column")

    momenta = np.array([[row[9], *row[6:9]] for row in rows])
    stated = {
        _MASS_NAMES[abs(code)]: row[10]
        for code, row in zip(codes, rows)
        if abs(code) in _MASS_NAMES and row[10] > _LIGHTEST
    }
    masses = np.array([stated.get(_MASS_NAMES.get(abs(code), ""), 0.0) for code in codes])
    tolerance = _TOLERANCE * momenta[:2, 0].sum()
    lacks_mass = any(abs(code) in _MASS_NAMES and abs(code) != 5 and not mass for code, mass in zip(codes, masses))
    if lacks_mass or any(abs(row[10] - mass) > _LIGHTEST * (1 + mass) for row, mass in zip(rows, masses)):
        raise refuse("t, W, Z and H must have a mass and b may, one for each species, and no other particle")
    if np.abs(np.sqrt((momenta[:, 1:] ** 2).sum(axis=1) + masses**2) - momenta[:, 0]).max() >= tolerance:
        raise refuse("a particle is off its mass shell")
    if np.abs(momenta[:2].sum(axis=0) - momenta[2:].sum(axis=0)).max() >= tolerance:
        raise refuse("it does not conserve momentum")
    return Particles(codes, momenta, helicities, tuple(sorted(stated.items())))


def factors_of(events: list[LheEvent], file_name: str, accuracy: Accuracy, amplitudes: Amplitudes) -> Floats:
    particles = [particles_of(event, file_name) for event in events]
    alike: dict[tuple[Folder, tuple[tuple[str, float], ...]], list[tuple[int, int, list[int]]]] = {}
    for index, one in enumerate(particles):
        try:
            folder, subprocess, legs = amplitudes.kernels_for(one.codes, 4 if "bottom_mass" in dict(one.masses) else 5)
        except InputError as error:
            raise InputError(f"{file_name}, event {events[index].number}: {error}") from None
        alike.setdefault((folder, one.masses), []).append((subprocess, index, legs))

    leading, values = np.empty((2, len(events)))
    for (folder, masses), members in alike.items():
        subprocesses, indices, _ = map(list, zip(*members))
        momenta = np.array([particles[index].momenta[legs] for _, index, legs in members])
        helicities = np.array([np.take(particles[index].helicities, legs) for _, index, legs in members])
        kernels = MatrixElements(folder, with_masses(amplitudes.parameters, dict(masses)))
        leading[indices], values[indices] = kernels.colour_sums(accuracy, np.array(subprocesses), momenta, helicities)
    for event, value in zip(events, leading):
        if not 0 < value < np.inf:
            raise InputError(
                f"{file_name}, event {event.number}: its amplitude vanishes or is singular. Are its helicities right?"
            )
    return values / leading
