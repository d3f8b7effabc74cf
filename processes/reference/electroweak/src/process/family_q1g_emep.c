/* Currents and colour for the outgoing legs g0 q0 q0~ e- e+. J(kind, offset, legs) is a current. */
#include "process/schedule.h"
#include "process/values.h"

/* ---- Each arrangement's amplitude, for one permutation of the first 1 gluons ---- */

static const term colour_sum_terms[] = {
    /* J(g0 q0) */
    TERM(-1, EMIT_GLUON, J(SPINOR, 0, 0b10), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
    /* z(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 24, 0b1000), J(SPINOR, 32, 0b10000), .chiralities = 3, .slot = 1),
    /* a(e- e+) */
    TERM(-1, FUSE_TO_VECTOR, J(SPINOR, 24, 0b1000), J(SPINOR, 32, 0b10000), .chiralities = 3, .slot = 2),
    /* J(q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b10), J(VECTOR, 40, 0b11000), .chiralities = 3, .slot = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 0, 0b10), J(VECTOR, 48, 0b11000), .chiralities = 3, .slot = 4),
    /* J(g0 q0 e- e+) */
    TERM(1, EMIT_VECTOR, J(SPINOR, 16, 0b11), J(VECTOR, 40, 0b11000), .chiralities = 3, .slot = 3),
    TERM(1, EMIT_VECTOR, J(SPINOR, 16, 0b11), J(VECTOR, 48, 0b11000), .chiralities = 3, .slot = 4),
    TERM(-1, EMIT_GLUON, J(SPINOR, 56, 0b11010), J(COMPLEX_GLUON, 8, 0b1), .chiralities = 3),
};
static const current colour_sum_currents[] = {
    /* 0: J(q0) */
    {.self = J(SPINOR, 0, 0b10), .pattern = -1},
    /* 1: J(g0) */
    {.self = J(COMPLEX_GLUON, 8, 0b1), },
    /* 2: J(g0 q0) */
    {.self = J(SPINOR, 16, 0b11), .has_propagator = true, .pattern = -1, .term_count = 1},
    /* 3: J(e-) */
    {.self = J(SPINOR, 24, 0b1000), .pattern = -1, .first_term = 1},
    /* 4: J(e+) */
    {.self = J(SPINOR, 32, 0b10000), .pattern = -1, .first_term = 1},
    /* 5: z(e- e+) */
    {.self = J(VECTOR, 40, 0b11000), .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 1},
    /* 6: a(e- e+) */
    {.self = J(VECTOR, 48, 0b11000), .has_propagator = true, .pattern = -1, .term_count = 1, .first_term = 2},
    /* 7: J(q0 e- e+) */
    {.self = J(SPINOR, 56, 0b11010), .has_propagator = true, .pattern = -1, .term_count = 2, .first_term = 3},
    /* 8: J(g0 q0 e- e+) */
    {.self = J(SPINOR, 64, 0b11011), .pattern = -1, .term_count = 3, .first_term = 5},
    /* 9: J(q0~) */
    {.self = J(SPINOR, 72, 0b100), .pattern = -1, .first_term = 8},
};
static const amplitude colour_sum_amplitudes[] = {
    {.current = 8, .root = 9}, /* (q0 g0 q0~) */
};
static const schedule colour_sum = {
    .current_count = 10,
    .amplitude_count = 1,
    .workspace = 80,
    .currents = colour_sum_currents,
    .terms = colour_sum_terms,
    .amplitudes = colour_sum_amplitudes,
};

/* Leading, next-to-leading and full colour at Nc = 3. */
static const double colour_entries[][3] = {
    {9.0, 8.0, 8.0}, /* 0: Nc**2 - 1 */
};
static const uint16_t colour_rows[] = {
    0
};

static const uint8_t couplings[][2] = {
    /* variant 0 */
    {MODEL_ONE, MODEL_ONE},
    {MODEL_Z_LEPTON_RIGHT, MODEL_Z_LEPTON_LEFT},
    {MODEL_PHOTON_LEPTON, MODEL_PHOTON_LEPTON},
    {MODEL_Z_UP_RIGHT, MODEL_Z_UP_LEFT},
    {MODEL_PHOTON_UP, MODEL_PHOTON_UP},
};

static family_plan plan;
const family family_q1g_emep = {
    .gluons = 1,
    .permuted_gluons = 1,
    .root = 2,
    .helicity_counts = {1, 2, 2, 2, 2},
    .has_parity = false,
    .variant_count = 1,
    .slot_count = 5,
    .couplings = couplings,
    .strengths = (const double[]){1.0},
    .colour_sum = &colour_sum,
    .colour_entries = colour_entries,
    .colour_rows = colour_rows,
    .plan = &plan,
};
