"""Grids and envelopes."""

import numpy as np
import pytest

from lcgen.runtime.training.envelope import Envelope
from lcgen.runtime.training.grids import flat_grid, graded


def test_a_graded_grid_has_no_spike_in_a_falling_tail():
    def largest_weight(edges):
        return (np.diff(edges) * 128 * 30 * np.exp(-30 * edges[:-1])).max()

    equal_shares = -np.log(1 - np.linspace(0, 1, 129) * (1 - np.exp(-30))) / 30
    equal_shares[-1] = 1
    (edges,) = graded(equal_shares[None])
    assert (edges[0], edges[-1]) == (0, 1) and (np.diff(edges) > 0).all()
    assert largest_weight(equal_shares) > 20 and largest_weight(edges) < 1.6


def test_the_envelope_follows_the_papers_rule():
    point = np.array([[0.1, 0.9]])
    assert Envelope.flat(1, 2, 2).raised(point, np.array([1.5])).steps == pytest.approx(np.sqrt([[1.5, 1], [1, 1.5]]))
    envelope = Envelope.flat(1, 2, 2).raised(point.repeat(3, axis=0), np.array([9, 9, 0.5]))
    assert envelope.steps == pytest.approx(np.array([[2, 1], [1, 2]]))
    assert envelope.folded_into(flat_grid(2, 3)) == pytest.approx(np.array([[0, 0.25, 0.5, 1], [0, 0.5, 0.75, 1]]))
