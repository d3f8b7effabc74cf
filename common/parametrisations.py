"""The phase-space parametrisations. Each is a row here, and a function draw_<symbol> in templates/phase_space/."""

from typing import NamedTuple


class Parametrisation(NamedTuple):
    name: str
    # For one that draws the final partons in the lab, and lets the beams follow: its uniform numbers beyond three for
    # each parton. Such a one needs a PDF. None for one that draws the beams first.
    extra_dimensions: int | None = None
    needs_jets_alone: bool = False  # in the final state. Other folders leave out the C file that is named like it
    needs_pt_min: bool = False  # if there are jets
    needs_pair_cut: bool = False  # a least invariant between partons
    ignores_order: bool = False  # its uniform numbers mean much the same, whatever the order of the bodies
    is_papers: bool = False  # `lcgen study` compares those by default
    citation: str = ""

    @property
    def symbol(self) -> str:
        return self.name.replace("-", "_")

    @property
    def needs_pdf(self) -> bool:
        return self.extra_dimensions is not None

    def dimensions(self, partons: int, has_pdf: bool) -> int:
        """How many uniform numbers it reads for this many final partons."""
        return 3 * partons + (2 * has_pdf - 4 if self.extra_dimensions is None else self.extra_dimensions)


_ROWS = [
    Parametrisation("gen23", is_papers=True),
    Parametrisation("t-channel", is_papers=True),
    Parametrisation(
        "haag",
        needs_jets_alone=True,
        needs_pair_cut=True,
        is_papers=True,
        citation="A. van Hameren and C. G. Papadopoulos, hep-ph/0204055",
    ),
    Parametrisation("pt", extra_dimensions=1, is_papers=True),
    Parametrisation("ladder", extra_dimensions=2, needs_pt_min=True, ignores_order=True),
]
PARAMETRISATIONS = {row.name: row for row in _ROWS}

# "auto" takes the first where it applies and there are three final particles or more, and else the second.
FASTEST, ALWAYS_POSSIBLE = PARAMETRISATIONS["ladder"], PARAMETRISATIONS["gen23"]
AUTOMATIC_CHOICE = f"{FASTEST.name} where it applies, else {ALWAYS_POSSIBLE.name}"
