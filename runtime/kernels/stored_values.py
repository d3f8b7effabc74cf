"""values.txt: what the kernels gave when the folder was generated. The folder's check.c reads the same file.

A line is either "point" with momenta and helicities, or `kernel index variant value`. The folder's own
src/verify/values.c says what each kernel's value is.
"""

import math
import threading
from collections.abc import Iterator
from functools import partial
from itertools import groupby

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.errors import InputError
from lcgen.common.observables import CUTS, OBSERVABLES
from lcgen.common.parametrisations import ALWAYS_POSSIBLE, PARAMETRISATIONS
from lcgen.common.versions import FOLDER_FORMAT
from lcgen.runtime.card.schema import ACCURACIES, SETUPS, Card
from lcgen.runtime.card.settings import build_card, mapping_settings
from lcgen.runtime.folder.contents import VALUES, Folder
from lcgen.runtime.folder.manifest import Manifest
from lcgen.runtime.kernels.library import Library, load_library
from lcgen.runtime.kernels.sampler import Integrand, Sampler

TOLERANCE = 1e-9
_HELICITY_ROUNDS, _HELICITY_TRIALS = 200, 8
_MOST_SAMPLED_CHANNELS = 12  # of a large sum. The others differ only in tables that "events" covers
_one_at_a_time = threading.Lock()

_Inputs = dict[str, list[str]]  # the latest line of each kind, as words


def compute_values(folder: Folder) -> str:
    """The text of values.txt."""
    lines = [
        f"# format {FOLDER_FORMAT}: the kernels' values at generation. lcgen check and make check compare with them."
    ]
    inputs: _Inputs = {}
    library = load_library(folder)
    for line in _script(folder):
        name, *words = line.split()
        if name in ("#", "point"):
            inputs[name] = words
            lines.append(line)
        elif not math.isnan(value := _value(library, inputs, name, *map(int, words))):  # NaN: it does not apply here
            lines.append(f"{line} {value:.12e}")
    return "\n".join(lines) + "\n"


def compare_values(folder: Folder, text: str) -> tuple[int, list[str]]:
    """How many values were compared, and a line for each that differs."""
    library = load_library(folder)
    is_format_1 = library.version == 1
    evaluate = partial(_format_1_value, folder) if is_format_1 else partial(_value, library)
    inputs: _Inputs = {name: [] for name in (("uniforms", "momenta", "helicities") if is_format_1 else ("point",))}
    compared, differences = 0, []
    for number, line in enumerate(text.splitlines(), start=1):
        name, *words = line.split() or ["#"]
        try:
            if name in inputs:
                inputs[name] = words
            elif not name.startswith("#"):
                index, variant, stored = words
                value = evaluate(inputs, name, int(index), int(variant))
                compared += 1
                if not abs(value - float(stored)) <= TOLERANCE * abs(float(stored)):
                    differences.append(f"{name} {index} {variant}: {value:.12e} here, {stored} stored")
        except (ValueError, LookupError):
            raise InputError(f"{VALUES} of {folder.path} is damaged at line {number}.") from None
    return compared, differences


def _value(library: Library, inputs: _Inputs, kernel: str, index: int, variant: int) -> float:
    point = " ".join(["point", *inputs.get("point", [])])
    with _one_at_a_time:
        return library.c.lcgen_stored_value(f"{kernel} {index} {variant}".encode(), point.encode())


def _format_1_value(folder: Folder, inputs: _Inputs, kernel: str, index: int, variant: int) -> float:
    if not 0 <= index < len(folder.manifest.subprocesses if kernel == "colour" else folder.manifest.channels):
        raise ValueError(index)
    legs, card = folder.manifest.legs, _point_card()
    if kernel == "phase-space":
        uniforms = np.array(inputs["uniforms"], float).reshape(1, 3 * legs - 4)
        parametrisation = PARAMETRISATIONS[("gen23", "t-channel", "haag")[variant]]
        if parametrisation.name not in folder.manifest.parametrisations:
            raise ValueError(variant)
        return Sampler(folder, card, None, parametrisation).phase_space(index, uniforms)[1][0]
    amplitudes = Sampler(folder, card, None, ALWAYS_POSSIBLE).matrix_elements
    momenta = np.array(inputs["momenta"], float).reshape(1, legs, 4)
    if kernel == "channel":
        return amplitudes.helicity_sum(index, momenta)[0]
    if kernel != "colour":
        raise ValueError(kernel)
    helicities = np.array(inputs["helicities"], float).reshape(1, legs)
    return amplitudes.colour_sums(ACCURACIES[variant], np.array([index]), momenta, helicities)[1][0]


