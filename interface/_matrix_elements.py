"""Check a caller's points, and hand them to the kernels."""

from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from lcgen.common.arrays import Floats
from lcgen.common.errors import InputError, did_you_mean, quoted
from lcgen.generator.process.groups import final_positions
from lcgen.generator.process.parsing import CODES, parse
from lcgen.runtime.card.schema import ACCURACIES
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.kernels.matrix_elements import MatrixElements

_POINTS_PER_CALL = 2**16
_TOLERANCE = 1e-5  # of the total energy


def matrix_element(
    folder: Folder,
    momenta: ArrayLike,
    helicities: ArrayLike | None,
    accuracy: str,
    subprocess: str | None,
    parameters: dict[str, float],
    alpha_s: float,
) -> Floats:
    if accuracy not in ACCURACIES:
        raise InputError(
            f"Unknown accuracy {quoted(accuracy)}.{did_you_mean(str(accuracy), ACCURACIES)} Choose lc, nlc or fc."
        )
    folder, index, legs = _find_subprocess(folder, subprocess)
    points = _checked_points(momenta, folder.manifest.masses(parameters), legs)
    kernels = MatrixElements(folder, parameters)

    def colour_sums(at: Floats, states: Floats) -> Floats:
        return kernels.colour_sums(accuracy, np.full(len(at), index), at, states)[1] * _couplings(folder, alpha_s)

    allowed = [particle.helicities for particle in folder.manifest.leg_particles]
    if helicities is not None:
        return colour_sums(points, _checked_helicities(helicities, points.shape[:2], legs, allowed))
    has_parity = not folder.manifest.orders["QED"]
    states = np.array(list(product((1,) if has_parity else allowed[0], *allowed[1:])))
    values = np.empty(len(points))
    step = max(_POINTS_PER_CALL // len(states), 1)
    for start in range(0, len(points), step):
        part = points[start : start + step]
        terms = colour_sums(part.repeat(len(states), axis=0), np.tile(states, (len(part), 1)))
        values[start : start + step] = (1 + has_parity) * terms.reshape(len(part), -1).sum(axis=1)
    return values


def channel_matrix_element(
    folder: Folder, channel: int, momenta: ArrayLike, parameters: dict[str, float], alpha_s: float
) -> Floats:
    manifest = folder.manifest
    if not isinstance(channel, int | np.integer) or not 0 <= channel < len(manifest.channels):
        raise InputError(f"There is no channel {quoted(channel)}: they are numbered 0 to {len(manifest.channels) - 1}.")
    for part in folder.parts:
        if channel < len(part.manifest.channels):
            break
        channel -= len(part.manifest.channels)
    points = _checked_points(momenta, part.manifest.masses(parameters), list(range(part.manifest.legs)))
    return MatrixElements(part, parameters).helicity_sum(channel, points) * _couplings(part, alpha_s)


def _couplings(folder: Folder, alpha_s: float) -> float:
    return (4 * np.pi * alpha_s) ** folder.manifest.alpha_s_power


def _find_subprocess(folder: Folder, name: str | None) -> tuple[Folder, int, list[int]]:
    """Its part of the folder, its number there, and which of the caller's legs plays each of its own."""
    manifest = folder.manifest
    if name is None:
        if len(manifest.subprocesses) > 1:
            raise InputError(
                f"'{manifest.process}' is a sum. Pass one term, as in subprocess='{manifest.subprocesses[0].name}'."
            )
        return folder, 0, list(range(manifest.legs))
    request = parse(name)
    codes = tuple(CODES.get(parton, 0) for parton in request.incoming + request.outgoing)
    for part in folder.parts:
        for index, known in enumerate(part.manifest.subprocesses):
            if known.codes[:2] == codes[:2] and sorted(known.codes) == sorted(codes):
                return part, index, [0, 1, *final_positions(known.codes, codes)]
    raise InputError(f"'{request}' is not a subprocess of this folder's '{manifest.process}'.")


def _checked_points(momenta: ArrayLike, masses: list[float], legs: list[int]) -> Floats:
    points = np.asarray(momenta, float)
    if points.shape[1:] != (len(legs), 4):
        raise InputError(f"momenta must have the shape (points, {len(legs)}, 4), not {points.shape}.")
    points = points[:, legs]
    off_shell = np.sqrt((points[..., 1:] ** 2).sum(axis=-1) + np.square(masses)) - points[..., 0]
    imbalance = points[:, :2].sum(axis=1) - points[:, 2:].sum(axis=1)
    for errors, cause in (
        (off_shell, "has a particle off its mass shell"),
        (imbalance, "does not conserve momentum"),
    ):
        is_fine = np.abs(errors).max(axis=1) < _TOLERANCE * points[:, :2, 0].sum(axis=1)
        if not is_fine.all():
            raise InputError(
                f"Point {is_fine.argmin()} {cause}. Give (E, px, py, pz), with physical incoming momenta first."
            )
    return points


def _checked_helicities(
    helicities: ArrayLike, shape: tuple[int, ...], legs: list[int], allowed: list[tuple[int, ...]]
) -> Floats:
    values = np.asarray(helicities, float)
    if values.shape not in (shape, shape[1:]) or not all(
        np.isin(values[..., leg], own).all() for leg, own in zip(legs, allowed)
    ):
        raise InputError(
            f"helicities must be +1 or -1, or 0 for H and a longitudinal W or Z, in the shape {shape[1:]} or {shape}."
        )
    return np.broadcast_to(values, shape)[:, legs]
