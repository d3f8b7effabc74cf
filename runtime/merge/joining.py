"""Merge runs: one pass over their summaries, and one over their events.

Each run is a fair sample in every prefix. With all weights in one unit, so are the runs one after the other.
"""

import logging
import re
import shlex
from html import escape
from importlib.util import find_spec
from itertools import chain
from pathlib import Path
from typing import Any

from lcgen.common import limits
from lcgen.common.errors import InputError
from lcgen.common.files import read_limited
from lcgen.common.progress import Progress
from lcgen.common.records import Record, replace
from lcgen.common.text import decode
from lcgen.runtime.card.schema import Card
from lcgen.runtime.card.settings import build_card, mapping_settings
from lcgen.runtime.merge.checks import check_same_physics, finished_summary, members_of, seeds_of
from lcgen.runtime.merge.events import lheh5_stride, opening_of, rescaled_rows, rescaled_text
from lcgen.runtime.merge.figures import Figures
from lcgen.runtime.output.documents import write_documents
from lcgen.runtime.output.gzip_stream import deflated, gzip_writer
from lcgen.runtime.output.lhe import CLOSING, Opening
from lcgen.runtime.output.lheh5 import in_blocks, lheh5_writer
from lcgen.runtime.output.pythia import shower_commands, with_number_of_events
from lcgen.runtime.output.run_folder import EVENTS, EVENTS_H5, PYTHIA, SUMMARY, RunFolder
from lcgen.runtime.output.variations import weight_ids

_log = logging.getLogger("lcgen")


class _Input(Record):
    path: Path
    events: int
    unit_weight: float


def merge_runs(paths: list[Path], target: RunFolder, force: bool, progress: Progress) -> dict[str, Any]:
    """Gives the new run's summary."""
    _check_places(paths, target, force)
    inputs, summary = _survey(paths)
    summary["card"]["output.lheh5"] = _all_have_lheh5(paths)
    card = build_card(mapping_settings(summary["card"], str(paths[0] / SUMMARY)))
    factors = [summary["unit_weight_pb"] / one.unit_weight for one in inputs]
    opening = _opening(inputs, factors, card, summary)

    with target.removed_if_refused(), target.claimed(None), target.publishing(card.output.lheh5) as files:
        with gzip_writer(files[EVENTS], opening.lhe_text, CLOSING) as append:
            for done, (one, factor) in enumerate(zip(inputs, factors), start=1):
                for text in rescaled_text(one.path / EVENTS, one.events, factor):
                    append(deflated([text], period=text.find(b"</event>") + 1))
                progress("Merging", done / len(inputs))
        if card.output.lheh5:
            layout = (
                card.run.events,
                lheh5_stride(paths[0] / EVENTS_H5, inputs[0].events),
                weight_ids(card, members_of(summary)),
            )
            pieces = (rescaled_rows(one.path / EVENTS_H5, one.events, factor) for one, factor in zip(inputs, factors))
            with lheh5_writer(files[EVENTS_H5], opening, *layout) as store:
                for chunks in in_blocks(chain.from_iterable(pieces), card.run.events):
                    store(chunks)
        command = shlex.join(["lcgen", "merge", *(str(path.absolute()) for path in paths), "-o", "merged"])
        write_documents(files, card, summary, _pythia_commands(paths[0], card), command)
    return summary


def _check_places(paths: list[Path], target: RunFolder, force: bool) -> None:
    if not 1 <= len(paths) <= limits.MERGED_RUNS:
        raise InputError(f"A merge takes from one run to the limit of {limits.MERGED_RUNS:,}, not {len(paths):,}.")
    if target.path.exists() and any(path.exists() and path.samefile(target.path) for path in paths):
        raise InputError(f"{target.path} is one of the runs to merge. Name another folder with -o.")
    target.check_free(resume=False, force=force)


def _survey(paths: list[Path]) -> tuple[list[_Input], dict[str, Any]]:
    inputs, owners, path = [], dict[int, Path](), paths[0]
    try:
        figures = Figures(finished_summary(path))
        for path in paths:
            summary = finished_summary(path)
            check_same_physics(figures.first, summary, (paths[0], path))
            for seed in (seed for seed in seeds_of(summary) if seed in owners):
                raise InputError(f"{owners[seed]} and {path} have the same seed, {seed}, and so share their events.")
            owners |= dict.fromkeys(seeds_of(summary), path)
            figures.add(summary)
            inputs.append(_Input(path, summary["events"], summary["unit_weight_pb"]))
        return inputs, figures.summary()
    except InputError:
        raise
    except (LookupError, TypeError, ValueError, AttributeError, ZeroDivisionError):
        raise InputError(f"{path / SUMMARY} is damaged, or not lcgen's.") from None


def _all_have_lheh5(paths: list[Path]) -> bool:
    lacking = [path for path in paths if not (path / EVENTS_H5).is_file()]
    if not lacking and not find_spec("h5py"):
        raise InputError(f"Merging {EVENTS_H5} needs h5py: install lcgen with its 'hdf5' extra.")
    if 0 < len(lacking) < len(paths):
        _log.warning("%s has no %s, so the merged run has none.", lacking[0], EVENTS_H5)
    return not lacking


def _opening(inputs: list[_Input], factors: list[float], card: Card, summary: dict[str, Any]) -> Opening:
    """The first run's, with the new card, count and cross sections."""
    first = opening_of(inputs[0].path / EVENTS)

    def renewed(element: re.Match[str]) -> str:
        tag = (
            re.sub(r' (events|runs)="\d+"', "", element[1])
            + f' events="{card.run.events}" runs="{len(summary["seeds"])}"'
        )
        return f"{tag}>\n{escape(card.to_toml(), quote=False)}</lcgen>"

    rates = summary["by_jets"].values() if "by_jets" in summary else [summary["cross_section_pb"]]
    return replace(
        first,
        header=re.sub("(<lcgen [^<>]*)>[^<]*</lcgen>", renewed, first.header),
        cross_sections=[(rate["value"], rate["error"]) for rate in rates],
        largest_weight=max(abs(f) * opening_of(one.path / EVENTS).largest_weight for one, f in zip(inputs, factors)),
    )


def _pythia_commands(first: Path, card: Card) -> str:
    if not (first / PYTHIA).is_file():  # in format 1
        return "\n".join(shower_commands(card))
    return with_number_of_events(decode(read_limited(first / PYTHIA, limits.CARD_BYTES, "The file")), card.run.events)
