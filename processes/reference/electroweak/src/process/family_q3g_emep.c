/* Currents and colour for the outgoing legs g0 g1 g2 q0 q0~ e- e+. J(kind, offset, legs) is a current. */
#include "process/schedule.h"
#include "process/values.h"

/* ---- Each arrangement's amplitude, for one permutation of the first 3 gluons ---- */

static const term trees_terms[] = {
    /* J(g0 g1) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b10), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
    /* J(g1 g2) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b100), J(COMPLEX_GLUON, 16, 0b10), .chiralities = 3),
    /* J(g0 g1 g2) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b100), J(COMPLEX_GLUON, 32, 0b11), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 40, 0b110), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
    /* J(g2 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 8, 0b100), .chiralities = 3),
    /* J(g1 g2 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 40, 0b110), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 56, 0b1100), J(COMPLEX_GLUON, 16, 0b10), .chiralities = 3),
    /* J(g0 g1 g2 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 48, 0b111), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 56, 0b1100), J(COMPLEX_GLUON, 32, 0b11), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 64, 0b1110), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
    /* z(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 80, 0b100000), J(SPINOR, 88, 0b1000000), .chiralities = 3, .slot = 1),
    /* a(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 80, 0b100000), J(SPINOR, 88, 0b1000000), .chiralities = 3, .slot = 2),
    /* J(q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b1000), J(VECTOR, 96, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b1000), J(VECTOR, 104, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g2 q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 56, 0b1100), J(VECTOR, 96, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 56, 0b1100), J(VECTOR, 104, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 112, 0b1101000), J(COMPLEX_GLUON, 8, 0b100), .chiralities = 3),
    /* J(g1 g2 q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 64, 0b1110), J(VECTOR, 96, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 64, 0b1110), J(VECTOR, 104, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 112, 0b1101000), J(COMPLEX_GLUON, 40, 0b110), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 120, 0b1101100), J(COMPLEX_GLUON, 16, 0b10), .chiralities = 3),
    /* J(g0 g1 g2 q0 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 72, 0b1111), J(VECTOR, 96, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 72, 0b1111), J(VECTOR, 104, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 112, 0b1101000), J(COMPLEX_GLUON, 48, 0b111), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 120, 0b1101100), J(COMPLEX_GLUON, 32, 0b11), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 128, 0b1101110), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
};
static const current trees_currents[] = {
    /* 0: J(q0) */
    {.self = J(SPINOR, 0, 0b1000), },
    /* 1: J(g2) */
    {.self = J(COMPLEX_GLUON, 8, 0b100), .pattern = 1},
    /* 2: J(g1) */
    {.self = J(COMPLEX_GLUON, 16, 0b10), .pattern = 1},
    /* 3: J(g0) */
    {.self = J(COMPLEX_GLUON, 24, 0b1), .pattern = 1},
    /* 4: J(g0 g1) */
    {.self = J(COMPLEX_GLUON, 32, 0b11), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1},
    /* 5: J(g1 g2) */
    {.self = J(COMPLEX_GLUON, 40, 0b110), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1, .first_term = 1},
    /* 6: J(g0 g1 g2) */
    {.self = J(COMPLEX_GLUON, 48, 0b111), .has_propagator = true, .is_reversible = true, .pattern = 3, .term_count = 2, .first_term = 2},
    /* 7: J(g2 q0) */
    {.self = J(SPINOR, 56, 0b1100), .has_propagator = true, .pattern = 4, .term_count = 1, .first_term = 4},
    /* 8: J(g1 g2 q0) */
    {.self = J(SPINOR, 64, 0b1110), .has_propagator = true, .pattern = 5, .term_count = 2, .first_term = 5},
    /* 9: J(g0 g1 g2 q0) */
    {.self = J(SPINOR, 72, 0b1111), .has_propagator = true, .pattern = 6, .term_count = 3, .first_term = 7},
    /* 10: J(e-) */
    {.self = J(SPINOR, 80, 0b100000), .pattern = 7, .first_term = 10},
    /* 11: J(e+) */
    {.self = J(SPINOR, 88, 0b1000000), .pattern = 8, .first_term = 10},
    /* 12: z(e- e+) */
    {.self = J(VECTOR, 96, 0b1100000), .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_propagator = true, .pattern = 9, .term_count = 1, .first_term = 10},
    /* 13: a(e- e+) */
    {.self = J(VECTOR, 104, 0b1100000), .has_propagator = true, .pattern = 10, .term_count = 1, .first_term = 11},
    /* 14: J(q0 e- e+) */
    {.self = J(SPINOR, 112, 0b1101000), .has_propagator = true, .pattern = 11, .term_count = 2, .first_term = 12},
    /* 15: J(g2 q0 e- e+) */
    {.self = J(SPINOR, 120, 0b1101100), .has_propagator = true, .pattern = 12, .term_count = 3, .first_term = 14},
    /* 16: J(g1 g2 q0 e- e+) */
    {.self = J(SPINOR, 128, 0b1101110), .has_propagator = true, .pattern = 13, .term_count = 4, .first_term = 17},
    /* 17: J(q0~) */
    {.self = J(SPINOR, 136, 0b10000), .pattern = 14, .first_term = 21},
    /* 18: J(g0 g1 g2 q0 e- e+), a source */
    {.self = J(SPINOR, 144, 0b1101111), .is_source = true, .pattern = 15, .term_count = 5, .first_term = 21},
};
static const join trees_joins[] = {
    /* (q0 g2 g1 g0 q0~) */
    JOIN(0, -1, J(SPINOR, 144, 0b1101111), J(SPINOR, 136, 0b10000)),
};
static const schedule trees = {
    .current_count = 19,
    .amplitude_count = 1,
    .join_count = sizeof trees_joins / sizeof(join),
    .workspace = 152,
    .currents = trees_currents,
    .terms = trees_terms,
    .joins = trees_joins,
};

