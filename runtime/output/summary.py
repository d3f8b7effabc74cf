"""A run's figures, as they go into summary.json, and the warnings that they call for."""

from typing import Any

import numpy as np

from lcgen.common.arrays import Floats, Integers
from lcgen.common.files import digest_of
from lcgen.common.versions import VERSION
from lcgen.runtime.output.provenance import Provenance
from lcgen.runtime.unweighting.bounds import fewest_events
from lcgen.runtime.unweighting.rounds import Outcome, target_error
from lcgen.runtime.unweighting.steps import Step
from lcgen.runtime.unweighting.tally import Tally

_FEWEST_EVENTS = 20  # for an efficiency to be quoted


def summarise(origin: Provenance, steps: list[Step], outcome: Outcome, parts: Integers) -> dict[str, Any]:
    """`parts` says which multiplicity each channel belongs to."""
    run, by_jets = origin.card.run, dict(zip(origin.jets, outcome.tally.cross_sections_by(parts)))
    return {
        "lcgen": VERSION,
        "process": origin.manifest.process,
        "model": origin.manifest.model,
        "flavours": origin.manifest.flavours,
        "accuracy": run.accuracy,
        "events": run.events,
        "seed": run.seed,
        "phase_space": origin.parametrisation.name,
        "cross_section_pb": _measurement(*outcome.tally.cross_section()),
        **({"by_jets": {str(jets): _measurement(*rate) for jets, rate in by_jets.items()}} if by_jets else {}),
        "overweight": float(outcome.bound.overweight),
        "non_finite_points": int(outcome.tally.non_finite),
        "edited_sources": origin.edited_sources,
        "subprocesses_left_out": origin.manifest.subprocesses_left_out,
        "batches": outcome.batches,
        "steps": _steps(steps, outcome),
        "channels": _channels(origin, steps, outcome),
    } | origin.settings


def estimates(grids: Floats, seed: int, own: Tally, stored: Tally | None, parts: Integers) -> list[dict[str, Any]]:
    """The independent estimates behind a run's cross section, from which a merge can tell what its runs share."""
    name = digest_of(grids.tobytes())
    return [
        {
            "grids": name,
            "id": number,
            "luminosity": float(tally.luminosity),
            "parts": [*map(list, tally.cross_sections_by(parts))],
        }
        for number, tally in ((seed, own), ("stored", stored))
        if tally
    ]


def warnings_for(summary: dict[str, Any]) -> list[str]:
    messages = []
    value, error = summary["cross_section_pb"].values()
    allowed = summary["card"]["run.overweight"]
    if summary["overweight"] > max(allowed, 1 / fewest_events(allowed)):  # a run cannot tell less than that
        messages.append(
            f"Copies of events carry {summary['overweight']:.2%} of the cross section, more than run.overweight "
            "allows: a few points were far heavier than the rest. The sample is unbiased, but fluctuates more than "
            "its size suggests. Try another --phase-space, or harder cuts."
        )
    if lost := summary["non_finite_points"]:
        messages.append(
            f"{lost:,} of {summary['steps'][1]['points']:,} points inside the cuts had an infinite or undefined "
            "weight, and count as zero. If they are more than a few, check the cuts, the PDF and any edited C."
        )
    is_enhanced = summary["card"].get("run.enhance", "off") != "off" or summary["card"].get("run.enhance_jets", 1) != 1
    if (
        not is_enhanced
        and error > max(1.2 * target_error(summary["events"]), 0.005) * abs(value)
        and summary["events"] >= 2000
    ):
        messages.append(
            f"The cross section's error is poor ({error:.3g} pb on {value:.3g} pb). Ask for more --events, or try "
            "another --phase-space. Weights of both signs, where a PDF is negative, have this effect too."
        )
    return messages


def _measurement(value: float, error: float) -> dict[str, float]:
    return {"value": float(value), "error": float(error)}


def _steps(steps: list[Step], outcome: Outcome) -> list[dict[str, Any]]:
    """`carried` is the share above a step's threshold, which goes on to the next. Above the bound, copies do."""
    tally = outcome.tally
    points, passed = tally.points.sum(), tally.passed.sum()
    rows = [("cuts", points, passed, 0.0, 0.0)]
    names = ["scan", *(step.name for step in steps)]
    titles = {"cuts": "cuts", "scan": "first weight", "bound": "final bound"} | {
        step.name: step.title for step in steps
    }
    for name, (entered, kept, weight, above) in zip(names, tally.survival):
        if entered:
            rows.append((name, entered, kept, above / weight if weight else 0.0, 0.0))
    accepted = (tally.total_weight * (1 - outcome.bound.overweight)) / outcome.bound.value
    rows.append(("bound", rows[-1][2], min(accepted, rows[-1][2]), 0.0, outcome.bound.overweight))
    return [
        {
            "name": name,
            "title": titles[name],
            "points": int(entered),
            "efficiency": kept / entered,
            "carried": carried,
            "overweight": lost,
        }
        for name, entered, kept, carried, lost in rows
    ]


def _channels(origin: Provenance, steps: list[Step], outcome: Outcome) -> list[dict[str, Any]]:
    tally, manifest = outcome.tally, origin.manifest
    values, errors = tally.cross_sections()
    accepted = tally.candidate_weight / outcome.bound.value
    unweights = [step.unweights for step in steps]
    eps2 = np.minimum(outcome.mean_ratios / outcome.most_ratios, 1)[unweights][1:].prod(axis=0)
    eps1 = np.minimum(accepted / eps2 / np.maximum(tally.passed, 1), 1)
    return [
        {
            "ordering": channel.ordering,
            "subprocess": manifest.subprocesses[channel.subprocess].name,
            "multiplicity": channel.multiplicity,
            "cross_section_pb": _measurement(values[i], errors[i]),
            "pass_rate": float(tally.passed[i] / max(tally.points[i], 1)),
            "eps1": float(eps1[i]) if accepted[i] >= _FEWEST_EVENTS else None,
            "eps2": float(eps2[i]) if accepted[i] >= _FEWEST_EVENTS else None,
        }
        for i, channel in enumerate(manifest.channels)
    ]
