"""Coverage-guided fuzzing of one parser. Needs atheris.

python tests/fuzz.py process|card|pdf|lhe [seconds]
"""

import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["lcgen"]):
    from lcgen import InputError
    from support.parsers import TARGETS

target, samples = TARGETS[sys.argv[1]]
seconds = sys.argv[2] if len(sys.argv) > 2 else "600"


def try_one(data):
    with suppress(InputError):
        target(data)


corpus = Path(tempfile.mkdtemp(prefix="lcgen-fuzz-"))
for number, sample in enumerate(samples):
    (corpus / str(number)).write_bytes(sample)
options = [f"-max_total_time={seconds}", "-timeout=10", "-seed=1", "-max_len=8192", f"-artifact_prefix={corpus}/"]
atheris.Setup([sys.argv[0], *options, str(corpus)], try_one)
atheris.Fuzz()
