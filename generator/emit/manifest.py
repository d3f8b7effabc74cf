"""Describe a folder for the runtime and for `lcgen inspect`."""

import hashlib
import json
from collections.abc import Mapping
from math import factorial

from lcgen.common.versions import FOLDER_FORMAT, VERSION
from lcgen.generator.analysis import Analysis, ChannelPlan, FamilyPlan
from lcgen.generator.model.particles import spell
from lcgen.generator.phase_space.poles import massless_poles, unstable_lines
from lcgen.generator.process.pairings import pairings_of
from lcgen.generator.process.ranges import Range


def manifest_text(analysis: Analysis, files: dict[str, str]) -> str:
    selection, theory = analysis.selection, analysis.selection.theory
    poles = {
        pole
        for plan in analysis.groups
        for pole in massless_poles(plan.family.trees, plan.legs, plan.group.representative)
    }
    unstable = (
        {
            line
            for plan in analysis.channels
            for line in unstable_lines(plan.group.family.trees, plan.channel.legs, plan.group.group.representative)
        }
        if any(theory.orders)
        else set()
    )
    numbers = {
        key: i for i, key in enumerate(dict.fromkeys(key for plan in analysis.channels for key in plan.mappings))
    }
    records: dict[str, list[dict[str, object]]] = {
        "leg_particles": [
            {"kind": str(kind.name).lower(), "mass": particle.mass, "helicities": particle.helicities}
            for kind, particle in zip(analysis.kinds, analysis.particles)
        ],
        "unstable_lines": [dict(zip(("mass", "width", "products", "is_whole"), line)) for line in sorted(unstable)],
        "subprocesses": [
            {"name": spell(member), "codes": member, "group": plan.index}
            for plan in analysis.groups
            for member in plan.group.members
        ],
        "channels": [_channel(plan, [numbers[key] for key in plan.mappings]) for plan in analysis.channels],
        "families": [_family(plan) for plan in analysis.families],
        "decays": [
            {"top": decay.top, "products": list(decay.modes), "branching_ratios": list(decay.modes.values())}
            for decay in selection.decays
        ],
    }
    scalars = {
        "process": selection.process,
        "model": theory.model.name,
        "flavours": theory.model.flavours,
        "orders": {"QCD": theory.orders.qcd(analysis.legs), "QED": theory.orders.qed},
        "alpha_s_power": theory.orders.alpha_s_power(analysis.legs),
        "legs": analysis.legs,
        "subprocesses_left_out": selection.left_out,
        "mothers": max(len(plan.chain.mothers) for plan in analysis.channels),
        "parametrisations": [row.name for row in analysis.parametrisations],
        "poles": sorted(poles),
    }
    return _text(scalars, records, files)


def range_manifest_text(selection: Range, files: dict[str, str]) -> str:
    return _text(
        {"process": selection.process, "jets": [*selection.parts], "core_jets": selection.core_jets}, {}, files
    )


def _text(scalars: Mapping[str, object], records: dict[str, list[dict[str, object]]], files: dict[str, str]) -> str:
    """JSON with one record to a line, which keeps diffs readable and large sums small."""
    scalars = {"format": FOLDER_FORMAT, "lcgen": VERSION, **scalars}
    records["files"] = [
        {"path": path, "sha256": hashlib.sha256(text.encode()).hexdigest()} for path, text in files.items()
    ]
    fields = [f' "{key}": {json.dumps(value)}' for key, value in scalars.items()]
    fields += [
        f' "{key}": [\n  ' + ",\n  ".join(map(json.dumps, rows)) + "\n ]" if rows else f' "{key}": []'
        for key, rows in records.items()
    ]
    return "{\n" + ",\n".join(fields) + "\n}\n"


def _channel(plan: ChannelPlan, mappings: list[int]) -> dict[str, object]:
    return {
        "ordering": plan.label,
        "multiplicity": plan.channel.multiplicity,
        "subprocess": plan.group.first_subprocess,
        "family": plan.group.family.name,
        "has_stand_in": plan.has_stand_in,
        "mappings": mappings,
        "pairings": len(pairings_of(plan.channel)),
    }


def _family(plan: FamilyPlan) -> dict[str, object]:
    currents, vertices = plan.colour_sum.unfolded_size
    return {
        "name": plan.name,
        "basis": "fundamental" if plan.family.lines else "Del Duca-Dixon-Maltoni",
        "amplitudes": len(plan.colour_sum.amplitudes) * factorial(plan.family.permuted_gluons),
        "currents": currents,
        "vertices": vertices,
        "colour_entries": [
            {
                "fc": str(entry.fc),
                "nlc": str(entry.nlc),
                "lc": str(entry.lc),
                "per_row": round(entry.per_row, 3),
            }
            for entry in sorted(plan.colour.entries, key=lambda entry: -abs(entry.values[-1]))
        ],
    }
