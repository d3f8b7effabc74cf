"""Decayed tops, against MadGraph and against closed forms."""

import numpy as np
import pylhe
import pytest

from lcgen.runtime.output.decays import TopDecays
from support.physics import (
    MASSES,
    all_events,
    boosted,
    dot,
    electroweak_observable,
    mass,
    measured,
    pull,
    weighted_mean,
)
from support.pythia import pythia_for
from support.references import table

CASE, _ = table("production_cross_sections")["cases"]
MIXED = "p p > t t~ j, (t > w+ b, w+ > l+ vl), t~ > j j b~"


def pulls_of(run):
    events = all_events(run)
    return {
        n: pull(weighted_mean(electroweak_observable(n, events), events.weights), m) for n, m in CASE["means"].items()
    }


def in_rest_frame(p, frame):
    return boosted(p, -frame[..., 1:] / frame[..., :1])


def direction(p):
    return p[..., 1:] / np.linalg.norm(p[..., 1:], axis=-1, keepdims=True)


def test_the_means_equal_madgraphs_and_the_rate_has_the_branching_ratios(generated):
    run = generated(CASE["process"]).launch(40_000, 1, "run")
    assert max(map(abs, pulls_of(run).values())) < 4
    value, error = measured(generated("p p > t t~").launch(20_000, 2, "stable"))
    assert abs(pull(measured(run), (value / 81, error / 81))) < 3.5


def test_without_spin_correlations_the_leptons_angle_is_wrong(generated, monkeypatch):
    monkeypatch.setattr(TopDecays, "_polarised", lambda self, sampler, events, at_rest, random: at_rest)
    assert pulls_of(generated(CASE["process"]).launch(40_000, 1, "run"))["cos_dphi_leptons"] < -5


@pytest.mark.parametrize(("beams", "expected"), [("g g", 1 / 3), ("u u~", -1 / 9)])
def test_tops_at_threshold_are_a_singlet_from_gluons_and_a_triplet_from_quarks(generated, beams, expected):
    process = generated(f"{beams} > t t~, t > b e+ ve, t~ > b~ d u~")
    p = all_events(process.launch(15_000, 1, "run", setup="fixed", settings={"beams.sqrt_s": 346.1})).momenta
    lepton, quark = (direction(in_rest_frame(p[:, leg + 1], p[:, leg : leg + 3].sum(axis=1))) for leg in (2, 5))
    assert abs(pull(weighted_mean((lepton * quark).sum(axis=1), np.ones(len(p))), (expected, 0))) < 3.5


@pytest.mark.parametrize("name", ["u b > t d, t > b e+ ve", "b~ u~ > t~ d~, t~ > b~ e- ve~"])
def test_a_single_top_has_its_spin_along_the_light_quark(generated, name):
    p = all_events(generated(name).launch(15_000, 1, "run")).momenta
    top, w = p[:, 2:5].sum(axis=1), p[:, 3:5].sum(axis=1)
    lepton, spectator = (direction(in_rest_frame(p[:, leg], top)) for leg in (3, 5))
    assert abs(pull(weighted_mean((lepton * spectator).sum(axis=1), np.ones(len(p))), (1 / 3, 0))) < 3.5

    # The W is longitudinal, or else left-handed.
    cosine = 4 * dot(p[:, 3], p[:, 2]) / (173**2 - mass(w) ** 2) - 1
    left_handed = 2 * MASSES[24] ** 2 / (173**2 + 2 * MASSES[24] ** 2)
    assert abs(pull(weighted_mean(cosine, np.ones(len(p))), (-left_handed / 2, 0))) < 3.5
    assert np.diff(np.quantile(mass(w), [0.25, 0.75])) == pytest.approx(2.0476, rel=0.07)


def test_one_top_of_a_sum_may_stay(generated):
    """CP takes a channel's top to the antitop in some events, and only the one that decays has an axis."""
    p = all_events(generated("p p > t t~ w+, t > b e+ ve").launch(8000, 1, "sum")).momenta
    both = all_events(generated("p p > t t~ w+, t > b e+ ve, t~ > b~ w-").launch(8000, 2, "both")).momenta

    def along_the_quark(p):
        lepton = direction(in_rest_frame(p[:, 3], p[:, 2:5].sum(axis=1)))
        return weighted_mean(lepton[:, 2] * np.sign(p[:, :2, 3].sum(axis=1)), np.ones(len(p)))

    assert abs(pull(along_the_quark(p), along_the_quark(both))) < 3.5
    assert abs(pull(along_the_quark(p), (0, 0))) > 5
    assert mass(both[:, 6]) == pytest.approx(MASSES[24])


def test_decays_have_their_mothers_colours_and_shares(generated):
    run = generated(MIXED).launch(1200, 1, "run", settings={"output.lheh5": True})
    value, error = measured(generated("p p > t t~ j").launch(3000, 2, "stable"))
    assert abs(pull(measured(run), (value * 2 / 9 * 6 / 9, error * 2 / 9 * 6 / 9))) < 3.5
    codes = all_events(run).pdg_ids
    assert (codes[:, [4, 7]] == [5, -5]).all()
    for leg, flavours in ((2, (-11, -13)), (5, (-2, -4))):
        assert set(codes[:, leg]) == set(flavours) and abs((codes[:, leg] == flavours[0]).sum() - 600) < 70

    for file in ("events.lhe.gz", "events.h5"):
        for event, _ in zip(pylhe.LHEFile.fromfile(run.path / file).events, range(50)):
            mothers = [(i, line) for i, line in enumerate(event.particles, start=1) if line.status == 2]
            assert sorted(line.id for _, line in mothers) == [-24, -6, 6, 24]
            for number, mother in mothers:
                parts = [line for line in event.particles[number:] if line.mother1 == number]
                assert len(parts) == 2
                assert [sum(getattr(part, k) for part in parts) for k in ("px", "e")] == pytest.approx(
                    [mother.px, mother.e]
                )
    pythia = pythia_for(run)
    assert all(pythia.next() for _ in range(100))
    assert pythia.infoPython().nTried() == 100
