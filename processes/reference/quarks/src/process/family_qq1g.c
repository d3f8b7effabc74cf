/* Currents and colour for the outgoing legs g0 q0 q1 q0~ q1~. J(kind, offset, legs) is a current. */
#include "process/schedule.h"
#include "process/values.h"

/* ---- Each arrangement's amplitude, for one permutation of the first 1 gluons ---- */

static const term colour_sum_terms[] = {
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 40, 0b1100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 40, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 56, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 48, 0b1101), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 56, 0b1010), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 64, 0b1110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 40, 0b1100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 88, 0b1001), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 88, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 104, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 96, 0b1101), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 104, 0b11), J(COMPLEX_GLUON, 40, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 112, 0b1011), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 88, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 88, 0b1001), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 128, 0b1101), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 144, 0b1011), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 104, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 136, 0b1010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 160, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 104, 0b11), J(COMPLEX_GLUON, 160, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 168, 0b1011), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 176, 0b1110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
};
static const current colour_sum_currents[] = {
    /* 0: J(q0) */
    {.self = J(SPINOR, 0, 0b10), .pattern = -1},
    /* 1: J(q1) */
    {.self = J(SPINOR, 8, 0b100), .pattern = -1},
    /* 2: J(g0) */
    {.self = J(COMPLEX_GLUON, 16, 0b1), },
    /* 3: J(g0 q1) */
    {.self = J(SPINOR, 24, 0b101), .has_propagator = true, .pattern = -1, .term_count = 1},
    /* 4: J(q0~) */
    {.self = J(SPINOR, 32, 0b1000), .pattern = -1, .first_term = 1},
    /* 5: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 40, 0b1100), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 1},
    /* 6: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 48, 0b1101), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 2},
    /* 7: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 56, 0b1010), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 4},
    /* 8: J(q0 q1 q0~) */
    {.self = J(SPINOR, 64, 0b1110), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 5},
    /* 9: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 72, 0b1111), .pattern = -1, .term_count = 3, .first_term = 7},
    /* 10: J(q1~) */
    {.self = J(SPINOR, 80, 0b10000), .pattern = -1, .first_term = 10},
    /* 11: J(g0 q0~) */
    {.self = J(SPINOR, 88, 0b1001), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 10},
    /* 12: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 96, 0b1101), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 11},
    /* 13: J(g0 q0) */
    {.self = J(SPINOR, 104, 0b11), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 13},
    /* 14: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 112, 0b1011), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 14},
    /* 15: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 120, 0b1111), .pattern = -1, .term_count = 3, .first_term = 16},
    /* 16: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 128, 0b1101), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 19},
    /* 17: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 136, 0b1010), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 21},
    /* 18: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 144, 0b1011), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 22},
    /* 19: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 152, 0b1111), .pattern = -1, .term_count = 3, .first_term = 24},
    /* 20: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 160, 0b1100), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 27},
    /* 21: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 168, 0b1011), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 28},
    /* 22: J(q0 q1 q0~) */
    {.self = J(SPINOR, 176, 0b1110), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 30},
    /* 23: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 184, 0b1111), .pattern = -1, .term_count = 3, .first_term = 32},
};
static const amplitude colour_sum_amplitudes[] = {
    {.current = 9, .root = 10}, /* (q0 q0~)(q1 g0 q1~) */
    {.current = 15, .root = 10}, /* (q0 g0 q0~)(q1 q1~) */
    {.current = 19, .root = 10}, /* (q0 q1~)(q1 g0 q0~) */
    {.current = 23, .root = 10}, /* (q0 g0 q1~)(q1 q0~) */
};
static const schedule colour_sum = {
    .current_count = 24,
    .amplitude_count = 4,
    .workspace = 192,
    .currents = colour_sum_currents,
    .terms = colour_sum_terms,
    .amplitudes = colour_sum_amplitudes,
};

/* Leading, next-to-leading and full colour at Nc = 3. */
static const double colour_entries[][3] = {
    {0.0, 8.0, 8.0}, /* 0: Nc**2 - 1 */
    {27.0, 24.0, 24.0}, /* 1: Nc**3 - Nc */
    {0.0, 0.0, 0.0}, /* 2: 0 */
};
static const uint16_t colour_rows[] = {
    1, 2, 0, 0, 2, 1, 0, 0, 0, 0, 1, 2, 0, 0, 2, 1
};

