"""Sets and scales that do not fit the run: which are refused, and which get a warning."""

import logging

import pytest

import lcgen
from lcgen.runtime.pdf.sets import load_pdf
from support.pdfs import FLAVOURS, smooth, write_set, write_tiny_set
from support.physics import job_of
from support.references import DATA
from support.shell import lcgen_command

NO_BOTTOM = [code for code in FLAVOURS if abs(code) != 5]


@pytest.fixture
def warnings_of(generated, caplog, monkeypatch):
    monkeypatch.setattr(logging.getLogger("lcgen"), "propagate", True)

    def of(name, **settings):
        process = generated(name)
        caplog.clear()
        job_of(process, **settings)
        return " ".join(record.getMessage() for record in caplog.records if record.levelno == logging.WARNING)

    return of


def test_a_pion_is_refused():
    with pytest.raises(lcgen.InputError, match=r"Particle is '211' \(a pion\)"):
        load_pdf(str(DATA / "faults/pion"))


@pytest.mark.parametrize("particle", [-2212, 2112, 22, 11, 1000000010, -1000822080, "kaon", [2212, 211]])
def test_no_other_particle_runs_as_a_proton(particle):
    with pytest.raises(lcgen.InputError, match=r"its Particle is .*protons"):
        load_pdf(str(write_tiny_set("Set", Particle=particle)))


def test_a_nucleus_gets_a_warning(warnings_of):
    assert "per pair of nucleons" in warnings_of("g g > g g", beams__pdf=write_tiny_set("Lead", Particle=1000822080))
    for proton in (2212, 1000010010, "proton", ""):
        assert not warnings_of("g g > g g", beams__pdf=write_tiny_set(f"Set{proton}", Particle=proton))


@pytest.mark.parametrize(
    "write",
    [
        lambda: write_tiny_set("Set", NO_BOTTOM),
        lambda: write_set("Set", lambda code, *where: (code in NO_BOTTOM) * smooth(code, *where)),
    ],
    ids=["left out", "zero"],
)
def test_flavours_that_the_set_lacks(warnings_of, write):
    pdf = write()
    in_protons, in_jets = (warnings_of(name, beams__pdf=pdf) for name in ("p p > t t~", "g g > j j"))
    assert "no b, b~, which 'p' holds" in in_protons
    assert "no b, b~, which 'j' holds" in in_jets
    assert "'j'" not in in_protons
    assert "'p'" not in in_jets
    assert not warnings_of("g g > b b~", beams__pdf=pdf)
    assert not warnings_of("p p > t t~")
    with pytest.raises(lcgen.InputError, match=r"cross section is zero: the PDF set has no b\."):
        warnings_of("g b > g b", beams__pdf=pdf)


@pytest.mark.parametrize("varied", [{"output__scale_variations": True}, {"scales__mu_r": "ht/2"}])
def test_mu_r_under_a_fixed_alpha_s(warnings_of, varied):
    for _ in range(2):
        assert "alpha_s is fixed at 0.119" in warnings_of("g g > g g", **varied)
    assert not warnings_of("g g > g g", **varied, scales__alpha_s="pdf")
    assert not warnings_of("g g > g g", scales__mu_f="ht/2")


def test_a_command_warns_once():
    pdf = write_tiny_set("Lead", Particle=1000822080)
    result = lcgen_command("launch", "g g > g g", "-n", 10, "--scale-variations", "--set", f"beams.pdf={pdf}")
    assert result.stderr.count("Warning: alpha_s is fixed") == result.stderr.count("nucleus") == 1
