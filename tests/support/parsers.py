"""Each parser as a function of bytes, with valid samples to start from. Shared by the property tests and the fuzzer.

A target either returns, or raises InputError.
"""

import io
import lzma

import numpy as np

from lcgen.generator.model.models import model_named
from lcgen.generator.process.parsing import parse
from lcgen.generator.process.ranges import select_range
from lcgen.generator.process.subprocesses import select_subprocesses
from lcgen.runtime.card.schema import Card
from lcgen.runtime.card.settings import assignment_setting, build_card, card_settings
from lcgen.runtime.output.lhe_input import lhe_reader
from lcgen.runtime.pdf.sets import parse_pdf
from lcgen.runtime.pdf.tables import interpolation_tables
from lcgen.runtime.reweight.factors import particles_of
from support.pdfs import set_texts
from support.references import DATA

_PDF_DIVIDER = b"\n%%\n"


def process(data):
    request = parse(data.decode(errors="replace"))
    assert parse(str(request)) == request
    (select_range if request.jets else select_subprocesses)(request, model_named())


def card(data):
    settings = (
        [assignment_setting(data[1:].decode(errors="surrogateescape"))]
        if data[:1] == b"!"
        else card_settings(data, "card")
    )
    build_card(settings).to_toml().encode()


def pdf(data):
    info, _, grid = data.partition(_PDF_DIVIDER)
    tables = interpolation_tables(parse_pdf(info, grid, "pdf"), fixed_q2=9.0)
    assert np.isfinite(tables.cells).all()
    assert tables.cells.shape[:2] == (len(tables.q2.knots) - 1, len(tables.x.knots) - 1)
    assert not tables.coupling or len(tables.coupling.cells) == len(tables.coupling.q2.knots) - 1


def lhe(data):
    for event in lhe_reader(io.BytesIO(data), "lhe"):
        particles_of(event, "lhe")


def _short_lhe():
    text = (DATA / "amplicol_lc.lhe").read_bytes()
    first_event = text[text.index(b"<nevents>") : text.index(b"</event>")]
    return b'<LesHouchesEvents version="3.0">\n<header>\n' + first_event + b"</event>\n</LesHouchesEvents>\n"


def _commented_lhe():
    text = (DATA / "faults" / "comment_names_event.lhe").read_bytes()
    return text.replace(b"<event>\n", b"<event trials='2'>\n<![CDATA[ </event> ]]>\n# no <init> here\n")


TARGETS = {
    "process": (
        process,
        [b"g g > 5 g", b"dd~ -> uubar 2g", "p p → t t~ j".encode(), b"e+e->jj QED=2", b"pp>tt~0-1j,t>bjj"],
    ),
    "card": (card, [Card().to_toml().encode(), b"!run.events=100k", b"!beams.pdf='a/1'"]),
    "pdf": (pdf, [_PDF_DIVIDER.join(t.encode() for t in set_texts(x=[0.01, 0.1, 1], subgrids=[[1, 2, 4], [4, 8]]))]),
    "lhe": (lhe, [_short_lhe(), _commented_lhe(), lzma.compress(_commented_lhe())]),
}
