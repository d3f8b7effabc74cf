"""What was run, as every file of a run states it."""

from dataclasses import dataclass
from typing import Any

from lcgen.common.parametrisations import Parametrisation
from lcgen.common.versions import RUN_FORMAT
from lcgen.runtime.card.schema import Card
from lcgen.runtime.folder.manifest import Manifest


@dataclass(frozen=True)
class Provenance:
    manifest: Manifest
    card: Card
    parametrisation: Parametrisation
    pdf_id: int  # LHAPDF's, or 0
    edited_sources: list[str]
    checksums: dict[str, str | None]  # of the "sources" and of the "pdf"

    @property
    def settings(self) -> dict[str, Any]:
        """What a resumed run must agree on. The summary holds the same keys."""
        return {
            "format": RUN_FORMAT,
            "process": self.manifest.process,
            "card": self.card.flat(),
            "checksums": self.checksums,
        }
