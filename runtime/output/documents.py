"""The files of a run that describe it."""

import json
import re
from pathlib import Path
from typing import Any

from lcgen.runtime.card.schema import Card
from lcgen.runtime.output import run_folder
from lcgen.runtime.output.report import render_report

_LIST_OF_NUMBERS = re.compile(r"\[\n[-+.,e0-9\s]*\]")


def write_documents(files: dict[str, Path], card: Card, summary: dict[str, Any], pythia: str, command: str) -> None:
    """`command` is the one that repeats the run."""
    texts = {
        run_folder.REPORT: render_report(card, summary, command),
        run_folder.CARD: card.to_toml(),
        run_folder.PYTHIA: pythia,
        run_folder.SUMMARY: _LIST_OF_NUMBERS.sub(
            lambda found: "".join(found[0].split()), json.dumps(summary, indent=1)
        ),
    }
    for name, text in texts.items():
        files[name].write_text(text.rstrip("\n") + "\n", encoding="utf-8", errors="backslashreplace")
