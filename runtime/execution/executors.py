"""Where batches run: on threads, or on Dask workers. Results always come back in the order asked for."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import islice
from typing import Any, Protocol, TypeVar

from lcgen.common import limits
from lcgen.common.cores import available_cores
from lcgen.common.errors import InputError

Item = TypeVar("Item")
Result = TypeVar("Result")


class Executor(Protocol):
    def map(self, function: Callable[..., Result], items: Iterable[Any], *shared: object) -> Iterator[Result]:
        """function(*shared, item) for each item, with only a few results waiting at any time."""


def checked_jobs(jobs: int | None) -> int:
    if jobs is not None and not 1 <= jobs <= limits.JOBS:
        raise InputError(f"--jobs must lie between 1 and the limit of {limits.JOBS}, not {jobs}.")
    return jobs or available_cores()


def in_order(
    submit: Callable[[Item], "Future[Result]"],
    items: Iterable[Item],
    window: Callable[[], int],
    patience: float | None = None,
) -> Iterator[Result]:
    """The result of each item in turn, with `window()` more submitted behind the one that is due.

    While that one keeps us waiting, the window is asked for again every `patience` seconds.
    """
    pending: deque[Future[Result]] = deque()
    remaining = iter(items)
    try:
        while True:
            pending.extend(map(submit, islice(remaining, max(window() + 1 - len(pending), 0))))
            if not pending:
                return
            if patience is None or pending[0].done():
                yield pending.popleft().result()
            else:
                with suppress(TimeoutError):
                    pending[0].exception(patience)  # result(patience) would also cut a slow transfer short
    finally:
        for future in pending:
            future.cancel()


class Threads:
    """The kernels release the GIL, so threads run side by side."""

    def __init__(self, pool: ThreadPoolExecutor, jobs: int) -> None:
        self._pool, self._jobs = pool, jobs

    def map(self, function: Callable[..., Result], items: Iterable[Any], *shared: object) -> Iterator[Result]:
        if self._jobs == 1:
            return (function(*shared, item) for item in items)
        return in_order(lambda item: self._pool.submit(function, *shared, item), items, lambda: 3 * self._jobs)


@contextmanager
def threads(jobs: int) -> Iterator[Executor]:
    pool = ThreadPoolExecutor(jobs)
    try:
        yield Threads(pool, jobs)
    finally:
        pool.shutdown(cancel_futures=True)
