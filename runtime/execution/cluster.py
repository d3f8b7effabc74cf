"""Send batches to Dask workers. They get the C sources and the PDF with the work, and compile for themselves."""

import logging
import math
import time
import uuid
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from itertools import chain, islice
from operator import length_hint
from typing import Any

from lcgen.common.cores import granting
from lcgen.common.errors import LcgenError
from lcgen.common.versions import VERSION
from lcgen.runtime.execution.executors import Executor, Result, in_order
from lcgen.runtime.execution.schedulers import Scheduler, connected

_log = logging.getLogger("lcgen")
_RECOUNT_SECONDS = 0.5  # queued workers join at any time, and counting them costs a call to the scheduler
_LARGEST_BUNDLE = 4  # a larger one would only take memory


class Cluster:
    def __init__(self, client: Any) -> None:
        self._client = client
        self._sent: dict[int, tuple[object, Any]] = {}
        self._threads, self._counted_at = 0, -math.inf

    def map(self, function: Callable[..., Result], items: Iterable[Any], *shared: object) -> Iterator[Result]:
        self._sent = {id(value): self._sent.get(id(value)) or (value, self._send(value)) for value in shared}
        handles = [self._sent[id(value)][1] for value in shared]
        name = getattr(function, "__name__", "task")  # Dask learns how long tasks take by their names

        def submit(bundle: list[object]) -> Any:
            key = f"{name}-{uuid.uuid4().hex}"
            return self._client.submit(_on_worker, function, _Opaque(bundle), *handles, key=key)

        return chain.from_iterable(in_order(submit, self._bundles(items), self._window, _RECOUNT_SECONDS))

    def _bundles(self, items: Iterable[object]) -> Iterator[list[object]]:
        """A task costs the launch milliseconds, so items share one for as long as there are plenty to go round."""
        left, remaining = length_hint(items), iter(items)
        while bundle := list(islice(remaining, min(max(left // self._window(), 1), _LARGEST_BUNDLE))):
            left -= len(bundle)
            yield bundle

    def _window(self) -> int:
        if time.monotonic() - self._counted_at >= _RECOUNT_SECONDS:
            self._threads, self._counted_at = sum(self._client.nthreads().values()), time.monotonic()
        return 3 * max(self._threads, 2)

    def _send(self, value: object) -> Any:
        """As a task and not as scattered data, so that the scheduler can replace it if its workers die."""
        return self._client.submit(_unwrap, VERSION, _Opaque(value), key=f"lcgen-shared-{uuid.uuid4().hex}")


class _Opaque:
    """Keeps Dask from searching a large value for tasks."""

    def __init__(self, value: Any) -> None:
        self.value = value


def _unwrap(version: str, wrapped: _Opaque) -> object:
    if version != VERSION:
        raise LcgenError(f"A worker has lcgen {VERSION}, and the launch has {version}. Install the same on both.")
    return wrapped.value


def _on_worker(function: Callable[..., Result], bundle: _Opaque, *shared: object) -> list[Result]:
    """A worker compiles with its own threads, since the node's other cores may belong to other jobs."""
    from distributed import get_worker

    with granting(get_worker().state.nthreads):
        return [function(*shared, item) for item in bundle.value]


@contextmanager
def cluster(address: Scheduler) -> Iterator[Executor]:
    with connected(address) as client:
        from distributed import KilledWorker

        if not client.nthreads():
            _log.warning("The scheduler has no workers yet. Waiting for some to join.")
        try:
            yield Cluster(client)
        except KilledWorker:
            raise LcgenError("Workers kept dying on one batch. See their logs, then pass --resume.") from None
        except CancelledError:
            raise LcgenError("The Dask scheduler stopped, or cancelled the batches. Pass --resume to go on.") from None
