"""The colour matrix of each family, and the tables of its Fourier transform."""
