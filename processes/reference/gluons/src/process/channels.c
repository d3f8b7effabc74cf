/* The subprocesses and channels of g g > g g g g. */
#include "process/tables.h"
#include "process/values.h"

extern const family family_6g;

const leg_map leg_kinds = {PARTON_BEAM, PARTON_BEAM, JET, JET, JET, JET};
const leg_map leg_masses = {ZERO, ZERO, ZERO, ZERO, ZERO, ZERO};
const int alpha_s_power = 4;
const double branching_ratio = 1;
const int written_alpha = ZERO;

const int subprocess_count = 1;
const int channel_count = 3;
const int family_count = 1;
const family *const families[] = {
    &family_6g,
};

const subprocess subprocesses[] = {
    {.group = 0, .variant = 0, .codes = {21, 21, 21, 21, 21, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5}}}, /* g g > g g g g */
};

const group groups[] = {
    /* g g > g g g g */
    {
        .family = &family_6g,
        .legs = {2, 3, 4, 5, 0, 1},
        .factor = 1.0172526041666666e-05,
        .first_subprocess = 0,
        .symmetry_count = 4,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4, 5}},
            {.position = {0, 1, 2, 3, 4, 5}, .conjugated = true},
            {.position = {1, 0, 2, 3, 4, 5}},
            {.position = {1, 0, 2, 3, 4, 5}, .conjugated = true},
        },
        .pair_count = 1,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = 21, .b = 21, .first_image = 0, .image_count = 4},
        },
        .images = (const uint16_t[]){
            0, 1, 2, 3
        },
    },
};

const channel channels[] = {
    /* 0: (a b 1 2 3 4) of g g > g g g g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {0, 5, 4, 3, 2, 1},
        .colour_factor = 729,
        .orderings_per_image = 48.0 / 4,
        .colour_partner = {1, 2, 3, 4, 5, 0},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0},
        },
        .body_count = 4,
        .first_side = 4,
        .bodies = {5, 4, 3, 2},
    },
    /* 1: (a 1 b 2 3 4) of g g > g g g g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {2, 0, 5, 4, 3, 1},
        .colour_factor = 729,
        .orderings_per_image = 48.0 / 4,
        .colour_partner = {2, 3, 1, 4, 5, 0},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0},
        },
        .body_count = 4,
        .first_side = 1,
        .bodies = {2, 3, 4, 5},
    },
    /* 2: (a 1 2 b 3 4) of g g > g g g g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {3, 2, 0, 5, 4, 1},
        .colour_factor = 729,
        .orderings_per_image = 24.0 / 4,
        .colour_partner = {2, 4, 3, 1, 5, 0},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0},
        },
        .body_count = 4,
        .first_side = 2,
        .bodies = {2, 3, 4, 5},
    },
};
