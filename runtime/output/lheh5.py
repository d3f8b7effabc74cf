"""Write events.h5 in the LHEH5 format, version 2 (Bothmann et al., arXiv:2309.13154)."""

from pathlib import Path
from typing import Any

import numpy as np

from lcgen.common.arrays import Floats
from lcgen.common.versions import VERSION
from lcgen.runtime.folder.manifest import TOP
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

    legs, total = origin.manifest.legs, origin.card.run.events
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
        # Pythia and Sherpa take npLO as the number of particle rows for each event.
        table("procInfo", 1)[0] = [1, legs, -1, *cross_section, sample.largest_weight]

        event_table, particle_table = (
            table("events", total, more=variations),
            table("particles", total * legs),
        )
        start = 0
        for index, count in enumerate(sample.counts):
            events, weights = weighted_chunk(origin, sample, index)
            event_table[start : start + count] = _event_rows(events, weights, start)
            particle_table[start * legs : (start + count) * legs] = _particle_rows(
                events, origin.card.model.value("top_mass")
            )
            start += count


def _event_rows(events: Events, weights: Floats, start: int) -> Floats:
    legs = events["codes"].shape[1]
    first_particles = legs * (start + np.arange(len(events)))
    columns = (
        1,
        legs,
        first_particles,
        1,
        events["mu_f"],
        events["mu_f"],
        events["mu_r"],
        -1,
        events["alpha_s"],
    )
    return np.column_stack([*np.broadcast_arrays(*columns), weights])


def _particle_rows(events: Events, top_mass: float) -> Floats:
    codes, colours, (energy, x, y, z) = (
        events["codes"],
        events["colours"],
        np.moveaxis(events["momenta"], -1, 0),
    )
    is_final = np.arange(codes.shape[1]) >= 2
    columns: list[Any] = [codes, 2 * is_final - 1, 1 * is_final, 2 * is_final, colours[..., 0], colours[..., 1]]
    columns += [x, y, z, energy, top_mass * (np.abs(codes) == TOP), 0, events["helicities"]]
    return np.stack(np.broadcast_arrays(*columns), axis=-1).reshape(-1, len(columns))
