"""A range of multiplicities: one selection for each number of jets."""

from contextlib import suppress
from dataclasses import dataclass

from lcgen.common.errors import InputError
from lcgen.generator.model.models import Model
from lcgen.generator.process.parsing import Request
from lcgen.generator.process.subprocesses import Selection, select_subprocesses


@dataclass(frozen=True)
class Range:
    process: str
    parts: dict[int, Selection]  # by the number of jets
    core_jets: int  # the fewest that the process can have at all. A shower clusters events back to those

    @property
    def left_out(self) -> int:
        return sum(part.left_out for part in self.parts.values())


def select_range(request: Request, model: Model, max_quark_lines: int | None = None) -> Range:
    assert request.jets
    parts = {jets: select_subprocesses(request.with_jets(jets), model, max_quark_lines) for jets in request.jets}
    first, *others = parts.values()
    for other in others:
        if other.theory != first.theory:
            raise InputError(
                f"'{first.process}' and '{other.process}' start at different electroweak orders, "
                "so one is not the other with more jets. Generate them apart."
            )

    def exists_with(jets: int) -> bool:
        with suppress(InputError):
            return select_subprocesses(request.with_jets(jets), model).theory == first.theory
        return False

    return Range(str(request), parts, next(filter(exists_with, range(request.jets[0])), request.jets[0]))
