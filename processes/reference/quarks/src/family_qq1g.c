/* Currents and colour for 1 gluons and 2 quark lines, all outgoing. tables.h names the columns. */
#include "tables.h"

/* ---- The ordering (q0 q0~)(q1 g0 q1~), in every spin state ---- */

static const term ordering_qq1g_0_terms[] = {
    /* J(g0 q1) */
    {{8, 4}, {16, 1}, 0, SPINOR_WITH_REAL_GLUON, 1, -1},
    /* J(q1 q0~) */
    {{8, 4}, {48, 8}, 0, SPINOR_WITH_SPINOR, 1, 1},
    /* J(g0 q1 q0~) */
    {{24, 5}, {48, 8}, 1, SPINOR_WITH_SPINOR, 1, 1},
    {{56, 12}, {16, 1}, 0, COMPLEX_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(q0 q0~) */
    {{0, 2}, {48, 8}, 0, SPINOR_WITH_SPINOR, 1, -0.3333333333333333},
    /* J(g0 q1) */
    {{96, 4}, {16, 1}, 0, SPINOR_WITH_REAL_GLUON, 2, -1},
    /* J(q1 q0~) */
    {{96, 4}, {40, 8}, 0, SPINOR_WITH_SPINOR, 2, 1},
    /* J(g0 q1 q0~) */
    {{104, 5}, {40, 8}, 1, SPINOR_WITH_SPINOR, 2, 1},
    {{120, 12}, {16, 1}, 0, COMPLEX_GLUON_WITH_REAL_GLUON, 0, 1},
    /* J(q0 q1 q0~) */
    {{96, 4}, {80, 10}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
    /* J(g0 q0 q1 q0~) */
    {{104, 5}, {80, 10}, 1, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
    {{144, 14}, {16, 1}, 0, SPINOR_WITH_REAL_GLUON, 2, -1},
    /* J(q0 q0~) */
    {{168, 2}, {40, 8}, 0, SPINOR_WITH_SPINOR, 2, -0.3333333333333333},
    /* J(q0 q1 q0~) */
    {{168, 2}, {56, 12}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    /* J(g0 q0 q1 q0~) */
    {{168, 2}, {64, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    {{184, 14}, {16, 1}, 0, SPINOR_WITH_REAL_GLUON, 2, -1},
    /* J(q0 q1 q0~) */
    {{168, 2}, {120, 12}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    {{96, 4}, {176, 10}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
    /* J(g0 q0 q1 q0~) */
    {{168, 2}, {128, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    {{104, 5}, {176, 10}, 1, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
    {{208, 14}, {16, 1}, 0, SPINOR_WITH_REAL_GLUON, 2, -1},
};
static const current ordering_qq1g_0_currents[] = {
    {{0, 2}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 0}, /* 0: J(q0) */
    {{8, 4}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 0}, /* 1: J(q1) */
    {{16, 1}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 2: J(g0) */
    {{24, 5}, SPINOR, 1, 0, 0, 0, -1, 2, 1, 0}, /* 3: J(g0 q1) */
    {{40, 8}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 1}, /* 4: J(q0~) */
    {{48, 8}, SPINOR, 2, 0, 0, -1, -1, 1, 0, 1}, /* 5: J(q0~) */
    {{56, 12}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 1}, /* 6: J(q1 q0~) */
    {{64, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 2}, /* 7: J(g0 q1 q0~) */
    {{80, 10}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 4}, /* 8: J(q0 q0~) */
    {{88, 16}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 5}, /* 9: J(q1~) */
    {{96, 4}, SPINOR, 2, 0, 0, -1, -1, 1, 0, 5}, /* 10: J(q1) */
    {{104, 5}, SPINOR, 2, 0, 0, 0, -1, 2, 1, 5}, /* 11: J(g0 q1) */
    {{120, 12}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 6}, /* 12: J(q1 q0~) */
    {{128, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 7}, /* 13: J(g0 q1 q0~) */
    {{144, 14}, SPINOR, 2, 0, 0, 0, -1, 1, 1, 9}, /* 14: J(q0 q1 q0~) */
    {{152, 15}, SPINOR, 2, 0, 1, 0, -1, 2, 2, 10}, /* 15: J(g0 q0 q1 q0~) */
    {{168, 2}, SPINOR, 2, 0, 0, -1, -1, 1, 0, 12}, /* 16: J(q0) */
    {{176, 10}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 12}, /* 17: J(q0 q0~) */
    {{184, 14}, SPINOR, 2, 0, 0, 0, -1, 1, 1, 13}, /* 18: J(q0 q1 q0~) */
    {{192, 15}, SPINOR, 2, 0, 1, 0, -1, 2, 2, 14}, /* 19: J(g0 q0 q1 q0~) */
    {{208, 14}, SPINOR, 2, 0, 0, 0, -1, 1, 2, 16}, /* 20: J(q0 q1 q0~) */
    {{216, 15}, SPINOR, 2, 0, 1, 0, -1, 2, 3, 18}, /* 21: J(g0 q0 q1 q0~) */
};
static const amplitude ordering_qq1g_0_amplitudes[] = {
    {15, 9, {0, 1, -1, -1, 1}},
    {19, 9, {0, -1, 1, -1, 1}},
    {21, 9, {0, -1, -1, 1, 1}},
};
const schedule ordering_qq1g_0 = {
    22, 3, 232, ordering_qq1g_0_currents, ordering_qq1g_0_terms, ordering_qq1g_0_amplitudes};

/* ---- The ordering (q0 g0 q0~)(q1 q1~), in every spin state ---- */

static const term ordering_qq1g_1_terms[] = {
    /* J(g0 q0~) */
    {{24, 8}, {8, 1}, 0, SPINOR_WITH_REAL_GLUON, 1, 1},
    /* J(g0 q0) */
    {{0, 2}, {8, 1}, 0, SPINOR_WITH_REAL_GLUON, 1, -1},
    /* J(q1 q0~) */
    {{16, 4}, {64, 8}, 0, SPINOR_WITH_SPINOR, 1, 1},
    /* J(g0 q0~) */
    {{64, 8}, {8, 1}, 0, SPINOR_WITH_REAL_GLUON, 2, 1},
    /* J(g0 q1 q0~) */
    {{8, 1}, {72, 12}, 1, REAL_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{16, 4}, {80, 9}, 0, SPINOR_WITH_SPINOR, 1, 1},
    /* J(g0 q0 q0~) */
    {{0, 2}, {80, 9}, 0, SPINOR_WITH_SPINOR, 1, -0.3333333333333333},
    {{48, 3}, {64, 8}, 1, SPINOR_WITH_SPINOR, 1, -0.3333333333333333},
    /* J(q1 q0~) */
    {{136, 4}, {24, 8}, 0, SPINOR_WITH_SPINOR, 2, 1},
    /* J(g0 q1 q0~) */
    {{8, 1}, {144, 12}, 1, REAL_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{136, 4}, {32, 9}, 0, SPINOR_WITH_SPINOR, 2, 1},
    /* J(g0 q0 q1 q0~) */
    {{136, 4}, {112, 11}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
    /* J(g0 q0) */
    {{184, 2}, {8, 1}, 0, SPINOR_WITH_REAL_GLUON, 2, -1},
    /* J(g0 q0 q0~) */
    {{184, 2}, {32, 9}, 0, SPINOR_WITH_SPINOR, 2, -0.3333333333333333},
    {{192, 3}, {24, 8}, 1, SPINOR_WITH_SPINOR, 2, -0.3333333333333333},
    /* J(g0 q0 q1 q0~) */
    {{184, 2}, {96, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    {{192, 3}, {72, 12}, 1, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    /* J(g0 q0 q1 q0~) */
    {{184, 2}, {152, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    {{192, 3}, {144, 12}, 1, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    {{136, 4}, {208, 11}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
};
static const current ordering_qq1g_1_currents[] = {
    {{0, 2}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 0}, /* 0: J(q0) */
    {{8, 1}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 1: J(g0) */
    {{16, 4}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 0}, /* 2: J(q1) */
    {{24, 8}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 0}, /* 3: J(q0~) */
    {{32, 9}, SPINOR, 1, 0, 0, 0, -1, 2, 1, 0}, /* 4: J(g0 q0~) */
    {{48, 3}, SPINOR, 1, 0, 0, 0, -1, 2, 1, 1}, /* 5: J(g0 q0) */
    {{64, 8}, SPINOR, 2, 0, 0, -1, -1, 1, 0, 2}, /* 6: J(q0~) */
    {{72, 12}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 2}, /* 7: J(q1 q0~) */
    {{80, 9}, SPINOR, 2, 0, 0, 0, -1, 2, 1, 3}, /* 8: J(g0 q0~) */
    {{96, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 4}, /* 9: J(g0 q1 q0~) */
    {{112, 11}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 6}, /* 10: J(g0 q0 q0~) */
    {{128, 16}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 8}, /* 11: J(q1~) */
    {{136, 4}, SPINOR, 2, 0, 0, -1, -1, 1, 0, 8}, /* 12: J(q1) */
    {{144, 12}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 8}, /* 13: J(q1 q0~) */
    {{152, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 9}, /* 14: J(g0 q1 q0~) */
    {{168, 15}, SPINOR, 2, 0, 1, 0, -1, 2, 1, 11}, /* 15: J(g0 q0 q1 q0~) */
    {{184, 2}, SPINOR, 2, 0, 0, -1, -1, 1, 0, 12}, /* 16: J(q0) */
    {{192, 3}, SPINOR, 2, 0, 0, 0, -1, 2, 1, 12}, /* 17: J(g0 q0) */
    {{208, 11}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 13}, /* 18: J(g0 q0 q0~) */
    {{224, 15}, SPINOR, 2, 0, 1, 0, -1, 2, 2, 15}, /* 19: J(g0 q0 q1 q0~) */
    {{240, 15}, SPINOR, 2, 0, 1, 0, -1, 2, 3, 17}, /* 20: J(g0 q0 q1 q0~) */
};
static const amplitude ordering_qq1g_1_amplitudes[] = {
    {15, 11, {0, 1, -1, -1, 1}},
    {19, 11, {0, -1, 1, -1, 1}},
    {20, 11, {0, -1, -1, 1, 1}},
};
const schedule ordering_qq1g_1 = {
    21, 3, 256, ordering_qq1g_1_currents, ordering_qq1g_1_terms, ordering_qq1g_1_amplitudes};

/* ---- The ordering (q0 q1~)(q1 g0 q0~), in every spin state ---- */

static const term ordering_qq1g_2_terms[] = {
    /* J(g0 q0~) */
    {{16, 8}, {24, 1}, 0, SPINOR_WITH_REAL_GLUON, 1, 1},
    /* J(g0 q1) */
    {{8, 4}, {24, 1}, 0, SPINOR_WITH_REAL_GLUON, 1, -1},
    /* J(g0 q0~) */
    {{64, 8}, {24, 1}, 0, SPINOR_WITH_REAL_GLUON, 2, 1},
    /* J(g0 q1 q0~) */
    {{8, 4}, {72, 9}, 0, SPINOR_WITH_SPINOR, 1, -0.3333333333333333},
    {{48, 5}, {64, 8}, 1, SPINOR_WITH_SPINOR, 1, -0.3333333333333333},
    /* J(q0 q0~) */
    {{0, 2}, {64, 8}, 0, SPINOR_WITH_SPINOR, 1, 1},
    /* J(g0 q0 q0~) */
    {{24, 1}, {104, 10}, 1, REAL_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{0, 2}, {72, 9}, 0, SPINOR_WITH_SPINOR, 1, 1},
    /* J(g0 q1) */
    {{136, 4}, {24, 1}, 0, SPINOR_WITH_REAL_GLUON, 2, -1},
    /* J(g0 q1 q0~) */
    {{136, 4}, {32, 9}, 0, SPINOR_WITH_SPINOR, 2, -0.3333333333333333},
    {{144, 5}, {16, 8}, 1, SPINOR_WITH_SPINOR, 2, -0.3333333333333333},
    /* J(g0 q0 q1 q0~) */
    {{136, 4}, {112, 11}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
    {{144, 5}, {104, 10}, 1, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
    /* J(q0 q0~) */
    {{192, 2}, {16, 8}, 0, SPINOR_WITH_SPINOR, 2, 1},
    /* J(g0 q0 q0~) */
    {{24, 1}, {200, 10}, 1, REAL_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{192, 2}, {32, 9}, 0, SPINOR_WITH_SPINOR, 2, 1},
    /* J(g0 q0 q1 q0~) */
    {{192, 2}, {88, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    /* J(g0 q0 q1 q0~) */
    {{192, 2}, {160, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, -1},
    {{136, 4}, {208, 11}, 0, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
    {{144, 5}, {200, 10}, 1, SPINOR_WITH_COMPLEX_GLUON, 2, 1},
};
static const current ordering_qq1g_2_currents[] = {
    {{0, 2}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 0}, /* 0: J(q0) */
    {{8, 4}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 0}, /* 1: J(q1) */
    {{16, 8}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 0}, /* 2: J(q0~) */
    {{24, 1}, REAL_GLUON, 0, 0, 0, 0, -1, 2, 0, 0}, /* 3: J(g0) */
    {{32, 9}, SPINOR, 1, 0, 0, 0, -1, 2, 1, 0}, /* 4: J(g0 q0~) */
    {{48, 5}, SPINOR, 1, 0, 0, 0, -1, 2, 1, 1}, /* 5: J(g0 q1) */
    {{64, 8}, SPINOR, 2, 0, 0, -1, -1, 1, 0, 2}, /* 6: J(q0~) */
    {{72, 9}, SPINOR, 2, 0, 0, 0, -1, 2, 1, 2}, /* 7: J(g0 q0~) */
    {{88, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 3}, /* 8: J(g0 q1 q0~) */
    {{104, 10}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 5}, /* 9: J(q0 q0~) */
    {{112, 11}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 6}, /* 10: J(g0 q0 q0~) */
    {{128, 16}, SPINOR, 1, 0, 0, 1, -1, 1, 0, 8}, /* 11: J(q1~) */
    {{136, 4}, SPINOR, 2, 0, 0, -1, -1, 1, 0, 8}, /* 12: J(q1) */
    {{144, 5}, SPINOR, 2, 0, 0, 0, -1, 2, 1, 8}, /* 13: J(g0 q1) */
    {{160, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 9}, /* 14: J(g0 q1 q0~) */
    {{176, 15}, SPINOR, 2, 0, 1, 0, -1, 2, 2, 11}, /* 15: J(g0 q0 q1 q0~) */
    {{192, 2}, SPINOR, 2, 0, 0, -1, -1, 1, 0, 13}, /* 16: J(q0) */
    {{200, 10}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 13}, /* 17: J(q0 q0~) */
    {{208, 11}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 2, 2, 14}, /* 18: J(g0 q0 q0~) */
    {{224, 15}, SPINOR, 2, 0, 1, 0, -1, 2, 1, 16}, /* 19: J(g0 q0 q1 q0~) */
    {{240, 15}, SPINOR, 2, 0, 1, 0, -1, 2, 3, 17}, /* 20: J(g0 q0 q1 q0~) */
};
static const amplitude ordering_qq1g_2_amplitudes[] = {
    {15, 11, {0, 1, -1, -1, 1}},
    {19, 11, {0, -1, 1, -1, 1}},
    {20, 11, {0, -1, -1, 1, 1}},
};
const schedule ordering_qq1g_2 = {
    21, 3, 256, ordering_qq1g_2_currents, ordering_qq1g_2_terms, ordering_qq1g_2_amplitudes};

/* ---- The colour sum. Its amplitudes, for each permutation of the first 1 gluons, are:
 *   (q0 q0~)(q1 g0 q1~)
 *   (q0 g0 q0~)(q1 q1~)
 *   (q0 q1~)(q1 g0 q0~)
 *   (q0 g0 q1~)(q1 q0~)
 */

static const term colour_sum_qq1g_terms[] = {
    /* J(g0 q1) */
    {{8, 4}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(q1 q0~) */
    {{8, 4}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, 1},
    /* J(g0 q1 q0~) */
    {{24, 5}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, 1},
    {{40, 12}, {16, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(q0 q0~) */
    {{0, 2}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, -0.3333333333333333},
    /* J(q0 q1 q0~) */
    {{0, 2}, {40, 12}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{8, 4}, {56, 10}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    /* J(g0 q0 q1 q0~) */
    {{0, 2}, {48, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{24, 5}, {56, 10}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    {{64, 14}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(g0 q0~) */
    {{32, 8}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    /* J(g0 q1 q0~) */
    {{16, 1}, {40, 12}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{8, 4}, {88, 9}, 0, SPINOR_WITH_SPINOR, 3, 1},
    /* J(g0 q0) */
    {{0, 2}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(g0 q0 q0~) */
    {{0, 2}, {88, 9}, 0, SPINOR_WITH_SPINOR, 3, -0.3333333333333333},
    {{104, 3}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, -0.3333333333333333},
    /* J(g0 q0 q1 q0~) */
    {{0, 2}, {96, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{104, 3}, {40, 12}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{8, 4}, {112, 11}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    /* J(g0 q1 q0~) */
    {{8, 4}, {88, 9}, 0, SPINOR_WITH_SPINOR, 3, -0.3333333333333333},
    {{24, 5}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, -0.3333333333333333},
    /* J(q0 q0~) */
    {{0, 2}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, 1},
    /* J(g0 q0 q0~) */
    {{16, 1}, {136, 10}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{0, 2}, {88, 9}, 0, SPINOR_WITH_SPINOR, 3, 1},
    /* J(g0 q0 q1 q0~) */
    {{0, 2}, {128, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{8, 4}, {144, 11}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    {{24, 5}, {136, 10}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    /* J(q1 q0~) */
    {{8, 4}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, -0.3333333333333333},
    /* J(g0 q0 q0~) */
    {{104, 3}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, 1},
    {{136, 10}, {16, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(q0 q1 q0~) */
    {{0, 2}, {160, 12}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{8, 4}, {136, 10}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    /* J(g0 q0 q1 q0~) */
    {{104, 3}, {160, 12}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{8, 4}, {168, 11}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    {{176, 14}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
};
static const current colour_sum_qq1g_currents[] = {
    {{0, 2}, SPINOR, 3, 0, 0, 0, -1, 1, 0, 0}, /* 0: J(q0) */
    {{8, 4}, SPINOR, 3, 0, 0, 0, -1, 1, 0, 0}, /* 1: J(q1) */
    {{16, 1}, COMPLEX_GLUON, 0, 0, 0, 0, 0, 1, 0, 0}, /* 2: J(g0) */
    {{24, 5}, SPINOR, 3, 0, 0, 0, -1, 1, 1, 0}, /* 3: J(g0 q1) */
    {{32, 8}, SPINOR, 3, 0, 0, 0, -1, 1, 0, 1}, /* 4: J(q0~) */
    {{40, 12}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 1}, /* 5: J(q1 q0~) */
    {{48, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 2}, /* 6: J(g0 q1 q0~) */
    {{56, 10}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 4}, /* 7: J(q0 q0~) */
    {{64, 14}, SPINOR, 3, 0, 0, 0, -1, 1, 2, 5}, /* 8: J(q0 q1 q0~) */
    {{72, 15}, SPINOR, 3, 0, 1, 0, -1, 1, 3, 7}, /* 9: J(g0 q0 q1 q0~) */
    {{80, 16}, SPINOR, 3, 0, 0, 0, -1, 1, 0, 10}, /* 10: J(q1~) */
    {{88, 9}, SPINOR, 3, 0, 0, 0, -1, 1, 1, 10}, /* 11: J(g0 q0~) */
    {{96, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 11}, /* 12: J(g0 q1 q0~) */
    {{104, 3}, SPINOR, 3, 0, 0, 0, -1, 1, 1, 13}, /* 13: J(g0 q0) */
    {{112, 11}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 14}, /* 14: J(g0 q0 q0~) */
    {{120, 15}, SPINOR, 3, 0, 1, 0, -1, 1, 3, 16}, /* 15: J(g0 q0 q1 q0~) */
    {{128, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 19}, /* 16: J(g0 q1 q0~) */
    {{136, 10}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 21}, /* 17: J(q0 q0~) */
    {{144, 11}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 22}, /* 18: J(g0 q0 q0~) */
    {{152, 15}, SPINOR, 3, 0, 1, 0, -1, 1, 3, 24}, /* 19: J(g0 q0 q1 q0~) */
    {{160, 12}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 27}, /* 20: J(q1 q0~) */
    {{168, 11}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 28}, /* 21: J(g0 q0 q0~) */
    {{176, 14}, SPINOR, 3, 0, 0, 0, -1, 1, 2, 30}, /* 22: J(q0 q1 q0~) */
    {{184, 15}, SPINOR, 3, 0, 1, 0, -1, 1, 3, 32}, /* 23: J(g0 q0 q1 q0~) */
};
static const amplitude colour_sum_qq1g_amplitudes[] = {
    {9, 10, {0, 0, 0, 0, 0}},
    {15, 10, {0, 0, 0, 0, 0}},
    {19, 10, {0, 0, 0, 0, 0}},
    {23, 10, {0, 0, 0, 0, 0}},
};
const schedule colour_sum_qq1g = {
    24, 4, 192, colour_sum_qq1g_currents, colour_sum_qq1g_terms, colour_sum_qq1g_amplitudes};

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
    {{8, 4}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(q1 q0~) */
    {{8, 4}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, 1},
    /* J(g0 q1 q0~) */
    {{24, 5}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, 1},
    {{40, 12}, {16, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(q0 q1 q0~) */
    {{0, 2}, {40, 12}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(g0 q0 q1 q0~) */
    {{0, 2}, {48, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{56, 14}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(g0 q0~) */
    {{32, 8}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    /* J(g0 q1 q0~) */
    {{16, 1}, {40, 12}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{8, 4}, {80, 9}, 0, SPINOR_WITH_SPINOR, 3, 1},
    /* J(g0 q0) */
    {{0, 2}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(g0 q0 q1 q0~) */
    {{0, 2}, {88, 13}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    {{96, 3}, {40, 12}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
    /* J(q0 q0~) */
    {{0, 2}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, 1},
    /* J(g0 q0 q0~) */
    {{16, 1}, {112, 10}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    {{0, 2}, {80, 9}, 0, SPINOR_WITH_SPINOR, 3, 1},
    /* J(g0 q0 q1 q0~) */
    {{8, 4}, {120, 11}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    {{24, 5}, {112, 10}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    /* J(g0 q0 q0~) */
    {{96, 3}, {32, 8}, 0, SPINOR_WITH_SPINOR, 3, 1},
    {{112, 10}, {16, 1}, 0, COMPLEX_GLUON_WITH_COMPLEX_GLUON, 0, 1},
    /* J(q0 q1 q0~) */
    {{8, 4}, {112, 10}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    /* J(g0 q0 q1 q0~) */
    {{8, 4}, {136, 11}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, 1},
    {{144, 14}, {16, 1}, 0, SPINOR_WITH_COMPLEX_GLUON, 3, -1},
};
static const current colour_flows_qq1g_currents[] = {
    {{0, 2}, SPINOR, 3, 0, 0, 0, -1, 1, 0, 0}, /* 0: J(q0) */
    {{8, 4}, SPINOR, 3, 0, 0, 0, -1, 1, 0, 0}, /* 1: J(q1) */
    {{16, 1}, COMPLEX_GLUON, 0, 0, 0, 0, 0, 1, 0, 0}, /* 2: J(g0) */
    {{24, 5}, SPINOR, 3, 0, 0, 0, -1, 1, 1, 0}, /* 3: J(g0 q1) */
    {{32, 8}, SPINOR, 3, 0, 0, 0, -1, 1, 0, 1}, /* 4: J(q0~) */
    {{40, 12}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 1}, /* 5: J(q1 q0~) */
    {{48, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 2}, /* 6: J(g0 q1 q0~) */
    {{56, 14}, SPINOR, 3, 0, 0, 0, -1, 1, 1, 4}, /* 7: J(q0 q1 q0~) */
    {{64, 15}, SPINOR, 3, 0, 1, 0, -1, 1, 2, 5}, /* 8: J(g0 q0 q1 q0~) */
    {{72, 16}, SPINOR, 3, 0, 0, 0, -1, 1, 0, 7}, /* 9: J(q1~) */
    {{80, 9}, SPINOR, 3, 0, 0, 0, -1, 1, 1, 7}, /* 10: J(g0 q0~) */
    {{88, 13}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 8}, /* 11: J(g0 q1 q0~) */
    {{96, 3}, SPINOR, 3, 0, 0, 0, -1, 1, 1, 10}, /* 12: J(g0 q0) */
    {{104, 15}, SPINOR, 3, 0, 1, 0, -1, 1, 2, 11}, /* 13: J(g0 q0 q1 q0~) */
    {{112, 10}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 1, 13}, /* 14: J(q0 q0~) */
    {{120, 11}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 14}, /* 15: J(g0 q0 q0~) */
    {{128, 15}, SPINOR, 3, 0, 1, 0, -1, 1, 2, 16}, /* 16: J(g0 q0 q1 q0~) */
    {{136, 11}, COMPLEX_GLUON, 0, 0, 0, 0, -1, 1, 2, 18}, /* 17: J(g0 q0 q0~) */
    {{144, 14}, SPINOR, 3, 0, 0, 0, -1, 1, 1, 20}, /* 18: J(q0 q1 q0~) */
    {{152, 15}, SPINOR, 3, 0, 1, 0, -1, 1, 2, 21}, /* 19: J(g0 q0 q1 q0~) */
};
static const amplitude colour_flows_qq1g_amplitudes[] = {
    {8, 9, {0, 0, 0, 0, 0}},
    {13, 9, {0, 0, 0, 0, 0}},
    {16, 9, {0, 0, 0, 0, 0}},
    {19, 9, {0, 0, 0, 0, 0}},
};
const schedule colour_flows_qq1g = {
    20, 4, 160, colour_flows_qq1g_currents, colour_flows_qq1g_terms, colour_flows_qq1g_amplitudes};

static const int8_t flow_partners[][LCGEN_LEGS] = {
    {4, 3, 0, -1, -1}, /* (q0 q0~)(q1 g0 q1~) */
    {3, 0, 4, -1, -1}, /* (q0 g0 q0~)(q1 q1~) */
    {3, 4, 0, -1, -1}, /* (q0 q1~)(q1 g0 q0~) */
    {4, 0, 3, -1, -1}, /* (q0 g0 q1~)(q1 q0~) */
};

static colour_plan plan;
const family family_qq1g = {1, 1, &colour_sum_qq1g, colour_entries, colour_rows, &colour_flows_qq1g, flow_partners, &plan};
