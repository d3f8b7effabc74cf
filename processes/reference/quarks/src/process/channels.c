/* The subprocesses and channels of d d~ > d d~ g. */
#include "process/tables.h"

extern const family family_qq1g;
extern const schedule ordering_qq1g_0;
extern const schedule ordering_qq1g_1;
extern const schedule ordering_qq1g_2;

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
    &family_qq1g,
};

const subprocess subprocesses[] = {
    {.group = 0, .codes = {1, -1, 1, -1, 21}, .from_group = {.position = {0, 1, 2, 3, 4}}}, /* d d~ > d d~ g */
};

const group groups[] = {
    /* d d~ > d d~ g */
    {
        .family = &family_qq1g,
        .legs = {4, 1, 2, 0, 3},
        .heavy_legs = 0b0,
        .factor = 0.003472222222222222,
        .first_subprocess = 0,
        .subprocess_count = 1,
        .pair_count = 1,
        .pairs = (const beam_pair[]){
            {.a = 1, .b = -1, .subprocesses = 1},
        },
    },
};

const channel channels[] = {
    /* 0: (b a | 1 3 2) of d d~ > d d~ g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_qq1g_0,
        .legs = {4, 1, 2, 0, 3},
        .colour_factor = 27,
        .orderings_per_image = 1,
        .colour_partner = {-1, 0, 4, -1, 3},
        .ring = {0, 2, 4, 3, 1},
        .chain_legs = {2, 4, 3},
        .first_side = 3,
        .line_partner = {2, 3, 0, 1, -1},
        .image_counts = {1, 0},
        .images = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
        },
    },
    /* 1: (b 3 a | 1 2) of d d~ > d d~ g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_qq1g_1,
        .legs = {4, 1, 2, 0, 3},
        .colour_factor = 27,
        .orderings_per_image = 1,
        .colour_partner = {-1, 4, 3, -1, 0},
        .ring = {0, 2, 3, 1, 4},
        .chain_legs = {2, 3, 4},
        .first_side = 2,
        .line_partner = {2, 3, 0, 1, -1},
        .image_counts = {1, 0},
        .images = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
        },
    },
    /* 2: (b 2 | 1 3 a) of d d~ > d d~ g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_qq1g_2,
        .legs = {4, 1, 2, 0, 3},
        .colour_factor = 27,
        .orderings_per_image = 1,
        .colour_partner = {-1, 3, 4, -1, 0},
        .ring = {0, 4, 2, 3, 1},
        .chain_legs = {4, 2, 3},
        .first_side = 3,
        .line_partner = {1, 0, 3, 2, -1},
        .image_counts = {1, 1},
        .images = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
            {.position = {1, 0, 3, 2, 4}, .conjugated = true},
        },
    },
};
