/* The subprocesses and channels of d~ g > d~ g g. */
#include "process/tables.h"
#include "process/values.h"

extern const family family_q3g;

const leg_map leg_kinds = {PARTON_BEAM, PARTON_BEAM, JET, JET, JET};
const leg_map leg_masses = {ZERO, ZERO, ZERO, ZERO, ZERO};
const int alpha_s_power = 3;
const double branching_ratio = 1;
const int written_alpha = ZERO;

const int subprocess_count = 1;
const int channel_count = 3;
const int family_count = 1;
const family *const families[] = {
    &family_q3g,
};

const subprocess subprocesses[] = {
    {.group = 0, .variant = 0, .codes = {-1, 21, -1, 21, 21}, .from_group = {.position = {0, 1, 2, 3, 4}}}, /* d~ g > d~ g g */
};

const group groups[] = {
    /* d~ g > d~ g g */
    {
        .family = &family_q3g,
        .legs = {3, 4, 1, 0, 2},
        .factor = 0.0006510416666666666,
        .first_subprocess = 0,
        .symmetry_count = 1,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
        },
        .pair_count = 1,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = -1, .b = 21, .first_image = 0, .image_count = 1},
        },
        .images = (const uint16_t[]){
            0
        },
    },
};

const channel channels[] = {
    /* 0: (a b 2 3 1) of d~ g > d~ g g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {4, 3, 1, 0, 2},
        .colour_factor = 81,
        .orderings_per_image = 2.0 / 1,
        .colour_partner = {1, 3, -1, 4, 2},
        .line_count = 1,
        .strings = {{0, 2}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{0, 2}}},
        },
        .body_count = 3,
        .first_side = 3,
        .bodies = {2, 4, 3},
    },
    /* 1: (a 2 b 3 1) of d~ g > d~ g g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {4, 1, 3, 0, 2},
        .colour_factor = 81,
        .orderings_per_image = 2.0 / 1,
        .colour_partner = {3, 4, -1, 1, 2},
        .line_count = 1,
        .strings = {{0, 2}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{0, 2}}},
        },
        .body_count = 3,
        .first_side = 1,
        .bodies = {3, 4, 2},
    },
    /* 2: (a 2 3 b 1) of d~ g > d~ g g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {1, 4, 3, 0, 2},
        .colour_factor = 81,
        .orderings_per_image = 2.0 / 1,
        .colour_partner = {3, 2, -1, 4, 1},
        .line_count = 1,
        .strings = {{0, 2}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{0, 2}}},
        },
        .body_count = 3,
        .first_side = 2,
        .bodies = {3, 4, 2},
    },
};
