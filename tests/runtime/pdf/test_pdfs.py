"""PDF sets: finding them, and LHAPDF's values from the kernel."""

import shutil
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from neopdf.pdf import PDF

import lcgen
from lcgen.runtime.card.schema import DEFAULT_PDF
from lcgen.runtime.pdf.search import find_member
from lcgen.runtime.pdf.sets import load_pdf, parse_pdf
from support.pdfs import FLAVOURS, SUBGRIDS, X, set_texts, smooth, write_set
from support.physics import job_of
from support.references import DATA


@pytest.fixture
def sampler_for(generated):
    return lambda pdf, **settings: job_of(generated("g g > g g"), beams__pdf=str(pdf), **settings).sampler


def xf(sampler, code, x, q):
    x, q = np.broadcast_arrays(np.atleast_1d(x), q)
    return sampler.xf(np.full(len(x), code), x, q)


@pytest.mark.parametrize(("name", "q_range"), [(DEFAULT_PDF, (1.42, 9999)), ("Thresholds", (1.31, 19999))])
def test_values_equal_neopdf(sampler_for, tmp_path, monkeypatch, name, q_range):
    monkeypatch.setenv("NEOPDF_DATA_PATH", str(tmp_path))
    shutil.copytree(find_member(DEFAULT_PDF)[0].parent, tmp_path / DEFAULT_PDF)
    write_set("Thresholds")
    oracle, random = PDF(name), np.random.default_rng(1)
    x = np.concatenate([10 ** random.uniform(-6, 0, 300), random.uniform(0.1, 1, 100)])
    q = np.exp(random.uniform(*np.log(q_range), len(x)))
    q[:4] = 4.75 * (1 - 1e-9), 4.75 * (1 + 1e-9), 173 * (1 - 1e-9), 173 * (1 + 1e-9)

    sampler = sampler_for(tmp_path / name)
    for code, scales in ((code, scales) for code in FLAVOURS for scales in (q, np.full(len(x), 91.188))):
        expected = [oracle.xfxQ2(code, at, scale**2) for at, scale in zip(x, scales)]
        assert xf(sampler, code, x, scales) == pytest.approx(expected, rel=1e-10, abs=1e-18)


def test_alpha_s_equals_neopdf(sampler_for, tmp_path, monkeypatch):
    """LHAPDF starts a new spline where a scale stands twice, and neopdf does not. So it gets one piece at a time."""
    monkeypatch.setenv("NEOPDF_DATA_PATH", str(tmp_path))
    shutil.copytree(find_member(DEFAULT_PDF)[0].parent, tmp_path / DEFAULT_PDF)
    whole = write_set("Thresholds")
    scales, values = load_pdf(str(whole)).alpha_s
    cases = [(DEFAULT_PDF, DEFAULT_PDF, 1.42, 9999)]
    for number, piece in enumerate(np.split(np.arange(len(scales)), np.flatnonzero(np.diff(scales) == 0) + 1)):
        info = write_set(f"Piece{number}") / f"Piece{number}.info"
        table = f"AlphaS_Qs: {scales[piece].tolist()}\nAlphaS_Vals: {values[piece].tolist()}\n"
        info.write_text(info.read_text().partition("AlphaS_Qs")[0] + table)
        cases.append((whole, info.stem, *scales[piece][[0, -1]]))
    for ours, theirs, low, high in cases:
        q, oracle = np.geomspace(low, high, 200)[1:-1], PDF(theirs)
        assert sampler_for(ours).alpha_s(q) == pytest.approx([oracle.alphasQ2(scale**2) for scale in q], rel=1e-10)


def test_a_threshold_belongs_to_the_subgrid_above(sampler_for):
    sampler = sampler_for(write_set("Set"))
    assert xf(sampler, 5, X[10], 4.75) == pytest.approx(smooth(5, X[10], 4.75, 1), rel=1e-7)
    assert xf(sampler, 5, X[10], 4.7499) == 0


