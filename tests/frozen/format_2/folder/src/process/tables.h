/* The shape of the tables in channels.c and model.c, in the leg numbers of each group's first subprocess. */
#ifndef TABLES_H
#define TABLES_H

#include "process/kinds.h"
#include "process/schedule.h"

/* ---- The model ---- */

/* Parameters, what follows from them, and couplings. Place 0 holds 0. */
typedef struct {
    double values[64];
} model;

void open_model(model *m, const double *parameters);

/* The rows of the cuts that bound a quantity, and the kinds of leg that it is taken of. */
typedef struct {
    int quantity, of, partners, minimum, maximum;
} observable;

extern const observable observables[OBSERVABLES];
extern const double default_parameters[LCGEN_PARAMETERS], default_cuts[LCGEN_CUTS];
extern const double biting_cuts[LCGEN_CUTS]; /* for values.txt */

/* ---- Subprocesses ---- */

extern const leg_map leg_kinds, leg_masses; /* masses are places in the model's values */
extern const int alpha_s_power;
extern const double branching_ratio; /* of the tops' decays, which the caller adds to the events */
extern const int written_alpha;      /* the place of the alpha that events state, or 0 for pure QCD */

typedef struct {
    leg_map position; /* where each leg goes. position[0] is 1 if the beams swap */
    bool conjugated;  /* by CP: particles become antiparticles, y becomes -y, and helicities flip */
} relabelling;

typedef struct {
    int group, variant;
    int8_t codes[LCGEN_LEGS];
    relabelling from_group;
} subprocess;

/* An image is one of a group's subprocesses under one of its symmetries: subprocess * symmetry_count + symmetry.
 * These are all that have one variant and one pair of incoming flavours. */
typedef struct {
    int variant, a, b;
    int first_image, image_count;
} beam_pair;

typedef struct {
    const family *family;
    leg_map legs;  /* which leg plays each leg of the family */
    double factor; /* averaging, identical particles, and the amplitudes' normalisation */
    int first_subprocess, symmetry_count, pair_count;
    const relabelling *symmetries;
    const beam_pair *pairs; /* in the order of their variants */
    const uint16_t *images;
} group;

/* ---- Channels ---- */

/* Final legs whose summed momentum runs through one propagator, which peaks. */
typedef struct {
    uint16_t legs;
    uint8_t mass, width;
    bool has_pole; /* at zero mass */
} resonance;

/* Bodies are numbered like the legs, and the systems follow. */
typedef struct {
    resonance peak;
    uint8_t parts[2]; /* the two bodies that it decays to */
} decaying_system;

typedef uint8_t leg_pairs[LCGEN_LEGS / 2][2];

/* One way to join the quarks into lines. */
typedef struct {
    double factor;      /* 1 / Nc^2 for each U(1) gluon between them */
    int emitting_lines; /* the first so many can emit the colourless bodies */
    leg_pairs lines;
} antenna;

typedef struct {
    const group *group;
    int amplitude; /* in its family's colour sum */
    leg_map legs;
    double colour_factor, orderings_per_image;
    int8_t colour_partner[LCGEN_LEGS]; /* the leg with this leg's colour as its anticolour, or -1 */

    /* Its stand-in, if it has antennas. */
    int line_count, antenna_count;
    leg_pairs strings; /* the two ends of each */
    const antenna *antennas;

    /* What a parametrisation draws: along the side from beam a to beam b, and then along the other. */
    int body_count, first_side, system_count;
    leg_map bodies;
    unsigned colourless_bodies, emitters; /* the second are the final quarks that those can come from */
    const decaying_system *systems;       /* each after its parts */

    /* Its ordering's patterns of resonances, each closed by one with no legs. This channel maps one of them. */
    int pattern_count, pattern;
    const resonance *patterns;
    int8_t mothers[LCGEN_LEGS], mother_codes[LCGEN_MOTHERS]; /* as in lcgen_event */
} channel;

extern const int family_count, subprocess_count, channel_count;
extern const family *const families[];
extern const group groups[];
extern const subprocess subprocesses[];
extern const channel channels[];

#endif
