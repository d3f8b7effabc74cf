"""Amplitudes and colour sums, against other programs, closed forms and identities."""

from itertools import combinations, permutations, product

import numpy as np
import pytest

import lcgen
from lcgen.runtime.folder.contents import open_folder
from lcgen.runtime.kernels.matrix_elements import MatrixElements
from support.physics import boosted, dot, masses_of, points_for, rambo
from support.references import table

G2 = 4 * np.pi * 0.119


@pytest.mark.parametrize("case", table("matrix_elements")["cases"], ids=lambda case: case["process"])
def test_full_colour_equals_pyamplicol(generated, case):
    process = generated(case["process"])
    for point in case["points"]:
        summed = [{"helicities": None, "value": point["summed"]}] if "summed" in point else []
        assert summed or point["by_helicity"]
        for term in summed + point.get("by_helicity", []):
            value = process.matrix_element([point["momenta"]], term["helicities"])[0]
            assert value == pytest.approx(term["value"], rel=1e-8, abs=0)


@pytest.mark.parametrize("case", table("reweight_factors")["cases"], ids=lambda case: case["process"])
def test_reweight_factors_equal_amplicol(generated, case):
    momenta, helicities = ([point[key] for point in case["points"]] for key in ("momenta", "helicities"))
    lc, nlc, fc = (generated(case["process"]).matrix_element(momenta, helicities, a) for a in ("lc", "nlc", "fc"))
    assert fc / lc == pytest.approx([point["fc"] for point in case["points"]], rel=1e-6)
    assert nlc / lc == pytest.approx([point["nlc"] for point in case["points"]], rel=1e-6)


@pytest.mark.parametrize(("name", "ratio"), [("g g > g g", 8 / 9), ("d u > d u", 0.8)])
def test_full_over_leading_colour_in_two_to_two(generated, name, ratio):
    process, momenta = generated(name), points_for(name, 5)
    assert process.matrix_element(momenta) / process.matrix_element(momenta, accuracy="lc") == pytest.approx(ratio)


def test_five_gluon_channels_equal_parke_taylor(generated):
    process, p = generated("g g > g g g"), points_for("g g > g g g", 11)
    numerator = sum((2 * dot(p[:, i], p[:, j])) ** 4 for i, j in combinations(range(5), 2))
    for index, channel in enumerate(process.channels):
        ring = ["ab123".index(label) for label in channel.ordering.split()]
        denominator = np.prod([2 * dot(p[:, i], p[:, j]) for i, j in zip(ring, np.roll(ring, 1))], axis=0)
        expected = G2**3 * 3**5 * 2 * numerator / denominator / (256 * 6)
        assert process.channel_matrix_element(index, p) == pytest.approx(expected, rel=1e-10, abs=0)


@pytest.mark.parametrize(
    "name",
    ["d~ g > d~ g g g", "d g > d d d~ g", "d g > d u u~ g", "u g > u t t~ g", "u g > u u u~ u u~", "u g > u t t~ t t~"],
)
def test_channels_add_up_to_leading_colour(generated, name):
    """These processes have no symmetry but their identical partons, so permuting those gives every ordering."""
    process, p = generated(name), points_for(name, 3)
    final = name.split()[3:]
    orders = [
        [0, 1, *(2 + i for i in order)]
        for order in permutations(range(len(final)))
        if [final[i] for i in order] == final
    ]
    total = sum(
        channel.multiplicity * np.mean([process.channel_matrix_element(index, p[:, order]) for order in orders], axis=0)
        for index, channel in enumerate(process.channels)
    )
    assert total == pytest.approx(process.matrix_element(p, accuracy="lc"), rel=1e-9, abs=0)


@pytest.mark.parametrize(
    "name",
    [
        "g g > g g g g",
        "g g > g g g g g g g",
        "d~ g > d~ g g g",
        "d g > d d d~ g",
        "g g > t t~ g g",
        "u g > u u u~ u u~",
    ],
)
def test_ward_identity(generated, name):
    kernels, p = (
        MatrixElements(open_folder(generated(name).path), {"top_mass": 173}),
        points_for(name, 1).repeat(32, axis=0),
    )
    helicities = np.random.default_rng(1).choice([-1, 1], p.shape[:2])
    physical = kernels.colour_sums("fc", np.zeros(len(p)), p, helicities)[0]
    helicities[:, 1] = 0
    longitudinal = kernels.colour_sums("fc", np.zeros(len(p)), p, helicities)[0]
    assert np.abs(longitudinal).max() < 1e-20 * physical.max()


