"""One gzip stream (RFC 1952), from pieces that any worker can compress.

A gzip member for each piece would be simpler, but Python's gzip.decompress takes quadratic time over many members.
"""

import struct
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from isal import isal_zlib

from lcgen.common.arrays import Bytes
from lcgen.common.files import start_flushing
from lcgen.common.records import Record

_HEADER = b"\x1f\x8b\x08\0\0\0\0\0\0\xff"  # deflate, with no name, date or system
_LAST_BLOCK = b"\x03\0"  # an empty one
_LEAST_WINDOW, _LARGEST_WINDOW = 11, 15  # as powers of two


class Deflated(Record):
    """Whole blocks that refer to nothing before them. The checksum and the length are those of the text."""

    blocks: Bytes
    checksum: int
    length: int


def deflated(texts: Iterable[bytes | memoryview], period: int = 2**15) -> Deflated:
    """The text repeats itself about every `period` bytes. Looking back over only a few is faster, and packs better."""
    window = min(max((2 * period).bit_length(), _LEAST_WINDOW), _LARGEST_WINDOW)
    compressor, blocks, checksum, length = isal_zlib.compressobj(1, wbits=-window), [], 0, 0
    for text in texts:
        blocks.append(compressor.compress(text))
        checksum, length = isal_zlib.crc32(text, checksum), length + len(text)
    blocks.append(compressor.flush(isal_zlib.Z_FULL_FLUSH))
    return Deflated(np.frombuffer(b"".join(blocks), np.uint8), checksum, length)


@contextmanager
def gzip_writer(path: Path, opening: bytes, closing: bytes) -> Iterator[Callable[[Deflated], None]]:
    """Gives a function that appends a piece, between these two texts."""
    checksum = length = 0

    def append(piece: Deflated) -> None:
        nonlocal checksum, length
        file.write(piece.blocks.data)
        start_flushing(file.fileno())
        checksum, length = isal_zlib.crc32_combine(checksum, piece.checksum, piece.length), length + piece.length

    with path.open("wb") as file:
        file.write(_HEADER)
        append(deflated([opening]))
        yield append
        append(deflated([closing]))
        file.write(_LAST_BLOCK + struct.pack("<II", checksum, length % 2**32))