/* ---- The flows that remain at Nc -> infinity ---- */

static const term colour_flows_terms[] = {
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 40, 0b1100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 40, 0b1100), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 48, 0b1101), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 56, 0b1110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 40, 0b1100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 80, 0b1001), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 88, 0b1101), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 96, 0b11), J(COMPLEX_GLUON, 40, 0b1100), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 112, 0b1010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 80, 0b1001), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 120, 0b1011), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 112, 0b1010), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 96, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 112, 0b1010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 112, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 136, 0b1011), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 144, 0b1110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
};
static const current colour_flows_currents[] = {
    /* 0: J(q0) */
    {.self = J(SPINOR, 0, 0b10), .pattern = -1},
    /* 1: J(q1) */
    {.self = J(SPINOR, 8, 0b100), .pattern = -1},
    /* 2: J(g0) */
    {.self = J(COMPLEX_GLUON, 16, 0b1), },
    /* 3: J(g0 q1) */
    {.self = J(SPINOR, 24, 0b101), .has_propagator = true, .pattern = -1, .term_count = 1},
    /* 4: J(q0~) */
    {.self = J(SPINOR, 32, 0b1000), .pattern = -1, .first_term = 1},
    /* 5: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 40, 0b1100), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 1},
    /* 6: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 48, 0b1101), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 2},
    /* 7: J(q0 q1 q0~) */
    {.self = J(SPINOR, 56, 0b1110), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 4},
    /* 8: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 64, 0b1111), .pattern = -1, .term_count = 2, .first_term = 5},
    /* 9: J(q1~) */
    {.self = J(SPINOR, 72, 0b10000), .pattern = -1, .first_term = 7},
    /* 10: J(g0 q0~) */
    {.self = J(SPINOR, 80, 0b1001), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 7},
    /* 11: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 88, 0b1101), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 8},
    /* 12: J(g0 q0) */
    {.self = J(SPINOR, 96, 0b11), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 10},
    /* 13: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 104, 0b1111), .pattern = -1, .term_count = 2, .first_term = 11},
    /* 14: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 112, 0b1010), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 13},
    /* 15: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 120, 0b1011), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 14},
    /* 16: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 128, 0b1111), .pattern = -1, .term_count = 2, .first_term = 16},
    /* 17: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 136, 0b1011), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 18},
    /* 18: J(q0 q1 q0~) */
    {.self = J(SPINOR, 144, 0b1110), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 20},
    /* 19: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 152, 0b1111), .pattern = -1, .term_count = 2, .first_term = 21},
};
static const amplitude colour_flows_amplitudes[] = {
    {.current = 8, .root = 9}, /* (q0 q0~)(q1 g0 q1~) */
    {.current = 13, .root = 9}, /* (q0 g0 q0~)(q1 q1~) */
    {.current = 16, .root = 9}, /* (q0 q1~)(q1 g0 q0~) */
    {.current = 19, .root = 9}, /* (q0 g0 q1~)(q1 q0~) */
};
static const schedule colour_flows = {
    .current_count = 20,
    .amplitude_count = 4,
    .workspace = 160,
    .currents = colour_flows_currents,
    .terms = colour_flows_terms,
    .amplitudes = colour_flows_amplitudes,
};

static const int8_t flow_partners[][LCGEN_LEGS] = {
    {4, 3, 0, -1, -1}, /* (q0 q0~)(q1 g0 q1~) */
    {3, 0, 4, -1, -1}, /* (q0 g0 q0~)(q1 q1~) */
    {3, 4, 0, -1, -1}, /* (q0 q1~)(q1 g0 q0~) */
    {4, 0, 3, -1, -1}, /* (q0 g0 q1~)(q1 q0~) */
};

static const uint8_t couplings[][2] = {
    /* variant 0 */
    {MODEL_ONE, MODEL_ONE},
};

static family_plan plan;
const family family_qq1g = {
    .gluons = 1,
    .permuted_gluons = 1,
    .root = 4,
    .helicity_counts = {1, 2, 2, 2, 2},
    .has_parity = true,
    .variant_count = 1,
    .slot_count = 1,
    .couplings = couplings,
    .strengths = (const double[]){1.0},
    .colour_sum = &colour_sum,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .colour_flows = &colour_flows,
    .flow_partners = flow_partners,
    .plan = &plan,
};
