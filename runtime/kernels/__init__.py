"""Compiling a folder's C and calling it. No other code touches cffi or a C layout."""
