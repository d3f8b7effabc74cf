"""The model's parameters, and what follows from them. They are read at launch, and never compiled in."""

import math
from collections.abc import Mapping

from lcgen.common.errors import InputError
from lcgen.common.records import Record


class Parameter(Record):
    name: str  # in the card's [model]
    default: float
    description: str
    least: float = 1e-3


def _mass(particle: str, default: float) -> Parameter:
    return Parameter(f"{particle}_mass", default, "a positive mass in GeV")


def _width(particle: str, default: float) -> Parameter:
    return Parameter(f"{particle}_width", default, "a width in GeV, or 0", least=0)


# Append new rows: version 1 of lcgen.h names the first by its place.
PARAMETERS = [
    _mass("top", 173.0),
    _width("top", 1.4915),
    _mass("bottom", 4.7),
    _mass("z", 91.188),
    _width("z", 2.441404),
    _width("w", 2.0476),
    _mass("higgs", 125.0),
    _width("higgs", 0.006382339),
    Parameter("inverse_alpha", 132.507, "a positive number: 1 / alpha"),
    Parameter("g_fermi", 1.16639e-5, "Fermi's constant in GeV^-2, above 0", least=1e-20),
]

# Each formula is both Python and C, and may use the names before it.
DERIVED = {
    "alpha": "1 / inverse_alpha",
    "w_mass": "z_mass * sqrt(0.5 + sqrt(0.25 - PI * alpha / (sqrt(2) * g_fermi * z_mass * z_mass)))",
    "cos_theta": "w_mass / z_mass",
    "sin_theta": "sqrt(1 - cos_theta * cos_theta)",
    "charge": "sqrt(4 * PI * alpha)",
    "weak_coupling": "charge / sin_theta",
    "vev": "2 * w_mass / weak_coupling",
}


def model_values(parameters: Mapping[str, float] | None = None) -> dict[str, float]:
    """The parameters, and all that is derived from them."""
    try:
        return evaluated(DERIVED, parameters)
    except ValueError:
        raise InputError("model.z_mass, model.inverse_alpha and model.g_fermi give no real W mass.") from None


def with_masses(parameters: Mapping[str, float], masses: Mapping[str, float]) -> dict[str, float]:
    """Parameters that give these masses. That of the W is derived, so Fermi's constant gives way to it."""
    values = evaluated({}, {**parameters, **masses})
    if w_mass := values.pop("w_mass", None):
        sin2_theta = 1 - (w_mass / values["z_mass"]) ** 2
        if not 0 < sin2_theta < 0.5:
            raise InputError(f"A W of {w_mass:g} GeV does not go with a Z of {values['z_mass']:g} GeV.")
        values["g_fermi"] = math.pi / values["inverse_alpha"] / (math.sqrt(2) * w_mass**2 * sin2_theta)
    return values


def evaluated(formulas: Mapping[str, str], parameters: Mapping[str, float] | None = None) -> dict[str, float]:
    """The parameters, by default the table's, and then lcgen's own formulas in turn. Raises ValueError if one fails."""
    values = {row.name: row.default for row in PARAMETERS} | dict(parameters or {})
    for name, formula in formulas.items():
        try:
            values[name] = eval(formula, {"__builtins__": {}, "sqrt": math.sqrt, "PI": math.pi}, values)
        except ZeroDivisionError:
            raise ValueError(name) from None
    return values
