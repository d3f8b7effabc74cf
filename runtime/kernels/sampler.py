"""The kernels that need a run card: phase space, weights, events and PDFs. This is what the stages are handed."""

import math
from enum import Enum, auto
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats, Integers
from lcgen.common.parametrisations import Parametrisation
from lcgen.common.records import Record
from lcgen.runtime.card.schema import Accuracy, Card
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.kernels import format_1
from lcgen.runtime.kernels.library import Library, checked, load_library
from lcgen.runtime.kernels.matrix_elements import MatrixElements
from lcgen.runtime.kernels.pdf_struct import PdfStruct
from lcgen.runtime.pdf.sets import PdfSet

Events = NDArray[np.void]  # records with the fields of lcgen_event
Lines = NDArray[np.void]  # [event][line] records of lcgen_particle. Lines past an event's last are zero
_DYNAMIC_SCALES = {"ht": ("ht", 1.0), "ht/2": ("ht", 0.5), "sqrt_shat": ("sqrt_shat", 1.0)}


class Integrand(Enum):
    """What multiplies the phase-space weight. Each includes the one before, up to the stand-in."""

    VOLUME = auto()
    LUMINOSITY = auto()
    STAND_IN = auto()
    LEADING_COLOUR = auto()


class Stream(Record):
    """An endless, numbered sequence of one channel's points."""

    channel: int
    grid: Floats
    key: int
    floor: float = 0  # under its stand-in


class Scan(Record):
    passed: int
    non_finite: int
    sum: float
    sum_of_squares: float
    numbers: Integers  # of the points that were kept
    weights: Floats
    signs: Floats  # over the enhancement

    @classmethod
    def empty(cls) -> "Scan":
        return cls(0, 0, 0.0, 0.0, np.empty(0, np.int64), np.empty(0), np.empty(0))


def signs_of(events: Events) -> Floats:
    """What each event is worth: its sign, over its enhancement."""
    return events["sign"] / (events["enhancement"] if "enhancement" in (events.dtype.names or ()) else 1)


def spins_of(events: Events) -> Integers:
    """What `Sampler.events` takes to give the same helicities again. Format 1 draws them again instead."""
    return (
        events["spins"].astype(np.int64) if "spins" in (events.dtype.names or ()) else np.zeros(len(events), np.int64)
    )


