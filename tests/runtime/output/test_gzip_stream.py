"""Pieces that were compressed apart make one gzip member."""

import zlib
from pathlib import Path

from hypothesis import given
from hypothesis import strategies as st

from lcgen.runtime.output.gzip_stream import deflated, gzip_writer

TEXTS = st.builds(bytes.__mul__, st.binary(), st.integers(0, 5000))


@given(st.lists(st.lists(TEXTS, max_size=3), max_size=4), st.integers(0, 10**5))
def test_zlib_reads_all_pieces_as_one_member(pieces, period):
    with gzip_writer(Path("file.gz"), b"opening", b"closing") as append:
        for texts in pieces:
            append(deflated(texts, period))
    reader = zlib.decompressobj(wbits=31)  # it checks the checksum and the length, and stops after one member
    assert reader.decompress(Path("file.gz").read_bytes()) == b"opening" + b"".join(map(b"".join, pieces)) + b"closing"
    assert reader.eof
    assert not reader.unused_data
