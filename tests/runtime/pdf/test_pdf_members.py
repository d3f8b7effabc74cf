"""A weight for each member of a set."""

import re

import numpy as np
import pytest

import lcgen
from lcgen.runtime.pdf.members import load_members
from lcgen.runtime.pdf.sets import load_pdf
from lcgen.runtime.pdf.uncertainties import ErrorRule
from support.pdfs import FLAVOURS, SUBGRIDS, set_texts, smooth, write_set
from support.physics import all_events, job_of, measured, pull, weighted_mean
from support.pythia import pythia_for
from support.references import ROOT
from support.shell import event_text

RUNNING = {"scales.mu_f": "ht/2", "scales.mu_r": "ht/2", "scales.alpha_s": "pdf"}


@pytest.fixture
def three_members():
    """The last has other shapes, other knots and another alpha_s."""
    folder = write_set("Set", more_info="NumMembers: 3")
    subgrids = [*SUBGRIDS[:2], [173.0, 30000.0]]
    _, data = set_texts(lambda code, x, *rest: smooth(code, x, *rest) * (9 * x) ** (code % 3 / 5), subgrids=subgrids)
    (folder / "Set_0002.dat").write_text("AlphaS_Qs: [2, 20, 200, 2000]\nAlphaS_Vals: [0.5, 0.3, 0.2, 0.15]\n" + data)
    return folder


def test_members_equal_the_kernel_inside_and_beyond_the_grid(generated, three_members):
    random, members = np.random.default_rng(1), load_members(load_pdf(str(three_members)), with_alpha_s=True)
    codes, x, q = random.choice(FLAVOURS, 2000), 10 ** random.uniform(-7, 0, 2000), 10 ** random.uniform(-0.2, 5, 2000)
    for member in range(3):
        sampler = job_of(generated("g g > g g"), beams__pdf=f"{three_members}/{member}").sampler
        assert members.xf(codes, x, q)[:, member] == pytest.approx(sampler.xf(codes, x, q), rel=1e-8, abs=1e-14)
        assert members.alpha_s(q)[:, member] == pytest.approx(sampler.alpha_s(q), rel=1e-10)


@pytest.mark.parametrize("name", ["p p > 3 j", "p p > e+ e- 0-1 j"])
def test_a_members_weights_equal_a_launch_with_that_member(generated, three_members, name):
    settings = RUNNING | {"beams.pdf": three_members, "output.pdf_variations": True, "output.scale_variations": True}
    run = generated(name).launch(10_000, 1, "run", settings=settings)
    events = all_events(run)
    assert (events.variations.shape, events.pdf_variations.shape) == ((10_000, 7), (10_000, 3))
    assert events.pdf_variations[:, :2] == pytest.approx(events.weights[:, None] * [1, 4], rel=1e-6)
    mean, error = weighted_mean(events.pdf_variations[:, 2], np.ones(10_000))
    varied = mean, np.hypot(error, mean * run.cross_section.error / run.cross_section.value)
    other = generated(name).launch(10_000, 2, "other", settings=RUNNING | {"beams.pdf": f"{three_members}/2"})
    assert abs(pull(varied, measured(run))) > 8 and abs(pull(varied, measured(other))) < 3.5
    assert run.summary["variations"]["ratios"]["2002"] == pytest.approx(mean / run.cross_section.value)
    report = run.report_path.read_text()
    assert all(f'<path class="{band}" d="M' in report for band in ("scale", "pdf")) and "replicas" in report


@pytest.mark.parametrize("is_format_1", [False, True])
def test_cms_and_pythia_find_the_weights(generated, three_members, is_format_1):
    process = lcgen.load(ROOT / "tests/frozen/format_1/folder") if is_format_1 else generated("g g > g g")
    run = process.launch(3, 1, "run", settings={"beams.pdf": f"{three_members}/1", "output.pdf_variations": True})
    assert '<weightgroup name="Set" combine="replicas">' in event_text(run)
    pattern = r'<weight id="(\d+)" MUR="1.0" MUF="1.0" PDF="(\d+)"> PDF=900000 MemberID=(\d) </weight>'
    assert re.findall(pattern, event_text(run)) == [(f"200{m}", f"90000{m}", str(m)) for m in range(3)]
    pythia = pythia_for(run, "PartonLevel:all = off")
    assert pythia.next()
    assert pythia.infoPython().getWeightsDetailedValue("2000") == pytest.approx(run.cross_section.value / 4)


@pytest.mark.parametrize(
    ("error_type", "confidence", "values", "band"),
    [
        ("replicas", 68.268949, [5, 1, 2, 3], (1, 1)),
        ("symmhessian", 68.268949, [10, 13, 6], (5, 5)),
        ("hessian", 68.268949, [10, 13, 9, 12, 14], (1, 5)),
        ("hessian", 90, [10, 11.644854, 10], (0, 1)),
        ("symmhessian+as", 68.268949, [10, 13, 5, 13], (5, 5)),
        ("unknown", 68.268949, [10, 13, 9, 12], (1, 3)),
        ("hessian", 90, [10], (0, 0)),
    ],
)
def test_bands_follow_the_error_type(error_type, confidence, values, band):
    assert ErrorRule(error_type, confidence).band(np.array(values, float)) == pytest.approx(band, rel=1e-6)


@pytest.mark.parametrize(("members", "cause"), [(4, "Set_0002.dat is missing"), (5000, "from 1 to 1001")])
def test_an_incomplete_set_is_refused_at_once(generated, members, cause):
    pdf = write_set("Set", more_info=f"NumMembers: {members}")
    with pytest.raises(lcgen.InputError, match=cause):
        job_of(generated("g g > g g"), beams__pdf=pdf, output__pdf_variations=True)
