"""From a process folder to events. Private: use `lcgen.Process`. `launch.py` is the place to start reading.

    folder, card, pdf_sets   files                -> Job: everything that a worker needs
    compiler, kernels        C sources            -> functions on NumPy arrays
    training, envelope       Job                  -> a frozen grid for each channel
    batch, steps             grids and a plan     -> weighted candidate events
    ledger, rounds           batches              -> the cross section, and the bound to unweight against
    sample, lhe_output, ...  candidates and bound -> events.lhe.gz, summary.json, report.html

Nothing here knows of any one process, or imports the generator.
"""
