"""From a process to the text of its folder. Private: use `lcgen.generate`. Nothing here compiles or runs anything."""

from lcgen.generator.process.subprocesses import Selection


def folder_files(selection: Selection) -> dict[str, str]:
    """The text of every generated file, by its path in the folder. The same input gives the same bytes.

    `process.parsing` and `process.subprocesses` have made the selection. Each stage takes plain data and gives more:

        process.groups        subprocesses  -> Groups that share their kernels
        process.channels      Group         -> Channels: distinct colour orderings, with their orbits
        amplitudes.recursion  Family        -> Schedule: the currents of the Berends-Giele recursion
        amplitudes.couplings  Schedule      -> Variants: the couplings of each set of flavours
        phase_space           Channel       -> a Chain for each pattern of resonances: how its momenta are drawn
        colour.matrix         Family        -> ColourMatrix: entries as polynomials in Nc
        emit                  all of these  -> C sources and manifest.json
    """
    # sympy and jinja2 load slowly, and neither a launch nor bad input needs them.
    from lcgen.generator.analysis import analyse
    from lcgen.generator.emit.manifest import manifest_text
    from lcgen.generator.emit.rendering import render

    analysis = analyse(selection)
    files = render(analysis)
    return files | {"manifest.json": manifest_text(analysis, files)}
