"""Serve a folder of format 1, whose header had no version, no tables, no copies and no colour flows of its own."""

import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.runtime.folder.manifest import TOP

_TABLES = {"parameters": ["top_mass"], "cuts": ["pt_min", "y_max", "dr_min", "s_min"]}
ROWS = (*_TABLES["parameters"], *_TABLES["cuts"], "gen23", "t_channel", "haag", "pt", "ladder")


def with_named_rows(fields: dict[str, Any]) -> dict[str, Any]:
    """Each row of a table was a field of its own."""
    return fields | {
        name: value for table, names in _TABLES.items() for name, value in zip(names, fields.get(table, ()))
    }


def particles(events: NDArray[np.void], top_mass: float) -> NDArray[np.void]:
    """What lcgen_list_particles gives for later formats."""
    codes, pairs = events["codes"], [("colours", "i2", 2), ("mothers", "i1", 2)]
    lines = np.zeros(
        codes.shape,
        [("momentum", "f8", 4), ("mass", "f8"), *pairs, *((n, "i1") for n in ("code", "status", "helicity"))],
    )
    lines["momentum"], lines["mass"], lines["colours"] = (
        events["momenta"],
        top_mass * (abs(codes) == TOP),
        events["colours"],
    )
    lines["code"], lines["helicity"], lines["status"] = codes, events["helicities"], -1
    lines["status"][:, 2:], lines["mothers"][:, 2:] = 1, (1, 2)
    return lines


def with_ids(text: memoryview, ids: list[int]) -> memoryview:
    """The writer numbered an event's weights from 1."""
    if ids == list(range(1, len(ids) + 1)):
        return text
    return memoryview(re.sub(rb'(?<=<wgt id=")\d+', lambda number: b"%d" % ids[(int(number[0]) - 1) % 1000], text))


class Adapter:
    """Today's functions and constants, on top of the old ones."""

    def __init__(self, c: Any) -> None:
        self._c = c
        self.LCGEN_LINE_BYTES, self.LCGEN_WEIGHT_BYTES = 160, 50
        for table, names in _TABLES.items():
            setattr(self, f"LCGEN_{table.upper()}", len(names))
            vars(self).update({f"LCGEN_{name.upper()}": row for row, name in enumerate(names)})

    def __getattr__(self, name: str) -> Any:
        return getattr(self._c, name)

    def lcgen_sum_helicities(self, parameters: Any, channel: int, *rest: object) -> int:
        return self._c.lcgen_channel_matrix_element(channel, parameters[0], *rest)

    def lcgen_sum_colours(self, parameters: Any, accuracy: int, *rest: object) -> int:
        return self._c.lcgen_colour_sums(accuracy, parameters[0], *rest)

    def lcgen_weigh_with_spins(
        self, setup: Any, stream: Any, count: int, numbers: Any, weights: Any, spins: Any
    ) -> int:
        """It gives none: events draw theirs again."""
        return self._c.lcgen_weigh(setup, stream, self._c.LCGEN_LEADING_COLOUR, count, numbers, weights)

    def lcgen_make_events(
        self, setup: Any, stream: Any, count: int, numbers: Any, copies: Any, spins: Any, events: Any
    ) -> int:
        """Copies then share their member of the orbit, which biases nothing."""
        return self._c.lcgen_events(setup, stream, count, numbers, events)

    def lcgen_draw_colour_flows(self, *arguments: object) -> int:
        """Events keep the flow of their ordering. A launch warns where that is wrong."""
        return 0

    def lcgen_write_events(self, parameters: Any, *rest: object) -> int:
        return self._c.lcgen_format_events(parameters[0], *rest)
