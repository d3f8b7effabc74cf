"""A vertex, read in each direction that a recursion can meet it: two currents in, one out.

Signs follow from the field equations, with D = d + i g A. docs/model.md has the Lagrangian.
"""

from dataclasses import dataclass
from typing import NamedTuple

from lcgen.generator.model.particles import anti


class Orders(NamedTuple):
    """Powers of couplings in an amplitude. Every vertex has one, so that of QCD is what remains."""

    qed: int = 0
    higgs_gluon: int = 0

    def qcd(self, legs: int) -> int:
        return legs - 2 - self.qed - self.higgs_gluon

    def alpha_s_power(self, legs: int) -> int:
        """In the squared amplitude."""
        return self.qcd(legs) + 2 * self.higgs_gluon


QCD, QED, HIGGS_GLUON = Orders(), Orders(qed=1), Orders(higgs_gluon=1)

# Names of couplings, for a right-handed and a left-handed first operand. "" is zero.
Couplings = tuple[str, str]
ONE: Couplings = ("one", "one")


@dataclass(frozen=True)
class Rule:
    """source of `result` += factor * coupling * function(left, right). The functions are in templates/amplitudes/."""

    left: int
    right: int
    result: int
    function: str
    factor: int = 1
    couplings: Couplings = ONE
    orders: Orders = QED
    is_commutator: bool = False  # in colour: it changes sign if the right operand comes first in the ordering


def fermions_with_vector(fermion: int, vector: int, becomes: int, couplings: Couplings) -> list[Rule]:
    """An antifermion is the same kind of spinor, with the other chirality's coupling and the opposite sign."""
    return [
        Rule(fermion, vector, becomes, "emit_vector", 1, couplings),
        Rule(anti(becomes), vector, anti(fermion), "emit_vector", -1, (couplings[1], couplings[0])),
        Rule(fermion, anti(becomes), anti(vector), "fuse_to_vector", -1, couplings),
    ]


def fermions_with_scalar(fermion: int, scalar: int, coupling: str) -> list[Rule]:
    both = coupling, coupling
    emissions = [Rule(code, scalar, code, "emit_scalar", 1, both) for code in (fermion, anti(fermion))]
    return [*emissions, Rule(fermion, anti(fermion), scalar, "fuse_to_scalar", 1, both)]


def three_vectors(a: int, b: int, c: int, coupling: str) -> list[Rule]:
    """The coupling is g times the structure constant of a, b and c in this order."""
    return [
        Rule(x, y, anti(z), "three_vectors", 1, (coupling, coupling)) for x, y, z in ((a, b, c), (b, c, a), (c, a, b))
    ]


def vectors_with_tensor(a: int, b: int, tensor: int, coupling: str) -> list[Rule]:
    """Half of a vertex of four vectors. The coupling is as in `three_vectors`."""
    both = coupling, coupling
    return [
        Rule(a, b, anti(tensor), "vectors_to_tensor", 1, both),
        Rule(a, tensor, anti(b), "vector_with_tensor", 1, both),
        Rule(b, tensor, anti(a), "vector_with_tensor", -1, both),
    ]


def scalar_with_vectors(scalar: int, vector: int, coupling: str) -> list[Rule]:
    both = coupling, coupling
    emissions = [Rule(scalar, code, code, "scalar_times", 1, both) for code in dict.fromkeys((vector, anti(vector)))]
    return [*emissions, Rule(vector, anti(vector), anti(scalar), "vectors_to_scalar", -1, both)]


def three_scalars(twice: int, once: int, coupling: str) -> list[Rule]:
    directions = dict.fromkeys([(twice, twice, anti(once)), (twice, once, anti(twice))])
    return [Rule(*codes, "scalar_times", 1, (coupling, coupling)) for codes in directions]
