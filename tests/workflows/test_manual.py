"""Run every example in the manual as it stands, each page in a directory of its own. And install lcgen as users do."""

import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

import lcgen
from support.references import ROOT, slow_unless

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SLOW_PAGES = ("paper.md", "samples.md", "speed.md", "shipping.md")

# Slurm's commands, played by this machine. Dask is told to stay on loopback.
FAKE_SLURM = {"sbatch": 'sh -c "$(cat "$1")" >/dev/null 2>&1 &\necho "Submitted batch job $!"', "scancel": "true"}
ON_LOOPBACK = {
    "DASK_JOBQUEUE__SLURM__SCHEDULER_OPTIONS": "{'host': '127.0.0.1', 'dashboard_address': '127.0.0.1:0'}",
    "DASK_JOBQUEUE__SLURM__WORKER_EXTRA_ARGS": "['--host', '127.0.0.1', '--dashboard-address', '127.0.0.1:0']",
}


def examples(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def run_script(script, **options):
    """Whatever the script leaves running ends with it."""
    with Path("output.txt").open("w") as output:
        shell = subprocess.Popen(["sh", "-ec", script], stdout=output, stderr=output, start_new_session=True, **options)
    try:
        assert shell.wait(timeout=3600) == 0, Path("output.txt").read_text()[-3000:]
    finally:
        with suppress(ProcessLookupError):
            os.killpg(shell.pid, signal.SIGKILL)


def copy_of_the_checkout():
    files = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True).split("\0")[:-1]
    for name in files:
        Path("checkout", name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, Path("checkout", name))
    return Path("checkout").absolute()


@pytest.mark.parametrize(
    "page", [slow_unless(page.name not in SLOW_PAGES, page, name=page.name) for page in PAGES[1:] if examples(page)]
)
def test_examples(page):
    tools = Path("tools").absolute()
    tools.mkdir()
    for name, body in FAKE_SLURM.items():
        (tools / name).write_text(f"#!/bin/sh\n{body}\n")
        (tools / name).chmod(0o755)
    env = (
        os.environ
        | ON_LOOPBACK
        | {"PATH": f"{tools}:{Path(sys.executable).parent}:{os.environ['PATH']}", "MPLBACKEND": "agg"}
    )
    commands = {"sh": str, "python": lambda code: shlex.join([sys.executable, "-c", code])}
    script = "\n".join(commands[language](code) for language, code in examples(page))
    run_script(script, env=env, cwd=copy_of_the_checkout() if "scripts/" in script else None)


def test_links_lead_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text())]
    assert len(links) > len(PAGES)
    assert [pair for pair in links if not (pair[0].parent / pair[1]).exists()] == []


@pytest.mark.slow
def test_the_readmes_commands_work_on_a_fresh_checkout():
    (_, main_job), (_, tests) = examples(PAGES[0])
    assert tests.strip() in (ROOT / ".ci" / "run").read_text()  # and that is what is running now
    checkout = copy_of_the_checkout()
    run_script(main_job, cwd=checkout)
    assert lcgen.load_run(checkout / "runs" / "run_001").summary["events"] == 10_000


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installing_outside_the_checkout(source):
    checkout = copy_of_the_checkout()
    commit = "git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm test"
    install = {
        "wheel": f"env/bin/pip wheel -q --no-deps -w wheels {checkout} && env/bin/pip install -q wheels/*.whl",
        "git": f"(cd {checkout} && {commit}) && env/bin/pip install -q git+file://{checkout}",
    }
    use = f'rm -r {checkout} && env/bin/lcgen generate "g g > 5 g" && env/bin/lcgen launch'
    run_script(f"{sys.executable} -m venv env && {install[source]} && {use}", env=os.environ | {"LCGEN_CACHE": "cache"})
    assert lcgen.load_run("runs/run_001").summary["events"] == 10_000
