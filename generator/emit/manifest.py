"""Describe a folder for the runtime and for `lcgen inspect`."""

import hashlib
import json
from math import factorial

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
    currents, vertices = plan.colour_sum.unfolded_size
    return {
        "name": plan.family.name,
        "basis": "fundamental" if plan.family.lines else "Del Duca-Dixon-Maltoni",
        "amplitudes": len(plan.family.arrangements) * factorial(plan.family.permuted_gluons),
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
