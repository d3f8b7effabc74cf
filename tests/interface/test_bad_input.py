"""Bad input gets status 2 and one message that names the cause, and changes nothing on disk."""

import gzip
import io
import json
import re
import shlex
import shutil
import tarfile
from pathlib import Path

import pytest

from support.pdfs import write_set
from support.references import DATA
from support.shell import lcgen_command, snapshot

LHE = (DATA / "amplicol_lc.lhe").read_text()


def tar_with(*entries):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as tar:
        for name, kind in entries:
            entry = tarfile.TarInfo(name)
            entry.type, entry.linkname = kind, "elsewhere" * (kind != tarfile.REGTYPE)
            tar.addfile(entry)
    return gzip.compress(buffer.getvalue())


def announcing(size):
    entry = tarfile.TarInfo("folder/manifest.json")
    entry.size = size
    return gzip.compress(entry.tobuf())


FILES = {
    "comma.toml": "[cuts]\n\ndr_min = 0,4\n",
    "typo.toml": "[cuts]\npt_mim = 20\n",
    "bare.toml": "[scales]\nmu_f = ht\n",
    "twice.toml": "[cuts]\npt_min = 20\nPT_MIN = 30\n",
    "future.toml": "format = 99\n",
    "huge.toml": "# padding\n" * 10_000,
    "binary.toml": bytes(range(256)),
    "taken/notes.txt": "mine",
    "up.tar.gz": tar_with(("../outside", tarfile.REGTYPE)),
    "absolute.tar.gz": tar_with(("/outside", tarfile.REGTYPE)),
    "link.tar.gz": tar_with(("folder/card.toml", tarfile.SYMTYPE)),
    "many.tar.gz": tar_with(*((f"folder/{i}", tarfile.REGTYPE) for i in range(1001))),
    "bomb.tar.gz": announcing(2**32),
    "cut.tar.gz": announcing(1000)[:-20],
    "good.lhe": LHE,
    "unpolarised.lhe": LHE.replace("-.1000E+01\n", "9.0\n"),
    "photon.lhe": LHE.replace("\n        3  1    1", "\n       22  1    1", 1),
    "cut.lhe": LHE[: LHE.index("#color", 14_000) - 50],
    "unclosed.lhe": LHE.replace("</LesHouchesEvents>", ""),
    "cut.lhe.gz": gzip.compress(LHE.encode())[:-3000],
    "comma.lhe": LHE.replace("0.69924644114448649E+01", "6,9924644114448649"),
    "unbalanced.lhe": LHE.replace("0.69924644114448649E+01", "70.0"),
}

