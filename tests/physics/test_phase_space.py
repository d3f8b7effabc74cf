"""Every parametrisation covers phase space once: its volume within hard cuts equals RAMBO's."""

from functools import cache

import numpy as np
import pytest

from lcgen.common.parametrisations import PARAMETRISATIONS
from lcgen.runtime.execution.executors import threads
from lcgen.runtime.kernels.sampler import Integrand, Stream
from lcgen.runtime.training.grids import adapted, flat_grid
from lcgen.runtime.training.probes import ProbeRequest, run_probes
from support.physics import boosted, codes_of, dot, job_of, masses_of, passes, pull, rambo
from support.references import final_partons, slow_unless

# Cuts hard enough to keep the variance small. The collider ones leave the whole volume far from the beams' limit.
SETUPS = {
    "fixed": ("fixed", {"cuts__s_min": 6000}),
    "collider": ("lhc", {"beams__sqrt_s": 1000, "cuts__pt_min": 45, "cuts__y_max": 2.0, "cuts__dr_min": 0.7}),
}
# With a quark, the beams' sides come in both orders: (1, 2) as well as (2, 1).
PROCESSES = [f"g g > d d~{' g' * extra}" for extra in range(6)] + ["g g > t t~", "g g > t t~ g", "g g > t t~ g g"]
CASES = [
    slow_unless(final_partons(name) <= 4, name, setup, parametrisation, name=f"{name}, {setup}, {parametrisation}")
    for name in PROCESSES
    for setup in SETUPS
    for parametrisation, row in PARAMETRISATIONS.items()
    if not (setup == "fixed" and row.needs_pdf) and not ("t" in name and row.needs_jets_alone)
]


@cache
def rambo_volume(name, card):
    random, masses, results = np.random.default_rng(1), masses_of(name), []
    for _ in range(8):
        power = len(masses) - 1  # the volume grows like (x_a x_b)^(n - 2)
        x = random.random((2, 100_000)) ** (1 / power) if card.has_pdf else np.ones((2, 100_000))
        density = (power * x ** (power - 1)).prod(axis=0) if card.has_pdf else 1
        energy = card.beams.sqrt_s * np.sqrt(x.prod(axis=0))
        is_open = energy > sum(masses) + 1e-3
        momenta, weights = rambo(random, len(energy), masses, np.where(is_open, energy, card.beams.sqrt_s))
        lab = boosted(momenta, np.outer((x[0] - x[1]) / x.sum(axis=0), [0, 0, 1])[:, None])
        results.append(weights / density * is_open * passes(lab, codes_of(name), card.cuts))
    return np.mean(results), np.std(results) / np.sqrt(np.size(results))


def kernel_volume(job, channel, precision=0.025):
    """The densities follow amplitudes, and a flat integrand suits them badly. So train, and go on until precise."""
    keys = iter(np.random.default_rng(channel).integers(2**63, size=1000).tolist())
    grid, points = flat_grid(job.sampler.dimensions, 32), 5000 * 2 ** (job.manifest.legs - 4)
    for _ in range(8):
        request = ProbeRequest(channel, grid, Integrand.VOLUME, points, kept=30_000)
        with threads(1) as executor:
            (probe,) = run_probes(job.sampler, executor, [request], np.random.default_rng(next(keys)))
        grid = adapted(grid, probe.importance, 1.5, 32)
    count = total = squares = error = 0
    while count < 400_000 * (job.manifest.legs - 3) or (error > precision * total and count < 10**8):
        scan = job.sampler.scan(Stream(channel, grid, next(keys)), Integrand.VOLUME, np.inf, 400_000)
        count, total, squares = count + 400_000, total + scan.sum, squares + scan.sum_of_squares
        error = np.sqrt(max(squares - total**2 / count, 0))
    return total / count, error / count


@pytest.mark.parametrize(("name", "setup", "parametrisation"), CASES)
def test_volume_equals_rambo(generated, name, setup, parametrisation):
    base, cuts = SETUPS[setup]
    expected = rambo_volume(name, job_of(generated(name), base, **cuts).card)
    job = job_of(generated(name), base, run__phase_space=parametrisation, **cuts)
    volumes = np.array([kernel_volume(job, channel) for channel in range(job.sampler.channels)])
    assert (volumes[:, 1] < 0.03 * expected[0]).all()
    assert max(abs(pull(volume, expected)) for volume in volumes) < 4.2
    assert abs(pull((volumes[:, 0].mean(), np.linalg.norm(volumes[:, 1]) / len(volumes)), expected)) < 3.7


SLICES = {
    "low jet_ht": {"cuts__jet_ht_max": 400},
    "middle jet_ht": {"cuts__jet_ht_min": 330, "cuts__jet_ht_max": 450},
    "leading_pt": {"cuts__leading_pt_min": 200},
    "kt": {"cuts__pt_min": "off", "cuts__dr_min": "off", "cuts__kt_min": 50, "cuts__jet_ht_min": 300},
}


@pytest.mark.parametrize(
    ("name", "cuts"),
    [
        slow_unless(name == "u g > z u g g" and title != "low jet_ht", name, cuts, name=f"{name}, {title}")
        for name in ("u g > z u", "u g > z u g", "u g > z u g g", "u g > a u g", "g g > d d~ g g", "g g > t t~ g g")
        for title, cuts in SLICES.items()
    ],
)
def test_the_ladders_limits_lose_no_volume(generated, name, cuts):
    """Whichever bodies are the hard pair, jets or not, it draws inside the cuts on whole events and no further."""
    job = job_of(generated(name), "lhc", run__phase_space="ladder", **SETUPS["collider"][1] | cuts)
    orderings = [channel.ordering.partition(":")[0] for channel in job.manifest.channels]
    patterns = np.array([kernel_volume(job, c, 0.007) for c, own in enumerate(orderings) if own == orderings[0]])
    expected, volume = rambo_volume(name, job.card), (patterns[:, 0].sum(), np.linalg.norm(patterns[:, 1]))
    assert expected[1] < 0.02 * expected[0]
    assert abs(pull(volume, expected)) < 3.7


@pytest.mark.parametrize(("name", "setup", "parametrisation"), CASES)
def test_points_are_physical_and_inside_the_cuts(generated, name, setup, parametrisation):
    job = job_of(generated(name), "lhc" if setup == "collider" else setup, run__phase_space=parametrisation)
    masses = np.array([0, 0, *masses_of(name)])
    for channel in range(job.sampler.channels):
        momenta, weights = job.sampler.phase_space(
            channel, np.random.default_rng(2).random((20_000, job.sampler.dimensions))
        )
        p = momenta[weights > 0]
        energy = p[:, :2, 0].sum(axis=1, keepdims=True)
        assert len(p) > 50
        assert (np.abs(p[:, :2].sum(axis=1) - p[:, 2:].sum(axis=1)) < 1e-10 * energy).all()
        assert (np.abs(dot(p, p) - masses**2) < 1e-12 * energy**2).all()
        assert passes(p, codes_of(name), job.card.cuts, slack=1e-7).all()