class Sampler:
    """It can be pickled, and compiles on first use wherever it lands."""

    def __init__(
        self, folder: Folder, card: Card, pdf: PdfSet | None, parametrisation: Parametrisation, extra_jets: int = 0
    ) -> None:
        self._folder, self._card, self._pdf, self._parametrisation = folder, card, pdf, parametrisation
        self._extra_jets = extra_jets  # beyond the fewest of its range
        self.channels = len(folder.manifest.channels)
        self.dimensions = parametrisation.dimensions(folder.manifest.legs - 2, has_pdf=bool(pdf))

    @property
    def arguments(self) -> tuple[Folder, Card, PdfSet | None, Parametrisation, int]:
        return self._folder, self._card, self._pdf, self._parametrisation, self._extra_jets

    def __reduce__(self) -> tuple[type["Sampler"], tuple[object, ...]]:
        return Sampler, (Folder(self._folder.path, self._folder.files), *self.arguments[1:])

    def compile(self) -> None:
        _ = self._setup

    @cached_property
    def matrix_elements(self) -> MatrixElements:
        return MatrixElements(self._folder, dict(self._card.model))

    @property
    def mappings(self) -> list[tuple[int, ...]]:
        """By channel, from rough to fine. Channels with the same one can share a grid. The last is each one's own."""
        first, channels = int(not self._parametrisation.ignores_order), self._folder.manifest.channels
        return [(*channel.mappings[first:], -1 - index) for index, channel in enumerate(channels)]

    @property
    def parts_of_channels(self) -> Integers:
        """Which multiplicity of a range each channel belongs to, counted from 0."""
        return np.zeros(self.channels, np.int64)

    @property
    def alpha_s_powers(self) -> Integers:
        """By channel."""
        return np.full(self.channels, self._folder.manifest.alpha_s_power)

    @property
    def used_dimensions(self) -> Integers:
        """By channel: how many rows of its grid it reads."""
        return np.full(self.channels, self.dimensions)

    @property
    def takes_floors(self) -> bool:
        return self._library.version > 1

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

    def weigh_with_spins(self, stream: Stream, numbers: Integers) -> tuple[Floats, NDArray[np.uint32]]:
        """At leading colour. The spins cost a little more now, and spare `events` the amplitude."""
        library, weights, spins = self._library, np.empty(len(numbers)), np.zeros(len(numbers), np.uint32)
        struct, _grid = self._stream(stream)
        arrays = library.pointer(numbers, "int64_t"), library.pointer(weights), library.pointer(spins, "uint32_t")
        checked(library.c.lcgen_weigh_with_spins(self._setup, struct, len(numbers), *arrays))
        return weights, spins

    def uniforms(self, stream: Stream, numbers: Integers) -> Floats:
        """The random numbers behind these points, before the grid."""
        library = self._library
        uniforms = np.empty((len(numbers), library.row("dimensions")))
        struct, _grid = self._stream(stream)
        library.c.lcgen_uniforms(struct, len(numbers), library.pointer(numbers, "int64_t"), library.pointer(uniforms))
        return uniforms[:, : len(stream.grid)]

    def empty_events(self, count: int) -> Events:
        return np.empty(count, self._library.dtype("lcgen_event"))

    def events(
        self, stream: Stream, numbers: Integers, copies: Integers | None = None, spins: Integers | None = None
    ) -> Events:
        """`copies` numbers the repeats of a point from 0. Each draws its own member of the orbit."""
        library, events = self._library, self.empty_events(len(numbers))
        struct, _grid = self._stream(stream)
        which = (library.pointer(array, "int64_t") for array in (numbers, 0 * numbers if copies is None else copies))
        known = library.ffi.NULL if spins is None else library.pointer(spins, "uint32_t")
        checked(
            library.c.lcgen_make_events(self._setup, struct, len(numbers), *which, known, self._events_pointer(events))
        )
        return events

    def colour_sums(self, accuracy: Accuracy, events: Events, axes: Floats | None = None) -> Floats:
        """[leading colour, that accuracy][event], at each event's helicities."""
        points = events["subprocess"], events["momenta"], events["helicities"]
        return np.array(self.matrix_elements.colour_sums(accuracy, *points, axes))

    def reweight_factors(self, accuracy: Accuracy, events: Events) -> Floats:
        leading, values = self.colour_sums(accuracy, events)
        return np.divide(values, leading, out=np.zeros_like(values), where=leading != 0)

    def draw_colour_flows(self, events: Events, uniforms: Floats) -> None:
        arrays = self._library.pointer(uniforms), self._events_pointer(events)
        checked(self._library.c.lcgen_draw_colour_flows(self._parameters, len(events), *arrays))

    def particles(self, events: Events) -> Lines:
        library = self._library
        if library.version == 1:
            return format_1.particles(events, self._parameters[0])
        lines = np.empty((len(events), library.row("particles")), library.dtype("lcgen_particle"))
        arrays = self._events_pointer(events), library.pointer(lines, "lcgen_particle")
        library.c.lcgen_list_particles(self._parameters, len(events), *arrays)
        return lines

    def lhe_text(self, events: Events, lines: Lines, alpha: float, ids: list[int], weights: Floats) -> memoryview:
        """`weights` has a row for each event: its weight, and then those with these ids."""
        library, count = self._library, len(events)
        room = library.row("line_bytes") * (lines.shape[1] + 1) + library.row("weight_bytes") * len(ids)
        text = np.empty(count * room, np.uint8)
        outputs = library.pointer(weights), library.pointer(text, "char")
        if library.version == 1:
            length = library.c.lcgen_write_events(
                self._parameters, count, self._events_pointer(events), len(ids), *outputs
            )
            return format_1.with_ids(text.data[:length], ids)
        headings = np.empty(count, library.dtype("lcgen_heading"))
        headings["process"], headings["alpha"] = self.parts_of_channels[events["channel"]] + 1, alpha
        headings["scale"], headings["alpha_s"] = events["mu_f"], events["alpha_s"]
        inputs = library.pointer(headings, "lcgen_heading"), lines.shape[1], library.pointer(lines, "lcgen_particle")
        return text.data[: library.c.lcgen_write_lines(count, *inputs, len(ids), ids, *outputs)]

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
            enhancement=self._enhancement(),
        )
        return setup, pdf

    def _enhancement(self) -> dict[str, float]:
        run = self._card.run
        by_jets = {"log_factor": self._extra_jets * math.log(run.enhance_jets)}
        if run.enhance == "off":
            return by_jets
        row = self._library.row(f"{run.enhance}_min")
        return by_jets | {"observable": row, "from": run.enhance_from, "power": run.enhance_power}

    def _scale(self, scale: float | str) -> dict[str, float]:
        kind, factor = _DYNAMIC_SCALES[scale] if isinstance(scale, str) else ("fixed_scale", scale)
        return {"kind": self._library.row(kind), "factor": factor}

    def _stream(self, stream: Stream) -> tuple[Any, Any]:
        """The struct, and the pointer in it, which the caller must hold on to."""
        library, (dimensions, edges) = self._library, stream.grid.shape
        grid, parametrisation = library.pointer(stream.grid), library.row(self._parametrisation.symbol)
        fields = {"channel": stream.channel, "dimensions": dimensions, "bins": edges - 1, "key": stream.key}
        return library.struct(
            "lcgen_stream", parametrisation=parametrisation, grid=grid, floor=stream.floor, **fields
        ), grid

    def _events_pointer(self, events: Events) -> Any:
        return self._library.pointer(events, "lcgen_event")
