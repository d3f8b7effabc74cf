"""Join runs of the same physics into one. `joining.py` is the place to start reading."""
