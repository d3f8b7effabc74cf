/* Currents and colour for the outgoing legs g0 g1 g2 q0 q0~. J(kind, offset, legs) is a current. */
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
    /* J(g0 g1 g2 q0), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 48, 0b111), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 56, 0b1100), J(COMPLEX_GLUON, 32, 0b11), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 64, 0b1110), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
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
    /* 9: J(q0~) */
    {.self = J(SPINOR, 72, 0b10000), .pattern = 6, .first_term = 7},
    /* 10: J(g0 g1 g2 q0), a source */
    {.self = J(SPINOR, 80, 0b1111), .is_source = true, .pattern = 7, .term_count = 3, .first_term = 7},
};
static const join trees_joins[] = {
    /* (q0 g2 g1 g0 q0~) */
    JOIN(0, -1, J(SPINOR, 80, 0b1111), J(SPINOR, 72, 0b10000)),
};
static const schedule trees = {
    .current_count = 11,
    .amplitude_count = 1,
    .join_count = sizeof trees_joins / sizeof(join),
    .workspace = 88,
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
    /* J(g2 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 8, 0b100), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b1000), J(SPINOR, 56, 0b10000), .chiralities = 3),
    /* J(g2 q0 q0~), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 48, 0b1100), J(SPINOR, 56, 0b10000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 64, 0b11000), J(COMPLEX_GLUON, 8, 0b100), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 56, 0b10000), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 24, 0b1), J(COMPLEX_GLUON, 64, 0b11000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b1000), J(SPINOR, 80, 0b10001), .chiralities = 3),
    /* J(g1 g2 q0), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 48, 0b1100), J(COMPLEX_GLUON, 16, 0b10), .chiralities = 3),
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
    /* 6: J(g2 q0) */
    {.self = J(SPINOR, 48, 0b1100), .has_propagator = true, .pattern = 3, .term_count = 1, .first_term = 2},
    /* 7: J(q0~) */
    {.self = J(SPINOR, 56, 0b10000), .pattern = 4, .first_term = 3},
    /* 8: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 64, 0b11000), .has_propagator = true, .pattern = 5, .term_count = 1, .first_term = 3},
    /* 9: J(g2 q0 q0~), a source */
    {.self = J(COMPLEX_GLUON, 72, 0b11100), .is_source = true, .pattern = 6, .term_count = 2, .first_term = 4},
    /* 10: J(g0 q0~) */
    {.self = J(SPINOR, 80, 0b10001), .has_propagator = true, .pattern = 7, .term_count = 1, .first_term = 6},
    /* 11: J(g0 q0 q0~), a source */
    {.self = J(COMPLEX_GLUON, 88, 0b11001), .is_source = true, .pattern = 8, .term_count = 2, .first_term = 7},
    /* 12: J(g1 g2 q0), a source */
    {.self = J(SPINOR, 96, 0b1110), .is_source = true, .pattern = 9, .term_count = 1, .first_term = 9},
};
static const join colour_sum_joins[] = {
    /* (q0 g2 g1 g0 q0~) */
    JOIN(0, 1, J(COMPLEX_GLUON, 72, 0b11100), J(COMPLEX_GLUON, 32, 0b11)),
    JOIN(0, 1, J(COMPLEX_GLUON, 88, 0b11001), J(COMPLEX_GLUON, 40, 0b110)),
    JOIN(0, -1, J(SPINOR, 96, 0b1110), J(SPINOR, 80, 0b10001)),
};
static const schedule colour_sum = {
    .current_count = 13,
    .amplitude_count = 1,
    .join_count = sizeof colour_sum_joins / sizeof(join),
    .workspace = 104,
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
};

static family_plan plan;
const family family_q3g = {
    .gluons = 3,
    .permuted_gluons = 3,
    .root = 4,
    .helicity_counts = {1, 1, 1, 2, 2},
    .has_parity = true,
    .variant_count = 1,
    .slot_count = 1,
    .couplings = couplings,
    .strengths = (const double[]){1.0},
    .trees = &trees,
    .colour_sum = &colour_sum,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .plan = &plan,
};
