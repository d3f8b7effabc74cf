"""A member's alpha_s as a table for the kernel's splines, by LHAPDF's conventions for each AlphaS_Type."""

import math
from itertools import pairwise

import numpy as np

from lcgen.common.arrays import Floats, distinct
from lcgen.common.records import Record
from lcgen.runtime.pdf.metadata import Metadata, choice, has, number, number_list
from lcgen.runtime.pdf.running import DIVERGED, MOST_LOOPS, asymptotic, beta_function, decoupled, evolved

CouplingTable = tuple[Floats, Floats]  # scales and values. A scale stands twice at a flavour threshold

# The defaults are those of LHAPDF and of its lhapdf.conf.
_MASSES = {"Down": 0.005, "Up": 0.002, "Strange": 0.1, "Charm": 1.29, "Bottom": 4.19, "Top": 172.9}
_Z_MASS, _ALPHA_S_AT_Z_MASS, _LOOPS, _FLAVOURS = 91.1876, 0.118, 5, 5
_LAMBDAS = {flavours: f"AlphaS_Lambda{flavours}" for flavours in (3, 4, 5)}
_LOWEST_SCALE, _HIGHEST_SCALE = 1e-3, 1e10  # they span all that a card can ask for
_HEAVIEST = 1e100  # a set may switch a quark off with a huge mass
_KNOTS_BETWEEN_THRESHOLDS = 2000  # with these, the splines follow the analytic form to 1e-6


class _Scheme(Record):
    loops: int
    is_fixed: bool
    most_flavours: int
    masses: list[float]  # from down to top
    thresholds: list[float]

    def flavours(self, scale: float) -> int:
        """A quark counts above its threshold, and not at it."""
        if self.is_fixed:
            return self.most_flavours
        heaviest = max((code for code, at in enumerate(self.thresholds, start=1) if at < scale), default=0)
        return min(heaviest, self.most_flavours)

    def stretches(self, start: float, end: float) -> list[tuple[float, float]]:
        """The way from one scale to another, up or down, cut at the thresholds."""
        between = {at for at in self.thresholds if min(start, end) < at < max(start, end)}
        return list(pairwise([start, *sorted(between, reverse=end < start), end]))


def coupling_table(metadata: Metadata) -> CouplingTable:
    """Raises ValueError, with the cause, if the metadata define no alpha_s."""
    kinds = {"analytic": _analytic, "ipol": _tabulated, "ode": _solved}
    if has(metadata, "AlphaS_Type"):
        return kinds[choice(metadata, "AlphaS_Type", list(kinds))](metadata)
    # LHAPDF's default is analytic. Where that has nothing to go on, a table is still of use.
    return _analytic(metadata) if any(has(metadata, key) for key in _LAMBDAS.values()) else _tabulated(metadata)


def _tabulated(metadata: Metadata) -> CouplingTable:
    scales, values = _listed_scales(metadata), number_list(metadata, "AlphaS_Vals")
    if len(scales) != len(values):
        raise ValueError(f"its AlphaS_Qs has {len(scales)} entries and its AlphaS_Vals has {len(values)}")
    if (values <= 0).any():
        raise ValueError("its AlphaS_Vals must be positive")
    return scales, values


def _listed_scales(metadata: Metadata) -> Floats:
    q = number_list(metadata, "AlphaS_Qs")
    if len(q) < 2 or not 1e-30 < q[0] < q[-1] < 1e30 or ((q[1:] != q[:-1]) & (q[1:] <= q[:-1] * (1 + 1e-12))).any():
        raise ValueError("its AlphaS_Qs must be two or more positive scales that rise")
    return q


def _analytic(metadata: Metadata) -> CouplingTable:
    scheme = _scheme(metadata)
    lambdas = {n: number(metadata, key, _LOWEST_SCALE, 100) for n, key in _LAMBDAS.items() if has(metadata, key)}
    if not lambdas:
        raise ValueError(f"its AlphaS_Type is analytic, and it has none of {', '.join(_LAMBDAS.values())}")
    if scheme.most_flavours < min(lambdas) or (scheme.is_fixed and scheme.most_flavours not in lambdas):
        raise ValueError(f"it has no Lambda for its {scheme.most_flavours} flavours")
    if not scheme.loops:
        return np.array([_LOWEST_SCALE, _HIGHEST_SCALE]), np.full(2, _ALPHA_S_AT_Z_MASS)

    scales: list[Floats] = []
    values: list[Floats] = []
    for low, high in scheme.stretches(_LOWEST_SCALE, _HIGHEST_SCALE):
        flavours = min(max(scheme.flavours(high), min(lambdas)), max(lambdas))
        pole = lambdas[max(known for known in lambdas if known <= flavours)]
        lowest = max(low, 1.1 * pole)
        if high < lowest * (1 + 1e-6):
            continue
        t = np.geomspace(2 * math.log(lowest / pole), 2 * math.log(high / pole), _KNOTS_BETWEEN_THRESHOLDS)
        # The kernel gives a knot to the piece above it, and LHAPDF gives a threshold to the formula below.
        ends = np.array([lowest, high]) * (1 + 1e-15)
        if scales and scales[-1][-1] != ends[0]:  # this piece's pole cuts off those below
            scales, values = [], []
        scales.append(np.concatenate([ends[:1], pole * np.exp(t[1:-1] / 2), ends[1:]]))
        values.append(asymptotic(t, flavours, scheme.loops))
    return _above_divergence(np.concatenate(scales), np.concatenate(values))


