"""From the words of a command line to a call.

Typer gives help, complaints and completion. Loading it takes as long as the rest of a short launch, so a line that is
plainly right is read without it.
"""

import inspect
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Annotated, Any, get_args

Command = Callable[..., None]


class Argument:
    """Takes what Typer's takes."""

    def __init__(self, *flags: str, **settings: Any) -> None:
        self.flags, self.settings = flags, settings


class Option(Argument):
    """With no flags given, it is called as its parameter is."""


def plain_call(commands: list[Command], words: list[str]) -> "partial[None] | None":
    """None if anything about the line is unusual."""
    for command in commands:
        if [command.__name__] == words[:1]:
            try:
                arguments = _arguments(command, iter(words[1:]))
                inspect.signature(command).bind(**arguments)
            except (LookupError, StopIteration, TypeError, ValueError):
                return None
            return partial(command, **arguments)
    return None


def _arguments(command: Command, words: Iterator[str]) -> dict[str, Any]:
    options: dict[str, tuple[str, Any]] = {}
    positional = []
    for name, kind, declared in _parameters(command):
        if isinstance(declared, Option):
            options |= dict.fromkeys(declared.flags or ["--" + name.replace("_", "-")], (name, kind))
        else:
            positional.append((name, kind))
    arguments: dict[str, Any] = {}
    for word in words:
        flag, equals, value = word.partition("=") if word.startswith("--") else (word[:2], word[2:], word[2:])
        name, kind = options[flag] if word.startswith("-") else positional[0]
        if not word.startswith("-"):
            value, positional = word, positional[not get_args(kind) :]
        elif kind is not bool and not equals:
            value = next(words)
        if get_args(kind):
            arguments.setdefault(name, []).append(_converted(get_args(kind)[0], value))
        else:
            arguments[name] = _converted(kind, equals + value if kind is bool else value)
    return arguments


def _converted(kind: type, word: str) -> object:
    if (
        (kind is bool and word)
        or (kind is int and not (word.isascii() and word.isdecimal()))
        or (kind is Path and not word)
    ):
        raise ValueError(word)
    return True if kind is bool else kind(word)


def _parameters(command: Command) -> Iterator[tuple[str, Any, Argument]]:
    """Each one's name, its type apart from None, and its declaration."""
    for name, parameter in inspect.signature(command).parameters.items():
        kind, declared = get_args(parameter.annotation)
        yield name, get_args(kind)[0] if type(None) in get_args(kind) else kind, declared


def typer_app(common: Command, commands: list[Command], **settings: Any) -> Any:
    """`common` takes the options before a command's name."""
    import typer

    def for_typer(command: Command) -> Command:
        def call(**arguments: object) -> None:
            command(**arguments)

        parameters = []
        for parameter in inspect.signature(command).parameters.values():
            kind, declared = get_args(parameter.annotation)
            own = (typer.Option if isinstance(declared, Option) else typer.Argument)(
                *declared.flags, **declared.settings
            )
            parameters.append(parameter.replace(annotation=Annotated[kind, own]))
        call.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        call.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return call

    app = typer.Typer(**settings)
    app.callback()(for_typer(common))
    for command in commands:
        app.command(command.__name__, help=inspect.getdoc(command), epilog=vars(command)["epilog"])(for_typer(command))
    return app
