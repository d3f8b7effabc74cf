/* This folder's sizes, and the rows of its tables. A caller finds a row by its name: its number may change. */
#ifndef LCGEN_CONFIG_H
#define LCGEN_CONFIG_H

#define LCGEN_LEGS 5
#define LCGEN_MOTHERS 1 /* the most resonances that an event can name */
#define LCGEN_DIMENSIONS 11 /* the most uniform numbers that any parametrisation reads */

/* The model's parameters, named as in the run card. */
enum {
    LCGEN_TOP_MASS,
    LCGEN_TOP_WIDTH,
    LCGEN_BOTTOM_MASS,
    LCGEN_Z_MASS,
    LCGEN_Z_WIDTH,
    LCGEN_W_WIDTH,
    LCGEN_HIGGS_MASS,
    LCGEN_HIGGS_WIDTH,
    LCGEN_INVERSE_ALPHA,
    LCGEN_G_FERMI,
    LCGEN_PARAMETERS
};

/* The cuts, likewise. */
enum {
    LCGEN_PT_MIN,
    LCGEN_Y_MAX,
    LCGEN_DR_MIN,
    LCGEN_S_MIN,
    LCGEN_PT_MAX,
    LCGEN_Y_MIN,
    LCGEN_DR_MAX,
    LCGEN_S_MAX,
    LCGEN_LEPTON_PT_MIN,
    LCGEN_LEPTON_PT_MAX,
    LCGEN_LEPTON_Y_MIN,
    LCGEN_LEPTON_Y_MAX,
    LCGEN_LEPTON_DR_MIN,
    LCGEN_LEPTON_DR_MAX,
    LCGEN_LEPTON_JET_DR_MIN,
    LCGEN_LEPTON_JET_DR_MAX,
    LCGEN_MLL_MIN,
    LCGEN_MLL_MAX,
    LCGEN_PHOTON_PT_MIN,
    LCGEN_PHOTON_PT_MAX,
    LCGEN_PHOTON_Y_MIN,
    LCGEN_PHOTON_Y_MAX,
    LCGEN_PHOTON_DR_MIN,
    LCGEN_PHOTON_DR_MAX,
    LCGEN_MISSING_PT_MIN,
    LCGEN_MISSING_PT_MAX,
    LCGEN_SINGLET_PT_MIN,
    LCGEN_SINGLET_PT_MAX,
    LCGEN_SINGLET_MASS_MIN,
    LCGEN_SINGLET_MASS_MAX,
    LCGEN_JET_HT_MIN,
    LCGEN_JET_HT_MAX,
    LCGEN_LEADING_PT_MIN,
    LCGEN_LEADING_PT_MAX,
    LCGEN_MJJ_MIN,
    LCGEN_MJJ_MAX,
    LCGEN_KT_MIN,
    LCGEN_KT_MAX,
    LCGEN_KT_R,
    LCGEN_CUTS
};

enum {
    LCGEN_GEN23,
    LCGEN_T_CHANNEL,
    LCGEN_HAAG,
    LCGEN_PT,
    LCGEN_LADDER,
    LCGEN_PARAMETRISATIONS
};

#endif
