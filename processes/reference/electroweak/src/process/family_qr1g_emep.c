/* Currents and colour for the outgoing legs g0 q0 q1 q0~ q1~ e- e+. J(kind, offset, legs) is a current. */
#include "process/schedule.h"
#include "process/values.h"

/* ---- Each arrangement's amplitude, for one permutation of the first 1 gluons ---- */

static const term trees_terms[] = {
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* z(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 40, 0b100000), J(SPINOR, 48, 0b1000000), .chiralities = 3, .slot = 1),
    /* a(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 40, 0b100000), J(SPINOR, 48, 0b1000000), .chiralities = 3, .slot = 2),
    /* J(q0~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 32, 0b1000), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 32, 0b1000), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b10), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b10), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q0~ e- e+) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 96, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 16, 0b101), J(COMPLEX_GLUON, 96, 0b1010), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 104, 0b1110), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(q1 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b100), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b100), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q1 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 16, 0b101), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 16, 0b101), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    TERM(-1, EMIT_GLUON, J(SPINOR, 120, 0b1100100), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~ e- e+) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 88, 0b1101010), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 104, 0b1110), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 104, 0b1110), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    TERM(1, EMIT_GLUON, J(SPINOR, 120, 0b1100100), J(COMPLEX_GLUON, 96, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~ e- e+), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 16, 0b101), J(COMPLEX_GLUON, 88, 0b1101010), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 112, 0b1111), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 112, 0b1111), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    TERM(1, EMIT_GLUON, J(SPINOR, 128, 0b1100101), J(COMPLEX_GLUON, 96, 0b1010), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 136, 0b1101110), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 160, 0b1001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 160, 0b1001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(1, EMIT_GLUON, J(SPINOR, 72, 0b1101000), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 24, 0b10), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 176, 0b11), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 176, 0b11), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 80, 0b1100010), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~ e- e+) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 168, 0b1101001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 176, 0b11), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100010), J(SPINOR, 160, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 184, 0b1100011), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 160, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 176, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 200, 0b1011), .chiralities = 3),
    /* J(g0 q0 q1 q0~ e- e+), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 192, 0b1101011), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 208, 0b1111), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 208, 0b1111), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    TERM(1, EMIT_GLUON, J(SPINOR, 120, 0b1100100), J(COMPLEX_GLUON, 200, 0b1011), .chiralities = 3),
    /* J(q0 q0~ e- e+) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~ e- e+) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b1), J(COMPLEX_GLUON, 224, 0b1101010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 168, 0b1101001), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100010), J(SPINOR, 160, 0b1001), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b1), J(COMPLEX_GLUON, 240, 0b1010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 160, 0b1001), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 248, 0b1011), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 16, 0b101), J(COMPLEX_GLUON, 240, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~ e- e+), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 232, 0b1101011), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 16, 0b101), J(COMPLEX_GLUON, 224, 0b1101010), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 256, 0b1111), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 256, 0b1111), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    TERM(1, EMIT_GLUON, J(SPINOR, 120, 0b1100100), J(COMPLEX_GLUON, 248, 0b1011), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 128, 0b1100101), J(COMPLEX_GLUON, 240, 0b1010), .chiralities = 3),
    /* J(g0 q0 q0~ e- e+) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 176, 0b11), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 184, 0b1100011), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 224, 0b1101010), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 176, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 240, 0b1010), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 240, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 280, 0b1011), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 288, 0b1110), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~ e- e+) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 224, 0b1101010), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 288, 0b1110), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 288, 0b1110), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    TERM(1, EMIT_GLUON, J(SPINOR, 120, 0b1100100), J(COMPLEX_GLUON, 240, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~ e- e+), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 272, 0b1101011), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 296, 0b1111), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 296, 0b1111), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    TERM(1, EMIT_GLUON, J(SPINOR, 120, 0b1100100), J(COMPLEX_GLUON, 280, 0b1011), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 304, 0b1101110), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
};
static const current trees_currents[] = {
    /* 0: J(q1) */
    {.self = J(SPINOR, 0, 0b100), },
    /* 1: J(g0) */
    {.self = J(COMPLEX_GLUON, 8, 0b1), .pattern = 1},
    /* 2: J(g0 q1) */
    {.self = J(SPINOR, 16, 0b101), .has_propagator = true, .pattern = 2, .term_count = 1},
    /* 3: J(q0) */
    {.self = J(SPINOR, 24, 0b10), .pattern = 3, .first_term = 1},
    /* 4: J(q0~) */
    {.self = J(SPINOR, 32, 0b1000), .pattern = 4, .first_term = 1},
    /* 5: J(e-) */
    {.self = J(SPINOR, 40, 0b100000), .pattern = 5, .first_term = 1},
    /* 6: J(e+) */
    {.self = J(SPINOR, 48, 0b1000000), .pattern = 6, .first_term = 1},
    /* 7: z(e- e+) */
    {.self = J(VECTOR, 56, 0b1100000), .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_propagator = true, .pattern = 7, .term_count = 1, .first_term = 1},
    /* 8: a(e- e+) */
    {.self = J(VECTOR, 64, 0b1100000), .has_propagator = true, .pattern = 8, .term_count = 1, .first_term = 2},
    /* 9: J(q0~ e- e+) */
    {.self = J(SPINOR, 72, 0b1101000), .has_propagator = true, .pattern = 9, .term_count = 2, .first_term = 3},
    /* 10: J(q0 e- e+) */
    {.self = J(SPINOR, 80, 0b1100010), .has_propagator = true, .pattern = 10, .term_count = 2, .first_term = 5},
    /* 11: J(q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 88, 0b1101010), .has_propagator = true, .pattern = 11, .term_count = 2, .first_term = 7},
    /* 12: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 96, 0b1010), .has_propagator = true, .pattern = 12, .term_count = 1, .first_term = 9},
    /* 13: J(q0 q1 q0~) */
    {.self = J(SPINOR, 104, 0b1110), .has_propagator = true, .pattern = 13, .term_count = 1, .first_term = 10},
    /* 14: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 112, 0b1111), .has_propagator = true, .pattern = 14, .term_count = 2, .first_term = 11},
    /* 15: J(q1 e- e+) */
    {.self = J(SPINOR, 120, 0b1100100), .has_propagator = true, .pattern = 15, .term_count = 2, .first_term = 13},
    /* 16: J(g0 q1 e- e+) */
    {.self = J(SPINOR, 128, 0b1100101), .has_propagator = true, .pattern = 16, .term_count = 3, .first_term = 15},
    /* 17: J(q0 q1 q0~ e- e+) */
    {.self = J(SPINOR, 136, 0b1101110), .has_propagator = true, .pattern = 17, .term_count = 4, .first_term = 18},
    /* 18: J(q1~) */
    {.self = J(SPINOR, 144, 0b10000), .pattern = 18, .first_term = 22},
    /* 19: J(g0 q0 q1 q0~ e- e+), a source */
    {.self = J(SPINOR, 152, 0b1101111), .is_source = true, .pattern = 19, .term_count = 5, .first_term = 22},
    /* 20: J(g0 q0~) */
    {.self = J(SPINOR, 160, 0b1001), .has_propagator = true, .pattern = 20, .term_count = 1, .first_term = 27},
    /* 21: J(g0 q0~ e- e+) */
    {.self = J(SPINOR, 168, 0b1101001), .has_propagator = true, .pattern = 21, .term_count = 3, .first_term = 28},
    /* 22: J(g0 q0) */
    {.self = J(SPINOR, 176, 0b11), .has_propagator = true, .pattern = 22, .term_count = 1, .first_term = 31},
    /* 23: J(g0 q0 e- e+) */
    {.self = J(SPINOR, 184, 0b1100011), .has_propagator = true, .pattern = 23, .term_count = 3, .first_term = 32},
    /* 24: J(g0 q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 192, 0b1101011), .has_propagator = true, .pattern = 24, .term_count = 4, .first_term = 35},
    /* 25: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 200, 0b1011), .has_propagator = true, .pattern = 25, .term_count = 2, .first_term = 39},
    /* 26: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 208, 0b1111), .has_propagator = true, .pattern = 26, .term_count = 1, .first_term = 41},
    /* 27: J(g0 q0 q1 q0~ e- e+), a source */
    {.self = J(SPINOR, 216, 0b1101111), .is_source = true, .pattern = 27, .term_count = 4, .first_term = 42},
    /* 28: J(q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 224, 0b1101010), .has_propagator = true, .pattern = 28, .term_count = 2, .first_term = 46},
    /* 29: J(g0 q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 232, 0b1101011), .has_propagator = true, .pattern = 29, .term_count = 3, .first_term = 48},
    /* 30: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 240, 0b1010), .has_propagator = true, .pattern = 30, .term_count = 1, .first_term = 51},
    /* 31: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 248, 0b1011), .has_propagator = true, .pattern = 31, .term_count = 2, .first_term = 52},
    /* 32: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 256, 0b1111), .has_propagator = true, .pattern = 32, .term_count = 2, .first_term = 54},
    /* 33: J(g0 q0 q1 q0~ e- e+), a source */
    {.self = J(SPINOR, 264, 0b1101111), .is_source = true, .pattern = 33, .term_count = 6, .first_term = 56},
    /* 34: J(g0 q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 272, 0b1101011), .has_propagator = true, .pattern = 34, .term_count = 3, .first_term = 62},
    /* 35: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 280, 0b1011), .has_propagator = true, .pattern = 35, .term_count = 2, .first_term = 65},
    /* 36: J(q0 q1 q0~) */
    {.self = J(SPINOR, 288, 0b1110), .has_propagator = true, .pattern = 36, .term_count = 1, .first_term = 67},
    /* 37: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 296, 0b1111), .has_propagator = true, .pattern = 37, .term_count = 2, .first_term = 68},
    /* 38: J(q0 q1 q0~ e- e+) */
    {.self = J(SPINOR, 304, 0b1101110), .has_propagator = true, .pattern = 38, .term_count = 4, .first_term = 70},
    /* 39: J(g0 q0 q1 q0~ e- e+), a source */
    {.self = J(SPINOR, 312, 0b1101111), .is_source = true, .pattern = 39, .term_count = 5, .first_term = 74},
};
static const join trees_joins[] = {
    /* (q0 q0~)(q1 g0 q1~) */
    JOIN(0, -1, J(SPINOR, 152, 0b1101111), J(SPINOR, 144, 0b10000)),
    /* (q0 g0 q0~)(q1 q1~) */
    JOIN(1, -1, J(SPINOR, 216, 0b1101111), J(SPINOR, 144, 0b10000)),
    /* (q0 q1~)(q1 g0 q0~) */
    JOIN(2, -1, J(SPINOR, 264, 0b1101111), J(SPINOR, 144, 0b10000)),
    /* (q0 g0 q1~)(q1 q0~) */
    JOIN(3, -1, J(SPINOR, 312, 0b1101111), J(SPINOR, 144, 0b10000)),
};
static const schedule trees = {
    .current_count = 40,
    .amplitude_count = 4,
    .join_count = sizeof trees_joins / sizeof(join),
    .workspace = 320,
    .currents = trees_currents,
    .terms = trees_terms,
    .joins = trees_joins,
};

