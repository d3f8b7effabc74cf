"""Progress and warnings, on standard error."""

import logging
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from lcgen.common.progress import Progress

_SECONDS_BETWEEN_LINES = 10


class _Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        print("Warning: " * (record.levelno >= logging.WARNING) + record.getMessage(), file=sys.stderr)


def show_messages() -> None:
    log = logging.getLogger("lcgen")
    log.handlers, log.propagate = [_Messages()], False
    log.setLevel(logging.INFO)


@contextmanager
def progress_display() -> Iterator[Progress]:
    if not sys.stderr.isatty():
        yield _PlainLines()
        return
    from rich import progress as rich
    from rich.console import Console

    columns = rich.TextColumn("{task.description}"), rich.BarColumn(), rich.TaskProgressColumn()
    with rich.Progress(
        *columns, rich.TimeRemainingColumn(elapsed_when_finished=True), console=Console(stderr=True)
    ) as bars:
        tasks: dict[str, rich.TaskID] = {}

        def update(stage: str, done: float) -> None:
            if stage not in tasks:
                tasks[stage] = bars.add_task(stage, total=1)
            bars.update(tasks[stage], completed=done)

        yield update


class _PlainLines:
    """For log files: a line now and then, with no control characters."""

    def __init__(self) -> None:
        self.stage = ""
        self.started = self.last_call = self.last_line = time.monotonic()

    def __call__(self, stage: str, done: float) -> None:
        now = time.monotonic()
        if stage != self.stage:
            self.stage, self.started, self.last_line = stage, self.last_call, self.last_call
        self.last_call, elapsed = now, now - self.started
        if done >= 1 and stage != "Compiling":
            print(f"{stage}: done in {elapsed:.1f} s", file=sys.stderr, flush=True)
        elif 0 < done < 1 and now - self.last_line >= _SECONDS_BETWEEN_LINES:
            print(
                f"{stage}: {done:.0%}, about {elapsed * (1 - done) / done:.0f} s left",
                file=sys.stderr,
                flush=True,
            )
            self.last_line = now
