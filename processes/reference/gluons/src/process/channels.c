/* The subprocesses and channels of g g > g g g g. */
#include "process/tables.h"

extern const family family_6g;
extern const schedule ordering_6g_0;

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
const int channel_count = 3;
const int family_count = 1;
const family *const families[] = {
    &family_6g,
};

const subprocess subprocesses[] = {
    {.group = 0, .codes = {21, 21, 21, 21, 21, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5}}}, /* g g > g g g g */
};

const group groups[] = {
    /* g g > g g g g */
    {
        .family = &family_6g,
        .legs = {2, 3, 4, 5, 0, 1},
        .heavy_legs = 0b0,
        .factor = 1.0172526041666666e-05,
        .first_subprocess = 0,
        .subprocess_count = 1,
        .pair_count = 1,
        .pairs = (const beam_pair[]){
            {.a = 21, .b = 21, .subprocesses = 1},
        },
    },
};

const channel channels[] = {
    /* 0: (a b 1 2 3 4) of g g > g g g g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_6g_0,
        .legs = {0, 5, 4, 3, 2, 1},
        .colour_factor = 729,
        .orderings_per_image = 24,
        .colour_partner = {1, 2, 3, 4, 5, 0},
        .ring = {0, 5, 4, 3, 2, 1},
        .chain_legs = {5, 4, 3, 2},
        .first_side = 4,
        .line_partner = {-1, -1, -1, -1, -1, -1},
        .image_counts = {2, 0},
        .images = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4, 5}},
            {.position = {0, 1, 2, 3, 4, 5}, .conjugated = true},
        },
    },
    /* 1: (a 1 b 2 3 4) of g g > g g g g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_6g_0,
        .legs = {2, 0, 5, 4, 3, 1},
        .colour_factor = 729,
        .orderings_per_image = 24,
        .colour_partner = {2, 3, 1, 4, 5, 0},
        .ring = {0, 2, 1, 3, 4, 5},
        .chain_legs = {2, 3, 4, 5},
        .first_side = 1,
        .line_partner = {-1, -1, -1, -1, -1, -1},
        .image_counts = {2, 0},
        .images = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4, 5}},
            {.position = {0, 1, 2, 3, 4, 5}, .conjugated = true},
        },
    },
    /* 2: (a 1 2 b 3 4) of g g > g g g g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_6g_0,
        .legs = {3, 2, 0, 5, 4, 1},
        .colour_factor = 729,
        .orderings_per_image = 24,
        .colour_partner = {2, 4, 3, 1, 5, 0},
        .ring = {0, 2, 3, 1, 4, 5},
        .chain_legs = {2, 3, 4, 5},
        .first_side = 2,
        .line_partner = {-1, -1, -1, -1, -1, -1},
        .image_counts = {1, 0},
        .images = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4, 5}},
        },
    },
};
