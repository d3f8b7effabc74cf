"""Decay the tops of finished events, with exact spin correlations in the narrow-width limit.

Each top first decays as if unpolarised. Its spin then lies along its charged lepton or down-type quark, and the same
decay with all momenta reversed has the opposite spin. The two states' colour sums add up to a constant, so choosing
between them by those sums gives the exact distribution, with no rejection.
"""

from itertools import product

import numpy as np

from lcgen.common.arrays import Floats, Integers
from lcgen.common.parameters import model_values
from lcgen.common.records import Record
from lcgen.runtime.card.schema import Card
from lcgen.runtime.folder.manifest import Decay, Manifest
from lcgen.runtime.kernels.sampler import Events, Lines, Sampler

RESONANCE, FINAL, UNKNOWN_HELICITY = 2, 1, 9
_BOTTOM, _W = 5, 24
_FIRST_COLOUR_TAG = 601  # clear of the production's
_B, _UP, _DOWN, _BOSON = range(4)  # a decay's momenta. The down-type fermion is the one that shows the spin
_REVERSED = np.array([1, -1, -1, -1])


class TopDecays(Record):
    by_leg: dict[int, Decay]
    card: Card
    bottom_mass: float

    @classmethod
    def of(cls, manifest: Manifest, card: Card) -> "TopDecays":
        codes = manifest.subprocesses[0].codes
        by_leg = {leg: decay for leg, code in enumerate(codes) for decay in manifest.decays if decay.top == code}
        return cls(by_leg, card, card.model.value("bottom_mass") * (manifest.flavours == 4))

    @property
    def added_lines(self) -> int:
        return sum(1 + len(decay.products[0]) - _keeps_w(decay) for decay in self.by_leg.values())

    def applied(self, sampler: Sampler, events: Events, lines: Lines, random: np.random.Generator) -> Lines:
        if not self.by_leg:
            return lines
        values, tops = model_values(dict(self.card.model)), events["momenta"][:, list(self.by_leg)]
        masses = values["top_mass"], values["w_mass"], self.bottom_mass
        widths = [values["w_width"] * (not _keeps_w(decay)) for decay in self.by_leg.values()]
        at_rest = np.stack([_unpolarised(len(events), *masses, width, random) for width in widths], axis=1)
        momenta = _boosted(self._polarised(sampler, events, at_rest, random), tops[:, :, None], values["top_mass"])
        return self._with_products(lines, momenta, random)

    def _polarised(self, sampler: Sampler, events: Events, at_rest: Floats, random: np.random.Generator) -> Floats:
        """[event][top][product][component], each decay reversed or not."""
        legs, order = list(self.by_leg), np.argsort(events["channel"], kind="stable")
        ordered, axes = events[order], np.zeros_like(events["momenta"])
        ordered["helicities"][:, legs] = [np.sign(decay.top) for decay in self.by_leg.values()]
        axes[:, :2] = ordered["momenta"][:, :2]
        choices = np.array(list(product((np.ones(4), _REVERSED), repeat=len(legs))))
        sums = np.empty((len(events), len(choices)))
        for index, choice in enumerate(choices):
            tops = ordered["momenta"][:, legs]
            axes[:, legs] = _boosted(at_rest[order, :, _DOWN] * choice, tops, self.card.model.value("top_mass"))
            sums[order, index] = sampler.colour_sums("lc" if self.card.run.accuracy == "lc" else "fc", ordered, axes)[1]
        below = sums.cumsum(axis=1)
        return at_rest * choices[(below < random.random((len(events), 1)) * below[:, -1:]).sum(axis=1), :, None]

    def _with_products(self, lines: Lines, momenta: Floats, random: np.random.Generator) -> Lines:
        """Resonances come before the final particles, and a top's products take its place among those."""
        rows, length = np.arange(len(lines)), lines.shape[1]
        resonances = np.count_nonzero(lines["status"] == RESONANCE, axis=1)
        places = np.tile(np.arange(length, dtype=float), (len(lines), 1))
        for number, (leg, decay) in enumerate(self.by_leg.items()):
            top = resonances + leg
            products = self._products(decay, lines[rows, top], momenta[:, number], _FIRST_COLOUR_TAG + number, random)
            from_w = products["mothers"] > 0
            products["mothers"] = np.where(from_w, lines.shape[1] + 1, top[:, None, None] + 1)
            lines["status"][rows, top], lines["helicity"][rows, top] = RESONANCE, UNKNOWN_HELICITY
            lines, places = np.hstack([lines, products]), np.hstack([places, np.full(products.shape, top[:, None])])
        status = lines["status"]
        order = np.lexsort((places, np.select([status < 0, status == RESONANCE, status == FINAL], [0, 1, 2], 3)))
        lines = np.take_along_axis(lines, order, axis=1)
        new_numbers = np.hstack([np.zeros((len(lines), 1), int), np.argsort(order) + 1])
        lines["mothers"] = new_numbers[rows[:, None, None], lines["mothers"]]
        return lines

    def _products(self, decay: Decay, top: Lines, momenta: Floats, tag: int, random: np.random.Generator) -> Lines:
        """A W that decays comes first. Its products have 1 as their mothers, and the others 0."""
        sign, ratios = np.sign(decay.top), np.array(decay.branching_ratios)
        modes = np.array([mode if _keeps_w(decay) else (sign * _W, *mode) for mode in decay.products])
        codes = modes[random.choice(len(modes), len(top), p=ratios / ratios.sum())]
        roles = _roles(codes)
        lines, is_fermion = np.zeros(codes.shape, top.dtype), (roles == _UP) | (roles == _DOWN)
        lines["code"], lines["momentum"] = codes, np.take_along_axis(momenta, roles[..., None], axis=1)
        w_mass = np.sqrt(2 * _dot(momenta[:, _UP], momenta[:, _DOWN]))
        lines["mass"] = np.select([roles == _B, roles == _BOSON], [self.bottom_mass, w_mass[:, None]])
        lines["status"] = np.where((roles == _BOSON) & (not _keeps_w(decay)), RESONANCE, FINAL)
        lines["helicity"] = np.where(lines["mass"] > 0, UNKNOWN_HELICITY, -np.sign(codes))
        lines["mothers"] = is_fermion[..., None]
        own = np.stack([codes > 0, codes < 0], axis=-1) * (is_fermion & (np.abs(codes) < _BOTTOM))[..., None] * tag
        lines["colours"] = np.where((roles == _B)[..., None], top["colours"][:, None], own)
        return lines


