"""Describe a folder for the runtime and for `lcgen inspect`."""

import hashlib
import json
from math import factorial, perm

from lcgen.common.versions import FOLDER_FORMAT, VERSION
from lcgen.generator.analysis import Analysis, ChannelPlan, FamilyPlan
from lcgen.generator.model.particles import spell


def manifest_text(analysis: Analysis, files: dict[str, str]) -> str:
    """JSON with one record to a line, which keeps diffs readable and large sums small."""
    records: dict[str, list[dict[str, object]]] = {
        "subprocesses": [
            {"name": spell(member), "codes": member, "group": plan.index}
            for plan in analysis.groups
            for member in plan.group.members
        ],
        "channels": [_channel(plan, analysis.families[plan.channel.family]) for plan in analysis.channels],
        "families": [_family(plan) for plan in analysis.families.values()],
        "files": [{"path": path, "sha256": hashlib.sha256(text.encode()).hexdigest()} for path, text in files.items()],
    }
    scalars = {
        "format": FOLDER_FORMAT,
        "lcgen": VERSION,
        "process": analysis.process,
        "legs": analysis.legs,
        "subprocesses_left_out": analysis.left_out,
    }
    fields = [f' "{key}": {json.dumps(value)}' for key, value in scalars.items()]
    fields += [f' "{key}": [\n  ' + ",\n  ".join(map(json.dumps, rows)) + "\n ]" for key, rows in records.items()]
    return "{\n" + ",\n".join(fields) + "\n}\n"


def _channel(plan: ChannelPlan, family: FamilyPlan) -> dict[str, object]:
    return {
        "ordering": plan.channel.label,
        "multiplicity": plan.channel.multiplicity,
        "subprocess": plan.group.first_subprocess,
        "family": family.family.name,
        "has_stand_in": plan.chain.is_planar,
        "vertices": family.helicity_sums[plan.channel.arrangement].vertex_count,
    }


def _family(plan: FamilyPlan) -> dict[str, object]:
    permuted = plan.family.permuted_gluons
    # Each shape is computed once for each choice of its gluons, and a run of gluons gives its reverse for free.
    shapes = {
        current.shape if current.shape >= 0 else -1 - i: current for i, current in enumerate(plan.colour_sum.currents)
    }
    repeats = [
        (
            perm(permuted, (current.legs % (1 << permuted)).bit_count()) // (1 if current.legs >> permuted else 2),
            current,
        )
        for current in shapes.values()
    ]
    return {
        "name": plan.family.name,
        "basis": "fundamental" if plan.family.lines else "Del Duca-Dixon-Maltoni",
        "amplitudes": len(plan.family.arrangements) * factorial(permuted),
        "currents": sum(count for count, _ in repeats),
        "vertices": sum(count * (len(current.terms) + 1) for count, current in repeats),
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
