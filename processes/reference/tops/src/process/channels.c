/* The subprocesses and channels of g g > t t~ g. */
#include "process/tables.h"
#include "process/values.h"

extern const family family_t3g;

const leg_map leg_kinds = {PARTON_BEAM, PARTON_BEAM, HEAVY_QUARK, HEAVY_QUARK, JET};
const leg_map leg_masses = {ZERO, ZERO, MODEL_TOP_MASS, MODEL_TOP_MASS, ZERO};
const int alpha_s_power = 3;
const double branching_ratio = 1;
const int written_alpha = ZERO;

const int subprocess_count = 1;
const int channel_count = 2;
const int family_count = 1;
const family *const families[] = {
    &family_t3g,
};

const subprocess subprocesses[] = {
    {.group = 0, .variant = 0, .codes = {21, 21, 6, -6, 21}, .from_group = {.position = {0, 1, 2, 3, 4}}}, /* g g > t t~ g */
};

const group groups[] = {
    /* g g > t t~ g */
    {
        .family = &family_t3g,
        .legs = {4, 0, 1, 2, 3},
        .factor = 0.00048828125,
        .first_subprocess = 0,
        .symmetry_count = 4,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
            {.position = {0, 1, 3, 2, 4}, .conjugated = true},
            {.position = {1, 0, 2, 3, 4}},
            {.position = {1, 0, 3, 2, 4}, .conjugated = true},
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
    /* 0: (1 a b 3 2) of g g > t t~ g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {4, 1, 0, 2, 3},
        .colour_factor = 81,
        .orderings_per_image = 4.0 / 4,
        .colour_partner = {1, 4, 0, -1, 3},
        .line_count = 1,
        .strings = {{2, 3}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{2, 3}}},
        },
        .body_count = 3,
        .first_side = 3,
        .bodies = {2, 3, 4},
    },
    /* 1: (1 a 3 b 2) of g g > t t~ g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {1, 4, 0, 2, 3},
        .colour_factor = 81,
        .orderings_per_image = 2.0 / 4,
        .colour_partner = {4, 3, 0, -1, 1},
        .line_count = 1,
        .strings = {{2, 3}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{2, 3}}},
        },
        .body_count = 3,
        .first_side = 1,
        .bodies = {4, 3, 2},
    },
};
