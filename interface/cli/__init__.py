"""The command line: run what was typed, and turn each kind of failure into one message and an exit status."""

import atexit
import ctypes
import errno
import gc
import os
import signal
import sys
from functools import partial

from lcgen.cli.options import BAD_INPUT, COMMANDS, FAILED, INTERRUPTED, app
from lcgen.cli.parsing import plain_call
from lcgen.common.errors import InputError, LcgenError

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3  # from malloc.h


def main() -> None:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # --jobs alone decides how many cores are used
    sys.stdout.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    gc.set_threshold(100_000)  # or else Python sweeps the modules for garbage while they load,
    atexit.register(gc.freeze)  # and again on leaving
    _keep_freed_memory()
    try:
        (plain_call(COMMANDS, sys.argv[1:]) or partial(app(), prog_name="lcgen"))()
    except (KeyboardInterrupt, SystemExit) as stop:
        if getattr(stop, "code", INTERRUPTED) == INTERRUPTED:
            exec("")  # after an interrupt inside an exec, as in some imports, `python -m` would override the status
            _stop(INTERRUPTED, "Interrupted." + _how_to_go_on())
        raise
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(FAILED)
    except LcgenError as error:
        _stop(BAD_INPUT if isinstance(error, InputError) else FAILED, f"Error: {error}")
    except MemoryError:
        _stop(FAILED, "Error: out of memory. Try fewer --jobs." + _how_to_go_on())
    except OSError as error:
        is_bad_path = error.errno in (errno.ENAMETOOLONG, errno.ENOTDIR, errno.ELOOP)
        message = f"Error: {error.strerror or error}" + (f": {str(error.filename)[:200]}." if error.filename else ".")
        _stop(BAD_INPUT if is_bad_path else FAILED, message + ("" if is_bad_path else _how_to_go_on()))


def _keep_freed_memory() -> None:
    """glibc would give each batch's arrays back to the system. Faulting them in again takes a tenth of the time."""
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_MMAP_THRESHOLD, 2**23)  # larger blocks, as from Dask, would leave ever more holes in the heap
        mallopt(_M_TRIM_THRESHOLD, 2**27)


def _how_to_go_on() -> str:
    return " Finished batches are saved: repeat the command with --resume." if sys.argv[1:2] == ["launch"] else ""


def _stop(status: int, message: str) -> None:
    print(message, file=sys.stderr)
    sys.exit(status)
