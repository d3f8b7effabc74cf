"""Which currents a set of outgoing particles can make, colour aside. This one recursion finds every tree.

A content is a sorted tuple of PDG codes.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

from lcgen.generator.model.models import Model
from lcgen.generator.model.particles import GLUON, anti, is_quark, numbers_of
from lcgen.generator.model.rules import Orders, Rule

Content = tuple[int, ...]


class Merger(NamedTuple):
    """A rule, and the coupling orders within each of its operands."""

    rule: Rule
    left_orders: Orders
    right_orders: Orders


def has_tree(model: Model, codes: tuple[int, ...], orders: Orders) -> bool:
    """Whether these outgoing particles have an amplitude at these orders."""
    root = max(codes, key=lambda code: (is_quark(code), code == GLUON))  # rules for gluons need a coloured root
    rest = sorted(codes)
    rest.remove(root)
    return anti(root) in currents_of(model, tuple(rest), orders)


@cache
def currents_of(model: Model, content: Content, orders: Orders) -> frozenset[int]:
    """The particles that this content can merge into, with exactly these orders."""
    if len(content) == 1:
        return frozenset(content if orders == (0, 0) else ())
    if sum(orders) >= len(content) or not _fits_a_particle(model, content):
        return frozenset()
    return frozenset(result for left, right in _splits(content) for result in mergers(model, left, right, orders))


@cache
def mergers(model: Model, left: Content, right: Content, orders: Orders) -> dict[int, list[Merger]]:
    """By the resulting particle: every way to merge a current of `left` and one of `right`, in this order."""
    found: dict[int, list[Merger]] = {}
    if not (_fits_a_particle(model, left) and _fits_a_particle(model, right)):
        return found
    for left_orders in map(Orders._make, product(*(range(order + 1) for order in orders))):
        for first in sorted(currents_of(model, left, left_orders)):
            for rule in _rules_from(model, first):
                right_orders = Orders(*(a - b - c for a, b, c in zip(orders, left_orders, rule.orders)))
                if min(right_orders) >= 0 and rule.right in currents_of(model, right, right_orders):
                    found.setdefault(rule.result, []).append(Merger(rule, left_orders, right_orders))
    return found


@cache
def _rules_from(model: Model, left: int) -> list[Rule]:
    return [rule for rule in model.rules if rule.left == left]


@cache
def _fits_a_particle(model: Model, content: Content) -> bool:
    return numbers_of(content) in model.by_numbers


def _splits(content: Content) -> Iterator[tuple[Content, Content]]:
    counts = Counter(content)
    for taken in product(*(range(count + 1) for count in counts.values())):
        if 0 < sum(taken) < len(content):
            left = tuple(code for code, n in zip(counts, taken) for _ in range(n))
            yield left, tuple(code for (code, count), n in zip(counts.items(), taken) for _ in range(count - n))


class Node(NamedTuple):
    """A current of some numbered legs."""

    legs: int  # as a bit mask
    particle: int
    orders: Orders


class Split(NamedTuple):
    rule: Rule
    left: Node
    right: Node


def members(legs: int) -> list[int]:
    return [leg for leg in range(legs.bit_length()) if legs >> leg & 1]


@cache
def content_of(codes: tuple[int, ...], legs: int) -> Content:
    return tuple(sorted(codes[leg] for leg in members(legs)))


def splits_at(model: Model, codes: tuple[int, ...], node: Node, left: int) -> Iterator[Split]:
    """The ways to make `node` with the legs `left` in the first operand.

    Like operands would give each way twice, so the first must hold the lowest leg, unless colour will order them.
    """
    right = node.legs ^ left
    for rule, left_orders, right_orders in mergers(
        model, content_of(codes, left), content_of(codes, right), node.orders
    ).get(node.particle, ()):
        if rule.left != rule.right or rule.is_commutator or left & node.legs & -node.legs:
            yield Split(rule, Node(left, rule.left, left_orders), Node(right, rule.right, right_orders))


def all_splits(model: Model, codes: tuple[int, ...], top: Node) -> dict[Node, list[Split]]:
    """Every current below `top`, each after its operands."""
    found: dict[Node, list[Split]] = {}

    def visit(node: Node) -> None:
        if node not in found:
            lefts = (left for left in range(1, node.legs) if not left & ~node.legs)
            splits = [split for left in lefts for split in splits_at(model, codes, node, left)]
            for split in splits:
                visit(split.left)
                visit(split.right)
            found[node] = splits

    visit(top)
    return found
