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

    def __str__(self) -> str:
        return " ".join(
            [*self.incoming, ">", *self.outgoing, *(f"{name}={n}" for name, n in self.order_limits.items())]
        )

    @property
    def order_limits(self) -> dict[str, int]:
        return {name: limit for name, limit in (("QCD", self.qcd), ("QED", self.qed)) if limit is not None}

    @property
    def is_sum(self) -> bool:
        return any(name in ANY_PARTON for name in self.incoming + self.outgoing)

    @property
    def folder_name(self) -> str:
        parts = "".join(self.incoming), "".join(self.outgoing), *(f"{a}{b}" for a, b in self.order_limits.items())
        return "_".join(parts).translate(str.maketrans("~+-", "xpm"))


def looks_like_process(text: str) -> bool:
    return bool(_ARROW.search(text))


def parse(text: str) -> Request:
    if len(text) > limits.PROCESS_CHARACTERS:
        raise InputError(f"The process is longer than the limit of {limits.PROCESS_CHARACTERS} characters.")
    plain = _MADGRAPH_FRAME.sub("", _normalised(text))
    for mark, reason in _MADGRAPH_ONLY.items():
        if mark in plain:
            raise InputError(reason)
    sides = _ARROW.split(_ORDER.sub(" ", plain))
    if len(sides) != 2:
        raise InputError(f"The process {quoted(text)} needs exactly one '>', as in 'g g > 3 g'.")
    incoming, outgoing = _counted_legs(_without_shaft(sides[0])), _counted_legs(sides[1])
    _check_counts(incoming, outgoing)
    request = Request(_expanded(incoming, any_parton="p"), _expanded(outgoing, any_parton="j"))
    for coupling, squared, relation, limit in _ORDER.findall(plain):
        if squared or relation == "==" or getattr(request, coupling) is not None:
            raise InputError(f"Give {coupling.upper()} once, as an upper limit on the amplitude: {coupling.upper()}=n.")
        request = replace(request, **{coupling: int(limit)})  # type: ignore[arg-type]
    return request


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
