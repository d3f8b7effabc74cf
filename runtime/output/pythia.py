"""pythia.cmnd: the settings with which Pythia 8 showers a run, and merges it by CKKW-L if it is a range."""

import re
from collections.abc import Iterator

from lcgen.common.observables import SINGLETS, Kind
from lcgen.common.parameters import model_values
from lcgen.runtime.card.schema import Card
from lcgen.runtime.output.provenance import Provenance
from lcgen.runtime.output.run_folder import EVENTS
from lcgen.runtime.pdf.sets import PdfSet

_BUILT_IN_PDFS = {
    "NNPDF23_lo_as_0130_qed": 13,
    "NNPDF23_lo_as_0119_qed": 14,
    "NNPDF23_nlo_as_0119_qed": 15,
    "NNPDF23_nnlo_as_0119_qed": 16,
    "NNPDF31_lo_as_0130": 17,
    "NNPDF31_lo_as_0118": 18,
}
_MASSES = {"bottom_mass": 5, "top_mass": 6, "z_mass": 23, "w_mass": 24, "higgs_mass": 25}
_CORE_NAMES = {6: "t", -6: "tbar", 5: "b", -5: "bbar", 22: "a", 23: "Z", 24: "W+", -24: "W-", 25: "h"}
_LEPTONS = range(11, 17)
_NUMBER_OF_EVENTS = "Main:numberOfEvents"


def pythia_commands(origin: Provenance) -> str:
    card, manifest = origin.card, origin.manifest
    lines = [*shower_commands(card), *_beams(origin)]
    values = model_values(dict(card.model))
    masses = {leg.mass for leg in manifest.leg_particles} | {"w_mass" * bool(manifest.decays)}
    masses |= {line.mass for line in manifest.unstable_lines if manifest.mothers}
    lines += [f"{code}:m0 = {values[name]:.10g}" for name, code in _MASSES.items() if name in masses]
    if origin.jets:
        reason = why_not_merged(origin)
        lines += ["", f"! Not merged: {reason}."] if reason else ["", *_merging(origin)]
    return "\n".join(lines) + "\n"


def shower_commands(card: Card) -> list[str]:
    """Those that need no more than the card."""
    return [
        "! Read this from within the run's folder.",
        "Beams:frameType = 4",
        f"Beams:LHEF = {EVENTS}",
        f"{_NUMBER_OF_EVENTS} = {card.run.events}",
    ]


def with_number_of_events(commands: str, events: int) -> str:
    return re.sub(f"(?m)^{_NUMBER_OF_EVENTS} = .*", f"{_NUMBER_OF_EVENTS} = {events}", commands)


def why_not_merged(origin: Provenance) -> str | None:
    if not origin.card.cuts.value("kt_min"):
        return "the multiplicities overlap, since there is no cut on kT"
    if not origin.card.has_pdf:
        return "lcgen's kT is that of proton beams"
    return None


def _beams(origin: Provenance) -> Iterator[str]:
    beams = origin.manifest.subprocesses[0].codes[:2]
    if origin.pdf:
        yield from _pdf(origin.pdf)
    elif all(abs(code) in _LEPTONS for code in beams):
        yield "PDF:lepton = off"
    elif beams == (22, 22):
        yield from ("Photon:ProcessType = 4", "PartonLevel:ISR = off", "PartonLevel:MPI = off")
    else:
        yield "! Pythia has no such beams, and will refuse this file. A run with a PDF can be showered."


def _pdf(pdf: PdfSet) -> Iterator[str]:
    """A path that is more than plain letters would be misread, and is left out."""
    if pdf.name in _BUILT_IN_PDFS and not pdf.member:
        yield f"PDF:pSet = {_BUILT_IN_PDFS[pdf.name]}"
    elif re.fullmatch(r"[\w./+-]+", str(pdf.file), re.ASCII):
        yield f"! On another machine, give that file's new place, or LHAPDF6:{pdf.name}/{pdf.member}."
        yield f"PDF:pSet = LHAGrid1:{pdf.file}"
    else:
        yield "! Pythia cannot read the path of this run's PDF, and takes its own. Set PDF:pSet to change that."


def _merging(origin: Provenance) -> Iterator[str]:
    card, manifest = origin.card, origin.manifest
    yield "! An event's weight in pb is info.weight() * info.mergingWeight() / Main:numberOfEvents."
    settings = {
        "doKTMerging": "on",
        "ktType": 1,
        "Dparameter": card.cuts.value("kt_r"),
        "TMS": card.cuts.value("kt_min"),
        "nJetMax": origin.jets[-1] - origin.core_jets,
        "nQuarksMerge": manifest.flavours,
        "Process": _core_process(origin),
    }
    if origin.core_jets:
        settings["usePythiaQRenHard"] = "off"  # the core keeps the card's alpha_s, and does not get the shower's
    if manifest.legs_of(Kind.HEAVY_QUARK | Kind.BOSON):  # what lcgen has not decayed, Pythia does before it merges
        settings["mayRemoveDecayProducts"] = "on"
    if scale := _core_mass(origin):
        settings["muFac"] = f"{scale:.10g}"
    yield from (f"Merging:{key} = {value}" for key, value in settings.items())


def _core_process(origin: Provenance) -> str:
    """With no blanks, which crash Pythia."""
    manifest = origin.manifest
    named = zip(manifest.subprocesses[0].codes[2:], manifest.kinds[2 : manifest.legs - origin.jets[-1]])
    names = [
        f"{{{_CORE_NAMES[code]},{code}}}" if kind != Kind.JET else "j"
        for code, kind in named
        if abs(code) not in _LEPTONS
    ]
    leptons = "LEPTONS,NEUTRINOS" * bool(manifest.legs_of(Kind.LEPTON | Kind.NEUTRINO))
    return "pp>" + leptons + "".join(names) + "j" * origin.core_jets


def _core_mass(origin: Provenance) -> float:
    """Where the shower of a core with no colour starts. 0 leaves that to the events' own scale."""
    manifest, values = origin.manifest, model_values(dict(origin.card.model))
    if origin.core_jets or len(manifest.legs_of(SINGLETS)) != manifest.legs - 2 - origin.jets[-1]:
        return 0
    leptons = [manifest.subprocesses[0].codes[leg] for leg in manifest.legs_of(Kind.LEPTON | Kind.NEUTRINO)]
    unpaired = sum(abs(leptons.count(code) - leptons.count(-code)) for code in (11, 13, 15))
    from_leptons = unpaired * values["w_mass"] + (len(leptons) // 2 - unpaired) * values["z_mass"]
    return from_leptons + sum(manifest.masses(dict(origin.card.model)))