def _solved(metadata: Metadata) -> CouplingTable:
    """LHAPDF solves the equation at a list of knots, from the Z mass down and up, and interpolates between them."""
    scheme = _scheme(metadata)
    z_mass = number(metadata, "MZ", 1, 1000, _Z_MASS)
    if has(metadata, "AlphaS_MassReference", "AlphaS_Reference"):
        scale, key = number(metadata, "AlphaS_MassReference", _LOWEST_SCALE, _HIGHEST_SCALE), "AlphaS_Reference"
    else:
        scale, key = z_mass, "AlphaS_MZ"
    reference = scale, number(metadata, key, 1e-6, DIVERGED)

    knots = _listed_scales(metadata) if has(metadata, "AlphaS_Qs") else _default_knots(z_mass, scheme)
    if knots[-1] * (1 + 1e-12) < z_mass:
        knots = np.append(knots, z_mass)
    downwards, upwards = knots[knots < z_mass][::-1].tolist(), knots[knots >= z_mass].tolist()
    values = _march(scheme, reference, downwards, False)[::-1] + _march(scheme, reference, upwards, True)
    return _above_divergence(knots, np.array(values))


def _default_knots(z_mass: float, scheme: _Scheme) -> Floats:
    ranges = (0.1, 0.95, 0.1), (1, z_mass, 0.25), (4 * math.ceil(z_mass / 4), 1000, 4), (1000, 2000, 50)
    heavy = np.array([at for at in scheme.thresholds[3:] if _LOWEST_SCALE <= at <= _HIGHEST_SCALE])
    regular = np.concatenate([np.arange(*steps) for steps in ranges])
    is_apart = ~np.isclose(regular[:, None], heavy, rtol=1e-9, atol=0).any(axis=1)
    return np.sort(np.concatenate([regular[is_apart], heavy, heavy]))


def _march(scheme: _Scheme, reference: tuple[float, float], knots: list[float], is_upwards: bool) -> list[float]:
    """alpha_s at each knot in turn, from a scale and its value there. Only a repeated knot decouples a quark."""
    betas = [beta_function(flavours, scheme.loops) for flavours in range(7)]
    (scale, alpha_s), values = reference, []
    for i, knot in enumerate(knots):
        for start, end in scheme.stretches(scale, knot):
            alpha_s = evolved(alpha_s, start, end, betas[scheme.flavours(max(start, end))])
        if 0 < i < len(knots) - 1 and knot == scale and alpha_s < DIVERGED:
            behind = knots[i - 2] if i > 1 else knot * (1 - 1e-9 if is_upwards else 1 + 1e-9)
            before, after = scheme.flavours(behind), scheme.flavours(knots[i + 1])
            if before != after:
                mass = max(scheme.masses[max(before, after) - 1], _LOWEST_SCALE)
                alpha_s = decoupled(alpha_s, knot / mass, before, after, scheme.loops)
        values.append(alpha_s)
        scale = knot
    return values


def _above_divergence(scales: Floats, values: Floats) -> CouplingTable:
    """Drop the knots around the Landau pole. The kernel goes on below the rest with a power law."""
    diverged = np.flatnonzero(~((values > 0) & (values < DIVERGED)))
    first = diverged[-1] + 1 if len(diverged) else 0
    if len(distinct(scales[first:])) < 2:
        raise ValueError("its alpha_s diverges")
    return scales[first:], values[first:]


def _scheme(metadata: Metadata) -> _Scheme:
    def preferred(key: str) -> str:
        return f"AlphaS_{key}" if has(metadata, f"AlphaS_{key}") else key

    def of_all_quarks(prefix: str) -> list[float]:
        """These keys count only if all six are there."""
        keys = [prefix + quark for quark in _MASSES]
        return [number(metadata, key, 0, _HEAVIEST) for key in keys] if has(metadata, *keys) else []

    masses = of_all_quarks("AlphaS_M") or [
        number(metadata, f"M{quark}", 0, _HEAVIEST, default) for quark, default in _MASSES.items()
    ]
    thresholds = of_all_quarks("AlphaS_Threshold") or of_all_quarks("Threshold") or masses
    name = str(metadata.get(preferred("FlavorScheme").lower(), "variable")).lower()
    flavours = (
        number(metadata, preferred("NumFlavors"), 0, 6, _FLAVOURS) if name in ("fixed", "variable") else _FLAVOURS
    )
    loops = number(metadata, "AlphaS_OrderQCD", 0, MOST_LOOPS, _LOOPS)
    return _Scheme(int(loops), name == "fixed", int(flavours), masses, thresholds)
