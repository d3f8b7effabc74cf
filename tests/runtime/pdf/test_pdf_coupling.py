"""A set's alpha_s, of each AlphaS_Type, as the kernel evaluates it."""

import numpy as np
import pytest

import lcgen
from support.pdfs import write_tiny_set
from support.physics import job_of
from support.references import DATA

QUARKS = ("Down", "Up", "Strange", "Charm", "Bottom", "Top")
TABLE = {"AlphaS_Qs": [1, 10, 100], "AlphaS_Vals": [0.5, 0.4, 0.3]}
LAMBDAS = {"AlphaS_Lambda3": 0.339, "AlphaS_Lambda4": 0.296, "AlphaS_Lambda5": 0.213}
ANALYTIC = {"AlphaS_Type": "analytic"} | LAMBDAS
ODE = {"AlphaS_Type": "ode", "AlphaS_MZ": 0.12}


def heavy(prefix, *values):
    return {prefix + quark: value for quark, value in zip(QUARKS, (0, 0, 0, *values))}


SIX = heavy("M", 1.5, 4.75, 173) | {"NumFlavors": 6}
SHIFTED = SIX | heavy("Threshold", 2.1, 9.1, 301)
OWN_KEYS = SHIFTED | heavy("AlphaS_M", 1.3, 4.2, 163) | heavy("AlphaS_Threshold", 2.6, 8.4, 326)
FIXED = SIX | {"FlavorScheme": "variable", "AlphaS_FlavorScheme": "FIXED", "AlphaS_NumFlavors": 4}

# What LHAPDF 6.4.0 gives at these scales, with the lhapdf.conf that it comes with.
SCALES = np.array([1.9, 4.75, 7.3, 60, 250, 5000])
LHAPDF = {
    "analytic, all defaults": (LAMBDAS, [0.3145566, 0.2180328, 0.1937541, 0.1264422, 0.1027249, 0.0739482]),
    "analytic, no loops": (ANALYTIC | {"AlphaS_OrderQCD": 0}, [0.118, 0.118, 0.118, 0.118, 0.118, 0.118]),
    "analytic, two loops": (
        ANALYTIC | SIX | {"AlphaS_OrderQCD": 2} | TABLE,
        [0.2996566, 0.2096502, 0.1896777, 0.1247597, 0.10166, 0.0734456],
    ),
    "analytic, three loops": (
        ANALYTIC | SHIFTED | {"AlphaS_OrderQCD": 3},
        [0.3052276, 0.2169184, 0.1907132, 0.1264276, 0.1027385, 0.0739622],
    ),
    "analytic, fixed flavours": (ANALYTIC | FIXED, [0.3145566, 0.2173624, 0.1908331, 0.1209179, 0.0973492, 0.0693736]),
    "analytic, one Lambda": (
        {"AlphaS_Type": "Analytic", "AlphaS_Lambda4": 0.3},
        [0.3167266, 0.2183199, 0.1915573, 0.1211959, 0.0975269, 0.0694624],
    ),
    "analytic, a gap": (
        {"AlphaS_Lambda3": 0.339, "AlphaS_Lambda5": 0.213},
        [0.3381819, 0.2180328, 0.1937541, 0.1264422, 0.1027249, 0.0739482],
    ),
    "ode, all defaults": (ODE, [0.3251073, 0.2234384, 0.1980517, 0.1282763, 0.1039295, 0.0818019]),
    "ode, no loops": (ODE | {"AlphaS_OrderQCD": 0}, [0.12, 0.12, 0.12, 0.12, 0.12, 0.12]),
    "ode, two loops": (
        ODE | SIX | {"AlphaS_OrderQCD": 2, "MZ": 90},
        [0.3187481, 0.2215756, 0.1967959, 0.1279756, 0.1042525, 0.0837267],
    ),
    "ode, three loops": (
        ODE | SHIFTED | {"AlphaS_OrderQCD": 3},
        [0.3242033, 0.2240139, 0.196072, 0.128271, 0.1039356, 0.0838027],
    ),
    "ode, its own keys": (
        ODE | OWN_KEYS | {"AlphaS_OrderQCD": 4},
        [0.3228386, 0.2234575, 0.1955558, 0.1282761, 0.1039297, 0.0838404],
    ),
    "ode, some thresholds": (
        ODE | SIX | {"ThresholdBottom": 20},
        [0.3273418, 0.2234391, 0.1980517, 0.1282763, 0.1044115, 0.0838304],
    ),
    "ode, fixed flavours": (ODE | FIXED, [0.3858085, 0.2472091, 0.2131181, 0.1291807, 0.1025678, 0.0793524]),
    "ode, at most four": (ODE | {"NumFlavors": 4}, [0.38581, 0.2472081, 0.2131181, 0.1291807, 0.1025678, 0.0793524]),
    "ode, a reference": (
        ODE | {"AlphaS_MassReference": 30, "AlphaS_Reference": 0.14},
        [0.2991529, 0.2115897, 0.1887851, 0.1244363, 0.1014194, 0.0802527],
    ),
    "ode, its own knots": (
        ODE | SIX | TABLE | {"AlphaS_Qs": [1.6, 2, 3, 4.5, 4.75, 4.75, 10, 30]},
        [0.3275066, 0.2234391, 0.1990417, 0.1287801, 0.12, 0.12],
    ),
}


