"""Matrix elements with bosons and leptons, against MadGraph, closed forms and identities."""

import numpy as np
import pytest

from lcgen.runtime.card.schema import Card
from lcgen.runtime.folder.contents import open_folder
from lcgen.runtime.kernels.matrix_elements import MatrixElements
from support.physics import MASSES, boosted, codes_of, dot, masses_of, points_for, rambo
from support.references import slow_unless, table

CASES = table("electroweak_matrix_elements")["cases"]
VEV = 2 * MASSES[24] * np.sqrt(1 - (MASSES[24] / MASSES[23]) ** 2) / np.sqrt(4 * np.pi / 132.507)


def without_widths(process, **parameters):
    """A fixed width breaks gauge invariance."""
    defaults = {key: 0 if key.endswith("width") else value for key, value in Card().model}
    return MatrixElements(open_folder(process.path), defaults | parameters)


def random_helicities(name, count):
    states = [(1, -1)] * 2 + [{23: (1, -1, 0), 24: (1, -1, 0), 25: (0,)}.get(abs(c), (1, -1)) for c in codes_of(name)]
    random = np.random.default_rng(1)
    return np.column_stack([random.choice(own, count) for own in states])


@pytest.mark.parametrize(
    "case",
    [
        slow_unless(
            len(codes_of(case["process"])) <= 3 or case["process"] == "u d > e+ ve d d", case, name=case["process"]
        )
        for case in CASES
    ],
)
def test_full_colour_equals_madgraph(generated, case):
    values = generated(case["process"], **case["generate"]).matrix_element([p["momenta"] for p in case["points"]])
    assert values == pytest.approx([p["summed"] for p in case["points"]], rel=case.get("tolerance", 1e-8), abs=0)


@pytest.mark.parametrize(
    ("name", "choices"),
    [
        slow_unless(len(codes_of(name)) <= 3, name, choices, name=name)
        for name, choices in [
            *((name, {}) for name in ("u g > e+ ve d", "u g > a u a", "g g > t t~ a", "u g > w+ z d", "e+ e- > a a a")),
            *((name, {}) for name in ("u g > w+ a d g", "u u~ > w+ w- a a", "d g > e+ e- a d u u~", "u d > u d a h")),
            ("g g > h g g g", {"model": "heft"}),
            ("u g > h u g", {"model": "heft"}),
        ]
    ],
)
def test_ward_identities(generated, name, choices):
    kernels = without_widths(generated(name, **choices))
    p, helicities = points_for(name, 1).repeat(256, axis=0), random_helicities(name, 256)
    physical = kernels.colour_sums("fc", np.zeros(len(p)), p, helicities)[0]
    legs = [1] * (name.split()[1] == "g") + [2 + i for i, code in enumerate(codes_of(name)) if code == 22]
    assert legs
    for leg in legs:
        longitudinal = np.where(np.arange(p.shape[1]) == leg, 0, helicities)
        assert np.abs(kernels.colour_sums("fc", np.zeros(len(p)), p, longitudinal)[0]).max() < 1e-20 * physical.max()


@pytest.mark.parametrize(
    "name",
    [
        slow_unless(len(codes_of(name)) <= 3, name, name=name)
        for name in (
            "u u~ > w+ w- z",
            "u d~ > w+ z z",
            "u d~ > w+ w+ w-",
            "e+ e- > z h h",
            "e+ e- > z h h h",
            "u d~ > w+ h h",
        )
    ],
)
def test_longitudinal_bosons_keep_unitarity(generated, name):
    """Single diagrams grow with the energy. Only the right vertices of three and four bosons cancel that."""
    kernels, count = without_widths(generated(name)), len(codes_of(name))
    energies = (1e5, 1e6) if count == 3 else (1e4, 1e5)  # with four bosons, rounding swamps what is left at 1e6
    low, high = (rambo(np.random.default_rng(2), 4, masses_of(name), energy)[0] for energy in energies)
    assert (kernels.helicity_sum(0, high) / kernels.helicity_sum(0, low) * 100 ** (count - 2)).max() < 1.01


