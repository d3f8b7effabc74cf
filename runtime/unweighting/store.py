"""Batches on disk, from which the events are made and an interrupted run goes on."""

from pathlib import Path
from typing import Any

import numpy as np

from lcgen.common.arrays import fields_of, from_npz, record_from, to_npz
from lcgen.common.errors import LcgenError
from lcgen.common.files import write_file
from lcgen.common.records import Record
from lcgen.runtime.unweighting.batch import Batch
from lcgen.runtime.unweighting.tally import Tally


class BatchStore(Record):
    folder: Path

    def has(self, index: int) -> bool:
        return self._batch_file(index).is_file()

    def save(self, index: int, batch: Batch) -> None:
        """As one structure, since each array of an .npz costs time."""
        arrays = fields_of("batch", batch) | fields_of("tally", batch.tally)
        del arrays["batch.tally"]
        layout = [(name, array.dtype, array.shape) for name, array in arrays.items()]
        write_file(self._batch_file(index), to_npz({"all": np.array(tuple(arrays.values()), layout)}))

    def load(self, index: int) -> Batch:
        try:
            whole = from_npz(self._batch_file(index).read_bytes())["all"]
            arrays: dict[str, Any] = {name: whole[name] for name in whole.dtype.names or ()}
            arrays["batch.tally"] = record_from(Tally, "tally", arrays)
            return record_from(Batch, "batch", arrays)
        except (ValueError, KeyError):
            raise LcgenError(f"{self._batch_file(index)} is damaged. Delete it, and pass --resume.") from None

    def _batch_file(self, index: int) -> Path:
        return self.folder / f"batch_{index:06d}.npz"

    def clear(self) -> None:
        for file in self.folder.glob("batch_*.npz"):
            file.unlink()
