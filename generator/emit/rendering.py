"""Fill in the templates. Only names from the particle table reach them, never a user's own text."""

import math
import textwrap
from collections.abc import Iterable
from importlib import resources

import jinja2

from lcgen.generator.analysis import Analysis
from lcgen.generator.colour.symmetric_group import irreps
from lcgen.generator.model.particles import spell

_ONCE_PER_FAMILY = "src/family.c.j2"


def render(analysis: Analysis) -> dict[str, str]:
    """The text of each file, by its path in the folder."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(str(resources.files("lcgen.templates"))),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(braces=_braces, wrapped=_wrapped, spell=spell)
    # Up to the most that a process with these legs can need, so that their object files can be shared.
    symmetric_groups = {size: irreps(size) for size in range(1, analysis.legs - 1)}
    axial_distances = {distance: math.sqrt(1 - 1 / distance**2) for distance in symmetric_groups}
    environment.globals.update(analysis=analysis, symmetric_groups=symmetric_groups, axial_distances=axial_distances)

    files = {}
    for name in environment.list_templates(extensions=["j2"]):
        template = environment.get_template(name)
        if name == _ONCE_PER_FAMILY:
            for family, plan in analysis.families.items():
                files[f"src/family_{family.name}.c"] = template.render(plan=plan, family=family)
        else:
            files[name.removesuffix(".j2")] = template.render()
    return dict(sorted(files.items()))


def _braces(values: Iterable[object]) -> str:
    """A C initialiser, nested as the values are."""
    items = (_braces(value) if isinstance(value, list | tuple) else str(value) for value in values)
    return "{" + ", ".join(items) + "}"


def _wrapped(values: Iterable[object]) -> str:
    """The body of a long initialiser."""
    return textwrap.fill(_braces(values)[1:-1], width=110, initial_indent="    ", subsequent_indent="    ")
