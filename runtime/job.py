"""A process with its card and PDF, checked. The jobs take it apart, and hand each stage only what it needs."""

import json
import secrets
from functools import cached_property

from lcgen.common.arrays import Floats
from lcgen.common.files import digest_of
from lcgen.common.observables import Kind
from lcgen.common.parametrisations import ALWAYS_POSSIBLE, FASTEST, PARAMETRISATIONS, Parametrisation
from lcgen.common.records import Record
from lcgen.common.seeds import Seeds, Stage
from lcgen.runtime.card.schema import DEFAULT_PDF, NO_PDF, Card
from lcgen.runtime.feasibility.checks import check_feasible, check_folder_knows, obstacle, why_empty
from lcgen.runtime.folder.contents import Folder
from lcgen.runtime.folder.manifest import Manifest
from lcgen.runtime.kernels import format_1
from lcgen.runtime.kernels.library import has_row
from lcgen.runtime.kernels.range_sampler import RangeSampler
from lcgen.runtime.kernels.sampler import Sampler
from lcgen.runtime.output.decays import TopDecays
from lcgen.runtime.output.finishing import Finisher
from lcgen.runtime.output.histograms import Histograms, histograms_for
from lcgen.runtime.output.provenance import Provenance
from lcgen.runtime.output.variations import Variations
from lcgen.runtime.pdf.members import load_members
from lcgen.runtime.pdf.sets import PdfSet, load_pdf
from lcgen.runtime.training.costs import Costs, model_costs
from lcgen.runtime.training.trainer import Training
from lcgen.runtime.unweighting.batch import Source
from lcgen.runtime.unweighting.calibration import Purpose
from lcgen.runtime.unweighting.planning import Planner
from lcgen.runtime.unweighting.sample import Sample
from lcgen.runtime.unweighting.steps import Step, steps_for


class Job(Record):
    folder: Folder
    card: Card
    pdf: PdfSet | None

    @property
    def manifest(self) -> Manifest:
        return self.folder.manifest

    @property
    def parametrisation(self) -> Parametrisation:
        """In a range, that of the largest part."""
        return self._parametrisation_for(self.manifest)

    def _parametrisation_for(self, manifest: Manifest) -> Parametrisation:
        if self.card.run.phase_space != "auto":
            return PARAMETRISATIONS[self.card.run.phase_space]
        return ALWAYS_POSSIBLE if manifest.legs <= 4 or obstacle(FASTEST, manifest, self.card) else FASTEST

    @cached_property
    def sampler(self) -> Sampler:
        folders, card = self.folder.parts, self.card
        parts = [Sampler(f, card, self.pdf, self._parametrisation_for(f.manifest), i) for i, f in enumerate(folders)]
        return RangeSampler(parts, [bool(why_empty(f.manifest, card)) for f in folders]) if parts[1:] else parts[0]

    @cached_property
    def histograms(self) -> Histograms:
        return histograms_for(self.manifest, self.card)

    @cached_property
    def variations(self) -> Variations:
        pdf, runs = self.pdf, self.card.scales.alpha_s == "pdf"
        return Variations(self.card, load_members(pdf, runs) if pdf and self.card.output.pdf_variations else None)

    def finisher(self, sample: Sample) -> Finisher:
        manifest, decays = self.manifest, TopDecays.of(self.manifest, self.card)
        alpha = 1 / self.card.model.value("inverse_alpha") if manifest.orders["QED"] else -1
        longest = max(part.manifest.legs + part.manifest.mothers for part in self.folder.parts) + decays.added_lines
        return Finisher(sample, decays, self.variations, self.histograms, alpha, longest)

    @cached_property
    def costs(self) -> Costs:
        return model_costs(self.manifest, self.sampler.vertices(), self.card.run.stand_in)

    @cached_property
    def steps(self) -> list[Step]:
        return steps_for(self.card.run)

    @property
    def seeds(self) -> Seeds:
        assert isinstance(self.card.run.seed, int)
        return Seeds(self.card.run.seed)

    def planner(self, training: Training, stage: Stage) -> Planner:
        return Planner(training, self.costs, self.steps, stage, self.card.run.overweight)

    def source(self, grids: Floats) -> Source:
        return Source(self.sampler, grids, self.steps, self.seeds, self.histograms)

    @cached_property
    def provenance(self) -> Provenance:
        checksums = {"sources": self.folder.digest, "pdf": self.pdf.checksum if self.pdf else None}
        jets = (self.folder.range.jets, self.folder.range.core_jets) if self.folder.range else (list[int](), 0)
        edited = self.folder.edited_sources
        return Provenance(self.manifest, self.card, self.parametrisation, self.pdf, *jets, edited, checksums)

    @cached_property
    def purpose(self) -> Purpose:
        """Its digest identifies all that a grid depends on: the C, the PDF, the card and the parametrisation."""
        values = {key: value for key, value in self.card.flat().items() if self._shapes_grids(key, value)}
        pdf = self.pdf.checksum if self.pdf else ""
        physics = digest_of(self.folder.digest, pdf, self.parametrisation.name, json.dumps(values))
        return Purpose(physics, self.steps, self.sampler.channels, self.sampler.dimensions)

    def _shapes_grids(self, key: str, value: object) -> bool:
        """A key that is newer than format 1 counts only if it is in use, so that stored grids are still found."""
        section, _, name = key.partition(".")
        if section in ("cuts", "model"):
            return name in format_1.ROWS or (has_row(self.folder, name) and value != _DEFAULTS[key])
        if name.startswith("enhance"):
            return self.card.run.is_enhanced
        return key in ("beams.sqrt_s", "scales.mu_f", "scales.mu_r", "scales.alpha_s", "run.stand_in")


_DEFAULTS = Card().flat()


def prepare_job(folder: Folder, card: Card) -> Job:
    """Check the card against the process, load its PDF, and settle the seed."""
    folder.require_sources()
    if Kind.OTHER_BEAM in folder.manifest.kinds and card.beams.pdf == DEFAULT_PDF:  # as --setup lhc leaves it
        card = card.changed({"beams.pdf": NO_PDF})
    pdf = load_pdf(card.beams.pdf) if card.has_pdf else None
    check_folder_knows(folder, card)
    check_feasible(folder, card, pdf)
    if card.run.seed == "fresh":
        card = card.changed({"run.seed": secrets.randbelow(2**31)})
    return Job(folder, card, pdf)
