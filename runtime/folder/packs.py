"""A process folder as one reproducible .tar.gz. A pack is read into memory, and never onto the disk."""

import gzip
import io
import tarfile
import zlib
from pathlib import Path, PurePosixPath

from lcgen.common import limits
from lcgen.common.errors import InputError, quoted
from lcgen.common.files import write_file

_BLOCK = 512


def write_pack(path: Path, top_folder: str, files: dict[str, bytes]) -> None:
    """No times, owners or file order get in, so the same folder gives the same bytes."""
    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w", format=tarfile.USTAR_FORMAT) as tar:
        for name in sorted(files):
            entry = tarfile.TarInfo(f"{top_folder}/{name}")
            entry.size = len(files[name])
            tar.addfile(entry, io.BytesIO(files[name]))
    compressed = io.BytesIO()
    with gzip.GzipFile(fileobj=compressed, mode="wb", mtime=0) as file:
        file.write(archive.getbuffer())
    write_file(path, compressed.getvalue())


def read_pack(path: Path) -> dict[str, bytes]:
    try:
        with gzip.open(path) as stream, tarfile.open(fileobj=_Metered(stream, path), mode="r|") as tar:
            files = _read_entries(tar, path)
            while stream.read(_BLOCK) and stream.tell() < limits.PACK_BYTES:
                pass  # gzip checks its sum only at the end
    except (OSError, EOFError, tarfile.TarError, zlib.error) as error:
        raise InputError(f"{path} is not a process folder or a whole .tar.gz pack ({error}).") from None
    tops = {name.parts[0] if len(name.parts) > 1 else "" for name in files}
    depth = 1 if len(tops) == 1 and "" not in tops else 0
    return {"/".join(name.parts[depth:]): data for name, data in files.items()}


def _read_entries(tar: tarfile.TarFile, path: Path) -> dict[PurePosixPath, bytes]:
    files, size = {}, 0
    for count, entry in enumerate(tar, start=1):
        name = PurePosixPath(entry.name)
        size += entry.size
        if name.is_absolute() or ".." in name.parts:
            raise InputError(f"{path} is refused: the path {quoted(entry.name)} leaves the folder.")
        if not (entry.isreg() or entry.isdir()):
            raise InputError(f"{path} is refused: {quoted(entry.name)} is a link or a device.")
        if count > limits.PACK_FILES:
            raise InputError(f"{path} is refused: it has more than the limit of {limits.PACK_FILES} files.")
        if size > limits.PACK_BYTES:
            raise _too_large(path)
        if name.parts and (content := tar.extractfile(entry)):
            files[name] = content.read()
    return files


def _too_large(path: Path) -> InputError:
    return InputError(f"{path} is refused: it unpacks to more than the limit of {limits.PACK_BYTES:,} bytes.")


class _Metered(io.BytesIO):
    """Holds tar's own headers, which have no entry to check, to the limit too."""

    def __init__(self, stream: gzip.GzipFile, path: Path) -> None:
        self.stream, self.path = stream, path

    def read(self, size: int | None = -1) -> bytes:
        if self.stream.tell() > limits.PACK_BYTES + 4 * _BLOCK * limits.PACK_FILES:
            raise _too_large(self.path)
        return self.stream.read(size)
