"""List the flavour assignments that a request stands for."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations_with_replacement, product

from lcgen.common import limits
from lcgen.common.errors import InputError
from lcgen.generator.model.particles import GLUON, LIGHT_FLAVOURS, PARTONS, TOP, Subprocess, all_outgoing
from lcgen.generator.process.parsing import ANY_PARTON, CODES, Request

DEFAULT_QUARK_LINES = 3


def select_subprocesses(request: Request, max_quark_lines: int | None) -> tuple[list[Subprocess], int]:
    """The subprocesses to keep, and the number of those with too many quark lines."""
    if max_quark_lines is None:
        max_quark_lines = DEFAULT_QUARK_LINES if request.is_sum else limits.QUARK_LINES
    if not 0 <= max_quark_lines <= limits.QUARK_LINES:
        raise InputError(f"The number of quark lines must lie between 0 and {limits.QUARK_LINES}.")
    possible = list(_flavour_assignments(request))
    if not possible:
        raise InputError(f"'{request}' is impossible in QCD: it does not conserve quark flavour.")
    kept = [subprocess for subprocess in possible if quark_lines(subprocess) <= max_quark_lines]
    if not kept:
        needed = min(map(quark_lines, possible))
        raise InputError(f"'{request}' needs {needed} quark lines: raise --max-quark-lines to {needed}.")
    return sorted(kept, key=quark_lines), len(possible) - len(kept)


def quark_lines(subprocess: Subprocess) -> int:
    return sum(code != GLUON for code in subprocess) // 2


def _flavour_assignments(request: Request) -> Iterator[Subprocess]:
    named = [CODES[name] for name in request.outgoing if name not in ANY_PARTON]
    choices = [PARTONS if name in ANY_PARTON else (CODES[name],) for name in request.incoming]
    for beams in product(*choices):
        for jets in _jets(all_outgoing((*beams, *named)), len(request.outgoing) - len(named)):
            unused = iter(jets)
            yield (
                *beams,
                *(next(unused) if name in ANY_PARTON else CODES[name] for name in request.outgoing),
            )


def _jets(others: Subprocess, count: int) -> Iterator[list[int]]:
    """Every multiset of `count` massless partons that balances the flavours of the other legs."""
    quarks = Counter(code for code in others if code != GLUON)
    balance = list((Counter({-code: number for code, number in quarks.items()}) - quarks).elements())
    if any(abs(code) == TOP for code in balance):
        return
    for pairs in range((count - len(balance)) // 2 + 1):
        for flavours in combinations_with_replacement(LIGHT_FLAVOURS, pairs):
            jets = sorted([*balance, *flavours, *(-f for f in flavours)], key=lambda code: (abs(code), -code))
            yield jets + [GLUON] * (count - len(jets))
