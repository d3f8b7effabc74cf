"""Reweight a leading-colour event file. `passes.py` is the place to start reading."""
