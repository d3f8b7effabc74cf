"""values.txt: what the kernels gave when the folder was generated. The folder's check.c reads the same file.

A line either sets the input (`uniforms`, `momenta`, `helicities`), or is `kernel index variant value`.
"""

from itertools import groupby, product

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.errors import InputError
from lcgen.common.versions import FOLDER_FORMAT
from lcgen.runtime.card.schema import SETUPS, Card
from lcgen.runtime.card.settings import build_card, mapping_settings
from lcgen.runtime.folder.contents import VALUES, Folder
from lcgen.runtime.kernels.matrix_elements import ACCURACIES, load_kernels
from lcgen.runtime.kernels.sampler import PARAMETRISATIONS, Sampler

TOLERANCE = 1e-9
_SETUP = SETUPS["fixed"] | {"beams.sqrt_s": 2000, "cuts.s_min": 100}  # as in check.c
_HELICITY_ROUNDS, _HELICITY_TRIALS = 200, 8


class _Evaluator:
    def __init__(self, folder: Folder) -> None:
        self.kernels, self.manifest = load_kernels(folder), folder.manifest
        self.card: Card = build_card(mapping_settings(_SETUP, VALUES))
        names = ("gen23", "t-channel") if self.manifest.tops else ("gen23", "t-channel", "haag")
        self.samplers = {
            PARAMETRISATIONS.index(name): Sampler(self.kernels, self.card, None, name)
            for name in PARAMETRISATIONS
            if name in names
        }
        legs = self.manifest.legs
        self.inputs = {
            "uniforms": np.zeros(self.kernels.c.LCGEN_DIMENSIONS),
            "momenta": np.zeros(4 * legs),
            "helicities": np.zeros(legs),
        }

    def value(self, kernel: str, index: int, variant: int) -> float:
        momenta, top_mass = self.inputs["momenta"].reshape(1, -1, 4), self.card.model.top_mass
        if not 0 <= index < len(self.manifest.subprocesses if kernel == "colour" else self.manifest.channels):
            raise ValueError(index)
        if kernel == "channel":
            return self.kernels.channel_matrix_element(index, top_mass, momenta)[0]
        if kernel == "colour":
            arguments = np.array([index]), momenta, self.inputs["helicities"]
            return self.kernels.colour_sums(ACCURACIES[variant], top_mass, *arguments)[1][0]
        if kernel == "phase-space":
            return self.samplers[variant].phase_space(index, self.inputs["uniforms"][None])[1][0]
        raise ValueError(kernel)


def compute_values(folder: Folder) -> str:
    evaluator, manifest = _Evaluator(folder), folder.manifest
    random = np.random.Generator(np.random.Philox(0))
    lines = [
        f"# format {FOLDER_FORMAT}: the kernels' values at generation. lcgen check and make check compare with them."
    ]

    def give(name: str, values: Floats) -> None:
        evaluator.inputs[name] = values.ravel()
        lines.append(" ".join([name, *(f"{value:.17g}" for value in values.ravel())]))

    def record(kernel: str, index: int, variant: int) -> None:
        lines.append(f"{kernel} {index} {variant} {evaluator.value(kernel, index, variant):.12e}")

    for subprocess, members in groupby(enumerate(manifest.channels), key=lambda pair: pair[1].subprocess):
        channels = [index for index, _ in members]
        uniforms, momenta = _open_point(evaluator, channels[0], random)
        lines.append(f"# {manifest.subprocesses[subprocess].name}")
        give("uniforms", uniforms)
        give("momenta", momenta)
        give("helicities", _strong_helicities(evaluator, subprocess, channels[0], random))
        for accuracy in range(len(ACCURACIES)):
            record("colour", subprocess, accuracy)
        for channel in channels:
            record("channel", channel, 0)
        for channel, parametrisation in product(channels, evaluator.samplers):
            record("phase-space", channel, parametrisation)
    return "\n".join(lines) + "\n"


def _open_point(evaluator: _Evaluator, channel: int, random: np.random.Generator) -> tuple[Floats, Floats]:
    """A point far from every pole, where rounding matters least."""
    uniforms = random.uniform(0.15, 0.85, (2000, len(evaluator.inputs["uniforms"]))).round(4)
    momenta, weights = evaluator.samplers[0].phase_space(channel, uniforms)
    products = np.einsum("pia,pja->pij", momenta * [1, -1, -1, -1], momenta)[:, *np.triu_indices(momenta.shape[1], 1)]
    best = np.where(weights > 0, products.min(axis=1), 0).argmax()
    return uniforms[best], momenta[best]


def _strong_helicities(evaluator: _Evaluator, subprocess: int, channel: int, random: np.random.Generator) -> Floats:
    """Helicities whose amplitude does not vanish: a stored zero would be all rounding error."""
    momenta, top_mass = evaluator.inputs["momenta"].reshape(1, -1, 4), evaluator.card.model.top_mass
    legs = momenta.shape[1]
    average = evaluator.kernels.channel_matrix_element(channel, top_mass, momenta)[0] / 2**legs
    for trials in random.choice([-1.0, 1.0], (_HELICITY_ROUNDS, _HELICITY_TRIALS, legs)):
        arguments = np.full(len(trials), subprocess), momenta.repeat(len(trials), axis=0), trials
        strong = evaluator.kernels.colour_sums("lc", top_mass, *arguments)[0] > average / 2
        if strong.any():
            break
    return trials[strong.argmax()]


def compare_values(folder: Folder, text: str) -> tuple[int, list[str]]:
    """How many values were compared, and a line for each that differs."""
    evaluator = _Evaluator(folder)
    compared, differences = 0, []
    for number, line in enumerate(text.splitlines(), start=1):
        name, *words = line.split() or ["#"]
        try:
            if name in evaluator.inputs:
                evaluator.inputs[name] = np.array(words, float).reshape(evaluator.inputs[name].shape)
            elif not name.startswith("#"):
                index, variant, stored = words
                value = evaluator.value(name, int(index), int(variant))
                compared += 1
                if not abs(value - float(stored)) <= TOLERANCE * abs(float(stored)):
                    differences.append(f"{name} {index} {variant}: {value:.12e} here, {stored} stored")
        except (ValueError, LookupError):
            raise InputError(f"{VALUES} of {folder.path} is damaged at line {number}.") from None
    return compared, differences
