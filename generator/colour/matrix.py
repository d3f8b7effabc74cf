"""A family's colour matrix, as polynomials in Nc.

An entry depends on two arrangements and on the relative permutation of their gluons, so one row per pair of
arrangements is the whole matrix. NumPy counts the colour loops; sympy sees each distinct entry once.
"""

from dataclasses import dataclass
from itertools import product
from math import factorial

import numpy as np
import sympy
from numpy.typing import NDArray

from lcgen.generator.colour.permutations import Permutations, all_permutations, count_cycles, inverse, ranks
from lcgen.generator.model.particles import COLOURS
from lcgen.generator.process.families import Family, Ordering, successors

NC = sympy.Symbol("Nc", positive=True)


@dataclass(frozen=True)
class Entry:
    """One distinct entry, at the three accuracies."""

    lc: sympy.Expr
    nlc: sympy.Expr
    fc: sympy.Expr
    per_row: float  # how often it stands in a row, on average

    @property
    def values(self) -> list[float]:
        return [float(polynomial.subs(NC, COLOURS)) for polynomial in (self.lc, self.nlc, self.fc)]


@dataclass(frozen=True)
class ColourMatrix:
    entries: list[Entry]
    rows: list[int]  # indices into `entries`, by arrangement, arrangement and relative permutation


def colour_matrix(family: Family, arrangements: list[Ordering]) -> ColourMatrix:
    """Between these arrangements. Traces use the Del Duca-Dixon-Maltoni basis, and strings the fundamental one."""
    if family.lines:
        coefficients, lowest = _string_entries(family, arrangements), -family.gluons
    elif family.gluons > 2:
        coefficients, lowest = _ddm_entries(family), 0
    else:  # the squared trace of two generators, or no colour at all
        coefficients, lowest = np.array([[-1, 0, 1] if family.gluons else [1]], np.int32), 0
    distinct, rows, counts = np.unique(coefficients, axis=0, return_inverse=True, return_counts=True)
    entries = []
    for row, count in zip(distinct.tolist(), counts.tolist()):
        terms = {power: number * NC**power for power, number in enumerate(row, start=lowest) if number}
        entries.append(_truncated(family, terms, count / len(arrangements)))
    return ColourMatrix(entries, rows.ravel().tolist())


def _truncated(family: Family, terms: dict[int, sympy.Expr], per_row: float) -> Entry:
    degree = family.colour_degree
    full = sympy.Add(*terms.values())
    next_to_leading = sympy.Add(*(term for power, term in terms.items() if power >= degree - 2))
    if family.lines and next_to_leading != 0:  # with quarks, an entry that contributes does so in full
        next_to_leading = full
    return Entry(terms.get(degree, sympy.Integer(0)), next_to_leading, full, per_row)


def _ddm_entries(family: Family) -> NDArray[np.int32]:
    """Coefficients of Nc^0, Nc^1, ... between chains of commutators Tr(a [1, [2, ... b]]).

    Start from the overlaps of plain traces, where U(1) gluons decouple. Each commutator then takes one
    difference of that table, on the left for one chain and on the right for the other.
    """
    size = family.permuted_gluons + 1
    words = all_permutations(size)  # a trace after its first gluon, read backwards: b is 0
    traces = np.insert(words, size, size, axis=1)
    following = np.take_along_axis(np.roll(traces, 1, axis=1), inverse(traces), axis=1)
    loops = count_cycles((following + 1) % (size + 1))
    table = np.eye(family.gluons + 1, dtype=np.int32)[loops]

    for depth in range(size, 1, -1):
        rotation = np.r_[np.roll(np.arange(depth), 1), depth:size].astype(np.int8)
        table = table - table[ranks(words[:, rotation])]
        table = table - table[ranks(np.argsort(rotation).astype(np.int8)[words])]
    return table[ranks(np.insert(all_permutations(size - 1) + 1, 0, 0, axis=1))]


def _string_entries(family: Family, arrangements: list[Ordering]) -> NDArray[np.int32]:
    """Coefficients of Nc^-gluons, ... between sets of strings. Each gluon is a U(Nc) one less a U(1) one."""
    gluons, size = family.gluons, family.colour_degree
    flows = np.array([_as_permutation(family, ordering) for ordering in arrangements], np.int8)
    moves = np.hstack([all_permutations(gluons), np.tile(np.arange(gluons, size), (factorial(gluons), 1))])
    moves = moves.astype(np.int8)
    permuted = np.concatenate([np.take_along_axis(moves, flow[inverse(moves)], axis=1) for flow in flows])

    table = np.zeros((len(flows), len(permuted), gluons + size + 1), np.int32)
    for chosen in product((False, True), repeat=gluons):
        singlets = [gluon for gluon in range(gluons) if chosen[gluon]]
        right = _bypass(permuted, singlets)
        for row, left in enumerate(inverse(_bypass(flows, singlets))):
            power = count_cycles(left[right]) - 2 * len(singlets)  # a bypassed gluon is no loop, and costs 1/Nc
            table[row, np.arange(len(permuted)), power + gluons] += (-1) ** len(singlets)
    return table.reshape(-1, table.shape[-1])


def _as_permutation(family: Family, ordering: tuple[tuple[int, ...], ...]) -> list[int]:
    """Where each colour line ends. An antiquark takes its quark's number, which closes the lines."""
    following = successors(ordering, is_trace=False)
    ends = (following[leg] for leg in range(family.colour_degree))
    return [end if end < family.gluons else end - family.lines for end in ends]


def _bypass(flows: Permutations, gluons: list[int]) -> Permutations:
    for gluon in gluons:
        flows = np.where(flows == gluon, flows[:, gluon, None], flows)
        flows[:, gluon] = gluon
    return flows
