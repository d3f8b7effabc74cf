"""Refuse a file whose colour is corrected already, since reweighting would correct it twice."""

import re

from lcgen.common.errors import InputError, quoted
from lcgen.runtime.card.schema import ACCURACY_NAMES
from lcgen.runtime.output.lhe_input import LheEvent, LheReader
from lcgen.runtime.output.lhe_markup import attribute, visible

_OUR_ACCURACY = re.compile(r'<lcgen(?:-reweight)? [^<>]{0,2000}accuracy="(nlc|fc)"')
_GENERATOR = re.compile(r"<generator(?:_name)?(\s[^<>]{0,1000})?>([^<]{0,200})", re.IGNORECASE)
_NAME = attribute("name")
_LEADING_COLOUR = re.compile("AmpliCol|lcgen", re.IGNORECASE)
_FULL_COLOUR = (
    r"(?<![a-z])(?:Mad(?:Graph|Event)|MG5|a?MC@NLO|Sherpa|Comix|Amegic|POWHEG|Whizard|Pepper|Alpgen|HELAC"
    r"|C(?:alc|omp)HEP|MCFM|Herwig|Pythia)"
)
_FULL_COLOUR_NAME = re.compile(_FULL_COLOUR, re.IGNORECASE)
# Without a <generator>, a program shows in tags of its own or in a sentence, which is often in a comment.
_OWN_TAG = re.compile(r"<(?:MGVersion|MG5?ProcCard|MGRunCard|MGGenerationInfo|SHRunCard)\b", re.IGNORECASE)
_CREDIT = re.compile(rf"(?:created|generated|written|produced) (?:by|with|using):? +{_FULL_COLOUR}", re.IGNORECASE)
_AMPLICOL_REWEIGHTED = "#color_expansion"


def refuse_our_corrected_file(reader: LheReader) -> None:
    if earlier := _OUR_ACCURACY.search(visible(reader.header)):
        raise reader.error(f"is already at {ACCURACY_NAMES[earlier[1]]}. Reweighting starts from leading colour")


def refuse_full_colour_generator(reader: LheReader) -> None:
    opening = reader.header + reader.init
    tags = visible(opening)
    names = [name[1] if (name := _NAME.search(attributes)) else text for attributes, text in _GENERATOR.findall(tags)]
    for generator in filter(_FULL_COLOUR_NAME.search, names):
        raise _refusal(reader, f"it names the full-colour generator {quoted(generator.strip())}")
    # MadGraph's tools add their tags to other programs' files too, so a named generator counts for more.
    if not any(map(_LEADING_COLOUR.search, names)) and (sign := _OWN_TAG.search(tags) or _CREDIT.search(opening)):
        shown = sign[0] + ">" * sign[0].startswith("<")
        raise _refusal(reader, f"{quoted(shown)} in its header shows a full-colour generator")


def refuse_corrected_event(reader: LheReader, event: LheEvent) -> None:
    if _AMPLICOL_REWEIGHTED in visible(event.body):
        raise _refusal(reader, f"its {_AMPLICOL_REWEIGHTED} lines show that AmpliCol has reweighted it")


def _refusal(reader: LheReader, evidence: str) -> InputError:
    return reader.error(
        f"seems to be at full colour already: {evidence}. Reweighting would correct the colour twice. "
        "If it is at leading colour, pass --assume-leading-colour"
    )
