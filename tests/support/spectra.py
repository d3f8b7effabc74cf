"""Compare two samples bin by bin, far into their tails."""

import gzip
import re

import numpy as np

from support.physics import dot, observable, pt, rapidity

_PARTICLE = re.compile(rb"\n +\S+ +1 +\d+ +\d+ +\d+ +\d+ (\S+ \S+ \S+ \S+)")


def momenta_of(run):
    """The final ones. Quicker than the product's own reader, for millions of events."""
    rows = _PARTICLE.findall(gzip.decompress(run.events_path.read_bytes()))
    return np.roll(np.loadtxt(rows, ndmin=2).reshape(run.summary["events"], -1, 4), 1, axis=-1)


def pair_spectra(final):
    total = final.sum(axis=1)
    return {
        "mass": np.sqrt(dot(total, total)),
        "pT": pt(final[:, 0]),
        "rapidity gap": np.abs(rapidity(final[:, 0]) - rapidity(final[:, 1])),
    }


def jet_spectra(events):
    """One value for each event."""
    final, codes = events.momenta[:, 2:], events.pdg_ids[:, 2:]
    by_pt = np.take_along_axis(final, np.argsort(-pt(final))[..., None], axis=1)
    return {
        name: observable(name, events) for name in ("log_sum_pt", "max_abs_y", "min_dr", "y_system", "final_gluons")
    } | {
        "mass": np.sqrt(dot(final.sum(axis=1), final.sum(axis=1))),
        "hardest pT": pt(by_pt[:, 0]),
        "softest pT": pt(by_pt[:, -1]),
        "gap between the hardest": np.abs(rapidity(by_pt[:, 0]) - rapidity(by_pt[:, 1])),
        "first particle's rapidity": rapidity(final[:, 0]) * np.sign(codes[:, 0]),
        "net helicity": np.abs(events.helicities[:, 2:].sum(axis=1) - events.helicities[:, :2].sum(axis=1)),
    }


def assert_same_spectrum(first, second, label):
    """Each tail is cut into bins that hold half as much as the one before, down to about 100 events.

    Equal values are copies of one event, and count as one entry of that weight. Returns chi^2 and the bins.
    """
    halvings = 0.04 * 0.5 ** np.arange(1, max(int(np.log2(0.04 * min(len(first), len(second)) / 100)), 0) + 1)
    shares = np.sort(np.r_[halvings, np.linspace(0.04, 0.96, 24), 1 - halvings])
    edges = np.r_[-np.inf, np.unique(np.quantile(np.r_[first, second], shares)), np.inf]

    def histogram(values):
        distinct, copies = np.unique(values.round(8), return_counts=True)
        return (np.histogram(distinct, edges, weights=(copies / len(values)) ** power)[0] for power in (1, 2))

    (a, a_variance), (b, b_variance) = histogram(first), histogram(second)
    filled = a_variance + b_variance > 0
    pulls = (a - b)[filled] / np.sqrt(a_variance + b_variance)[filled]
    assert np.abs(pulls).max() < 4.2, f"{label}: pulls {pulls.round(1)}"
    assert pulls @ pulls < len(pulls) + 4 * np.sqrt(2 * len(pulls)), f"{label}: pulls {pulls.round(1)}"
    return pulls @ pulls, len(pulls)
