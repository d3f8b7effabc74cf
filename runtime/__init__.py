"""From a process folder to events. Private: use `lcgen.Process`. `launch.py` is the place to start reading.

Each layer imports only from those above it:

    tuning               the constants that set the effort
    card, folder, pdf    what the user gives       -> checked data
    kernels              the folder's C            -> Sampler: functions on NumPy arrays
    execution            threads, or Dask workers
    training             Sampler                   -> a frozen grid for each channel
    unweighting          grids                     -> batches of candidates, the cross section, the bound, the Sample
    output               Sample                    -> events.lhe.gz, summary.json, report.html
    feasibility, job     folder, card and PDF      -> Job, from which each stage gets what it needs
    launch, merge, reweight, study, verify            the jobs

Nothing here knows of any one process, or imports the generator.
"""
