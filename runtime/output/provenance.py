"""What was run, as every file of a run states it."""

from typing import Any

from lcgen.common.parametrisations import Parametrisation
from lcgen.common.records import Record
from lcgen.common.versions import RUN_FORMAT
from lcgen.runtime.card.schema import Card
from lcgen.runtime.folder.manifest import Manifest
from lcgen.runtime.pdf.sets import PdfSet


class Provenance(Record):
    manifest: Manifest
    card: Card
    parametrisation: Parametrisation
    pdf: PdfSet | None
    jets: list[int]  # of each part of a range, and else empty
    core_jets: int
    edited_sources: list[str]
    checksums: dict[str, str | None]  # of the "sources" and of the "pdf"

    @property
    def pdf_id(self) -> int:
        """LHAPDF's, or 0."""
        return self.pdf.lhapdf_id if self.pdf else 0

    @property
    def settings(self) -> dict[str, Any]:
        """What a resumed run must agree on. The summary holds the same keys."""
        return {
            "format": RUN_FORMAT,
            "process": self.manifest.process,
            "card": self.card.flat(),
            "checksums": self.checksums,
        }
