"""From a process to the text of its folder. Private: use `lcgen.generate`. Nothing here compiles or runs anything."""

from lcgen.generator.process.ranges import Range
from lcgen.generator.process.subprocesses import Selection


def folder_files(selection: Selection | Range) -> dict[str, str]:
    """The text of every generated file, by its path in the folder. The same input gives the same bytes.

    `process.parsing` and `process.subprocesses` have made the selection. Each stage takes plain data and gives more:

        process.groups        subprocesses  -> Groups that share their kernels
        process.channels      Group         -> Channels: distinct colour orderings, with their orbits
        amplitudes.recursion  Family        -> Schedules: the currents of the Berends-Giele recursion
        amplitudes.couplings  Schedules     -> Variants: the couplings of each set of flavours
        phase_space           Channel       -> a Chain for each pattern of resonances: how its momenta are drawn
        colour.matrix         Family        -> ColourMatrix: entries as polynomials in Nc
        emit                  all of these  -> C sources and manifest.json

    A range of multiplicities goes through these once for each.
    """
    # sympy and jinja2 load slowly, and neither a launch nor bad input needs them.
    from lcgen.generator.analysis import analyse
    from lcgen.generator.emit.folders import range_files, single_files

    if isinstance(selection, Range):
        return range_files(selection, {jets: analyse(part) for jets, part in selection.parts.items()})
    return single_files(analyse(selection))
