"""Time pyAmpliCol 1.0.1 in its fastest modes, on one thread.

Importing pyAmpliCol starts Symbolica, which without a licence aborts a second instance on the same machine.
So everything here happens in the calling process, and only one such process may run at a time.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from time import perf_counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.runtime.kernels.build_cache import cache_folder

Floats = NDArray[np.float64]

ALPHA_S = 0.119
SECONDS = 1.0
BATCHES = (8, 32, 128)  # larger ones gain nothing, and the on-the-fly mode slows down with them
MAX_ON_THE_FLY_LEGS = 8  # its set-up grows factorially, and already takes minutes here


@dataclass(frozen=True)
class Timing:
    seconds_per_point: float
    values: Floats  # of the leading points, at ALPHA_S
    mode: str


def is_installed() -> bool:
    return find_spec("pyamplicol") is not None


def time_helicity_sum(process: str, ordering: str, momenta: Floats) -> Timing:
    """One colour ordering, given by lcgen's label, summed over helicities."""
    incoming = {"a": 1, "b": 2}
    legs = [incoming.get(leg) or int(leg) + 2 for leg in ordering.replace("|", " ").split()]
    # Code compiled for this ordering alone beats the modes that choose the ordering at run time.
    runtime = _load(
        process,
        _path(process, "compiled", *legs),
        process={"reference_color_order": legs, "selected_color_sector_ids": [0]},
        color={"accuracy": "lc"},
        evaluator={"execution_mode": "compiled", "jit": {"optimization_level": 3, "compress": False}},
    )
    return _time(runtime, momenta, "compiled")


def time_colour_sum(process: str, helicities: Sequence[int], momenta: Floats) -> Timing:
    """Full colour for one set of physical helicities."""
    partons = process.replace(">", " ").split()
    # On the fly is the faster with quarks, and only level for gluons alone. Both modes contract by FFT.
    on_the_fly = set(partons) != {"g"} and len(partons) <= MAX_ON_THE_FLY_LEGS
    mode = "on-the-fly" if on_the_fly else "recurrence"
    runtime = _load(process, _path(process, mode), color={"accuracy": "full"}, evaluator={"execution_mode": mode})
    selected = ["h:" + ",".join(f"{int(helicity):+d}" for helicity in helicities)]
    if on_the_fly:
        # This mode builds its recursion at the first call, once for each set of helicities.
        saved = _path(process, mode, "".join("p" if helicity > 0 else "m" for helicity in helicities))
        if saved.exists():
            runtime.load_cache(saved)
        else:
            runtime.evaluate(momenta[:1].tolist(), helicities=selected)
            runtime.save(saved)
    return _time(runtime, momenta, mode, selected)


def _path(process: str, *labels: object) -> Path:
    name = "_".join(map(str, [re.sub(r"\s", "", process).replace(">", "_").replace("~", "x"), *labels]))
    return cache_folder() / "pyamplicol" / version("pyamplicol") / name


def _load(process: str, folder: Path, /, **card: dict[str, object]) -> Any:
    from pyamplicol import Generator, Runtime
    from pyamplicol.config import resolve_config

    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        overrides = [
            "generation.workers=1",
            "generation.emit_api_bundle=false",
            "generation.validation.enabled=false",  # the caller compares the values with lcgen's
            "evaluator.optimization.cores=1",
            "symbolica.suggest_license=false",
        ]
        Generator(resolve_config({"action": "generate", **card}, overrides=overrides)).generate(process, folder)
    return Runtime.load(folder, model_parameters={"normalization.alpha_s_me_check": ALPHA_S})


def _time(runtime: Any, momenta: Floats, mode: str, helicities: list[str] | None = None) -> Timing:
    # The clock of pyAmpliCol's own profiler. It leaves out the conversion of Python objects, which would
    # add half as much again to the quickest processes.
    clock = runtime._backend._benchmark_f64_wall_time
    points = momenta[: max(BATCHES)].tolist()
    best = float("inf")
    for size in BATCHES:
        batch = points[:size]
        values = runtime.evaluate(batch, helicities=helicities)  # also the warm-up
        deadline = perf_counter() + SECONDS / len(BATCHES)
        once = clock(batch, 1, helicities=helicities)
        repeats = max(1, int(SECONDS / 100 / once))
        best = min(best, once / len(batch))
        while perf_counter() < deadline:
            best = min(best, clock(batch, repeats, helicities=helicities) / (repeats * len(batch)))
        if once > SECONDS / 10:  # a larger batch would overrun the time allowed
            break
    return Timing(best, np.real(values).astype(float), mode)
