/* The subprocesses and channels of d d~ > d d~ g. */
#include "process/tables.h"
#include "process/values.h"

extern const family family_qq1g;

const leg_map leg_kinds = {PARTON_BEAM, PARTON_BEAM, JET, JET, JET};
const leg_map leg_masses = {ZERO, ZERO, ZERO, ZERO, ZERO};
const int alpha_s_power = 3;
const double branching_ratio = 1;
const int written_alpha = ZERO;

const int subprocess_count = 1;
const int channel_count = 3;
const int family_count = 1;
const family *const families[] = {
    &family_qq1g,
};

const subprocess subprocesses[] = {
    {.group = 0, .variant = 0, .codes = {1, -1, 1, -1, 21}, .from_group = {.position = {0, 1, 2, 3, 4}}}, /* d d~ > d d~ g */
};

const group groups[] = {
    /* d d~ > d d~ g */
    {
        .family = &family_qq1g,
        .legs = {4, 1, 2, 0, 3},
        .factor = 0.003472222222222222,
        .first_subprocess = 0,
        .symmetry_count = 2,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
            {.position = {1, 0, 3, 2, 4}, .conjugated = true},
        },
        .pair_count = 2,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = -1, .b = 1, .first_image = 0, .image_count = 1},
            {.variant = 0, .a = 1, .b = -1, .first_image = 1, .image_count = 1},
        },
        .images = (const uint16_t[]){
            1, 0
        },
    },
};

const channel channels[] = {
    /* 0: (b a | 1 3 2) of d d~ > d d~ g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {4, 1, 2, 0, 3},
        .colour_factor = 27,
        .orderings_per_image = 1.0 / 2,
        .colour_partner = {-1, 0, 4, -1, 3},
        .line_count = 2,
        .strings = {{1, 0}, {2, 3}},
        .antenna_count = 2,
        .antennas = (const antenna[]){
            {.factor = 0.1111111111111111, .emitting_lines = 2, .lines = {{1, 0}, {2, 3}}},
            {.factor = 1.0, .emitting_lines = 2, .lines = {{2, 0}, {1, 3}}},
        },
        .body_count = 3,
        .first_side = 3,
        .bodies = {2, 4, 3},
    },
    /* 1: (b 3 a | 1 2) of d d~ > d d~ g */
    {
        .group = &groups[0],
        .amplitude = 1,
        .legs = {4, 1, 2, 0, 3},
        .colour_factor = 27,
        .orderings_per_image = 1.0 / 2,
        .colour_partner = {-1, 4, 3, -1, 0},
        .line_count = 2,
        .strings = {{1, 0}, {2, 3}},
        .antenna_count = 2,
        .antennas = (const antenna[]){
            {.factor = 0.1111111111111111, .emitting_lines = 2, .lines = {{1, 0}, {2, 3}}},
            {.factor = 1.0, .emitting_lines = 2, .lines = {{2, 0}, {1, 3}}},
        },
        .body_count = 3,
        .first_side = 2,
        .bodies = {2, 3, 4},
    },
    /* 2: (b 2 | 1 3 a) of d d~ > d d~ g */
    {
        .group = &groups[0],
        .amplitude = 2,
        .legs = {4, 1, 2, 0, 3},
        .colour_factor = 27,
        .orderings_per_image = 2.0 / 2,
        .colour_partner = {-1, 3, 4, -1, 0},
        .line_count = 2,
        .strings = {{1, 3}, {2, 0}},
        .antenna_count = 2,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 2, .lines = {{1, 0}, {2, 3}}},
            {.factor = 0.1111111111111111, .emitting_lines = 2, .lines = {{2, 0}, {1, 3}}},
        },
        .body_count = 3,
        .first_side = 3,
        .bodies = {4, 2, 3},
    },
};
