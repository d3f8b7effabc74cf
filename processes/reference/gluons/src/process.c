/* The subprocesses and channels of g g > g g g g. tables.h names the columns. */
#include "tables.h"

extern const family family_6g;
extern const schedule ordering_6g_0;
extern parametrisation *const chains_ajjjjb[];
extern parametrisation *const chains_ajbjjj[];
extern parametrisation *const chains_ajjbjj[];

const int family_count = 1;
const family *const families[] = {
    &family_6g,
};

const subprocess subprocesses[] = {
    {0, {21, 21, 21, 21, 21, 21}, {{0, 1, 2, 3, 4, 5}, 0}}, /* g g > g g g g */
};

const group groups[] = {
    /* g g > g g g g */
    {&family_6g, {2, 3, 4, 5, 0, 1}, 0, 1.0172526041666666e-05, 0, 1, 1,
     (const beam_pair[]){{21, 21, 1}}},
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
        .line_partner = {-1, -1, -1, -1, -1, -1},
        .chains = chains_ajjjjb,
        .image_counts = {2, 0},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4, 5}, 0},
            {{0, 1, 2, 3, 4, 5}, 1},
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
        .line_partner = {-1, -1, -1, -1, -1, -1},
        .chains = chains_ajbjjj,
        .image_counts = {2, 0},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4, 5}, 0},
            {{0, 1, 2, 3, 4, 5}, 1},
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
        .line_partner = {-1, -1, -1, -1, -1, -1},
        .chains = chains_ajjbjj,
        .image_counts = {1, 0},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4, 5}, 0},
        },
    },
};
