"""Kernels for the events of a file, generated as each kind of subprocess turns up."""

import html
import re
from functools import cache

from lcgen._generate import in_memory
from lcgen.generator.model.models import model_named
from lcgen.generator.model.particles import HIGGS, Subprocess, spell
from lcgen.generator.process.groups import final_positions
from lcgen.generator.process.parsing import Request, parse
from lcgen.generator.process.subprocesses import (
    Selection,
    orders_with_trees,
    select_subprocesses,
    with_like_subprocesses,
)
from lcgen.runtime.card.schema import Card
from lcgen.runtime.card.settings import build_card, card_settings
from lcgen.runtime.folder.contents import Folder

_OUR_HEADER = re.compile(r"<lcgen ([^<>]{0,2000})>([^<]{0,70000})</lcgen>")
_ATTRIBUTE = re.compile(r'(\w+)="([^"]*)"')


class FileAmplitudes:
    """A file of lcgen's states its process, model and parameters. Another's events are taken at their lowest order."""

    def __init__(self, header: str) -> None:
        ours = _OUR_HEADER.search(header)
        self._facts = {name: html.unescape(value) for name, value in _ATTRIBUTE.findall(ours[1])} if ours else {}
        card = (
            build_card(card_settings(html.unescape(ours[2]).encode(errors="replace"), "The file's card"))
            if ours
            else Card()
        )
        self.parameters = dict(card.model)
        self._found = cache(self._find)
        self._folders: list[tuple[Folder, dict[Subprocess, int]]] = []

    def kernels_for(self, codes: Subprocess, flavours: int) -> tuple[Folder, int, list[int]]:
        return self._found(codes, flavours)

    def _find(self, codes: Subprocess, flavours: int) -> tuple[Folder, int, list[int]]:
        flavours = 4 if self._facts.get("flavours") == "4" else flavours
        key = (*codes[:2], *sorted(codes[2:]))
        known = (
            (folder, numbers)
            for folder, numbers in self._folders
            if key in numbers and folder.manifest.flavours == flavours
        )
        folder, numbers = next(known, None) or self._generated(codes, flavours)
        return folder, numbers[key], [0, 1, *final_positions(folder.manifest.subprocesses[numbers[key]].codes, codes)]

    def _generated(self, codes: Subprocess, flavours: int) -> tuple[Folder, dict[Subprocess, int]]:
        """For all subprocesses that differ from this one only by a symmetry."""
        selection = self._selection(codes, flavours)
        folder = in_memory(selection)
        numbers = {(*one.codes[:2], *sorted(one.codes[2:])): i for i, one in enumerate(folder.manifest.subprocesses)}
        self._folders.append((folder, numbers))
        return folder, numbers

    def _selection(self, codes: Subprocess, flavours: int) -> Selection:
        model = model_named(self._facts.get("model", "sm"), flavours)
        if not self._facts and HIGGS in codes and not next(orders_with_trees(model, [codes]), None):
            model = model_named("heft", flavours)
        stated = parse(self._facts["process"]) if "process" in self._facts else Request((), ())
        own = parse(spell(codes))
        alone = select_subprocesses(Request(own.incoming, own.outgoing, stated.qcd, stated.qed), model)
        return with_like_subprocesses(alone)
