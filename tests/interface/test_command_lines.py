"""A plain command line is read without Typer, and must mean what it means to Typer."""

import functools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lcgen.cli.options import COMMANDS, _common
from lcgen.cli.parsing import plain_call, typer_app
from support.shell import lcgen_command

WORDS = [
    "launch",
    "folder",
    "g g > g g",
    "",
    "-",
    "--",
    "-h",
    "3",
    "-3",
    "03",
    "1e3",
    "\u0663",
    "a=b",
    "--force",
    "--force=1",
]
WORDS += [
    "--force=",
    "-o",
    "-ox",
    "-o=x",
    "--output",
    "--output=",
    "--output=a/",
    "-n",
    "-n5",
    "--events=5k",
    "-j",
    "-j2",
]
WORDS += ["--set", "--set=a=b", "--seed", "--lheh5", "--json", "--channel", "--phase-space", "--flavours", "--even"]


def recording(command, calls):
    @functools.wraps(command)
    def record(**arguments):
        calls.append({name: value for name, value in arguments.items() if value != defaults.get(name)})

    names = command.__code__.co_varnames[: command.__code__.co_argcount]
    defaults = dict(zip(reversed(names), reversed(command.__defaults__)))
    return record


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command.__name__)
def test_both_readers_agree(command):
    calls = []
    commands = [recording(command, calls)]
    app = typer_app(_common, commands)

    @settings(max_examples=150)
    @given(st.lists(st.sampled_from(WORDS), max_size=3), st.sampled_from([[], ["a"], ["a", "-o", "b"], ["-o", "b"]]))
    def compare(words, start):
        if call := plain_call(commands, line := [command.__name__, *start, *words]):
            call()
            app(line, standalone_mode=False)
            assert calls[-2] == calls[-1]

    compare()
    assert len(calls) > 4


def test_a_launch_loads_none_of_the_slow_libraries(generated):
    result = lcgen_command("launch", generated("g g > g g").path, "-n", 10, env={"PYTHONPROFILEIMPORTTIME": "1"})
    loaded = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"typer", "sympy", "jinja2", "yaml", "pycparser", "numpy.ma", "lcgen.generator"}
