"""Run the paper's measurements over processes, parametrisations, channels and seeds, and write them down."""

import csv
import io
import json
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from lcgen._options import Options, card_for, job_for
from lcgen.common.cores import granting
from lcgen.common.errors import InputError, quoted
from lcgen.common.files import check_writable, write_file
from lcgen.common.parametrisations import PARAMETRISATIONS
from lcgen.common.progress import Progress
from lcgen.common.records import Record, asdict, replace
from lcgen.common.versions import STUDY_FORMAT, VERSION
from lcgen.runtime.card.settings import Setting, build_card
from lcgen.runtime.execution.executors import threads
from lcgen.runtime.feasibility.checks import obstacle
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.job import Job
from lcgen.runtime.study import FACTOR_EDGES, Protocol, study_channel

QUICK = Protocol(grid_points=64_000, envelope_points=320_000, events=2000)
PAPER = Protocol(grid_points=640_000, envelope_points=6_400_000, events=100_000)
_MOST_SEEDS = 1000

Row = dict[str, Any]


class Task(Record):
    job: Job
    channel: int
    protocol: Protocol


def protocol_from(base: Protocol, **typed: str | None) -> Protocol:
    """Counts are read as --events reads them. --events 0 leaves the reweighting out."""

    def count(name: str, text: str) -> int:
        if name == "events" and text == "0":
            return 0
        return build_card([Setting("run.events", text, "--" + name.replace("_", "-"))]).run.events

    return replace(base, **{name: count(name, text) for name, text in typed.items() if text is not None})


def plan_study(
    folders: list[Folder],
    options: Options,
    parametrisations: list[str],
    channels: list[int],
    seeds: int,
    protocol: Protocol,
) -> list[Task]:
    """As in the paper, only the first parametrisation's events are reweighted: all give the same ones."""
    if not 1 <= seeds <= _MOST_SEEDS:
        raise InputError(f"--seeds must lie between 1 and the limit of {_MOST_SEEDS}, not {seeds}.")
    tasks = []
    for folder in folders:
        card, count = card_for(folder, options), len(folder.manifest.channels)
        if wrong := [channel for channel in channels if not 0 <= channel < count]:
            raise InputError(
                f"'{folder.manifest.process}' has no channel {quoted(wrong[0])}: they run from 0 to {count - 1}."
            )
        first_seed = card.run.seed if isinstance(card.run.seed, int) else 1
        names = parametrisations or [
            name for name, row in PARAMETRISATIONS.items() if row.is_papers and not obstacle(row, folder.manifest, card)
        ]
        for name in names:
            own = protocol if name == names[0] else replace(protocol, events=0)
            for seed in range(first_seed, first_seed + seeds):
                flags = {"phase_space": name, "seed": seed, "stand_in": False}
                job = job_for(folder, replace(options, flags=flags))
                tasks += [Task(job, channel, own) for channel in channels or range(count)]
    return tasks


def check_study_folder(path: Path, force: bool) -> None:
    if path.exists() and not (path.is_dir() and (force or not any(path.iterdir()))):
        raise InputError(f"{path} exists. Name another folder, or pass --force to write the study there.")
    check_writable(path / "study.json")


def run_study(tasks: list[Task], jobs: int, progress: Progress) -> list[Row]:
    rows = []
    progress("Measuring", 0)
    with granting(jobs):
        for task in tasks:
            task.job.sampler.compile()
    with threads(jobs) as executor:
        for row in executor.map(_measure, tasks):
            rows.append(row)
            progress("Measuring", len(rows) / len(tasks))
    return rows


def _measure(task: Task) -> Row:
    job, channel = task.job, task.job.manifest.channels[task.channel]
    labels = {"process": job.manifest.process, "partons": job.manifest.legs - 2, "channel": task.channel}
    labels |= {"ordering": channel.ordering, "phase_space": job.parametrisation.name, "seed": job.card.run.seed}
    return labels | study_channel(job, task.channel, task.protocol)


def write_study(path: Path, tasks: Sequence[Task], rows: list[Row]) -> bool:
    """Returns whether plots were drawn too."""
    path.mkdir(parents=True, exist_ok=True)
    physics = {key: value for key, value in tasks[0].job.card.flat().items() if not key.startswith(("run", "output"))}
    about = {"format": STUDY_FORMAT, "lcgen": VERSION, "protocol": asdict(tasks[0].protocol), "card": physics}
    write_file(
        path / "study.json",
        json.dumps(about | {"factor_edges": FACTOR_EDGES.round(6).tolist(), "rows": rows}) + "\n",
    )

    table = io.StringIO()
    columns = [name for name in dict.fromkeys(name for row in rows for name in row) if name != "factor_counts"]
    writer = csv.DictWriter(table, columns, extrasaction="ignore", lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    write_file(path / "study.csv", table.getvalue())

    if not find_spec("matplotlib"):
        return False
    from lcgen._study_plots import draw_plots

    draw_plots(path, rows, FACTOR_EDGES)
    return True
