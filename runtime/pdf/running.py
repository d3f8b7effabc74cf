"""The QCD formulas for alpha_s: its beta function, two solutions, and its step at a flavour threshold."""

import math
from collections.abc import Sequence

import numpy as np

from lcgen.common.arrays import Floats

DIVERGED = 2.0  # LHAPDF takes a larger alpha_s to be infinite
_LARGEST_STEP = 0.01  # of alpha_s times ln Q^2, which holds a Runge-Kutta solution to 1e-8
_ZETA_3 = 1.2020569031595942
_BETA = (  # in MS-bar, for a = alpha_s / (4 pi). A row for each loop, in rising powers of the number of flavours
    (11, -2 / 3),
    (102, -38 / 3),
    (2857 / 2, -5033 / 18, 325 / 54),
    (
        149753 / 6 + 3564 * _ZETA_3,
        -1078361 / 162 - 6508 / 27 * _ZETA_3,
        50065 / 162 + 6472 / 81 * _ZETA_3,
        1093 / 729,
    ),
    (537147.67, -186161.95, 17567.758, -231.2777, -1.842474),
)
MOST_LOOPS = len(_BETA)
# The factor between alpha_s on the two sides of a threshold at mu is 1 + sum of c (alpha_s / pi)^i L^j n^k, for
# L = ln(mu^2 / m^2) and n light flavours. These are c[i - 1][j][k], for the MS-bar mass m(m).
_LOSING_A_FLAVOUR = (
    ((0,), (-1 / 6,)),
    ((11 / 72,), (-11 / 24,), (1 / 36,)),
    ((0.972057, -2633 / 31104), (-955 / 576, 67 / 576), (53 / 576, -1 / 36), (-1 / 216,)),
    (
        (5.17035, -1.00993, -0.0219784),
        (-8.42914, 1.30983, 0.0367852),
        (0.629919, -0.143036, 0.00371335),
        (-0.181617, -0.0244985, 1 / 324),
        (1 / 1296,),
    ),
)
_GAINING_A_FLAVOUR = (
    ((0,), (1 / 6,)),
    ((-11 / 72,), (11 / 24,), (1 / 36,)),
    ((-0.972057, 2633 / 31104), (2645 / 1728, -67 / 576), (167 / 576, 1 / 36), (1 / 216,)),
    (
        (-5.10032, 1.00993, 0.0219784),
        (7.03696, -1.22518, -0.0367852),
        (1.59462, 0.0267168, 0.00371335),
        (0.280575, 0.0522762, -1 / 324),
        (1 / 1296,),
    ),
)


def beta_function(flavours: int, loops: int) -> list[float]:
    """The b_i of d alpha_s / d ln Q^2 = -(b_0 alpha_s^2 + b_1 alpha_s^3 + ...)."""
    return [_series(flavours, row) / (4 * math.pi) ** loop for loop, row in enumerate(_BETA[:loops], start=1)]


def asymptotic(t: Floats, flavours: int, loops: int) -> Floats:
    """alpha_s at t = ln(Q^2 / Lambda^2), from its expansion in 1 / t. That ends at four loops."""
    b0, *higher = beta_function(flavours, 4)
    c1, c2, c3 = (b / b0 for b in higher)
    log, one_loop = np.log(t), 1 / (b0 * t)
    terms = (
        1,
        -c1 * log,
        c1**2 * (log**2 - log - 1) + c2,
        c1**3 * (-(log**3) + 2.5 * log**2 + 2 * log - 0.5) - 3 * c1 * c2 * log + c3 / 2,
    )
    return np.sum([term * one_loop**loop for loop, term in enumerate(terms[:loops], start=1)], axis=0)


def evolved(alpha_s: float, start: float, end: float, beta: list[float]) -> float:
    """alpha_s at the scale `end`, from its value at `start`, by Runge-Kutta steps. Infinite if it diverges."""

    def slope(at: float) -> float:
        return -sum(b * at**power for power, b in enumerate(beta, start=2))

    remaining = 2 * math.log(end / start)
    while remaining and 0 < alpha_s < DIVERGED:
        step = math.copysign(min(abs(remaining), _LARGEST_STEP / alpha_s), remaining)
        first = slope(alpha_s)
        second = slope(alpha_s + step / 2 * first)
        third = slope(alpha_s + step / 2 * second)
        alpha_s += step / 6 * (first + 2 * second + 2 * third + slope(alpha_s + step * third))
        remaining -= step
    return alpha_s if 0 < alpha_s < DIVERGED else math.inf


def decoupled(alpha_s: float, scale_over_mass: float, before: int, after: int, loops: int) -> float:
    """alpha_s with `after` flavours, from that with `before`. Like LHAPDF, it keeps as many orders as loops."""
    orders = (_GAINING_A_FLAVOUR if after > before else _LOSING_A_FLAVOUR)[:loops]
    log, light = 2 * math.log(scale_over_mass), min(before, after)
    coefficients = [_series(log, [_series(light, row) for row in order]) for order in orders]
    return alpha_s * _series(alpha_s / math.pi, [1, *coefficients])


def _series(x: float, coefficients: Sequence[float]) -> float:
    return sum(coefficient * x**power for power, coefficient in enumerate(coefficients))