def _point_card(energy: float = 2000) -> Card:
    return build_card(mapping_settings(SETUPS["fixed"] | {"beams.sqrt_s": energy, "cuts.s_min": 100}, VALUES))


def _script(folder: Folder) -> Iterator[str]:
    """The file's lines, without their values."""
    manifest, library = folder.manifest, load_library(folder)
    card = _point_card(manifest.masses({})[2]) if manifest.legs == 3 else _point_card()
    sampler, random = Sampler(folder, card, None, ALWAYS_POSSIBLE), np.random.Generator(np.random.Philox(0))
    for subprocess, members in groupby(enumerate(manifest.channels), key=lambda pair: pair[1].subprocess):
        channels = [index for index, _ in members]
        momenta = _open_point(sampler, channels[0], random)
        helicities = _strong_helicities(sampler, manifest, subprocess, channels[0], momenta, random)
        yield f"# {manifest.subprocesses[subprocess].name}"
        yield " ".join(["point", *(f"{value:.17g}" for value in (*momenta.ravel(), *helicities))])
        yield from (f"colour {subprocess} {library.row(accuracy)}" for accuracy in ACCURACIES)
        yield from (f"decaying {subprocess} 0", f"flipped {subprocess} 0")
        yield from (f"channel {channel} 0" for channel in channels)
        yield f"events {channels[0]} 0"

    yield "# Phase space by parametrisation, the scan by integrand, and events at a fixed energy"
    for channel in range(0, len(manifest.channels), math.ceil(len(manifest.channels) / _MOST_SAMPLED_CHANNELS)):
        for parametrisation in PARAMETRISATIONS.values():
            yield f"collider {channel} {library.row(parametrisation.symbol)}"
            if not parametrisation.needs_pdf:
                yield f"fixed-energy {channel} {library.row(parametrisation.symbol)}"
        yield from (f"scan {channel} {library.row(integrand.name)}" for integrand in Integrand)
        yield from (f"events {channel} 1", f"vertices {channel} 0")
    yield "# Each cut and enhancement, the PDFs with and without continuation, and the event file"
    yield from (f"cut 0 {library.row(cut.key)}" for cut in CUTS if manifest.legs_of(cut.observable.of))
    yield from (
        f"enhanced 0 {library.row(name + '_min')}" for name, row in OBSERVABLES.items() if manifest.legs_of(row.of)
    )
    yield from ("pdf 0 0", "pdf 0 1", f"lhe {len(manifest.channels) - 1} 0")


def _open_point(sampler: Sampler, channel: int, random: np.random.Generator) -> Floats:
    """A point far from every pole, where rounding matters least."""
    momenta, weights = sampler.phase_space(channel, random.uniform(0.15, 0.85, (2000, max(sampler.dimensions, 0))))
    products = np.einsum("pia,pja->pij", momenta * [1, -1, -1, -1], momenta)[:, *np.triu_indices(momenta.shape[1], 1)]
    return momenta[np.where(weights > 0, products.min(axis=1), 0).argmax()]


def _strong_helicities(
    sampler: Sampler, manifest: Manifest, subprocess: int, channel: int, momenta: Floats, random: np.random.Generator
) -> Floats:
    """Helicities whose amplitude does not vanish: a stored zero would be all rounding error."""
    amplitudes = sampler.matrix_elements
    average = amplitudes.helicity_sum(channel, momenta[None])[0] / math.prod(
        len(leg.helicities) for leg in manifest.leg_particles
    )
    choices = [random.choice(leg.helicities, (_HELICITY_ROUNDS, _HELICITY_TRIALS)) for leg in manifest.leg_particles]
    for trials in np.stack(choices, axis=-1).astype(float):
        arguments = np.full(len(trials), subprocess), momenta[None].repeat(len(trials), axis=0), trials
        strong = amplitudes.colour_sums("lc", *arguments)[0] > average / 2
        if strong.any():
            break
    return trials[strong.argmax()]
