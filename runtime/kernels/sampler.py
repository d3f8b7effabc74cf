"""The kernels that need a run card: phase space, weights, events and PDFs. This is what the stages are handed."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats, Integers
from lcgen.common.parametrisations import Parametrisation
from lcgen.runtime.card.schema import Accuracy, Card
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.kernels import format_1
from lcgen.runtime.kernels.library import Library, checked, load_library
from lcgen.runtime.kernels.matrix_elements import MatrixElements
from lcgen.runtime.kernels.pdf_struct import PdfStruct
from lcgen.runtime.pdf.sets import PdfSet

Events = NDArray[np.void]  # records with the fields of lcgen_event
_DYNAMIC_SCALES = {"ht": ("ht", 1.0), "ht/2": ("ht", 0.5), "sqrt_shat": ("sqrt_shat", 1.0)}


class Integrand(Enum):
    """What multiplies the phase-space weight. Each includes the one before, up to the stand-in."""

    VOLUME = auto()
    LUMINOSITY = auto()
    STAND_IN = auto()
    LEADING_COLOUR = auto()


@dataclass(frozen=True)
class Stream:
    """An endless, numbered sequence of one channel's points."""

    channel: int
    grid: Floats
    key: int


@dataclass(frozen=True)
class Scan:
    passed: int
    non_finite: int
    sum: float
    sum_of_squares: float
    numbers: Integers  # of the points that were kept
    weights: Floats
    signs: Floats


