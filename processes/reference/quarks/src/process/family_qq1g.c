/* Currents and colour for 1 gluons and 2 quark lines, all outgoing. J(offset, legs) is a current. */
#include "process/tables.h"

/* ---- The ordering (q0 q0~)(q1 g0 q1~), in every spin state ---- */

static const term ordering_qq1g_0_terms[] = {
    /* J(g0 q1) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(8, 0b100), J(16, 0b1), .chiralities = 1),
    /* J(q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(8, 0b100), J(48, 0b1000), .chiralities = 1),
    /* J(g0 q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(24, 0b101), J(48, 0b1000), .left_bits = 1, .chiralities = 1),
    TERM(1, COMPLEX_GLUON_WITH_REAL_GLUON, J(56, 0b1100), J(16, 0b1), ),
    /* J(q0 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(0, 0b10), J(48, 0b1000), .chiralities = 1),
    /* J(g0 q1) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(96, 0b100), J(16, 0b1), .chiralities = 2),
    /* J(q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(96, 0b100), J(40, 0b1000), .chiralities = 2),
    /* J(g0 q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(104, 0b101), J(40, 0b1000), .left_bits = 1, .chiralities = 2),
    TERM(1, COMPLEX_GLUON_WITH_REAL_GLUON, J(120, 0b1100), J(16, 0b1), ),
    /* J(q0 q1 q0~) */
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(96, 0b100), J(80, 0b1010), .chiralities = 2),
    /* J(g0 q0 q1 q0~) */
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(104, 0b101), J(80, 0b1010), .left_bits = 1, .chiralities = 2),
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(144, 0b1110), J(16, 0b1), .chiralities = 2),
    /* J(q0 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(168, 0b10), J(40, 0b1000), .chiralities = 2),
    /* J(q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(168, 0b10), J(56, 0b1100), .chiralities = 2),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(168, 0b10), J(64, 0b1101), .chiralities = 2),
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(184, 0b1110), J(16, 0b1), .chiralities = 2),
    /* J(q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(168, 0b10), J(120, 0b1100), .chiralities = 2),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(96, 0b100), J(176, 0b1010), .chiralities = 2),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(168, 0b10), J(128, 0b1101), .chiralities = 2),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(104, 0b101), J(176, 0b1010), .left_bits = 1, .chiralities = 2),
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(208, 0b1110), J(16, 0b1), .chiralities = 2),
};
static const current ordering_qq1g_0_currents[] = {
    /* 0: J(q0) */
    {.self = J(0, 0b10), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1},
    /* 1: J(q1) */
    {.self = J(8, 0b100), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1},
    /* 2: J(g0) */
    {.self = J(16, 0b1), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 3: J(g0 q1) */
    {.self = J(24, 0b101), .kind = SPINOR, .chiralities = 1, .pattern = -1, .states = 2, .term_count = 1},
    /* 4: J(q0~) */
    {.self = J(40, 0b1000), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1, .first_term = 1},
    /* 5: J(q0~) */
    {.self = J(48, 0b1000), .kind = SPINOR, .chiralities = 2, .helicity = -1, .pattern = -1, .states = 1, .first_term = 1},
    /* 6: J(q1 q0~) */
    {.self = J(56, 0b1100), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 1},
    /* 7: J(g0 q1 q0~) */
    {.self = J(64, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 2},
    /* 8: J(q0 q0~) */
    {.self = J(80, 0b1010), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 4},
    /* 9: J(q1~) */
    {.self = J(88, 0b10000), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1, .first_term = 5},
    /* 10: J(q1) */
    {.self = J(96, 0b100), .kind = SPINOR, .chiralities = 2, .helicity = -1, .pattern = -1, .states = 1, .first_term = 5},
    /* 11: J(g0 q1) */
    {.self = J(104, 0b101), .kind = SPINOR, .chiralities = 2, .pattern = -1, .states = 2, .term_count = 1, .first_term = 5},
    /* 12: J(q1 q0~) */
    {.self = J(120, 0b1100), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 6},
    /* 13: J(g0 q1 q0~) */
    {.self = J(128, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 7},
    /* 14: J(q0 q1 q0~) */
    {.self = J(144, 0b1110), .kind = SPINOR, .chiralities = 2, .pattern = -1, .states = 1, .term_count = 1, .first_term = 9},
    /* 15: J(g0 q0 q1 q0~) */
    {.self = J(152, 0b1111), .kind = SPINOR, .chiralities = 2, .amputated = true, .pattern = -1, .states = 2, .term_count = 2, .first_term = 10},
    /* 16: J(q0) */
    {.self = J(168, 0b10), .kind = SPINOR, .chiralities = 2, .helicity = -1, .pattern = -1, .states = 1, .first_term = 12},
    /* 17: J(q0 q0~) */
    {.self = J(176, 0b1010), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 12},
    /* 18: J(q0 q1 q0~) */
    {.self = J(184, 0b1110), .kind = SPINOR, .chiralities = 2, .pattern = -1, .states = 1, .term_count = 1, .first_term = 13},
    /* 19: J(g0 q0 q1 q0~) */
    {.self = J(192, 0b1111), .kind = SPINOR, .chiralities = 2, .amputated = true, .pattern = -1, .states = 2, .term_count = 2, .first_term = 14},
    /* 20: J(q0 q1 q0~) */
    {.self = J(208, 0b1110), .kind = SPINOR, .chiralities = 2, .pattern = -1, .states = 1, .term_count = 2, .first_term = 16},
    /* 21: J(g0 q0 q1 q0~) */
    {.self = J(216, 0b1111), .kind = SPINOR, .chiralities = 2, .amputated = true, .pattern = -1, .states = 2, .term_count = 3, .first_term = 18},
};
static const amplitude ordering_qq1g_0_amplitudes[] = {
    {.current = 15, .root = 9, .helicities = {0, 1, -1, -1, 1}},
    {.current = 19, .root = 9, .helicities = {0, -1, 1, -1, 1}},
    {.current = 21, .root = 9, .helicities = {0, -1, -1, 1, 1}},
};
const schedule ordering_qq1g_0 = {
    .current_count = 22,
    .amplitude_count = 3,
    .workspace = 232,
    .currents = ordering_qq1g_0_currents,
    .terms = ordering_qq1g_0_terms,
    .amplitudes = ordering_qq1g_0_amplitudes,
};

/* ---- The ordering (q0 g0 q0~)(q1 q1~), in every spin state ---- */

static const term ordering_qq1g_1_terms[] = {
    /* J(g0 q0~) */
    TERM(1, SPINOR_WITH_REAL_GLUON, J(24, 0b1000), J(8, 0b1), .chiralities = 1),
    /* J(g0 q0) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(0, 0b10), J(8, 0b1), .chiralities = 1),
    /* J(q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(16, 0b100), J(64, 0b1000), .chiralities = 1),
    /* J(g0 q0~) */
    TERM(1, SPINOR_WITH_REAL_GLUON, J(64, 0b1000), J(8, 0b1), .chiralities = 2),
    /* J(g0 q1 q0~) */
    TERM(1, REAL_GLUON_WITH_COMPLEX_GLUON, J(8, 0b1), J(72, 0b1100), .left_bits = 1),
    TERM(1, SPINOR_WITH_SPINOR, J(16, 0b100), J(80, 0b1001), .chiralities = 1),
    /* J(g0 q0 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(0, 0b10), J(80, 0b1001), .chiralities = 1),
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(48, 0b11), J(64, 0b1000), .left_bits = 1, .chiralities = 1),
    /* J(q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(136, 0b100), J(24, 0b1000), .chiralities = 2),
    /* J(g0 q1 q0~) */
    TERM(1, REAL_GLUON_WITH_COMPLEX_GLUON, J(8, 0b1), J(144, 0b1100), .left_bits = 1),
    TERM(1, SPINOR_WITH_SPINOR, J(136, 0b100), J(32, 0b1001), .chiralities = 2),
    /* J(g0 q0 q1 q0~) */
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(136, 0b100), J(112, 0b1011), .chiralities = 2),
    /* J(g0 q0) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(184, 0b10), J(8, 0b1), .chiralities = 2),
    /* J(g0 q0 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(184, 0b10), J(32, 0b1001), .chiralities = 2),
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(192, 0b11), J(24, 0b1000), .left_bits = 1, .chiralities = 2),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(184, 0b10), J(96, 0b1101), .chiralities = 2),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(192, 0b11), J(72, 0b1100), .left_bits = 1, .chiralities = 2),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(184, 0b10), J(152, 0b1101), .chiralities = 2),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(192, 0b11), J(144, 0b1100), .left_bits = 1, .chiralities = 2),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(136, 0b100), J(208, 0b1011), .chiralities = 2),
};
static const current ordering_qq1g_1_currents[] = {
    /* 0: J(q0) */
    {.self = J(0, 0b10), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1},
    /* 1: J(g0) */
    {.self = J(8, 0b1), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 2: J(q1) */
    {.self = J(16, 0b100), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1},
    /* 3: J(q0~) */
    {.self = J(24, 0b1000), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1},
    /* 4: J(g0 q0~) */
    {.self = J(32, 0b1001), .kind = SPINOR, .chiralities = 1, .pattern = -1, .states = 2, .term_count = 1},
    /* 5: J(g0 q0) */
    {.self = J(48, 0b11), .kind = SPINOR, .chiralities = 1, .pattern = -1, .states = 2, .term_count = 1, .first_term = 1},
    /* 6: J(q0~) */
    {.self = J(64, 0b1000), .kind = SPINOR, .chiralities = 2, .helicity = -1, .pattern = -1, .states = 1, .first_term = 2},
    /* 7: J(q1 q0~) */
    {.self = J(72, 0b1100), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 2},
    /* 8: J(g0 q0~) */
    {.self = J(80, 0b1001), .kind = SPINOR, .chiralities = 2, .pattern = -1, .states = 2, .term_count = 1, .first_term = 3},
    /* 9: J(g0 q1 q0~) */
    {.self = J(96, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 4},
    /* 10: J(g0 q0 q0~) */
    {.self = J(112, 0b1011), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 6},
    /* 11: J(q1~) */
    {.self = J(128, 0b10000), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1, .first_term = 8},
    /* 12: J(q1) */
    {.self = J(136, 0b100), .kind = SPINOR, .chiralities = 2, .helicity = -1, .pattern = -1, .states = 1, .first_term = 8},
    /* 13: J(q1 q0~) */
    {.self = J(144, 0b1100), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 8},
    /* 14: J(g0 q1 q0~) */
    {.self = J(152, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 9},
    /* 15: J(g0 q0 q1 q0~) */
    {.self = J(168, 0b1111), .kind = SPINOR, .chiralities = 2, .amputated = true, .pattern = -1, .states = 2, .term_count = 1, .first_term = 11},
    /* 16: J(q0) */
    {.self = J(184, 0b10), .kind = SPINOR, .chiralities = 2, .helicity = -1, .pattern = -1, .states = 1, .first_term = 12},
    /* 17: J(g0 q0) */
    {.self = J(192, 0b11), .kind = SPINOR, .chiralities = 2, .pattern = -1, .states = 2, .term_count = 1, .first_term = 12},
    /* 18: J(g0 q0 q0~) */
    {.self = J(208, 0b1011), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 13},
    /* 19: J(g0 q0 q1 q0~) */
    {.self = J(224, 0b1111), .kind = SPINOR, .chiralities = 2, .amputated = true, .pattern = -1, .states = 2, .term_count = 2, .first_term = 15},
    /* 20: J(g0 q0 q1 q0~) */
    {.self = J(240, 0b1111), .kind = SPINOR, .chiralities = 2, .amputated = true, .pattern = -1, .states = 2, .term_count = 3, .first_term = 17},
};
static const amplitude ordering_qq1g_1_amplitudes[] = {
    {.current = 15, .root = 11, .helicities = {0, 1, -1, -1, 1}},
    {.current = 19, .root = 11, .helicities = {0, -1, 1, -1, 1}},
    {.current = 20, .root = 11, .helicities = {0, -1, -1, 1, 1}},
};
const schedule ordering_qq1g_1 = {
    .current_count = 21,
    .amplitude_count = 3,
    .workspace = 256,
    .currents = ordering_qq1g_1_currents,
    .terms = ordering_qq1g_1_terms,
    .amplitudes = ordering_qq1g_1_amplitudes,
};

/* ---- The ordering (q0 q1~)(q1 g0 q0~), in every spin state ---- */

static const term ordering_qq1g_2_terms[] = {
    /* J(g0 q0~) */
    TERM(1, SPINOR_WITH_REAL_GLUON, J(16, 0b1000), J(24, 0b1), .chiralities = 1),
    /* J(g0 q1) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(8, 0b100), J(24, 0b1), .chiralities = 1),
    /* J(g0 q0~) */
    TERM(1, SPINOR_WITH_REAL_GLUON, J(64, 0b1000), J(24, 0b1), .chiralities = 2),
    /* J(g0 q1 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(8, 0b100), J(72, 0b1001), .chiralities = 1),
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(48, 0b101), J(64, 0b1000), .left_bits = 1, .chiralities = 1),
    /* J(q0 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(0, 0b10), J(64, 0b1000), .chiralities = 1),
    /* J(g0 q0 q0~) */
    TERM(1, REAL_GLUON_WITH_COMPLEX_GLUON, J(24, 0b1), J(104, 0b1010), .left_bits = 1),
    TERM(1, SPINOR_WITH_SPINOR, J(0, 0b10), J(72, 0b1001), .chiralities = 1),
    /* J(g0 q1) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(136, 0b100), J(24, 0b1), .chiralities = 2),
    /* J(g0 q1 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(136, 0b100), J(32, 0b1001), .chiralities = 2),
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(144, 0b101), J(16, 0b1000), .left_bits = 1, .chiralities = 2),
    /* J(g0 q0 q1 q0~) */
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(136, 0b100), J(112, 0b1011), .chiralities = 2),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(144, 0b101), J(104, 0b1010), .left_bits = 1, .chiralities = 2),
    /* J(q0 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(192, 0b10), J(16, 0b1000), .chiralities = 2),
    /* J(g0 q0 q0~) */
    TERM(1, REAL_GLUON_WITH_COMPLEX_GLUON, J(24, 0b1), J(200, 0b1010), .left_bits = 1),
    TERM(1, SPINOR_WITH_SPINOR, J(192, 0b10), J(32, 0b1001), .chiralities = 2),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(192, 0b10), J(88, 0b1101), .chiralities = 2),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(192, 0b10), J(160, 0b1101), .chiralities = 2),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(136, 0b100), J(208, 0b1011), .chiralities = 2),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(144, 0b101), J(200, 0b1010), .left_bits = 1, .chiralities = 2),
};
static const current ordering_qq1g_2_currents[] = {
    /* 0: J(q0) */
    {.self = J(0, 0b10), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1},
    /* 1: J(q1) */
    {.self = J(8, 0b100), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1},
    /* 2: J(q0~) */
    {.self = J(16, 0b1000), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1},
    /* 3: J(g0) */
    {.self = J(24, 0b1), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 4: J(g0 q0~) */
    {.self = J(32, 0b1001), .kind = SPINOR, .chiralities = 1, .pattern = -1, .states = 2, .term_count = 1},
    /* 5: J(g0 q1) */
    {.self = J(48, 0b101), .kind = SPINOR, .chiralities = 1, .pattern = -1, .states = 2, .term_count = 1, .first_term = 1},
    /* 6: J(q0~) */
    {.self = J(64, 0b1000), .kind = SPINOR, .chiralities = 2, .helicity = -1, .pattern = -1, .states = 1, .first_term = 2},
    /* 7: J(g0 q0~) */
    {.self = J(72, 0b1001), .kind = SPINOR, .chiralities = 2, .pattern = -1, .states = 2, .term_count = 1, .first_term = 2},
    /* 8: J(g0 q1 q0~) */
    {.self = J(88, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 3},
    /* 9: J(q0 q0~) */
    {.self = J(104, 0b1010), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 5},
    /* 10: J(g0 q0 q0~) */
    {.self = J(112, 0b1011), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 6},
    /* 11: J(q1~) */
    {.self = J(128, 0b10000), .kind = SPINOR, .chiralities = 1, .helicity = 1, .pattern = -1, .states = 1, .first_term = 8},
    /* 12: J(q1) */
    {.self = J(136, 0b100), .kind = SPINOR, .chiralities = 2, .helicity = -1, .pattern = -1, .states = 1, .first_term = 8},
    /* 13: J(g0 q1) */
    {.self = J(144, 0b101), .kind = SPINOR, .chiralities = 2, .pattern = -1, .states = 2, .term_count = 1, .first_term = 8},
    /* 14: J(g0 q1 q0~) */
    {.self = J(160, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 9},
    /* 15: J(g0 q0 q1 q0~) */
    {.self = J(176, 0b1111), .kind = SPINOR, .chiralities = 2, .amputated = true, .pattern = -1, .states = 2, .term_count = 2, .first_term = 11},
    /* 16: J(q0) */
    {.self = J(192, 0b10), .kind = SPINOR, .chiralities = 2, .helicity = -1, .pattern = -1, .states = 1, .first_term = 13},
    /* 17: J(q0 q0~) */
    {.self = J(200, 0b1010), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 13},
    /* 18: J(g0 q0 q0~) */
    {.self = J(208, 0b1011), .kind = COMPLEX_GLUON, .pattern = -1, .states = 2, .term_count = 2, .first_term = 14},
    /* 19: J(g0 q0 q1 q0~) */
    {.self = J(224, 0b1111), .kind = SPINOR, .chiralities = 2, .amputated = true, .pattern = -1, .states = 2, .term_count = 1, .first_term = 16},
    /* 20: J(g0 q0 q1 q0~) */
    {.self = J(240, 0b1111), .kind = SPINOR, .chiralities = 2, .amputated = true, .pattern = -1, .states = 2, .term_count = 3, .first_term = 17},
};
static const amplitude ordering_qq1g_2_amplitudes[] = {
    {.current = 15, .root = 11, .helicities = {0, 1, -1, -1, 1}},
    {.current = 19, .root = 11, .helicities = {0, -1, 1, -1, 1}},
    {.current = 20, .root = 11, .helicities = {0, -1, -1, 1, 1}},
};
const schedule ordering_qq1g_2 = {
    .current_count = 21,
    .amplitude_count = 3,
    .workspace = 256,
    .currents = ordering_qq1g_2_currents,
    .terms = ordering_qq1g_2_terms,
    .amplitudes = ordering_qq1g_2_amplitudes,
};

/* ---- The colour sum. Its amplitudes, for each permutation of the first 1 gluons, are:
 *   (q0 q0~)(q1 g0 q1~)
 *   (q0 g0 q0~)(q1 q1~)
 *   (q0 q1~)(q1 g0 q0~)
 *   (q0 g0 q1~)(q1 q0~)
 */

static const term colour_sum_qq1g_terms[] = {
    /* J(g0 q1) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(16, 0b1), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(8, 0b100), J(32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(24, 0b101), J(32, 0b1000), .chiralities = 3),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(40, 0b1100), J(16, 0b1), ),
    /* J(q0 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(0, 0b10), J(32, 0b1000), .chiralities = 3),
    /* J(q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(40, 0b1100), .chiralities = 3),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(56, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(48, 0b1101), .chiralities = 3),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(24, 0b101), J(56, 0b1010), .chiralities = 3),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(64, 0b1110), J(16, 0b1), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(32, 0b1000), J(16, 0b1), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(16, 0b1), J(40, 0b1100), ),
    TERM(1, SPINOR_WITH_SPINOR, J(8, 0b100), J(88, 0b1001), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(16, 0b1), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(0, 0b10), J(88, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(104, 0b11), J(32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(96, 0b1101), .chiralities = 3),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(104, 0b11), J(40, 0b1100), .chiralities = 3),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(112, 0b1011), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(8, 0b100), J(88, 0b1001), .chiralities = 3),
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(24, 0b101), J(32, 0b1000), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(0, 0b10), J(32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(16, 0b1), J(136, 0b1010), ),
    TERM(1, SPINOR_WITH_SPINOR, J(0, 0b10), J(88, 0b1001), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(128, 0b1101), .chiralities = 3),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(144, 0b1011), .chiralities = 3),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(24, 0b101), J(136, 0b1010), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(-0.3333333333333333, SPINOR_WITH_SPINOR, J(8, 0b100), J(32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(104, 0b11), J(32, 0b1000), .chiralities = 3),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(136, 0b1010), J(16, 0b1), ),
    /* J(q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(160, 0b1100), .chiralities = 3),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(136, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(104, 0b11), J(160, 0b1100), .chiralities = 3),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(168, 0b1011), .chiralities = 3),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(176, 0b1110), J(16, 0b1), .chiralities = 3),
};
static const current colour_sum_qq1g_currents[] = {
    /* 0: J(q0) */
    {.self = J(0, 0b10), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1},
    /* 1: J(q1) */
    {.self = J(8, 0b100), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1},
    /* 2: J(g0) */
    {.self = J(16, 0b1), .kind = COMPLEX_GLUON, .states = 1},
    /* 3: J(g0 q1) */
    {.self = J(24, 0b101), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 1},
    /* 4: J(q0~) */
    {.self = J(32, 0b1000), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .first_term = 1},
    /* 5: J(q1 q0~) */
    {.self = J(40, 0b1100), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 1},
    /* 6: J(g0 q1 q0~) */
    {.self = J(48, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 2},
    /* 7: J(q0 q0~) */
    {.self = J(56, 0b1010), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 4},
    /* 8: J(q0 q1 q0~) */
    {.self = J(64, 0b1110), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 2, .first_term = 5},
    /* 9: J(g0 q0 q1 q0~) */
    {.self = J(72, 0b1111), .kind = SPINOR, .chiralities = 3, .amputated = true, .pattern = -1, .states = 1, .term_count = 3, .first_term = 7},
    /* 10: J(q1~) */
    {.self = J(80, 0b10000), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .first_term = 10},
    /* 11: J(g0 q0~) */
    {.self = J(88, 0b1001), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 1, .first_term = 10},
    /* 12: J(g0 q1 q0~) */
    {.self = J(96, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 11},
    /* 13: J(g0 q0) */
    {.self = J(104, 0b11), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 1, .first_term = 13},
    /* 14: J(g0 q0 q0~) */
    {.self = J(112, 0b1011), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 14},
    /* 15: J(g0 q0 q1 q0~) */
    {.self = J(120, 0b1111), .kind = SPINOR, .chiralities = 3, .amputated = true, .pattern = -1, .states = 1, .term_count = 3, .first_term = 16},
    /* 16: J(g0 q1 q0~) */
    {.self = J(128, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 19},
    /* 17: J(q0 q0~) */
    {.self = J(136, 0b1010), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 21},
    /* 18: J(g0 q0 q0~) */
    {.self = J(144, 0b1011), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 22},
    /* 19: J(g0 q0 q1 q0~) */
    {.self = J(152, 0b1111), .kind = SPINOR, .chiralities = 3, .amputated = true, .pattern = -1, .states = 1, .term_count = 3, .first_term = 24},
    /* 20: J(q1 q0~) */
    {.self = J(160, 0b1100), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 27},
    /* 21: J(g0 q0 q0~) */
    {.self = J(168, 0b1011), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 28},
    /* 22: J(q0 q1 q0~) */
    {.self = J(176, 0b1110), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 2, .first_term = 30},
    /* 23: J(g0 q0 q1 q0~) */
    {.self = J(184, 0b1111), .kind = SPINOR, .chiralities = 3, .amputated = true, .pattern = -1, .states = 1, .term_count = 3, .first_term = 32},
};
static const amplitude colour_sum_qq1g_amplitudes[] = {
    {.current = 9, .root = 10, .helicities = {0, 0, 0, 0, 0}},
    {.current = 15, .root = 10, .helicities = {0, 0, 0, 0, 0}},
    {.current = 19, .root = 10, .helicities = {0, 0, 0, 0, 0}},
    {.current = 23, .root = 10, .helicities = {0, 0, 0, 0, 0}},
};
const schedule colour_sum_qq1g = {
    .current_count = 24,
    .amplitude_count = 4,
    .workspace = 192,
    .currents = colour_sum_qq1g_currents,
    .terms = colour_sum_qq1g_terms,
    .amplitudes = colour_sum_qq1g_amplitudes,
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

static const term colour_flows_qq1g_terms[] = {
    /* J(g0 q1) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(16, 0b1), .chiralities = 3),
    /* J(q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(8, 0b100), J(32, 0b1000), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(24, 0b101), J(32, 0b1000), .chiralities = 3),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(40, 0b1100), J(16, 0b1), ),
    /* J(q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(40, 0b1100), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(48, 0b1101), .chiralities = 3),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(56, 0b1110), J(16, 0b1), .chiralities = 3),
    /* J(g0 q0~) */
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(32, 0b1000), J(16, 0b1), .chiralities = 3),
    /* J(g0 q1 q0~) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(16, 0b1), J(40, 0b1100), ),
    TERM(1, SPINOR_WITH_SPINOR, J(8, 0b100), J(80, 0b1001), .chiralities = 3),
    /* J(g0 q0) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(16, 0b1), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b10), J(88, 0b1101), .chiralities = 3),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(96, 0b11), J(40, 0b1100), .chiralities = 3),
    /* J(q0 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(0, 0b10), J(32, 0b1000), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(16, 0b1), J(112, 0b1010), ),
    TERM(1, SPINOR_WITH_SPINOR, J(0, 0b10), J(80, 0b1001), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(120, 0b1011), .chiralities = 3),
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(24, 0b101), J(112, 0b1010), .chiralities = 3),
    /* J(g0 q0 q0~) */
    TERM(1, SPINOR_WITH_SPINOR, J(96, 0b11), J(32, 0b1000), .chiralities = 3),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(112, 0b1010), J(16, 0b1), ),
    /* J(q0 q1 q0~) */
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(112, 0b1010), .chiralities = 3),
    /* J(g0 q0 q1 q0~) */
    TERM(1, SPINOR_WITH_COMPLEX_GLUON, J(8, 0b100), J(136, 0b1011), .chiralities = 3),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(144, 0b1110), J(16, 0b1), .chiralities = 3),
};
static const current colour_flows_qq1g_currents[] = {
    /* 0: J(q0) */
    {.self = J(0, 0b10), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1},
    /* 1: J(q1) */
    {.self = J(8, 0b100), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1},
    /* 2: J(g0) */
    {.self = J(16, 0b1), .kind = COMPLEX_GLUON, .states = 1},
    /* 3: J(g0 q1) */
    {.self = J(24, 0b101), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 1},
    /* 4: J(q0~) */
    {.self = J(32, 0b1000), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .first_term = 1},
    /* 5: J(q1 q0~) */
    {.self = J(40, 0b1100), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 1},
    /* 6: J(g0 q1 q0~) */
    {.self = J(48, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 2},
    /* 7: J(q0 q1 q0~) */
    {.self = J(56, 0b1110), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 1, .first_term = 4},
    /* 8: J(g0 q0 q1 q0~) */
    {.self = J(64, 0b1111), .kind = SPINOR, .chiralities = 3, .amputated = true, .pattern = -1, .states = 1, .term_count = 2, .first_term = 5},
    /* 9: J(q1~) */
    {.self = J(72, 0b10000), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .first_term = 7},
    /* 10: J(g0 q0~) */
    {.self = J(80, 0b1001), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 1, .first_term = 7},
    /* 11: J(g0 q1 q0~) */
    {.self = J(88, 0b1101), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 8},
    /* 12: J(g0 q0) */
    {.self = J(96, 0b11), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 1, .first_term = 10},
    /* 13: J(g0 q0 q1 q0~) */
    {.self = J(104, 0b1111), .kind = SPINOR, .chiralities = 3, .amputated = true, .pattern = -1, .states = 1, .term_count = 2, .first_term = 11},
    /* 14: J(q0 q0~) */
    {.self = J(112, 0b1010), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 13},
    /* 15: J(g0 q0 q0~) */
    {.self = J(120, 0b1011), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 14},
    /* 16: J(g0 q0 q1 q0~) */
    {.self = J(128, 0b1111), .kind = SPINOR, .chiralities = 3, .amputated = true, .pattern = -1, .states = 1, .term_count = 2, .first_term = 16},
    /* 17: J(g0 q0 q0~) */
    {.self = J(136, 0b1011), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 18},
    /* 18: J(q0 q1 q0~) */
    {.self = J(144, 0b1110), .kind = SPINOR, .chiralities = 3, .pattern = -1, .states = 1, .term_count = 1, .first_term = 20},
    /* 19: J(g0 q0 q1 q0~) */
    {.self = J(152, 0b1111), .kind = SPINOR, .chiralities = 3, .amputated = true, .pattern = -1, .states = 1, .term_count = 2, .first_term = 21},
};
static const amplitude colour_flows_qq1g_amplitudes[] = {
    {.current = 8, .root = 9, .helicities = {0, 0, 0, 0, 0}},
    {.current = 13, .root = 9, .helicities = {0, 0, 0, 0, 0}},
    {.current = 16, .root = 9, .helicities = {0, 0, 0, 0, 0}},
    {.current = 19, .root = 9, .helicities = {0, 0, 0, 0, 0}},
};
const schedule colour_flows_qq1g = {
    .current_count = 20,
    .amplitude_count = 4,
    .workspace = 160,
    .currents = colour_flows_qq1g_currents,
    .terms = colour_flows_qq1g_terms,
    .amplitudes = colour_flows_qq1g_amplitudes,
};

static const int8_t flow_partners[][LCGEN_LEGS] = {
    {4, 3, 0, -1, -1}, /* (q0 q0~)(q1 g0 q1~) */
    {3, 0, 4, -1, -1}, /* (q0 g0 q0~)(q1 q1~) */
    {3, 4, 0, -1, -1}, /* (q0 q1~)(q1 g0 q0~) */
    {4, 0, 3, -1, -1}, /* (q0 g0 q1~)(q1 q0~) */
};

static colour_plan plan;
const family family_qq1g = {
    .gluons = 1,
    .permuted_gluons = 1,
    .colour_sum = &colour_sum_qq1g,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .colour_flows = &colour_flows_qq1g,
    .flow_partners = flow_partners,
    .plan = &plan,
};
