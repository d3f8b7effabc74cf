/* Currents and colour for 6 gluons and 0 quark lines, all outgoing. tables.h names the columns. */
#include "tables.h"

/* ---- The ordering (g4 g3 g2 g1 g0 g5), in every spin state ---- */

static const term ordering_6g_0_terms[] = {
    /* J(g0 g1) */
    {{24, 2}, {32, 1}, 2, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g1 g2) */
    {{16, 4}, {24, 2}, 2, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g0 g1 g2) */
    {{16, 4}, {40, 3}, 4, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{56, 6}, {32, 1}, 6, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g2 g3) */
    {{8, 8}, {16, 4}, 2, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g1 g2 g3) */
    {{8, 8}, {56, 6}, 4, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{104, 12}, {24, 2}, 6, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g0 g1 g2 g3) */
    {{8, 8}, {72, 7}, 8, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{104, 12}, {40, 3}, 12, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{120, 14}, {32, 1}, 14, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g3 g4) */
    {{0, 16}, {8, 8}, 2, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g2 g3 g4) */
    {{0, 16}, {104, 12}, 4, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{216, 24}, {16, 4}, 6, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g1 g2 g3 g4) */
    {{0, 16}, {120, 14}, 8, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{216, 24}, {56, 6}, 12, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{232, 28}, {24, 2}, 14, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(g0 g1 g2 g3 g4) */
    {{0, 16}, {152, 15}, 16, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{216, 24}, {72, 7}, 24, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{232, 28}, {40, 3}, 28, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
    {{264, 30}, {32, 1}, 30, REAL_GLUON_WITH_REAL_GLUON, 0, 1},
};
static const current ordering_6g_0_currents[] = {
    {{0, 16}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 0: J(g4) */
    {{8, 8}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 1: J(g3) */
    {{16, 4}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 2: J(g2) */
    {{24, 2}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 3: J(g1) */
    {{32, 1}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 4: J(g0) */
    {{40, 3}, REAL_GLUON, 0, 0, 0, 0, -1, 4, 1, 0}, /* 5: J(g0 g1) */
    {{56, 6}, REAL_GLUON, 0, 0, 0, 0, -1, 4, 1, 1}, /* 6: J(g1 g2) */
    {{72, 7}, REAL_GLUON, 0, 0, 0, 0, -1, 8, 2, 2}, /* 7: J(g0 g1 g2) */
    {{104, 12}, REAL_GLUON, 0, 0, 0, 0, -1, 4, 1, 4}, /* 8: J(g2 g3) */
    {{120, 14}, REAL_GLUON, 0, 0, 0, 0, -1, 8, 2, 5}, /* 9: J(g1 g2 g3) */
    {{152, 15}, REAL_GLUON, 0, 0, 0, 0, -1, 16, 3, 7}, /* 10: J(g0 g1 g2 g3) */
    {{216, 24}, REAL_GLUON, 0, 0, 0, 0, -1, 4, 1, 10}, /* 11: J(g3 g4) */
    {{232, 28}, REAL_GLUON, 0, 0, 0, 0, -1, 8, 2, 11}, /* 12: J(g2 g3 g4) */
    {{264, 30}, REAL_GLUON, 0, 0, 0, 0, -1, 16, 3, 13}, /* 13: J(g1 g2 g3 g4) */
    {{328, 31}, REAL_GLUON, 0, 0, 1, 0, -1, 32, 4, 16}, /* 14: J(g0 g1 g2 g3 g4) */
    {{456, 32}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 20}, /* 15: J(g5) */
};
static const amplitude ordering_6g_0_amplitudes[] = {
    {14, 15, {0, 0, 0, 0, 0, 0}},
};
const schedule ordering_6g_0 = {
    16, 1, 464, ordering_6g_0_currents, ordering_6g_0_terms, ordering_6g_0_amplitudes};

/* ---- The colour sum. Its amplitudes, for each permutation of the first 4 gluons, are:
 *   (g4 g3 g2 g1 g0 g5)
 */

static const term colour_sum_6g_terms[] = {
    /* J(g0 g1) */
    {{24, 2}, {32, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g1 g2) */
    {{16, 4}, {24, 2}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g0 g1 g2) */
    {{16, 4}, {40, 3}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{48, 6}, {32, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g2 g3) */
    {{8, 8}, {16, 4}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g1 g2 g3) */
    {{8, 8}, {48, 6}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{64, 12}, {24, 2}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g0 g1 g2 g3) */
    {{8, 8}, {56, 7}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{64, 12}, {40, 3}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{72, 14}, {32, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g3 g4) */
    {{0, 16}, {8, 8}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g2 g3 g4) */
    {{0, 16}, {64, 12}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{88, 24}, {16, 4}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g1 g2 g3 g4) */
    {{0, 16}, {72, 14}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{88, 24}, {48, 6}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{96, 28}, {24, 2}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(g0 g1 g2 g3 g4) */
    {{0, 16}, {80, 15}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{88, 24}, {56, 7}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{96, 28}, {40, 3}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{104, 30}, {32, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
};
static const current colour_sum_6g_currents[] = {
    {{0, 16}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 0, 0}, /* 0: J(g4) */
    {{8, 8}, COMPLEX_GLUON, 0, 0, 0, 0, 0, 1, 0, 0}, /* 1: J(g3) */
    {{16, 4}, COMPLEX_GLUON, 0, 0, 0, 0, 0, 1, 0, 0}, /* 2: J(g2) */
    {{24, 2}, COMPLEX_GLUON, 0, 0, 0, 0, 0, 1, 0, 0}, /* 3: J(g1) */
    {{32, 1}, COMPLEX_GLUON, 0, 0, 0, 0, 0, 1, 0, 0}, /* 4: J(g0) */
    {{40, 3}, COMPLEX_GLUON, 0, 0, 0, 0, 1, 1, 1, 0}, /* 5: J(g0 g1) */
    {{48, 6}, COMPLEX_GLUON, 0, 0, 0, 0, 1, 1, 1, 1}, /* 6: J(g1 g2) */
    {{56, 7}, COMPLEX_GLUON, 0, 0, 0, 0, 2, 1, 2, 2}, /* 7: J(g0 g1 g2) */
    {{64, 12}, COMPLEX_GLUON, 0, 0, 0, 0, 1, 1, 1, 4}, /* 8: J(g2 g3) */
    {{72, 14}, COMPLEX_GLUON, 0, 0, 0, 0, 2, 1, 2, 5}, /* 9: J(g1 g2 g3) */
    {{80, 15}, COMPLEX_GLUON, 0, 0, 0, 0, 3, 1, 3, 7}, /* 10: J(g0 g1 g2 g3) */
    {{88, 24}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 10}, /* 11: J(g3 g4) */
    {{96, 28}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 11}, /* 12: J(g2 g3 g4) */
    {{104, 30}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 3, 13}, /* 13: J(g1 g2 g3 g4) */
    {{112, 31}, COMPLEX_GLUON, 0, 0, 1, 0, -1, 1, 4, 16}, /* 14: J(g0 g1 g2 g3 g4) */
    {{120, 32}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 0, 20}, /* 15: J(g5) */
};
static const amplitude colour_sum_6g_amplitudes[] = {
    {14, 15, {0, 0, 0, 0, 0, 0}},
};
const schedule colour_sum_6g = {
    16, 1, 128, colour_sum_6g_currents, colour_sum_6g_terms, colour_sum_6g_amplitudes};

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
const family family_6g = {6, 4, &colour_sum_6g, colour_entries, colour_rows, 0, 0, &plan};
