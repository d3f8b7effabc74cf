"""A folder's compiled C, as its own header declares it. No layout, size or row number is assumed here."""

import re
import threading
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lcgen.common.errors import LcgenError
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.kernels import format_1
from lcgen.runtime.kernels.compiler import shared_library
from lcgen.runtime.kernels.declarations import ffi_for

_HEADERS = ("config.h", "lcgen.h")
_NUMBERS = {"double": "f8", "float": "f4", "int": "i4", "unsigned int": "u4", "char": "u1"}
_loading = threading.Lock()


def has_row(folder: Folder, name: str) -> bool:
    """Whether the folder's C knows this cut, parameter or parametrisation. It takes no compiling."""
    sources = folder.parts[-1].sources
    if "config.h" not in sources:
        return name in format_1.ROWS
    return name.upper().encode() in _names_in(sources["config.h"])


@cache
def _names_in(header: bytes) -> set[bytes]:
    return set(re.findall(rb"\bLCGEN_(\w+)", header))


def load_library(folder: Folder) -> "Library":
    folder.require_sources()
    header = b"\n".join(folder.sources.get(name, b"") for name in _HEADERS).decode(errors="replace")
    with _loading:
        try:
            return _opened(shared_library(folder.sources, folder.digest), header)
        except (OSError, LcgenError):  # perhaps the cache was damaged from outside
            return _opened(shared_library(folder.sources, folder.digest, afresh=True), header)


class Library:
    """`c` has the header's functions and constants. Those of format 1 come through an adapter."""

    def __init__(self, path: Path, header: str) -> None:
        self.ffi = ffi_for(header, path)
        self.c = self.ffi.dlopen(str(path))
        self.version: int = getattr(self.c, "LCGEN_HEADER_VERSION", 1)
        if self.version == 1:
            self.c = format_1.Adapter(self.c)
        self.dtype = cache(lambda name: _dtype_of(self.ffi, self.ffi.typeof(name)))
        self._fields = cache(lambda name: dict(self.ffi.typeof(name).fields))
        checked(self.c.lcgen_init())

    def row(self, name: str) -> int:
        return getattr(self.c, f"LCGEN_{name.upper()}")

    def table(self, size: str, values: Mapping[str, float]) -> list[float]:
        """The values in this folder's order. Those that it has no row for are left out."""
        table = [0.0] * self.row(size)
        for name, value in values.items():
            if hasattr(self.c, f"LCGEN_{name.upper()}"):
                table[self.row(name)] = value
        return table

    def struct(self, name: str, **fields: object) -> Any:
        """Fields that this folder's struct lacks are left out, and those not given are zero."""
        if self.version == 1:
            fields = format_1.with_named_rows(fields)
        known = self._fields(name)
        return self.ffi.new(f"{name} *", {field: value for field, value in fields.items() if field in known})

    def pointer(self, array: NDArray[Any], kind: str = "double") -> Any:
        """A pointer to this C type, which keeps its array alive. An array that has to be converted is copied."""
        return self.ffi.from_buffer(f"{kind}[]", np.ascontiguousarray(array, self.dtype(kind)))


_opened = cache(Library)


def checked(status: int) -> int:
    if status < 0:
        raise MemoryError
    return status


def _dtype_of(ffi: Any, kind: Any) -> np.dtype[Any]:
    if kind.kind == "array":
        item = _dtype_of(ffi, kind.item)
        return np.dtype((item.base, (kind.length, *item.shape)))
    if kind.kind == "struct":
        names, fields = zip(*kind.fields)
        formats, offsets = [_dtype_of(ffi, field.type) for field in fields], [field.offset for field in fields]
        return np.dtype({"names": names, "formats": formats, "offsets": offsets, "itemsize": ffi.sizeof(kind)})
    return np.dtype(_NUMBERS.get(kind.cname) or kind.cname.removesuffix("_t"))
