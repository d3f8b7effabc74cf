"""From a process to the text of its folder. Private: use `lcgen.generate`. Nothing here compiles or runs anything."""

from lcgen.generator.model.particles import Subprocess


def folder_files(process: str, subprocesses: list[Subprocess], left_out: int = 0) -> dict[str, str]:
    """The text of every generated file, by its path in the folder. The same input gives the same bytes.

    `process.parsing` and `process.subprocesses` have made the arguments. Each stage takes plain data and gives more:

        process.groups        subprocesses  -> Groups that share their kernels
        process.channels      Group         -> Channels: distinct colour orderings, with their orbits
        phase_space.chains    Channel       -> Chain: the order in which its momenta are drawn
        amplitudes.schedules  orderings     -> Schedule: the currents of the Berends-Giele recursion
        colour.matrix         Family        -> ColourMatrix: entries as polynomials in Nc
        emit                  all of these  -> C sources and manifest.json
    """
    # sympy and jinja2 load slowly, and neither a launch nor bad input needs them.
    from lcgen.generator.analysis import analyse
    from lcgen.generator.emit.manifest import manifest_text
    from lcgen.generator.emit.rendering import render

    analysis = analyse(process, subprocesses, left_out)
    files = render(analysis)
    return files | {"manifest.json": manifest_text(analysis, files)}
