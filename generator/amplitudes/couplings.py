"""Let one schedule serve several flavours: its terms name slots, and each variant fills the slots with couplings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from lcgen.common.parameters import DERIVED, evaluated
from lcgen.generator.amplitudes.schedules import Schedule
from lcgen.generator.model.particles import PHOTON, numbers_of
from lcgen.generator.model.rules import ONE, Couplings
from lcgen.generator.model.vertices import COUPLINGS
from lcgen.generator.process.families import Family, flavour_trees
from lcgen.generator.process.trees import Node, Split, content_of

_PHOTON_BESIDE_Z = 0.1  # how much an internal photon counts in a variant's strength

Codes = tuple[int, ...]  # of a family's legs


@dataclass(frozen=True)
class Variants:
    """`couplings[variant][slot]`, with the slot of each vertex and the variant of each set of flavours."""

    couplings: list[tuple[Couplings, ...]]
    strengths: list[float]  # rough sizes of their squared amplitudes, by which points are shared among them
    slots: dict[tuple[object, ...], int]
    numbers: dict[Codes, int]

    def slot(self, family: Family, split: Split) -> int:
        return self.slots[_vertex(family, split)]


def find_variants(schedules: Sequence[Schedule], flavours: Iterable[Codes]) -> Variants:
    """Slot 0 holds the coupling 1."""
    family, terms = schedules[0].family, (t for schedule in schedules for c in schedule.currents for t in c.terms)
    splits = {_vertex(family, term.split): term.split for term in terms}
    rows = {
        codes: tuple(_couplings(family, split, codes) for split in splits.values()) for codes in dict.fromkeys(flavours)
    }
    first_with = {row: codes for codes, row in reversed(rows.items())}
    distinct = list(dict.fromkeys(rows.values()))
    columns = list(zip(*distinct))
    slots = list(dict.fromkeys([(ONE,) * len(distinct), *columns]))
    strengths = [_strength(family, first_with[row]) for row in distinct]
    return Variants(
        couplings=list(zip(*slots)),
        strengths=[float(f"{strength / max(strengths):.2g}") for strength in strengths],
        slots={vertex: slots.index(column) for vertex, column in zip(splits, columns)},
        numbers={codes: distinct.index(row) for codes, row in rows.items()},
    )


def _vertex(family: Family, split: Split) -> tuple[object, ...]:
    """All that a vertex's couplings can depend on. Gluons change no flavour."""
    if split.rule.couplings == ONE:
        return ()
    return split.rule, split.left.legs >> family.gluons, split.right.legs >> family.gluons


def _couplings(family: Family, split: Split, codes: Codes) -> Couplings:
    """Of this vertex, if the legs had these flavours."""
    model, rule = family.theory.model, split.rule
    if rule.couplings == ONE:
        return ONE

    def renamed(legs: int, particle: int) -> int:
        return model.by_numbers[numbers_of(content_of(codes, legs))][model.sort(particle)]

    operands = renamed(split.left.legs, rule.left), renamed(split.right.legs, rule.right)
    result = renamed(split.left.legs | split.right.legs, rule.result)
    return next(other.couplings for other in model.rules_by_operands[operands] if other.result == result)


def _strength(family: Family, codes: Codes) -> float:
    """The sum over trees of their squared couplings, at the default parameters."""
    values, sizes = _default_values(), dict[Node, float]()
    for node, splits in flavour_trees(family.theory, codes).items():
        terms = (sum(values[c] ** 2 for c in s.rule.couplings) / 2 * sizes[s.left] * sizes[s.right] for s in splits)
        sizes[node] = sum(terms) * (_PHOTON_BESIDE_Z if node.particle == PHOTON else 1) if splits else 1
    return sizes[node]


@cache
def _default_values() -> dict[str, float]:
    """Couplings with a dimension are taken in units of the W mass."""
    values = evaluated(DERIVED | COUPLINGS) | {"": 0.0}
    return {name: value / values["w_mass"] if abs(value) > 10 else value for name, value in values.items()}
