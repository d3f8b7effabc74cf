"""LHAPDF6 sets: finding and reading them, and the tables that the kernels interpolate."""
