/* The subprocesses and channels of g g > t t~ g. tables.h names the columns. */
#include "tables.h"

extern const family family_t3g;
extern const schedule ordering_t3g_0;
extern parametrisation *const chains_attjb[];
extern parametrisation *const chains_ajbtt[];

const int family_count = 1;
const family *const families[] = {
    &family_t3g,
};

const subprocess subprocesses[] = {
    {0, {21, 21, 6, -6, 21}, {{0, 1, 2, 3, 4}, 0}}, /* g g > t t~ g */
};

const group groups[] = {
    /* g g > t t~ g */
    {&family_t3g, {4, 0, 1, 2, 3}, 12, 0.00048828125, 0, 1, 1,
     (const beam_pair[]){{21, 21, 1}}},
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
        .line_partner = {-1, -1, 3, 2, -1},
        .chains = chains_attjb,
        .image_counts = {2, 2},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4}, 0},
            {{0, 1, 3, 2, 4}, 1},
            {{1, 0, 2, 3, 4}, 0},
            {{1, 0, 3, 2, 4}, 1},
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
        .line_partner = {-1, -1, 3, 2, -1},
        .chains = chains_ajbtt,
        .image_counts = {2, 0},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4}, 0},
            {{0, 1, 3, 2, 4}, 1},
        },
    },
};
