"""The run card: its keys, their ranges, and the setups. Each description is also the key's help."""

import json
import re
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, create_model

from lcgen.common import limits
from lcgen.common.observables import CUTS, KT_RADIUS, OBSERVABLES, Cut
from lcgen.common.parameters import PARAMETERS
from lcgen.common.parametrisations import AUTOMATIC_CHOICE, PARAMETRISATIONS
from lcgen.common.versions import CARD_FORMAT

DEFAULT_PDF = "NNPDF23_nlo_as_0119_qed"
NO_PDF = "none"

Accuracy = Literal["lc", "nlc", "fc"]
ACCURACIES: tuple[Accuracy, ...] = get_args(Accuracy)
ACCURACY_NAMES = {"lc": "leading colour", "nlc": "next-to-leading colour", "fc": "full colour"}


def _not_boolean(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("not a number")
    return value


def _count(value: object) -> object:
    """Read 100k, 2.5M and 1e5."""
    match = re.fullmatch(r"([0-9][0-9_]{0,30}(?:\.[0-9]{0,30})?(?:e\+?[0-9]{1,2})?) ?([km]?)", str(value).lower())
    if not match:
        return _not_boolean(value)
    return Decimal(match[1].replace("_", "")) * {"": 1, "k": 10**3, "m": 10**6}[match[2]]


def _known_parametrisation(name: str) -> str:
    if name != "auto" and name not in PARAMETRISATIONS:
        raise ValueError("no such parametrisation")
    return name


def _known_observable(name: str) -> str:
    if name != "off" and name not in OBSERVABLES:
        raise ValueError("no such observable")
    return name


_Number = Annotated[float, BeforeValidator(_not_boolean)]
_Energy = Annotated[_Number, Field(ge=1e-3, le=1e9)]
_Minimum = Annotated[_Number, Field(ge=0, le=1e18)] | Literal["off"]
_Maximum = Annotated[_Number, Field(gt=0)] | Literal["off"]
_Scale = _Energy | Literal["ht", "ht/2", "sqrt_shat"]
_SCALES = 'an energy in GeV, or "ht", "ht/2" or "sqrt_shat"'


class _Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Beams(_Section):
    sqrt_s: _Energy = Field(14000.0, description="the collision energy in GeV, between 0.001 and 1e9")
    pdf: str = Field(DEFAULT_PDF, min_length=1, description='an LHAPDF6 name, name/member, id or path, or "none"')


class Scales(_Section):
    mu_f: _Scale = Field(91.188, description=_SCALES)
    mu_r: _Scale = Field(91.188, description=_SCALES)
    alpha_s: Annotated[_Number, Field(ge=1e-6, le=10)] | Literal["pdf"] = Field(
        0.119, description='a positive number up to 10, or "pdf" for the running value at mu_r'
    )


class _Table(_Section):
    """A section whose keys are the rows of a table in lcgen.common."""

    def value(self, name: str) -> float:
        """As a number: a cut that is off is 0."""
        return 0.0 if (value := getattr(self, name)) == "off" else value


def _cut_field(cut: Cut) -> tuple[object, object]:
    if cut is KT_RADIUS:
        return Annotated[_Number, Field(gt=0, le=10)], Field(cut.default, description=cut.description)
    if cut.is_maximum:
        return _Maximum, Field(cut.default, description=cut.description)
    return _Minimum, Field(cut.default, description=cut.description)


if TYPE_CHECKING:
    Cuts = _Table
    Model = _Table
else:
    Cuts = create_model("Cuts", __base__=_Table, __module__=__name__, **{cut.key: _cut_field(cut) for cut in CUTS})
    Model = create_model(
        "Model",
        __base__=_Table,
        __module__=__name__,
        **{
            row.name: (_Number, Field(row.default, ge=row.least, le=1e9, description=row.description))
            for row in PARAMETERS
        },
    )


class RunOptions(_Section):
    events: Annotated[int, BeforeValidator(_count)] = Field(
        10_000,
        ge=1,
        le=limits.EVENTS,
        description=f"a whole number from 1 to the limit of {limits.EVENTS:,}",
    )
    seed: Annotated[int, BeforeValidator(_not_boolean), Field(ge=0, lt=2**63)] | Literal["fresh"] = Field(
        "fresh", description='a whole number from 0 to 2^63 - 1, or "fresh"'
    )
    accuracy: Accuracy = Field("fc", description='"lc", "nlc" or "fc"')
    phase_space: Annotated[str, AfterValidator(_known_parametrisation)] = Field(
        "auto",
        description=", ".join(f'"{name}"' for name in PARAMETRISATIONS) + f', or "auto": {AUTOMATIC_CHOICE}',
    )
    overweight: _Number = Field(
        0.001,
        ge=0,
        lt=1,
        description="the share of the cross section that copies of events may carry, from 0 to below 1",
    )
    stand_in: bool = Field(True, description="true to put a cheap step before leading colour where it pays")
    via_nlc: bool = Field(False, description="true to unweight at next-to-leading colour on the way")
    weighted: bool = Field(False, description="true to keep the reweight factor as the event's weight")
    enhance: Annotated[str, AfterValidator(_known_observable)] = Field(
        "off", description='"off", or an observable to fill a tail of: ' + ", ".join(f'"{n}"' for n in OBSERVABLES)
    )
    enhance_power: _Number = Field(2.0, gt=0, le=8, description="the power of observable / enhance_from, up to 8")
    enhance_from: _Number = Field(100.0, ge=0.01, le=1e18, description="the value where enhancing starts, from 0.01")
    enhance_jets: _Number = Field(1.0, ge=0.01, le=100, description="a factor for each jet of a range, 0.01 to 100")

    @property
    def is_enhanced(self) -> bool:
        return self.enhance != "off" or self.enhance_jets != 1


class Output(_Section):
    scale_variations: bool = Field(False, description="true to add the seven-point scale variations as weights")
    pdf_variations: bool = Field(False, description="true to add a weight for each member of the PDF set")
    lheh5: bool = Field(False, description="true to write events.h5 as well")


class Card(_Section):
    beams: Beams = Beams.model_validate({})
    scales: Scales = Scales.model_validate({})
    cuts: Cuts = Cuts.model_validate({})
    model: Model = Model.model_validate({})
    run: RunOptions = RunOptions.model_validate({})
    output: Output = Output.model_validate({})

    @property
    def has_pdf(self) -> bool:
        return self.beams.pdf != NO_PDF

    def flat(self) -> dict[str, Any]:
        return {f"{name}.{key}": value for name, section in self for key, value in section}

    def to_toml(self) -> str:
        lines = [f"format = {CARD_FORMAT}"]
        for name, section in self:
            lines += ["", f"[{name}]"]
            lines += [f"{f'{key} = {_toml_value(value)}':31} # {KEYS[f'{name}.{key}']}" for key, value in section]
        return "\n".join(lines) + "\n"


def _toml_value(value: object) -> str:
    """Markup characters are escaped too, so that a card is plain text inside XML and HTML."""
    text = json.dumps(value, ensure_ascii=False)
    return re.sub("[<>&\x7f-\x9f\ufffe\uffff]", lambda match: f"\\u{ord(match[0]):04x}", text)


KEYS = {
    f"{name}.{key}": field.description for name, section in Card() for key, field in type(section).model_fields.items()
}

_LHC = {key: value for key, value in Card().flat().items() if key.startswith(("beams", "scales", "cuts"))}
_NO_LAB_CUTS = dict.fromkeys(("cuts.pt_min", "cuts.y_max", "cuts.dr_min"), "off")
SETUPS = {
    "lhc": _LHC,
    "merged": _LHC | _NO_LAB_CUTS | {"cuts.lepton_jet_dr_min": "off", "cuts.kt_min": 30.0},
    "fixed": _LHC | _NO_LAB_CUTS | {"beams.sqrt_s": 1000.0, "beams.pdf": NO_PDF, "cuts.s_min": 900.0},
}
