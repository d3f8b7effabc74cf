"""Where work runs: on threads, or on Dask workers."""
