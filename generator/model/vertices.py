"""The vertices of the Standard Model in unitary gauge, with no quark mixing, and their couplings."""

from collections.abc import Iterator

from lcgen.generator.model import rules
from lcgen.generator.model.particles import (
    GLUON,
    GLUON_COMMUTATOR,
    HIGGS,
    HIGGS_FIELD_STRENGTH,
    HIGGS_PAIR,
    LEPTON_DOUBLETS,
    PHOTON,
    QUARK_DOUBLETS,
    W3_TENSOR,
    W_TENSOR,
    Particle,
    W,
    Z,
)
from lcgen.generator.model.rules import HIGGS_GLUON, QCD, Rule

_TYPES = {"up": (2, 0.5), "down": (-1, -0.5), "neutrino": (0, 0.5), "lepton": (-3, -0.5)}  # 3 Q, and weak isospin

# Formulas in the names of lcgen.common.parameters.
COUPLINGS = {
    "one": "1",
    **{f"photon_{name}": f"charge * {thirds} / 3" for name, (thirds, _) in _TYPES.items() if thirds},
    **{f"z_{name}_right": f"-photon_{name} * sin_theta / cos_theta" for name, (thirds, _) in _TYPES.items() if thirds},
    **{
        f"z_{name}_left": f"{isospin} * weak_coupling / cos_theta" + f" + z_{name}_right" * bool(thirds)
        for name, (thirds, isospin) in _TYPES.items()
    },
    "w_fermions": "weak_coupling / sqrt(2)",
    "z_w_w": "weak_coupling * cos_theta",
    "higgs_top": "top_mass / vev",
    "higgs_bottom": "bottom_mass / vev",
    "higgs_w_w": "2 * w_mass * w_mass / vev",
    "higgs_z_z": "2 * z_mass * z_mass / vev",
    "two_higgs_w_w": "higgs_w_w / vev",
    "two_higgs_z_z": "higgs_z_z / vev",
    "three_higgs": "3 * higgs_mass * higgs_mass / vev",
    "four_higgs": "three_higgs / vev / 6",  # the recursion finds this vertex six times
    "higgs_gluons": "1 / (12 * PI * PI * vev)",  # alpha_s / (3 pi v), at 4 pi alpha_s = 1
}


def strong_rules() -> Iterator[Rule]:
    """At g_s = -sqrt(2), where these need no coupling. The four-gluon vertex is part of three_gluons."""
    yield Rule(GLUON, GLUON, GLUON, "three_gluons", orders=QCD, is_commutator=True)
    for quark in sorted(code for doublet in QUARK_DOUBLETS for code in doublet):
        yield Rule(quark, GLUON, quark, "emit_gluon", -1, orders=QCD)
        yield Rule(-quark, GLUON, -quark, "emit_gluon", 1, orders=QCD)
        yield Rule(quark, -quark, GLUON, "fuse_to_gluon", 1, orders=QCD)


def electroweak_rules(particles: dict[int, Particle]) -> Iterator[Rule]:
    for doublets, names in ((QUARK_DOUBLETS, ("up", "down")), (LEPTON_DOUBLETS, ("neutrino", "lepton"))):
        for up, down in doublets:
            yield from rules.fermions_with_vector(down, W, up, ("", "w_fermions"))
            yield from rules.fermions_with_vector(up, -W, down, ("", "w_fermions"))
            for code, name in zip((up, down), names):
                is_charged = f"photon_{name}" in COUPLINGS
                yield from rules.fermions_with_vector(code, Z, code, (f"z_{name}_right" * is_charged, f"z_{name}_left"))
                if is_charged:
                    yield from rules.fermions_with_vector(code, PHOTON, code, (f"photon_{name}", f"photon_{name}"))
                if mass := particles[code].mass:
                    yield from rules.fermions_with_scalar(code, HIGGS, "higgs_" + mass.removesuffix("_mass"))

    yield from rules.vectors_with_tensor(W, -W, W3_TENSOR, "weak_coupling")
    for neutral, coupling in ((PHOTON, "charge"), (Z, "z_w_w")):
        yield from rules.three_vectors(neutral, W, -W, coupling)
        yield from rules.vectors_with_tensor(neutral, W, -W_TENSOR, coupling)
        yield from rules.vectors_with_tensor(-W, neutral, W_TENSOR, coupling)

    for vector, name in ((W, "w_w"), (Z, "z_z")):
        yield from rules.scalar_with_vectors(HIGGS, vector, f"higgs_{name}")
        yield from rules.scalar_with_vectors(HIGGS_PAIR, vector, f"two_higgs_{name}")
    yield from rules.three_scalars(HIGGS, HIGGS, "three_higgs")
    yield from rules.three_scalars(HIGGS, -HIGGS_PAIR, "one")
    yield from rules.three_scalars(HIGGS, HIGGS_PAIR, "four_higgs")


def higgs_gluon_rules() -> Iterator[Rule]:
    """The gluon's source gains the covariant divergence of c h G, where G is the curl less the commutator."""
    c = "higgs_gluons", "higgs_gluons"
    yield Rule(GLUON, GLUON, GLUON_COMMUTATOR, "vectors_to_tensor", orders=QCD, is_commutator=True)
    yield Rule(HIGGS, GLUON, HIGGS_FIELD_STRENGTH, "scalar_times_curl", 1, c, HIGGS_GLUON)
    yield Rule(HIGGS, GLUON_COMMUTATOR, HIGGS_FIELD_STRENGTH, "scalar_times", -1, c, HIGGS_GLUON)
    yield Rule(HIGGS, GLUON, GLUON, "divergence_of_curl", 1, c, HIGGS_GLUON)
    yield Rule(HIGGS, GLUON_COMMUTATOR, GLUON, "divergence_of_tensor", -1, c, HIGGS_GLUON)
    yield Rule(GLUON, HIGGS_FIELD_STRENGTH, GLUON, "vector_with_tensor", -1, orders=QCD, is_commutator=True)