class Sampler:
    """It can be pickled, and compiles on first use wherever it lands."""

    def __init__(self, folder: Folder, card: Card, pdf: PdfSet | None, parametrisation: Parametrisation) -> None:
        self._folder, self._card, self._pdf, self._parametrisation = folder, card, pdf, parametrisation
        self.channels = len(folder.manifest.channels)
        self.dimensions = parametrisation.dimensions(folder.manifest.legs - 2, has_pdf=bool(pdf))

    def __reduce__(self) -> tuple[type["Sampler"], tuple[object, ...]]:
        return Sampler, (Folder(self._folder.path, self._folder.files), self._card, self._pdf, self._parametrisation)

    def compile(self) -> None:
        _ = self._setup

    @cached_property
    def matrix_elements(self) -> MatrixElements:
        return MatrixElements(self._folder, dict(self._card.model))

    @property
    def mappings(self) -> list[tuple[int, ...]]:
        """By channel, from rough to fine. Channels with the same one can share a grid. The last is each one's own."""
        return [(*channel.mappings, -1 - index) for index, channel in enumerate(self._folder.manifest.channels)]

    def vertices(self) -> Integers:
        """In each channel's helicity sum."""
        channels = enumerate(self._folder.manifest.channels)
        return np.array([channel.vertices or self._library.c.lcgen_vertices(i) for i, channel in channels])

    def scan(self, stream: Stream, integrand: Integrand, threshold: float, points: int) -> Scan:
        """Weigh the stream's first points, and keep each with probability weight / threshold."""
        library, kind = self._library, self._library.row(integrand.name)
        tally, kept = library.struct("lcgen_tally"), np.empty(points, library.dtype("lcgen_point"))
        struct, _grid = self._stream(stream)
        results = tally, library.pointer(kept, "lcgen_point")
        kept = kept[: checked(library.c.lcgen_scan(self._setup, struct, kind, threshold, points, *results))]
        columns = kept["number"].copy(), kept["weight"].copy(), kept["sign"].copy()
        return Scan(tally.passed, getattr(tally, "non_finite", 0), tally.sum, tally.sum_of_squares, *columns)

    def weigh(self, stream: Stream, integrand: Integrand, numbers: Integers) -> Floats:
        library, weights = self._library, np.empty(len(numbers))
        struct, _grid = self._stream(stream)
        arrays = library.pointer(numbers, "int64_t"), library.pointer(weights)
        checked(library.c.lcgen_weigh(self._setup, struct, library.row(integrand.name), len(numbers), *arrays))
        return weights

    def uniforms(self, stream: Stream, numbers: Integers) -> Floats:
        """The random numbers behind these points, before the grid."""
        library = self._library
        uniforms = np.empty((len(numbers), library.row("dimensions")))
        struct, _grid = self._stream(stream)
        library.c.lcgen_uniforms(struct, len(numbers), library.pointer(numbers, "int64_t"), library.pointer(uniforms))
        return uniforms[:, : len(stream.grid)]

    def empty_events(self, count: int) -> Events:
        return np.empty(count, self._library.dtype("lcgen_event"))

    def events(self, stream: Stream, numbers: Integers, copies: Integers | None = None) -> Events:
        """`copies` numbers the repeats of a point from 0. Each draws its own member of the orbit."""
        library, events = self._library, self.empty_events(len(numbers))
        struct, _grid = self._stream(stream)
        which = (library.pointer(array, "int64_t") for array in (numbers, 0 * numbers if copies is None else copies))
        checked(library.c.lcgen_make_events(self._setup, struct, len(numbers), *which, self._events_pointer(events)))
        return events

    def reweight_factors(self, accuracy: Accuracy, events: Events) -> Floats:
        """The colour sum over the leading-colour one, at each event's helicities."""
        points = events["subprocess"], events["momenta"], events["helicities"]
        leading, values = self.matrix_elements.colour_sums(accuracy, *points)
        return np.divide(values, leading, out=np.zeros_like(values), where=leading != 0)

    def draw_colour_flows(self, events: Events, uniforms: Floats) -> None:
        arrays = self._library.pointer(uniforms), self._events_pointer(events)
        checked(self._library.c.lcgen_draw_colour_flows(self._parameters, len(events), *arrays))

    def particles(self, events: Events) -> NDArray[np.void]:
        """[event][line] records with the fields of lcgen_particle. Lines past an event's last are zero."""
        library = self._library
        if library.version == 1:
            return format_1.particles(events, self._parameters[0])
        lines = np.empty((len(events), library.row("particles")), library.dtype("lcgen_particle"))
        arrays = self._events_pointer(events), library.pointer(lines, "lcgen_particle")
        library.c.lcgen_list_particles(self._parameters, len(events), *arrays)
        return lines

    def lhe_text(self, events: Events, weights: Floats) -> memoryview:
        """`weights` has a row for each event: its weight, then its variations."""
        library, variations = self._library, weights.shape[1] - 1
        text = np.empty(len(events) * (library.row("event_bytes") + library.row("weight_bytes") * variations), np.uint8)
        arguments = self._events_pointer(events), variations, library.pointer(weights), library.pointer(text, "char")
        return text.data[: library.c.lcgen_write_events(self._parameters, len(events), *arguments)]

    def phase_space(self, channel: int, uniforms: Floats) -> tuple[Floats, Floats]:
        """Momenta and weights, with no grid. A point outside the cuts weighs 0."""
        library = self._library
        padded = np.full((len(uniforms), library.row("dimensions")), 0.5)
        padded[:, : uniforms.shape[1]] = uniforms
        momenta, weights = np.empty((len(uniforms), library.row("legs"), 4)), np.empty(len(uniforms))
        arrays = map(library.pointer, (padded, momenta, weights))
        library.c.lcgen_phase_space(
            self._setup, channel, library.row(self._parametrisation.symbol), len(uniforms), *arrays
        )
        return momenta, weights

    def xf(self, codes: NDArray[Any], x: Floats, q: Floats) -> Floats:
        library, values = self._library, np.empty(len(x))
        arrays = library.pointer(codes, "int8_t"), *map(library.pointer, (x, q, values))
        library.c.lcgen_xf(self._setup.pdf, len(x), *arrays)
        return values

    def alpha_s(self, q: Floats) -> Floats:
        library, values = self._library, np.empty(len(q))
        library.c.lcgen_alpha_s(self._setup.pdf, len(q), library.pointer(q), library.pointer(values))
        return values

    @cached_property
    def _library(self) -> Library:
        return load_library(self._folder)

    @cached_property
    def _parameters(self) -> list[float]:
        return self._library.table("parameters", dict(self._card.model))

    @property
    def _setup(self) -> Any:
        # Threads may get here together. All must then use one struct, as only the one that is stored stays alive.
        return (vars(self).get("_held") or vars(self).setdefault("_held", self._new_setup()))[0]

    def _new_setup(self) -> tuple[Any, PdfStruct | None]:
        library, card = self._library, self._card
        fixed_scale = None if isinstance(card.scales.mu_f, str) else card.scales.mu_f
        pdf = PdfStruct(library, self._pdf, fixed_scale) if self._pdf else None
        setup = library.struct(
            "lcgen_setup",
            sqrt_s=card.beams.sqrt_s,
            parameters=self._parameters,
            cuts=library.table("cuts", {name: card.cuts.value(name) for name, _ in card.cuts}),
            alpha_s=0.0 if card.scales.alpha_s == "pdf" else card.scales.alpha_s,
            mu_f=self._scale(card.scales.mu_f),
            mu_r=self._scale(card.scales.mu_r),
            pdf=pdf.pointer if pdf else library.ffi.NULL,
        )
        return setup, pdf

    def _scale(self, scale: float | str) -> dict[str, float]:
        kind, factor = _DYNAMIC_SCALES[scale] if isinstance(scale, str) else ("fixed_scale", scale)
        return {"kind": self._library.row(kind), "factor": factor}

    def _stream(self, stream: Stream) -> tuple[Any, Any]:
        """The struct, and the pointer in it, which the caller must hold on to."""
        library, (dimensions, edges) = self._library, stream.grid.shape
        grid, parametrisation = library.pointer(stream.grid), library.row(self._parametrisation.symbol)
        fields = {"channel": stream.channel, "dimensions": dimensions, "bins": edges - 1, "key": stream.key}
        return library.struct("lcgen_stream", parametrisation=parametrisation, grid=grid, **fields), grid

    def _events_pointer(self, events: Events) -> Any:
        return self._library.pointer(events, "lcgen_event")