/* ---- The same, joined in the middle ---- */

static const term colour_sum_terms[] = {
    /* J(g0 g1) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b10), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
    /* J(g1 g2) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b100), J(COMPLEX_GLUON, 16, 0b10), .chiralities = 3),
    /* J(g0 g1 g2) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b100), J(COMPLEX_GLUON, 32, 0b11), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 40, 0b110), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
    /* J(g2 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 8, 0b100), .chiralities = 3),
    /* J(g1 g2 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 40, 0b110), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 56, 0b1100), J(COMPLEX_GLUON, 16, 0b10), .chiralities = 3),
    /* z(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 72, 0b100000), J(SPINOR, 80, 0b1000000), .chiralities = 3, .slot = 1),
    /* a(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 72, 0b100000), J(SPINOR, 80, 0b1000000), .chiralities = 3, .slot = 2),
    /* J(q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b1000), J(VECTOR, 88, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b1000), J(VECTOR, 96, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 112, 0b10000), J(VECTOR, 88, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 112, 0b10000), J(VECTOR, 96, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b1000), J(SPINOR, 120, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 104, 0b1101000), J(SPINOR, 112, 0b10000), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 112, 0b10000), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
    /* J(g0 q0~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 136, 0b10001), J(VECTOR, 88, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 136, 0b10001), J(VECTOR, 96, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(1, EMIT_GLUON, J(SPINOR, 120, 0b1110000), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
    /* J(g0 g1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 112, 0b10000), J(COMPLEX_GLUON, 32, 0b11), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 136, 0b10001), J(COMPLEX_GLUON, 16, 0b10), .chiralities = 3),
    /* J(g2 q0 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 56, 0b1100), J(VECTOR, 88, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 56, 0b1100), J(VECTOR, 96, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 104, 0b1101000), J(COMPLEX_GLUON, 8, 0b100), .chiralities = 3),
    /* J(g0 g1 g2 q0~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 136, 0b10001), J(COMPLEX_GLUON, 40, 0b110), .chiralities = 3),
    /* J(g0 g1 g2 q0), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 56, 0b1100), J(COMPLEX_GLUON, 32, 0b11), .chiralities = 3),
};
static const current colour_sum_currents[] = {
    /* 0: J(q0) */
    {.self = J(SPINOR, 0, 0b1000), },
    /* 1: J(g2) */
    {.self = J(COMPLEX_GLUON, 8, 0b100), .pattern = 1},
    /* 2: J(g1) */
    {.self = J(COMPLEX_GLUON, 16, 0b10), .pattern = 1},
    /* 3: J(g0) */
    {.self = J(COMPLEX_GLUON, 24, 0b1), .pattern = 1},
    /* 4: J(g0 g1) */
    {.self = J(COMPLEX_GLUON, 32, 0b11), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1},
    /* 5: J(g1 g2) */
    {.self = J(COMPLEX_GLUON, 40, 0b110), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1, .first_term = 1},
    /* 6: J(g0 g1 g2) */
    {.self = J(COMPLEX_GLUON, 48, 0b111), .has_propagator = true, .is_reversible = true, .pattern = 3, .term_count = 2, .first_term = 2},
    /* 7: J(g2 q0) */
    {.self = J(SPINOR, 56, 0b1100), .has_propagator = true, .pattern = 4, .term_count = 1, .first_term = 4},
    /* 8: J(g1 g2 q0) */
    {.self = J(SPINOR, 64, 0b1110), .has_propagator = true, .pattern = 5, .term_count = 2, .first_term = 5},
    /* 9: J(e-) */
    {.self = J(SPINOR, 72, 0b100000), .pattern = 6, .first_term = 7},
    /* 10: J(e+) */
    {.self = J(SPINOR, 80, 0b1000000), .pattern = 7, .first_term = 7},
    /* 11: z(e- e+) */
    {.self = J(VECTOR, 88, 0b1100000), .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_propagator = true, .pattern = 8, .term_count = 1, .first_term = 7},
    /* 12: a(e- e+) */
    {.self = J(VECTOR, 96, 0b1100000), .has_propagator = true, .pattern = 9, .term_count = 1, .first_term = 8},
    /* 13: J(q0 e- e+) */
    {.self = J(SPINOR, 104, 0b1101000), .has_propagator = true, .pattern = 10, .term_count = 2, .first_term = 9},
    /* 14: J(q0~) */
    {.self = J(SPINOR, 112, 0b10000), .pattern = 11, .first_term = 11},
    /* 15: J(q0~ e- e+) */
    {.self = J(SPINOR, 120, 0b1110000), .has_propagator = true, .pattern = 12, .term_count = 2, .first_term = 11},
    /* 16: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 128, 0b1111000), .is_source = true, .pattern = 13, .term_count = 2, .first_term = 13},
    /* 17: J(g0 q0~) */
    {.self = J(SPINOR, 136, 0b10001), .has_propagator = true, .pattern = 14, .term_count = 1, .first_term = 15},
    /* 18: J(g0 q0~ e- e+), a source */
    {.self = J(SPINOR, 144, 0b1110001), .is_source = true, .pattern = 15, .term_count = 3, .first_term = 16},
    /* 19: J(g0 g1 q0~) */
    {.self = J(SPINOR, 152, 0b10011), .has_propagator = true, .pattern = 16, .term_count = 2, .first_term = 19},
    /* 20: J(g2 q0 e- e+), a source */
    {.self = J(SPINOR, 160, 0b1101100), .is_source = true, .pattern = 17, .term_count = 3, .first_term = 21},
    /* 21: J(g0 g1 g2 q0~), a source */
    {.self = J(SPINOR, 168, 0b10111), .is_source = true, .pattern = 18, .term_count = 1, .first_term = 24},
    /* 22: J(g0 g1 g2 q0), a source */
    {.self = J(SPINOR, 176, 0b1111), .is_source = true, .pattern = 19, .term_count = 1, .first_term = 25},
};
static const join colour_sum_joins[] = {
    /* (q0 g2 g1 g0 q0~) */
    JOIN(0, 1, J(COMPLEX_GLUON, 128, 0b1111000), J(COMPLEX_GLUON, 48, 0b111)),
    JOIN(0, 1, J(SPINOR, 144, 0b1110001), J(SPINOR, 64, 0b1110)),
    JOIN(0, -1, J(SPINOR, 160, 0b1101100), J(SPINOR, 152, 0b10011)),
    JOIN(0, 1, J(SPINOR, 168, 0b10111), J(SPINOR, 104, 0b1101000)),
    JOIN(0, -1, J(SPINOR, 176, 0b1111), J(SPINOR, 120, 0b1110000)),
};
static const schedule colour_sum = {
    .current_count = 23,
    .amplitude_count = 1,
    .join_count = sizeof colour_sum_joins / sizeof(join),
    .workspace = 184,
    .currents = colour_sum_currents,
    .terms = colour_sum_terms,
    .joins = colour_sum_joins,
};

