"""The commands, with their options and help. Nothing heavy is imported here, so --help is quick."""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from lcgen.cli.parsing import Argument, Command, Option, typer_app
from lcgen.common.parametrisations import AUTOMATIC_CHOICE, PARAMETRISATIONS
from lcgen.common.versions import VERSION

if TYPE_CHECKING:
    from lcgen._choices import Choices
    from lcgen._options import Options

BAD_INPUT, FAILED, INTERRUPTED = 2, 1, 130
COMMANDS: list[Command] = []


def _examples(*commands: str) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  lcgen {command}" for command in commands)


def _command(*examples: str) -> Callable[[Command], Command]:
    def register(function: Command) -> Command:
        vars(function)["epilog"] = _examples(*examples)
        COMMANDS.append(function)
        return function

    return register


def app() -> Any:
    return typer_app(
        _common,
        COMMANDS,
        help="Unweighted multi-jet events at full colour, by way of leading colour.",
        epilog=_examples('generate "g g > 5 g"', "launch", 'launch "p p > 4 j" --events 100k --set cuts.pt_min=50'),
        no_args_is_help=True,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )


FolderOrPack = Annotated[
    str | None,
    Argument(
        metavar="[FOLDER]",
        help="A process folder or pack. Default: this folder, or the one generated last here.",
    ),
]
Target = Annotated[
    str | None,
    Argument(
        metavar="[FOLDER or PROCESS]",
        help="Also a pack. Default: this folder, or the one generated last here.",
    ),
]
Events = Annotated[str | None, Option("--events", "-n", metavar="N", help="Such as 500, 100k or 1e6. Default: 10000.")]
Seed = Annotated[str | None, Option(metavar="S", help="Default: a fresh one, which the output records.")]
Jobs = Annotated[int | None, Option("--jobs", "-j", metavar="J", help="Threads. Default: all cores allowed.")]
Setup = Annotated[str | None, Option(metavar="lhc|merged|fixed", help="A setup of beams, scales and cuts.")]
PhaseSpace = Annotated[
    str | None,
    Option(
        metavar="NAME",
        help=f"One of {', '.join(PARAMETRISATIONS)}. Default: {AUTOMATIC_CHOICE}.",
    ),
]
Accuracy = Annotated[str | None, Option(metavar="lc|nlc|fc", help="The colour accuracy. Default: fc.")]
ViaNlc = Annotated[bool | None, Option("--via-nlc", help="Unweight at next-to-leading colour on the way.")]
Weighted = Annotated[bool | None, Option("--weighted", help="Keep the reweight factor as the event's weight.")]
CardFile = Annotated[Path | None, Option("--card", metavar="FILE", help="A TOML run card, applied over the folder's.")]
Assignments = Annotated[
    list[str] | None, Option("--set", metavar="SECTION.KEY=VALUE", help="Set a card key. Repeatable.")
]
Scheduler = Annotated[
    str | None,
    Option(metavar="ADDRESS|FILE", help="A Dask scheduler to send batches to."),
]
QuarkLines = Annotated[
    int | None, Option(metavar="N", help="The most quark lines that a sum over p or j keeps. Default: 3.")
]
ModelName = Annotated[str, Option("--model", metavar="sm|heft", help="heft adds the Higgs coupling to gluons.")]
Flavours = Annotated[int, Option(metavar="4|5", help="Massless quarks. With 4, the b quark has a mass.")]
Force = Annotated[bool, Option("--force", help="Replace what exists.")]


def _options(typed: dict[str, Any]) -> "Options":
    """From a command's arguments. One that is named like a card key sets that key."""
    from lcgen._options import Options

    return Options(typed["setup"], typed["card"], dict(typed), typed["assignments"])


def _choices(typed: dict[str, Any]) -> "Choices":
    from lcgen._choices import Choices

    return Choices(typed.get("max_quark_lines"), typed["model"], typed["flavours"])


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"lcgen {VERSION}")
        sys.exit(0)


def _common(
    version: Annotated[
        bool, Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


@_command('generate "g g > 5 g"', 'generate "p p > e+ e- 4 j" -o zjets', 'generate "p p > h 2 j" --model heft')
def generate(
    process: Annotated[str, Argument(help='In quotes, such as "d d~ > u u~ 2g" or "p p > 4 j".')],
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FOLDER", help="Default: processes/<name>.")
    ] = None,
    max_quark_lines: QuarkLines = None,
    model: ModelName = "sm",
    flavours: Flavours = 5,
    force: Force = False,
) -> None:
    """Write a process folder."""
    from lcgen.cli import commands

    commands.generate(process, output, _choices(locals()), force)


@_command("launch --events 100k --seed 1", 'launch "p p > e+ e- 0-3 j" --setup merged -o z', "launch --resume")
def launch(
    target: Target = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="RUN", help="Default: a new folder under runs/.")
    ] = None,
    events: Events = None,
    seed: Seed = None,
    jobs: Jobs = None,
    setup: Setup = None,
    phase_space: PhaseSpace = None,
    accuracy: Accuracy = None,
    via_nlc: ViaNlc = None,
    weighted: Weighted = None,
    scale_variations: Annotated[
        bool | None, Option("--scale-variations", help="Add seven-point scale weights.")
    ] = None,
    pdf_variations: Annotated[bool | None, Option("--pdf-variations", help="Add a weight for each PDF member.")] = None,
    lheh5: Annotated[bool | None, Option("--lheh5", help="Write events.h5 as well.")] = None,
    card: CardFile = None,
    assignments: Assignments = None,
    max_quark_lines: QuarkLines = None,
    model: ModelName = "sm",
    flavours: Flavours = 5,
    scheduler: Scheduler = None,
    resume: Annotated[bool, Option("--resume", help="Finish an interrupted run, by default the last one.")] = False,
    force: Force = False,
) -> None:
    """Generate unweighted events."""
    from lcgen.cli import commands

    options = _options(locals())
    commands.launch(target, options, output, _choices(locals()), jobs, scheduler, resume, force)


