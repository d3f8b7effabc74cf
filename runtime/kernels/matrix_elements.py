"""The kernels that need only the model's parameters, as functions on NumPy arrays."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.runtime.card.schema import Accuracy
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.kernels.library import checked, load_library


class MatrixElements:
    """Momenta have the shape (points, legs, 4). Values are as lcgen.h defines them, at 4 pi alpha_s = 1."""

    def __init__(self, folder: Folder, parameters: Mapping[str, float]) -> None:
        self._library = load_library(folder)
        self._parameters = self._library.table("parameters", parameters)

    def helicity_sum(self, channel: int, momenta: Floats) -> Floats:
        """C_ii |A_i|^2 of one channel's ordering."""
        values, library = np.empty(len(momenta)), self._library
        arrays = library.pointer(momenta), library.pointer(values)
        checked(library.c.lcgen_sum_helicities(self._parameters, channel, len(momenta), *arrays))
        return values

    def colour_sums(
        self,
        accuracy: Accuracy,
        subprocesses: NDArray[Any],
        momenta: Floats,
        helicities: NDArray[Any],
        axes: Floats | None = None,
    ) -> tuple[Floats, Floats]:
        """Over all orderings, for each point's own helicities: at leading colour, and at `accuracy`.

        `axes` puts tops in the spin states of their decays, as lcgen.h describes.
        """
        (leading, values), library = np.empty((2, len(momenta))), self._library
        inputs = (
            library.pointer(subprocesses, "int32_t"),
            library.pointer(momenta),
            library.pointer(helicities, "int8_t"),
        )
        outputs = library.pointer(leading), library.pointer(values)
        common = self._parameters, library.row(accuracy), len(momenta), *inputs
        if axes is None:
            checked(library.c.lcgen_sum_colours(*common, *outputs))
        else:
            checked(library.c.lcgen_sum_colours_along(*common, library.pointer(axes), *outputs))
        return leading, values
