"""What decides a folder's content, beside its process."""

from lcgen.common.records import Record


class Choices(Record):
    max_quark_lines: int | None = None
    model: str = "sm"
    flavours: int = 5