BAD = [
    ("generate 'g g > g d'", "does not conserve quark flavour"),
    ("generate 'g g > e+ e-'", "no tree diagram. It needs a loop"),
    ("generate 'g g > h g'", "--model heft"),
    ("generate 'u u~ > w+ g'", "electric charge"),
    ("generate 'p p > e+ mu-'", "lepton number"),
    ("generate 'u s~ > w+ g'", "quarks do not mix"),
    ("generate 'p p > 2 j QED=2'", "several orders.*QCD=2 QED=0 or for QCD=0 QED=2"),
    ("generate 'p p > z j QED=0'", "lowest electroweak order is QCD=1 QED=1"),
    ("generate 'p p > z j [QCD]'", "loops"),
    ("generate 'p e- > e- j'", "proton can only meet"),
    ("generate 'p p > h j' --model hfet", "Did you mean 'heft'"),
    ("generate 'p p > b b~' --flavours 3", "4 or 5"),
    ("generate 'g b > z b' --flavours 4", "final state"),
    ("launch 'p p > e+ e- j' --set cuts.mll_min=off --set cuts.lepton_dr_min=off", "infinite.*mll_min"),
    ("launch 'p p > a j' --set cuts.photon_pt_min=off --set cuts.pt_min=off", "infinite"),
    ("launch 'p p > a 2 j' --set cuts.photon_dr_min=off", "infinite.*photon_dr_min"),
    ("launch 'p p > e+ ve' --set model.w_width=0", "W can go on its mass shell.*w_width"),
    ("launch 'p p > z j' --set model.g_fermi=1e-6", "no real W mass"),
    ("launch 'p p > e+ e-' --set cuts.mll_max=40", "mll_min is not below"),
    ("launch 'p p > z j' --set cuts.missing_pt_min=40", "missing_pt_min is set"),
    ("generate 'p p > z 3-1 j'", "one range, of jets"),
    ("generate 'p p > z 0-2 g'", "one range, of jets"),
    ("generate 'p p > 0-3 j'", "at least two"),
    ("generate 'p p > z 0-99999999999 j'", "limit of 8"),
    ("generate 'p p > h 0-2 j'", "--model heft"),
    ("generate 'p p > t t~, t > b e- ve'", "impossible"),
    ("generate 'p p > z j, z > e+ e-'", "Only tops decay"),
    ("generate 'p p > z j, t > b e+ ve'", "final state"),
    ("generate 'p p > t t~, t'", "is no decay"),
    ("launch 'p p > t t~, t > b e+ ve' --set model.top_mass=70", "too light"),
    ("launch folder --set run.enhance=ht", "Did you mean"),
    ("launch folder --set run.enhance=missing_pt", "has no pT of the neutrinos"),
    ("launch folder --setup fixed --pdf-variations", "needs a PDF"),
    ("merge folder -o merged", "no run in folder"),
    ("generate 'g g > d dbra'", "Did you mean 'dbar'"),
    ("generate 'g g > 3 gluons'", "Did you mean 'g'"),
    ("generate 'g g g g'", "exactly one '>'"),
    ("generate 'g > g g'", "two incoming"),
    ("generate 'g g > g'", "at least two"),
    ("generate 'g g > g g 3'", "needs a particle"),
    ("generate 't t~ > g g'", "final state"),
    ("generate 'g g > 40 g'", "limit of 8"),
    ("generate 'g g > 10000000000 g'", "limit of 8"),
    ("generate 'p p > 8 j'", "limit of 7"),
    (f"generate 'g g > {'g ' * 200}'", "limit of 200"),
    ("generate 'u u > u u j j' --max-quark-lines 1", "needs 2 quark lines"),
    ("generate 'g g > g g g' -o folder", "holds another process"),
    ("generate 'g g > g g' -o taken", "not a process folder"),
    ("generate 'g g > g g' -o taken/notes.txt/inner", "not a folder"),
    ("launch", "No process was generated"),
    ("launch foldr", "Did you mean 'folder'"),
    ("launch taken", "no manifest.json"),
    ("launch newer", "needs lcgen '9.0'"),
    ("launch damaged", "manifest.json.*damaged"),
    ("launch incomplete", "lacks src/sampling/scan.c"),
    ("launch folder -o taken", "--force"),
    ("launch folder --evnts 5", "--events"),
    ("lanch folder", "'launch'"),
    ("launch folder --events 0", "run.events"),
    ("launch folder --events 1.5", "whole number"),
    ("launch folder --events 1e30", "limit of 1,000,000,000"),
    ("launch folder --events 10,000", "comma"),
    ("launch folder --seed -1", "run.seed"),
    ("launch folder --jobs 0", "--jobs"),
    ("launch folder --setup lch", "Did you mean 'lhc'"),
    ("launch folder --phase-space hag", "Did you mean 'haag'"),
    ("launch folder --setup fixed --phase-space pt", "fixed partonic energy"),
    ("launch 'g g > t t~' --phase-space haag", "no massive form"),
    ("launch 'p p > 2 j' --setup fixed", "needs a PDF"),
    ("launch folder --accuracy lc --via-nlc", "--via-nlc"),
    ("launch folder --set cuts.ptmin=20", "Did you mean 'cuts.pt_min'"),
    ("launch folder --set pt_min=20", "Did you mean 'cuts.pt_min'"),
    ("launch folder --set cuts.pt_min", "section.key=value"),
    ("launch folder --set cuts.pt_min=-5", "cuts.pt_min cannot be"),
    ("launch folder --set beams.sqrt_s=nan", "beams.sqrt_s cannot be"),
    ("launch folder --set cuts.pt_min=off", "infinite.*soft"),
    ("launch 'g g > 3 g' --set cuts.dr_min=off", "infinite.*collinear"),
    ("launch folder --set cuts.pt_min=8000", "phase space is empty"),
    ("launch three --set cuts.y_max=0.1 --set cuts.dr_min=3", "phase space is empty"),
    ("launch folder --setup fixed --set scales.alpha_s=pdf", "beams.pdf is 'none'"),
    ("launch folder --set beams.pdf=CT18NLO", "not found in.*LHAPDF_DATA_PATH"),
    ("launch folder --set beams.pdf=Cut", "truncated"),
    ("launch folder --set beams.pdf=NoGluons", "cross section is zero"),
    ("launch folder --card comma.toml", "line 3.*comma"),
    ("launch folder --card typo.toml", "line 2.*Did you mean 'cuts.pt_min'"),
    ("launch folder --card bare.toml", "line 2.*quotes"),
    ("launch folder --card twice.toml", "set twice"),
    ("launch folder --card future.toml", "newer lcgen"),
    ("launch folder --card huge.toml", "limit of 65,536"),
    ("launch folder --card binary.toml", "not valid TOML"),
    ("launch folder --card nowhere.toml", "cannot be read"),
    ("launch folder --resume", "no unfinished run"),
    ("launch folder --resume -o nowhere", "no run to resume"),
    ("launch folder --scheduler nonsense://", "No Dask scheduler"),
    ("CC=no-such-compiler launch 'g g > 3 g'", "compiler 'no-such-compiler' was not found"),
    ("CC=false launch folder", "does not work"),
    ("launch up.tar.gz", "leaves the folder"),
    ("inspect absolute.tar.gz", "leaves the folder"),
    ("check link.tar.gz", "link"),
    ("launch many.tar.gz", "limit of 1000 files"),
    ("launch bomb.tar.gz", "unpacks to more than"),
    ("launch cut.tar.gz", "whole .tar.gz"),
    ("pack folder -o good.lhe", "--force"),
    ("reweight unpolarised.lhe -o out.lhe", "event 1: it has no helicities"),
    ("reweight photon.lhe -o out.lhe", "event 2: .*does not conserve"),
    ("reweight cut.lhe -o out.lhe", r"truncated: event \d+"),
    ("reweight unclosed.lhe -o out.lhe", "truncated.*after event 60"),
    ("reweight cut.lhe.gz -o out.lhe", "truncated"),
    ("reweight comma.lhe -o out.lhe", "event 1.*decimal comma"),
    ("reweight unbalanced.lhe -o out.lhe", "event 1: it does not conserve momentum"),
    ("reweight typo.toml -o out.lhe", "not a Les Houches"),
    ("reweight good.lhe -o good.lhe --force", "input itself"),
    ("reweight good.lhe -o out.lhe --accuracy lc", "leading colour already"),
    ("study folder --channel 7", "no channel"),
    ("study folder --seeds 0", "--seeds"),
]


