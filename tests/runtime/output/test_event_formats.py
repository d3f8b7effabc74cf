"""Event files, read the way that other programs read them."""

import re

import h5py
import numpy as np
import pytest
import pythia8mc

from support.physics import all_events, job_of
from support.shell import event_text

SETTINGS = {"output.lheh5": True, "output.scale_variations": True, "scales.mu_r": 80.0, "scales.mu_f": 40.0}
POINTS = [(1, 1), (2, 1), (0.5, 1), (1, 2), (2, 2), (1, 0.5), (0.5, 0.5)]
PB_PER_INVERSE_GEV2 = 3.89379656e8


@pytest.fixture(scope="module")
def run(generated, tmp_path_factory):
    return generated("g g > 2 g").launch(50, 1, tmp_path_factory.mktemp("formats") / "run", settings=SETTINGS)


@pytest.fixture
def tables(run):
    with h5py.File(run.path / "events.h5") as file:
        return {name: file[name][()] for name in ("version", "procInfo", "events", "particles")}


@pytest.mark.parametrize(("first", "count"), [(0, 50), (20, 7), (49, 1)])
def test_lheh5_gives_its_readers_whole_events(run, tables, first, count):
    """Pythia's LHEH5v2.h and Sherpa's reader size a slice of the particles by npLO and npNLO. pythia8mc has neither."""
    ((_, at_lo, at_nlo, *_),) = tables["procInfo"].astype(int)
    events = tables["events"][first : first + count]
    sizes, starts = events[:, 1:3].astype(int).T
    wanted = count * max(at_lo, at_nlo + 1)
    loaded = tables["particles"][starts[0] :][:wanted]
    assert len(loaded) == wanted
    particles = np.array([loaded[np.arange(size) + start - starts[0]] for size, start in zip(sizes, starts)])
    (expected,) = run.events()
    assert particles[..., [9, 6, 7, 8]] == pytest.approx(expected.momenta[first : first + count])


def test_lheh5_gives_its_readers_the_unit_weight_in_pb(run, tables):
    unit = PB_PER_INVERSE_GEV2 if tables["version"].tolist() == [2, 0, 0] else 1
    assert unit * tables["procInfo"][0, 5] == pytest.approx(run.cross_section.value)
    assert tables["events"][:, 9].sum() / tables["events"][:, 3].sum() == pytest.approx(run.cross_section.value)


def test_lheh5_has_the_same_events_across_portions_and_blocks(generated):
    run = generated("g g > 2 g").launch(40_001, 2, "run", settings={"output.lheh5": True})
    with h5py.File(run.path / "events.h5") as file:
        assert (file["events"][:, 2] == 4 * np.arange(40_001)).all()
        assert np.allclose(
            file["particles"][()].reshape(-1, 4, 13)[..., [9, 6, 7, 8]], all_events(run).momenta, 1e-12, 0
        )


def test_numbers_of_any_size_are_written_to_14_digits(generated):
    edges = 10.0 ** np.arange(-120, 120)[:, None] * [1, 1 - 1e-15, 1 - 6e-15, 1 - 1e-13, 1 - 1e-5, 2 - 1e-15]
    values = np.r_[edges.ravel(), 10 ** np.random.default_rng(1).uniform(-2, 7, 8000)]
    values = np.r_[values, -values].reshape(-1, 4, 4)
    sampler = job_of(generated("g g > 2 g")).sampler
    events = np.zeros(len(values), sampler.empty_events(0).dtype)
    events["momenta"] = values
    text = bytes(sampler.lhe_text(events, sampler.particles(events), -1, [], np.ones((len(events), 1))))
    rows = np.array([row for row in map(bytes.split, text.splitlines()) if len(row) == 13], float)
    np.testing.assert_allclose(rows[:, [9, 6, 7, 8]], values.reshape(-1, 4), rtol=5.1e-14)


def test_cms_finds_the_scale_weights(run):
    """NanoAOD's GenWeightsTableProducer wants id, MUR and MUF in turn, and then a blank before the tag closes."""
    text = event_text(run)
    assert re.search(r'<weightgroup name="scale_variation" combine="\w+">', text)
    found = re.findall(r'<weight id="(\d+)" MUR="(\S+)" MUF="(\S+)"\s.*</weight>', text)
    assert [(int(name), (float(mu_r), float(mu_f))) for name, mu_r, mu_f in found] == list(enumerate(POINTS, start=1))
    assert re.findall(r'<weight .* PDF="(\d+)"', text) == ["244800"] * 7


def test_pythia_takes_the_scales_that_the_manual_states(run, tables):
    pythia = pythia8mc.Pythia("", False)
    for setting in (
        "Beams:frameType = 4",
        f"Beams:LHEF = {run.events_path}",
        "Print:quiet = on",
        "PartonLevel:all = off",
    ):
        assert pythia.readString(setting)
    assert pythia.init()
    assert pythia.next()
    assert pythia.process.scale() == 40
    assert pythia.infoPython().getWeightsDetailedValue("1") == pytest.approx(run.cross_section.value)
    assert tables["events"][0, 4:7].tolist() == [40, 40, 80]
