"""Adapt each channel's grid, and freeze it."""
