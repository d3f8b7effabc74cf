"""Parsing, subprocesses, channels and colour entries."""

from itertools import permutations
from math import factorial

import numpy as np
import pytest
import sympy

from lcgen.generator.colour.matrix import NC, colour_matrix
from lcgen.generator.colour.symmetric_group import all_permutations
from lcgen.generator.model.particles import GLUON, PARTONS
from lcgen.generator.process.channels import find_channels
from lcgen.generator.process.families import family_of
from lcgen.generator.process.groups import group_subprocesses
from lcgen.generator.process.parsing import parse
from lcgen.generator.process.subprocesses import quark_lines, select_subprocesses
from support.references import table

CHANNEL_COUNTS = table("channel_counts")["channels"]


def only_subprocess(process):
    (subprocess,), _ = select_subprocesses(parse(process), None)
    return subprocess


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
    ],
)
def test_spellings(typed, meant):
    assert str(parse(typed)) == meant


@pytest.mark.parametrize(("process", "count"), CHANNEL_COUNTS.items())
def test_the_papers_channel_counts(process, count):
    subprocess = only_subprocess(process)
    channels = find_channels(*group_subprocesses([subprocess]))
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
    found, left_out = select_subprocesses(parse("p p > 3 j"), None)
    assert sorted((*codes[:2], *sorted(codes[2:])) for codes in found) == sorted(expected)
    assert left_out == 0


def test_a_sum_keeps_three_lines_unless_told():
    three, left_out = select_subprocesses(parse("p p > 6 j"), None)
    four, nothing = select_subprocesses(parse("p p > 6 j"), 4)
    assert max(map(quark_lines, three)) == 3
    assert (len(four) - len(three), nothing) == (left_out, 0) != (0, 0)


def test_textbook_colour_entries():
    entries = colour_matrix(family_of(only_subprocess("d d~ > g g"))[0]).entries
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

    matrix = colour_matrix(family_of(only_subprocess("d d~ > 4 g"))[0])
    found = [matrix.entries[row].values[-1] for row in matrix.rows]
    expected = [(string([3, 2, 1, 0]) * string(order[::-1])).sum() for order in all_permutations(4)]
    assert found == pytest.approx(expected)
    assert sorted(map(tuple, all_permutations(4))) == list(permutations(range(4)))
