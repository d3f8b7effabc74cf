"""Step two alone, on files."""

import gzip
import re
from pathlib import Path

import numpy as np
import pylhe
import pytest

import lcgen
from support.physics import measured, pull
from support.references import DATA, table
from support.shell import lcgen_command

ORIGINAL = (DATA / "amplicol_lc.lhe").read_text()
FACTORS = np.array(table("amplicol_lc_factors"))
OLD_WEIGHT = 0.10998986e08


def weights_in(text):
    return np.array([float(weight) for weight in re.findall(r"<event[^>]*>\s*\S+\s+\S+\s+(\S+)", text)])


def reweighted(data, **options):
    Path("in.lhe").write_bytes(data)
    lcgen.reweight("in.lhe", "out.lhe", force=True, **options)
    return Path("out.lhe").read_bytes().decode(errors="replace")


def test_amplicols_events_get_amplicols_factors():
    lcgen_command("reweight", DATA / "amplicol_lc.lhe", "-o", "out.lhe.gz")
    file = pylhe.LHEFile.fromfile("out.lhe.gz")
    weights = np.array([event.eventinfo.weight for event in file.events])
    assert weights / OLD_WEIGHT == pytest.approx(FACTORS, rel=1e-5)
    assert file.init.initInfo.weightingStrategy == -4
    assert file.init.procInfo[0].xSection == pytest.approx(weights.mean())


def test_everything_else_is_kept():
    new = [line for line in reweighted(ORIGINAL.encode()).split("\n") if "lcgen-reweight" not in line]
    changed = [(a.split(), b.split()) for a, b in zip(ORIGINAL.split("\n"), new, strict=True) if a != b]
    assert len(changed) == 2 + 60
    assert all(a[:2] + a[3:] == b[:2] + b[3:] for a, b in changed[2:])


@pytest.mark.parametrize(
    "save",
    [
        lambda text: gzip.compress(text.encode()),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").replace("please", "é < & please").encode("cp1252"),
        lambda text: re.sub(r"(?<=\d)E(?=[-+]\d)", "D", text).encode(),
        lambda text: text.replace("<event>\n", "<event npLO=' 3 '>").replace("</event>\n", "</event>").encode(),
        lambda text: text.replace("<header>", "<header>\n<!-- a < b & <event> <init> 1 </init> -->").encode(),
        lambda text: re.sub(r"(?s)<header>.*</header>", "", text).encode(),
        lambda text: text.replace("      1 0.10998986E+08 0.91", "      1 1.0 0.91").encode(),
    ],
    ids=["gzip", "mark", "utf-16", "windows", "fortran", "tags inline", "odd header", "no header", "unit weights"],
)
def test_files_as_other_programs_write_them(save):
    text = reweighted(save(ORIGINAL))
    assert weights_in(text[text.rindex("</init>") :]) / OLD_WEIGHT == pytest.approx(FACTORS, rel=1e-5)
    assert "lcgen-reweight" in text


def test_further_weights_follow_the_main_one():
    text = reweighted(
        ORIGINAL.replace("</event>", f"<rwgt><wgt id='a'> {2 * OLD_WEIGHT} </wgt></rwgt></event>").encode()
    )
    assert [float(w) for w in re.findall(r"<wgt id='a'>([^<]*)", text)] == pytest.approx(2 * weights_in(text))


@pytest.mark.parametrize("name", ["p p > 3 j", "g g > t t~ g"])
def test_our_own_events_reach_the_full_colour_cross_section(generated, name):
    process = generated(name)
    lc, fc = (process.launch(10_000, 1, accuracy, accuracy=accuracy) for accuracy in ("lc", "fc"))
    result = lcgen.reweight(lc.events_path, "out.lhe", unweight=True, seed=2)
    assert abs(pull(measured(result), measured(fc))) < 3.5
    weights = weights_in(Path("out.lhe").read_text())
    assert 4000 < len(weights) < 10_000
    assert len(set(np.abs(weights))) == 1
    assert weights.mean() == pytest.approx(result.value)
    for done in ("out.lhe", fc.events_path):
        with pytest.raises(lcgen.InputError, match="already at full colour"):
            lcgen.reweight(done, "again.lhe")


def test_unweighting_keeps_events_by_their_factor():
    head, *events = ORIGINAL.removesuffix("</LesHouchesEvents>\n").split("<event>")
    pair = "".join("<event>" + events[i] for i in (FACTORS.argmin(), FACTORS.argmax()))
    text = reweighted((head + pair * 2000 + "</LesHouchesEvents>\n").encode(), unweight=True, seed=3)
    assert len(weights_in(text)) - 2000 == pytest.approx(2000 * FACTORS.min() / FACTORS.max(), abs=80)
