"""Refuse, before any work, a card that gives this process no finite and non-zero cross section."""
