"""The generator's stages, one at a time."""

from lcgen.generator.analysis import analyse
from lcgen.generator.process.parsing import parse
from lcgen.generator.process.subprocesses import select_subprocesses


def analysis_of(process):
    return analyse(process, *select_subprocesses(parse(process), None))


def family_plan_of(process):
    (plan,) = analysis_of(process).families.values()
    return plan
