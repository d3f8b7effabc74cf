/* Currents and colour for the outgoing legs g0 g1 g2 g3 g4 g5. J(kind, offset, legs) is a current. */
#include "process/schedule.h"
#include "process/values.h"

/* ---- Each arrangement's amplitude, for one permutation of the first 4 gluons ---- */

static const term trees_terms[] = {
    /* J(g0 g1) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 24, 0b10), J(COMPLEX_GLUON, 32, 0b1), .chiralities = 3),
    /* J(g1 g2) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b100), J(COMPLEX_GLUON, 24, 0b10), .chiralities = 3),
    /* J(g0 g1 g2) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b100), J(COMPLEX_GLUON, 40, 0b11), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 48, 0b110), J(COMPLEX_GLUON, 32, 0b1), .chiralities = 3),
    /* J(g2 g3) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b1000), J(COMPLEX_GLUON, 16, 0b100), .chiralities = 3),
    /* J(g1 g2 g3) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b1000), J(COMPLEX_GLUON, 48, 0b110), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 64, 0b1100), J(COMPLEX_GLUON, 24, 0b10), .chiralities = 3),
    /* J(g0 g1 g2 g3) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b1000), J(COMPLEX_GLUON, 56, 0b111), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 64, 0b1100), J(COMPLEX_GLUON, 40, 0b11), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 72, 0b1110), J(COMPLEX_GLUON, 32, 0b1), .chiralities = 3),
    /* J(g3 g4) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 0, 0b10000), J(COMPLEX_GLUON, 8, 0b1000), .chiralities = 3),
    /* J(g2 g3 g4) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 0, 0b10000), J(COMPLEX_GLUON, 64, 0b1100), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 88, 0b11000), J(COMPLEX_GLUON, 16, 0b100), .chiralities = 3),
    /* J(g1 g2 g3 g4) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 0, 0b10000), J(COMPLEX_GLUON, 72, 0b1110), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 88, 0b11000), J(COMPLEX_GLUON, 48, 0b110), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 96, 0b11100), J(COMPLEX_GLUON, 24, 0b10), .chiralities = 3),
    /* J(g0 g1 g2 g3 g4), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 0, 0b10000), J(COMPLEX_GLUON, 80, 0b1111), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 88, 0b11000), J(COMPLEX_GLUON, 56, 0b111), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 96, 0b11100), J(COMPLEX_GLUON, 40, 0b11), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 104, 0b11110), J(COMPLEX_GLUON, 32, 0b1), .chiralities = 3),
};
static const current trees_currents[] = {
    /* 0: J(g4) */
    {.self = J(COMPLEX_GLUON, 0, 0b10000), },
    /* 1: J(g3) */
    {.self = J(COMPLEX_GLUON, 8, 0b1000), .pattern = 1},
    /* 2: J(g2) */
    {.self = J(COMPLEX_GLUON, 16, 0b100), .pattern = 1},
    /* 3: J(g1) */
    {.self = J(COMPLEX_GLUON, 24, 0b10), .pattern = 1},
    /* 4: J(g0) */
    {.self = J(COMPLEX_GLUON, 32, 0b1), .pattern = 1},
    /* 5: J(g0 g1) */
    {.self = J(COMPLEX_GLUON, 40, 0b11), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1},
    /* 6: J(g1 g2) */
    {.self = J(COMPLEX_GLUON, 48, 0b110), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1, .first_term = 1},
    /* 7: J(g0 g1 g2) */
    {.self = J(COMPLEX_GLUON, 56, 0b111), .has_propagator = true, .is_reversible = true, .pattern = 3, .term_count = 2, .first_term = 2},
    /* 8: J(g2 g3) */
    {.self = J(COMPLEX_GLUON, 64, 0b1100), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1, .first_term = 4},
    /* 9: J(g1 g2 g3) */
    {.self = J(COMPLEX_GLUON, 72, 0b1110), .has_propagator = true, .is_reversible = true, .pattern = 3, .term_count = 2, .first_term = 5},
    /* 10: J(g0 g1 g2 g3) */
    {.self = J(COMPLEX_GLUON, 80, 0b1111), .has_propagator = true, .is_reversible = true, .pattern = 4, .term_count = 3, .first_term = 7},
    /* 11: J(g3 g4) */
    {.self = J(COMPLEX_GLUON, 88, 0b11000), .has_propagator = true, .pattern = 5, .term_count = 1, .first_term = 10},
    /* 12: J(g2 g3 g4) */
    {.self = J(COMPLEX_GLUON, 96, 0b11100), .has_propagator = true, .pattern = 6, .term_count = 2, .first_term = 11},
    /* 13: J(g1 g2 g3 g4) */
    {.self = J(COMPLEX_GLUON, 104, 0b11110), .has_propagator = true, .pattern = 7, .term_count = 3, .first_term = 13},
    /* 14: J(g5) */
    {.self = J(COMPLEX_GLUON, 112, 0b100000), .pattern = 8, .first_term = 16},
    /* 15: J(g0 g1 g2 g3 g4), a source */
    {.self = J(COMPLEX_GLUON, 120, 0b11111), .is_source = true, .pattern = 9, .term_count = 4, .first_term = 16},
};
static const join trees_joins[] = {
    /* (g4 g3 g2 g1 g0 g5) */
    JOIN(0, 1, J(COMPLEX_GLUON, 120, 0b11111), J(COMPLEX_GLUON, 112, 0b100000)),
};
static const schedule trees = {
    .current_count = 16,
    .amplitude_count = 1,
    .join_count = sizeof trees_joins / sizeof(join),
    .workspace = 128,
    .currents = trees_currents,
    .terms = trees_terms,
    .joins = trees_joins,
};