def _keeps_w(decay: Decay) -> bool:
    return len(decay.products[0]) == 2


def _roles(codes: Integers) -> Integers:
    size = np.abs(codes)
    return np.select([size == _BOTTOM, size == _W, size % 2 == 0], [_B, _BOSON, _UP], _DOWN)


def _unpolarised(count: int, top: float, w: float, bottom: float, width: float, random: np.random.Generator) -> Floats:
    """[event][product][component] in the top's frame, by (t.down)(b.up) times the W's line shape."""
    found, most = np.empty((0, 4, 4)), top**5 / 32
    while len(found) < count:
        low, high = np.arctan2([-(w**2), (top - bottom) ** 2 - w**2], w * width)
        s = w**2 + w * width * np.tan(random.uniform(low, high, 4 * count + 100))
        energy = (top**2 + s - bottom**2) / (2 * top)
        size = np.sqrt(np.maximum(energy**2 - s, 0))
        boson = np.column_stack([energy, size[:, None] * _directions(len(s), random)])
        halves = np.sqrt(s)[:, None] / 2 * np.insert(_directions(len(s), random), 0, 1, axis=1)
        up, down = (_boosted(halves * sign, boson, np.sqrt(s)[:, None]) for sign in (1, _REVERSED))
        b = np.array([top, 0, 0, 0]) - boson
        is_kept = size * top * down[:, 0] * _dot(b, up) > most * random.random(len(s))
        found = np.concatenate([found, np.stack([b, up, down, boson], axis=1)[is_kept]])
    return found[:count]


def _directions(count: int, random: np.random.Generator) -> Floats:
    vectors = random.normal(size=(count, 3))
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def _dot(p: Floats, q: Floats) -> Floats:
    return (p * q * _REVERSED).sum(axis=-1)


def _boosted(p: Floats, frame: Floats, mass: float | Floats) -> Floats:
    """From the rest frame of a particle with this momentum and mass."""
    energy = (p * frame).sum(axis=-1, keepdims=True) / mass
    return np.concatenate([energy, p[..., 1:] + frame[..., 1:] * (p[..., :1] + energy) / (frame[..., :1] + mass)], -1)
