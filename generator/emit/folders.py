"""Lay out a folder. In a range, each multiplicity has its tables under parts/, and all share the plain C."""

from lcgen.generator.analysis import Analysis
from lcgen.generator.emit.manifest import manifest_text, range_manifest_text
from lcgen.generator.emit.rendering import is_plain, render, render_range
from lcgen.generator.process.ranges import Range

_MANIFEST = "manifest.json"


def single_files(analysis: Analysis) -> dict[str, str]:
    files = render(analysis)
    return files | {_MANIFEST: manifest_text(analysis, files)}


def range_files(selection: Range, analyses: dict[int, Analysis]) -> dict[str, str]:
    files = render_range(selection)
    for jets, analysis in analyses.items():
        sources = {path: text for path, text in render(analysis).items() if path.startswith("src/")}
        files |= {path if is_plain(path) else f"parts/{jets}j/{path}": text for path, text in sources.items()}
        files[f"parts/{jets}j/{_MANIFEST}"] = manifest_text(analysis, sources)
    return files | {_MANIFEST: range_manifest_text(selection, dict(sorted(files.items())))}