/* ---- The same, joined in the middle ---- */

static const term colour_sum_terms[] = {
    /* J(g0 g1) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 24, 0b10), J(COMPLEX_GLUON, 32, 0b1), .chiralities = 3),
    /* J(g1 g2) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b100), J(COMPLEX_GLUON, 24, 0b10), .chiralities = 3),
    /* J(g2 g3) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b1000), J(COMPLEX_GLUON, 16, 0b100), .chiralities = 3),
    /* J(g3 g4) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 0, 0b10000), J(COMPLEX_GLUON, 8, 0b1000), .chiralities = 3),
    /* J(g2 g3 g4) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 0, 0b10000), J(COMPLEX_GLUON, 56, 0b1100), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 64, 0b11000), J(COMPLEX_GLUON, 16, 0b100), .chiralities = 3),
    /* J(g0 g5) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 32, 0b1), J(COMPLEX_GLUON, 80, 0b100000), .chiralities = 3),
    /* J(g0 g3 g4 g5), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 88, 0b100001), J(COMPLEX_GLUON, 64, 0b11000), .chiralities = 3),
    /* J(g4 g5) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 80, 0b100000), J(COMPLEX_GLUON, 0, 0b10000), .chiralities = 3),
    /* J(g0 g1 g4 g5), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 40, 0b11), J(COMPLEX_GLUON, 104, 0b110000), .chiralities = 3),
    /* J(g0 g1 g5), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 24, 0b10), J(COMPLEX_GLUON, 88, 0b100001), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 40, 0b11), J(COMPLEX_GLUON, 80, 0b100000), .chiralities = 3),
    /* J(g0 g4 g5) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 32, 0b1), J(COMPLEX_GLUON, 104, 0b110000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 88, 0b100001), J(COMPLEX_GLUON, 0, 0b10000), .chiralities = 3),
    /* J(g1 g2 g3), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 8, 0b1000), J(COMPLEX_GLUON, 48, 0b110), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 56, 0b1100), J(COMPLEX_GLUON, 24, 0b10), .chiralities = 3),
    /* J(g3 g4 g5) */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 80, 0b100000), J(COMPLEX_GLUON, 64, 0b11000), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 104, 0b110000), J(COMPLEX_GLUON, 8, 0b1000), .chiralities = 3),
    /* J(g0 g1 g2), a source */
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 16, 0b100), J(COMPLEX_GLUON, 40, 0b11), .chiralities = 3),
    TERM(1, THREE_GLUONS, J(COMPLEX_GLUON, 48, 0b110), J(COMPLEX_GLUON, 32, 0b1), .chiralities = 3),
};
static const current colour_sum_currents[] = {
    /* 0: J(g4) */
    {.self = J(COMPLEX_GLUON, 0, 0b10000), },
    /* 1: J(g3) */
    {.self = J(COMPLEX_GLUON, 8, 0b1000), .pattern = 1},
    /* 2: J(g2) */
    {.self = J(COMPLEX_GLUON, 16, 0b100), .pattern = 1},
    /* 3: J(g1) */
    {.self = J(COMPLEX_GLUON, 24, 0b10), .pattern = 1},
    /* 4: J(g0) */
    {.self = J(COMPLEX_GLUON, 32, 0b1), .pattern = 1},
    /* 5: J(g0 g1) */
    {.self = J(COMPLEX_GLUON, 40, 0b11), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1},
    /* 6: J(g1 g2) */
    {.self = J(COMPLEX_GLUON, 48, 0b110), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1, .first_term = 1},
    /* 7: J(g2 g3) */
    {.self = J(COMPLEX_GLUON, 56, 0b1100), .has_propagator = true, .is_reversible = true, .pattern = 2, .term_count = 1, .first_term = 2},
    /* 8: J(g3 g4) */
    {.self = J(COMPLEX_GLUON, 64, 0b11000), .has_propagator = true, .pattern = 3, .term_count = 1, .first_term = 3},
    /* 9: J(g2 g3 g4) */
    {.self = J(COMPLEX_GLUON, 72, 0b11100), .has_propagator = true, .pattern = 4, .term_count = 2, .first_term = 4},
    /* 10: J(g5) */
    {.self = J(COMPLEX_GLUON, 80, 0b100000), .pattern = 5, .first_term = 6},
    /* 11: J(g0 g5) */
    {.self = J(COMPLEX_GLUON, 88, 0b100001), .has_propagator = true, .pattern = 6, .term_count = 1, .first_term = 6},
    /* 12: J(g0 g3 g4 g5), a source */
    {.self = J(COMPLEX_GLUON, 96, 0b111001), .is_source = true, .pattern = 7, .term_count = 1, .first_term = 7},
    /* 13: J(g4 g5) */
    {.self = J(COMPLEX_GLUON, 104, 0b110000), .has_propagator = true, .pattern = 8, .term_count = 1, .first_term = 8},
    /* 14: J(g0 g1 g4 g5), a source */
    {.self = J(COMPLEX_GLUON, 112, 0b110011), .is_source = true, .pattern = 9, .term_count = 1, .first_term = 9},
    /* 15: J(g0 g1 g5), a source */
    {.self = J(COMPLEX_GLUON, 120, 0b100011), .is_source = true, .pattern = 10, .term_count = 2, .first_term = 10},
    /* 16: J(g0 g4 g5) */
    {.self = J(COMPLEX_GLUON, 128, 0b110001), .has_propagator = true, .pattern = 11, .term_count = 2, .first_term = 12},
    /* 17: J(g1 g2 g3), a source */
    {.self = J(COMPLEX_GLUON, 136, 0b1110), .is_source = true, .is_reversible = true, .pattern = 12, .term_count = 2, .first_term = 14},
    /* 18: J(g3 g4 g5) */
    {.self = J(COMPLEX_GLUON, 144, 0b111000), .has_propagator = true, .pattern = 13, .term_count = 2, .first_term = 16},
    /* 19: J(g0 g1 g2), a source */
    {.self = J(COMPLEX_GLUON, 152, 0b111), .is_source = true, .is_reversible = true, .pattern = 12, .term_count = 2, .first_term = 18},
};
static const join colour_sum_joins[] = {
    /* (g4 g3 g2 g1 g0 g5) */
    JOIN(0, 1, J(COMPLEX_GLUON, 96, 0b111001), J(COMPLEX_GLUON, 48, 0b110)),
    JOIN(0, 1, J(COMPLEX_GLUON, 112, 0b110011), J(COMPLEX_GLUON, 56, 0b1100)),
    JOIN(0, 1, J(COMPLEX_GLUON, 120, 0b100011), J(COMPLEX_GLUON, 72, 0b11100)),
    JOIN(0, 1, J(COMPLEX_GLUON, 136, 0b1110), J(COMPLEX_GLUON, 128, 0b110001)),
    JOIN(0, 1, J(COMPLEX_GLUON, 152, 0b111), J(COMPLEX_GLUON, 144, 0b111000)),
};
static const schedule colour_sum = {
    .current_count = 20,
    .amplitude_count = 1,
    .join_count = sizeof colour_sum_joins / sizeof(join),
    .workspace = 160,
    .currents = colour_sum_currents,
    .terms = colour_sum_terms,
    .joins = colour_sum_joins,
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

static const uint8_t couplings[][2] = {
    /* variant 0 */
    {MODEL_ONE, MODEL_ONE},
};

static family_plan plan;
const family family_6g = {
    .gluons = 6,
    .permuted_gluons = 4,
    .root = 5,
    .helicity_counts = {1, 1, 1, 1, 1, 1},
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
