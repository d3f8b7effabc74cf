/* The shape of the generated tables. channels.c and family_*.c hold them; all else loops over them. */
#ifndef TABLES_H
#define TABLES_H

#include <stdbool.h>

#include "lcgen.h"

typedef uint8_t leg_map[LCGEN_LEGS];

/* ---- The recursion, in the leg numbers of a family: gluons, then quarks, then antiquarks ---- */

enum { REAL_GLUON, COMPLEX_GLUON, SPINOR };
enum {
    REAL_GLUON_WITH_REAL_GLUON,
    REAL_GLUON_WITH_COMPLEX_GLUON,
    COMPLEX_GLUON_WITH_REAL_GLUON,
    COMPLEX_GLUON_WITH_COMPLEX_GLUON,
    SPINOR_WITH_REAL_GLUON,
    SPINOR_WITH_COMPLEX_GLUON,
    SPINOR_WITH_SPINOR
};

/* An earlier current: where it lies in the workspace, and its legs. */
typedef struct {
    uint32_t offset;
    uint16_t legs;
} operand;

#define J(offset, legs) {offset, legs}

/* One vertex. */
typedef struct {
    operand left, right;
    uint16_t left_bits; /* the bits of the polarisation state that belong to the left operand */
    uint8_t vertex, chiralities;
    double factor; /* coupling, Fermi sign, and -1/Nc for a U(1) gluon */
} term;

#define TERM(times, of_kinds, first, second, ...)                                                                      \
    {.factor = times, .vertex = of_kinds, .left = first, .right = second, __VA_ARGS__}

/* A current with no terms is an external leg. */
typedef struct {
    operand self;
    uint8_t kind;
    uint8_t chiralities; /* of a spinor: bit 0 if its right-handed half can be non-zero, bit 1 for the left */
    bool heavy, amputated;
    int8_t helicity; /* of an external quark, or 0 if the caller gives it */
    int16_t pattern; /* equal for currents that differ only by which gluons they hold; -1 if not worth keeping */
    uint16_t states, term_count;
    uint32_t first_term;
} current;

/* An amputated current, and the external leg that closes it. */
typedef struct {
    uint16_t current, root;
    int8_t helicities[LCGEN_LEGS];
} amplitude;

typedef struct {
    int current_count, amplitude_count, workspace;
    const current *currents;
    const term *terms;
    const amplitude *amplitudes;
} schedule;

/* Two columns of the Fourier-transformed amplitudes, and the weight of their product at each accuracy. */
typedef struct {
    int first, second, length;
    double weight[3];
} column_pair;

/* A schedule for one permutation of the gluons, unfolded to all of them. */
typedef struct {
    schedule currents;
    int *permutation_ends; /* how many of those currents are due when each permutation's amplitudes are */
    leg_map *labels;       /* by permutation: which leg stands in each place */
} unfolded;

/* What lcgen_init works out for a family. */
typedef struct {
    unfolded colour_sum, colour_flows;
    int pair_count;
    column_pair *pairs;
} colour_plan;

typedef struct {
    int gluons, permuted_gluons;
    const schedule *colour_sum; /* one amplitude for each arrangement, at one permutation of the gluons */
    const double (*colour_entries)[3];
    const uint16_t *colour_rows;  /* [arrangement][arrangement][relative permutation] */
    const schedule *colour_flows; /* like colour_sum, at Nc -> infinity. Null with fewer than two quark lines */
    const int8_t (*flow_partners)[LCGEN_LEGS]; /* by its amplitudes: as a channel's colour_partner */
    colour_plan *plan;
} family;

/* ---- The process, in the leg numbers of each group's first subprocess ---- */

typedef struct {
    leg_map position; /* where each leg goes. position[0] is 1 if the beams swap */
    bool conjugated;
} relabelling;

typedef struct {
    int group;
    int8_t codes[LCGEN_LEGS];
    relabelling from_group;
} subprocess;

typedef struct {
    int8_t a, b;
    int subprocesses;
} beam_pair;

typedef struct {
    const family *family;
    leg_map legs; /* which leg plays each leg of the family */
    unsigned heavy_legs;
    double factor; /* averaging, identical partons, and the amplitudes' normalisation */
    int first_subprocess, subprocess_count, pair_count;
    const beam_pair *pairs;
} group;

typedef struct {
    const group *group;
    const schedule *helicity_sum;
    leg_map legs;
    double colour_factor, orderings_per_image;
    int8_t colour_partner[LCGEN_LEGS]; /* the leg with this leg's colour as its anticolour, or -1 */
    leg_map ring, chain_legs;          /* all legs in the order of the poles; the final ones alone */
    int first_side;                    /* how many of those stand between beam a and beam b */
    int8_t line_partner[LCGEN_LEGS];   /* the other end of a quark's line, or -1 */
    int image_counts[2];               /* the orbit: images that keep the beams, then those that swap them */
    const relabelling *images;
} channel;

extern const double default_parameters[LCGEN_PARAMETERS];
extern const double biting_cuts[LCGEN_CUTS]; /* for values.txt */
extern const int family_count, subprocess_count, channel_count;
extern const family *const families[];
extern const group groups[];
extern const subprocess subprocesses[];
extern const channel channels[];

#endif
