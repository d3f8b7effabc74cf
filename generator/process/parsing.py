"""Read a process as people type it."""

import re
import unicodedata
from dataclasses import dataclass, replace

from lcgen.common import limits
from lcgen.common.errors import InputError, did_you_mean, quoted
from lcgen.generator.model.particles import PARTICLES

CODES = {particle.name: code for code, particle in PARTICLES.items() if not particle.is_auxiliary}
ANY_PARTON = ("p", "j")
LEPTON_SUMS = {"l+": (-11, -13), "l-": (11, 13), "vl": (12, 14, 16), "vl~": (-12, -14, -16)}
_NAMES = [*CODES, *ANY_PARTON, *LEPTON_SUMS]

_ARROW = re.compile("[>→⟶]")
_BAR = re.compile("bar|[˜∼\u0303\u0304\u0305¯]")
_INVISIBLE = re.compile("[\u200b-\u200d\u2060\ufeff\u00ad]")
_LEG = re.compile(rf"(?:([0-9]+)\*?)?({'|'.join(map(re.escape, sorted(_NAMES, key=len, reverse=True)))})")
_ORDER = re.compile(r"(qed|qcd)\s*(\^2)?\s*(<=|==|=)\s*([0-9]+)")
_RANGE = re.compile(r"([0-9]+)\s*-\s*([0-9]+)\s*\*?\s*([a-z][a-z+~-]?)?")
_MADGRAPH_FRAME = re.compile(r"^\s*generate\s|@\s*[0-9]+\s*$")
_MADGRAPH_ONLY = {
    "[": "Corrections in brackets need loops, and lcgen is at tree level.",
    "/": "lcgen keeps every diagram, and cannot leave out particles with '/'.",
    "$": "lcgen keeps every diagram, and cannot leave out resonances with '$'.",
    "{": "lcgen sums over polarisations, and cannot pick one with '{}'.",
}
_LONG_NAMES = {"gluon": "g", "jet": "j", "proton": "p", "top": "t", "up": "u", "down": "d", "strange": "s"}
_LONG_NAMES |= {"charm": "c", "bottom": "b", "quark": "j", "q": "j", "photon": "a", "gamma": "a", "higg": "h"}
_LONG_NAMES |= {"w": "w+", "e": "e-", "mu": "mu-", "l": "l-", "tau": "ta-", "tau-": "ta-", "tau+": "ta+", "nu": "vl"}
_ANTIPROTON = re.compile(r"(?!up)(?:[0-9*]|[duscbtgpj]~?)*?p~|(?:anti-?protons?|protons?~)$")


@dataclass(frozen=True)
class Request:
    """A process as typed: particle names, among them sums such as `p` and `j`, and upper limits on its orders."""

    incoming: tuple[str, ...]
    outgoing: tuple[str, ...]
    qcd: int | None = None
    qed: int | None = None
    jets: range | None = None  # a range of multiplicities. Then `outgoing` has no j
    decays: tuple[tuple[str, tuple[str, ...]], ...] = ()  # each top, and its products

    def __str__(self) -> str:
        jets = [f"{self.jets[0]}-{self.jets[-1]} j"] if self.jets else []
        words = [*self.incoming, ">", *self.outgoing, *jets, *(f"{name}={n}" for name, n in self.order_limits.items())]
        return ", ".join([" ".join(words), *(f"{top} > {' '.join(products)}" for top, products in self.decays)])

    @property
    def order_limits(self) -> dict[str, int]:
        return {name: limit for name, limit in (("QCD", self.qcd), ("QED", self.qed)) if limit is not None}

    @property
    def is_sum(self) -> bool:
        return any(name in ANY_PARTON for name in self.incoming + self.outgoing)

    @property
    def folder_name(self) -> str:
        jets = f"{self.jets[0]}to{self.jets[-1]}j" if self.jets else ""
        parts = (
            "".join(self.incoming),
            "".join(self.outgoing) + jets,
            *(f"{a}{b}" for a, b in self.order_limits.items()),
        )
        return "_".join([*parts, *("".join(p) for _, p in self.decays)]).translate(str.maketrans("~+-", "xpm"))

    def with_jets(self, count: int) -> "Request":
        """One multiplicity of a range."""
        _check_counts([(2, "p")], [*((1, name) for name in self.outgoing), (count, "j")])
        return replace(self, outgoing=self.outgoing + ("j",) * count, jets=None)


def looks_like_process(text: str) -> bool:
    return bool(_ARROW.search(text))


def parse(text: str) -> Request:
    if len(text) > limits.PROCESS_CHARACTERS:
        raise InputError(f"The process is longer than the limit of {limits.PROCESS_CHARACTERS} characters.")
    plain = _MADGRAPH_FRAME.sub("", _normalised(text))
    for mark, reason in _MADGRAPH_ONLY.items():
        if mark in plain:
            raise InputError(reason)
    production, *decays = re.sub("[()]", " ", _ORDER.sub(" ", plain)).split(",")
    sides = _ARROW.split(production)
    if len(sides) != 2:
        raise InputError(f"The process {quoted(text)} needs exactly one '>', as in 'g g > 3 g'.")
    request = _production(*sides)
    request = replace(request, decays=_decays(decays, request.outgoing))
    for coupling, squared, relation, limit in _ORDER.findall(plain):
        if squared or relation == "==" or getattr(request, coupling) is not None:
            raise InputError(f"Give {coupling.upper()} once, as an upper limit on the amplitude: {coupling.upper()}=n.")
        request = replace(request, **{coupling: int(limit)})  # type: ignore[arg-type]
    return request


