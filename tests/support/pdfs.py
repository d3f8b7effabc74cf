"""Made-up LHAPDF6 sets."""

from pathlib import Path

import numpy as np

FLAVOURS = (-5, -4, -3, -2, -1, 21, 1, 2, 3, 4, 5)
X = np.geomspace(1e-6, 1, 40)
SUBGRIDS = ([1.3, 1.9, 2.7, 3.5, 4.75], [4.75, 8.0, 20.0, 60.0, 173.0], [173.0, 500.0, 3000.0, 20000.0])


def smooth(code, x, q, subgrid):
    """Different for every flavour, with a step at each threshold, and no b quark below the first."""
    power = 0.2 + 0.01 * (code % 13) + 0.02 * np.log(q)
    return (
        (abs(code) != 5 or subgrid > 0)
        * (1 + 0.05 * subgrid)
        * x**-power
        * (1.001 - x) ** 5
        * (5 if code == 21 else 0.3)
    )


def set_texts(xf=smooth, x=X, subgrids=SUBGRIDS, more_info=""):
    scales = [q for subgrid in subgrids for q in subgrid]
    couplings = [(1 + 0.01 * i) / (0.65 * np.log(q**2 / 0.04)) for i, subgrid in enumerate(subgrids) for q in subgrid]
    info = f"""SetDesc: "made up for tests"
SetIndex: 900000
Format: lhagrid1
NumMembers: 2
Particle: 2212
Flavors: {list(FLAVOURS)}
OrderQCD: 1
FlavorScheme: variable
NumFlavors: 5
ErrorType: replicas
XMin: {x[0]:e}
XMax: 1.0
QMin: {scales[0]}
QMax: {scales[-1]}
MZ: 91.188
MUp: 0.0
MDown: 0.0
MStrange: 0.0
MCharm: 1.3
MBottom: 4.75
MTop: 173.0
AlphaS_MZ: 0.118
AlphaS_OrderQCD: 1
AlphaS_Type: ipol
AlphaS_Qs: {scales}
AlphaS_Vals: {[float(value) for value in couplings]}
{more_info}"""
    lines = ["PdfType: central", "Format: lhagrid1", "---"]
    for number, knots in enumerate(subgrids):
        lines += [" ".join(f"{value:.8e}" for value in row) for row in (x, knots)] + [" ".join(map(str, FLAVOURS))]
        lines += [" ".join(f"{xf(code, at, q, number):.8e}" for code in FLAVOURS) for at in x for q in knots]
        lines.append("---")
    return info, "\n".join(lines) + "\n"


def write_set(folder, xf=smooth, **options):
    """Member 1 is twice member 0."""
    folder = Path(folder)
    folder.mkdir(parents=True)
    for member in (0, 1):
        info, data = set_texts(lambda *where, factor=member + 1: factor * xf(*where), **options)
        (folder / f"{folder.name}_{member:04d}.dat").write_text(data)
    (folder / f"{folder.name}.info").write_text(info)
    return folder.absolute()


def write_tiny_set(folder, codes=(21,), **keys):
    """The least that is a set, with these flavours, and with only these keys in its .info file."""
    folder = Path(folder)
    folder.mkdir(parents=True)
    rows = [" ".join([str(xf)] * len(codes)) for xf in (3, 2.9, 1.8, 0) for _ in range(4)]
    lines = [
        "Format: lhagrid1",
        "---",
        "1e-6 1e-3 0.1 1",
        "2 10 100 1e4",
        " ".join(map(str, codes)),
        *rows,
        "---\n",
    ]
    (folder / f"{folder.name}_0000.dat").write_text("\n".join(lines))
    (folder / f"{folder.name}.info").write_text("".join(f"{key}: {value}\n" for key, value in keys.items()))
    return folder.absolute()
