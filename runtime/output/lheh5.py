"""Write events.h5 in the LHEH5 format, version 2 (Bothmann et al., arXiv:2309.13154)."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.common.arrays import Floats
from lcgen.common.versions import VERSION
from lcgen.runtime.kernels.sampler import Events
from lcgen.runtime.output.lhe import CITATION, beam_columns, header_block
from lcgen.runtime.output.provenance import Provenance
from lcgen.runtime.output.variations import SEVEN_POINTS, weighted_chunk
from lcgen.runtime.unweighting.sample import Sample

_FORMAT_VERSION = (2, 0, 1)  # in 2.0.0, readers take unitWeight in GeV^-2 and not in pb
_COLUMNS = {
    "init": "beamA beamB energyA energyB PDFgroupA PDFgroupB PDFsetA PDFsetB weightingStrategy numProcesses",
    "procInfo": "procId npLO npNLO xSection error unitWeight",
    "events": "pid nparticles start trials scale fscale rscale aqed aqcd NOMINAL",
    "particles": "id status mother1 mother2 color1 color2 px py pz e m lifetime spin",
}


def write_lheh5(path: Path, origin: Provenance, sample: Sample, cross_section: tuple[float, float]) -> None:
    import h5py

    stride, total = origin.manifest.legs + origin.manifest.mothers, origin.card.run.events
    variations = [str(number + 1) for number in range(len(SEVEN_POINTS))] if origin.card.output.scale_variations else []
    with h5py.File(path, "w", locking=False) as file:

        def table(name: str, *rows: int, more: list[str] | None = None) -> Any:
            columns = [column.encode() for column in _COLUMNS[name].split() + (more or [])]
            dataset = file.create_dataset(name, (*rows, len(columns)), "f8")
            dataset.attrs["properties"] = dataset.attrs[name] = columns
            return dataset

        file["version"] = np.array(_FORMAT_VERSION, "i4")
        file["xml/header"] = header_block(origin)
        init = table("init")
        init[:] = beam_columns(origin)
        init.attrs.update(generatorName="lcgen", generatorVersion=VERSION, generatorDescription=CITATION)
        # Pythia and Sherpa take npLO as the number of particle rows for each event. Shorter events are padded.
        table("procInfo", 1)[0] = [1, stride, -1, *cross_section, sample.largest_weight]

        event_table, particle_table = (
            table("events", total, more=variations),
            table("particles", total * stride),
        )
        start, alpha = 0, 1 / origin.card.model.value("inverse_alpha") if origin.manifest.orders["QED"] else -1
        for index, count in enumerate(sample.counts):
            events, weights = weighted_chunk(origin, sample, index)
            lines = sample.source.sampler.particles(events)[:, :stride]
            event_table[start : start + count] = _event_rows(events, lines, weights, start, alpha)
            particle_table[start * stride : (start + count) * stride] = _particle_rows(lines)
            start += count


def _event_rows(events: Events, lines: NDArray[np.void], weights: Floats, start: int, alpha: float) -> Floats:
    lengths, first_lines = np.count_nonzero(lines["status"], axis=1), lines.shape[1] * (start + np.arange(len(events)))
    columns = 1, lengths, first_lines, 1, events["mu_f"], events["mu_f"], events["mu_r"], alpha, events["alpha_s"]
    return np.column_stack([*np.broadcast_arrays(*columns), weights])


def _particle_rows(lines: NDArray[np.void]) -> Floats:
    flat = lines.ravel()
    identity = flat["code"], flat["status"], flat["mothers"], flat["colours"]
    return np.column_stack(
        [*identity, flat["momentum"][:, [1, 2, 3, 0]], flat["mass"], 0 * flat["mass"], flat["helicity"]]
    )
