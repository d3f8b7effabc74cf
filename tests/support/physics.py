"""Plain NumPy kinematics, written apart from the kernels to check them."""

import math

import numpy as np

import lcgen
from lcgen._options import Options, job_for
from lcgen.runtime.folder.contents import open_folder

METRIC = np.array([1, -1, -1, -1])
CODES = {"g": 21} | {
    name + bar: sign * (i + 1) for i, name in enumerate("duscbt") for bar, sign in (("", 1), ("~", -1))
}


def job_of(process, setup="lhc", **settings):
    """Keys are written with two underscores for the dot."""
    assignments = {"run.seed": 1} | {key.replace("__", "."): value for key, value in settings.items()}
    return job_for(open_folder(process.path), Options(setup, assignments=assignments))


def dot(p, q):
    return (p * q * METRIC).sum(axis=-1)


def boosted(momenta, velocity):
    gamma = 1 / np.sqrt(1 - (velocity**2).sum(axis=-1, keepdims=True))
    along = (momenta[..., 1:] * velocity).sum(axis=-1, keepdims=True)
    space = momenta[..., 1:] + velocity * (gamma**2 / (gamma + 1) * along + gamma * momenta[..., :1])
    return np.concatenate([gamma * (momenta[..., :1] + along), space], axis=-1)


def rambo(random, points, masses, energy=1000.0):
    """Flat phase space (Kleiss, Stirling and Ellis), with the beams first. Returns momenta and weights."""
    n, masses, energy = len(masses), np.asarray(masses, float), np.broadcast_to(energy, points)[:, None]
    directions = random.normal(size=(points, n, 3))
    directions /= np.linalg.norm(directions, axis=-1, keepdims=True)
    q = random.gamma(2, size=(points, n, 1)) * np.insert(directions, 0, 1, axis=-1)
    total = q.sum(axis=1, keepdims=True)
    p = boosted(q, -total[..., 1:] / total[..., :1]) * (energy / np.sqrt(dot(total, total)))[..., None]
    volume = (math.pi / 2) ** (n - 1) / math.factorial(n - 1) / math.factorial(n - 2) / (2 * math.pi) ** (3 * n - 4)
    weights = volume * energy[:, 0] ** (2 * n - 4)
    if masses.any():
        shrink = np.ones((points, 1))
        for _ in range(30):
            energies = np.hypot(shrink * p[..., 0], masses)
            shrink -= (energies.sum(1, keepdims=True) - energy) / (shrink * p[..., 0] ** 2 / energies).sum(
                1, keepdims=True
            )
        sizes = shrink * p[..., 0]
        weights *= (
            shrink[:, 0] ** (2 * n - 3) * (sizes / energies).prod(1) * energy[:, 0] / (sizes**2 / energies).sum(1)
        )
        p = np.concatenate([energies[..., None], shrink[..., None] * p[..., 1:]], axis=-1)
    beams = energy[..., None] / 2 * np.array([[1, 0, 0, 1], [1, 0, 0, -1]])
    return np.concatenate([beams, p], axis=1), weights


def masses_of(name, top_mass=173.0):
    return [top_mass * word.startswith("t") for word in name.partition(">")[2].split()]


def points_for(name, count, seed=0):
    return rambo(np.random.default_rng(seed), count, masses_of(name))[0]


def pt(momenta):
    return np.hypot(momenta[..., 1], momenta[..., 2])


def rapidity(momenta):
    return np.arctanh(momenta[..., 3] / momenta[..., 0])


def separations(momenta):
    i, j = np.triu_indices(momenta.shape[1], 1)
    y, phi = rapidity(momenta), np.arctan2(momenta[..., 2], momenta[..., 1])
    return np.hypot(y[:, i] - y[:, j], np.angle(np.exp(1j * (phi[:, i] - phi[:, j]))))


def passes(momenta, is_light, cuts, slack=0.0):
    light = momenta[:, is_light]
    jets, (i, j) = light[:, 2:], np.triu_indices(light.shape[1], 1)
    inside = (pt(jets) >= cuts.value("pt_min") - slack).all(axis=1)
    inside &= (np.abs(rapidity(jets)) <= (cuts.value("y_max") or np.inf) + slack).all(axis=1)
    inside &= (separations(jets) >= cuts.value("dr_min") - slack).all(axis=1)
    return inside & (2 * dot(light[:, i], light[:, j]) >= cuts.value("s_min") - 1e3 * slack).all(axis=1)


def all_events(run) -> lcgen.EventChunk:
    (chunk,) = run.events(chunk_size=10**7)
    return chunk


def observable(name, events):
    """The means of cross_sections.json, event by event."""
    final, codes = events.momenta[:, 2:], events.pdg_ids[:, 2:]
    kind, _, argument = name.rstrip("]").partition("[")
    if kind == "sum_y":
        return (rapidity(final) * (codes == CODES[argument])).sum(axis=1)
    if kind == "y_of_heir":
        tags = events.colours[..., ["colour", "anticolour"].index(argument)]
        return (rapidity(final) * (tags[:, 2:] == tags[:, :1])).sum(axis=1)
    return {
        "log_sum_pt": np.log(pt(final).sum(axis=1)),
        "max_abs_y": np.abs(rapidity(final)).max(axis=1),
        "min_dr": separations(final).min(axis=1),
        "y_system": np.log(events.momenta[:, 0, 0] / events.momenta[:, 1, 0]) / 2,
        "final_gluons": (codes == 21).sum(axis=1),
    }[kind]


def weighted_mean(values, weights):
    mean = np.average(values, weights=weights)
    return mean, np.linalg.norm(weights * (values - mean)) / abs(weights.sum())


def pull(first, second):
    """Of two (value, error) pairs."""
    return (first[0] - second[0]) / math.hypot(first[1], second[1])


def measured(result):
    section = getattr(result, "cross_section", result)
    return section.value, section.error
