/* The subprocesses and channels of p u > e+ e- j. */
#include "process/tables.h"
#include "process/values.h"

extern const family family_q1g_emep;

const leg_map leg_kinds = {PARTON_BEAM, PARTON_BEAM, LEPTON, LEPTON, JET};
const leg_map leg_masses = {ZERO, ZERO, ZERO, ZERO, ZERO};
const int alpha_s_power = 1;
const double branching_ratio = 1;
const int written_alpha = MODEL_ALPHA;

const int subprocess_count = 2;
const int channel_count = 2;
const int family_count = 1;
const family *const families[] = {
    &family_q1g_emep,
};

const subprocess subprocesses[] = {
    {.group = 0, .variant = 0, .codes = {21, 2, -11, 11, 2}, .from_group = {.position = {0, 1, 2, 3, 4}}}, /* g u > e+ e- u */
    {.group = 1, .variant = 0, .codes = {-2, 2, -11, 11, 21}, .from_group = {.position = {0, 1, 2, 3, 4}}}, /* u~ u > e+ e- g */
};

const group groups[] = {
    /* g u > e+ e- u */
    {
        .family = &family_q1g_emep,
        .legs = {0, 4, 1, 3, 2},
        .factor = 0.005208333333333333,
        .first_subprocess = 0,
        .symmetry_count = 1,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
        },
        .pair_count = 1,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = 21, .b = 2, .first_image = 0, .image_count = 1},
        },
        .images = (const uint16_t[]){
            0
        },
    },
    /* u~ u > e+ e- g */
    {
        .family = &family_q1g_emep,
        .legs = {4, 0, 1, 3, 2},
        .factor = 0.013888888888888888,
        .first_subprocess = 1,
        .symmetry_count = 2,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4}},
            {.position = {1, 0, 3, 2, 4}, .conjugated = true},
        },
        .pair_count = 2,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = -2, .b = 2, .first_image = 0, .image_count = 1},
            {.variant = 0, .a = 2, .b = -2, .first_image = 1, .image_count = 1},
        },
        .images = (const uint16_t[]){
            0, 1
        },
    },
};

const channel channels[] = {
    /* 0: (3 a b) of g u > e+ e- u */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {0, 4, 1, 3, 2},
        .colour_factor = 9,
        .orderings_per_image = 1.0 / 1,
        .colour_partner = {1, -1, -1, -1, 0},
        .line_count = 1,
        .strings = {{4, 1}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{4, 1}}},
        },
        .body_count = 2,
        .first_side = 1,
        .bodies = {4, 5},
        .colourless_bodies = 0b100000,
        .emitters = 0b10000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0},
        .mother_codes = {23},
    },
    /* 1: (a 3 b) of u~ u > e+ e- g */
    {
        .group = &groups[1],
        .amplitude = 0,
        .legs = {4, 0, 1, 3, 2},
        .colour_factor = 9,
        .orderings_per_image = 1.0 / 2,
        .colour_partner = {4, -1, -1, -1, 1},
        .line_count = 1,
        .strings = {{0, 1}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{0, 1}}},
        },
        .body_count = 2,
        .first_side = 1,
        .bodies = {4, 5},
        .colourless_bodies = 0b100000,
        .emitters = 0b0,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0},
        .mother_codes = {23},
    },
};
