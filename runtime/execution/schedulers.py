"""Reach a Dask scheduler, however the user names it, or say why that fails."""

import json
import os
import time
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Any, Protocol

from lcgen.common import limits
from lcgen.common.errors import InputError, quoted
from lcgen.common.files import read_limited

_CONNECT_SECONDS = 4
_TLS_SETTINGS = {"ca_file": "ca-file", "cert": "client.cert", "key": "client.key"}  # under distributed.comm.tls


class DaskClient(Protocol):
    def nthreads(self) -> Any: ...


class DaskCluster(Protocol):
    @property
    def scheduler_address(self) -> str: ...


Scheduler = str | os.PathLike[str] | DaskClient | DaskCluster  # a string is an address or a scheduler file


def connected(scheduler: Scheduler) -> AbstractContextManager[Any]:
    """A Client for the length of a `with` block. A client or cluster of the user's own stays open after it."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask: install lcgen with its 'cluster' extra.") from None
    if isinstance(scheduler, str) and not _names_a_file(scheduler):
        return _new_client(scheduler, scheduler)
    if isinstance(scheduler, str | os.PathLike):
        address = _address_in(Path(scheduler))
        return _new_client(address, address, f", the address in {os.fspath(scheduler)}")
    if isinstance(scheduler, Client):
        _check_usable(scheduler, "client")
        return nullcontext(scheduler)
    if isinstance(cluster_address := getattr(scheduler, "scheduler_address", None), str):
        _check_usable(scheduler, "cluster")
        return _new_client(scheduler, cluster_address)  # the object also holds the cluster's certificates
    raise InputError(
        f"scheduler takes an address, a scheduler file, a Dask Client or a cluster, not {quoted(scheduler)}."
    )


def _names_a_file(text: str) -> bool:
    return "://" not in text and (os.path.lexists(text) or os.sep in text or text.endswith(".json"))


def _address_in(file: Path) -> str:
    """A script that has just started its scheduler may be ahead of the file, so that gets a moment to appear."""
    deadline = time.monotonic() + _CONNECT_SECONDS
    while _is_unwritten(file) and time.monotonic() < deadline:
        time.sleep(0.1)
    data = read_limited(file, limits.SCHEDULER_FILE_BYTES, "The scheduler file")
    try:
        address = json.loads(data)["address"]
    except (ValueError, KeyError, TypeError, RecursionError):
        address = None
    if not isinstance(address, str):
        raise InputError(f"{file} holds no scheduler's address. 'dask scheduler --scheduler-file' writes such a file.")
    return address


def _is_unwritten(file: Path) -> bool:
    try:
        return file.stat().st_size == 0
    except OSError as error:
        return isinstance(error, FileNotFoundError)


def _check_usable(given: Any, kind: str) -> None:
    status = getattr(given, "status", None)
    if getattr(status, "name", status) in ("closing", "closed"):
        raise InputError(f"The Dask {kind} is closed.")
    if getattr(given, "asynchronous", False):
        raise InputError(f"The Dask {kind} is asynchronous, and lcgen needs one that is not.")


def _new_client(target: object, address: str, origin: str = "") -> Any:
    """`target` is what Dask is given. The address, and where it came from, are for the message if that fails."""
    import dask
    from distributed import Client
    from distributed.comm import get_address_host_port

    try:
        if isinstance(target, str):
            get_address_host_port(address)  # a Client that fails on a malformed address hangs as it closes
        with dask.config.set({"distributed.admin.low-level-log-length": 0}):  # or it keeps 1000 portions for debugging
            return Client(target, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        place = quoted(address) + origin
        if cause := _tls_fault(address, error):
            raise InputError(f"The Dask scheduler at {place} cannot be used: {cause}.") from None
        raise InputError(f"No Dask scheduler answers at {place}.") from None


def _tls_fault(address: str, error: Exception) -> str | None:
    """What is wrong with Dask's TLS settings, if they explain the error."""
    from distributed.comm.core import FatalCommClosedError
    from distributed.security import Security

    security = Security()
    files = security.get_tls_config_for_role("client")
    uses_tls = address.startswith(("tls://", "wss://"))
    if unset := [_TLS_SETTINGS[name] for name in ("ca_file", "cert") if not files[name]]:
        names = " and ".join(f"distributed.comm.tls.{name}" for name in unset)
        return f"it needs a TLS certificate. Set {names} in Dask's configuration" if uses_tls else None
    for name, setting in _TLS_SETTINGS.items():
        if files[name] and "\n" not in files[name] and not os.access(files[name], os.R_OK):  # lines are a PEM text
            return f"the TLS certificate file {files[name]} (distributed.comm.tls.{setting}) cannot be read"
    try:
        security.get_connection_args("client")
    except OSError:
        return "the files under distributed.comm.tls in Dask's configuration are not a TLS certificate and its key"
    if security.require_encryption and not uses_tls:
        return "Dask's configuration requires TLS, and so an address that starts with tls://"
    if isinstance(error, FatalCommClosedError) or "SSL" in str(error):
        return "its TLS certificate and ours do not match. Check distributed.comm.tls in Dask's configuration"
    return None
