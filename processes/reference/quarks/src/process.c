/* The subprocesses and channels of d d~ > d d~ g. tables.h names the columns. */
#include "tables.h"

extern const family family_qq1g;
extern const schedule ordering_qq1g_0;
extern const schedule ordering_qq1g_1;
extern const schedule ordering_qq1g_2;
extern parametrisation *const chains_ajjjb[];
extern parametrisation *const chains_ajjbj[];

const int family_count = 1;
const family *const families[] = {
    &family_qq1g,
};

const subprocess subprocesses[] = {
    {0, {1, -1, 1, -1, 21}, {{0, 1, 2, 3, 4}, 0}}, /* d d~ > d d~ g */
};

const group groups[] = {
    /* d d~ > d d~ g */
    {&family_qq1g, {4, 1, 2, 0, 3}, 0, 0.003472222222222222, 0, 1, 1,
     (const beam_pair[]){{1, -1, 1}}},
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
        .line_partner = {2, 3, 0, 1, -1},
        .chains = chains_ajjjb,
        .image_counts = {1, 0},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4}, 0},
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
        .line_partner = {2, 3, 0, 1, -1},
        .chains = chains_ajjbj,
        .image_counts = {1, 0},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4}, 0},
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
        .line_partner = {1, 0, 3, 2, -1},
        .chains = chains_ajjjb,
        .image_counts = {1, 1},
        .images = (const relabelling[]){
            {{0, 1, 2, 3, 4}, 0},
            {{1, 0, 3, 2, 4}, 1},
        },
    },
};
