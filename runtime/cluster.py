"""Send batches to Dask workers. They get the C sources and the PDF with the work, and compile for themselves."""

import logging
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from lcgen._errors import InputError, LcgenError, quoted
from lcgen._version import VERSION
from lcgen.runtime.executors import Executor, Result, in_order

_log = logging.getLogger("lcgen")
_CONNECT_SECONDS = 4


class Cluster:
    def __init__(self, client: Any) -> None:
        self._client = client
        self._sent: dict[int, tuple[object, Any]] = {}

    def map(self, function: Callable[..., Result], items: Iterable[Any], *shared: object) -> Iterator[Result]:
        self._sent = {id(value): self._sent.get(id(value)) or (value, self._send(value)) for value in shared}
        handles = [self._sent[id(value)][1] for value in shared]
        window = 3 * max(sum(self._client.nthreads().values()), 4)

        def submit(item: object) -> Any:
            return self._client.submit(function, *handles, item, pure=False)

        return in_order(submit, items, lambda: window)

    def _send(self, value: object) -> Any:
        """As a task and not as scattered data, so that the scheduler can replace it if its workers die."""
        return self._client.submit(_unwrap, VERSION, _Opaque(value), key=f"lcgen-shared-{uuid.uuid4().hex}")


class _Opaque:
    """Keeps Dask from searching a large value for tasks."""

    def __init__(self, value: object) -> None:
        self.value = value


def _unwrap(version: str, wrapped: _Opaque) -> object:
    if version != VERSION:
        raise LcgenError(f"A worker has lcgen {VERSION}, and the launch has {version}. Install the same on both.")
    return wrapped.value


@contextmanager
def cluster(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client, KilledWorker
        from distributed.comm import get_address_host_port
    except ImportError:
        raise InputError("--scheduler needs Dask: install lcgen with its 'cluster' extra.") from None
    try:
        get_address_host_port(address)  # a Client that fails on a malformed address hangs as it closes
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError):
        raise InputError(f"No Dask scheduler answers at {quoted(address)}.") from None
    with client:
        if not client.nthreads():
            _log.warning("The scheduler has no workers yet. Waiting for some to join.")
        try:
            yield Cluster(client)
        except KilledWorker:
            raise LcgenError("Workers kept dying on one batch. See their logs, then pass --resume.") from None
