/* The subprocesses and channels of d~ g > d~ g g. tables.h names the columns. */
#include "tables.h"

extern const family family_q3g;
extern const schedule ordering_q3g_0;
extern parametrisation *const chains_ajjjb[];
extern parametrisation *const chains_ajbjj[];
extern parametrisation *const chains_ajjbj[];

const int family_count = 1;
const family *const families[] = {
    &family_q3g,
};

const subprocess subprocesses[] = {
    {0, {-1, 21, -1, 21, 21}, {{0, 1, 2, 3, 4}, 0}}, /* d~ g > d~ g g */
};

const group groups[] = {
    /* d~ g > d~ g g */
    {&family_q3g, {3, 4, 1, 0, 2}, 0, 0.0006510416666666666, 0, 1, 1,
     (const beam_pair[]){{-1, 21, 1}}},
};

const channel channels[] = {
    /* 0: (a b 2 3 1) of d~ g > d~ g g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_q3g_0,
        .legs = {4, 3, 1, 0, 2},
        .colour_factor = 81,
        .orderings_per_image = 2,
        .colour_partner = {1, 3, -1, 4, 2},
        .ring = {0, 2, 4, 3, 1},
        .chain_legs = {2, 4, 3},
        .line_partner = {2, -1, 0, -1, -1},
        .chains = chains_ajjjb,
        .image_counts = {1, 0},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4}, 0},
        },
    },
    /* 1: (a 2 b 3 1) of d~ g > d~ g g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_q3g_0,
        .legs = {4, 1, 3, 0, 2},
        .colour_factor = 81,
        .orderings_per_image = 2,
        .colour_partner = {3, 4, -1, 1, 2},
        .ring = {0, 3, 1, 4, 2},
        .chain_legs = {3, 4, 2},
        .line_partner = {2, -1, 0, -1, -1},
        .chains = chains_ajbjj,
        .image_counts = {1, 0},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4}, 0},
        },
    },
    /* 2: (a 2 3 b 1) of d~ g > d~ g g */
    {
        .group = &groups[0],
        .helicity_sum = &ordering_q3g_0,
        .legs = {1, 4, 3, 0, 2},
        .colour_factor = 81,
        .orderings_per_image = 2,
        .colour_partner = {3, 2, -1, 4, 1},
        .ring = {0, 3, 4, 1, 2},
        .chain_legs = {3, 4, 2},
        .line_partner = {2, -1, 0, -1, -1},
        .chains = chains_ajjbj,
        .image_counts = {1, 0},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4}, 0},
        },
    },
};
