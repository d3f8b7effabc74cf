"""From frozen grids to events of equal weight. docs/unweighting.md derives all of it."""
