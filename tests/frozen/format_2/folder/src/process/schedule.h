/* The shape of the tables in family_*.c: currents and colour, in the leg numbers of a family. */
#ifndef SCHEDULE_H
#define SCHEDULE_H

#include <stdbool.h>

#include "lcgen.h"

typedef uint8_t leg_map[LCGEN_LEGS];

/* Kinds of current. Only a helicity sum has real gluons. */
enum { REAL_GLUON, COMPLEX_GLUON, SPINOR, VECTOR, SCALAR, TENSOR };

enum {
    THREE_GLUONS, /* amplitudes/gluon_vertex.h */
    EMIT_GLUON,   /* amplitudes/fermions.h */
    FUSE_TO_GLUON,
    EMIT_VECTOR,
    EMIT_SCALAR,
    FUSE_TO_VECTOR, /* amplitudes/bosons.c */
    FUSE_TO_SCALAR,
    THREE_VECTORS,
    VECTORS_TO_TENSOR,
    VECTOR_WITH_TENSOR,
    VECTORS_TO_SCALAR,
    SCALAR_TIMES,
    SCALAR_TIMES_CURL,
    DIVERGENCE_OF_CURL,
    DIVERGENCE_OF_TENSOR
};

/* An earlier current: where it lies in the workspace, its legs, and its kind. */
typedef struct {
    uint32_t offset;
    uint16_t legs;
    uint8_t kind;
} operand;

#define J(kind, offset, legs) {offset, legs, kind}

/* The vectors that one polarisation state of a current takes up. */
static inline int size_of(int kind) { return kind == REAL_GLUON ? 4 : kind == TENSOR ? 16 : 8; }

/* One vertex. */
typedef struct {
    operand left, right;
    uint16_t left_bits; /* the bits of the polarisation state that belong to the left operand */
    uint8_t vertex;
    uint8_t chiralities; /* of a spinor on the left, those that take part: bit 0 for right-handed, bit 1 for left */
    uint8_t slot;        /* of its couplings, among the family's. Slot 0 holds 1 */
    double factor;       /* the rule's sign, the Fermi sign, and -1/Nc for a U(1) gluon */
} term;

#define TERM(times, function, first, second, ...)                                                                      \
    {.factor = times, .vertex = function, .left = first, .right = second, __VA_ARGS__}

/* A current with no terms is an external leg. */
typedef struct {
    operand self;
    uint8_t chiralities; /* of a spinor, those that can be non-zero */
    uint8_t mass, width; /* places in the model's values */
    bool has_propagator;
    bool is_source;     /* it is no operand, and only goes into joins */
    bool is_reversible; /* its gluons in the opposite order give the same, up to a sign */
    int8_t helicity;    /* of an external leg in a helicity sum */
    uint32_t pattern;   /* equal for currents that differ only by which gluons they hold */
    uint16_t states, term_count;
    uint32_t first_term;
} current;

/* A source, closed by the current of all other legs. An amplitude is the sum of its joins. */
typedef struct {
    int amplitude;
    float factor; /* a sign, and -Nc on a U(1) gluon, since both its ends have the -1/Nc */
    operand source, branch;
} join;

#define JOIN(number, times, first, second) {.amplitude = number, .factor = times, .source = first, .branch = second}

/* In a helicity sum: a source, and the external leg that closes it. */
typedef struct {
    uint32_t current, root;
    int8_t helicities[LCGEN_LEGS];
} amplitude;

typedef struct {
    int current_count, amplitude_count, join_count, workspace;
    const current *currents;
    const term *terms;
    const join *joins;
    const amplitude *amplitudes; /* in place of the joins, in a helicity sum */
} schedule;

/* Two columns of the Fourier-transformed amplitudes, and the weight of their product at each accuracy. */
typedef struct {
    int first, second, length;
    double weight[3];
} column_pair;

/* A join, for one permutation of the gluons. */
typedef struct {
    uint32_t source;    /* its place among the currents */
    uint32_t branch;    /* its offset in the workspace */
    uint32_t amplitude; /* as [arrangement][permutation] */
    float factor;
} contribution;

#define LOOK_AHEAD 8 /* contributions, to have their amplitudes in the cache. As many spare ones end the list */

/* A schedule for one permutation of the gluons, unfolded to all of them. Its sources come last. */
typedef struct {
    schedule currents;
    contribution *contributions; /* in the order of their sources */
    leg_map *labels;             /* by permutation: which leg stands in each place */
} unfolded;

/* What lcgen_init works out for a family. */
typedef struct {
    unfolded colour_sum, colour_flows;
    schedule *helicity_sums; /* for each amplitude of the colour sum that some channel has */
    int pair_count;
    column_pair *pairs;
} family_plan;

typedef struct {
    int gluons, permuted_gluons, root;
    leg_map helicity_counts; /* 1 for a gluon, whose polarisations are the currents' states */
    bool has_parity;         /* flipping every helicity keeps |A|^2 */

    /* A variant is one set of flavours. Its couplings are places in the model's values, right- and left-handed. */
    int variant_count, slot_count;
    const uint8_t (*couplings)[2]; /* [variant][slot] */
    const double *strengths;       /* by variant: how large its |A|^2 is, roughly */

    const schedule *trees;      /* for each arrangement, at one permutation of the gluons: one join, at the root */
    const schedule *colour_sum; /* the same amplitudes, joined in the middle */
    const double (*colour_entries)[3];
    const uint16_t *colour_rows;  /* [arrangement][arrangement][relative permutation] */
    const schedule *colour_flows; /* like colour_sum, at Nc -> infinity. Null if no U(1) gluon is exchanged */
    const int8_t (*flow_partners)[LCGEN_LEGS]; /* by its amplitudes: as a channel's colour_partner */
    family_plan *plan;
} family;

#endif
