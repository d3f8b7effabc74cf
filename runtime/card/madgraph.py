"""Recognise MadGraph's cards by their content, to tell a user who passes one where its settings go in lcgen."""

import re

from lcgen.common.errors import InputError

# Each card's name, a line that gives it away, and advice.
_CARDS = (
    (
        "run_card.dat",
        r"[-+.0-9][^=\n]*=[ \t]*(nevents|iseed|lpp[12]|ebeam[12]|lhaid|ptj|etaj|drjj)\b",
        "Its settings go in a process folder's card.toml, under keys such as run.events and cuts.pt_min.",
    ),
    (
        "param_card.dat",
        r"block[ \t]+\w+[ \t]*($|#|q[ \t]*=)|decay[ \t]+[0-9]",
        "Set keys such as model.top_mass and scales.alpha_s in a process folder's card.toml, or with --set.",
    ),
    (
        "proc_card.dat",
        r"import[ \t]+model\b|(generate|add[ \t]+process)[ \t][^=>\n]*>",
        "Name the process on the command line, as in: lcgen generate 'p p > t t~ j'",
    ),
)


def refuse_madgraph_card(text: str, name: str) -> None:
    for kind, line, advice in _CARDS:
        if re.search(rf"^[ \t]*({line})", text, re.IGNORECASE | re.MULTILINE):
            raise InputError(f"{name} is a MadGraph {kind}, which lcgen does not read. {advice}") from None
