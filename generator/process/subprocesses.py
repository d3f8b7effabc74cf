"""List the flavour assignments that a request stands for, and settle the order of their couplings."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations_with_replacement, permutations, product
from math import prod

from lcgen.common import limits
from lcgen.common.errors import InputError
from lcgen.generator.model.models import Model, model_named
from lcgen.generator.model.particles import GLUON, PARTICLES, Subprocess, all_outgoing, anti, is_quark, numbers_of
from lcgen.generator.model.rules import Orders
from lcgen.generator.process.decays import Decay, select_decay
from lcgen.generator.process.families import Theory
from lcgen.generator.process.groups import group_key
from lcgen.generator.process.parsing import ANY_PARTON, CODES, LEPTON_SUMS, Request
from lcgen.generator.process.trees import has_tree

DEFAULT_QUARK_LINES = 3


@dataclass(frozen=True)
class Selection:
    """What a process folder is made for."""

    process: str
    theory: Theory
    subprocesses: list[Subprocess]
    left_out: int = 0  # subprocesses with too many quark lines
    decays: tuple[Decay, ...] = ()

    @property
    def branching_ratio(self) -> float:
        return prod(decay.branching_ratio ** self.subprocesses[0].count(decay.top) for decay in self.decays)


def select_subprocesses(request: Request, model: Model, max_quark_lines: int | None = None) -> Selection:
    if max_quark_lines is None:
        max_quark_lines = DEFAULT_QUARK_LINES if request.is_sum else limits.QUARK_LINES
    if not 0 <= max_quark_lines <= limits.QUARK_LINES:
        raise InputError(f"The number of quark lines must lie between 0 and {limits.QUARK_LINES}.")
    _check_beams(request, model)
    decays = tuple(select_decay(top, products, model.partons) for top, products in request.decays)
    candidates = list(_conserving_assignments(request, model))
    if not candidates:
        raise InputError(f"'{request}' is impossible: it does not conserve {_what_is_broken(request, model)}.")
    orders = _choose_orders(request, model, candidates)
    possible = [subprocess for subprocess in candidates if _has_tree(model, subprocess, orders)]
    kept = [subprocess for subprocess in possible if quark_lines(subprocess) <= max_quark_lines]
    if not kept:
        needed = min(map(quark_lines, possible))
        raise InputError(f"'{request}' needs {needed} quark lines: raise --max-quark-lines to {needed}.")
    return Selection(
        str(request), Theory(model, orders), sorted(kept, key=quark_lines), len(possible) - len(kept), decays
    )


def with_like_subprocesses(selection: Selection) -> Selection:
    """One subprocess, and all that come from it by renaming its massless quarks, by CP, or by swapping the beams."""
    (subprocess,), theory = selection.subprocesses, selection.theory
    partons = theory.model.partons
    own = list(dict.fromkeys(abs(code) for code in subprocess if code in partons and code != GLUON))
    found: dict[Subprocess, Subprocess] = {}
    for flavours, sign, swapped in product(
        permutations([c for c in partons if 0 < c != GLUON], len(own)), (1, -1), (0, 1)
    ):
        names = {way * old: way * sign * new for old, new in zip(own, flavours) for way in (1, -1)}
        a, b, *final = (names.get(code, code) for code in subprocess)
        beams = (b, a) if swapped and a in partons and b in partons else (a, b)
        found.setdefault((*beams, *sorted(final)), (*beams, *final))
    key = group_key(theory, subprocess)
    alike = [
        one for one in found.values() if _has_tree(theory.model, one, theory.orders) and group_key(theory, one) == key
    ]
    return replace(
        selection,
        subprocesses=[
            subprocess,
            *(one for one in alike if sorted(one) != sorted(subprocess) or one[:2] != subprocess[:2]),
        ],
    )


def quark_lines(subprocess: Subprocess) -> int:
    return sum(map(is_quark, subprocess)) // 2


def orders_with_trees(model: Model, subprocesses: list[Subprocess], most_qed: int | None = None) -> Iterator[Orders]:
    """From the lowest electroweak order up. The Higgs couples to gluons once at most."""
    vertices = len(subprocesses[0]) - 2
    contents = {tuple(sorted(all_outgoing(subprocess))) for subprocess in subprocesses}
    for qed in range(min(vertices, vertices if most_qed is None else most_qed) + 1):
        for orders in (Orders(qed, higgs_gluon) for higgs_gluon in range(min(vertices - qed, 1) + 1)):
            if any(has_tree(model, content, orders) for content in sorted(contents, key=lambda c: -c.count(GLUON))):
                yield orders


def _has_tree(model: Model, subprocess: Subprocess, orders: Orders) -> bool:
    return has_tree(model, all_outgoing(subprocess), orders)


def _check_beams(request: Request, model: Model) -> None:
    for name in request.incoming:
        if name in CODES and model.particles[CODES[name]].mass:
            raise InputError(f"'{name}' has a mass here, and can only be in the final state.")
        if name in LEPTON_SUMS:
            raise InputError(f"'{name}' is a sum, and a lepton beam is one particle. Name it, as in 'e+ e- > j j'.")
    if "p" in request.incoming and any(name != "p" and CODES[name] not in model.partons for name in request.incoming):
        raise InputError("A proton can only meet a proton or a parton: both beams have the same PDF, or none.")


def _choose_orders(request: Request, model: Model, candidates: list[Subprocess]) -> Orders:
    legs = len(candidates[0])
    allowed = (
        orders
        for orders in orders_with_trees(model, candidates, request.qed)
        if request.qcd is None or orders.qcd(legs) <= request.qcd
    )
    if not (lowest := next(allowed, None)):
        raise InputError(_why_no_tree(request, model, candidates))
    if request.order_limits and (other := next(allowed, None)):
        first, second = (f"QCD={orders.qcd(legs)} QED={orders.qed}" for orders in (lowest, other))
        raise InputError(
            f"'{request}' leaves several orders to interfere, and lcgen takes one at a time. "
            f"Ask for {first} or for {second}."
        )
    return lowest


def _why_no_tree(request: Request, model: Model, candidates: list[Subprocess]) -> str:
    if lowest := next(orders_with_trees(model, candidates), None):
        orders = f"QCD={lowest.qcd(len(candidates[0]))} QED={lowest.qed}"
        return f"'{request}' has no tree diagram within these limits. Its lowest electroweak order is {orders}."
    if next(orders_with_trees(model_named("heft", model.flavours), candidates), None):
        return f"'{request}' needs a loop of top quarks. --model heft has it, as a Higgs coupling to gluons."
    return f"'{request}' has no tree diagram. It needs a loop, or couplings that massless fermions lack."


def _what_is_broken(request: Request, model: Model) -> str:
    def conserves(part: slice) -> bool:
        return next(_conserving_assignments(request, model, part), None) is not None

    if not conserves(slice(4, None)):
        return "lepton number, which each generation keeps"
    is_all_coloured = all(
        name in ANY_PARTON or (name in CODES and PARTICLES[CODES[name]].colours != 1)
        for name in request.incoming + request.outgoing
    )
    if conserves(slice(0, 1)):
        return "quark flavour" + ("" if is_all_coloured else ", and quarks do not mix")
    return "quark flavour or electric charge" if is_all_coloured else "electric charge"


def _conserving_assignments(request: Request, model: Model, part: slice = slice(None)) -> Iterator[Subprocess]:
    """Each multiset of final particles once, for each pair of beams, if it conserves this part of the numbers."""
    sums = Counter(name for name in request.outgoing if name in LEPTON_SUMS)
    named = [CODES[name] for name in request.outgoing if name in CODES]
    jets_by_numbers = _jets(model, request.outgoing.count("j"), part.start, part.stop)
    for beams in product(*(model.partons if name == "p" else (CODES[name],) for name in request.incoming)):
        for leptons in product(*(combinations_with_replacement(LEPTON_SUMS[name], n) for name, n in sums.items())):
            missing = numbers_of((*beams, *map(anti, (*named, *sum(leptons, ())))))
            for jets in jets_by_numbers.get(missing[part], ()):
                unused = dict(zip((*sums, "j"), map(iter, (*leptons, jets))))
                yield *beams, *(next(unused[name]) if name in unused else CODES[name] for name in request.outgoing)


@cache
def _jets(model: Model, count: int, start: int | None, stop: int | None) -> dict[tuple[int, ...], list[Subprocess]]:
    """Every multiset of `count` massless partons, by its conserved numbers. Those with fewer quarks come first."""
    found: dict[tuple[int, ...], list[Subprocess]] = {}
    quarks = [code for code in model.partons if code != GLUON]
    for jets in (jets for size in range(count + 1) for jets in combinations_with_replacement(quarks, size)):
        found.setdefault(numbers_of(jets)[start:stop], []).append((*jets, *[GLUON] * (count - len(jets))))
    return found
