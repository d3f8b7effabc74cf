"""Read a process as people type it."""

import re
import unicodedata
from dataclasses import dataclass

from lcgen.common import limits
from lcgen.common.errors import InputError, did_you_mean, quoted
from lcgen.generator.model.particles import PARTICLES

CODES = {particle.name: code for code, particle in PARTICLES.items()}
ANY_PARTON = ("p", "j")

_ARROW = re.compile("-*>|[→⟶]")
_BAR = re.compile("bar|[˜∼\u0303\u0304\u0305¯]")
_INVISIBLE = re.compile("[\u200b-\u200d\u2060\ufeff\u00ad]")
_LEG = re.compile(r"(?:([0-9]+)\*?)?([duscbt]~?|[gpj])")
_LONG_NAMES = {"gluon": "g", "jet": "j", "proton": "p", "top": "t", "up": "u", "down": "d"}
_LONG_NAMES |= {"strange": "s", "charm": "c", "bottom": "b", "quark": "j", "q": "j"}
_ANTIPROTON = re.compile(r"(?!up)(?:[0-9*]|[duscbtgpj]~?)*?p~|(?:anti-?protons?|protons?~)$")
_ELECTROWEAK = re.compile(r"(?:e|mu|ta|tau|l|w)[-+]?|v[emtl]~?|[azh]|photons?|gamma|higgs")


@dataclass(frozen=True)
class Request:
    """A process as typed: particle names, among them `p` and `j`."""

    incoming: tuple[str, ...]
    outgoing: tuple[str, ...]

    def __str__(self) -> str:
        return " ".join([*self.incoming, ">", *self.outgoing])

    @property
    def is_sum(self) -> bool:
        return any(name in ANY_PARTON for name in self.incoming + self.outgoing)

    @property
    def folder_name(self) -> str:
        return f"{''.join(self.incoming)}_{''.join(self.outgoing)}".replace("~", "x")


def looks_like_process(text: str) -> bool:
    return bool(_ARROW.search(text))


def parse(text: str) -> Request:
    if len(text) > limits.PROCESS_CHARACTERS:
        raise InputError(f"The process is longer than the limit of {limits.PROCESS_CHARACTERS} characters.")
    sides = _ARROW.split(_normalised(text))
    if len(sides) != 2:
        raise InputError(f"The process {quoted(text)} needs exactly one '>', as in 'g g > 3 g'.")
    incoming, outgoing = _counted_legs(sides[0]), _counted_legs(sides[1])
    _check_counts(incoming, outgoing)
    request = Request(_expanded(incoming, any_parton="p"), _expanded(outgoing, any_parton="j"))
    if any(name in CODES and PARTICLES[CODES[name]].heavy for name in request.incoming):
        raise InputError("Top quarks can only be in the final state.")
    return request


def _normalised(text: str) -> str:
    text = _BAR.sub("~", unicodedata.normalize("NFD", _INVISIBLE.sub("", text)).lower())
    return unicodedata.normalize("NFKC", text).replace("−", "-").replace("–", "-")


def _counted_legs(side: str) -> list[tuple[int, str]]:
    side = re.sub(r"(?<=[0-9*])\s+(?=[a-z*])", "", side)  # "5 g" is one word
    legs = []
    for word in side.split():
        if _LEG.sub("", word) or word in ("up", "ups"):  # spelt with parton letters, but meant as a name
            raise InputError(_unknown_particle(word))
        legs += [(int(count or 1), name) for count, name in _LEG.findall(word)]
    return legs


def _unknown_particle(word: str) -> str:
    name = word.lstrip("0123456789*")
    if not name:
        return f"The count {quoted(word)} needs a particle after it, as in '3 g'."
    if _ANTIPROTON.match(name):
        return f"{quoted(name)} asks for an antiproton beam, which lcgen lacks: both beams are protons."
    known = [*CODES, *ANY_PARTON]
    if _ELECTROWEAK.fullmatch(name):
        hint = " There are no leptons or electroweak bosons, only QCD."
    elif short := _LONG_NAMES.get(name.removesuffix("s")):
        hint = f" Did you mean '{short}'?"
    else:
        hint = did_you_mean(name, [*known, *(code.replace("~", "bar") for code in CODES)])
    return f"Unknown particle {quoted(name)}.{hint} lcgen knows {', '.join(known)}."


def _check_counts(incoming: list[tuple[int, str]], outgoing: list[tuple[int, str]]) -> None:
    beams = sum(count for count, _ in incoming)
    final = sum(count for count, _ in outgoing)
    if beams != 2:
        raise InputError(f"A process needs two incoming partons, not {beams}.")
    if final < 2:
        raise InputError(f"A process needs at least two final partons, not {final}.")
    if final > limits.FINAL_PARTONS:
        raise InputError(f"{final} final partons are past the limit of {limits.FINAL_PARTONS}.")
    if final > limits.FINAL_PARTONS_IN_A_SUM and any(name == "j" or name == "p" for _, name in outgoing):
        raise InputError(
            f"{final} final partons are past the limit of {limits.FINAL_PARTONS_IN_A_SUM} for a sum over j."
        )


def _expanded(legs: list[tuple[int, str]], any_parton: str) -> tuple[str, ...]:
    return tuple(any_parton if name in ANY_PARTON else name for count, name in legs for _ in range(count))
