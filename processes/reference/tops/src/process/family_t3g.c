/* Currents and colour for 3 gluons and 1 quark lines, all outgoing. J(offset, legs) is a current. */
#include "process/tables.h"

/* ---- The ordering (q0 g2 g1 g0 q0~), in every spin state ---- */

static const term ordering_t3g_0_terms[] = {
    /* J(g0 g1) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(16, 0b10), J(24, 0b1), .left_bits = 2),
    /* J(g1 g2) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(8, 0b100), J(16, 0b10), .left_bits = 2),
    /* J(g0 g1 g2) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(8, 0b100), J(32, 0b11), .left_bits = 4),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(48, 0b110), J(24, 0b1), .left_bits = 6),
    /* J(g2 q0) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(0, 0b1000), J(8, 0b100), .chiralities = 3),
    /* J(g1 g2 q0) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(0, 0b1000), J(48, 0b110), .chiralities = 3),
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(96, 0b1100), J(16, 0b10), .left_bits = 2, .chiralities = 3),
    /* J(g0 g1 g2 q0) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(0, 0b1000), J(64, 0b111), .chiralities = 3),
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(96, 0b1100), J(32, 0b11), .left_bits = 4, .chiralities = 3),
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(112, 0b1110), J(24, 0b1), .left_bits = 6, .chiralities = 3),
    /* J(g2 q0) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(216, 0b1000), J(8, 0b100), .chiralities = 3),
    /* J(g1 g2 q0) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(216, 0b1000), J(48, 0b110), .chiralities = 3),
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(224, 0b1100), J(16, 0b10), .left_bits = 2, .chiralities = 3),
    /* J(g0 g1 g2 q0) */
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(216, 0b1000), J(64, 0b111), .chiralities = 3),
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(224, 0b1100), J(32, 0b11), .left_bits = 4, .chiralities = 3),
    TERM(-1, SPINOR_WITH_REAL_GLUON, J(240, 0b1110), J(24, 0b1), .left_bits = 6, .chiralities = 3),
};
static const current ordering_t3g_0_currents[] = {
    /* 0: J(q0) */
    {.self = J(0, 0b1000), .kind = SPINOR, .chiralities = 3, .heavy = true, .helicity = 1, .pattern = -1, .states = 1},
    /* 1: J(g2) */
    {.self = J(8, 0b100), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 2: J(g1) */
    {.self = J(16, 0b10), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 3: J(g0) */
    {.self = J(24, 0b1), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 4: J(g0 g1) */
    {.self = J(32, 0b11), .kind = REAL_GLUON, .pattern = -1, .states = 4, .term_count = 1},
    /* 5: J(g1 g2) */
    {.self = J(48, 0b110), .kind = REAL_GLUON, .pattern = -1, .states = 4, .term_count = 1, .first_term = 1},
    /* 6: J(g0 g1 g2) */
    {.self = J(64, 0b111), .kind = REAL_GLUON, .pattern = -1, .states = 8, .term_count = 2, .first_term = 2},
    /* 7: J(g2 q0) */
    {.self = J(96, 0b1100), .kind = SPINOR, .chiralities = 3, .heavy = true, .pattern = -1, .states = 2, .term_count = 1, .first_term = 4},
    /* 8: J(g1 g2 q0) */
    {.self = J(112, 0b1110), .kind = SPINOR, .chiralities = 3, .heavy = true, .pattern = -1, .states = 4, .term_count = 2, .first_term = 5},
    /* 9: J(g0 g1 g2 q0) */
    {.self = J(144, 0b1111), .kind = SPINOR, .chiralities = 3, .heavy = true, .amputated = true, .pattern = -1, .states = 8, .term_count = 3, .first_term = 7},
    /* 10: J(q0~) */
    {.self = J(208, 0b10000), .kind = SPINOR, .chiralities = 3, .heavy = true, .helicity = 1, .pattern = -1, .states = 1, .first_term = 10},
    /* 11: J(q0) */
    {.self = J(216, 0b1000), .kind = SPINOR, .chiralities = 3, .heavy = true, .helicity = -1, .pattern = -1, .states = 1, .first_term = 10},
    /* 12: J(g2 q0) */
    {.self = J(224, 0b1100), .kind = SPINOR, .chiralities = 3, .heavy = true, .pattern = -1, .states = 2, .term_count = 1, .first_term = 10},
    /* 13: J(g1 g2 q0) */
    {.self = J(240, 0b1110), .kind = SPINOR, .chiralities = 3, .heavy = true, .pattern = -1, .states = 4, .term_count = 2, .first_term = 11},
    /* 14: J(g0 g1 g2 q0) */
    {.self = J(272, 0b1111), .kind = SPINOR, .chiralities = 3, .heavy = true, .amputated = true, .pattern = -1, .states = 8, .term_count = 3, .first_term = 13},
};
static const amplitude ordering_t3g_0_amplitudes[] = {
    {.current = 9, .root = 10, .helicities = {0, 0, 0, 1, 1}},
    {.current = 14, .root = 10, .helicities = {0, 0, 0, -1, 1}},
};
const schedule ordering_t3g_0 = {
    .current_count = 15,
    .amplitude_count = 2,
    .workspace = 336,
    .currents = ordering_t3g_0_currents,
    .terms = ordering_t3g_0_terms,
    .amplitudes = ordering_t3g_0_amplitudes,
};

/* ---- The colour sum. Its amplitudes, for each permutation of the first 3 gluons, are:
 *   (q0 g2 g1 g0 q0~)
 */

static const term colour_sum_t3g_terms[] = {
    /* J(g0 g1) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(16, 0b10), J(24, 0b1), ),
    /* J(g1 g2) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(8, 0b100), J(16, 0b10), ),
    /* J(g0 g1 g2) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(8, 0b100), J(32, 0b11), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(40, 0b110), J(24, 0b1), ),
    /* J(g2 q0) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b1000), J(8, 0b100), .chiralities = 3),
    /* J(g1 g2 q0) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b1000), J(40, 0b110), .chiralities = 3),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(56, 0b1100), J(16, 0b10), .chiralities = 3),
    /* J(g0 g1 g2 q0) */
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(0, 0b1000), J(48, 0b111), .chiralities = 3),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(56, 0b1100), J(32, 0b11), .chiralities = 3),
    TERM(-1, SPINOR_WITH_COMPLEX_GLUON, J(64, 0b1110), J(24, 0b1), .chiralities = 3),
};
static const current colour_sum_t3g_currents[] = {
    /* 0: J(q0) */
    {.self = J(0, 0b1000), .kind = SPINOR, .chiralities = 3, .heavy = true, .pattern = -1, .states = 1},
    /* 1: J(g2) */
    {.self = J(8, 0b100), .kind = COMPLEX_GLUON, .states = 1},
    /* 2: J(g1) */
    {.self = J(16, 0b10), .kind = COMPLEX_GLUON, .states = 1},
    /* 3: J(g0) */
    {.self = J(24, 0b1), .kind = COMPLEX_GLUON, .states = 1},
    /* 4: J(g0 g1) */
    {.self = J(32, 0b11), .kind = COMPLEX_GLUON, .pattern = 1, .states = 1, .term_count = 1},
    /* 5: J(g1 g2) */
    {.self = J(40, 0b110), .kind = COMPLEX_GLUON, .pattern = 1, .states = 1, .term_count = 1, .first_term = 1},
    /* 6: J(g0 g1 g2) */
    {.self = J(48, 0b111), .kind = COMPLEX_GLUON, .pattern = 2, .states = 1, .term_count = 2, .first_term = 2},
    /* 7: J(g2 q0) */
    {.self = J(56, 0b1100), .kind = SPINOR, .chiralities = 3, .heavy = true, .pattern = -1, .states = 1, .term_count = 1, .first_term = 4},
    /* 8: J(g1 g2 q0) */
    {.self = J(64, 0b1110), .kind = SPINOR, .chiralities = 3, .heavy = true, .pattern = -1, .states = 1, .term_count = 2, .first_term = 5},
    /* 9: J(g0 g1 g2 q0) */
    {.self = J(72, 0b1111), .kind = SPINOR, .chiralities = 3, .heavy = true, .amputated = true, .pattern = -1, .states = 1, .term_count = 3, .first_term = 7},
    /* 10: J(q0~) */
    {.self = J(80, 0b10000), .kind = SPINOR, .chiralities = 3, .heavy = true, .pattern = -1, .states = 1, .first_term = 10},
};
static const amplitude colour_sum_t3g_amplitudes[] = {
    {.current = 9, .root = 10, .helicities = {0, 0, 0, 0, 0}},
};
const schedule colour_sum_t3g = {
    .current_count = 11,
    .amplitude_count = 1,
    .workspace = 88,
    .currents = colour_sum_t3g_currents,
    .terms = colour_sum_t3g_terms,
    .amplitudes = colour_sum_t3g_amplitudes,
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

static colour_plan plan;
const family family_t3g = {
    .gluons = 3,
    .permuted_gluons = 3,
    .colour_sum = &colour_sum_t3g,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .plan = &plan,
};
