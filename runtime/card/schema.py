"""The run card: its keys, their ranges, and the setups. Each description is also the key's help."""

import json
import math
from collections.abc import Iterator, Mapping
from typing import Any, Literal, get_args

from lcgen.common import limits
from lcgen.common.observables import CUTS, KT_RADIUS, OBSERVABLES, Cut
from lcgen.common.parameters import PARAMETERS
from lcgen.common.parametrisations import AUTOMATIC_CHOICE, PARAMETRISATIONS
from lcgen.common.records import Record, asdict
from lcgen.common.versions import CARD_FORMAT
from lcgen.runtime.card.keys import ABOVE_ZERO, Key, Section, count, flag, key, number, one_of, text, whole_number

DEFAULT_PDF = "NNPDF23_nlo_as_0119_qed"
NO_PDF = "none"

Accuracy = Literal["lc", "nlc", "fc"]
ACCURACIES: tuple[Accuracy, ...] = get_args(Accuracy)
ACCURACY_NAMES = {"lc": "leading colour", "nlc": "next-to-leading colour", "fc": "full colour"}

_ENERGY = number(1e-3, 1e9)
_SCALE = key(
    91.188, one_of("ht", "ht/2", "sqrt_shat", otherwise=_ENERGY), 'an energy in GeV, or "ht", "ht/2" or "sqrt_shat"'
)


class Beams(Section):
    sqrt_s: float = key(14000.0, _ENERGY, "the collision energy in GeV, between 0.001 and 1e9")
    pdf: str = key(DEFAULT_PDF, text, 'an LHAPDF6 name, name/member, id or path, or "none"')


class Scales(Section):
    mu_f: float | str = _SCALE
    mu_r: float | str = _SCALE
    alpha_s: float | Literal["pdf"] = key(
        0.119,
        one_of("pdf", otherwise=number(1e-6, 10)),
        'a positive number up to 10, or "pdf" for the running value at mu_r',
    )


class _Table(Section):
    def value(self, name: str) -> float:
        """As a number: a cut that is off is 0."""
        return 0.0 if (value := getattr(self, name)) == "off" else value


def _cut_key(cut: Cut) -> Key:
    read = one_of("off", otherwise=number(ABOVE_ZERO) if cut.is_maximum else number(0, 1e18))
    return Key(cut.default, number(ABOVE_ZERO, 10) if cut is KT_RADIUS else read, cut.description)


class Cuts(_Table, rows={cut.key: _cut_key(cut) for cut in CUTS}):
    """Its keys are the rows of lcgen.common.observables."""


class Model(_Table, rows={row.name: Key(row.default, number(row.least, 1e9), row.description) for row in PARAMETERS}):
    """Its keys are the rows of lcgen.common.parameters."""


class RunOptions(Section):
    events: int = key(10_000, count(1, limits.EVENTS), f"a whole number from 1 to the limit of {limits.EVENTS:,}")
    seed: int | Literal["fresh"] = key(
        "fresh", one_of("fresh", otherwise=whole_number(0, 2**63 - 1)), 'a whole number from 0 to 2^63 - 1, or "fresh"'
    )
    accuracy: Accuracy = key("fc", one_of(*ACCURACIES), '"lc", "nlc" or "fc"')
    phase_space: str = key(
        "auto",
        one_of("auto", *PARAMETRISATIONS),
        ", ".join(f'"{name}"' for name in PARAMETRISATIONS) + f', or "auto": {AUTOMATIC_CHOICE}',
    )
    overweight: float = key(
        0.001,
        number(0, math.nextafter(1, 0)),
        "the share of the cross section that copies of events may carry, from 0 to below 1",
    )
    stand_in: bool = key(True, flag, "true to put a cheap step before leading colour where it pays")
    via_nlc: bool = key(False, flag, "true to unweight at next-to-leading colour on the way")
    weighted: bool = key(False, flag, "true to keep the reweight factor as the event's weight")
    enhance: str = key(
        "off",
        one_of("off", *OBSERVABLES),
        '"off", or an observable to fill a tail of: ' + ", ".join(f'"{name}"' for name in OBSERVABLES),
    )
    enhance_power: float = key(2.0, number(ABOVE_ZERO, 8), "the power of observable / enhance_from, up to 8")
    enhance_from: float = key(100.0, number(0.01, 1e18), "the value where enhancing starts, from 0.01")
    enhance_jets: float = key(1.0, number(0.01, 100), "a factor for each jet of a range, 0.01 to 100")

    @property
    def is_enhanced(self) -> bool:
        return self.enhance != "off" or self.enhance_jets != 1


class Output(Section):
    scale_variations: bool = key(False, flag, "true to add the seven-point scale variations as weights")
    pdf_variations: bool = key(False, flag, "true to add a weight for each member of the PDF set")
    lheh5: bool = key(False, flag, "true to write events.h5 as well")


class Card(Record):
    beams: Beams = Beams()
    scales: Scales = Scales()
    cuts: Cuts = Cuts()
    model: Model = Model()
    run: RunOptions = RunOptions()
    output: Output = Output()

    def __iter__(self) -> Iterator[tuple[str, Section]]:
        return iter(asdict(self).items())

    def changed(self, values: Mapping[str, object]) -> "Card":
        """A copy with these clean values, by keys such as "run.seed"."""
        merged = self.flat() | dict(values)
        sections: list[Any] = [type(old)(**{key: merged[f"{name}.{key}"] for key in old.known}) for name, old in self]
        return Card(*sections)

    @property
    def has_pdf(self) -> bool:
        return self.beams.pdf != NO_PDF

    def flat(self) -> dict[str, Any]:
        return {f"{name}.{key}": value for name, section in self for key, value in section}

    def to_toml(self) -> str:
        lines = [f"format = {CARD_FORMAT}"]
        for name, section in self:
            lines += ["", f"[{name}]"]
            lines += [
                f"{f'{key} = {_toml_value(value)}':31} # {section.known[key].description}" for key, value in section
            ]
        return "\n".join(lines) + "\n"


def _toml_value(value: object) -> str:
    """Markup characters are escaped too, so that a card is plain text inside XML and HTML."""
    return json.dumps(value, ensure_ascii=False).translate(_ESCAPES)


_ESCAPES = {code: f"\\u{code:04x}" for code in (*b"<>&", *range(0x7F, 0xA0), 0xFFFE, 0xFFFF)}
KEYS = {f"{name}.{own}": key for name, section in Card() for own, key in section.known.items()}

_LHC = {key: value for key, value in Card().flat().items() if key.startswith(("beams", "scales", "cuts"))}
_NO_LAB_CUTS = dict.fromkeys(("cuts.pt_min", "cuts.y_max", "cuts.dr_min"), "off")
SETUPS = {
    "lhc": _LHC,
    "merged": _LHC | _NO_LAB_CUTS | {"cuts.lepton_jet_dr_min": "off", "cuts.kt_min": 30.0},
    "fixed": _LHC | _NO_LAB_CUTS | {"beams.sqrt_s": 1000.0, "beams.pdf": NO_PDF, "cuts.s_min": 900.0},
}
