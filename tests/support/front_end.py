"""The generator's stages, one at a time."""

from lcgen.generator.analysis import analyse
from lcgen.generator.model.models import model_named
from lcgen.generator.process.parsing import parse
from lcgen.generator.process.subprocesses import select_subprocesses


def selection_of(process, max_quark_lines=None, model="sm"):
    return select_subprocesses(parse(process), model_named(model), max_quark_lines)


def analysis_of(process, **choices):
    return analyse(selection_of(process, **choices))


def family_plan_of(process):
    (plan,) = analysis_of(process).families
    return plan
