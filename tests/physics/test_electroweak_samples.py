"""Whole runs with bosons and leptons: against MadGraph, against each other, and through Pythia."""

from functools import cache
from itertools import product

import numpy as np
import pylhe
import pytest
import pythia8mc

import lcgen
from lcgen.common.observables import OBSERVABLES
from lcgen.runtime.kernels.sampler import Integrand, Stream
from lcgen.runtime.training.grids import flat_grid
from support.physics import (
    all_events,
    cut_quantities,
    electroweak_observable,
    is_singlet,
    job_of,
    mass,
    measured,
    passes,
    pull,
    weighted_mean,
)
from support.references import final_partons, slow_unless, table
from support.spectra import assert_same_spectrum

CASES = table("electroweak_cross_sections")["cases"]
ALLOWANCE = 0.005  # as the reference asks
RUNNING = {"scales.mu_f": 50, "scales.mu_r": 50, "scales.alpha_s": "pdf"}


def compare(process, case, events, seed, **options):
    run = process.launch(events, seed, "run", settings=case["set"], **options)
    (value, error), (expected, expected_error) = measured(run), case["fc_pb"]
    assert abs(value - expected) < 3 * np.hypot(error, expected_error) + ALLOWANCE * expected
    assert error < 0.005 * np.sqrt(10_000 / events) * value
    sample = all_events(run)
    pulls = {
        name: pull(weighted_mean(electroweak_observable(name, sample), sample.weights), mean)
        for name, mean in case["means"].items()
    }
    assert all(abs(value) < 4 for value in pulls.values()), pulls


@pytest.mark.parametrize(
    ("case", "events"),
    [
        slow_unless(n < 10**5 and case["process"].startswith("p p"), case, n, name=f"{case['process']}, {n}")
        for case in CASES
        for n in (20_000, 100_000)
    ],
)
def test_reference(generated, case, events):
    compare(generated(case["process"], **case["generate"]), case, events, seed=events)


@pytest.mark.parametrize(
    ("case", "parametrisation"),
    [
        slow_unless(case["process"] == "p p > e+ e- j", case, name, name=f"{case['process']}, {name}")
        for case in CASES
        for name in ("gen23", "t-channel", "pt")
        if name != "pt" or not (case["set"] or final_partons(case["process"]) > 3)
    ],
)
def test_reference_by_the_papers_parametrisations(generated, case, parametrisation):
    compare(generated(case["process"], **case["generate"]), case, 10_000, seed=3, phase_space=parametrisation)


def spectra_of(events):
    quantities = cut_quantities(events.momenta, events.pdg_ids[0, 2:])
    names = ("singlet_mass", "singlet_pt", "missing_pt", "jet_ht", "lepton_y", "lepton_pt", "lepton_jet_dr", "dr")
    return {name: quantities[name].min(axis=1) for name in names if quantities[name].size}


