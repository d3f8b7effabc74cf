/* Currents and colour for the outgoing legs g0 q0 q1 q0~ q1~. J(kind, offset, legs) is a current. */
#include "process/schedule.h"
#include "process/values.h"

/* ---- Each arrangement's amplitude, for one permutation of the first 1 gluons ---- */

static const term trees_terms[] = {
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
    /* J(g0 q0 q1 q0~), a source */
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
    /* J(g0 q0 q1 q0~), a source */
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
    /* J(g0 q0 q1 q0~), a source */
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
    /* J(g0 q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 104, 0b11), J(COMPLEX_GLUON, 160, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 168, 0b1011), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 176, 0b1110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
};
static const current trees_currents[] = {
    /* 0: J(q0) */
    {.self = J(SPINOR, 0, 0b10), },
    /* 1: J(q1) */
    {.self = J(SPINOR, 8, 0b100), .pattern = 1},
    /* 2: J(g0) */
    {.self = J(COMPLEX_GLUON, 16, 0b1), .pattern = 2},
    /* 3: J(g0 q1) */
    {.self = J(SPINOR, 24, 0b101), .has_propagator = true, .pattern = 3, .term_count = 1},
    /* 4: J(q0~) */
    {.self = J(SPINOR, 32, 0b1000), .pattern = 4, .first_term = 1},
    /* 5: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 40, 0b1100), .has_propagator = true, .pattern = 5, .term_count = 1, .first_term = 1},
    /* 6: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 48, 0b1101), .has_propagator = true, .pattern = 6, .term_count = 2, .first_term = 2},
    /* 7: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 56, 0b1010), .has_propagator = true, .pattern = 7, .term_count = 1, .first_term = 4},
    /* 8: J(q0 q1 q0~) */
    {.self = J(SPINOR, 64, 0b1110), .has_propagator = true, .pattern = 8, .term_count = 2, .first_term = 5},
    /* 9: J(q1~) */
    {.self = J(SPINOR, 72, 0b10000), .pattern = 9, .first_term = 7},
    /* 10: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 80, 0b1111), .is_source = true, .pattern = 10, .term_count = 3, .first_term = 7},
    /* 11: J(g0 q0~) */
    {.self = J(SPINOR, 88, 0b1001), .has_propagator = true, .pattern = 11, .term_count = 1, .first_term = 10},
    /* 12: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 96, 0b1101), .has_propagator = true, .pattern = 12, .term_count = 2, .first_term = 11},
    /* 13: J(g0 q0) */
    {.self = J(SPINOR, 104, 0b11), .has_propagator = true, .pattern = 13, .term_count = 1, .first_term = 13},
    /* 14: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 112, 0b1011), .has_propagator = true, .pattern = 14, .term_count = 2, .first_term = 14},
    /* 15: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 120, 0b1111), .is_source = true, .pattern = 15, .term_count = 3, .first_term = 16},
    /* 16: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 128, 0b1101), .has_propagator = true, .pattern = 16, .term_count = 2, .first_term = 19},
    /* 17: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 136, 0b1010), .has_propagator = true, .pattern = 17, .term_count = 1, .first_term = 21},
    /* 18: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 144, 0b1011), .has_propagator = true, .pattern = 18, .term_count = 2, .first_term = 22},
    /* 19: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 152, 0b1111), .is_source = true, .pattern = 19, .term_count = 3, .first_term = 24},
    /* 20: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 160, 0b1100), .has_propagator = true, .pattern = 20, .term_count = 1, .first_term = 27},
    /* 21: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 168, 0b1011), .has_propagator = true, .pattern = 21, .term_count = 2, .first_term = 28},
    /* 22: J(q0 q1 q0~) */
    {.self = J(SPINOR, 176, 0b1110), .has_propagator = true, .pattern = 22, .term_count = 2, .first_term = 30},
    /* 23: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 184, 0b1111), .is_source = true, .pattern = 23, .term_count = 3, .first_term = 32},
};
static const join trees_joins[] = {
    /* (q0 q0~)(q1 g0 q1~) */
    JOIN(0, -1, J(SPINOR, 80, 0b1111), J(SPINOR, 72, 0b10000)),
    /* (q0 g0 q0~)(q1 q1~) */
    JOIN(1, -1, J(SPINOR, 120, 0b1111), J(SPINOR, 72, 0b10000)),
    /* (q0 q1~)(q1 g0 q0~) */
    JOIN(2, -1, J(SPINOR, 152, 0b1111), J(SPINOR, 72, 0b10000)),
    /* (q0 g0 q1~)(q1 q0~) */
    JOIN(3, -1, J(SPINOR, 184, 0b1111), J(SPINOR, 72, 0b10000)),
};
static const schedule trees = {
    .current_count = 24,
    .amplitude_count = 4,
    .join_count = sizeof trees_joins / sizeof(join),
    .workspace = 192,
    .currents = trees_currents,
    .terms = trees_terms,
    .joins = trees_joins,
};

