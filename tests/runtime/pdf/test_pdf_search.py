"""Finding a set by its id, and on machines where part of the search path is broken."""

import os
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

import lcgen
from lcgen.runtime.card.schema import DEFAULT_PDF
from lcgen.runtime.pdf.sets import load_pdf
from support.pdfs import write_set, write_tiny_set


@pytest.fixture(autouse=True)
def no_search_path(monkeypatch):
    monkeypatch.delenv("LHAPATH", raising=False)
    monkeypatch.setitem(sys.modules, "lhapdf", None)


def test_the_bundled_set_has_its_id_without_an_index():
    assert load_pdf("244800").checksum == load_pdf(DEFAULT_PDF).checksum
    with pytest.raises(lcgen.InputError, match=r"260000 needs LHAPDF's pdfsets\.index"):
        load_pdf("260000")


def test_ids_go_through_every_index(monkeypatch):
    mine, other = write_set("first/Mine"), write_tiny_set("second/Other")
    Path("first/pdfsets.index").write_text("# id name version\n\n900000 Mine 1\nno entry\n900100 Absent 1\n")
    Path("second/pdfsets.index").write_text("900000 Other 1\r\n  500\tOther\r\n")
    monkeypatch.setenv("LHAPDF_DATA_PATH", "first:second")
    assert load_pdf("900001").checksum == load_pdf(f"{mine}/1").checksum
    assert load_pdf("500").checksum == load_pdf(str(other)).checksum
    assert load_pdf("500").lhapdf_id == 500
    causes = {"499": "no set in", "800000": "no set in", "900002": "no member 2", "900100": "'Absent'.*not found"}
    for lhapdf_id, cause in causes.items():
        with pytest.raises(lcgen.InputError, match=f"id {lhapdf_id} .*{cause}"):
            load_pdf(lhapdf_id)

    write_tiny_set("900001", SetIndex=7)
    assert load_pdf("900001").lhapdf_id == 7


def test_an_index_has_a_size_limit():
    Path("pdfsets.index").write_bytes(b"\n" * (2**22 + 1))
    with pytest.raises(lcgen.InputError, match="limit of 4,194,304"):
        load_pdf("500")


def test_lhapath_comes_after_lhapdf_data_path(monkeypatch):
    for folder, index in (("new/Both", 1), ("old/Both", 2), ("old/Old", 3)):
        write_tiny_set(folder, SetIndex=index)
    monkeypatch.setenv("LHAPDF_DATA_PATH", "new")
    monkeypatch.setenv("LHAPATH", "nowhere:old")
    assert [load_pdf(name).lhapdf_id for name in ("Both", "Old")] == [1, 3]


@contextmanager
def bound_by_permissions():
    """Root is not."""
    user = os.geteuid()
    os.seteuid(user or 65534)
    try:
        yield
    finally:
        os.seteuid(user)


def test_folders_that_cannot_be_read_are_skipped(monkeypatch):
    with tempfile.TemporaryDirectory() as name:
        root = Path(name)
        for folder, index in (("locked/Mine", 1), ("partly/Mine", 2), ("partly/Secret", 3), ("open/Mine", 4)):
            write_tiny_set(root / folder, SetIndex=index)
        (root / "open/pdfsets.index").write_text("4 Mine 1\n")
        for path in (root, *root.rglob("*")):
            path.chmod(0o755)
        for folder in ("locked", "partly/Mine", "partly/Secret"):
            (root / folder).chmod(0)
        monkeypatch.setenv("LHAPDF_DATA_PATH", f"{root}/locked:{root}/partly:{root}/open")
        with bound_by_permissions():
            assert load_pdf("Mine").lhapdf_id == load_pdf("4").lhapdf_id == 4
            for specification in ("Mone", f"{root}/locked/Mine/1", f"{root}/locked/Mine/Mine_0000.dat"):
                with pytest.raises(lcgen.InputError, match=r"locked.*cannot be read"):
                    load_pdf(specification)
            with pytest.raises(lcgen.InputError, match="Secret, but it cannot be read"):
                load_pdf("Secret")


@pytest.mark.parametrize(
    "source", [None, "raise OSError('libLHAPDF.so')", "print 'Python 2'", "raise SystemExit(1)", "paths = lambda: [1]"]
)
def test_a_broken_lhapdf_is_passed_over(tmp_path, monkeypatch, source):
    Path("modules/lhapdf").mkdir(parents=True)
    if source:
        Path("modules/lhapdf/__init__.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path / "modules")
    del sys.modules["lhapdf"]
    write_tiny_set("Mine", SetIndex=7)
    assert load_pdf("Mine").lhapdf_id == 7
    with pytest.raises(lcgen.InputError, match="Did you mean 'Mine'"):
        load_pdf("Mone")
