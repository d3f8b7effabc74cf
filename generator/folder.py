"""The generator's entry point."""

from lcgen.generator.analysis import analyse
from lcgen.generator.manifest import manifest_text
from lcgen.generator.particles import Subprocess
from lcgen.generator.rendering import render


def folder_files(process: str, subprocesses: list[Subprocess], left_out: int = 0) -> dict[str, str]:
    """The text of every generated file, by its path in the folder. The same input gives the same bytes."""
    analysis = analyse(process, subprocesses, left_out)
    files = render(analysis)
    return files | {"manifest.json": manifest_text(analysis, files)}