@pytest.mark.parametrize("name", ["g g > g g g g g", "g g > d d~ d d~ g", "g g > t t~ g g", "u u > u u u u~ u u~"])
def test_every_helicity_is_gauge_invariant(generated, name):
    """The gauge's reference vector is the second beam. Swapping the beams changes every polarisation vector."""
    process, p = generated(name), points_for(name, 1).repeat(200, axis=0)
    helicities = np.random.default_rng(2).choice([-1, 1], p.shape[:2])
    swap = [1, 0, *range(2, p.shape[1])]
    values = process.matrix_element(p, helicities)
    assert values.max() > 0
    assert process.matrix_element(p[:, swap], helicities[:, swap]) == pytest.approx(
        values, rel=1e-8, abs=1e-12 * values.max()
    )


@pytest.mark.parametrize("name", ["g g > g g g g", "d g > d u u~ g", "g g > t t~ g"])
def test_lorentz_invariance(generated, name):
    process, p = generated(name), points_for(name, 9)
    moved = boosted(p, np.array([0.5, -0.3, 0.6]))
    assert process.matrix_element(moved) == pytest.approx(process.matrix_element(p), rel=1e-9, abs=0)
    assert process.channel_matrix_element(0, moved) == pytest.approx(
        process.channel_matrix_element(0, p), rel=1e-9, abs=0
    )


@pytest.mark.parametrize("mass", [173.0, 50.0])
def test_top_pairs_equal_the_textbook(generated, mass):
    p = rambo(np.random.default_rng(3), 6, masses_of("g g > t t~", mass))[0]
    along_beams = np.sqrt(500**2 - mass**2)
    p[0, 2:] = [[500, 0, 0, along_beams], [500, 0, 0, -along_beams]]
    t1, t2 = (dot(p[:, beam], p[:, 2]) / dot(p[:, 0], p[:, 1]) for beam in (0, 1))
    rho = 4 * mass**2 / 1000**2
    expected = G2**2 * (1 / (6 * t1 * t2) - 3 / 8) * (t1**2 + t2**2 + rho - rho**2 / (4 * t1 * t2))
    assert generated("g g > t t~").matrix_element(p, top_mass=mass) == pytest.approx(expected, rel=1e-10)


def test_tops_keep_their_helicity_at_high_energy(generated):
    """This ties a top's helicity label to the massless quarks', which pyAmpliCol checks."""
    heavy, light = (rambo(np.random.default_rng(4), 1, [mass, mass, 0], 1e7)[0].repeat(32, 0) for mass in (173, 0))
    helicities = list(product((1, -1), repeat=5))
    expected = generated("g g > d d~ g").matrix_element(light, helicities)
    found = generated("g g > t t~ g").matrix_element(heavy, helicities)
    assert found == pytest.approx(expected, rel=1e-5, abs=1e-6 * expected.max())


@pytest.mark.parametrize("typed", ["g u > u g g", "u~ g > g u~ g", "s~ c > c g s~", "g b~ > d~ b~ d", "d d > d g d"])
def test_a_sums_subprocess_equals_its_own_folder(generated, typed):
    p = points_for(typed, 40)
    helicities = np.random.default_rng(5).choice([-1, 1], p.shape[:2])
    expected = generated(typed).matrix_element(p, helicities)
    found = generated("p p > 3 j").matrix_element(p, helicities, subprocess=typed)
    assert found == pytest.approx(expected, rel=1e-8, abs=1e-12 * expected.max())


def test_bad_points_are_refused(generated):
    process, p = generated("g g > g g"), points_for("g g > g g", 2)
    for arguments, cause in [
        ((p[0],), "shape"),
        ((p * [1, 1, 1, 0.5],), "mass shell"),
        ((p * np.array([1, 1, 1, 2])[:, None],), "conserve"),
        ((p, [1, 1, 0, 1]), "helicities"),
        ((p, None, "full"), "accuracy"),
    ]:
        with pytest.raises(lcgen.InputError, match=cause):
            process.matrix_element(*arguments)
    with pytest.raises(lcgen.InputError, match="subprocess="):
        generated("p p > 3 j").matrix_element(points_for("g g > g g g", 1))
    assert process.matrix_element(p[:0]).shape == (0,)
