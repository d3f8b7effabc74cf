/* Currents and colour for the outgoing legs g0 g1 g2 q0 q0~. J(kind, offset, legs) is a current. */
#include "process/schedule.h"
#include "process/values.h"

/* ---- Each arrangement's amplitude, for one permutation of the first 3 gluons ---- */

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
    /* J(g0 g1 g2 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 48, 0b111), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 56, 0b1100), J(COMPLEX_GLUON, 32, 0b11), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 64, 0b1110), J(COMPLEX_GLUON, 24, 0b1), .chiralities = 3),
};
static const current colour_sum_currents[] = {
    /* 0: J(q0) */
    {.self = J(SPINOR, 0, 0b1000), .mass = MODEL_TOP_MASS, .width = MODEL_TOP_WIDTH, .pattern = -1},
    /* 1: J(g2) */
    {.self = J(COMPLEX_GLUON, 8, 0b100), },
    /* 2: J(g1) */
    {.self = J(COMPLEX_GLUON, 16, 0b10), },
    /* 3: J(g0) */
    {.self = J(COMPLEX_GLUON, 24, 0b1), },
    /* 4: J(g0 g1) */
    {.self = J(COMPLEX_GLUON, 32, 0b11), .has_propagator = true, .pattern = 1, .term_count = 1},
    /* 5: J(g1 g2) */
    {.self = J(COMPLEX_GLUON, 40, 0b110), .has_propagator = true, .pattern = 1, .term_count = 1, .first_term = 1},
    /* 6: J(g0 g1 g2) */
    {.self = J(COMPLEX_GLUON, 48, 0b111), .has_propagator = true, .pattern = 2, .term_count = 2, .first_term = 2},
    /* 7: J(g2 q0) */
    {.self = J(SPINOR, 56, 0b1100), .mass = MODEL_TOP_MASS, .width = MODEL_TOP_WIDTH, .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 4},
    /* 8: J(g1 g2 q0) */
    {.self = J(SPINOR, 64, 0b1110), .mass = MODEL_TOP_MASS, .width = MODEL_TOP_WIDTH, .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 5},
    /* 9: J(g0 g1 g2 q0) */
    {.self = J(SPINOR, 72, 0b1111), .mass = MODEL_TOP_MASS, .width = MODEL_TOP_WIDTH, .pattern = -1, .term_count = 3, .first_term = 7},
    /* 10: J(q0~) */
    {.self = J(SPINOR, 80, 0b10000), .mass = MODEL_TOP_MASS, .width = MODEL_TOP_WIDTH, .pattern = -1, .first_term = 10},
};
static const amplitude colour_sum_amplitudes[] = {
    {.current = 9, .root = 10}, /* (q0 g2 g1 g0 q0~) */
};
static const schedule colour_sum = {
    .current_count = 11,
    .amplitude_count = 1,
    .workspace = 88,
    .currents = colour_sum_currents,
    .terms = colour_sum_terms,
    .amplitudes = colour_sum_amplitudes,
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
const family family_t3g = {
    .gluons = 3,
    .permuted_gluons = 3,
    .root = 4,
    .helicity_counts = {1, 1, 1, 2, 2},
    .has_parity = true,
    .variant_count = 1,
    .slot_count = 1,
    .couplings = couplings,
    .strengths = (const double[]){1.0},
    .colour_sum = &colour_sum,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .plan = &plan,
};
