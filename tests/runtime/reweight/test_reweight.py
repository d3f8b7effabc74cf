"""Step two alone, on files."""

import bz2
import gzip
import lzma
import os
import re
import tarfile
import threading
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pylhe
import pytest
import pythia8mc

import lcgen
from support.physics import measured, pull
from support.references import DATA, table
from support.shell import lcgen_command, snapshot

ORIGINAL = (DATA / "amplicol_lc.lhe").read_text()
FACTORS = np.array(table("amplicol_lc_factors"))
OLD_WEIGHT = 0.10998986e08
FAULTS = DATA / "faults"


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


def sample(name):
    return (FAULTS / f"{name}.lhe").read_text()


# One g g > g g event of weight 900, whose factor is 8/9.
SIMPLE = sample("placeholder_xsec_one").replace("\n1 1 1 1\n", "\n900 1 900 1\n")
EVENT = SIMPLE[SIMPLE.index("<event>") : SIMPLE.index("</LesHouchesEvents>")]


def file_of(weights, init="900 1 900 1", strategy=-4, processes=None):
    head = SIMPLE[: SIMPLE.index(" -4 1\n")] + f" {strategy} {len(init.splitlines())}\n{init}\n</init>\n"
    events = (EVENT.replace("4 1 9.0e2", f"4 {p} {w}") for p, w in zip(processes or [1] * len(weights), weights))
    return head + "".join(events) + "</LesHouchesEvents>\n"


def with_header(text):
    return SIMPLE.replace("<init>", f"<header>\n{text}\n</header>\n<init>")


def rate_of(text, **options):
    Path("in.lhe").write_text(text)
    return lcgen.reweight("in.lhe", "out.lhe", force=True, **options).value


def assert_refused(data, cause, target="out.lhe"):
    Path("in.lhe").write_bytes(data.encode() if isinstance(data, str) else data)
    with pytest.raises(lcgen.InputError, match=cause):
        lcgen.reweight("in.lhe", target)
    assert list(snapshot()) == ["in.lhe"]


FULL_COLOUR = {
    "MadGraph5_aMC@NLO": sample("full_colour_madgraph"),
    "MGVersion": with_header("<MGVersion>\n2.6.0\n</MGVersion>"),
    "SHERPA": with_header("<!--\n# created by SHERPA 3.0.1"),  # Sherpa leaves this open if it has no run card
    "POWHEG": SIMPLE.replace("<init>", "<!--\nfile generated with POWHEG-BOX-V2\n-->\n<init>"),
    "WHIZARD": SIMPLE.replace("</init>", '<generator version="3.1.4">WHIZARD</generator>\n</init>'),
    "Whizard": with_header("<generator_name>Whizard</generator_name>"),
    "Pepper": with_header('<generator version="1" name="Pepper"/>'),
    "AmpliCol": SIMPLE.replace("</event>", "#color_expansion 1012.5 900 900\n</event>"),
}


@pytest.mark.parametrize("name", FULL_COLOUR)
def test_full_colour_files_are_refused_unless_the_user_knows_better(name):
    assert_refused(FULL_COLOUR[name], f"full colour already.*{name}.*--assume-leading-colour")
    assert rate_of(FULL_COLOUR[name], assume_leading_colour=True) == pytest.approx(800)


def test_the_flag_does_not_overrule_our_own_mark():
    flag = "--assume-leading-colour"
    assert "800" in lcgen_command("reweight", FAULTS / "full_colour_madgraph.lhe", "-o", "out.lhe", flag).stdout
    assert "already at full colour" in lcgen_command("reweight", "out.lhe", "-o", "again.lhe", flag, status=2).stderr


@pytest.mark.parametrize(
    "header",
    [
        "<generator name='AmpliCol'>checked against MadGraph</generator>\n<MGRunCard></MGRunCard>",
        "<!-- to be showered by Pythia, with no <MGVersion> -->",
        '<!-- not <lcgen accuracy="fc"> -->',
    ],
)
def test_a_mere_mention_is_no_sign_of_full_colour(header):
    assert rate_of(with_header(header)) == pytest.approx(800)


@pytest.mark.parametrize(
    ("text", "before", "warning"),
    [
        (sample("placeholder_xsec_one"), 900, ""),
        (sample("placeholder_xsec_minus_one"), 900, ""),
        (file_of([2700, -900, 0, 1800], "0 0 0 1", 4), 900, ""),
        (file_of([900], "1 1 1 1", 3), 900, "mean weight"),
        (file_of([900, 900], "1e6 0 1 1"), 900, "1e+06 pb in <init>"),
        (file_of([600, 1200], "990 1 1200 1"), 990, ""),
        (file_of([1, 1], "450 1 1 1"), 450, ""),
        (file_of([225, 225], "450 1 225 1"), 450, ""),
        (file_of([900, 900], "450 1 1 1", 3), 450, ""),
        (file_of([1, 1], "1 1 1 1", 3), 1, "Check the rate"),
    ],
    ids=["one", "minus one", "zero", "IDWTUP 3", "far off", "noise", "unit", "summing", "stated", "unknown"],
)
def test_the_cross_section_comes_from_the_weights_where_init_lacks_it(text, before, warning, caplog):
    assert rate_of(text) == pytest.approx(before * 8 / 9)
    assert weights_in(Path("out.lhe").read_text()).mean() == pytest.approx(before * 8 / 9)
    assert pylhe.LHEFile.fromfile("out.lhe").init.procInfo[0].xSection == pytest.approx(before * 8 / 9)
    assert warning in caplog.text
    assert bool(warning) == ("WARNING" in caplog.text)