@_command("integrate", "integrate --events 1M --set cuts.pt_min=50")
def integrate(
    target: Target = None,
    events: Events = None,
    seed: Seed = None,
    jobs: Jobs = None,
    setup: Setup = None,
    phase_space: PhaseSpace = None,
    accuracy: Accuracy = None,
    via_nlc: ViaNlc = None,
    weighted: Weighted = None,
    card: CardFile = None,
    assignments: Assignments = None,
    max_quark_lines: QuarkLines = None,
    model: ModelName = "sm",
    flavours: Flavours = 5,
    scheduler: Scheduler = None,
    force: Force = False,
) -> None:
    """Compute the cross section, and keep the grids for later launches.

    Precision and training are those of a launch with as many --events.
    """
    from lcgen.cli import commands

    options = _options(locals())
    commands.integrate(target, options, _choices(locals()), jobs, scheduler, force)


@_command("merge job1 job2 job3 -o whole", "merge runs/run_* -o whole")
def merge(
    runs: Annotated[list[Path], Argument(metavar="RUN...", help="Finished runs, each with its own seed.")],
    output: Annotated[Path, Option("--output", "-o", metavar="RUN", help="The new run's folder.")],
    force: Force = False,
) -> None:
    """Join runs of the same physics into one."""
    from lcgen.cli import commands

    commands.merge(runs, output, force)


@_command("reweight lc.lhe.gz -o fc.lhe.gz --unweight")
def reweight(
    events: Annotated[Path, Argument(help="A leading-colour LHE file with helicities: plain, compressed or a pipe.")],
    output: Annotated[Path, Option("--output", "-o", metavar="OUT", help="The new file: plain, .gz, .xz or .bz2.")],
    accuracy: Annotated[str, Option(metavar="nlc|fc", help="The colour accuracy to reach.")] = "fc",
    unweight: Annotated[bool, Option("--unweight", help="Drop events, so that the rest weigh the same.")] = False,
    seed: Seed = None,
    force: Force = False,
    assume_leading_colour: Annotated[
        bool, Option("--assume-leading-colour", help="Go on even if the file names a full-colour generator.")
    ] = False,
) -> None:
    """Reweight a leading-colour event file, ours or another program's."""
    from lcgen.cli import commands

    commands.reweight(events, output, accuracy, unweight, seed, force, assume_leading_colour)


@_command("inspect", 'inspect "d u > d u g" --json')
def inspect(
    target: Target = None,
    model: ModelName = "sm",
    flavours: Flavours = 5,
    as_json: Annotated[bool, Option("--json", help="Print JSON.")] = False,
) -> None:
    """List subprocesses, channels and colour entries."""
    from lcgen.cli import commands

    commands.inspect(target, _choices(locals()), as_json)


@_command("check", "check from_a_colleague.tar.gz")
def check(target: FolderOrPack = None) -> None:
    """Verify a folder's files, and its kernels on this machine."""
    from lcgen.cli import commands

    if not commands.check(target):
        sys.exit(FAILED)


@_command("pack -o five_gluons.tar.gz")
def pack(
    output: Annotated[Path, Option("--output", "-o", metavar="FILE.tar.gz", help="The file to write.")],
    target: FolderOrPack = None,
    force: Force = False,
) -> None:
    """Put a folder, with its card and grids, into one file."""
    from lcgen.cli import commands

    commands.pack(target, output, force)


@_command('study "g g > 3 g" "g g > 4 g" --setup fixed', 'study "g g > 4 g" --paper --phase-space gen23')
def study(
    targets: Annotated[list[str] | None, Argument(metavar="[FOLDER or PROCESS]...", help="One or more.")] = None,
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="FOLDER", help="Default: a new one under studies/.")
    ] = None,
    setup: Setup = None,
    phase_space: Annotated[list[str] | None, Option(metavar="NAME", help="Repeatable. Default: the paper's.")] = None,
    channel: Annotated[list[int] | None, Option(metavar="I", help="Repeatable. Default: all.")] = None,
    seeds: Annotated[int | None, Option(metavar="N", help="How many seeds. Default: 3.")] = None,
    seed: Annotated[str | None, Option(metavar="S", help="The first seed. Default: 1.")] = None,
    grid_points: Annotated[str | None, Option(metavar="N", help="Points for each grid. Default: 64k.")] = None,
    envelope_points: Annotated[str | None, Option(metavar="N", help="Points for each envelope. Default: 320k.")] = None,
    events: Annotated[str | None, Option(metavar="N", help="Events for eps2, or 0 for none. Default: 2000.")] = None,
    paper: Annotated[bool, Option("--paper", help="The paper's sizes: 640k, 6.4M, 100k and 10 seeds.")] = False,
    model: ModelName = "sm",
    flavours: Flavours = 5,
    card: CardFile = None,
    assignments: Assignments = None,
    jobs: Jobs = None,
    force: Force = False,
) -> None:
    """Measure the paper's efficiencies, and draw its plots."""
    from lcgen.cli import commands

    counts = {"grid_points": grid_points, "envelope_points": envelope_points, "events": events}
    options = _options({"setup": setup, "card": card, "assignments": assignments, "seed": seed})
    commands.study(
        targets or [],
        _choices(locals()),
        options,
        output,
        phase_space or [],
        channel or [],
        seeds,
        paper,
        counts,
        jobs,
        force,
    )
