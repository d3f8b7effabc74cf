/* Currents and colour for 3 gluons and 1 quark lines, all outgoing. tables.h names the columns. */
#include "tables.h"

/* ---- The ordering (q0 g2 g1 g0 q0~), in every spin state ---- */

static const term ordering_t3g_0_terms[] = {
    /* J(g0 g1) */
    {{16, 2}, {24, 1}, 2, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g1 g2) */
    {{8, 4}, {16, 2}, 2, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g0 g1 g2) */
    {{8, 4}, {32, 3}, 4, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{48, 6}, {24, 1}, 6, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g2 q0) */
    {{0, 8}, {8, 4}, 0, SPINOR_WITH_REAL_GLUON, 3, -1},
    /* J(g1 g2 q0) */
    {{0, 8}, {48, 6}, 0, SPINOR_WITH_REAL_GLUON, 3, -1},
    {{96, 12}, {16, 2}, 2, SPINOR_WITH_REAL_GLUON, 3, -1},
    /* J(g0 g1 g2 q0) */
    {{0, 8}, {64, 7}, 0, SPINOR_WITH_REAL_GLUON, 3, -1},
    {{96, 12}, {32, 3}, 4, SPINOR_WITH_REAL_GLUON, 3, -1},
    {{112, 14}, {24, 1}, 6, SPINOR_WITH_REAL_GLUON, 3, -1},
    /* J(g2 q0) */
    {{216, 8}, {8, 4}, 0, SPINOR_WITH_REAL_GLUON, 3, -1},
    /* J(g1 g2 q0) */
    {{216, 8}, {48, 6}, 0, SPINOR_WITH_REAL_GLUON, 3, -1},
    {{224, 12}, {16, 2}, 2, SPINOR_WITH_REAL_GLUON, 3, -1},
    /* J(g0 g1 g2 q0) */
    {{216, 8}, {64, 7}, 0, SPINOR_WITH_REAL_GLUON, 3, -1},
    {{224, 12}, {32, 3}, 4, SPINOR_WITH_REAL_GLUON, 3, -1},
    {{240, 14}, {24, 1}, 6, SPINOR_WITH_REAL_GLUON, 3, -1},
};
static const current ordering_t3g_0_currents[] = {
    {{0, 8}, SPINOR, 3, 1, 0, 1, -1, 1, 0, 0}, /* 0: J(q0) */
    {{8, 4}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 1: J(g2) */
    {{16, 2}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 2: J(g1) */
    {{24, 1}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 3: J(g0) */
    {{32, 3}, REAL_GLUON, 0, 0, 0, 0, -1, 4, 1, 0}, /* 4: J(g0 g1) */
    {{48, 6}, REAL_GLUON, 0, 0, 0, 0, -1, 4, 1, 1}, /* 5: J(g1 g2) */
    {{64, 7}, REAL_GLUON, 0, 0, 0, 0, -1, 8, 2, 2}, /* 6: J(g0 g1 g2) */
    {{96, 12}, SPINOR, 3, 1, 0, 0, -1, 2, 1, 4}, /* 7: J(g2 q0) */
    {{112, 14}, SPINOR, 3, 1, 0, 0, -1, 4, 2, 5}, /* 8: J(g1 g2 q0) */
    {{144, 15}, SPINOR, 3, 1, 1, 0, -1, 8, 3, 7}, /* 9: J(g0 g1 g2 q0) */
    {{208, 16}, SPINOR, 3, 1, 0, 1, -1, 1, 0, 10}, /* 10: J(q0~) */
    {{216, 8}, SPINOR, 3, 1, 0, -1, -1, 1, 0, 10}, /* 11: J(q0) */
    {{224, 12}, SPINOR, 3, 1, 0, 0, -1, 2, 1, 10}, /* 12: J(g2 q0) */
    {{240, 14}, SPINOR, 3, 1, 0, 0, -1, 4, 2, 11}, /* 13: J(g1 g2 q0) */
    {{272, 15}, SPINOR, 3, 1, 1, 0, -1, 8, 3, 13}, /* 14: J(g0 g1 g2 q0) */
};
static const amplitude ordering_t3g_0_amplitudes[] = {
    {9, 10, {0, 0, 0, 1, 1}},
    {14, 10, {0, 0, 0, -1, 1}},
};
const schedule ordering_t3g_0 = {
    15, 2, 336, ordering_t3g_0_currents, ordering_t3g_0_terms, ordering_t3g_0_amplitudes};

/* ---- The colour sum. Its amplitudes, for each permutation of the first 3 gluons, are:
 *   (q0 g2 g1 g0 q0~)
 */

static const term colour_sum_t3g_terms[] = {
    /* J(g0 g1) */
    {{16, 2}, {24, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g1 g2) */
    {{8, 4}, {16, 2}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g0 g1 g2) */
    {{8, 4}, {32, 3}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{40, 6}, {24, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g2 q0) */
    {{0, 8}, {8, 4}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(g1 g2 q0) */
    {{0, 8}, {40, 6}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{56, 12}, {16, 2}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(g0 g1 g2 q0) */
    {{0, 8}, {48, 7}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{56, 12}, {32, 3}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{64, 14}, {24, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
};
static const current colour_sum_t3g_currents[] = {
    {{0, 8}, SPINOR, 3, 1, 0, 0, -1, 1, 0, 0}, /* 0: J(q0) */
    {{8, 4}, COMPLEX_GLUON, 0, 0, 0, 0, 0, 1, 0, 0}, /* 1: J(g2) */
    {{16, 2}, COMPLEX_GLUON, 0, 0, 0, 0, 0, 1, 0, 0}, /* 2: J(g1) */
    {{24, 1}, COMPLEX_GLUON, 0, 0, 0, 0, 0, 1, 0, 0}, /* 3: J(g0) */
    {{32, 3}, COMPLEX_GLUON, 0, 0, 0, 0, 1, 1, 1, 0}, /* 4: J(g0 g1) */
    {{40, 6}, COMPLEX_GLUON, 0, 0, 0, 0, 1, 1, 1, 1}, /* 5: J(g1 g2) */
    {{48, 7}, COMPLEX_GLUON, 0, 0, 0, 0, 2, 1, 2, 2}, /* 6: J(g0 g1 g2) */
    {{56, 12}, SPINOR, 3, 1, 0, 0, -1, 1, 1, 4}, /* 7: J(g2 q0) */
    {{64, 14}, SPINOR, 3, 1, 0, 0, -1, 1, 2, 5}, /* 8: J(g1 g2 q0) */
    {{72, 15}, SPINOR, 3, 1, 1, 0, -1, 1, 3, 7}, /* 9: J(g0 g1 g2 q0) */
    {{80, 16}, SPINOR, 3, 1, 0, 0, -1, 1, 0, 10}, /* 10: J(q0~) */
};
static const amplitude colour_sum_t3g_amplitudes[] = {
    {9, 10, {0, 0, 0, 0, 0}},
};
const schedule colour_sum_t3g = {
    11, 1, 88, colour_sum_t3g_currents, colour_sum_t3g_terms, colour_sum_t3g_amplitudes};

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
const family family_t3g = {3, 3, &colour_sum_t3g, colour_entries, colour_rows, 0, 0, &plan};
