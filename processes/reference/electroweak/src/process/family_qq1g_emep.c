/* Currents and colour for the outgoing legs g0 q0 q1 q0~ q1~ e- e+. J(kind, offset, legs) is a current. */
#include "process/schedule.h"
#include "process/values.h"

/* ---- Each arrangement's amplitude, for one permutation of the first 1 gluons ---- */

static const term trees_terms[] = {
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* z(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 40, 0b100000), J(SPINOR, 48, 0b1000000), .chiralities = 3, .slot = 1),
    /* a(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 40, 0b100000), J(SPINOR, 48, 0b1000000), .chiralities = 3, .slot = 2),
    /* J(q0~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 32, 0b1000), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 32, 0b1000), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q1 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 8, 0b100), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 8, 0b100), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b101), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b101), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 80, 0b1100100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q1 q0~ e- e+) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~ e- e+) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b1100101), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 96, 0b1101100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b10), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b10), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q0~ e- e+) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 112, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 128, 0b1100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 128, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 144, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 136, 0b1101), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 144, 0b1010), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 152, 0b1110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~ e- e+) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 96, 0b1101100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 120, 0b1101010), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 152, 0b1110), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 152, 0b1110), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 112, 0b1100010), J(COMPLEX_GLUON, 128, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 80, 0b1100100), J(COMPLEX_GLUON, 144, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~ e- e+), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 104, 0b1101101), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 120, 0b1101010), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 160, 0b1111), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 160, 0b1111), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 112, 0b1100010), J(COMPLEX_GLUON, 136, 0b1101), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 88, 0b1100101), J(COMPLEX_GLUON, 144, 0b1010), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 168, 0b1101110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 192, 0b1001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 192, 0b1001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(1, EMIT_GLUON, J(SPINOR, 72, 0b1101000), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q1 q0~ e- e+) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 96, 0b1101100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 200, 0b1101001), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 192, 0b1001), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 216, 0b11), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 216, 0b11), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 112, 0b1100010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~ e- e+) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 200, 0b1101001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 216, 0b11), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 112, 0b1100010), J(SPINOR, 192, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 224, 0b1100011), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 128, 0b1100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 192, 0b1001), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 192, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 216, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 240, 0b1101), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 216, 0b11), J(COMPLEX_GLUON, 128, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 248, 0b1011), .chiralities = 3),
    /* J(g0 q0 q1 q0~ e- e+), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 208, 0b1101101), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 216, 0b11), J(COMPLEX_GLUON, 96, 0b1101100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 232, 0b1101011), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 256, 0b1111), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 256, 0b1111), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 112, 0b1100010), J(COMPLEX_GLUON, 240, 0b1101), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 224, 0b1100011), J(COMPLEX_GLUON, 128, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 80, 0b1100100), J(COMPLEX_GLUON, 248, 0b1011), .chiralities = 3),
    /* J(g0 q1 q0~ e- e+) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 200, 0b1101001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 192, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 88, 0b1100101), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q0~ e- e+) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 112, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~ e- e+) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 280, 0b1101010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 200, 0b1101001), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 112, 0b1100010), J(SPINOR, 192, 0b1001), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 192, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 304, 0b1010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 192, 0b1001), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 296, 0b1101), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 312, 0b1011), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 304, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~ e- e+), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 272, 0b1101101), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 288, 0b1101011), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 280, 0b1101010), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 320, 0b1111), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 320, 0b1111), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 112, 0b1100010), J(COMPLEX_GLUON, 296, 0b1101), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 80, 0b1100100), J(COMPLEX_GLUON, 312, 0b1011), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 88, 0b1100101), J(COMPLEX_GLUON, 304, 0b1010), .chiralities = 3),
    /* J(q1 q0~ e- e+) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~ e- e+) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 216, 0b11), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 224, 0b1100011), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 280, 0b1101010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 216, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 304, 0b1010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 352, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 304, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 216, 0b11), J(COMPLEX_GLUON, 352, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 360, 0b1011), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 368, 0b1110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~ e- e+) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 336, 0b1101100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 280, 0b1101010), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 368, 0b1110), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 368, 0b1110), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 112, 0b1100010), J(COMPLEX_GLUON, 352, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 80, 0b1100100), J(COMPLEX_GLUON, 304, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~ e- e+), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 216, 0b11), J(COMPLEX_GLUON, 336, 0b1101100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 344, 0b1101011), .chiralities = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 376, 0b1111), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 376, 0b1111), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 224, 0b1100011), J(COMPLEX_GLUON, 352, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 80, 0b1100100), J(COMPLEX_GLUON, 360, 0b1011), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 384, 0b1101110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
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
    /* 10: J(q1 e- e+) */
    {.self = J(SPINOR, 80, 0b1100100), .has_propagator = true, .pattern = 10, .term_count = 2, .first_term = 5},
    /* 11: J(g0 q1 e- e+) */
    {.self = J(SPINOR, 88, 0b1100101), .has_propagator = true, .pattern = 11, .term_count = 3, .first_term = 7},
    /* 12: J(q1 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 96, 0b1101100), .has_propagator = true, .pattern = 12, .term_count = 2, .first_term = 10},
    /* 13: J(g0 q1 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 104, 0b1101101), .has_propagator = true, .pattern = 13, .term_count = 3, .first_term = 12},
    /* 14: J(q0 e- e+) */
    {.self = J(SPINOR, 112, 0b1100010), .has_propagator = true, .pattern = 14, .term_count = 2, .first_term = 15},
    /* 15: J(q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 120, 0b1101010), .has_propagator = true, .pattern = 15, .term_count = 2, .first_term = 17},
    /* 16: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 128, 0b1100), .has_propagator = true, .pattern = 16, .term_count = 1, .first_term = 19},
    /* 17: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 136, 0b1101), .has_propagator = true, .pattern = 17, .term_count = 2, .first_term = 20},
    /* 18: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 144, 0b1010), .has_propagator = true, .pattern = 18, .term_count = 1, .first_term = 22},
    /* 19: J(q0 q1 q0~) */
    {.self = J(SPINOR, 152, 0b1110), .has_propagator = true, .pattern = 19, .term_count = 2, .first_term = 23},
    /* 20: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 160, 0b1111), .has_propagator = true, .pattern = 20, .term_count = 3, .first_term = 25},
    /* 21: J(q0 q1 q0~ e- e+) */
    {.self = J(SPINOR, 168, 0b1101110), .has_propagator = true, .pattern = 21, .term_count = 6, .first_term = 28},
    /* 22: J(q1~) */
    {.self = J(SPINOR, 176, 0b10000), .pattern = 22, .first_term = 34},
    /* 23: J(g0 q0 q1 q0~ e- e+), a source */
    {.self = J(SPINOR, 184, 0b1101111), .is_source = true, .pattern = 23, .term_count = 7, .first_term = 34},
    /* 24: J(g0 q0~) */
    {.self = J(SPINOR, 192, 0b1001), .has_propagator = true, .pattern = 24, .term_count = 1, .first_term = 41},
    /* 25: J(g0 q0~ e- e+) */
    {.self = J(SPINOR, 200, 0b1101001), .has_propagator = true, .pattern = 25, .term_count = 3, .first_term = 42},
    /* 26: J(g0 q1 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 208, 0b1101101), .has_propagator = true, .pattern = 26, .term_count = 3, .first_term = 45},
    /* 27: J(g0 q0) */
    {.self = J(SPINOR, 216, 0b11), .has_propagator = true, .pattern = 27, .term_count = 1, .first_term = 48},
    /* 28: J(g0 q0 e- e+) */
    {.self = J(SPINOR, 224, 0b1100011), .has_propagator = true, .pattern = 28, .term_count = 3, .first_term = 49},
    /* 29: J(g0 q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 232, 0b1101011), .has_propagator = true, .pattern = 29, .term_count = 4, .first_term = 52},
    /* 30: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 240, 0b1101), .has_propagator = true, .pattern = 30, .term_count = 2, .first_term = 56},
    /* 31: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 248, 0b1011), .has_propagator = true, .pattern = 31, .term_count = 2, .first_term = 58},
    /* 32: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 256, 0b1111), .has_propagator = true, .pattern = 32, .term_count = 3, .first_term = 60},
    /* 33: J(g0 q0 q1 q0~ e- e+), a source */
    {.self = J(SPINOR, 264, 0b1101111), .is_source = true, .pattern = 33, .term_count = 8, .first_term = 63},
    /* 34: J(g0 q1 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 272, 0b1101101), .has_propagator = true, .pattern = 34, .term_count = 4, .first_term = 71},
    /* 35: J(q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 280, 0b1101010), .has_propagator = true, .pattern = 35, .term_count = 2, .first_term = 75},
    /* 36: J(g0 q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 288, 0b1101011), .has_propagator = true, .pattern = 36, .term_count = 3, .first_term = 77},
    /* 37: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 296, 0b1101), .has_propagator = true, .pattern = 37, .term_count = 2, .first_term = 80},
    /* 38: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 304, 0b1010), .has_propagator = true, .pattern = 38, .term_count = 1, .first_term = 82},
    /* 39: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 312, 0b1011), .has_propagator = true, .pattern = 39, .term_count = 2, .first_term = 83},
    /* 40: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 320, 0b1111), .has_propagator = true, .pattern = 40, .term_count = 3, .first_term = 85},
    /* 41: J(g0 q0 q1 q0~ e- e+), a source */
    {.self = J(SPINOR, 328, 0b1101111), .is_source = true, .pattern = 41, .term_count = 8, .first_term = 88},
    /* 42: J(q1 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 336, 0b1101100), .has_propagator = true, .pattern = 42, .term_count = 2, .first_term = 96},
    /* 43: J(g0 q0 q0~ e- e+) */
    {.self = J(COMPLEX_GLUON, 344, 0b1101011), .has_propagator = true, .pattern = 43, .term_count = 3, .first_term = 98},
    /* 44: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 352, 0b1100), .has_propagator = true, .pattern = 44, .term_count = 1, .first_term = 101},
    /* 45: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 360, 0b1011), .has_propagator = true, .pattern = 45, .term_count = 2, .first_term = 102},
    /* 46: J(q0 q1 q0~) */
    {.self = J(SPINOR, 368, 0b1110), .has_propagator = true, .pattern = 46, .term_count = 2, .first_term = 104},
    /* 47: J(g0 q0 q1 q0~) */
    {.self = J(SPINOR, 376, 0b1111), .has_propagator = true, .pattern = 47, .term_count = 3, .first_term = 106},
    /* 48: J(q0 q1 q0~ e- e+) */
    {.self = J(SPINOR, 384, 0b1101110), .has_propagator = true, .pattern = 48, .term_count = 6, .first_term = 109},
    /* 49: J(g0 q0 q1 q0~ e- e+), a source */
    {.self = J(SPINOR, 392, 0b1101111), .is_source = true, .pattern = 49, .term_count = 7, .first_term = 115},
};
static const join trees_joins[] = {
    /* (q0 q0~)(q1 g0 q1~) */
    JOIN(0, -1, J(SPINOR, 184, 0b1101111), J(SPINOR, 176, 0b10000)),
    /* (q0 g0 q0~)(q1 q1~) */
    JOIN(1, -1, J(SPINOR, 264, 0b1101111), J(SPINOR, 176, 0b10000)),
    /* (q0 q1~)(q1 g0 q0~) */
    JOIN(2, -1, J(SPINOR, 328, 0b1101111), J(SPINOR, 176, 0b10000)),
    /* (q0 g0 q1~)(q1 q0~) */
    JOIN(3, -1, J(SPINOR, 392, 0b1101111), J(SPINOR, 176, 0b10000)),
};
static const schedule trees = {
    .current_count = 50,
    .amplitude_count = 4,
    .join_count = sizeof trees_joins / sizeof(join),
    .workspace = 400,
    .currents = trees_currents,
    .terms = trees_terms,
    .joins = trees_joins,
};