@pytest.fixture(scope="module")
def workplace(tmp_path_factory, generated):
    root = tmp_path_factory.mktemp("workplace")
    for name, content in FILES.items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    for name in ("folder", "newer", "damaged", "incomplete"):
        shutil.copytree(generated("g g > g g").path, root / name)
    shutil.copytree(generated("g g > g g g").path, root / "three")
    (root / "newer/manifest.json").write_text(json.dumps({"format": 99, "lcgen": "9.0"}))
    (root / "damaged/manifest.json").write_text('{"format": 1')
    (root / "incomplete/src/sampling/scan.c").unlink()
    write_set(root / "NoGluons", lambda code, *_: code != 21)
    data = write_set(root / "Cut") / "Cut_0000.dat"
    data.write_text(data.read_text()[:20_000])
    return root


@pytest.mark.parametrize(("command", "cause"), BAD, ids=[command[:60] for command, _ in BAD])
def test_refusal(workplace, command, cause):
    words = shlex.split(command)
    env = dict([words.pop(0).split("=")]) if words[0].startswith("CC=") else {}
    before = snapshot(workplace)
    result = lcgen_command(*words, status=2, cwd=workplace, env=env)
    (message,) = re.findall("^Error: .*", result.stderr, re.MULTILINE)
    assert re.search(cause, message), message
    assert result.stdout == ""
    assert snapshot(workplace) == before


def test_c_that_does_not_compile_is_a_failure_and_not_bad_input(generated):
    shutil.copytree(generated("g g > g g").path, "folder")
    Path("folder/src/sampling/init.c").write_text("this is not C")
    assert "init.c" in lcgen_command("launch", "folder", status=1).stderr