def test_continuation_beyond_the_grid(sampler_for):
    """LHAPDF continues a power law exactly, and fades out below the lowest Q by its anomalous dimension."""
    sampler = sampler_for(write_set("Set", lambda code, x, q, _: x**-0.3 * q**0.4))
    for x, q in ((1e-8, 20.0), (X[5], 1e5), (1e-8, 1e5)):
        assert xf(sampler, 21, x, q) == pytest.approx(x**-0.3 * q**0.4, rel=1e-6)
    lowest, ratio = SUBGRIDS[0][0], 0.5
    edge, inside = xf(sampler, 21, X[5], lowest), xf(sampler, 21, X[5], lowest * 1.01**0.5)
    expected = edge * ratio ** ((inside / edge - 1) / 0.01 * ratio + 1 - ratio)
    assert xf(sampler, 21, X[5], lowest * ratio**0.5) == pytest.approx(expected)
    assert sampler.alpha_s(np.array([1e6])) == sampler.alpha_s(np.array([20000.0]))
    assert sampler.alpha_s(np.array([1.0])) > sampler.alpha_s(np.array([lowest]))


def test_the_sets_own_options_are_followed(sampler_for):
    nearest = sampler_for(write_set("Nearest", more_info="Extrapolator: nearest"))
    assert xf(nearest, 21, 1e-9, 1e6) == pytest.approx(smooth(21, X[0], 20000, 2), rel=1e-7)
    assert xf(sampler_for(write_set("Positive", lambda *_: -1, more_info="ForcePositive: 2")), 2, 0.1, 50.0) == 1e-10
    with pytest.raises(lcgen.InputError, match="forbids extrapolation"):
        sampler_for(write_set("Strict", more_info="Extrapolator: error"), cuts__pt_min=1)


def test_a_flavour_that_the_set_lacks_is_zero_under_any_floor(sampler_for):
    folder = shutil.copytree(DATA / "faults" / "tiny", "tiny")
    Path("tiny/tiny.info").write_text("Format: lhagrid1\nForcePositive: 2\n")
    sampler = sampler_for(Path(folder).absolute())
    assert (xf(sampler, 5, 0.1, 50.0), xf(sampler, 21, 1.0, 50.0)) == (0, 1e-10)


def test_sets_are_found_by_name_member_and_path(tmp_path, monkeypatch):
    folder = write_set("sets/Mine")
    write_set(f"sets/{DEFAULT_PDF}")
    monkeypatch.setenv("LHAPDF_DATA_PATH", f"{tmp_path / 'empty'}:{tmp_path / 'sets'}")
    first = load_pdf("Mine")
    assert (
        load_pdf("Mine/0").checksum
        == load_pdf(str(folder)).checksum
        == load_pdf("sets/Mine/").checksum
        == first.checksum
    )
    for second in map(load_pdf, ("Mine/1", f"{folder}/1", "sets/Mine/Mine_0001.dat")):
        assert second.subgrids[0].values == pytest.approx(2 * first.subgrids[0].values, rel=1e-7)
        assert second.lhapdf_id == 900001
    assert load_pdf(DEFAULT_PDF).lhapdf_id == 244800

    with pytest.raises(lcgen.InputError, match=r"empty.*sets.*Did you mean 'Mine'.*LHAPDF_DATA_PATH"):
        load_pdf("Mone")
    with pytest.raises(lcgen.InputError, match="no member 7"):
        load_pdf("Mine/7")
    monkeypatch.delenv("LHAPDF_DATA_PATH")
    monkeypatch.setitem(sys.modules, "lhapdf", SimpleNamespace(paths=lambda: [str(folder.parent)]))
    assert load_pdf("Mine").checksum == first.checksum


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").replace("made up", "déjà").encode("cp1252"),
        lambda text: text.replace("e-0", "D-0").replace("e+0", "D+0").replace("---\n", "--- \n\n").encode(),
    ],
)
def test_files_as_people_save_them(save):
    texts = set_texts()
    clean, saved = parse_pdf(*(text.encode() for text in texts), "clean"), parse_pdf(*map(save, texts), "saved")
    assert all(np.array_equal(a.values, b.values) for a, b in zip(clean.subgrids, saved.subgrids, strict=True))
    assert np.array_equal(clean.alpha_s, saved.alpha_s)


@pytest.mark.parametrize("between", ["\0", "\x01", "\x1b", ","])
def test_only_blanks_may_stand_between_numbers(between):
    info, member = set_texts()
    table, _, last_value = member.rstrip("-\n ").rpartition(" ")
    with pytest.raises(lcgen.InputError, match="which is no number"):
        parse_pdf(info.encode(), f"{table}{between}{last_value}\n---\n".encode(), "damaged")
