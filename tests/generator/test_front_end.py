"""Parsing, subprocesses, channels and colour entries."""

from itertools import permutations
from math import factorial

import numpy as np
import pytest
import sympy

from lcgen.generator.colour.matrix import NC
from lcgen.generator.colour.permutations import all_permutations
from lcgen.generator.model.particles import GLUON
from lcgen.generator.process.channels import find_channels
from lcgen.generator.process.families import family_of
from lcgen.generator.process.groups import group_subprocesses
from lcgen.generator.process.parsing import parse
from lcgen.generator.process.subprocesses import quark_lines
from support.front_end import family_plan_of, selection_of
from support.references import table

CHANNEL_COUNTS = table("channel_counts")["channels"]
PARTONS = (GLUON, *range(-5, 0), *range(1, 6))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("g g > 5 g", "g g > g g g g g"),
        ("gg>5g", "g g > g g g g g"),
        ("dd~ > uu~gg", "d d~ > u u~ g g"),
        ("d d~ > u u~ 2g", "d d~ > u u~ g g"),
        ("D DBAR -> U Ubar", "d d~ > u u~"),
        ("bbbar → ttbar", "b b~ > t t~"),
        ("p\u00a0p\u00a0>\u202f4\u2009j\u200b", "p p > j j j j"),
        ("p p > t t~ 2 j", "p p > t t~ j j"),
        ("d d\u0304 > d˜ d 0 g", "d d~ > d~ d"),
        ("2g > g 2*g\n", "g g > g g g"),
        ("e+e->jjj", "e+ e- > j j j"),
        ("e+ e- -> 2 j", "e+ e- > j j"),
        ("pp>e+e-0-3j", "p p > e+ e- 0-3 j"),
        ("p p > j 1 – 2 j a", "p p > a 2-3 j"),
        ("p p > 2-2 j", "p p > j j"),
        ("p p > t t~, (t~ > b~ w-, w- > j j), (t > w+ b) @0", "p p > t t~, t > w+ b, t~ > b~ j j"),
        ("pp>tt~h", "p p > t t~ h"),
        ("pp>ta+ta-a", "p p > ta+ ta- a"),
        ("generate p p > l+ vl 2j qed <= 2 @1", "p p > l+ vl j j QED=2"),
        ("pp>e+e-jjQCD=0", "p p > e+ e- j j QCD=0"),
    ],
)
def test_spellings(typed, meant):
    assert str(parse(typed)) == meant


@pytest.mark.parametrize(("process", "count"), CHANNEL_COUNTS.items())
def test_the_papers_channel_counts(process, count):
    selection = selection_of(process)
    (subprocess,), (group,) = selection.subprocesses, group_subprocesses(selection.theory, selection.subprocesses)
    channels = find_channels(group, range(len(family_of(selection.theory, subprocess)[0].arrangements)))
    assert len(channels) == count

    gluons, lines = subprocess.count(GLUON), quark_lines(subprocess)
    orderings = lines * factorial(gluons + lines - 1) if lines else factorial(gluons - 1)
    assert sum(channel.multiplicity for channel in channels) == orderings


def test_a_sum_holds_every_flavour_assignment_once():
    def balances(codes):
        return all(
            codes[:2].count(f) - codes[:2].count(-f) == codes[2:].count(f) - codes[2:].count(-f) for f in range(1, 6)
        )

    finals = {tuple(sorted((a, b, c))) for a in PARTONS for b in PARTONS for c in PARTONS}
    expected = [(a, b, *final) for a in PARTONS for b in PARTONS for final in finals if balances((a, b, *final))]
    found = selection_of("p p > 3 j")
    assert sorted((*codes[:2], *sorted(codes[2:])) for codes in found.subprocesses) == sorted(expected)
    assert found.left_out == 0


def test_a_sum_keeps_three_lines_unless_told():
    three, four = selection_of("p p > 6 j"), selection_of("p p > 6 j", 4)
    assert max(map(quark_lines, three.subprocesses)) == 3
    assert (len(four.subprocesses) - len(three.subprocesses), four.left_out) == (three.left_out, 0) != (0, 0)


@pytest.mark.parametrize(
    ("process", "model", "qcd", "qed", "alpha_s_power", "subprocesses"),
    [
        ("p p > e+ e-", "sm", 0, 2, 0, 10),
        ("p p > l+ vl", "sm", 0, 2, 0, 8),
        ("p p > w+ j", "sm", 1, 1, 1, 12),
        ("p p > t t~ h", "sm", 2, 1, 2, 11),
        ("p p > t j", "sm", 0, 2, 0, 12),
        ("p p > h j", "heft", 1, 0, 3, 31),
        ("u d > u d QCD=0", "sm", 0, 2, 0, 1),
        ("e+ e- > 3 j", "sm", 1, 2, 1, 5),
    ],
)
def test_a_process_is_taken_at_its_lowest_electroweak_order(process, model, qcd, qed, alpha_s_power, subprocesses):
    selection = selection_of(process, model=model)
    orders, legs = selection.theory.orders, len(selection.subprocesses[0])
    assert (orders.qcd(legs), orders.qed, orders.alpha_s_power(legs)) == (qcd, qed, alpha_s_power)
    assert len(selection.subprocesses) == subprocesses


def test_textbook_colour_entries():
    entries = family_plan_of("d d~ > g g").colour.entries
    assert {sympy.factor(entry.fc) for entry in entries} == {
        sympy.factor((NC**2 - 1) ** 2 / NC),
        sympy.factor((1 - NC**2) / NC),
    }


def test_colour_entries_equal_traces_of_su3_matrices():
    units = np.eye(9).reshape(9, 3, 3)
    generators = units - np.einsum("aii->a", units)[:, None, None] * np.eye(3) / 3

    def string(order):
        matrices = np.einsum("aij,bjk,ckl,dlm->abcdim", *[generators] * 4)
        return matrices.transpose(*np.argsort(order), 4, 5)

    matrix = family_plan_of("d d~ > 4 g").colour
    found = [matrix.entries[row].values[-1] for row in matrix.rows]
    expected = [(string([3, 2, 1, 0]) * string(order[::-1])).sum() for order in all_permutations(4)]
    assert found == pytest.approx(expected)
    assert sorted(map(tuple, all_permutations(4))) == list(permutations(range(4)))
