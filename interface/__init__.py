"""lcgen: unweighted multi-jet events at full colour, by way of leading colour.

    process = lcgen.generate("g g > 3 g", "some/folder")
    run = process.launch(events=1000, seed=1, output="some/run")

The names in `__all__` are the public interface. Every submodule is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from lcgen.common.errors import InputError, LcgenError
from lcgen.common.versions import VERSION

if TYPE_CHECKING:
    from lcgen._generate import generate
    from lcgen._merge import merge
    from lcgen._process import Channel, Process, load
    from lcgen._reweight import reweight
    from lcgen._run import CrossSection, EventChunk, Run, load_run

__version__ = VERSION
__all__ = [
    "Channel",
    "CrossSection",
    "EventChunk",
    "InputError",
    "LcgenError",
    "Process",
    "Run",
    "generate",
    "load",
    "load_run",
    "merge",
    "reweight",
]

# Loaded on first use, so that `lcgen --help` needs no NumPy, and a launch no sympy.
_HOMES = {"generate": "_generate", "merge": "_merge", "reweight": "_reweight"}
_HOMES |= dict.fromkeys(("Channel", "Process", "load"), "_process")
_HOMES |= dict.fromkeys(("CrossSection", "EventChunk", "Run", "load_run"), "_run")


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'lcgen' has no attribute '{name}'")
    return getattr(import_module(f"lcgen.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
