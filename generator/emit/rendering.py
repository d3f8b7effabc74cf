"""Fill in the templates, and copy the plain C. Only names from our own tables reach them, never a user's text."""

import textwrap
from collections.abc import Iterable, Mapping
from importlib import resources
from pathlib import Path

import jinja2

from lcgen.common.observables import CUTS, OBSERVABLES, Kind, Quantity
from lcgen.common.parameters import DERIVED, PARAMETERS
from lcgen.common.parametrisations import PARAMETRISATIONS
from lcgen.generator.analysis import Analysis
from lcgen.generator.colour.fourier import symmetric_group
from lcgen.generator.model.particles import spell
from lcgen.generator.model.vertices import COUPLINGS
from lcgen.generator.process.ranges import Range

_TEMPLATES = Path(str(resources.files("lcgen.templates")))
_ONCE_PER_FAMILY = "process/family.c.j2"
_NEEDED_ONLY_FOR = {
    "amplitudes/bosons.c": "has_electroweak",
    "phase_space/systems.c": "has_systems",
    "colour/mhv.c": "has_gluons_alone",
}


def render(analysis: Analysis) -> dict[str, str]:
    """The text of each file, by its path in the folder. templates/folder/ goes to the top, and the rest to src/."""
    loader = jinja2.FileSystemLoader(_TEMPLATES)
    environment = _environment(loader, analysis)
    unused = {
        f"phase_space/{row.symbol}.c" for row in PARAMETRISATIONS.values() if row not in analysis.parametrisations
    }
    unused |= {name for name, feature in _NEEDED_ONLY_FOR.items() if not analysis.features[feature]}

    files = {}
    for name in loader.list_templates():
        if name.startswith("range/"):
            continue
        path = name.removeprefix("folder/") if name.startswith("folder/") else f"src/{name}"
        if name == _ONCE_PER_FAMILY:
            for plan in analysis.families:
                text = environment.get_template(name).render(plan=plan, family=plan.family)
                files[f"src/process/family_{plan.name}.c"] = text
        elif name.endswith(".j2"):
            files[path.removesuffix(".j2")] = environment.get_template(name).render()
        elif name.endswith((".c", ".h", "Makefile")) and name not in unused:
            files[path] = loader.get_source(environment, name)[0]
    return dict(sorted(files.items()))


def render_range(selection: Range) -> dict[str, str]:
    """The files at the top of a range's folder."""
    readme = jinja2.Template((_TEMPLATES / "range/README.md.j2").read_text(), keep_trailing_newline=True)
    plain = {Path(name).name: (_TEMPLATES / name).read_text() for name in ("range/Makefile", "folder/check.c")}
    return plain | {"README.md": readme.render(selection=selection)}


def is_plain(path: str) -> bool:
    """Whether this file of src/ is the same for every process."""
    return (_TEMPLATES / path.removeprefix("src/")).exists()


def _environment(loader: jinja2.BaseLoader, analysis: Analysis) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=loader,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(braces=_braces, wrapped=_wrapped, fields=_fields, bits=bin, spell=spell)
    environment.filters.update(value=_value, kinds=_kinds, leg_name=lambda leg, family: family.leg_name(leg))
    environment.globals.update(
        analysis=analysis,
        # Up to the most that a process with these legs can need, so that their object files can be shared.
        symmetric_groups=[symmetric_group(size) for size in range(analysis.legs - 1)],
        parameters=PARAMETERS,
        formulas=DERIVED | COUPLINGS,
        cuts=CUTS,
        observables=OBSERVABLES.values(),
        kinds=list(Kind),
        quantities=list(Quantity),
        parametrisations=PARAMETRISATIONS.values(),
    )
    return environment


def _value(name: str) -> str:
    """Its place in the model's values."""
    return f"MODEL_{name.upper()}" if name else "ZERO"


def _kinds(kinds: Kind) -> str:
    return " | ".join(str(kind.name) for kind in kinds) or "0"


def _fields(values: Mapping[str, object]) -> str:
    """Designated initialisers. Those that are zero go without saying."""
    return ", ".join(f".{name} = {'true' if value is True else value}" for name, value in values.items() if value)


def _braces(values: Iterable[object]) -> str:
    """A C initialiser, nested as the values are."""
    items = (_braces(value) if isinstance(value, list | tuple) else str(value) for value in values)
    return "{" + ", ".join(items) + "}"


def _wrapped(values: Iterable[object]) -> str:
    """The body of a long initialiser."""
    return textwrap.fill(_braces(values)[1:-1], width=110, initial_indent="    ", subsequent_indent="    ")
