"""The compiled kernels that need a run card: phase space, weights, events and PDFs."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Any, get_args

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats, Integers
from lcgen.runtime.card.schema import Card, Parametrisation
from lcgen.runtime.kernels.matrix_elements import Events, Kernels, checked
from lcgen.runtime.pdf.sets import FLAVOURS, PdfSet
from lcgen.runtime.pdf.tables import Axis, interpolation_tables

PARAMETRISATIONS: tuple[Parametrisation, ...] = get_args(Parametrisation)
_KEPT_POINT = np.dtype([("number", "i8"), ("weight", "f8"), ("sign", "f8")])  # lcgen_point in lcgen.h


class Integrand(IntEnum):
    VOLUME = 0
    LUMINOSITY = 1
    STAND_IN = 2
    LEADING_COLOUR = 3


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
    def __init__(self, kernels: Kernels, card: Card, pdf: PdfSet | None, parametrisation: Parametrisation) -> None:
        self.kernels, self._c, self._pointer = kernels, kernels.c, kernels.pointer
        self._parametrisation = PARAMETRISATIONS.index(parametrisation)
        self.is_format_1 = not hasattr(kernels.c, "lcgen_draw_colour_flows")
        self._kept_alive: list[object] = []
        self._pdf = self._pdf_struct(pdf, card) if pdf else kernels.ffi.NULL
        fields = {name: card.cuts.value(name) for name, _ in card.cuts}
        fields |= {"sqrt_s": card.beams.sqrt_s, "top_mass": card.model.top_mass}
        fields["alpha_s"] = 0.0 if card.scales.alpha_s == "pdf" else card.scales.alpha_s
        scales = {"mu_f": self._scale(card.scales.mu_f), "mu_r": self._scale(card.scales.mu_r)}
        self._setup = kernels.ffi.new("lcgen_setup *", {**fields, **scales, "pdf": self._pdf})

    def scan(self, stream: Stream, integrand: Integrand, threshold: float, points: int) -> Scan:
        """Keep each of the stream's first points with probability weight / threshold."""
        tally, kept = self.kernels.ffi.new("lcgen_tally *"), np.empty(points, _KEPT_POINT)
        struct, _grid = self._stream(stream)
        results = tally, self._pointer(kept, "lcgen_point")
        kept = kept[: checked(self._c.lcgen_scan(self._setup, struct, integrand, threshold, points, *results))]
        columns = kept["number"].copy(), kept["weight"].copy(), kept["sign"].copy()
        return Scan(tally.passed, getattr(tally, "non_finite", 0), tally.sum, tally.sum_of_squares, *columns)

    def weigh(self, stream: Stream, integrand: Integrand, numbers: Integers) -> Floats:
        weights = np.empty(len(numbers))
        struct, _grid = self._stream(stream)
        arrays = self._pointer(numbers, "i8"), self._pointer(weights)
        checked(self._c.lcgen_weigh(self._setup, struct, integrand, len(numbers), *arrays))
        return weights

    def uniforms(self, stream: Stream, numbers: Integers) -> Floats:
        """The random numbers behind these points, before the grid."""
        uniforms = np.empty((len(numbers), self._c.LCGEN_DIMENSIONS))
        struct, _grid = self._stream(stream)
        self._c.lcgen_uniforms(struct, len(numbers), self._pointer(numbers, "i8"), self._pointer(uniforms))
        return uniforms[:, : len(stream.grid)]

    def events(self, stream: Stream, numbers: Integers, copies: Integers | None = None) -> Events:
        """`copies` numbers the repeats of a point from 0. Each draws its own member of the orbit."""
        events = np.empty(len(numbers), self.kernels.event_dtype)
        struct, _grid = self._stream(stream)
        arrays = [self._pointer(numbers, "i8"), self._pointer(events, "lcgen_event")]
        if not self.is_format_1:
            arrays.insert(1, self._pointer(0 * numbers if copies is None else copies, "i8"))
        checked(self._c.lcgen_events(self._setup, struct, len(numbers), *arrays))
        return events

    def draw_colour_flows(self, events: Events, uniforms: Floats) -> None:
        if not self.is_format_1:
            arrays = self._pointer(uniforms), self._pointer(events, "lcgen_event")
            checked(self._c.lcgen_draw_colour_flows(self._setup.top_mass, len(events), *arrays))

    def phase_space(self, channel: int, uniforms: Floats) -> tuple[Floats, Floats]:
        momenta, weights = np.empty((len(uniforms), self.kernels.legs, 4)), np.empty(len(uniforms))
        arrays = map(self._pointer, (uniforms, momenta, weights))
        self._c.lcgen_phase_space(self._setup, channel, self._parametrisation, len(uniforms), *arrays)
        return momenta, weights

    def xf(self, codes: NDArray[Any], x: Floats, q: Floats) -> Floats:
        values = np.empty(len(x))
        self._c.lcgen_xf(self._pdf, len(x), self._pointer(codes, "i1"), *map(self._pointer, (x, q, values)))
        return values

    def alpha_s(self, q: Floats) -> Floats:
        values = np.empty(len(q))
        self._c.lcgen_alpha_s(self._pdf, len(q), self._pointer(q), self._pointer(values))
        return values

    def _stream(self, stream: Stream) -> tuple[Any, Any]:
        """The struct, and the pointer in it, which the caller must hold on to."""
        grid = self._pointer(stream.grid)
        fields = (
            stream.channel,
            self._parametrisation,
            len(stream.grid),
            stream.grid.shape[1] - 1,
            grid,
            stream.key,
        )
        return self.kernels.ffi.new("lcgen_stream *", fields), grid

    def _scale(self, scale: float | str) -> tuple[int, float]:
        if not isinstance(scale, str):
            return self._c.LCGEN_FIXED_SCALE, scale
        return {
            "ht": (self._c.LCGEN_HT, 1.0),
            "ht/2": (self._c.LCGEN_HT, 0.5),
            "sqrt_shat": (self._c.LCGEN_SQRT_SHAT, 1.0),
        }[scale]

    def _pdf_struct(self, pdf: PdfSet, card: Card) -> Any:
        def held(array: NDArray[Any] | None, kind: str = "f8") -> Any:
            self._kept_alive.append(self.kernels.ffi.NULL if array is None else self._pointer(array, kind))
            return self._kept_alive[-1]

        def axis(of: Axis) -> tuple[Any, ...]:
            return (
                len(of.knots) - 1,
                held(of.knots),
                held(np.log(of.knots)),
                held(of.lookup, "i4"),
                of.lookup_start,
            )

        mu_f = card.scales.mu_f
        tables = interpolation_tables(pdf, None if isinstance(mu_f, str) else mu_f * mu_f)
        fields = {
            "x": axis(tables.x),
            "q2": axis(tables.q2),
            "cells": held(tables.cells),
            "slice": held(tables.slice),
        }
        fields |= {
            "slice_q2": tables.slice_q2,
            "floor": pdf.floor,
            "continues": pdf.extrapolator != "nearest",
        }
        if not self.is_format_1:
            fields["absent"] = sum(1 << bit for bit, code in enumerate(FLAVOURS) if code not in pdf.flavours)
        if coupling := tables.coupling:
            fields |= {
                "alpha_q2": axis(coupling.q2),
                "alpha_cells": held(coupling.cells),
                "alpha_slope": coupling.slope,
            }
        return self.kernels.ffi.new("lcgen_pdf *", fields)
