/* What a leg is to the cuts, and what they measure. lcgen's table of observables has the meanings. */
#ifndef KINDS_H
#define KINDS_H

#define OBSERVABLES 19

enum {
    JET = 1,
    LEPTON = 2,
    NEUTRINO = 4,
    PHOTON = 8,
    BOSON = 16,
    HEAVY_QUARK = 32,
    PARTON_BEAM = 64,
    OTHER_BEAM = 128,
};

enum {
    PT,
    RAPIDITY,
    SEPARATION,
    INVARIANT,
    DILEPTON_MASS,
    PT_OF_SUM,
    MASS_OF_SUM,
    SUM_OF_PT,
    LARGEST_PT,
    LARGEST_PAIR_MASS,
    KT,
};

#endif
