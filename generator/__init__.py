"""From a process string to the text of a process folder. Private: use `lcgen.generate`.

Each stage takes the last one's plain data; `folder.folder_files` runs them in turn.

    parsing       "p p > 3 j"        -> Request
    subprocesses  Request            -> flavour assignments
    groups        subprocesses       -> Groups that share their kernels
    channels      Group              -> Channels: distinct colour orderings, with their orbits
    chains        Channel            -> Chain: the order in which phase space is built
    schedules     orderings          -> Schedule: the currents of the Berends-Giele recursion
    colour        Family             -> ColourMatrix: entries as polynomials in Nc
    analysis      all of the above   -> Analysis
    rendering     Analysis           -> C sources
    manifest      Analysis, sources  -> manifest.json

Nothing here compiles or runs anything.
"""
