"""Everything that a worker needs to compute a batch. It can be pickled, and compiles wherever it lands."""

import json
import secrets
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from lcgen.common.files import digest_of
from lcgen.runtime.card.schema import Card, Parametrisation
from lcgen.runtime.feasibility import check_feasible, obstacle
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.folder.manifest import Manifest
from lcgen.runtime.kernels.matrix_elements import load_kernels
from lcgen.runtime.kernels.sampler import Sampler
from lcgen.runtime.pdf.sets import PdfSet, load_pdf


class Stage(IntEnum):
    """Each stage has random numbers of its own."""

    TRAINING = 0
    INTEGRATION = 1
    GENERATION = 2
    STUDY = 3
    FINISHING = 4


@dataclass(frozen=True)
class Job:
    folder: Folder
    card: Card
    pdf: PdfSet | None

    def __reduce__(self) -> tuple[type["Job"], tuple[Folder, Card, PdfSet | None]]:
        return Job, (Folder(self.folder.path, self.folder.files), self.card, self.pdf)

    @property
    def manifest(self) -> Manifest:
        return self.folder.manifest

    @cached_property
    def sampler(self) -> Sampler:
        return Sampler(load_kernels(self.folder), self.card, self.pdf, self.parametrisation)

    @cached_property
    def parametrisation(self) -> Parametrisation:
        if self.card.run.phase_space != "auto":
            return self.card.run.phase_space
        return "gen23" if self.manifest.legs == 4 or obstacle("ladder", self.manifest, self.card) else "ladder"

    @property
    def dimensions(self) -> int:
        partons = self.manifest.legs - 2
        return 3 * partons + {"ladder": 2, "pt": 1}.get(self.parametrisation, -2 if self.pdf else -4)

    @property
    def physics(self) -> str:
        """Identifies all that a grid depends on: the C, the PDF's content, the card and the parametrisation."""
        sections = ("beams.sqrt_s", "scales", "cuts", "model", "run.stand_in")
        values = {key: value for key, value in self.card.flat().items() if key.startswith(sections)}
        return digest_of(
            self.folder.digest,
            self.pdf.checksum if self.pdf else "",
            self.parametrisation,
            json.dumps(values),
        )

    def random(self, stage: Stage, *counters: int) -> np.random.Generator:
        """A counter-based generator that depends on nothing but the seed and these arguments."""
        assert isinstance(self.card.run.seed, int)
        return np.random.Generator(
            np.random.Philox(np.random.SeedSequence(self.card.run.seed, spawn_key=(stage, *counters)))
        )


def prepare_job(folder: Folder, card: Card) -> Job:
    """Check the card against the process, load its PDF, and settle the seed."""
    folder.require_sources()
    pdf = load_pdf(card.beams.pdf) if card.has_pdf else None
    check_feasible(folder.manifest, card, pdf)
    if card.run.seed == "fresh":
        card = card.model_copy(update={"run": card.run.model_copy(update={"seed": secrets.randbelow(2**31)})})
    return Job(folder, card, pdf)


def stream_keys(random: np.random.Generator, count: int) -> list[int]:
    return random.integers(2**64, size=count, dtype=np.uint64).tolist()