@pytest.mark.parametrize(
    ("name", "events"),
    [("p p > e+ ve j", 40_000), pytest.param("p p > e+ ve 2 j", 400_000, marks=pytest.mark.slow)],
)
def test_spectra_depend_on_neither_the_overweight_nor_the_mapping(generated, name, events):
    usual = spectra_of(all_events(generated(name).launch(events, 1, "usual")))
    # One at a time: gen23 has so long a tail of weights that it would take hours to leave no copies.
    for seed, settings in enumerate([{"run.overweight": 1e-5, "run.stand_in": False}, {"run.phase_space": "gen23"}], 2):
        other = all_events(generated(name).launch(events // 4, seed, f"other{seed}", settings=settings))
        for observable, values in spectra_of(other).items():
            assert_same_spectrum(values, usual[observable], observable)


@pytest.mark.parametrize(
    ("name", "events"), [("p u > e+ e- j", 30_000), pytest.param("p p > e+ ve 2 j", 200_000, marks=pytest.mark.slow)]
)
def test_a_sum_equals_its_subprocesses_one_by_one(generated, name, events):
    whole = generated(name)
    run = whole.launch(events, 8, "run")
    parts = [measured(lcgen.generate(one, f"part{i}").integrate(5000, i)) for i, one in enumerate(whole.subprocesses)]
    values, errors = np.array(parts).T
    assert abs(pull((values.sum(), np.linalg.norm(errors)), measured(run))) < 3.5

    codes = all_events(run).pdg_ids
    counts = np.array([(codes == member.codes).all(axis=1).sum() for member in job_of(whole).manifest.subprocesses])
    assert counts.sum() == events
    expected = events * values / values.sum()
    chi2 = ((counts - expected) ** 2 / (expected + (expected * errors / values) ** 2))[expected > 10]
    assert chi2.sum() < len(chi2) + 4 * np.sqrt(2 * len(chi2))
    assert abs((counts - expected)[expected <= 10].sum()) <= 4 * np.sqrt(expected[expected <= 10].sum())


@pytest.mark.slow
def test_scatter_over_seeds_matches_the_quoted_error(generated):
    process = generated("p p > e+ ve 2 j")
    values, errors = np.array([measured(process.launch(2000, seed, f"run{seed}")) for seed in range(40)]).T
    assert 0.7 < values.std(ddof=1) / np.sqrt(np.mean(errors**2)) < 1.35


@pytest.mark.parametrize(
    "name", [name for name in OBSERVABLES if not name.startswith("photon")] + ["photon_dr", "photon_pt"]
)
def test_a_cut_keeps_what_a_filter_keeps(generated, uncut, name):
    """A window on each observable, against the share of an uncut sample that lies in it."""
    process = "p p > e+ ve j" if name == "missing_pt" else "p p > a j j" if "photon" in name else "p p > e+ e- j j"
    whole, events = uncut(process)
    values = cut_quantities(events.momenta, events.pdg_ids[0, 2:])[name]
    window = {
        f"cuts.{name}_min": np.quantile(values.min(axis=1), 0.3),
        f"cuts.{name}_max": np.quantile(values.max(axis=1), 0.85),
    }
    run = generated(process).launch(3000, 2, "run", settings=window)
    cuts = job_of(generated(process), **window).card.cuts
    assert passes(all_events(run).momenta, events.pdg_ids[0, 2:], cuts, slack=1e-8).all()
    share, error = weighted_mean(passes(events.momenta, events.pdg_ids[0, 2:], cuts), events.weights)
    assert abs(pull(measured(run), (share * whole[0], np.hypot(error * whole[0], share * whole[1])))) < 3.7


@pytest.fixture(scope="module")
def uncut(generated, tmp_path_factory):
    @cache
    def sample(process):
        run = generated(process).launch(30_000, 1, tmp_path_factory.mktemp("uncut"))
        return measured(run), all_events(run)

    return sample


KINDS = [
    slow_unless(name in {case["process"] for case in CASES}, name, choices, name=name)
    for name, choices in [
        *((case["process"], case["generate"]) for case in CASES),
        *((f"p p > {final}", {}) for final in ("w+ w- j", "e+ e- mu+ mu-", "e+ ve mu- vm~", "e+ ve a", "a a j", "t j")),
        *((f"p p > {final}", {}) for final in ("e+ e- j j QCD=0", "t t~ z", "vl vl~ j", "z", "e- ve~ 3 j", "w+ z")),
    ]
]


@pytest.mark.parametrize(("name", "choices"), KINDS)
def test_pythia_takes_every_event_and_keeps_the_lepton_pairs_mass(generated, name, choices):
    run = generated(name, **choices).launch(100, 14, "run", settings={"beams.sqrt_s": 250} if name[0] == "e" else None)
    events = all_events(run)
    assert np.abs(events.momenta[:, :2].sum(axis=1) - events.momenta[:, 2:].sum(axis=1)).max() < 1e-8
    assert ((events.colours.max(axis=2) == 0) == is_singlet(events.pdg_ids)).all()

    pythia = pythia8mc.Pythia("", False)
    settings = ("Beams:frameType = 4", f"Beams:LHEF = {run.events_path}", "Print:quiet = on", "PDF:lepton = off")
    assert all(map(pythia.readString, (*settings, "TimeShower:QEDshowerByL = off"))) and pythia.init()
    for momenta, codes in zip(events.momenta[:, 2:], events.pdg_ids[:, 2:]):
        assert pythia.next()
        assert name[0] == "e" or any(particle.isHadron() and particle.isFinal() for particle in pythia.event)
        is_lepton = (np.abs(codes) > 10) & (np.abs(codes) < 17)
        if is_lepton.sum() == 2 and 22 not in codes:
            hard = [
                i
                for i in range(pythia.event.size())
                if pythia.event[i].isLepton() and pythia.event[i].statusAbs() == 23
            ]
            first, second = (pythia.event[pythia.event[i].iBotCopyId()].p() for i in hard)
            as_read = [particle.p() for particle in pythia.process if particle.isLepton() and particle.isFinal()]
            assert (first + second).mCalc() == pytest.approx((as_read[0] + as_read[1]).mCalc(), rel=1e-4)
            # On reading, Pythia gives c and b quarks their masses, and a lepton may have to pay for that.
            shift = 0.03 if np.isin(np.abs(codes), (4, 5)).any() else 1e-4
            assert (first + second).mCalc() == pytest.approx(mass(momenta[is_lepton].sum(axis=0)), rel=shift)
    info = pythia.infoPython()
    assert info.nTried() == info.nAccepted() == 100


@pytest.mark.parametrize(("name", "mother"), [("p p > e+ e- j", 23), ("p p > e+ ve j", 24), ("p p > l- vl~", -24)])
def test_a_lepton_pair_has_its_mother_in_both_formats(generated, name, mother):
    run = generated(name).launch(200, 1, "run", settings={"output.lheh5": True})
    for file in ("events.lhe.gz", "events.h5"):
        for event in pylhe.LHEFile.fromfile(run.path / file).events:
            boson, first, second = event.particles[2:5]
            assert (boson.id, boson.status, first.mother1, second.mother2) == (mother, 2, 3, 3)
            assert (boson.px, boson.e) == pytest.approx((first.px + second.px, first.e + second.e), abs=1e-8)
            assert event.eventinfo.aqed == pytest.approx(1 / 132.507)
    assert all_events(run).momenta.shape[1] == len(name.split()) - 1


@pytest.mark.parametrize("name", ["p p > z j", "p p > e+ e- j", "u d > e+ ve d d"])
def test_helicities_follow_the_matrix_element(generated, name):
    process = generated(name)
    events = all_events(process.launch(4000, 2, "run"))
    names = {member.codes: member.name for member in job_of(process).manifest.subprocesses}
    states = np.array(list(product(*(leg.helicities for leg in job_of(process).manifest.leg_particles))))
    surprises = []
    for codes in np.unique(events.pdg_ids, axis=0):
        chosen = (events.pdg_ids == codes).all(axis=1)
        points = events.momenta[chosen].repeat(len(states), axis=0), np.tile(states, (chosen.sum(), 1))
        values = process.matrix_element(*points, subprocess=names[tuple(codes)]).reshape(-1, len(states)).clip(1e-300)
        chances = values / values.sum(axis=1, keepdims=True)
        drawn = (events.helicities[chosen, None] == states).all(axis=2)
        surprises += list(np.log(chances[drawn]) - (chances * np.log(chances)).sum(axis=1))
    assert abs(np.mean(surprises)) < 4 * np.std(surprises) / np.sqrt(len(surprises))


@pytest.mark.parametrize(("name", "choices", "power"), [("p p > e+ e- j", {}, 1), ("p p > h j", {"model": "heft"}, 3)])
def test_scale_weights_have_the_right_power_of_alpha_s(generated, name, choices, power):
    process = generated(name, **choices)
    events = all_events(process.launch(20, 1, "run", settings=RUNNING | {"output.scale_variations": True}))
    higher = all_events(process.launch(20, 1, "higher", settings=RUNNING | {"scales.mu_r": 100}))
    assert events.variations[:, 1] / events.weights == pytest.approx((higher.alpha_s / events.alpha_s) ** power)


def test_parameters_are_read_at_launch(generated):
    """On the Z's peak the cross section is 12 pi BR BR / MZ^2, and the photon adds 4 pi alpha^2 / 3s."""
    z_mass, width, alpha = 95.0, 1.0, 1 / 128
    settings = {"model.z_mass": z_mass, "model.z_width": width, "model.inverse_alpha": 128, "beams.sqrt_s": z_mass}
    settings |= dict.fromkeys(("cuts.lepton_pt_min", "cuts.lepton_y_max"), "off")
    run = generated("e+ e- > mu+ mu-").launch(5000, 1, "run", settings=settings)
    sin2 = 0.5 - np.sqrt(0.25 - np.pi * alpha / (np.sqrt(2) * 1.16639e-5 * z_mass**2))
    partial = 1.16639e-5 * z_mass**3 / (6 * np.sqrt(2) * np.pi) * (0.25 + (0.5 - 2 * sin2) ** 2)
    expected = 0.3893793721e9 * (12 * np.pi * (partial / width) ** 2 + 4 * np.pi * alpha**2 / 3) / z_mass**2
    assert abs(pull(measured(run), (expected, 0))) < 3.5


def test_reweighting_our_own_events_reaches_full_colour(generated):
    process = generated("p p > e+ e- j j")
    lc, fc = (process.launch(5000, 1, accuracy, accuracy=accuracy) for accuracy in ("lc", "fc"))
    assert abs(pull(measured(lc), measured(fc))) > 10
    assert abs(pull(measured(lcgen.reweight(lc.events_path, "out.lhe")), measured(fc))) < 3.5


def test_the_report_plots_leptons_with_error_bars(generated):
    text = generated("p p > e+ e- j").launch(2000, 1, "run").report_path.read_text()
    assert all(title in text for title in ("Lepton rapidity", "Lepton pair's mass", "Jet transverse momentum"))
    assert "Photon" not in text and text.count('class="error" d="M') == text.count("<svg") - 1


@pytest.mark.parametrize(
    "name",
    [
        slow_unless(final == "w+ z", f"p p > {final}", name=final)
        for final in ("w+ z", "z z", "a a", "w+ w- z", "z h", "e+ e- a", "w+ z j", "t t~ z", "e+ e- 3 j")
    ],
)
def test_no_stand_in_vanishes_where_its_amplitude_does_not(generated, name):
    job = job_of(generated(name))
    for index, channel in enumerate(job.manifest.channels):
        stream = Stream(index, flat_grid(job.sampler.dimensions, 1), key=1)
        numbers = job.sampler.scan(stream, Integrand.LEADING_COLOUR, 0, 2000).numbers
        assert len(numbers) > 20
        assert not channel.has_stand_in or (job.sampler.weigh(stream, Integrand.STAND_IN, numbers) > 0).all()
