/* Currents and colour for 6 gluons and 0 quark lines, all outgoing. J(offset, legs) is a current. */
#include "process/tables.h"

/* ---- The ordering (g4 g3 g2 g1 g0 g5), in every spin state ---- */

static const term ordering_6g_0_terms[] = {
    /* J(g0 g1) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(24, 0b10), J(32, 0b1), .left_bits = 2),
    /* J(g1 g2) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(16, 0b100), J(24, 0b10), .left_bits = 2),
    /* J(g0 g1 g2) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(16, 0b100), J(40, 0b11), .left_bits = 4),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(56, 0b110), J(32, 0b1), .left_bits = 6),
    /* J(g2 g3) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(8, 0b1000), J(16, 0b100), .left_bits = 2),
    /* J(g1 g2 g3) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(8, 0b1000), J(56, 0b110), .left_bits = 4),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(104, 0b1100), J(24, 0b10), .left_bits = 6),
    /* J(g0 g1 g2 g3) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(8, 0b1000), J(72, 0b111), .left_bits = 8),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(104, 0b1100), J(40, 0b11), .left_bits = 12),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(120, 0b1110), J(32, 0b1), .left_bits = 14),
    /* J(g3 g4) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(0, 0b10000), J(8, 0b1000), .left_bits = 2),
    /* J(g2 g3 g4) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(0, 0b10000), J(104, 0b1100), .left_bits = 4),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(216, 0b11000), J(16, 0b100), .left_bits = 6),
    /* J(g1 g2 g3 g4) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(0, 0b10000), J(120, 0b1110), .left_bits = 8),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(216, 0b11000), J(56, 0b110), .left_bits = 12),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(232, 0b11100), J(24, 0b10), .left_bits = 14),
    /* J(g0 g1 g2 g3 g4) */
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(0, 0b10000), J(152, 0b1111), .left_bits = 16),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(216, 0b11000), J(72, 0b111), .left_bits = 24),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(232, 0b11100), J(40, 0b11), .left_bits = 28),
    TERM(1, REAL_GLUON_WITH_REAL_GLUON, J(264, 0b11110), J(32, 0b1), .left_bits = 30),
};
static const current ordering_6g_0_currents[] = {
    /* 0: J(g4) */
    {.self = J(0, 0b10000), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 1: J(g3) */
    {.self = J(8, 0b1000), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 2: J(g2) */
    {.self = J(16, 0b100), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 3: J(g1) */
    {.self = J(24, 0b10), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 4: J(g0) */
    {.self = J(32, 0b1), .kind = REAL_GLUON, .pattern = -1, .states = 2},
    /* 5: J(g0 g1) */
    {.self = J(40, 0b11), .kind = REAL_GLUON, .pattern = -1, .states = 4, .term_count = 1},
    /* 6: J(g1 g2) */
    {.self = J(56, 0b110), .kind = REAL_GLUON, .pattern = -1, .states = 4, .term_count = 1, .first_term = 1},
    /* 7: J(g0 g1 g2) */
    {.self = J(72, 0b111), .kind = REAL_GLUON, .pattern = -1, .states = 8, .term_count = 2, .first_term = 2},
    /* 8: J(g2 g3) */
    {.self = J(104, 0b1100), .kind = REAL_GLUON, .pattern = -1, .states = 4, .term_count = 1, .first_term = 4},
    /* 9: J(g1 g2 g3) */
    {.self = J(120, 0b1110), .kind = REAL_GLUON, .pattern = -1, .states = 8, .term_count = 2, .first_term = 5},
    /* 10: J(g0 g1 g2 g3) */
    {.self = J(152, 0b1111), .kind = REAL_GLUON, .pattern = -1, .states = 16, .term_count = 3, .first_term = 7},
    /* 11: J(g3 g4) */
    {.self = J(216, 0b11000), .kind = REAL_GLUON, .pattern = -1, .states = 4, .term_count = 1, .first_term = 10},
    /* 12: J(g2 g3 g4) */
    {.self = J(232, 0b11100), .kind = REAL_GLUON, .pattern = -1, .states = 8, .term_count = 2, .first_term = 11},
    /* 13: J(g1 g2 g3 g4) */
    {.self = J(264, 0b11110), .kind = REAL_GLUON, .pattern = -1, .states = 16, .term_count = 3, .first_term = 13},
    /* 14: J(g0 g1 g2 g3 g4) */
    {.self = J(328, 0b11111), .kind = REAL_GLUON, .amputated = true, .pattern = -1, .states = 32, .term_count = 4, .first_term = 16},
    /* 15: J(g5) */
    {.self = J(456, 0b100000), .kind = REAL_GLUON, .pattern = -1, .states = 2, .first_term = 20},
};
static const amplitude ordering_6g_0_amplitudes[] = {
    {.current = 14, .root = 15, .helicities = {0, 0, 0, 0, 0, 0}},
};
const schedule ordering_6g_0 = {
    .current_count = 16,
    .amplitude_count = 1,
    .workspace = 464,
    .currents = ordering_6g_0_currents,
    .terms = ordering_6g_0_terms,
    .amplitudes = ordering_6g_0_amplitudes,
};

/* ---- The colour sum. Its amplitudes, for each permutation of the first 4 gluons, are:
 *   (g4 g3 g2 g1 g0 g5)
 */

static const term colour_sum_6g_terms[] = {
    /* J(g0 g1) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(24, 0b10), J(32, 0b1), ),
    /* J(g1 g2) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(16, 0b100), J(24, 0b10), ),
    /* J(g0 g1 g2) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(16, 0b100), J(40, 0b11), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(48, 0b110), J(32, 0b1), ),
    /* J(g2 g3) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(8, 0b1000), J(16, 0b100), ),
    /* J(g1 g2 g3) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(8, 0b1000), J(48, 0b110), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(64, 0b1100), J(24, 0b10), ),
    /* J(g0 g1 g2 g3) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(8, 0b1000), J(56, 0b111), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(64, 0b1100), J(40, 0b11), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(72, 0b1110), J(32, 0b1), ),
    /* J(g3 g4) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(0, 0b10000), J(8, 0b1000), ),
    /* J(g2 g3 g4) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(0, 0b10000), J(64, 0b1100), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(88, 0b11000), J(16, 0b100), ),
    /* J(g1 g2 g3 g4) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(0, 0b10000), J(72, 0b1110), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(88, 0b11000), J(48, 0b110), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(96, 0b11100), J(24, 0b10), ),
    /* J(g0 g1 g2 g3 g4) */
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(0, 0b10000), J(80, 0b1111), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(88, 0b11000), J(56, 0b111), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(96, 0b11100), J(40, 0b11), ),
    TERM(1, COMPLEX_GLUON_WITH_COMPLEX_GLUON, J(104, 0b11110), J(32, 0b1), ),
};
static const current colour_sum_6g_currents[] = {
    /* 0: J(g4) */
    {.self = J(0, 0b10000), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1},
    /* 1: J(g3) */
    {.self = J(8, 0b1000), .kind = COMPLEX_GLUON, .states = 1},
    /* 2: J(g2) */
    {.self = J(16, 0b100), .kind = COMPLEX_GLUON, .states = 1},
    /* 3: J(g1) */
    {.self = J(24, 0b10), .kind = COMPLEX_GLUON, .states = 1},
    /* 4: J(g0) */
    {.self = J(32, 0b1), .kind = COMPLEX_GLUON, .states = 1},
    /* 5: J(g0 g1) */
    {.self = J(40, 0b11), .kind = COMPLEX_GLUON, .pattern = 1, .states = 1, .term_count = 1},
    /* 6: J(g1 g2) */
    {.self = J(48, 0b110), .kind = COMPLEX_GLUON, .pattern = 1, .states = 1, .term_count = 1, .first_term = 1},
    /* 7: J(g0 g1 g2) */
    {.self = J(56, 0b111), .kind = COMPLEX_GLUON, .pattern = 2, .states = 1, .term_count = 2, .first_term = 2},
    /* 8: J(g2 g3) */
    {.self = J(64, 0b1100), .kind = COMPLEX_GLUON, .pattern = 1, .states = 1, .term_count = 1, .first_term = 4},
    /* 9: J(g1 g2 g3) */
    {.self = J(72, 0b1110), .kind = COMPLEX_GLUON, .pattern = 2, .states = 1, .term_count = 2, .first_term = 5},
    /* 10: J(g0 g1 g2 g3) */
    {.self = J(80, 0b1111), .kind = COMPLEX_GLUON, .pattern = 3, .states = 1, .term_count = 3, .first_term = 7},
    /* 11: J(g3 g4) */
    {.self = J(88, 0b11000), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 1, .first_term = 10},
    /* 12: J(g2 g3 g4) */
    {.self = J(96, 0b11100), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 2, .first_term = 11},
    /* 13: J(g1 g2 g3 g4) */
    {.self = J(104, 0b11110), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .term_count = 3, .first_term = 13},
    /* 14: J(g0 g1 g2 g3 g4) */
    {.self = J(112, 0b11111), .kind = COMPLEX_GLUON, .amputated = true, .pattern = -1, .states = 1, .term_count = 4, .first_term = 16},
    /* 15: J(g5) */
    {.self = J(120, 0b100000), .kind = COMPLEX_GLUON, .pattern = -1, .states = 1, .first_term = 20},
};
static const amplitude colour_sum_6g_amplitudes[] = {
    {.current = 14, .root = 15, .helicities = {0, 0, 0, 0, 0, 0}},
};
const schedule colour_sum_6g = {
    .current_count = 16,
    .amplitude_count = 1,
    .workspace = 128,
    .currents = colour_sum_6g_currents,
    .terms = colour_sum_6g_terms,
    .amplitudes = colour_sum_6g_amplitudes,
};

/* Leading, next-to-leading and full colour at Nc = 3. */
static const double colour_entries[][3] = {
    {1458.0, 3240.0, 3024.0}, /* 0: 2*Nc**6 + 22*Nc**4 - 24*Nc**2 */
    {0.0, 1944.0, 1728.0}, /* 1: 24*Nc**4 - 24*Nc**2 */
    {11664.0, 10368.0, 10368.0}, /* 2: 16*Nc**6 - 16*Nc**4 */
    {5832.0, 5184.0, 5184.0}, /* 3: 8*Nc**6 - 8*Nc**4 */
    {2916.0, 2592.0, 2592.0}, /* 4: 4*Nc**6 - 4*Nc**4 */
    {1458.0, 1296.0, 1296.0}, /* 5: 2*Nc**6 - 2*Nc**4 */
    {0.0, 0.0, 0.0}, /* 6: 0 */
};
static const uint16_t colour_rows[] = {
    1, 1, 1, 6, 6, 5, 1, 0, 6, 6, 5, 4, 6, 5, 5, 4, 4, 3, 6, 4, 4, 3, 3, 2
};

static colour_plan plan;
const family family_6g = {
    .gluons = 6,
    .permuted_gluons = 4,
    .colour_sum = &colour_sum_6g,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .plan = &plan,
};
