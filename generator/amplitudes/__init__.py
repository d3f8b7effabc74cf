"""The tables of currents that the kernels work through."""
