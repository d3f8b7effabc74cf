"""The kernels of several multiplicities as one Sampler, so that no stage knows of ranges.

Channels are numbered through. Events have the layout of the largest part, with zeros for the legs that they lack.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Flags, Floats, Integers
from lcgen.common.records import replace
from lcgen.runtime.card.schema import Accuracy
from lcgen.runtime.kernels.sampler import Events, Integrand, Lines, Sampler, Scan, Stream


class RangeSampler(Sampler):
    """What needs no channel, such as PDFs and writing, is the largest part's. An event's subprocess is its part's."""

    def __init__(self, parts: list[Sampler], are_empty: list[bool]) -> None:
        """No point of a part that is empty can pass the cuts."""
        super().__init__(*parts[-1].arguments)
        self._parts, self._are_empty = parts, are_empty
        self._first_channels = np.cumsum([0, *(part.channels for part in parts)]).tolist()
        self.channels, self.dimensions = self._first_channels[-1], max(part.dimensions for part in parts)

    def __reduce__(self) -> tuple[type[Sampler], tuple[object, ...]]:
        return RangeSampler, (self._parts, self._are_empty)

    def compile(self) -> None:
        for part in self._parts:
            part.compile()

    @cached_property
    def parts_of_channels(self) -> Integers:
        return np.repeat(np.arange(len(self._parts)), [part.channels for part in self._parts])

    @property
    def mappings(self) -> list[tuple[int, ...]]:
        parts = enumerate(self._parts)
        return [(rough * len(self._parts) + i, *finer) for i, part in parts for rough, *finer in part.mappings]

    @property
    def alpha_s_powers(self) -> Integers:
        return np.concatenate([part.alpha_s_powers for part in self._parts])

    @property
    def used_dimensions(self) -> Integers:
        return np.concatenate([part.used_dimensions for part in self._parts])

    def vertices(self) -> Integers:
        return np.concatenate([part.vertices() for part in self._parts])

    def scan(self, stream: Stream, integrand: Integrand, threshold: float, points: int) -> Scan:
        if self._are_empty[self.parts_of_channels[stream.channel]]:
            return Scan.empty()
        part, own = self._route(stream)
        return part.scan(own, integrand, threshold, points)

    def weigh(self, stream: Stream, integrand: Integrand, numbers: Integers) -> Floats:
        part, own = self._route(stream)
        return part.weigh(own, integrand, numbers)

    def weigh_with_spins(self, stream: Stream, numbers: Integers) -> tuple[Floats, NDArray[np.uint32]]:
        part, own = self._route(stream)
        return part.weigh_with_spins(own, numbers)

    def uniforms(self, stream: Stream, numbers: Integers) -> Floats:
        part, own = self._route(stream)
        return part.uniforms(own, numbers)

    def events(
        self, stream: Stream, numbers: Integers, copies: Integers | None = None, spins: Integers | None = None
    ) -> Events:
        part, own = self._route(stream)
        events = _converted(part.events(own, numbers, copies, spins), self)
        events["channel"] = stream.channel
        return events

    def colour_sums(self, accuracy: Accuracy, events: Events, axes: Floats | None = None) -> Floats:
        sums = np.empty((2, len(events)))
        for part, chosen, own in self._split(events):
            own_axes = None if axes is None else axes[chosen, : own["momenta"].shape[1]]
            sums[:, chosen] = part.colour_sums(accuracy, own, own_axes)
        return sums

    def draw_colour_flows(self, events: Events, uniforms: Floats) -> None:
        for part, chosen, own in self._split(events):
            part.draw_colour_flows(own, uniforms[chosen])
            events["colours"][chosen, : own["colours"].shape[1]] = own["colours"]

    def particles(self, events: Events) -> Lines:
        longest = self._parts[-1].particles(events[:0])
        lines = np.zeros((len(events), longest.shape[1]), longest.dtype)
        for part, chosen, own in self._split(events):
            own_lines = part.particles(own)
            lines[chosen, : own_lines.shape[1]] = own_lines
        return lines

    def _route(self, stream: Stream) -> tuple[Sampler, Stream]:
        index = self.parts_of_channels[stream.channel]
        part = self._parts[index]
        return part, replace(
            stream, channel=stream.channel - self._first_channels[index], grid=stream.grid[: part.dimensions]
        )

    def _split(self, events: Events) -> Iterator[tuple[Sampler, Flags, Events]]:
        indices = self.parts_of_channels[events["channel"]]
        for index, part in enumerate(self._parts):
            if (chosen := indices == index).any():
                yield part, chosen, _converted(events[chosen], part)


def _converted(events: Events, target: Sampler) -> Events:
    result = target.empty_events(len(events))
    result.view(np.uint8)[:] = 0
    for name in result.dtype.names or ():
        shared = tuple(map(slice, map(min, events[name].shape, result[name].shape)))
        result[name][shared] = events[name][shared]
    return result
