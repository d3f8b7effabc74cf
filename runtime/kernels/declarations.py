"""A folder's header, as cffi knows it. Parsing C is slow, so the result is kept beside the compiled library."""

import re
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

import _cffi_backend

from lcgen.common.files import write_file

_NOT_FOR_CFFI = r"(?m)^#ifdef __cplusplus$(?s:.*?)^#endif$|^#(?!define \w+ \d).*$|__extension__"


def ffi_for(header: str, library: Path) -> Any:
    kept = library.with_suffix(f".cffi-{_cffi_backend.__version__}.py")
    with suppress(Exception):  # it is not there yet, or damaged in any way
        return _loaded(kept.read_text())
    text = _parsed(header)
    with suppress(OSError):
        write_file(kept, text)
    return _loaded(text)


def _parsed(header: str) -> str:
    """As the text of a module."""
    import cffi.recompiler

    builder = cffi.FFI()
    builder.cdef(re.sub(_NOT_FOR_CFFI, "", header.replace("\r\n", "\n")))
    with tempfile.TemporaryDirectory() as folder:
        module = Path(folder, "declarations.py")
        cffi.recompiler.make_py_source(builder, module.stem, str(module))  # emit_python_code would print
        return module.read_text()


def _loaded(module: str) -> Any:
    names: dict[str, Any] = {}
    exec(module, names)
    return names["ffi"]
