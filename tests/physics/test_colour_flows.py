"""The flows that a shower gets are those of Nc -> infinity."""

from itertools import pairwise

import numpy as np
import pytest

from support.physics import all_events, dot


def string_ends(events):
    """With all legs outgoing: the codes, and for each leg with a colour the antiquark at the end of its string."""
    codes = events.pdg_ids * np.where((np.arange(events.pdg_ids.shape[1]) < 2) & (events.pdg_ids != 21), -1, 1)
    tags = np.concatenate([events.colours[:, :2, ::-1], events.colours[:, 2:]], axis=1)
    following = (tags[:, :, None, 0] == tags[:, None, :, 1]).argmax(axis=2)
    ends = following
    for _ in range(codes.shape[1]):
        ends = np.where(np.take_along_axis(codes, ends, 1) == 21, np.take_along_axis(following, ends, 1), ends)
    return codes, ends


@pytest.mark.parametrize(
    ("name", "accuracy"),
    [
        ("u d > u d", "fc"),
        ("u d > u d", "lc"),
        ("d u > d u g g", "nlc"),
        ("g g > d d~ u u~", "fc"),
        ("u u~ > t t~ g", "fc"),
        ("u d > u d s s~ g", "fc"),
        pytest.param("p p > 4 j", "fc", marks=pytest.mark.slow),
    ],
)
def test_no_string_joins_the_ends_of_one_line(generated, name, accuracy):
    codes, ends = string_ends(all_events(generated(name).launch(5000, 1, "run", accuracy=accuracy)))
    is_quark = (codes > 0) & (codes != 21)
    is_only_one = (codes[:, :, None] == codes[:, None]).sum(axis=2) == 1
    tested = is_quark & is_only_one & (is_quark.sum(axis=1) > 1)[:, None]
    assert tested.sum() > 500
    assert (np.take_along_axis(codes, ends, 1) != -codes)[tested].all()


def assert_drawn_by(chances, drawn):
    assert not drawn[chances == 0].any() and drawn[chances == 1].all()
    is_open = (chances > 0) & (chances < 1)
    for part in np.array_split(np.flatnonzero(is_open)[np.argsort(chances[is_open])], 8):
        assert abs((drawn - chances)[part].sum()) < 4 * np.sqrt((chances * (1 - chances))[part].sum()) + 1


@pytest.mark.parametrize("name", ["u u > u u", "u~ u~ > u~ u~"])
def test_identical_quarks_follow_the_squared_t_and_u_channels(generated, name):
    events = all_events(generated(name).launch(40_000, 2, "run", setup="fixed", settings={"cuts.s_min": 50_000}))
    p, h, tags = events.momenta, events.helicities, events.colours.max(axis=2)
    t_channel, u_channel = ((h[:, 0] == h[:, leg]) / dot(p[:, 0], p[:, leg]) ** 2 for leg in (2, 3))
    # A gluon in the t-channel hands beam a's colour to the quark of the other line.
    assert_drawn_by(t_channel / (t_channel + u_channel), tags[:, 0] == tags[:, 3])


def test_gluons_are_strung_by_their_antennas(generated):
    """For distinct lines and one gluon, a flow's square is the eikonal factor of the string that holds the gluon."""
    events = all_events(generated("u d > u d g").launch(20_000, 3, "run"))
    p, tags = events.momenta, events.colours

    def antenna(i, j):
        return dot(p[:, i], p[:, j]) / (dot(p[:, i], p[:, 4]) * dot(p[:, 4], p[:, j]))

    assert_drawn_by(antenna(0, 3) / (antenna(0, 3) + antenna(1, 2)), tags[:, 0, 0] == tags[:, 4, 0])


def test_two_gluons_on_one_string_follow_parke_taylor(generated):
    """In MHV events every flow has the same numerator, over the invariants along its strings."""
    events = all_events(generated("u d > u d g g").launch(20_000, 4, "run"))
    is_mhv = events.helicities[:, 4] == events.helicities[:, 5]
    p, tags = events.momenta[is_mhv], events.colours[is_mhv, :, 0]

    def string(*legs):
        return dot(p[:, legs[0]], p[:, legs[-1]]) / np.prod([dot(p[:, i], p[:, j]) for i, j in pairwise(legs)], 0)

    flows = [string(a, *order, end) for a, end in ((0, 3), (1, 2)) for order in ((4, 5), (5, 4))]
    flows += [string(0, i, 3) * string(1, j, 2) for i, j in ((4, 5), (5, 4))]
    anticolours = events.colours[is_mhv, :, 1]
    drawn = (tags[:, 0] == tags[:, 4]) & (anticolours[:, 4] == tags[:, 5])
    assert_drawn_by(flows[0] / np.sum(flows, axis=0), drawn)