/* ---- The same, joined in the middle ---- */

static const term colour_sum_terms[] = {
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* z(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 40, 0b100000), J(SPINOR, 48, 0b1000000), .chiralities = 3, .slot = 1),
    /* a(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 40, 0b100000), J(SPINOR, 48, 0b1000000), .chiralities = 3, .slot = 2),
    /* J(q0~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 32, 0b1000), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 32, 0b1000), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q1 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 8, 0b100), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 8, 0b100), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b10), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b10), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 96, 0b1100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 96, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 112, 0b1010), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 96, 0b1100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 136, 0b1001), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 136, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 144, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 136, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 176, 0b1010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 136, 0b1001), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 144, 0b11), J(SPINOR, 32, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 176, 0b1010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 192, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 176, 0b1010), .chiralities = 3),
    /* J(q1~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 128, 0b10000), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 128, 0b10000), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 216, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b1100010), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(g0 q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 128, 0b10000), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q1~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 232, 0b10001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 232, 0b10001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(g0 q0 q1~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 248, 0b10010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 232, 0b10001), .chiralities = 3),
    /* J(q1 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q1~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 232, 0b10001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 88, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q0~ q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 248, 0b10010), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 128, 0b10000), J(COMPLEX_GLUON, 112, 0b1010), .chiralities = 3),
    /* J(g0 q1 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b101), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b101), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 232, 0b10001), J(COMPLEX_GLUON, 96, 0b1100), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 232, 0b10001), J(COMPLEX_GLUON, 112, 0b1010), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 288, 0b11010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 248, 0b10010), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 112, 0b1010), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 120, 0b1110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 216, 0b1110000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(q0 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 216, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b1100010), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(g0 q0 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 144, 0b11), J(SPINOR, 128, 0b10000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 248, 0b10010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q1 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q1 q1~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(q0 q1 q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 368, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 248, 0b10010), .chiralities = 3),
    /* J(g0 q0~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 136, 0b1001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 136, 0b1001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q1 q0~ q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 368, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 128, 0b10000), J(COMPLEX_GLUON, 96, 0b1100), .chiralities = 3),
    /* J(g0 q0 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 144, 0b11), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 144, 0b11), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 136, 0b1001), J(COMPLEX_GLUON, 368, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 392, 0b11100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 136, 0b1001), J(COMPLEX_GLUON, 248, 0b10010), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 144, 0b11), J(COMPLEX_GLUON, 368, 0b10100), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 376, 0b10110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 144, 0b11), J(COMPLEX_GLUON, 96, 0b1100), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 216, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(q0 q1~ e- e+), a source */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 216, 0b1110000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 88, 0b1100010), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(g0 q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 24, 0b101), J(SPINOR, 128, 0b10000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 456, 0b10100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q0 q1~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(q0 q1 q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 456, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b100), J(COMPLEX_GLUON, 480, 0b10010), .chiralities = 3),
    /* J(g0 q0~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 136, 0b1001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 136, 0b1001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q0~ q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 480, 0b10010), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 128, 0b10000), J(COMPLEX_GLUON, 176, 0b1010), .chiralities = 3),
    /* J(g0 q1 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b101), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 24, 0b101), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 136, 0b1001), J(COMPLEX_GLUON, 456, 0b10100), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 136, 0b1001), J(COMPLEX_GLUON, 480, 0b10010), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 504, 0b11010), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 480, 0b10010), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 488, 0b10110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 24, 0b101), J(COMPLEX_GLUON, 176, 0b1010), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 216, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(g0 q1~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 232, 0b10001), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 232, 0b10001), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q0 q1~) */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 232, 0b10001), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 144, 0b11), J(SPINOR, 128, 0b10000), .chiralities = 3),
    /* J(q1 q0~ e- e+), a source */
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(-0.3333333333333333, FUSE_TO_GLUON, J(SPINOR, 80, 0b1100100), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q1~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b1), J(COMPLEX_GLUON, 456, 0b10100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 8, 0b100), J(SPINOR, 232, 0b10001), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b10), J(SPINOR, 72, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b1100010), J(SPINOR, 32, 0b1000), .chiralities = 3),
    /* J(q1 q0~ q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 32, 0b1000), J(COMPLEX_GLUON, 456, 0b10100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 128, 0b10000), J(COMPLEX_GLUON, 192, 0b1100), .chiralities = 3),
    /* J(g0 q0 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 144, 0b11), J(VECTOR, 56, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 144, 0b11), J(VECTOR, 64, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 232, 0b10001), J(COMPLEX_GLUON, 192, 0b1100), .chiralities = 3),
    TERM(1, EMIT_GLUON, J(SPINOR, 600, 0b11100), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 232, 0b10001), J(COMPLEX_GLUON, 176, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 144, 0b11), J(COMPLEX_GLUON, 456, 0b10100), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 144, 0b11), J(COMPLEX_GLUON, 192, 0b1100), .chiralities = 3),
    TERM(-1, EMIT_GLUON, J(SPINOR, 208, 0b1110), J(COMPLEX_GLUON, 16, 0b1), .chiralities = 3),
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
    /* 10: J(q1 e- e+) */
    {.self = J(SPINOR, 80, 0b1100100), .has_propagator = true, .pattern = 10, .term_count = 2, .first_term = 5},
    /* 11: J(q0 e- e+) */
    {.self = J(SPINOR, 88, 0b1100010), .has_propagator = true, .pattern = 11, .term_count = 2, .first_term = 7},
    /* 12: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 96, 0b1100), .has_propagator = true, .pattern = 12, .term_count = 1, .first_term = 9},
    /* 13: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 104, 0b1101), .has_propagator = true, .pattern = 13, .term_count = 2, .first_term = 10},
    /* 14: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 112, 0b1010), .has_propagator = true, .pattern = 14, .term_count = 1, .first_term = 12},
    /* 15: J(q0 q1 q0~) */
    {.self = J(SPINOR, 120, 0b1110), .has_propagator = true, .pattern = 15, .term_count = 2, .first_term = 13},
    /* 16: J(q1~) */
    {.self = J(SPINOR, 128, 0b10000), .pattern = 16, .first_term = 15},
    /* 17: J(g0 q0~) */
    {.self = J(SPINOR, 136, 0b1001), .has_propagator = true, .pattern = 17, .term_count = 1, .first_term = 15},
    /* 18: J(g0 q0) */
    {.self = J(SPINOR, 144, 0b11), .has_propagator = true, .pattern = 18, .term_count = 1, .first_term = 16},
    /* 19: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 152, 0b1101), .has_propagator = true, .pattern = 19, .term_count = 2, .first_term = 17},
    /* 20: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 160, 0b1011), .has_propagator = true, .pattern = 20, .term_count = 2, .first_term = 19},
    /* 21: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 168, 0b1101), .has_propagator = true, .pattern = 21, .term_count = 2, .first_term = 21},
    /* 22: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 176, 0b1010), .has_propagator = true, .pattern = 22, .term_count = 1, .first_term = 23},
    /* 23: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 184, 0b1011), .has_propagator = true, .pattern = 23, .term_count = 2, .first_term = 24},
    /* 24: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 192, 0b1100), .has_propagator = true, .pattern = 24, .term_count = 1, .first_term = 26},
    /* 25: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 200, 0b1011), .has_propagator = true, .pattern = 25, .term_count = 2, .first_term = 27},
    /* 26: J(q0 q1 q0~) */
    {.self = J(SPINOR, 208, 0b1110), .has_propagator = true, .pattern = 26, .term_count = 2, .first_term = 29},
    /* 27: J(q1~ e- e+) */
    {.self = J(SPINOR, 216, 0b1110000), .has_propagator = true, .pattern = 27, .term_count = 2, .first_term = 31},
    /* 28: J(q0 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 224, 0b1110010), .is_source = true, .pattern = 28, .term_count = 2, .first_term = 33},
    /* 29: J(g0 q1~) */
    {.self = J(SPINOR, 232, 0b10001), .has_propagator = true, .pattern = 29, .term_count = 1, .first_term = 35},
    /* 30: J(g0 q1~ e- e+), a source */
    {.self = J(SPINOR, 240, 0b1110001), .is_source = true, .pattern = 30, .term_count = 2, .first_term = 36},
    /* 31: J(q0 q1~) */
    {.self = J(COMPLEX_GLUON, 248, 0b10010), .has_propagator = true, .pattern = 31, .term_count = 1, .first_term = 38},
    /* 32: J(g0 q0 q1~) */
    {.self = J(COMPLEX_GLUON, 256, 0b10011), .has_propagator = true, .pattern = 32, .term_count = 2, .first_term = 39},
    /* 33: J(q1 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 264, 0b1101100), .is_source = true, .pattern = 33, .term_count = 2, .first_term = 41},
    /* 34: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 272, 0b10101), .has_propagator = true, .pattern = 34, .term_count = 2, .first_term = 43},
    /* 35: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 280, 0b1101010), .is_source = true, .pattern = 35, .term_count = 2, .first_term = 45},
    /* 36: J(q0 q0~ q1~) */
    {.self = J(SPINOR, 288, 0b11010), .has_propagator = true, .pattern = 36, .term_count = 2, .first_term = 47},
    /* 37: J(g0 q1 e- e+), a source */
    {.self = J(SPINOR, 296, 0b1100101), .is_source = true, .pattern = 37, .term_count = 2, .first_term = 49},
    /* 38: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 304, 0b11101), .is_source = true, .pattern = 38, .term_count = 1, .first_term = 51},
    /* 39: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 312, 0b11011), .is_source = true, .pattern = 39, .term_count = 2, .first_term = 52},
    /* 40: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 320, 0b10111), .is_source = true, .pattern = 40, .term_count = 1, .first_term = 54},
    /* 41: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 328, 0b1111), .is_source = true, .pattern = 41, .term_count = 2, .first_term = 55},
    /* 42: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 336, 0b1110100), .is_source = true, .pattern = 42, .term_count = 2, .first_term = 57},
    /* 43: J(q0 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 344, 0b1110010), .is_source = true, .pattern = 28, .term_count = 2, .first_term = 59},
    /* 44: J(g0 q0 q1~) */
    {.self = J(COMPLEX_GLUON, 352, 0b10011), .has_propagator = true, .pattern = 43, .term_count = 2, .first_term = 61},
    /* 45: J(q1 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 360, 0b1101100), .is_source = true, .pattern = 33, .term_count = 2, .first_term = 63},
    /* 46: J(q1 q1~) */
    {.self = J(COMPLEX_GLUON, 368, 0b10100), .has_propagator = true, .pattern = 44, .term_count = 1, .first_term = 65},
    /* 47: J(q0 q1 q1~) */
    {.self = J(SPINOR, 376, 0b10110), .has_propagator = true, .pattern = 45, .term_count = 2, .first_term = 66},
    /* 48: J(g0 q0~ e- e+), a source */
    {.self = J(SPINOR, 384, 0b1101001), .is_source = true, .pattern = 46, .term_count = 2, .first_term = 68},
    /* 49: J(q1 q0~ q1~) */
    {.self = J(SPINOR, 392, 0b11100), .has_propagator = true, .pattern = 47, .term_count = 2, .first_term = 70},
    /* 50: J(g0 q0 e- e+), a source */
    {.self = J(SPINOR, 400, 0b1100011), .is_source = true, .pattern = 48, .term_count = 2, .first_term = 72},
    /* 51: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 408, 0b11101), .is_source = true, .pattern = 49, .term_count = 2, .first_term = 74},
    /* 52: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 416, 0b11011), .is_source = true, .pattern = 50, .term_count = 1, .first_term = 76},
    /* 53: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 424, 0b10111), .is_source = true, .pattern = 51, .term_count = 2, .first_term = 77},
    /* 54: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 432, 0b1111), .is_source = true, .pattern = 52, .term_count = 1, .first_term = 79},
    /* 55: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 440, 0b1110100), .is_source = true, .pattern = 53, .term_count = 2, .first_term = 80},
    /* 56: J(q0 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 448, 0b1110010), .is_source = true, .pattern = 54, .term_count = 2, .first_term = 82},
    /* 57: J(q1 q1~) */
    {.self = J(COMPLEX_GLUON, 456, 0b10100), .has_propagator = true, .pattern = 55, .term_count = 1, .first_term = 84},
    /* 58: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 464, 0b10101), .has_propagator = true, .pattern = 56, .term_count = 2, .first_term = 85},
    /* 59: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 472, 0b1101010), .is_source = true, .pattern = 57, .term_count = 2, .first_term = 87},
    /* 60: J(q0 q1~) */
    {.self = J(COMPLEX_GLUON, 480, 0b10010), .has_propagator = true, .pattern = 58, .term_count = 1, .first_term = 89},
    /* 61: J(q0 q1 q1~) */
    {.self = J(SPINOR, 488, 0b10110), .has_propagator = true, .pattern = 59, .term_count = 2, .first_term = 90},
    /* 62: J(g0 q0~ e- e+), a source */
    {.self = J(SPINOR, 496, 0b1101001), .is_source = true, .pattern = 46, .term_count = 2, .first_term = 92},
    /* 63: J(q0 q0~ q1~) */
    {.self = J(SPINOR, 504, 0b11010), .has_propagator = true, .pattern = 60, .term_count = 2, .first_term = 94},
    /* 64: J(g0 q1 e- e+), a source */
    {.self = J(SPINOR, 512, 0b1100101), .is_source = true, .pattern = 37, .term_count = 2, .first_term = 96},
    /* 65: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 520, 0b11101), .is_source = true, .pattern = 61, .term_count = 1, .first_term = 98},
    /* 66: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 528, 0b11011), .is_source = true, .pattern = 62, .term_count = 2, .first_term = 99},
    /* 67: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 536, 0b10111), .is_source = true, .pattern = 63, .term_count = 2, .first_term = 101},
    /* 68: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 544, 0b1111), .is_source = true, .pattern = 64, .term_count = 1, .first_term = 103},
    /* 69: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 552, 0b1110100), .is_source = true, .pattern = 53, .term_count = 2, .first_term = 104},
    /* 70: J(g0 q1~ e- e+), a source */
    {.self = J(SPINOR, 560, 0b1110001), .is_source = true, .pattern = 30, .term_count = 2, .first_term = 106},
    /* 71: J(g0 q0 q1~) */
    {.self = J(COMPLEX_GLUON, 568, 0b10011), .has_propagator = true, .pattern = 65, .term_count = 2, .first_term = 108},
    /* 72: J(q1 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 576, 0b1101100), .is_source = true, .pattern = 66, .term_count = 2, .first_term = 110},
    /* 73: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 584, 0b10101), .has_propagator = true, .pattern = 67, .term_count = 2, .first_term = 112},
    /* 74: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 592, 0b1101010), .is_source = true, .pattern = 57, .term_count = 2, .first_term = 114},
    /* 75: J(q1 q0~ q1~) */
    {.self = J(SPINOR, 600, 0b11100), .has_propagator = true, .pattern = 68, .term_count = 2, .first_term = 116},
    /* 76: J(g0 q0 e- e+), a source */
    {.self = J(SPINOR, 608, 0b1100011), .is_source = true, .pattern = 48, .term_count = 2, .first_term = 118},
    /* 77: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 616, 0b11101), .is_source = true, .pattern = 69, .term_count = 2, .first_term = 120},
    /* 78: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 624, 0b11011), .is_source = true, .pattern = 70, .term_count = 1, .first_term = 122},
    /* 79: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 632, 0b10111), .is_source = true, .pattern = 71, .term_count = 1, .first_term = 123},
    /* 80: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 640, 0b1111), .is_source = true, .pattern = 72, .term_count = 2, .first_term = 124},
};
static const join colour_sum_joins[] = {
    /* (q0 q0~)(q1 g0 q1~) */
    JOIN(0, 1, J(COMPLEX_GLUON, 224, 0b1110010), J(COMPLEX_GLUON, 104, 0b1101)),
    JOIN(0, 1, J(SPINOR, 240, 0b1110001), J(SPINOR, 120, 0b1110)),
    JOIN(0, 1, J(COMPLEX_GLUON, 264, 0b1101100), J(COMPLEX_GLUON, 256, 0b10011)),
    JOIN(0, 3, J(COMPLEX_GLUON, 280, 0b1101010), J(COMPLEX_GLUON, 272, 0b10101)),
    JOIN(0, 1, J(SPINOR, 296, 0b1100101), J(SPINOR, 288, 0b11010)),
    JOIN(0, 1, J(SPINOR, 304, 0b11101), J(SPINOR, 88, 0b1100010)),
    JOIN(0, -1, J(SPINOR, 312, 0b11011), J(SPINOR, 80, 0b1100100)),
    JOIN(0, 1, J(SPINOR, 320, 0b10111), J(SPINOR, 72, 0b1101000)),
    JOIN(0, -1, J(SPINOR, 328, 0b1111), J(SPINOR, 216, 0b1110000)),
    /* (q0 g0 q0~)(q1 q1~) */
    JOIN(1, 3, J(COMPLEX_GLUON, 336, 0b1110100), J(COMPLEX_GLUON, 160, 0b1011)),
    JOIN(1, 1, J(COMPLEX_GLUON, 344, 0b1110010), J(COMPLEX_GLUON, 152, 0b1101)),
    JOIN(1, 1, J(COMPLEX_GLUON, 360, 0b1101100), J(COMPLEX_GLUON, 352, 0b10011)),
    JOIN(1, -1, J(SPINOR, 384, 0b1101001), J(SPINOR, 376, 0b10110)),
    JOIN(1, -1, J(SPINOR, 400, 0b1100011), J(SPINOR, 392, 0b11100)),
    JOIN(1, 1, J(SPINOR, 408, 0b11101), J(SPINOR, 88, 0b1100010)),
    JOIN(1, -1, J(SPINOR, 416, 0b11011), J(SPINOR, 80, 0b1100100)),
    JOIN(1, 1, J(SPINOR, 424, 0b10111), J(SPINOR, 72, 0b1101000)),
    JOIN(1, -1, J(SPINOR, 432, 0b1111), J(SPINOR, 216, 0b1110000)),
    /* (q0 q1~)(q1 g0 q0~) */
    JOIN(2, -1, J(COMPLEX_GLUON, 440, 0b1110100), J(COMPLEX_GLUON, 184, 0b1011)),
    JOIN(2, -3, J(COMPLEX_GLUON, 448, 0b1110010), J(COMPLEX_GLUON, 168, 0b1101)),
    JOIN(2, -1, J(COMPLEX_GLUON, 472, 0b1101010), J(COMPLEX_GLUON, 464, 0b10101)),
    JOIN(2, -1, J(SPINOR, 496, 0b1101001), J(SPINOR, 488, 0b10110)),
    JOIN(2, 1, J(SPINOR, 512, 0b1100101), J(SPINOR, 504, 0b11010)),
    JOIN(2, 1, J(SPINOR, 520, 0b11101), J(SPINOR, 88, 0b1100010)),
    JOIN(2, -1, J(SPINOR, 528, 0b11011), J(SPINOR, 80, 0b1100100)),
    JOIN(2, 1, J(SPINOR, 536, 0b10111), J(SPINOR, 72, 0b1101000)),
    JOIN(2, -1, J(SPINOR, 544, 0b1111), J(SPINOR, 216, 0b1110000)),
    /* (q0 g0 q1~)(q1 q0~) */
    JOIN(3, -1, J(COMPLEX_GLUON, 552, 0b1110100), J(COMPLEX_GLUON, 200, 0b1011)),
    JOIN(3, 1, J(SPINOR, 560, 0b1110001), J(SPINOR, 208, 0b1110)),
    JOIN(3, -3, J(COMPLEX_GLUON, 576, 0b1101100), J(COMPLEX_GLUON, 568, 0b10011)),
    JOIN(3, -1, J(COMPLEX_GLUON, 592, 0b1101010), J(COMPLEX_GLUON, 584, 0b10101)),
    JOIN(3, -1, J(SPINOR, 608, 0b1100011), J(SPINOR, 600, 0b11100)),
    JOIN(3, 1, J(SPINOR, 616, 0b11101), J(SPINOR, 88, 0b1100010)),
    JOIN(3, -1, J(SPINOR, 624, 0b11011), J(SPINOR, 80, 0b1100100)),
    JOIN(3, 1, J(SPINOR, 632, 0b10111), J(SPINOR, 72, 0b1101000)),
    JOIN(3, -1, J(SPINOR, 640, 0b1111), J(SPINOR, 216, 0b1110000)),
};
static const schedule colour_sum = {
    .current_count = 81,
    .amplitude_count = 4,
    .join_count = sizeof colour_sum_joins / sizeof(join),
    .workspace = 648,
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
    TERM(-1, EMIT_VECTOR, J(SPINOR, 8, 0b10000), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 8, 0b10000), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q1 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b100), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b100), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 64, 0b10), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 64, 0b10), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 96, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b101), J(SPINOR, 96, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 104, 0b1100), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(q0 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 64, 0b10), J(SPINOR, 48, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 72, 0b1100010), J(SPINOR, 8, 0b10000), .chiralities = 3),
    /* J(g0 q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b10000), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 64, 0b10), J(COMPLEX_GLUON, 104, 0b1100), .chiralities = 3),
    /* J(g0 q1~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 128, 0b10001), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 128, 0b10001), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0~ e- e+) */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 96, 0b1000), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 96, 0b1000), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 64, 0b10), J(SPINOR, 8, 0b10000), .chiralities = 3),
    /* J(g0 q0 q1~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 80, 0b1), J(COMPLEX_GLUON, 160, 0b10010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 64, 0b10), J(SPINOR, 128, 0b10001), .chiralities = 3),
    /* J(q1 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 152, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 56, 0b1100100), J(SPINOR, 96, 0b1000), .chiralities = 3),
    /* J(q0 q0~ q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 96, 0b1000), J(COMPLEX_GLUON, 160, 0b10010), .chiralities = 3),
    /* J(g0 q1 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 88, 0b101), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 88, 0b101), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 128, 0b10001), J(COMPLEX_GLUON, 104, 0b1100), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 184, 0b11010), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 88, 0b101), J(COMPLEX_GLUON, 160, 0b10010), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 136, 0b1110), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 96, 0b1000), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 80, 0b1), J(COMPLEX_GLUON, 104, 0b1100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 232, 0b1001), .chiralities = 3),
    /* J(q0 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 64, 0b10), J(SPINOR, 48, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 72, 0b1100010), J(SPINOR, 8, 0b10000), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 64, 0b10), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(g0 q0 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 256, 0b11), J(SPINOR, 8, 0b10000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 160, 0b10010), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(q1 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 152, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 56, 0b1100100), J(SPINOR, 96, 0b1000), .chiralities = 3),
    /* J(q0 q1 q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 160, 0b10010), .chiralities = 3),
    /* J(g0 q0~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 232, 0b1001), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 232, 0b1001), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q1 q0~ q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b10000), J(COMPLEX_GLUON, 104, 0b1100), .chiralities = 3),
    /* J(g0 q0 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 256, 0b11), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 256, 0b11), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 296, 0b11100), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 232, 0b1001), J(COMPLEX_GLUON, 160, 0b10010), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 280, 0b10110), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 256, 0b11), J(COMPLEX_GLUON, 104, 0b1100), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 64, 0b10), J(SPINOR, 96, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 80, 0b1), J(COMPLEX_GLUON, 344, 0b1010), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 64, 0b10), J(SPINOR, 232, 0b1001), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 48, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 56, 0b1100100), J(SPINOR, 8, 0b10000), .chiralities = 3),
    /* J(q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 8, 0b10000), .chiralities = 3),
    /* J(g0 q1 q1~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 88, 0b101), J(SPINOR, 8, 0b10000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 368, 0b10100), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 64, 0b10), J(SPINOR, 152, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 72, 0b1100010), J(SPINOR, 96, 0b1000), .chiralities = 3),
    /* J(q0 q1 q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 64, 0b10), J(COMPLEX_GLUON, 368, 0b10100), .chiralities = 3),
    /* J(g0 q0~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 232, 0b1001), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 232, 0b1001), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(q0 q0~ q1~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 8, 0b10000), J(COMPLEX_GLUON, 344, 0b1010), .chiralities = 3),
    /* J(g0 q1 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 88, 0b101), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 88, 0b101), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 232, 0b1001), J(COMPLEX_GLUON, 368, 0b10100), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 408, 0b11010), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 392, 0b10110), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 88, 0b101), J(COMPLEX_GLUON, 344, 0b1010), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 256, 0b11), J(SPINOR, 96, 0b1000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 344, 0b1010), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(q1 q1~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 48, 0b1110000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 56, 0b1100100), J(SPINOR, 8, 0b10000), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(1, EMIT_GLUON, J(SPINOR, 0, 0b100), J(COMPLEX_GLUON, 344, 0b1010), .chiralities = 3),
    /* J(g0 q1~ e- e+), a source */
    TERM(-1, EMIT_VECTOR, J(SPINOR, 128, 0b10001), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 3),
    TERM(-1, EMIT_VECTOR, J(SPINOR, 128, 0b10001), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q1~) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 80, 0b1), J(COMPLEX_GLUON, 368, 0b10100), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 0, 0b100), J(SPINOR, 128, 0b10001), .chiralities = 3),
    /* J(q0 q0~ e- e+), a source */
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 64, 0b10), J(SPINOR, 152, 0b1101000), .chiralities = 3),
    TERM(1, FUSE_TO_GLUON, J(SPINOR, 72, 0b1100010), J(SPINOR, 96, 0b1000), .chiralities = 3),
    /* J(q1 q0~ q1~) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 96, 0b1000), J(COMPLEX_GLUON, 368, 0b10100), .chiralities = 3),
    /* J(g0 q0 e- e+), a source */
    TERM(1, EMIT_VECTOR, J(SPINOR, 256, 0b11), J(VECTOR, 32, 0b1100000), .chiralities = 3, .slot = 5),
    TERM(1, EMIT_VECTOR, J(SPINOR, 256, 0b11), J(VECTOR, 40, 0b1100000), .chiralities = 3, .slot = 4),
    /* J(g0 q1 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 504, 0b11100), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~ q1~), a source */
    TERM(1, EMIT_GLUON, J(SPINOR, 128, 0b10001), J(COMPLEX_GLUON, 344, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q1~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 256, 0b11), J(COMPLEX_GLUON, 368, 0b10100), .chiralities = 3),
    /* J(g0 q0 q1 q0~), a source */
    TERM(-1, EMIT_GLUON, J(SPINOR, 472, 0b1110), J(COMPLEX_GLUON, 80, 0b1), .chiralities = 3),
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
    /* 8: J(q0) */
    {.self = J(SPINOR, 64, 0b10), .pattern = 8, .first_term = 6},
    /* 9: J(q0 e- e+) */
    {.self = J(SPINOR, 72, 0b1100010), .has_propagator = true, .pattern = 9, .term_count = 2, .first_term = 6},
    /* 10: J(g0) */
    {.self = J(COMPLEX_GLUON, 80, 0b1), .pattern = 10, .first_term = 8},
    /* 11: J(g0 q1) */
    {.self = J(SPINOR, 88, 0b101), .has_propagator = true, .pattern = 11, .term_count = 1, .first_term = 8},
    /* 12: J(q0~) */
    {.self = J(SPINOR, 96, 0b1000), .pattern = 12, .first_term = 9},
    /* 13: J(q1 q0~) */
    {.self = J(COMPLEX_GLUON, 104, 0b1100), .has_propagator = true, .pattern = 13, .term_count = 1, .first_term = 9},
    /* 14: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 112, 0b1101), .has_propagator = true, .pattern = 14, .term_count = 2, .first_term = 10},
    /* 15: J(q0 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 120, 0b1110010), .is_source = true, .pattern = 15, .term_count = 2, .first_term = 12},
    /* 16: J(g0 q1~) */
    {.self = J(SPINOR, 128, 0b10001), .has_propagator = true, .pattern = 16, .term_count = 1, .first_term = 14},
    /* 17: J(q0 q1 q0~) */
    {.self = J(SPINOR, 136, 0b1110), .has_propagator = true, .pattern = 17, .term_count = 1, .first_term = 15},
    /* 18: J(g0 q1~ e- e+), a source */
    {.self = J(SPINOR, 144, 0b1110001), .is_source = true, .pattern = 18, .term_count = 2, .first_term = 16},
    /* 19: J(q0~ e- e+) */
    {.self = J(SPINOR, 152, 0b1101000), .has_propagator = true, .pattern = 19, .term_count = 2, .first_term = 18},
    /* 20: J(q0 q1~) */
    {.self = J(COMPLEX_GLUON, 160, 0b10010), .has_propagator = true, .pattern = 20, .term_count = 1, .first_term = 20},
    /* 21: J(g0 q0 q1~) */
    {.self = J(COMPLEX_GLUON, 168, 0b10011), .has_propagator = true, .pattern = 21, .term_count = 2, .first_term = 21},
    /* 22: J(q1 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 176, 0b1101100), .is_source = true, .pattern = 22, .term_count = 2, .first_term = 23},
    /* 23: J(q0 q0~ q1~) */
    {.self = J(SPINOR, 184, 0b11010), .has_propagator = true, .pattern = 23, .term_count = 1, .first_term = 25},
    /* 24: J(g0 q1 e- e+), a source */
    {.self = J(SPINOR, 192, 0b1100101), .is_source = true, .pattern = 24, .term_count = 2, .first_term = 26},
    /* 25: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 200, 0b11101), .is_source = true, .pattern = 25, .term_count = 1, .first_term = 28},
    /* 26: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 208, 0b11011), .is_source = true, .pattern = 26, .term_count = 1, .first_term = 29},
    /* 27: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 216, 0b10111), .is_source = true, .pattern = 27, .term_count = 1, .first_term = 30},
    /* 28: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 224, 0b1111), .is_source = true, .pattern = 28, .term_count = 1, .first_term = 31},
    /* 29: J(g0 q0~) */
    {.self = J(SPINOR, 232, 0b1001), .has_propagator = true, .pattern = 29, .term_count = 1, .first_term = 32},
    /* 30: J(g0 q1 q0~) */
    {.self = J(COMPLEX_GLUON, 240, 0b1101), .has_propagator = true, .pattern = 30, .term_count = 2, .first_term = 33},
    /* 31: J(q0 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 248, 0b1110010), .is_source = true, .pattern = 15, .term_count = 2, .first_term = 35},
    /* 32: J(g0 q0) */
    {.self = J(SPINOR, 256, 0b11), .has_propagator = true, .pattern = 31, .term_count = 1, .first_term = 37},
    /* 33: J(g0 q0 q1~) */
    {.self = J(COMPLEX_GLUON, 264, 0b10011), .has_propagator = true, .pattern = 32, .term_count = 2, .first_term = 38},
    /* 34: J(q1 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 272, 0b1101100), .is_source = true, .pattern = 22, .term_count = 2, .first_term = 40},
    /* 35: J(q0 q1 q1~) */
    {.self = J(SPINOR, 280, 0b10110), .has_propagator = true, .pattern = 33, .term_count = 1, .first_term = 42},
    /* 36: J(g0 q0~ e- e+), a source */
    {.self = J(SPINOR, 288, 0b1101001), .is_source = true, .pattern = 34, .term_count = 2, .first_term = 43},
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
    /* 43: J(q0 q0~) */
    {.self = J(COMPLEX_GLUON, 344, 0b1010), .has_propagator = true, .pattern = 41, .term_count = 1, .first_term = 52},
    /* 44: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 352, 0b1011), .has_propagator = true, .pattern = 42, .term_count = 2, .first_term = 53},
    /* 45: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 360, 0b1110100), .is_source = true, .pattern = 43, .term_count = 2, .first_term = 55},
    /* 46: J(q1 q1~) */
    {.self = J(COMPLEX_GLUON, 368, 0b10100), .has_propagator = true, .pattern = 44, .term_count = 1, .first_term = 57},
    /* 47: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 376, 0b10101), .has_propagator = true, .pattern = 45, .term_count = 2, .first_term = 58},
    /* 48: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 384, 0b1101010), .is_source = true, .pattern = 46, .term_count = 2, .first_term = 60},
    /* 49: J(q0 q1 q1~) */
    {.self = J(SPINOR, 392, 0b10110), .has_propagator = true, .pattern = 47, .term_count = 1, .first_term = 62},
    /* 50: J(g0 q0~ e- e+), a source */
    {.self = J(SPINOR, 400, 0b1101001), .is_source = true, .pattern = 34, .term_count = 2, .first_term = 63},
    /* 51: J(q0 q0~ q1~) */
    {.self = J(SPINOR, 408, 0b11010), .has_propagator = true, .pattern = 48, .term_count = 1, .first_term = 65},
    /* 52: J(g0 q1 e- e+), a source */
    {.self = J(SPINOR, 416, 0b1100101), .is_source = true, .pattern = 24, .term_count = 2, .first_term = 66},
    /* 53: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 424, 0b11101), .is_source = true, .pattern = 49, .term_count = 1, .first_term = 68},
    /* 54: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 432, 0b11011), .is_source = true, .pattern = 50, .term_count = 1, .first_term = 69},
    /* 55: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 440, 0b10111), .is_source = true, .pattern = 51, .term_count = 1, .first_term = 70},
    /* 56: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 448, 0b1111), .is_source = true, .pattern = 52, .term_count = 1, .first_term = 71},
    /* 57: J(g0 q0 q0~) */
    {.self = J(COMPLEX_GLUON, 456, 0b1011), .has_propagator = true, .pattern = 53, .term_count = 2, .first_term = 72},
    /* 58: J(q1 q1~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 464, 0b1110100), .is_source = true, .pattern = 43, .term_count = 2, .first_term = 74},
    /* 59: J(q0 q1 q0~) */
    {.self = J(SPINOR, 472, 0b1110), .has_propagator = true, .pattern = 54, .term_count = 1, .first_term = 76},
    /* 60: J(g0 q1~ e- e+), a source */
    {.self = J(SPINOR, 480, 0b1110001), .is_source = true, .pattern = 18, .term_count = 2, .first_term = 77},
    /* 61: J(g0 q1 q1~) */
    {.self = J(COMPLEX_GLUON, 488, 0b10101), .has_propagator = true, .pattern = 55, .term_count = 2, .first_term = 79},
    /* 62: J(q0 q0~ e- e+), a source */
    {.self = J(COMPLEX_GLUON, 496, 0b1101010), .is_source = true, .pattern = 46, .term_count = 2, .first_term = 81},
    /* 63: J(q1 q0~ q1~) */
    {.self = J(SPINOR, 504, 0b11100), .has_propagator = true, .pattern = 56, .term_count = 1, .first_term = 83},
    /* 64: J(g0 q0 e- e+), a source */
    {.self = J(SPINOR, 512, 0b1100011), .is_source = true, .pattern = 36, .term_count = 2, .first_term = 84},
    /* 65: J(g0 q1 q0~ q1~), a source */
    {.self = J(SPINOR, 520, 0b11101), .is_source = true, .pattern = 57, .term_count = 1, .first_term = 86},
    /* 66: J(g0 q0 q0~ q1~), a source */
    {.self = J(SPINOR, 528, 0b11011), .is_source = true, .pattern = 58, .term_count = 1, .first_term = 87},
    /* 67: J(g0 q0 q1 q1~), a source */
    {.self = J(SPINOR, 536, 0b10111), .is_source = true, .pattern = 59, .term_count = 1, .first_term = 88},
    /* 68: J(g0 q0 q1 q0~), a source */
    {.self = J(SPINOR, 544, 0b1111), .is_source = true, .pattern = 60, .term_count = 1, .first_term = 89},
};
static const join colour_flows_joins[] = {
    /* (q0 q0~)(q1 g0 q1~) */
    JOIN(0, 1, J(COMPLEX_GLUON, 120, 0b1110010), J(COMPLEX_GLUON, 112, 0b1101)),
    JOIN(0, 1, J(SPINOR, 144, 0b1110001), J(SPINOR, 136, 0b1110)),
    JOIN(0, 1, J(COMPLEX_GLUON, 176, 0b1101100), J(COMPLEX_GLUON, 168, 0b10011)),
    JOIN(0, 1, J(SPINOR, 192, 0b1100101), J(SPINOR, 184, 0b11010)),
    JOIN(0, 1, J(SPINOR, 200, 0b11101), J(SPINOR, 72, 0b1100010)),
    JOIN(0, -1, J(SPINOR, 208, 0b11011), J(SPINOR, 56, 0b1100100)),
    JOIN(0, 1, J(SPINOR, 216, 0b10111), J(SPINOR, 152, 0b1101000)),
    JOIN(0, -1, J(SPINOR, 224, 0b1111), J(SPINOR, 48, 0b1110000)),
    /* (q0 g0 q0~)(q1 q1~) */
    JOIN(1, 1, J(COMPLEX_GLUON, 248, 0b1110010), J(COMPLEX_GLUON, 240, 0b1101)),
    JOIN(1, 1, J(COMPLEX_GLUON, 272, 0b1101100), J(COMPLEX_GLUON, 264, 0b10011)),
    JOIN(1, -1, J(SPINOR, 288, 0b1101001), J(SPINOR, 280, 0b10110)),
    JOIN(1, -1, J(SPINOR, 304, 0b1100011), J(SPINOR, 296, 0b11100)),
    JOIN(1, 1, J(SPINOR, 312, 0b11101), J(SPINOR, 72, 0b1100010)),
    JOIN(1, -1, J(SPINOR, 320, 0b11011), J(SPINOR, 56, 0b1100100)),
    JOIN(1, 1, J(SPINOR, 328, 0b10111), J(SPINOR, 152, 0b1101000)),
    JOIN(1, -1, J(SPINOR, 336, 0b1111), J(SPINOR, 48, 0b1110000)),
    /* (q0 q1~)(q1 g0 q0~) */
    JOIN(2, -1, J(COMPLEX_GLUON, 360, 0b1110100), J(COMPLEX_GLUON, 352, 0b1011)),
    JOIN(2, -1, J(COMPLEX_GLUON, 384, 0b1101010), J(COMPLEX_GLUON, 376, 0b10101)),
    JOIN(2, -1, J(SPINOR, 400, 0b1101001), J(SPINOR, 392, 0b10110)),
    JOIN(2, 1, J(SPINOR, 416, 0b1100101), J(SPINOR, 408, 0b11010)),
    JOIN(2, 1, J(SPINOR, 424, 0b11101), J(SPINOR, 72, 0b1100010)),
    JOIN(2, -1, J(SPINOR, 432, 0b11011), J(SPINOR, 56, 0b1100100)),
    JOIN(2, 1, J(SPINOR, 440, 0b10111), J(SPINOR, 152, 0b1101000)),
    JOIN(2, -1, J(SPINOR, 448, 0b1111), J(SPINOR, 48, 0b1110000)),
    /* (q0 g0 q1~)(q1 q0~) */
    JOIN(3, -1, J(COMPLEX_GLUON, 464, 0b1110100), J(COMPLEX_GLUON, 456, 0b1011)),
    JOIN(3, 1, J(SPINOR, 480, 0b1110001), J(SPINOR, 472, 0b1110)),
    JOIN(3, -1, J(COMPLEX_GLUON, 496, 0b1101010), J(COMPLEX_GLUON, 488, 0b10101)),
    JOIN(3, -1, J(SPINOR, 512, 0b1100011), J(SPINOR, 504, 0b11100)),
    JOIN(3, 1, J(SPINOR, 520, 0b11101), J(SPINOR, 72, 0b1100010)),
    JOIN(3, -1, J(SPINOR, 528, 0b11011), J(SPINOR, 56, 0b1100100)),
    JOIN(3, 1, J(SPINOR, 536, 0b10111), J(SPINOR, 152, 0b1101000)),
    JOIN(3, -1, J(SPINOR, 544, 0b1111), J(SPINOR, 48, 0b1110000)),
};
static const schedule colour_flows = {
    .current_count = 69,
    .amplitude_count = 4,
    .join_count = sizeof colour_flows_joins / sizeof(join),
    .workspace = 552,
    .currents = colour_flows_currents,
    .terms = colour_flows_terms,
    .joins = colour_flows_joins,
};

