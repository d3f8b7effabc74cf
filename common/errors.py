"""The errors that reach a user as one message, and help in wording them."""

from collections.abc import Iterable


class LcgenError(Exception):
    """Something outside the user's input failed, such as the compiler. Exit status 1."""


class InputError(LcgenError, ValueError):
    """The input is wrong, and the message says how. Exit status 2."""


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A sentence to append to a message, or nothing if no choice is close."""
    word, known = word[:100].lower(), list(choices)
    import difflib

    close = difflib.get_close_matches(word, known, n=1, cutoff=0.55) or [one for one in known if word in one.split("_")]
    return f" Did you mean '{close[0]}'?" if close else ""


def quoted(text: object, width: int = 60) -> str:
    """A user's text, short and free of control characters."""
    shown = str(text)
    return repr(shown if len(shown) <= width else shown[:width] + "...")