def test_processes_share_the_mean_weight():
    Path("in.lhe").write_text(file_of([900, 900, 1800, 900], "-1 -1 1 7\n-1 -1 1 8", processes=[7, 8, 8, 8]))
    result = lcgen.reweight("in.lhe", "out.lhe")
    assert (result.value, result.error) == pytest.approx((1000, np.std([800, 800, 1600, 800]) / 2))
    assert [row.xSection for row in pylhe.LHEFile.fromfile("out.lhe").init.procInfo] == pytest.approx([200, 800])


def test_the_mean_weight_counts_trials():
    text = file_of([2700, 2700], "1 1 1 1", 1).replace("<event>", "<event trials='3' muf2='9'>")
    assert rate_of(text) == pytest.approx(800)
    assert Path("out.lhe").read_text().count("<event trials='1' muf2='9'>") == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (sample("concatenated"), "several files joined"),
        (SIMPLE.replace("</LesHouchesEvents>", "") + SIMPLE, "several files joined"),
        (SIMPLE[: SIMPLE.index("21 1 1")] + SIMPLE, "several files joined"),
        (SIMPLE + file_of([]), "several files joined"),
        (SIMPLE.replace("</LesHouchesEvents>", SIMPLE[SIMPLE.index("<init>") :]), "several files joined"),
        (gzip.compress(SIMPLE.encode()) * 2, "several files joined"),
        (SIMPLE + EVENT, "'<event>' after its </LesHouchesEvents>"),
        (SIMPLE.replace(EVENT, EVENT + EVENT.removeprefix("<event>")), "stray '</event>' after event 1"),
        (file_of([1, 1], "-1 -1 1 1", 3), "no cross section"),
        (file_of([900], "1 1 1 7\n1 1 1 8"), "process 1, which must have"),
        (SIMPLE.replace("<event>", "<event trials='many'>"), "trials in event 1"),
        (SIMPLE.replace("</event>", "#new weight,renfact NA 1\n</event>"), "further weight in event 1"),
        (lzma.compress(SIMPLE.encode())[:-30], "truncated or damaged"),
        (lzma.compress(SIMPLE.encode())[:40] + bytes(200), "truncated or damaged"),
        (b"\x28\xb5\x2f\xfd" + bytes(50), "compressed with zstd"),
        (gzip.compress(tarfile.TarInfo("events.lhe").tobuf() + SIMPLE.encode()), "a tar archive"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 50 else "",
)
def test_files_that_cannot_be_read_right_are_refused_with_the_cause(text, cause):
    assert_refused(text, cause)


NAMED_TAGS = (
    "<init> 1 </init> </header> <event> <wgt> 5 </wgt> </event> </LesHouchesEvents> <LesHouchesEvents> and so on"
)


@pytest.mark.parametrize("form", ["<!-- {} -->", "<!--\n1 2 3\n{}\n#new weight 5\n-->", "<![CDATA[\n{}\n]]>", "# {}"])
def test_comments_may_stand_before_any_line(form):
    comment = form.format("the <init> and <event> tags end at </event> or so" if form[0] == "#" else NAMED_TAGS) + "\n"
    plain = with_header("").encode()
    expected = reweighted(plain)
    commented = reweighted(plain.replace(b"\n", b"\n" + comment.encode()))
    assert commented.count(comment) == plain.count(b"\n")
    assert commented.replace(comment, "") == expected


