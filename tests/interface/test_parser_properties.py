"""No input crashes a parser, and valid input survives any spelling."""

from contextlib import suppress

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from lcgen import InputError
from lcgen.generator.process.parsing import CODES, parse
from lcgen.runtime.card.settings import build_card, card_settings, mapping_settings
from lcgen.runtime.pdf.metadata import _plain_lines
from support.parsers import TARGETS

AWKWARD = [
    b"",
    b"\n",
    b"\0",
    b"nan",
    b"-1",
    b"1e999",
    b"0",
    b",",
    b"---\n",
    b"<event>",
    b"[",
    b"9" * 5000,
    b"\xff",
    b"*a",
]


@pytest.mark.parametrize("name", TARGETS)
def test_the_samples_are_valid(name):
    target, samples = TARGETS[name]
    for sample in samples:
        target(sample)
    with pytest.raises(InputError):
        target(samples[0][:3] + b"\0[" + samples[0][-40:-20])


@pytest.mark.parametrize("name", TARGETS)
@settings(max_examples=300)
@given(data=st.data())
def test_damaged_input_is_read_or_refused(name, data):
    target, samples = TARGETS[name]
    text = data.draw(st.sampled_from(samples))
    for _ in range(data.draw(st.integers(1, 3))):
        start, length = data.draw(st.integers(0, len(text))), data.draw(st.integers(0, 30))
        text = text[:start] + data.draw(st.sampled_from(AWKWARD) | st.binary(max_size=6)) + text[start + length :]
    with suppress(InputError):
        target(text)


@given(
    st.lists(st.sampled_from([name for name in CODES if name[0] != "t"]), min_size=4, max_size=10),
    st.sampled_from([" ", "  ", "\u00a0", "\t", ""]),
    st.sampled_from([">", "->", "→"]),
    st.sampled_from(["~", "bar"]),
    st.sampled_from([str.lower, str.upper]),
)
def test_spelling_makes_no_difference(names, space, arrow, bar, case):
    words = [*names[:2], ">", *names[2:]]
    assert str(parse(case(space.join(words).replace(">", arrow).replace("~", bar)))) == " ".join(words)


@given(st.floats(1e-3, 1e9), st.integers(0, 2**63 - 1), st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]))
def test_cards_round_trip(energy, seed, encoding):
    card = build_card(mapping_settings({"beams.sqrt_s": energy, "run.seed": seed}, "test"))
    assert build_card(card_settings(card.to_toml().encode(encoding), "card")) == card


@settings(max_examples=400)
@given(
    st.lists(
        st.sampled_from(["A: ", "b_1: ", "\n", "1.0e-7", "-5", "x", "arXiv:1", " ", ", ", *'"[],:#-\\.']), max_size=9
    )
)
def test_the_short_cut_through_a_sets_keys_reads_them_as_yaml_does(pieces):
    for text in ("".join(pieces), "Key: " + "".join(pieces), f"Key: [{''.join(pieces)}]", f'Key: "{"".join(pieces)}"'):
        if fields := _plain_lines(text):
            assert fields == yaml.load(text, yaml.BaseLoader)
