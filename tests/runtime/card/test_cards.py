"""Cards as people save them, and which setting wins."""

import re
import shutil
import tomllib
from pathlib import Path

import pytest

import lcgen
from lcgen.runtime.card.schema import KEYS, Card
from lcgen.runtime.card.settings import assignment_setting, build_card, card_settings
from support.references import ROOT
from support.shell import lcgen_command

CLEAN = '# für später\n[cuts]\npt_min = 45.5\ny_max = "off"\n\n[scales]\nmu_f = "ht/2"\n[run]\nweighted = true\n'


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.upper().encode(),
        CLEAN.replace(" ", "\u00a0").encode(),
        CLEAN.replace('"off"', "“off”").encode("cp1252"),
        CLEAN.replace("45.5", '"45.5"').encode(),
    ],
)
def test_saved_cards_equal_the_clean_one(data):
    card = build_card(card_settings(data, "card"))
    assert card == build_card(card_settings(CLEAN.encode(), "card"))
    assert (card.cuts.pt_min, card.cuts.y_max, card.scales.mu_f, card.run.weighted) == (45.5, "off", "ht/2", True)


@pytest.mark.parametrize(
    ("typed", "events"), [("100k", 100_000), ("1e5", 100_000), ("2.5M", 2_500_000), ("1_000", 1000)]
)
def test_event_counts(typed, events):
    assert build_card([assignment_setting(f"run.events={typed}")]).run.events == events


def test_later_wins_and_only_what_was_typed_counts():
    folder = lcgen.generate("g g > g g", "folder").path
    (folder / "card.toml").write_text("[beams]\nsqrt_s = 7000\n[run]\nevents = 5\nseed = 1\naccuracy = 'lc'\n")
    Path("mine.toml").write_text("[cuts]\ns_min = 2000\n[run]\nevents = 6\nseed = 2\n")

    def card_of(run, *options):
        lcgen_command("launch", "folder", "-o", run, *options)
        card = lcgen.load_run(run).summary["card"]
        return [card[key] for key in ("beams.sqrt_s", "cuts.s_min", "run.events", "run.seed", "run.accuracy")]

    assert card_of("a") == [7000, "off", 5, 1, "lc"]
    assert card_of("b", "--setup", "fixed") == [1000, 900, 5, 1, "lc"]
    assert card_of("c", "--card", "mine.toml", "--setup", "fixed", "--events", "7") == [1000, 2000, 7, 2, "lc"]
    assert card_of("d", "--set", "cuts.s_min=3000", "--card", "mine.toml") == [7000, 3000, 6, 2, "lc"]


def test_a_written_card_reads_back():
    card = build_card([assignment_setting('beams.pdf=C:\\a "b"\x7f</c> é')])
    assert build_card(card_settings(card.to_toml().encode(), "card")) == card
    assert tomllib.loads(Card().to_toml())["format"] == 1


MADGRAPH_CARDS = {
    "run_card.dat": "#*****\n  tag_1     = run_tag ! name of the run\n  10000 = nevents ! Number of events\n",
    "param_card.dat": "## INFORMATION FOR MASS\nBlock mass\n    6 1.730000e+02 # MT\nDECAY   6 1.491500e+00 # WT\n",
    "proc_card.dat": "set group_subprocesses Auto\ndefine p = g u c d s\ngenerate p p > t t~ QED=0\noutput tt\n",
}


@pytest.mark.parametrize("kind", MADGRAPH_CARDS)
def test_madgraphs_cards_are_named_by_their_content(generated, kind):
    Path("mine").write_text(MADGRAPH_CARDS[kind])
    with pytest.raises(lcgen.InputError, match=f"mine is a MadGraph {kind}"):
        generated("g g > g g").launch(card="mine")
    with pytest.raises(lcgen.InputError, match=f"mine is a MadGraph {kind}"):
        lcgen.load("mine")


def test_a_slip_in_a_card_that_mentions_madgraph_is_still_a_slip():
    with pytest.raises(lcgen.InputError, match="needs double quotes"):
        card_settings(b"# 10000 = nevents\n# generate p p > j j\n[run]\nevents = nevents\n", "run_card.dat")


@pytest.mark.parametrize("text", ["", "\ufeff\r\n", "format = 1\n[cuts]\n# pt_min = 50\n"])
@pytest.mark.parametrize("card", ["mine.toml", "folder/card.toml"])
def test_an_empty_card_gets_one_warning(generated, caplog, card, text):
    shutil.copytree(generated("g g > g g").path, "folder")
    Path("mine.toml").write_text("[cuts]\npt_min = 50 # GeV\n")
    Path(card).write_text(text)
    lcgen.load("folder").launch(10, 1, card="mine.toml", resume=True, output="run")
    assert [message for message in caplog.messages if "empty" in message] == [
        f"The card {Path(card).absolute()} is empty: it sets nothing."
    ]


def test_the_manual_lists_every_key():
    manual = "".join((ROOT / "docs" / page).read_text() for page in ("card.md", "model.md"))
    rows = {key: re.sub(r"^cuts\.(\w+)_m(in|ax)$", r"| `\1` |", key) for key in KEYS}
    assert [key for key, row in rows.items() if f"`{key}`" not in manual and (row == key or row not in manual)] == []


def test_a_piped_card_with_a_numeric_pdf_id():
    lcgen_command("launch", "g g > g g", "--card", "/dev/stdin", input="[beams]\npdf = 244800\n[run]\nevents = 7\n")
    assert [lcgen.load_run("runs/run_001").summary["card"][key] for key in ("beams.pdf", "run.events")] == ["244800", 7]
