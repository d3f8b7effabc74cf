/* This folder's sizes, and the rows of its tables. A caller finds a row by its name: its number may change. */
#ifndef LCGEN_CONFIG_H
#define LCGEN_CONFIG_H

#define LCGEN_LEGS 5
#define LCGEN_DIMENSIONS 11 /* the most uniform numbers that any parametrisation reads */
#define LCGEN_LARGEST_IRREP 2 /* of the gluons' permutations */

/* The model's parameters, named as in the run card. */
enum {
    LCGEN_TOP_MASS,
    LCGEN_PARAMETERS
};

/* The cuts, likewise. */
enum {
    LCGEN_PT_MIN,
    LCGEN_Y_MAX,
    LCGEN_DR_MIN,
    LCGEN_S_MIN,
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