/* Leading, next-to-leading and full colour at Nc = 3. */
static const double colour_entries[][3] = {
    {0.0, 8.88888888888889, 8.88888888888889}, /* 0: Nc**2 - 1/Nc**2 */
    {0.0, 0.0, 0.8888888888888888}, /* 1: 1 - 1/Nc**2 */
    {0.0, -7.111111111111111, -7.111111111111111}, /* 2: -Nc**2 + 2 - 1/Nc**2 */
    {81.0, 56.888888888888886, 56.888888888888886}, /* 3: Nc**4 - 3*Nc**2 + 3 - 1/Nc**2 */
};
static const uint16_t colour_rows[] = {
    0, 1, 1, 2, 2, 3
};

static const uint8_t couplings[][2] = {
    /* variant 0 */
    {MODEL_ONE, MODEL_ONE},
    {MODEL_Z_LEPTON_RIGHT, MODEL_Z_LEPTON_LEFT},
    {MODEL_PHOTON_LEPTON, MODEL_PHOTON_LEPTON},
    {MODEL_Z_UP_RIGHT, MODEL_Z_UP_LEFT},
    {MODEL_PHOTON_UP, MODEL_PHOTON_UP},
    {MODEL_Z_UP_LEFT, MODEL_Z_UP_RIGHT},
};

static family_plan plan;
const family family_q3g_emep = {
    .gluons = 3,
    .permuted_gluons = 3,
    .root = 4,
    .helicity_counts = {1, 1, 1, 2, 2, 2, 2},
    .has_parity = false,
    .variant_count = 1,
    .slot_count = 6,
    .couplings = couplings,
    .strengths = (const double[]){1.0},
    .trees = &trees,
    .colour_sum = &colour_sum,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .plan = &plan,
};