/* ---- The same, joined in the middle ---- */

static const term colour_sum_terms[] = {
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* z(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 40, 0b100000), J(SPINOR, 48, 0b1000000), .chiralities = 3, .slot = 1),
    /* a(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 40, 0b100000), J(SPINOR, 48, 0b1000000), .chiralities = 3, .slot = 2),
    /* J(q0~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 32, 0b1000), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 32, 0b1000), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b10), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b10), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 88, 0b1010), .chiralities = 3),
    /* J(q1 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b100), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b100), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 24, 0b10), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 120, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 128, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b1), J(COMPLEX_GLUON, 144, 0b1010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 120, 0b1001), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 128, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 144, 0b1010), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 144, 0b1010), .chiralities = 3),
    /* J(q1~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 112, 0b10000), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 8),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 112, 0b10000), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 112, 0b10000), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q1~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 184, 0b10001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 8),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 184, 0b10001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q1 q1~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 184, 0b10001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 16, 0b101), J(SPINOR, 112, 0b10000), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q0~ q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 112, 0b10000), J(COMPLEX_GLUON, 88, 0b1010), .chiralities = 3),
    /* J(g0 q1 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 16, 0b101), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 16, 0b101), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 184, 0b10001), J(COMPLEX_GLUON, 88, 0b1010), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 216, 0b11010), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 16, 0b101), J(COMPLEX_GLUON, 88, 0b1010), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 96, 0b1110), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 176, 0b1110000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 104, 0b1100100), J(SPINOR, 112, 0b10000), .chiralities = 3),
    /* J(q1 q1~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 112, 0b10000), .chiralities = 3),
    /* J(q0 q1 q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 24, 0b10), J(COMPLEX_GLUON, 256, 0b10100), .chiralities = 3),
    /* J(g0 q0~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 120, 0b1001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 120, 0b1001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q1 q0~ q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 256, 0b10100), .chiralities = 3),
    /* J(g0 q0 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 128, 0b11), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 128, 0b11), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 120, 0b1001), J(COMPLEX_GLUON, 256, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 280, 0b11100), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 128, 0b11), J(COMPLEX_GLUON, 256, 0b10100), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 264, 0b10110), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 176, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 104, 0b1100100), J(SPINOR, 112, 0b10000), .chiralities = 3),
    /* J(q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 112, 0b10000), .chiralities = 3),
    /* J(g0 q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 16, 0b101), J(SPINOR, 112, 0b10000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 320, 0b10100), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q1 q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 24, 0b10), J(COMPLEX_GLUON, 320, 0b10100), .chiralities = 3),
    /* J(g0 q0~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 120, 0b1001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 120, 0b1001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q0~ q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 112, 0b10000), J(COMPLEX_GLUON, 144, 0b1010), .chiralities = 3),
    /* J(g0 q1 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 16, 0b101), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 16, 0b101), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 120, 0b1001), J(COMPLEX_GLUON, 320, 0b10100), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 360, 0b11010), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 344, 0b10110), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 16, 0b101), J(COMPLEX_GLUON, 144, 0b1010), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 176, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 104, 0b1100100), J(SPINOR, 112, 0b10000), .chiralities = 3),
    /* J(g0 q1~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 184, 0b10001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 8),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 184, 0b10001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q1 q1~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b1), J(COMPLEX_GLUON, 320, 0b10100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 184, 0b10001), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q1 q0~ q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 320, 0b10100), .chiralities = 3),
    /* J(g0 q0 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 128, 0b11), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 128, 0b11), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 440, 0b11100), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 184, 0b10001), J(COMPLEX_GLUON, 144, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 128, 0b11), J(COMPLEX_GLUON, 320, 0b10100), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 168, 0b1110), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
};
static const current colour_sum_currents[] = {
    /* 0: J(q1) */
    {.self = J(SPINOR, 0, 0b100), },
    /* 1: J(g0) */
    {.self = J(COMPLEX_GLUON, 8, 0b1), .pattern = 1},
    /* 2: J(g0 q1) */
    {.self = J(SPINOR, 16, 0b101), .has_propagator = true, .pattern = 2, .term_count = 1},
    /* 3: J(q0) */
    {.self = J(SPINOR, 24, 0b10), .pattern = 3, .first_term = 1},
    /* 4: J(q0~) */
    {.self = J(SPINOR, 32, 0b1000), .pattern = 4, .first_term = 1},
    /* 5: J(e-) */
    {.self = J(SPINOR, 40, 0b100000), .pattern = 5, .first_term = 1},
    /* 6: J(e+) */
    {.self = J(SPINOR, 48, 0b1000000), .pattern = 6, .first_term = 1},
    /* 7: z(e- e+) */
    {.self = J(VECTOR, 56, 0b1100000), .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_propagator = true, .pattern = 7, .term_count = 1, .first_term = 1},
    /* 8: a(e- e+) */
    {.self = J(VECTOR, 64, 0b1100000), .has_propagator = true, .pattern = 8, .term_count = 1, .first_term = 2},
    /* 9: J(q0~ e- e+) */
    {.self = J(SPINOR, 72, 0b1101000), .has_propagator = true, .pattern = 9, .term_count = 2, .first_term = 3},
    /* 10: J(q0 e- e+) */
    {.self = J(SPINOR, 80, 0b1100010), .has_propagator = true, .pattern = 10, .term_count = 2, .first_term = 5},
    /* 11: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 88, 0b1010), .has_propagator = true, .pattern = 11, .term_count = 1, .first_term = 7},
    /* 12: J(q0 q1 q0~) */
    {.self = J(SPINOR, 96, 0b1110), .has_propagator = true, .pattern = 12, .term_count = 1, .first_term = 8},
    /* 13: J(q1 e- e+) */
    {.self = J(SPINOR, 104, 0b1100100), .has_propagator = true, .pattern = 13, .term_count = 2, .first_term = 9},
    /* 14: J(q1~) */
    {.self = J(SPINOR, 112, 0b10000), .pattern = 14, .first_term = 11},
    /* 15: J(g0 q0~) */
    {.self = J(SPINOR, 120, 0b1001), .has_propagator = true, .pattern = 15, .term_count = 1, .first_term = 11},
    /* 16: J(g0 q0) */
    {.self = J(SPINOR, 128, 0b11), .has_propagator = true, .pattern = 16, .term_count = 1, .first_term = 12},
    /* 17: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 136, 0b1011), .has_propagator = true, .pattern = 17, .term_count = 2, .first_term = 13},
    /* 18: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 144, 0b1010), .has_propagator = true, .pattern = 18, .term_count = 1, .first_term = 15},
    /* 19: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 152, 0b1011), .has_propagator = true, .pattern = 19, .term_count = 2, .first_term = 16},
    /* 20: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 160, 0b1011), .has_propagator = true, .pattern = 20, .term_count = 2, .first_term = 18},
    /* 21: J(q0 q1 q0~) */
    {.self = J(SPINOR, 168, 0b1110), .has_propagator = true, .pattern = 21, .term_count = 1, .first_term = 20},
    /* 22: J(q1~ e- e+) */
    {.self = J(SPINOR, 176, 0b1110000), .has_propagator = true, .pattern = 22, .term_count = 2, .first_term = 21},
    /* 23: J(g0 q1~) */
    {.self = J(SPINOR, 184, 0b10001), .has_propagator = true, .pattern = 23, .term_count = 1, .first_term = 23},
    /* 24: J(g0 q1~ e- e+), a source */
    {.self = J(SPINOR, 192, 0b1110001), .is_source = true, .pattern = 24, .term_count = 2, .first_term = 24},
    /* 25: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 200, 0b10101), .has_propagator = true, .pattern = 25, .term_count = 2, .first_term = 26},
    /* 26: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 208, 0b1101010), .is_source = true, .pattern = 26, .term_count = 2, .first_term = 28},
    /* 27: J(q0 q0~ q1~) */
    {.self = J(SPINOR, 216, 0b11010), .has_propagator = true, .pattern = 27, .term_count = 1, .first_term = 30},
    /* 28: J(g0 q1 e- e+), a source */
    {.self = J(SPINOR, 224, 0b1100101), .is_source = true, .pattern = 28, .term_count = 2, .first_term = 31},
    /* 29: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 232, 0b11011), .is_source = true, .pattern = 29, .term_count = 2, .first_term = 33},
    /* 30: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 240, 0b1111), .is_source = true, .pattern = 30, .term_count = 2, .first_term = 35},
    /* 31: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 248, 0b1110100), .is_source = true, .pattern = 31, .term_count = 2, .first_term = 37},
    /* 32: J(q1 q1~) */
    {.self = J(COMPLEX_GLUON, 256, 0b10100), .has_propagator = true, .pattern = 32, .term_count = 1, .first_term = 39},
    /* 33: J(q0 q1 q1~) */
    {.self = J(SPINOR, 264, 0b10110), .has_propagator = true, .pattern = 33, .term_count = 1, .first_term = 40},
    /* 34: J(g0 q0~ e- e+), a source */
    {.self = J(SPINOR, 272, 0b1101001), .is_source = true, .pattern = 34, .term_count = 2, .first_term = 41},
    /* 35: J(q1 q0~ q1~) */
    {.self = J(SPINOR, 280, 0b11100), .has_propagator = true, .pattern = 35, .term_count = 1, .first_term = 43},
    /* 36: J(g0 q0 e- e+), a source */
    {.self = J(SPINOR, 288, 0b1100011), .is_source = true, .pattern = 36, .term_count = 2, .first_term = 44},
    /* 37: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 296, 0b11101), .is_source = true, .pattern = 37, .term_count = 2, .first_term = 46},
    /* 38: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 304, 0b10111), .is_source = true, .pattern = 38, .term_count = 2, .first_term = 48},
    /* 39: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 312, 0b1110100), .is_source = true, .pattern = 39, .term_count = 2, .first_term = 50},
    /* 40: J(q1 q1~) */
    {.self = J(COMPLEX_GLUON, 320, 0b10100), .has_propagator = true, .pattern = 40, .term_count = 1, .first_term = 52},
    /* 41: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 328, 0b10101), .has_propagator = true, .pattern = 41, .term_count = 2, .first_term = 53},
    /* 42: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 336, 0b1101010), .is_source = true, .pattern = 42, .term_count = 2, .first_term = 55},
    /* 43: J(q0 q1 q1~) */
    {.self = J(SPINOR, 344, 0b10110), .has_propagator = true, .pattern = 43, .term_count = 1, .first_term = 57},
    /* 44: J(g0 q0~ e- e+), a source */
    {.self = J(SPINOR, 352, 0b1101001), .is_source = true, .pattern = 34, .term_count = 2, .first_term = 58},
    /* 45: J(q0 q0~ q1~) */
    {.self = J(SPINOR, 360, 0b11010), .has_propagator = true, .pattern = 44, .term_count = 1, .first_term = 60},
    /* 46: J(g0 q1 e- e+), a source */
    {.self = J(SPINOR, 368, 0b1100101), .is_source = true, .pattern = 28, .term_count = 2, .first_term = 61},
    /* 47: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 376, 0b11101), .is_source = true, .pattern = 45, .term_count = 1, .first_term = 63},
    /* 48: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 384, 0b11011), .is_source = true, .pattern = 46, .term_count = 1, .first_term = 64},
    /* 49: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 392, 0b10111), .is_source = true, .pattern = 47, .term_count = 1, .first_term = 65},
    /* 50: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 400, 0b1111), .is_source = true, .pattern = 48, .term_count = 1, .first_term = 66},
    /* 51: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 408, 0b1110100), .is_source = true, .pattern = 39, .term_count = 2, .first_term = 67},
    /* 52: J(g0 q1~ e- e+), a source */
    {.self = J(SPINOR, 416, 0b1110001), .is_source = true, .pattern = 24, .term_count = 2, .first_term = 69},
    /* 53: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 424, 0b10101), .has_propagator = true, .pattern = 49, .term_count = 2, .first_term = 71},
    /* 54: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 432, 0b1101010), .is_source = true, .pattern = 42, .term_count = 2, .first_term = 73},
    /* 55: J(q1 q0~ q1~) */
    {.self = J(SPINOR, 440, 0b11100), .has_propagator = true, .pattern = 50, .term_count = 1, .first_term = 75},
    /* 56: J(g0 q0 e- e+), a source */
    {.self = J(SPINOR, 448, 0b1100011), .is_source = true, .pattern = 36, .term_count = 2, .first_term = 76},
    /* 57: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 456, 0b11101), .is_source = true, .pattern = 51, .term_count = 1, .first_term = 78},
    /* 58: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 464, 0b11011), .is_source = true, .pattern = 52, .term_count = 1, .first_term = 79},
    /* 59: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 472, 0b10111), .is_source = true, .pattern = 53, .term_count = 1, .first_term = 80},
    /* 60: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 480, 0b1111), .is_source = true, .pattern = 54, .term_count = 1, .first_term = 81},
};
static const join colour_sum_joins[] = {
    /* (q0 q0~)(q1 g0 q1~) */
    JOIN(0, 1, J(SPINOR, 192, 0b1110001), J(SPINOR, 96, 0b1110)),
    JOIN(0, 3, J(COMPLEX_GLUON, 208, 0b1101010), J(COMPLEX_GLUON, 200, 0b10101)),
    JOIN(0, 1, J(SPINOR, 224, 0b1100101), J(SPINOR, 216, 0b11010)),
    JOIN(0, -1, J(SPINOR, 232, 0b11011), J(SPINOR, 104, 0b1100100)),
    JOIN(0, -1, J(SPINOR, 240, 0b1111), J(SPINOR, 176, 0b1110000)),
    /* (q0 g0 q0~)(q1 q1~) */
    JOIN(1, 3, J(COMPLEX_GLUON, 248, 0b1110100), J(COMPLEX_GLUON, 136, 0b1011)),
    JOIN(1, -1, J(SPINOR, 272, 0b1101001), J(SPINOR, 264, 0b10110)),
    JOIN(1, -1, J(SPINOR, 288, 0b1100011), J(SPINOR, 280, 0b11100)),
    JOIN(1, 1, J(SPINOR, 296, 0b11101), J(SPINOR, 80, 0b1100010)),
    JOIN(1, 1, J(SPINOR, 304, 0b10111), J(SPINOR, 72, 0b1101000)),
    /* (q0 q1~)(q1 g0 q0~) */
    JOIN(2, -1, J(COMPLEX_GLUON, 312, 0b1110100), J(COMPLEX_GLUON, 152, 0b1011)),
    JOIN(2, -1, J(COMPLEX_GLUON, 336, 0b1101010), J(COMPLEX_GLUON, 328, 0b10101)),
    JOIN(2, -1, J(SPINOR, 352, 0b1101001), J(SPINOR, 344, 0b10110)),
    JOIN(2, 1, J(SPINOR, 368, 0b1100101), J(SPINOR, 360, 0b11010)),
    JOIN(2, 1, J(SPINOR, 376, 0b11101), J(SPINOR, 80, 0b1100010)),
    JOIN(2, -1, J(SPINOR, 384, 0b11011), J(SPINOR, 104, 0b1100100)),
    JOIN(2, 1, J(SPINOR, 392, 0b10111), J(SPINOR, 72, 0b1101000)),
    JOIN(2, -1, J(SPINOR, 400, 0b1111), J(SPINOR, 176, 0b1110000)),
    /* (q0 g0 q1~)(q1 q0~) */
    JOIN(3, -1, J(COMPLEX_GLUON, 408, 0b1110100), J(COMPLEX_GLUON, 160, 0b1011)),
    JOIN(3, 1, J(SPINOR, 416, 0b1110001), J(SPINOR, 168, 0b1110)),
    JOIN(3, -1, J(COMPLEX_GLUON, 432, 0b1101010), J(COMPLEX_GLUON, 424, 0b10101)),
    JOIN(3, -1, J(SPINOR, 448, 0b1100011), J(SPINOR, 440, 0b11100)),
    JOIN(3, 1, J(SPINOR, 456, 0b11101), J(SPINOR, 80, 0b1100010)),
    JOIN(3, -1, J(SPINOR, 464, 0b11011), J(SPINOR, 104, 0b1100100)),
    JOIN(3, 1, J(SPINOR, 472, 0b10111), J(SPINOR, 72, 0b1101000)),
    JOIN(3, -1, J(SPINOR, 480, 0b1111), J(SPINOR, 176, 0b1110000)),
};
static const schedule colour_sum = {
    .current_count = 61,
    .amplitude_count = 4,
    .join_count = sizeof colour_sum_joins / sizeof(join),
    .workspace = 488,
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
    /* z(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 16, 0b100000), J(SPINOR, 24, 0b1000000), .chiralities = 3, .slot = 1),
    /* a(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 16, 0b100000), J(SPINOR, 24, 0b1000000), .chiralities = 3, .slot = 2),
    /* J(q1~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 8, 0b10000), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 8),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 8, 0b10000), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(q1 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b100), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b100), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b10000), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
    /* J(q0~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 96, 0b1000), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 96, 0b1000), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 88, 0b10), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 88, 0b10), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 96, 0b1000), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 88, 0b10), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b10), J(SPINOR, 96, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 64, 0b1), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b10), J(SPINOR, 120, 0b1001), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 48, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 56, 0b1100100), J(SPINOR, 8, 0b10000), .chiralities = 3),
    /* J(q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 8, 0b10000), .chiralities = 3),
    /* J(g0 q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b101), J(SPINOR, 8, 0b10000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 160, 0b10100), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b10), J(SPINOR, 104, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 112, 0b1100010), J(SPINOR, 96, 0b1000), .chiralities = 3),
    /* J(q0 q1 q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 88, 0b10), J(COMPLEX_GLUON, 160, 0b10100), .chiralities = 3),
    /* J(g0 q0~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 120, 0b1001), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 120, 0b1001), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q0~ q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b10000), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    /* J(g0 q1 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 80, 0b101), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 6),
    TERM(1, EMIT_VECTOR, J(SPINOR, 80, 0b101), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 120, 0b1001), J(COMPLEX_GLUON, 160, 0b10100), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 200, 0b11010), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 184, 0b10110), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 80, 0b101), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 128, 0b11), J(SPINOR, 96, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 136, 0b1010), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 48, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 56, 0b1100100), J(SPINOR, 8, 0b10000), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    /* J(g0 q1~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 72, 0b10001), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 8),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 72, 0b10001), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 7),
    /* J(g0 q1 q1~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 64, 0b1), J(COMPLEX_GLUON, 160, 0b10100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 72, 0b10001), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b10), J(SPINOR, 104, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 112, 0b1100010), J(SPINOR, 96, 0b1000), .chiralities = 3),
    /* J(q1 q0~ q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 96, 0b1000), J(COMPLEX_GLUON, 160, 0b10100), .chiralities = 3),
    /* J(g0 q0 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 128, 0b11), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 128, 0b11), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 296, 0b11100), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 72, 0b10001), J(COMPLEX_GLUON, 136, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 128, 0b11), J(COMPLEX_GLUON, 160, 0b10100), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 264, 0b1110), J(COMPLEX_GLUON, 64, 0b1), .chiralities = 3),
};
static const current colour_flows_currents[] = {
    /* 0: J(q1) */
    {.self = J(SPINOR, 0, 0b100), },
    /* 1: J(q1~) */
    {.self = J(SPINOR, 8, 0b10000), .pattern = 1},
    /* 2: J(e-) */
    {.self = J(SPINOR, 16, 0b100000), .pattern = 2},
    /* 3: J(e+) */
    {.self = J(SPINOR, 24, 0b1000000), .pattern = 3},
    /* 4: z(e- e+) */
    {.self = J(VECTOR, 32, 0b1100000), .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_propagator = true, .pattern = 4, .term_count = 1},
    /* 5: a(e- e+) */
    {.self = J(VECTOR, 40, 0b1100000), .has_propagator = true, .pattern = 5, .term_count = 1, .first_term = 1},
    /* 6: J(q1~ e- e+) */
    {.self = J(SPINOR, 48, 0b1110000), .has_propagator = true, .pattern = 6, .term_count = 2, .first_term = 2},
    /* 7: J(q1 e- e+) */
    {.self = J(SPINOR, 56, 0b1100100), .has_propagator = true, .pattern = 7, .term_count = 2, .first_term = 4},
    /* 8: J(g0) */
    {.self = J(COMPLEX_GLUON, 64, 0b1), .pattern = 8, .first_term = 6},
    /* 9: J(g0 q1~) */
    {.self = J(SPINOR, 72, 0b10001), .has_propagator = true, .pattern = 9, .term_count = 1, .first_term = 6},
    /* 10: J(g0 q1) */
    {.self = J(SPINOR, 80, 0b101), .has_propagator = true, .pattern = 10, .term_count = 1, .first_term = 7},
    /* 11: J(q0) */
    {.self = J(SPINOR, 88, 0b10), .pattern = 11, .first_term = 8},
    /* 12: J(q0~) */
    {.self = J(SPINOR, 96, 0b1000), .pattern = 12, .first_term = 8},
    /* 13: J(q0~ e- e+) */
    {.self = J(SPINOR, 104, 0b1101000), .has_propagator = true, .pattern = 13, .term_count = 2, .first_term = 8},
    /* 14: J(q0 e- e+) */
    {.self = J(SPINOR, 112, 0b1100010), .has_propagator = true, .pattern = 14, .term_count = 2, .first_term = 10},
    /* 15: J(g0 q0~) */
    {.self = J(SPINOR, 120, 0b1001), .has_propagator = true, .pattern = 15, .term_count = 1, .first_term = 12},
    /* 16: J(g0 q0) */
    {.self = J(SPINOR, 128, 0b11), .has_propagator = true, .pattern = 16, .term_count = 1, .first_term = 13},
    /* 17: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 136, 0b1010), .has_propagator = true, .pattern = 17, .term_count = 1, .first_term = 14},
    /* 18: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 144, 0b1011), .has_propagator = true, .pattern = 18, .term_count = 2, .first_term = 15},
    /* 19: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 152, 0b1110100), .is_source = true, .pattern = 19, .term_count = 2, .first_term = 17},
    /* 20: J(q1 q1~) */
    {.self = J(COMPLEX_GLUON, 160, 0b10100), .has_propagator = true, .pattern = 20, .term_count = 1, .first_term = 19},
    /* 21: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 168, 0b10101), .has_propagator = true, .pattern = 21, .term_count = 2, .first_term = 20},
    /* 22: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 176, 0b1101010), .is_source = true, .pattern = 22, .term_count = 2, .first_term = 22},
    /* 23: J(q0 q1 q1~) */
    {.self = J(SPINOR, 184, 0b10110), .has_propagator = true, .pattern = 23, .term_count = 1, .first_term = 24},
    /* 24: J(g0 q0~ e- e+), a source */
    {.self = J(SPINOR, 192, 0b1101001), .is_source = true, .pattern = 24, .term_count = 2, .first_term = 25},
    /* 25: J(q0 q0~ q1~) */
    {.self = J(SPINOR, 200, 0b11010), .has_propagator = true, .pattern = 25, .term_count = 1, .first_term = 27},
    /* 26: J(g0 q1 e- e+), a source */
    {.self = J(SPINOR, 208, 0b1100101), .is_source = true, .pattern = 26, .term_count = 2, .first_term = 28},
    /* 27: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 216, 0b11101), .is_source = true, .pattern = 27, .term_count = 1, .first_term = 30},
    /* 28: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 224, 0b11011), .is_source = true, .pattern = 28, .term_count = 1, .first_term = 31},
    /* 29: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 232, 0b10111), .is_source = true, .pattern = 29, .term_count = 1, .first_term = 32},
    /* 30: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 240, 0b1111), .is_source = true, .pattern = 30, .term_count = 1, .first_term = 33},
    /* 31: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 248, 0b1011), .has_propagator = true, .pattern = 31, .term_count = 2, .first_term = 34},
    /* 32: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 256, 0b1110100), .is_source = true, .pattern = 19, .term_count = 2, .first_term = 36},
    /* 33: J(q0 q1 q0~) */
    {.self = J(SPINOR, 264, 0b1110), .has_propagator = true, .pattern = 32, .term_count = 1, .first_term = 38},
    /* 34: J(g0 q1~ e- e+), a source */
    {.self = J(SPINOR, 272, 0b1110001), .is_source = true, .pattern = 33, .term_count = 2, .first_term = 39},
    /* 35: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 280, 0b10101), .has_propagator = true, .pattern = 34, .term_count = 2, .first_term = 41},
    /* 36: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 288, 0b1101010), .is_source = true, .pattern = 22, .term_count = 2, .first_term = 43},
    /* 37: J(q1 q0~ q1~) */
    {.self = J(SPINOR, 296, 0b11100), .has_propagator = true, .pattern = 35, .term_count = 1, .first_term = 45},
    /* 38: J(g0 q0 e- e+), a source */
    {.self = J(SPINOR, 304, 0b1100011), .is_source = true, .pattern = 36, .term_count = 2, .first_term = 46},
    /* 39: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 312, 0b11101), .is_source = true, .pattern = 37, .term_count = 1, .first_term = 48},
    /* 40: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 320, 0b11011), .is_source = true, .pattern = 38, .term_count = 1, .first_term = 49},
    /* 41: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 328, 0b10111), .is_source = true, .pattern = 39, .term_count = 1, .first_term = 50},
    /* 42: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 336, 0b1111), .is_source = true, .pattern = 40, .term_count = 1, .first_term = 51},
};
static const join colour_flows_joins[] = {
    /* (q0 q1~)(q1 g0 q0~) */
    JOIN(0, -1, J(COMPLEX_GLUON, 152, 0b1110100), J(COMPLEX_GLUON, 144, 0b1011)),
    JOIN(0, -1, J(COMPLEX_GLUON, 176, 0b1101010), J(COMPLEX_GLUON, 168, 0b10101)),
    JOIN(0, -1, J(SPINOR, 192, 0b1101001), J(SPINOR, 184, 0b10110)),
    JOIN(0, 1, J(SPINOR, 208, 0b1100101), J(SPINOR, 200, 0b11010)),
    JOIN(0, 1, J(SPINOR, 216, 0b11101), J(SPINOR, 112, 0b1100010)),
    JOIN(0, -1, J(SPINOR, 224, 0b11011), J(SPINOR, 56, 0b1100100)),
    JOIN(0, 1, J(SPINOR, 232, 0b10111), J(SPINOR, 104, 0b1101000)),
    JOIN(0, -1, J(SPINOR, 240, 0b1111), J(SPINOR, 48, 0b1110000)),
    /* (q0 g0 q1~)(q1 q0~) */
    JOIN(1, -1, J(COMPLEX_GLUON, 256, 0b1110100), J(COMPLEX_GLUON, 248, 0b1011)),
    JOIN(1, 1, J(SPINOR, 272, 0b1110001), J(SPINOR, 264, 0b1110)),
    JOIN(1, -1, J(COMPLEX_GLUON, 288, 0b1101010), J(COMPLEX_GLUON, 280, 0b10101)),
    JOIN(1, -1, J(SPINOR, 304, 0b1100011), J(SPINOR, 296, 0b11100)),
    JOIN(1, 1, J(SPINOR, 312, 0b11101), J(SPINOR, 112, 0b1100010)),
    JOIN(1, -1, J(SPINOR, 320, 0b11011), J(SPINOR, 56, 0b1100100)),
    JOIN(1, 1, J(SPINOR, 328, 0b10111), J(SPINOR, 104, 0b1101000)),
    JOIN(1, -1, J(SPINOR, 336, 0b1111), J(SPINOR, 48, 0b1110000)),
};
static const schedule colour_flows = {
    .current_count = 43,
    .amplitude_count = 2,
    .join_count = sizeof colour_flows_joins / sizeof(join),
    .workspace = 344,
    .currents = colour_flows_currents,
    .terms = colour_flows_terms,
    .joins = colour_flows_joins,
};