def _production(left: str, right: str) -> Request:
    incoming, ranges = _counted_legs(_without_shaft(left)), _RANGE.findall(right)
    if len(ranges) > 1 or any(name[:1] != "j" or int(least) > int(most) for least, most, name in ranges):
        raise InputError("A process takes one range, of jets, from the lower number to the higher: as in '0-3 j'.")
    outgoing = _counted_legs(_RANGE.sub(r"\2\3", right))
    _check_counts(incoming, outgoing)
    request = Request(_expanded(incoming, any_parton="p"), _expanded(outgoing, any_parton="j"))
    if not ranges or not (width := int(ranges[0][1]) - int(ranges[0][0])):
        return request
    most, others = request.outgoing.count("j"), tuple(name for name in request.outgoing if name != "j")
    request = replace(request, outgoing=others, jets=range(most - width, most + 1))
    request.with_jets(most - width)
    return request


def _decays(texts: list[str], outgoing: tuple[str, ...]) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """A W's decay joins that of the top that it comes from."""
    found: dict[str, tuple[str, ...]] = {}
    for text in texts:
        sides = [_counted_legs(_without_shaft(side)) for side in _ARROW.split(text)]
        if len(sides) != 2 or sum(n for n, _ in sides[0]) != 1 or not 2 <= sum(n for n, _ in sides[1]) <= 3:
            raise InputError(f"{quoted(text.strip())} is no decay. After a comma comes one such as 't > b e+ ve'.")
        (parent,), products = (_expanded(side, any_parton="j") for side in sides)
        if top := next((top for top in found if parent in found[top] and parent in ("w+", "w-")), None):
            found[top] = sum((products if name == parent else (name,) for name in found[top]), ())
        elif parent not in ("t", "t~"):
            raise InputError(
                f"Only tops decay, not '{parent}'. Name a boson's products in the process: 'p p > e+ e- j'."
            )
        elif parent not in outgoing or parent in found:
            raise InputError(f"'{parent}' needs to be in the final state, and to have one decay.")
        else:
            found[parent] = products
    return tuple(sorted(found.items()))


def _normalised(text: str) -> str:
    text = _BAR.sub("~", unicodedata.normalize("NFD", _INVISIBLE.sub("", text)).lower())
    return unicodedata.normalize("NFKC", text).replace("−", "-").replace("–", "-")


def _without_shaft(side: str) -> str:
    """The dashes of '->', but not the sign of a last 'e-'."""
    bare = side.rstrip("-")
    ends_in_sign = any(leg.end() > len(bare) for leg in _LEG.finditer(side))
    return side[: len(bare) + ends_in_sign]


def _counted_legs(side: str) -> list[tuple[int, str]]:
    side = re.sub(r"(?<=[0-9*])\s+(?=[a-z*])", "", side)  # "5 g" is one word
    legs = []
    for word in side.split():
        if _LEG.sub("", word) or word.lstrip("0123456789*").removesuffix("s") in _LONG_NAMES:
            raise InputError(_unknown_particle(word))
        legs += [(int(count or 1), name) for count, name in _LEG.findall(word)]
    return legs


def _unknown_particle(word: str) -> str:
    name = word.lstrip("0123456789*")
    if not name:
        return f"The count {quoted(word)} needs a particle after it, as in '3 g'."
    if _ANTIPROTON.match(name):
        return f"{quoted(name)} asks for an antiproton beam, which lcgen lacks: both beams are protons."
    if short := _LONG_NAMES.get(name.removesuffix("s")):
        hint = f" Did you mean '{short}'?"
    else:
        hint = did_you_mean(name, [*_NAMES, *(code.replace("~", "bar") for code in CODES)])
    return f"Unknown particle {quoted(name)}.{hint} lcgen knows {', '.join(_NAMES)}."


def _check_counts(incoming: list[tuple[int, str]], outgoing: list[tuple[int, str]]) -> None:
    beams = sum(count for count, _ in incoming)
    final = sum(count for count, _ in outgoing)
    names = {name for count, name in outgoing if count}
    if beams != 2:
        raise InputError(f"A process needs two incoming particles, not {beams}.")
    if final < 2 and not any(name in CODES and PARTICLES[CODES[name]].mass for name in names):
        raise InputError(f"A process needs at least two final particles, or one with a mass, not {final}.")
    if final > limits.FINAL_PARTICLES:
        raise InputError(f"{final} final particles are past the limit of {limits.FINAL_PARTICLES}.")
    partons = sum(
        n for n, name in outgoing if name in ANY_PARTON or (name in CODES and PARTICLES[CODES[name]].colours != 1)
    )
    if partons > limits.FINAL_PARTONS_IN_A_SUM and names.intersection(ANY_PARTON):
        raise InputError(
            f"{partons} final partons are past the limit of {limits.FINAL_PARTONS_IN_A_SUM} for a sum over j."
        )


def _expanded(legs: list[tuple[int, str]], any_parton: str) -> tuple[str, ...]:
    return tuple(any_parton if name in ANY_PARTON else name for count, name in legs for _ in range(count))