@pytest.fixture
def alpha_s_of(generated):
    def of(keys):
        settings = {"beams__pdf": write_tiny_set("Set", **keys), "scales__alpha_s": "pdf"}
        return job_of(generated("g g > g g"), **settings).sampler.alpha_s

    return of


@pytest.mark.parametrize(("keys", "expected"), LHAPDF.values(), ids=LHAPDF)
def test_alpha_s_equals_lhapdf(alpha_s_of, keys, expected):
    """LHAPDF's solver stops within 0.001 GeV^2 of each knot, and its four-loop beta is off in the fifth digit."""
    tolerance = 1e-5 + 3e-4 / SCALES**2 if keys.get("AlphaS_Type") == "ode" else 5e-6
    assert (np.abs(alpha_s_of(keys)(SCALES) / expected - 1) < tolerance).all()


def test_one_analytic_loop_has_its_closed_form_at_every_scale(alpha_s_of):
    q = np.concatenate([np.geomspace(0.6, 2e9, 5000), [1.5, 1.5 + 1e-9, 4.75, 4.75 + 1e-9]])
    flavours = 3 + (q > 1.5) + (q > 4.75)
    pole = np.array(list(LAMBDAS.values()))[flavours - 3]
    expected = 6 * np.pi / (33 - 2 * flavours) / np.log(q / pole)
    assert alpha_s_of(ANALYTIC | SIX | {"AlphaS_OrderQCD": 1})(q) == pytest.approx(expected, rel=1e-6)


def test_two_solved_loops_obey_the_integrated_equation(alpha_s_of):
    knots = np.geomspace(1, 1e5, 12)
    alpha_s = alpha_s_of(ODE | FIXED | {"AlphaS_OrderQCD": 2, "AlphaS_Qs": knots.tolist()})(knots)
    b0, b1 = 25 / (12 * np.pi), 77 / (24 * np.pi**2)

    def log_q2(at):
        return 1 / (b0 * at) + b1 / b0**2 * np.log(at / (b0 + b1 * at))

    assert log_q2(alpha_s) - log_q2(0.12) == pytest.approx(2 * np.log(knots / 91.1876), abs=1e-7)


@pytest.mark.parametrize("keys", [ANALYTIC, ANALYTIC | {"AlphaS_OrderQCD": 2}, ODE, ODE | {"MTop": 1e10}])
def test_alpha_s_stays_finite_past_the_landau_pole(alpha_s_of, keys):
    alpha_s = alpha_s_of(keys)(np.geomspace(0.05, 1, 300))
    assert np.isfinite(alpha_s).all()
    assert (np.diff(alpha_s) < 0).all()


def test_a_table_serves_a_set_that_names_no_type(alpha_s_of):
    assert alpha_s_of(TABLE)(np.array([10.0])) == pytest.approx(0.4)


def test_uneven_tables_matter_only_to_a_running_alpha_s(generated):
    process, faults = generated("g g > g g"), DATA / "faults"
    uneven, tiny = (job_of(process, beams__pdf=faults / name) for name in ("uneven_alphas", "tiny"))
    point = np.array([21]), np.array([0.01]), np.array([50.0])
    assert uneven.sampler.xf(*point) == tiny.sampler.xf(*point) > 0
    with pytest.raises(lcgen.InputError, match="AlphaS_Qs has 3 entries and its AlphaS_Vals has 4"):
        job_of(process, beams__pdf=faults / "uneven_alphas", scales__alpha_s="pdf")


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({}, "no list AlphaS_Qs"),
        (TABLE | {"AlphaS_Qs": [1, 100, 10]}, "AlphaS_Qs must .* rise"),
        (TABLE | {"AlphaS_Vals": [0.5, 0, 0.3]}, "AlphaS_Vals must be positive"),
        (TABLE | {"AlphaS_Vals": "[0.5, nan, 0.3]"}, "AlphaS_Vals are not all finite"),
        (TABLE | {"AlphaS_Type": "spline"}, "AlphaS_Type is 'spline'"),
        (TABLE | {"AlphaS_Type": "analytic"}, "none of AlphaS_Lambda3"),
        (ANALYTIC | {"AlphaS_Lambda4": -1}, "AlphaS_Lambda4 is '-1'"),
        (ANALYTIC | {"FlavorScheme": "fixed", "NumFlavors": 6}, "no Lambda for its 6 flavours"),
        ({"AlphaS_Type": "ode"}, "no AlphaS_MZ"),
        (ODE | {"AlphaS_OrderQCD": "NLO"}, "AlphaS_OrderQCD is 'NLO'"),
        (ODE | {"AlphaS_MZ": 1.9, "AlphaS_Qs": [1, 2]}, "diverges"),
    ],
)
def test_a_faulty_coupling_is_refused_only_if_it_runs(generated, keys, cause):
    process, pdf = generated("g g > g g"), write_tiny_set("Set", **keys)
    job_of(process, beams__pdf=pdf)
    with pytest.raises(lcgen.InputError, match=cause):
        job_of(process, beams__pdf=pdf, scales__alpha_s="pdf")
