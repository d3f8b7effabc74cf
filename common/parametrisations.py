"""The phase-space parametrisations. Each is a row here, and a function draw_<symbol> in templates/phase_space/."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Parametrisation:
    name: str
    # For one that draws the final partons in the lab, and lets the beams follow: its uniform numbers beyond three for
    # each parton. Such a one needs a PDF. None for one that draws the beams first.
    extra_dimensions: int | None = None
    is_massless: bool = False  # its C file, if named like it, is left out of a folder with masses
    needs_pt_min: bool = False
    needs_pair_cut: bool = False  # a least invariant between partons
    is_papers: bool = True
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
    Parametrisation("gen23"),
    Parametrisation("t-channel"),
    Parametrisation(
        "haag",
        is_massless=True,
        needs_pair_cut=True,
        citation="A. van Hameren and C. G. Papadopoulos, hep-ph/0204055",
    ),
    Parametrisation("pt", extra_dimensions=1),
    Parametrisation("ladder", extra_dimensions=2, is_massless=True, needs_pt_min=True, is_papers=False),
]
PARAMETRISATIONS = {row.name: row for row in _ROWS}

# "auto" takes the first where it applies and there are three final partons or more, and else the second.
FASTEST, ALWAYS_POSSIBLE = PARAMETRISATIONS["ladder"], PARAMETRISATIONS["gen23"]
AUTOMATIC_CHOICE = f"{FASTEST.name} where it applies, else {ALWAYS_POSSIBLE.name}"
