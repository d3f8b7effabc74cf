"""The model's parameters. They are read at launch, and never compiled in."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Parameter:
    name: str  # in the card's [model]
    default: float
    description: str


# Append new rows: version 1 of lcgen.h names the first by its place.
PARAMETERS = [Parameter("top_mass", 173.0, "a positive mass in GeV")]