@pytest.mark.parametrize(
    "text",
    [
        sample("comment_names_event"),
        SIMPLE.replace("4 1 9.0e2", "4 <!-- process 2 --> 1 9.0e2"),
        SIMPLE.replace("<event>", "<event><![CDATA[").replace("</event>", "]]></event>"),
        SIMPLE.replace("</event>", "# the end </event>"),
        SIMPLE.replace(EVENT, EVENT + "<!--\n" + EVENT.replace("9.0e2", "5") * 4000 + "-->\n"),
        with_header("<!-- left open").replace("</event>", "<!-- closed -->\n</event>"),
    ],
    ids=["names a tag", "in a row", "numbers in CDATA", "before the closing tag", "longer than a block", "left open"],
)
def test_comments_hide_no_more_and_no_less_than_they_hold(text):
    assert rate_of(text.replace("900 1 900 1", "1 1 1 1")) == pytest.approx(800)
    assert Path("out.lhe").read_text().count(" 1 8.0000000000000e+02 30 ") == 1


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lzma.compress])
def test_a_pipe_gives_what_its_file_gives(pack):
    data = file_of(range(1, 3000)).encode()
    os.mkfifo("pipe")
    writer = threading.Thread(target=Path("pipe").write_bytes, args=[pack(data)], daemon=True)
    writer.start()
    lcgen.reweight("pipe", "piped.lhe", unweight=True, seed=1)
    writer.join()
    assert Path("piped.lhe").read_text() == reweighted(data, unweight=True, seed=1)
    assert sorted(snapshot()) == ["in.lhe", "out.lhe", "pipe", "piped.lhe"]


def test_standard_input_is_read():
    assert "800" in lcgen_command("reweight", "/dev/stdin", "-o", "out.lhe", input=SIMPLE).stdout


def test_the_output_does_not_replace_a_pipe():
    os.mkfifo("pipe")
    with pytest.raises(lcgen.InputError, match="is a pipe"):
        lcgen.reweight(FAULTS / "placeholder_xsec_one.lhe", "pipe", force=True)
    assert Path("pipe").is_fifo()


@pytest.mark.parametrize(("suffix", "module"), [("xz", lzma), ("bz2", bz2), ("GZ", gzip)])
def test_compression_is_read_by_content_and_written_by_suffix(suffix, module):
    expected = reweighted(SIMPLE.encode())
    assert reweighted(module.compress(SIMPLE.encode())) == expected
    lcgen.reweight("in.lhe", f"out.lhe.{suffix}")
    assert module.decompress(Path(f"out.lhe.{suffix}").read_bytes()).decode() == expected


@pytest.mark.parametrize("suffix", [".zst", ".zip", ".lz4", ".tar.gz", ".h5"])
def test_no_other_suffix_gets_plain_text(suffix):
    assert_refused(SIMPLE, f"cannot be written as {suffix}", "out.lhe" + suffix)


@pytest.mark.parametrize(
    ("form", "after"),
    [
        ("#new weight,renfact,facfact,pdf1,pdf2   {}  2.0 0.5 11000 11000 lha", 1600),
        ("<weight name='up'>{}</weight>", 1600),
        ("<weights> {0} {0} </weights>", 1600),
        ("<weight name='sqme_prc'>{}</weight>", None),
        ("#new weights such as {} may follow", None),
        ("#rwgt 1 3 {} 54217137 0 0", None),  # POWHEG divides by this, to find its own factors
    ],
)
def test_every_form_of_further_weight_is_rescaled(form, after):
    text = reweighted(SIMPLE.replace("</event>", form.format("1.8D+03") + "\n</event>").encode())
    assert form.format(f"{after:.13e}" if after else "1.8D+03") + "\n</event>" in text


@pytest.mark.parametrize("unweight", [False, True])
def test_summaries_describe_the_new_file(unweight):
    tags = (
        '<xsecinfo neve="40" ntries="99" totxsec="900" xsecerr="1" maxweight="1350" />\n'
        "<xsecinfo neve='40' totxsec='1800' weightname='up'/>\n</init>"
    )
    header = "<header>\n<nevents> 40 </nevents>\n#  Integrated weight (pb)  :  900\n</header>\n<init>"
    text = file_of([450, 1350] * 20).replace("</init>", tags).replace("<init>", header)
    text = reweighted(text.encode(), unweight=unweight, seed=1)
    weights, root = weights_in(text), ElementTree.fromstring(text)
    assert (len(weights) < 40) == unweight
    main, varied = root.findall("init/xsecinfo")
    expected = {"neve": len(weights), "ntries": len(weights), "totxsec": 800, "xsecerr": 8 / 9}
    expected |= {"maxweight": weights.max(), "meanweight": 800}
    assert {name: float(main.get(name)) for name in expected} == pytest.approx(expected, rel=1e-5)
    assert main.get("varweights") == ("no" if unweight else "yes")
    assert float(varied.get("totxsec")) == pytest.approx(1600)
    assert int(root.findtext("header/nevents")) == len(weights)
    assert float(re.search(r"\(pb\)  :(.*)", text)[1]) == pytest.approx(800)


def test_pythia_finds_the_new_cross_section():
    rate_of(file_of([900] * 3, "-1 -1 1 1"))
    pythia = pythia8mc.Pythia("", False)
    for setting in ("Beams:frameType = 4", "Beams:LHEF = out.lhe", "Print:quiet = on", "PartonLevel:all = off"):
        assert pythia.readString(setting)
    assert pythia.init()
    assert all(pythia.next() for _ in range(3))
    assert pythia.infoPython().sigmaGen() * 1e9 == pytest.approx(800)
