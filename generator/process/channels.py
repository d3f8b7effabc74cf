"""Find a group's channels: the orbits of its colour orderings under its symmetries.

Final gluons are never permuted here. An ordering is reduced to its pattern, which forgets which of several
identical partons stands where, and the patterns are few.
"""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import permutations
from math import factorial

from lcgen.generator.model.particles import GLUON, Subprocess, is_quark
from lcgen.generator.process.families import Family, Ordering, family_of, successors
from lcgen.generator.process.groups import Group, Relabelling

_Pattern = tuple[tuple[int | str, ...], ...]


@dataclass(frozen=True)
class Channel:
    family: Family
    arrangement: int  # which of the family's arrangements this is, once its legs are replaced by `legs`
    legs: tuple[int, ...]
    multiplicity: int  # the orderings in its orbit

    @property
    def ordering(self) -> Ordering:
        return _ordering(self.family, self.arrangement, self.legs)

    @property
    def successors(self) -> dict[int, int]:
        return successors(self.ordering, is_trace=not self.family.lines)

    @property
    def string_ends(self) -> list[tuple[int, int]]:
        return [(string[0], string[-1]) for string in self.ordering if self.family.lines]

    @property
    def label(self) -> str:
        """The paper's notation: 'a b 1 2' for a trace, and '1 a | 2 3 b' for two strings."""
        return " | ".join(" ".join(map(leg_label, string)) for string in self.ordering)


def leg_label(leg: int) -> str:
    return "ab"[leg] if leg < 2 else str(leg - 1)


def find_channels(group: Group, arrangements: Collection[int]) -> list[Channel]:
    """One channel for each orbit. `arrangements` are those of the family that have an amplitude."""
    subprocess, symmetries = group.representative, group.symmetries
    family, family_legs = family_of(group.theory, subprocess)
    placements = [placement for placement in _placements(family, family_legs) if placement[0] in arrangements]
    patterns = [_pattern(_ordering(family, *placement), subprocess) for placement in placements]
    repeats = Counter(patterns)
    # A trace with no beam on it is the same from whichever gluon it is read.
    gluon_permutations = factorial(
        max(subprocess[2:].count(GLUON) - (not family.lines and GLUON not in subprocess[:2]), 0)
    )

    channels = []
    covered: set[_Pattern] = set()
    for (arrangement, legs), pattern in zip(placements, patterns):
        if pattern in covered:
            continue
        ordering = _ordering(family, arrangement, legs)
        orbit = {_pattern(_moved(ordering, symmetry), subprocess) for symmetry in symmetries}
        covered |= orbit
        channels.append(Channel(family, arrangement, legs, len(orbit) * repeats[pattern] * gluon_permutations))
    return channels


def _placements(family: Family, legs: tuple[int, ...]) -> Iterator[tuple[int, tuple[int, ...]]]:
    """Every arrangement with every choice of places for the incoming gluons."""
    gluons, fixed = legs[: family.gluons], legs[family.gluons :]
    final = [leg for leg in gluons if leg >= 2]
    incoming = [leg for leg in gluons if leg < 2]
    if not family.lines and len(incoming) < 2:  # no beam tells one place on the trace from another
        yield 0, legs
        return
    if not family.lines:
        for between in range(len(final) + 1):
            before_b = [*final[between:], 0, *final[:between]]
            yield 0, (*reversed(before_b[1:]), before_b[0], 1, *fixed)
        return
    for arrangement in range(len(family.arrangements)):
        for places in permutations(range(len(gluons)), len(incoming)):
            beam_at, unused = dict(zip(places, incoming)), iter(final)
            along = [beam_at[place] if place in beam_at else next(unused) for place in range(len(gluons))]
            yield arrangement, (*reversed(along), *fixed)


def _ordering(family: Family, arrangement: int, legs: tuple[int, ...]) -> Ordering:
    strings = tuple(tuple(legs[leg] for leg in string) for string in family.arrangements[arrangement])
    return strings if family.lines else _from_lowest_leg(strings)


def _from_lowest_leg(traces: Ordering) -> Ordering:
    return tuple(starting_at(min(trace), trace) for trace in traces)


def starting_at(leg: int, cycle: tuple[int, ...]) -> tuple[int, ...]:
    return cycle[cycle.index(leg) :] + cycle[: cycle.index(leg)]


def _moved(ordering: Ordering, symmetry: Relabelling) -> Ordering:
    direction = -1 if symmetry.conjugated else 1
    return tuple(tuple(symmetry.position[leg] for leg in string[::direction]) for string in ordering)


def _pattern(ordering: Ordering, subprocess: Subprocess) -> _Pattern:
    if not any(map(is_quark, subprocess)):
        ordering = _from_lowest_leg(ordering)
    named = (tuple("ab"[leg] if leg < 2 else subprocess[leg] for leg in string) for string in ordering)
    return tuple(sorted(named, key=str))