def test_higgs_pairs_from_a_z_have_the_self_coupling_of_the_goldstone_bosons(generated):
    """Far above MZ, a longitudinal Z is a Goldstone boson, and a heavy Higgs leaves only the scalars' vertices."""
    p = rambo(np.random.default_rng(3), 5, [MASSES[23], 3e4, 3e4], 2e5)[0]
    kernels = without_widths(generated("ve ve~ > z h h"), higgs_mass=3e4)
    found = kernels.colour_sums("fc", np.zeros(5), p, np.tile([-1, 1, 0, 0, 0], (5, 1)))[1]

    # The virtual Z becomes a Goldstone and a Higgs boson, one of which emits the other Higgs boson.
    z, first, second, mass2 = p[:, 2], p[:, 3], p[:, 4], 3e4**2
    source = 3 * mass2 / (dot(first + second, first + second) - mass2)[:, None] * (z - first - second)
    for emitted, other in ((first, second), (second, first)):
        source = source + mass2 / dot(z + emitted, z + emitted)[:, None] * (z + emitted - other)
    s = 2 * dot(p[:, 0], p[:, 1])
    current_squared = s * (source[:, 1] ** 2 + source[:, 2] ** 2)  # the neutrinos' current is transverse
    expected = (MASSES[23] / VEV) ** 4 / VEV**2 * current_squared / (s - MASSES[23] ** 2) ** 2 / (4 * 2)
    assert found == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("name", ["u g > e+ ve d", "u g > w+ z d", "g g > t t~ z"])
def test_lorentz_invariance(generated, name):
    process, p = generated(name), points_for(name, 9)
    moved = boosted(p, np.array([0.5, -0.3, 0.6]))
    assert process.matrix_element(moved) == pytest.approx(process.matrix_element(p), rel=1e-9, abs=0)


def test_a_w_couples_to_left_handed_fermions_alone(generated):
    p, helicities = points_for("u d~ > e+ ve", 1).repeat(64, axis=0), random_helicities("u d~ > e+ ve", 64)
    values = generated("u d~ > e+ ve").matrix_element(p, helicities)
    assert ((values > 0) == (helicities == [-1, 1, 1, -1]).all(axis=1)).all() and values.any()


@pytest.mark.parametrize(
    ("whole", "typed"),
    [
        *(("p p > e+ e- j", typed) for typed in ("g u~ > e+ e- u~", "d~ d > e- e+ g", "b g > e+ e- b")),
        *(("p p > e+ ve j", typed) for typed in ("s~ c > e+ ve g", "g d~ > e+ ve u~", "u g > e+ ve d")),
        *(("p p > z j", typed) for typed in ("g u~ > z u~", "s~ s > z g")),
    ],
)
def test_a_sums_subprocess_equals_its_own_folder(generated, whole, typed):
    """A sum reaches these through CP, a swap of the beams, or other couplings."""
    p, helicities = points_for(typed, 80), random_helicities(typed, 80)
    expected = generated(typed).matrix_element(p, helicities)
    found = generated(whole).matrix_element(p, helicities, subprocess=typed)
    assert found == pytest.approx(expected, rel=1e-8, abs=1e-12 * expected.max())


@pytest.mark.parametrize("name", ["u g > e+ ve d", "u g > w+ z d", "u d > e+ ve d d", "u d~ > e+ ve a"])
def test_channels_add_up_to_leading_colour(generated, name):
    process, p = generated(name), points_for(name, 5)
    orders = [p, p[:, [0, 1, 2, 3, 5, 4]]] if name.endswith("d d") else [p]
    total = sum(
        channel.multiplicity * np.mean([process.channel_matrix_element(index, one) for one in orders], axis=0)
        for index, channel in enumerate(process.channels)
    )
    assert total == pytest.approx(process.matrix_element(p, accuracy="lc"), rel=1e-9, abs=0)