/* ---- The same, joined in the middle ---- */

static const term colour_sum_terms[] = {
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 56, 0b10000), .chiralities = 3),
    /* J(q0 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 96, 0b10010), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 56, 0b10000), J(COMPLEX_GLUON, 48, 0b1010), .chiralities = 3),
    /* J(g0 q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 56, 0b10000), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 40, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 48, 0b1010), .chiralities = 3),
    /* J(g0 q1 q0~), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 40, 0b1100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q1 q1~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 56, 0b10000), .chiralities = 3),
    /* J(q1 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 136, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 56, 0b10000), J(COMPLEX_GLUON, 40, 0b1100), .chiralities = 3),
    /* J(q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 136, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 96, 0b10010), .chiralities = 3),
    /* J(g0 q1 q0~), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 40, 0b1100), .chiralities = 3),
    /* J(q0 q1~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 56, 0b10000), .chiralities = 3),
    /* J(q0 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 168, 0b10010), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 56, 0b10000), J(COMPLEX_GLUON, 80, 0b1010), .chiralities = 3),
    /* J(q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 56, 0b10000), .chiralities = 3),
    /* J(q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 184, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 168, 0b10010), .chiralities = 3),
    /* J(g0 q0 q0~), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 80, 0b1010), .chiralities = 3),
    /* J(q1 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 184, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 56, 0b10000), J(COMPLEX_GLUON, 88, 0b1100), .chiralities = 3),
    /* J(q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 88, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 80, 0b1010), .chiralities = 3),
    /* J(g0 q0 q0~), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 80, 0b1010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
};
static const current colour_sum_currents[] = {
    /* 0: J(q0) */
    {.self = J(SPINOR, 0, 0b10), },
    /* 1: J(q1) */
    {.self = J(SPINOR, 8, 0b100), .pattern = 1},
    /* 2: J(g0) */
    {.self = J(COMPLEX_GLUON, 16, 0b1), .pattern = 2},
    /* 3: J(g0 q1) */
    {.self = J(SPINOR, 24, 0b101), .has_propagator = true, .pattern = 3, .term_count = 1},
    /* 4: J(q0~) */
    {.self = J(SPINOR, 32, 0b1000), .pattern = 4, .first_term = 1},
    /* 5: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 40, 0b1100), .has_propagator = true, .pattern = 5, .term_count = 1, .first_term = 1},
    /* 6: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 48, 0b1010), .has_propagator = true, .pattern = 6, .term_count = 1, .first_term = 2},
    /* 7: J(q1~) */
    {.self = J(SPINOR, 56, 0b10000), .pattern = 7, .first_term = 3},
    /* 8: J(g0 q0~) */
    {.self = J(SPINOR, 64, 0b1001), .has_propagator = true, .pattern = 8, .term_count = 1, .first_term = 3},
    /* 9: J(g0 q0) */
    {.self = J(SPINOR, 72, 0b11), .has_propagator = true, .pattern = 9, .term_count = 1, .first_term = 4},
    /* 10: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 80, 0b1010), .has_propagator = true, .pattern = 10, .term_count = 1, .first_term = 5},
    /* 11: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 88, 0b1100), .has_propagator = true, .pattern = 11, .term_count = 1, .first_term = 6},
    /* 12: J(q0 q1~) */
    {.self = J(COMPLEX_GLUON, 96, 0b10010), .has_propagator = true, .pattern = 12, .term_count = 1, .first_term = 7},
    /* 13: J(q0 q0~ q1~), a source */
    {.self = J(SPINOR, 104, 0b11010), .is_source = true, .pattern = 13, .term_count = 2, .first_term = 8},
    /* 14: J(g0 q1~) */
    {.self = J(SPINOR, 112, 0b10001), .has_propagator = true, .pattern = 14, .term_count = 1, .first_term = 10},
    /* 15: J(q0 q1 q0~), a source */
    {.self = J(SPINOR, 120, 0b1110), .is_source = true, .pattern = 15, .term_count = 2, .first_term = 11},
    /* 16: J(g0 q1 q0~), a source */
    {.self = J(COMPLEX_GLUON, 128, 0b1101), .is_source = true, .pattern = 16, .term_count = 1, .first_term = 13},
    /* 17: J(q1 q1~) */
    {.self = J(COMPLEX_GLUON, 136, 0b10100), .has_propagator = true, .pattern = 17, .term_count = 1, .first_term = 14},
    /* 18: J(q1 q0~ q1~), a source */
    {.self = J(SPINOR, 144, 0b11100), .is_source = true, .pattern = 18, .term_count = 2, .first_term = 15},
    /* 19: J(q0 q1 q1~), a source */
    {.self = J(SPINOR, 152, 0b10110), .is_source = true, .pattern = 19, .term_count = 2, .first_term = 17},
    /* 20: J(g0 q1 q0~), a source */
    {.self = J(COMPLEX_GLUON, 160, 0b1101), .is_source = true, .pattern = 20, .term_count = 1, .first_term = 19},
    /* 21: J(q0 q1~) */
    {.self = J(COMPLEX_GLUON, 168, 0b10010), .has_propagator = true, .pattern = 21, .term_count = 1, .first_term = 20},
    /* 22: J(q0 q0~ q1~), a source */
    {.self = J(SPINOR, 176, 0b11010), .is_source = true, .pattern = 22, .term_count = 2, .first_term = 21},
    /* 23: J(q1 q1~) */
    {.self = J(COMPLEX_GLUON, 184, 0b10100), .has_propagator = true, .pattern = 23, .term_count = 1, .first_term = 23},
    /* 24: J(q0 q1 q1~), a source */
    {.self = J(SPINOR, 192, 0b10110), .is_source = true, .pattern = 24, .term_count = 2, .first_term = 24},
    /* 25: J(g0 q0 q0~), a source */
    {.self = J(COMPLEX_GLUON, 200, 0b1011), .is_source = true, .pattern = 25, .term_count = 1, .first_term = 26},
    /* 26: J(q1 q0~ q1~), a source */
    {.self = J(SPINOR, 208, 0b11100), .is_source = true, .pattern = 26, .term_count = 2, .first_term = 27},
    /* 27: J(q0 q1 q0~), a source */
    {.self = J(SPINOR, 216, 0b1110), .is_source = true, .pattern = 27, .term_count = 2, .first_term = 29},
    /* 28: J(g0 q0 q0~), a source */
    {.self = J(COMPLEX_GLUON, 224, 0b1011), .is_source = true, .pattern = 28, .term_count = 1, .first_term = 31},
};
static const join colour_sum_joins[] = {
    /* (q0 q0~)(q1 g0 q1~) */
    JOIN(0, -1, J(SPINOR, 104, 0b11010), J(SPINOR, 24, 0b101)),
    JOIN(0, -1, J(SPINOR, 120, 0b1110), J(SPINOR, 112, 0b10001)),
    JOIN(0, 1, J(COMPLEX_GLUON, 128, 0b1101), J(COMPLEX_GLUON, 96, 0b10010)),
    /* (q0 g0 q0~)(q1 q1~) */
    JOIN(1, 1, J(SPINOR, 144, 0b11100), J(SPINOR, 72, 0b11)),
    JOIN(1, 1, J(SPINOR, 152, 0b10110), J(SPINOR, 64, 0b1001)),
    JOIN(1, 1, J(COMPLEX_GLUON, 160, 0b1101), J(COMPLEX_GLUON, 96, 0b10010)),
    /* (q0 q1~)(q1 g0 q0~) */
    JOIN(2, -1, J(SPINOR, 176, 0b11010), J(SPINOR, 24, 0b101)),
    JOIN(2, 1, J(SPINOR, 192, 0b10110), J(SPINOR, 64, 0b1001)),
    JOIN(2, -1, J(COMPLEX_GLUON, 200, 0b1011), J(COMPLEX_GLUON, 184, 0b10100)),
    /* (q0 g0 q1~)(q1 q0~) */
    JOIN(3, 1, J(SPINOR, 208, 0b11100), J(SPINOR, 72, 0b11)),
    JOIN(3, -1, J(SPINOR, 216, 0b1110), J(SPINOR, 112, 0b10001)),
    JOIN(3, -1, J(COMPLEX_GLUON, 224, 0b1011), J(COMPLEX_GLUON, 184, 0b10100)),
};
static const schedule colour_sum = {
    .current_count = 29,
    .amplitude_count = 4,
    .join_count = sizeof colour_sum_joins / sizeof(join),
    .workspace = 232,
    .currents = colour_sum_currents,
    .terms = colour_sum_terms,
    .joins = colour_sum_joins,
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
    /* J(q0 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b10), J(SPINOR, 16, 0b10000), .chiralities = 3),
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b100), J(COMPLEX_GLUON, 40, 0b1), .chiralities = 3),
    /* J(q0 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 24, 0b10010), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 32, 0b100), J(SPINOR, 0, 0b1000), .chiralities = 3),
    /* J(g0 q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 16, 0b10000), J(COMPLEX_GLUON, 40, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 8, 0b10), J(COMPLEX_GLUON, 64, 0b1100), .chiralities = 3),
    /* J(g0 q1 q0~), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 64, 0b1100), J(COMPLEX_GLUON, 40, 0b1), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 8, 0b10), J(COMPLEX_GLUON, 40, 0b1), .chiralities = 3),
    /* J(q1 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 16, 0b10000), J(COMPLEX_GLUON, 64, 0b1100), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 40, 0b1), .chiralities = 3),
    /* J(q0 q1 q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 32, 0b100), J(COMPLEX_GLUON, 24, 0b10010), .chiralities = 3),
    /* J(g0 q1 q0~), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 40, 0b1), J(COMPLEX_GLUON, 64, 0b1100), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b10), J(SPINOR, 0, 0b1000), .chiralities = 3),
    /* J(q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 16, 0b10000), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    /* J(q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 32, 0b100), J(SPINOR, 16, 0b10000), .chiralities = 3),
    /* J(q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 8, 0b10), J(COMPLEX_GLUON, 152, 0b10100), .chiralities = 3),
    /* J(g0 q0 q0~), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 40, 0b1), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    /* J(q1 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b1000), J(COMPLEX_GLUON, 152, 0b10100), .chiralities = 3),
    /* J(q0 q1 q0~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 32, 0b100), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    /* J(g0 q0 q0~), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 136, 0b1010), J(COMPLEX_GLUON, 40, 0b1), .chiralities = 3),
};
static const current colour_flows_currents[] = {
    /* 0: J(q0~) */
    {.self = J(SPINOR, 0, 0b1000), },
    /* 1: J(q0) */
    {.self = J(SPINOR, 8, 0b10), .pattern = 1},
    /* 2: J(q1~) */
    {.self = J(SPINOR, 16, 0b10000), .pattern = 2},
    /* 3: J(q0 q1~) */
    {.self = J(COMPLEX_GLUON, 24, 0b10010), .has_propagator = true, .pattern = 3, .term_count = 1},
    /* 4: J(q1) */
    {.self = J(SPINOR, 32, 0b100), .pattern = 4, .first_term = 1},
    /* 5: J(g0) */
    {.self = J(COMPLEX_GLUON, 40, 0b1), .pattern = 5, .first_term = 1},
    /* 6: J(g0 q1) */
    {.self = J(SPINOR, 48, 0b101), .has_propagator = true, .pattern = 6, .term_count = 1, .first_term = 1},
    /* 7: J(q0 q0~ q1~), a source */
    {.self = J(SPINOR, 56, 0b11010), .is_source = true, .pattern = 7, .term_count = 1, .first_term = 2},
    /* 8: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 64, 0b1100), .has_propagator = true, .pattern = 8, .term_count = 1, .first_term = 3},
    /* 9: J(g0 q1~) */
    {.self = J(SPINOR, 72, 0b10001), .has_propagator = true, .pattern = 9, .term_count = 1, .first_term = 4},
    /* 10: J(q0 q1 q0~), a source */
    {.self = J(SPINOR, 80, 0b1110), .is_source = true, .pattern = 10, .term_count = 1, .first_term = 5},
    /* 11: J(g0 q1 q0~), a source */
    {.self = J(COMPLEX_GLUON, 88, 0b1101), .is_source = true, .pattern = 11, .term_count = 1, .first_term = 6},
    /* 12: J(g0 q0) */
    {.self = J(SPINOR, 96, 0b11), .has_propagator = true, .pattern = 12, .term_count = 1, .first_term = 7},
    /* 13: J(q1 q0~ q1~), a source */
    {.self = J(SPINOR, 104, 0b11100), .is_source = true, .pattern = 13, .term_count = 1, .first_term = 8},
    /* 14: J(g0 q0~) */
    {.self = J(SPINOR, 112, 0b1001), .has_propagator = true, .pattern = 14, .term_count = 1, .first_term = 9},
    /* 15: J(q0 q1 q1~), a source */
    {.self = J(SPINOR, 120, 0b10110), .is_source = true, .pattern = 15, .term_count = 1, .first_term = 10},
    /* 16: J(g0 q1 q0~), a source */
    {.self = J(COMPLEX_GLUON, 128, 0b1101), .is_source = true, .pattern = 16, .term_count = 1, .first_term = 11},
    /* 17: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 136, 0b1010), .has_propagator = true, .pattern = 17, .term_count = 1, .first_term = 12},
    /* 18: J(q0 q0~ q1~), a source */
    {.self = J(SPINOR, 144, 0b11010), .is_source = true, .pattern = 18, .term_count = 1, .first_term = 13},
    /* 19: J(q1 q1~) */
    {.self = J(COMPLEX_GLUON, 152, 0b10100), .has_propagator = true, .pattern = 19, .term_count = 1, .first_term = 14},
    /* 20: J(q0 q1 q1~), a source */
    {.self = J(SPINOR, 160, 0b10110), .is_source = true, .pattern = 20, .term_count = 1, .first_term = 15},
    /* 21: J(g0 q0 q0~), a source */
    {.self = J(COMPLEX_GLUON, 168, 0b1011), .is_source = true, .pattern = 21, .term_count = 1, .first_term = 16},
    /* 22: J(q1 q0~ q1~), a source */
    {.self = J(SPINOR, 176, 0b11100), .is_source = true, .pattern = 22, .term_count = 1, .first_term = 17},
    /* 23: J(q0 q1 q0~), a source */
    {.self = J(SPINOR, 184, 0b1110), .is_source = true, .pattern = 23, .term_count = 1, .first_term = 18},
    /* 24: J(g0 q0 q0~), a source */
    {.self = J(COMPLEX_GLUON, 192, 0b1011), .is_source = true, .pattern = 24, .term_count = 1, .first_term = 19},
};
static const join colour_flows_joins[] = {
    /* (q0 q0~)(q1 g0 q1~) */
    JOIN(0, -1, J(SPINOR, 56, 0b11010), J(SPINOR, 48, 0b101)),
    JOIN(0, -1, J(SPINOR, 80, 0b1110), J(SPINOR, 72, 0b10001)),
    JOIN(0, 1, J(COMPLEX_GLUON, 88, 0b1101), J(COMPLEX_GLUON, 24, 0b10010)),
    /* (q0 g0 q0~)(q1 q1~) */
    JOIN(1, 1, J(SPINOR, 104, 0b11100), J(SPINOR, 96, 0b11)),
    JOIN(1, 1, J(SPINOR, 120, 0b10110), J(SPINOR, 112, 0b1001)),
    JOIN(1, 1, J(COMPLEX_GLUON, 128, 0b1101), J(COMPLEX_GLUON, 24, 0b10010)),
    /* (q0 q1~)(q1 g0 q0~) */
    JOIN(2, -1, J(SPINOR, 144, 0b11010), J(SPINOR, 48, 0b101)),
    JOIN(2, 1, J(SPINOR, 160, 0b10110), J(SPINOR, 112, 0b1001)),
    JOIN(2, -1, J(COMPLEX_GLUON, 168, 0b1011), J(COMPLEX_GLUON, 152, 0b10100)),
    /* (q0 g0 q1~)(q1 q0~) */
    JOIN(3, 1, J(SPINOR, 176, 0b11100), J(SPINOR, 96, 0b11)),
    JOIN(3, -1, J(SPINOR, 184, 0b1110), J(SPINOR, 72, 0b10001)),
    JOIN(3, -1, J(COMPLEX_GLUON, 192, 0b1011), J(COMPLEX_GLUON, 152, 0b10100)),
};
static const schedule colour_flows = {
    .current_count = 25,
    .amplitude_count = 4,
    .join_count = sizeof colour_flows_joins / sizeof(join),
    .workspace = 200,
    .currents = colour_flows_currents,
    .terms = colour_flows_terms,
    .joins = colour_flows_joins,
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
    .trees = &trees,
    .colour_sum = &colour_sum,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .colour_flows = &colour_flows,
    .flow_partners = flow_partners,
    .plan = &plan,
};
