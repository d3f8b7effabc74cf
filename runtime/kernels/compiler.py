"""Compile a folder's C for this CPU, into a cache that needs no lock.

Everything is built in a temporary folder and renamed into place, so a killed or concurrent build leaves nothing
half-made. The cache is keyed by the compiler's own macros, which name its version and every instruction set in
use: machines that share a home folder never share a binary that one of them cannot run.
"""

import os
import re
import shlex
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from pathlib import Path

from lcgen.common.cores import granted_cores
from lcgen.common.errors import InputError, LcgenError
from lcgen.common.files import digest_of, write_file
from lcgen.common.records import Record
from lcgen.runtime.kernels.build_cache import cache_folder

_FLAGS = ("-std=gnu11", "-O2", "-fPIC", "-fvisibility=hidden", "-fno-math-errno", "-ffp-contract=fast")
_INCLUDE = rb'#\s*include\s*(?:"([^"]+)"|<([^>]+)>|(\S))'
_NATIVE = (("-march=native",), ("-mcpu=native",), ())


class Compiler(Record):
    command: tuple[str, ...]
    identity: str

    def run(self, *arguments: str, folder: Path) -> None:
        result = subprocess.run(
            [*self.command, *arguments], cwd=folder, capture_output=True, text=True, errors="replace"
        )
        if result.returncode:
            complaint = "\n".join(result.stderr.strip().splitlines()[:12])
            raise LcgenError(f"The C compiler '{self.command[0]}' failed on the process's sources:\n{complaint}")


def find_compiler() -> Compiler:
    """CC and CFLAGS are honoured. Unless they name an architecture, it is this machine's."""
    return _probe(os.environ.get("CC") or "cc", os.environ.get("CFLAGS", ""))


@cache
def _probe(cc: str, extra_flags: str) -> Compiler:
    try:
        program, *flags = [*shlex.split(cc), *shlex.split(extra_flags)]
        program = str(Path(program).absolute()) if os.sep in program else program
        names_architecture = any(flag.startswith(("-march=", "-mcpu=")) for flag in flags)
        for native in ((),) if names_architecture else _NATIVE:
            command = (program, *_FLAGS, *native, *flags)
            if identity := _identity(command):
                return Compiler(command, identity)
    except (OSError, ValueError):
        raise InputError(f"The C compiler '{cc}' was not found. Install GCC or Clang, or point CC at one.") from None
    flags_used = f" with CFLAGS '{extra_flags}'" if extra_flags else ""
    raise InputError(f"The C compiler '{cc}' does not work{flags_used}. Point CC at GCC or Clang.")


def _identity(command: tuple[str, ...]) -> str | None:
    """None if the command does not work.

    The macros take long to list, so their digest is kept under the compiler's dry run, which spells out its version
    and what `native` means here.
    """
    listing = [*command, "-dM", "-E", "-x", "c", os.devnull]
    dry_run = subprocess.run([*listing, "-###"], capture_output=True, cwd="/").stderr
    kept = cache_folder(f"compilers-{os.geteuid()}") / digest_of(*command, dry_run)
    with suppress(OSError):
        if known := re.fullmatch("[0-9a-f]{32}", kept.read_text("latin-1")):
            return known[0]
    macros = subprocess.run(listing, capture_output=True)
    if macros.returncode or b"__GNUC__" not in macros.stdout:
        return None
    identity = digest_of(*command, *sorted(macros.stdout.splitlines()))
    # Only if the compiler proper is handed the CPU by name. Otherwise two kinds of node could have one dry run.
    if b"cc1" in dry_run and b"=native" not in dry_run.rpartition(b"cc1")[2].partition(b"\n")[0]:
        with suppress(OSError):
            write_file(kept, identity)
    return identity


def shared_library(sources: dict[str, bytes], digest: str, afresh: bool = False) -> Path:
    """The library's path, after compiling what the cache lacks.

    Object files are cached one by one: most are the same for all processes with as many legs.
    """
    compiler = find_compiler()
    store = cache_folder(f"{compiler.identity}-{os.geteuid()}")  # one user cannot add to what another began
    library = store / f"{digest}.so"
    if library.exists() and not afresh:
        return library
    objects = {name: store / f"{_digest_with_headers(name, sources)}.o" for name in sources if name.endswith(".c")}

    with (
        tempfile.TemporaryDirectory(dir=store, prefix="build-") as name,
        ThreadPoolExecutor(granted_cores()) as pool,
    ):
        workshop = Path(name)
        for source, text in sources.items():
            (workshop / source).parent.mkdir(parents=True, exist_ok=True)
            (workshop / source).write_bytes(text)

        def build(result: Path, *arguments: str) -> None:
            compiler.run(*arguments, "-o", result.name, folder=workshop)
            with (workshop / result.name).open("rb") as file:
                os.fsync(file.fileno())
            (workshop / result.name).replace(result)

        needed = {target: source for source, target in objects.items() if afresh or not target.exists()}
        list(pool.map(lambda target: build(target, "-I.", "-c", needed[target]), needed))
        build(library, "-shared", *map(str, objects.values()), "-lm")
    return library


def _digest_with_headers(name: str, sources: dict[str, bytes]) -> str:
    """Of a file and all that it may include. An include is matched by its last part, and a computed one by all."""
    used = [name]
    for including in used:
        for quoted, bracketed, computed in re.findall(_INCLUDE, sources[including]):
            ending = "" if computed else "/" + (quoted or bracketed).decode(errors="replace").rpartition("/")[2]
            used += [other for other in sources if f"/{other}".endswith(ending) and other not in used]
    return digest_of(*(part for file in sorted(used) for part in (file, sources[file])))
