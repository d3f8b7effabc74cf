"""The benchmark's processes against an earlier lcgen, whose colour sums, stand-ins and bounds were all others."""

import numpy as np
import pytest

from support.physics import all_events, measured, pull
from support.references import slow_unless, table
from support.spectra import jet_spectra

CASES = table("large_processes")["cases"]


@pytest.mark.parametrize("case", [slow_unless(c["process"] == "g g > 5 g", c, name=c["process"]) for c in CASES])
def test_the_rate_and_the_spectra_agree_with_commit_0393208(generated, case):
    run = generated(case["process"]).launch(min(2 * case["events"], 100_000), 1, "run")
    assert abs(pull(measured(run), case["fc_pb"])) < 3.5
    for name, values in jet_spectra(all_events(run)).items():
        edges, old = np.r_[-np.inf, case["spectra"][name]["edges"], np.inf], np.array(case["spectra"][name]["counts"])
        new = np.histogram(values, edges)[0]
        pulls = (new / new.sum() - old / old.sum()) / np.sqrt((new + old) / (new.sum() * old.sum()))
        assert np.abs(pulls).max() < 4.2, f"{name}: pulls {pulls.round(1)}"
        assert pulls @ pulls < len(pulls) + 4 * np.sqrt(2 * len(pulls)), f"{name}: pulls {pulls.round(1)}"
