"""How the runtime tells of its progress. The command line supplies the display."""

from collections.abc import Callable

# The name of a stage, and how much of it is done, from 0 to 1.
Progress = Callable[[str, float], None]


def silent(stage: str, done: float) -> None:
    pass
