"""Batches on disk, from which the events are made and an interrupted run goes on."""

from dataclasses import dataclass, fields
from pathlib import Path

from lcgen.common.arrays import fields_of, from_npz, record_from, to_npz
from lcgen.common.errors import LcgenError
from lcgen.common.files import write_file
from lcgen.runtime.unweighting.batch import Batch
from lcgen.runtime.unweighting.tally import Tally


@dataclass(frozen=True)
class BatchStore:
    folder: Path

    def has(self, index: int) -> bool:
        return self._batch_file(index).is_file()

    def save(self, index: int, batch: Batch) -> None:
        arrays = {name: value for name, value in vars(batch).items() if name != "tally"}
        write_file(self._batch_file(index), to_npz(arrays | fields_of("tally", batch.tally)))

    def load(self, index: int) -> Batch:
        try:
            arrays = from_npz(self._batch_file(index).read_bytes())
            return Batch(record_from(Tally, "tally", arrays), *(arrays[field.name] for field in fields(Batch)[1:]))
        except (ValueError, KeyError):
            raise LcgenError(f"{self._batch_file(index)} is damaged. Delete it, and pass --resume.") from None

    def _batch_file(self, index: int) -> Path:
        return self.folder / f"batch_{index:06d}.npz"

    def clear(self) -> None:
        for file in self.folder.glob("batch_*.npz"):
            file.unlink()
