"""Particles and vertices, as data."""