static const int8_t flow_partners[][LCGEN_LEGS] = {
    {3, 4, 0, -1, -1, -1, -1}, /* (q0 q1~)(q1 g0 q0~) */
    {4, 0, 3, -1, -1, -1, -1}, /* (q0 g0 q1~)(q1 q0~) */
};

static const uint8_t couplings[][2] = {
    /* variant 0 */
    {MODEL_ONE, MODEL_ONE},
    {MODEL_Z_LEPTON_RIGHT, MODEL_Z_LEPTON_LEFT},
    {MODEL_PHOTON_LEPTON, MODEL_PHOTON_LEPTON},
    {MODEL_Z_DOWN_LEFT, MODEL_Z_DOWN_RIGHT},
    {MODEL_PHOTON_DOWN, MODEL_PHOTON_DOWN},
    {MODEL_Z_DOWN_RIGHT, MODEL_Z_DOWN_LEFT},
    {MODEL_Z_UP_RIGHT, MODEL_Z_UP_LEFT},
    {MODEL_PHOTON_UP, MODEL_PHOTON_UP},
    {MODEL_Z_UP_LEFT, MODEL_Z_UP_RIGHT},
    /* variant 1 */
    {MODEL_ONE, MODEL_ONE},
    {MODEL_Z_LEPTON_RIGHT, MODEL_Z_LEPTON_LEFT},
    {MODEL_PHOTON_LEPTON, MODEL_PHOTON_LEPTON},
    {MODEL_Z_UP_LEFT, MODEL_Z_UP_RIGHT},
    {MODEL_PHOTON_UP, MODEL_PHOTON_UP},
    {MODEL_Z_UP_RIGHT, MODEL_Z_UP_LEFT},
    {MODEL_Z_DOWN_RIGHT, MODEL_Z_DOWN_LEFT},
    {MODEL_PHOTON_DOWN, MODEL_PHOTON_DOWN},
    {MODEL_Z_DOWN_LEFT, MODEL_Z_DOWN_RIGHT},
    /* variant 2 */
    {MODEL_ONE, MODEL_ONE},
    {MODEL_Z_LEPTON_RIGHT, MODEL_Z_LEPTON_LEFT},
    {MODEL_PHOTON_LEPTON, MODEL_PHOTON_LEPTON},
    {MODEL_Z_UP_LEFT, MODEL_Z_UP_RIGHT},
    {MODEL_PHOTON_UP, MODEL_PHOTON_UP},
    {MODEL_Z_UP_RIGHT, MODEL_Z_UP_LEFT},
    {MODEL_Z_UP_RIGHT, MODEL_Z_UP_LEFT},
    {MODEL_PHOTON_UP, MODEL_PHOTON_UP},
    {MODEL_Z_UP_LEFT, MODEL_Z_UP_RIGHT},
};

static family_plan plan;
const family family_qr1g_emep = {
    .gluons = 1,
    .permuted_gluons = 1,
    .root = 4,
    .helicity_counts = {1, 2, 2, 2, 2, 2, 2},
    .has_parity = false,
    .variant_count = 3,
    .slot_count = 9,
    .couplings = couplings,
    .strengths = (const double[]){1.0, 1.0, 0.97},
    .trees = &trees,
    .colour_sum = &colour_sum,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .colour_flows = &colour_flows,
    .flow_partners = flow_partners,
    .plan = &plan,
};
