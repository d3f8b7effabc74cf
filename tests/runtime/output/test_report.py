"""report.html, and the warnings that go with poor runs."""

import os
import re
import subprocess
from html.parser import HTMLParser

import numpy as np
import pytest

from lcgen.runtime.output.histograms import histograms_for
from lcgen.runtime.output.summary import warnings_for
from support.physics import all_events, job_of, pt, rapidity, separations
from support.shell import needs


@pytest.fixture(scope="module")
def run(generated, tmp_path_factory):
    return generated("d g > d d d~ g").launch(5000, 1, tmp_path_factory.mktemp("run"))


def test_the_report_is_complete_and_self_contained(run):
    text, tags = run.report_path.read_text(), []
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(text)
    assert [tag for tag, _ in tags].count("svg") == 5
    curves = [attributes["d"] for _, attributes in tags if "d" in attributes and attributes["class"] in ("lc", "fc")]
    assert len(curves) == 4 * 3 + 1
    assert all(re.fullmatch(r"[MLH0-9. ]{50,}", curve) for curve in curves)
    assert [
        attributes.get("src") or attributes["href"] for _, attributes in tags if {"src", "href"} & attributes.keys()
    ] == ["data:,"]
    assert "url(" not in text and "@import" not in text
    for expected in (
        "pt_min = 30.0",
        "lcgen launch",
        "arXiv:2409.12128",
        "arXiv:1308.0598",
        run.summary["channels"][0]["ordering"],
    ):
        assert expected in text


def test_histograms_equal_numpys(run, generated):
    job, read = job_of(generated("d g > d d d~ g")), all_events(run)
    events, final = job.sampler.empty_events(len(read)), read.momenta[:, 2:]
    events["momenta"], events["codes"] = read.momenta, read.pdg_ids
    histograms = histograms_for(job.manifest, job.card)
    weights, factors = np.random.default_rng(1).random((2, len(events)))
    columns = pt(final), np.abs(rapidity(final)), separations(final).min(axis=1), pt(final).sum(axis=1), factors
    for found, plot, values in zip(histograms(events, weights, factors), histograms.plots, columns, strict=True):
        repeated = np.repeat(weights * factors, values.size // len(events))
        assert found[1] == pytest.approx(np.histogram(values.ravel(), plot.edges, weights=repeated)[0])
        assert found[2] == pytest.approx(np.histogram(values.ravel(), plot.edges, weights=repeated**2)[0])


@needs("chromium")
@pytest.mark.parametrize("width", [1280, 390])
def test_chromium_draws_it_with_no_error_and_no_request(run, tmp_path, width):
    quiet = "--disable-gpu --disable-quic --no-first-run --disable-background-networking"
    quiet += " --disable-component-update --disable-sync"
    command = [
        "chromium",
        "--headless",
        *quiet.split(),
        "--enable-logging=stderr",
        f"--user-data-dir={tmp_path / 'profile'}",
    ]
    command += ["--no-sandbox"] * (os.geteuid() == 0) + [
        f"--window-size={width},3000",
        f"--screenshot={tmp_path / 'page.png'}",
    ]
    command += [f"--log-net-log={tmp_path / 'net.json'}", "--host-resolver-rules=MAP * ~NOTFOUND"]
    result = subprocess.run([*command, run.report_path.as_uri()], capture_output=True, text=True, timeout=120)
    assert result.returncode == 0
    assert "CONSOLE" not in result.stderr
    assert not re.findall(r'"initiator":"(?!not an origin)[^"]*"', (tmp_path / "net.json").read_text())

    from matplotlib.image import imread

    pixels = imread(tmp_path / "page.png")[..., :3] * 255
    for colour in ((194, 97, 12), (26, 95, 180)):
        assert (np.abs(pixels - colour).max(axis=-1) < 20).sum() > 500


def test_poor_runs_get_a_warning(run):
    assert warnings_for(run.summary) == []
    assert "unbiased" in warnings_for(run.summary | {"overweight": 0.01})[0]
    assert "--events" in warnings_for(run.summary | {"cross_section_pb": {"value": 1.0, "error": 0.1}})[0]
