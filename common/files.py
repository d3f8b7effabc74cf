"""Read small files with a limit, and write files so that none ever looks complete before it is."""

import hashlib
import os
import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from lcgen.common.errors import InputError

TEMPORARY_SUFFIX = ".partial"


def read_limited(path: Path, limit: int, what: str) -> bytes:
    try:
        if not path.is_file() and path.is_dir():
            raise InputError(f"{what} {path} is a folder, not a file.")
        with path.open("rb") as file:
            data = file.read(limit + 1) if path.stat().st_size <= limit else None
    except OSError as error:
        raise InputError(f"{what} {path} cannot be read: {error.strerror}.") from None
    if data is None or len(data) > limit:
        raise InputError(f"{what} {path} is larger than the limit of {limit:,} bytes.")
    return data


def digest_of(*parts: str | bytes) -> str:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return digest.hexdigest()[:32]


def temporary_name(path: Path) -> Path:
    return path.with_name(f".{path.name[:100]}.{secrets.token_hex(4)}{TEMPORARY_SUFFIX}")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary name to write to. It becomes `path` only if the block succeeds."""
    temporary = temporary_name(path)
    try:
        yield temporary
        with temporary.open("rb") as file:
            os.fsync(file.fileno())
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


def write_file(path: Path, content: str | bytes | memoryview) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(content.encode(errors="backslashreplace") if isinstance(content, str) else content)


def start_flushing(descriptor: int) -> None:
    """Have the disk keep up with a long file, so that the closing fsync has little to wait for."""
    if sys.platform == "linux":
        with suppress(OSError):
            os.posix_fadvise(descriptor, 0, 0, os.POSIX_FADV_DONTNEED)


def check_writable(path: Path) -> None:
    """Fail now, and not after the work, if `path` cannot be made."""
    parent = next(folder for folder in path.absolute().parents if os.path.lexists(folder))
    if not parent.is_dir():
        raise InputError(f"{path} cannot be written: {parent} is not a folder.")
    if not os.access(parent, os.W_OK | os.X_OK):
        raise InputError(f"{path} cannot be written: {parent} is read-only. Choose another place with -o.")


def check_new_file(path: Path, force: bool) -> None:
    if path.is_dir():
        raise InputError(f"{path} is a folder. Name a file with -o.")
    if path.exists() and not force:
        raise InputError(f"{path} exists. Pass --force to replace it.")
    check_writable(path)
