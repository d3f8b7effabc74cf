"""Plain NumPy kinematics, written apart from the kernels to check them."""

import math

import numpy as np

import lcgen
from lcgen._options import Options, job_for
from lcgen.runtime.folder.contents import open_folder

METRIC = np.array([1, -1, -1, -1])
CODES = {"g": 21, "a": 22, "z": 23, "w+": 24, "w-": -24, "h": 25}
for code, name in (*enumerate("duscbt", start=1), (12, "ve"), (14, "vm"), (16, "vt")):
    CODES |= {name: code, name + "~": -code}
for code, name in ((11, "e"), (13, "mu"), (15, "ta")):
    CODES |= {name + "-": code, name + "+": -code}
MASSES = {6: 173.0, 23: 91.188, 24: 80.41900244575616, 25: 125.0}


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


def codes_of(name):
    """Of the final particles. A jet counts as a gluon."""
    return [CODES[word.replace("j", "g")] for word in name.partition(">")[2].split() if "=" not in word]


def masses_of(name, top_mass=173.0):
    return [(MASSES | {6: top_mass}).get(abs(code), 0.0) for code in codes_of(name)]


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


def mass(momenta):
    return np.sqrt(np.maximum(dot(momenta, momenta), 0))


def is_jet(codes):
    return (np.abs(codes) <= 5) & (codes != 0) | (codes == 21)


def is_lepton(codes):
    return np.isin(np.abs(codes), (11, 13, 15))


def is_singlet(codes):
    return (np.abs(codes) > 10) & (codes != 21)


def cut_quantities(momenta, codes, kt_radius=0.4, has_parton_beams=True):
    """By the card's names: [event][particle, pair or 1]. `codes` are those of the final particles in every event."""
    final, codes = momenta[:, 2:], np.array(codes)
    jet, lepton, photon, singlet = is_jet(codes), is_lepton(codes), codes == 22, is_singlet(codes)
    i, j = np.triu_indices(len(codes), 1)
    sizes, y, dr, pair_masses = pt(final), np.abs(rapidity(final)), separations(final), mass(final[:, i] + final[:, j])

    def pairs(first, second):
        return first[i] & second[j] | first[j] & second[i]

    partons = momenta[:, np.r_[[has_parton_beams] * 2, jet]]
    k, m = np.triu_indices(partons.shape[1], 1)
    between = (np.minimum(sizes[:, i], sizes[:, j]) * dr / kt_radius)[:, pairs(jet, jet)]
    found = {"s": 2 * dot(partons[:, k], partons[:, m]), "mll": pair_masses[:, lepton[i] & (codes[i] == -codes[j])]}
    for prefix, kind, partner in (
        ("", jet, jet),
        ("lepton_", lepton, lepton),
        ("photon_", photon, jet | lepton | photon),
    ):
        found |= {f"{prefix}pt": sizes[:, kind], f"{prefix}y": y[:, kind], f"{prefix}dr": dr[:, pairs(kind, partner)]}
    per_event = {
        "missing_pt": pt(final[:, np.isin(np.abs(codes), (12, 14, 16))].sum(axis=1)),
        "singlet_pt": pt(final[:, singlet].sum(axis=1)),
        "singlet_mass": mass(final[:, singlet].sum(axis=1)),
        "jet_ht": sizes[:, jet].sum(axis=1),
        "leading_pt": sizes[:, jet].max(axis=1, initial=0),
        "mjj": pair_masses[:, pairs(jet, jet)].max(axis=1, initial=0),
    }
    kt = np.hstack([sizes[:, jet], between]).min(axis=1, keepdims=True) if jet.any() else between
    return (
        found | {"lepton_jet_dr": dr[:, pairs(lepton, jet)], "kt": kt} | {n: v[:, None] for n, v in per_event.items()}
    )


def passes(momenta, codes, cuts, slack=0.0, **options):
    inside = np.ones(len(momenta), bool)
    for name, values in cut_quantities(momenta, codes, cuts.kt_r, **options).items():
        least, most = cuts.value(f"{name}_min") or -np.inf, cuts.value(f"{name}_max") or np.inf
        inside &= ((values >= least * (1 - slack)) & (values <= most * (1 + slack))).all(axis=1)
    return inside


def all_events(run) -> lcgen.EventChunk:
    (chunk,) = run.events(chunk_size=10**7)
    return chunk


def observable(name, events):
    """The means of cross_sections.json, event by event. It takes tops for jets."""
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


def electroweak_observable(name, events):
    """The means of electroweak_cross_sections.json, event by event."""
    final, codes = events.momenta[:, 2:], events.pdg_ids[:, 2:]
    kind, _, argument = name.rstrip("]").partition("[")
    y_system, singlets = observable("y_system", events), (final * is_singlet(codes)[..., None]).sum(axis=1)

    def those(chosen):
        return final[chosen].reshape(len(final), -1, 4)

    def over_species(values):
        return (values * (codes == int(argument))).sum(axis=1)

    def cos_dphi(first, second):
        return (first[:, 1:3] * second[:, 1:3]).sum(axis=1) / (pt(first) * pt(second))

    return {
        "y_system": lambda: y_system,
        "abs_y_system": lambda: np.abs(y_system),
        "final_gluons": lambda: (codes == 21).sum(axis=1),
        "incoming": lambda: (events.pdg_ids[:, :2] == CODES[argument]).sum(axis=1),
        "log_sum_pt": lambda: np.log(pt(those(is_jet(codes))).sum(axis=1)),
        "max_abs_y": lambda: np.abs(rapidity(those(is_jet(codes)))).max(axis=1),
        "min_dr": lambda: separations(those(is_jet(codes))).min(axis=1),
        "log_singlet_pt": lambda: np.log(pt(singlets)),
        "log_singlet_mass": lambda: np.log(mass(singlets)),
        "log_pt": lambda: over_species(np.log(pt(final))),
        "abs_y": lambda: over_species(np.abs(rapidity(final))),
        "forward": lambda: over_species(rapidity(final)) * np.sign(y_system),
        "helicity": lambda: over_species(events.helicities[:, 2:]),
        "cos_dphi_leptons": lambda: cos_dphi(*those(is_lepton(codes)).swapaxes(0, 1)),
    }[kind]()


def weighted_mean(values, weights):
    mean = np.average(values, weights=weights)
    return mean, np.linalg.norm(weights * (values - mean)) / abs(weights.sum())


def pull(first, second):
    """Of two (value, error) pairs."""
    return (first[0] - second[0]) / math.hypot(first[1], second[1])


def measured(result):
    section = getattr(result, "cross_section", result)
    return section.value, section.error
