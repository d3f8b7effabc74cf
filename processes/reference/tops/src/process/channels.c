/* The subprocesses and channels of g g > t t~ g. */
#include "process/tables.h"

extern const family family_t3g;
extern const schedule ordering_t3g_0;

const double default_parameters[] = {
    [LCGEN_TOP_MASS] = 173.0,
};
const double biting_cuts[] = {
    [LCGEN_PT_MIN] = 60,
    [LCGEN_Y_MAX] = 2.5,
    [LCGEN_DR_MIN] = 0.9,
    [LCGEN_S_MIN] = 2000,
};

const int subprocess_count = 1;
const int channel_count = 2;
const int family_count = 1;
const family *const families[] = {
    &family_t3g,
};

const subprocess subprocesses[] = {
    {.group = 0, .codes = {21, 21, 6, -6, 21}, .from_group = {.position = {0, 1, 2, 3, 4}}}, /* g g > t t~ g */
};

const group groups[] = {
    /* g g > t t~ g */
    {
        .family = &family_t3g,
        .legs = {4, 0, 1, 2, 3},
        .heavy_legs = 0b1100,
        .factor = 0.00048828125,
        .first_subprocess = 0,
        .subprocess_count = 1,
        .pair_count = 1,
        .pairs = (const beam_pair[]){
            {.a = 21, .b = 21, .subprocesses = 1},
        },
    },
};

const channel channels[] = {
    /* 0: (1 a b 3 2) of g g > t t~ g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_t3g_0,
        .legs = {4, 1, 0, 2, 3},
        .colour_factor = 81,
        .orderings_per_image = 1,
        .colour_partner = {1, 4, 0, -1, 3},
        .ring = {0, 2, 3, 4, 1},
        .chain_legs = {2, 3, 4},
        .first_side = 3,
        .line_partner = {-1, -1, 3, 2, -1},
        .image_counts = {2, 2},
        .images = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
            {.position = {0, 1, 3, 2, 4}, .conjugated = true},
            {.position = {1, 0, 2, 3, 4}},
            {.position = {1, 0, 3, 2, 4}, .conjugated = true},
        },
    },
    /* 1: (1 a 3 b 2) of g g > t t~ g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_t3g_0,
        .legs = {1, 4, 0, 2, 3},
        .colour_factor = 81,
        .orderings_per_image = 1,
        .colour_partner = {4, 3, 0, -1, 1},
        .ring = {0, 4, 1, 3, 2},
        .chain_legs = {4, 3, 2},
        .first_side = 1,
        .line_partner = {-1, -1, 3, 2, -1},
        .image_counts = {2, 0},
        .images = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
            {.position = {0, 1, 3, 2, 4}, .conjugated = true},
        },
    },
};