static const int8_t flow_partners[][LCGEN_LEGS] = {
    {4, 3, 0, -1, -1, -1, -1}, /* (q0 q0~)(q1 g0 q1~) */
    {3, 0, 4, -1, -1, -1, -1}, /* (q0 g0 q0~)(q1 q1~) */
    {3, 4, 0, -1, -1, -1, -1}, /* (q0 q1~)(q1 g0 q0~) */
    {4, 0, 3, -1, -1, -1, -1}, /* (q0 g0 q1~)(q1 q0~) */
};

static const uint8_t couplings[][2] = {
    /* variant 0 */
    {MODEL_ONE, MODEL_ONE},
    {MODEL_Z_LEPTON_RIGHT, MODEL_Z_LEPTON_LEFT},
    {MODEL_PHOTON_LEPTON, MODEL_PHOTON_LEPTON},
    {MODEL_Z_UP_LEFT, MODEL_Z_UP_RIGHT},
    {MODEL_PHOTON_UP, MODEL_PHOTON_UP},
    {MODEL_Z_UP_RIGHT, MODEL_Z_UP_LEFT},
};

static family_plan plan;
const family family_qq1g_emep = {
    .gluons = 1,
    .permuted_gluons = 1,
    .root = 4,
    .helicity_counts = {1, 2, 2, 2, 2, 2, 2},
    .has_parity = false,
    .variant_count = 1,
    .slot_count = 6,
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
