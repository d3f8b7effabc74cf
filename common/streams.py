"""Files as streams of bytes: compressed or not, and from a pipe too."""

import gzip
import importlib
import io
import re
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from isal import igzip

from lcgen.common.errors import InputError, LcgenError

# The modules are imported on use, since Python can be built without them.
_MODULE_OF_SUFFIX = {".xz": "lzma", ".bz2": "bz2"}
_SUFFIX_OF_START = {b"\xfd7zXZ\0": ".xz", b"BZh": ".bz2"}
_GZIP_START = b"\x1f\x8b"
_OTHER_SUFFIX = re.compile(
    r"\.(?:zstd?|lz[4o]?|lzma|z|br|bz|gzip|zip|7z|rar|t[gx]z|tbz2?|h5|hdf5|tar(?:\.\w+)?)$", re.I
)
_OTHER_FORMATS = {  # each with where its mark stands
    "compressed with zstd": (0, b"\x28\xb5\x2f\xfd"),
    "compressed with lz4": (0, b"\x04\x22\x4d\x18"),
    "compressed with lzma": (0, b"\x5d\0\0"),
    "compressed with compress": (0, b"\x1f\x9d"),
    "a zip archive": (0, b"PK\x03\x04"),
    "a 7z archive": (0, b"7z\xbc\xaf"),
    "a tar archive": (257, b"ustar"),
}
_START_BYTES = 262


class _Relay(io.RawIOBase):
    """Gives `start` and then the rest of `source`, of which it can keep a copy. Closing it leaves both open."""

    def __init__(self, source: IO[bytes], start: bytes = b"", copy: IO[bytes] | None = None) -> None:
        self._source, self._start, self._copy = source, start, copy

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        size = len(buffer)
        data, self._start = self._start[:size] or self._source.read(size), self._start[size:]
        if self._copy:
            try:
                self._copy.write(data)
            except OSError as error:
                raise LcgenError(f"The pipe cannot be copied beside the output: {error.strerror}.") from None
        buffer[: len(data)] = data
        return len(data)


def open_to_read(path: Path) -> IO[bytes]:
    try:
        return path.open("rb")
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}.") from None


@contextmanager
def read_twice(path: Path, scratch: Path) -> Iterator[Iterator[IO[bytes]]]:
    """Gives two streams of the file. Read the first to its end before asking for the second.

    A pipe is copied to a nameless file in the folder `scratch` while it is read, so bad input is still refused at once.
    """

    def passes(first: IO[bytes], stored: IO[bytes]) -> Iterator[IO[bytes]]:
        start = stored.tell()
        yield first
        stored.seek(start)
        yield stored

    with ExitStack() as stack:
        file = stack.enter_context(open_to_read(path))
        if file.seekable():
            yield passes(file, file)
        else:
            copy = stack.enter_context(tempfile.TemporaryFile(dir=scratch))
            yield passes(io.BufferedReader(_Relay(file, copy=copy)), copy)


@contextmanager
def refusing_damage(name: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if isinstance(error, EOFError | OSError | zlib.error | UnicodeError) or type(error).__name__ == "LZMAError":
            raise InputError(f"{name} is truncated or damaged: {error}.") from None
        raise


def unpacked(binary: IO[bytes], name: str) -> tuple[bytes, IO[bytes]]:
    """The content's first bytes, and a stream of all of it. Compression is told from the data, not from the name."""
    with refusing_damage(name):
        start, binary = _peeked(binary)
        if start.startswith(_GZIP_START):
            start, binary = _peeked(gzip.GzipFile(fileobj=binary))  # type: ignore[arg-type]
        elif suffix := next((suffix for mark, suffix in _SUFFIX_OF_START.items() if start.startswith(mark)), None):
            start, binary = _peeked(_module_for(suffix).open(binary))
    for kind, (offset, mark) in _OTHER_FORMATS.items():
        if start.startswith(mark, offset):
            raise InputError(f"{name} is {kind}. Unpack it first, or pipe its content to /dev/stdin.")
    return start, binary


def check_text_target(target: Path) -> None:
    """Fail now if the name promises what `text_writer` cannot give."""
    if other := _OTHER_SUFFIX.search(target.name):
        raise InputError(f"{target} cannot be written as {other[0]}. End its name in .lhe, .gz, .xz or .bz2.")
    if target.exists() and not target.is_file() and not target.is_dir():
        raise InputError(f"{target} is a pipe or a device. Name a file with -o.")
    if target.suffix.lower() in _MODULE_OF_SUFFIX:
        _module_for(target.suffix.lower())


def text_writer(path: Path, suffix: str) -> IO[str]:
    """Compresses as the suffix says. Bytes that were not UTF-8 on reading are written back as they were."""
    suffix = suffix.lower()
    module = igzip if suffix == ".gz" else _module_for(suffix) if suffix in _MODULE_OF_SUFFIX else io
    return module.open(path, "wt", encoding="utf-8", errors="surrogateescape", newline="")


def _peeked(binary: IO[bytes]) -> tuple[bytes, IO[bytes]]:
    start = binary.read(_START_BYTES)
    return start, io.BufferedReader(_Relay(binary, start))


def _module_for(suffix: str) -> Any:
    name = _MODULE_OF_SUFFIX[suffix]
    try:
        return importlib.import_module(name)
    except ImportError:
        raise LcgenError(f"This Python was built without the {name} module, which {suffix} files need.") from None
