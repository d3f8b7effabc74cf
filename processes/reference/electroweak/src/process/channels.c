/* The subprocesses and channels of u p > e+ e- u j g. */
#include "process/tables.h"
#include "process/values.h"

extern const family family_q3g_emep;
extern const family family_qr1g_emep;
extern const family family_qq1g_emep;

const leg_map leg_kinds = {PARTON_BEAM, PARTON_BEAM, LEPTON, LEPTON, JET, JET, JET};
const leg_map leg_masses = {ZERO, ZERO, ZERO, ZERO, ZERO, ZERO, ZERO};
const int alpha_s_power = 3;
const double branching_ratio = 1;
const int written_alpha = MODEL_ALPHA;

const int subprocess_count = 11;
const int channel_count = 12;
const int family_count = 3;
const family *const families[] = {
    &family_q3g_emep,
    &family_qr1g_emep,
    &family_qq1g_emep,
};

const subprocess subprocesses[] = {
    {.group = 0, .variant = 0, .codes = {2, 21, -11, 11, 2, 21, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u g > e+ e- u g g */
    {.group = 1, .variant = 0, .codes = {2, 1, -11, 11, 2, 1, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u d > e+ e- u d g */
    {.group = 1, .variant = 0, .codes = {2, 3, -11, 11, 2, 3, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u s > e+ e- u s g */
    {.group = 1, .variant = 2, .codes = {2, 4, -11, 11, 2, 4, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u c > e+ e- u c g */
    {.group = 1, .variant = 0, .codes = {2, 5, -11, 11, 2, 5, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u b > e+ e- u b g */
    {.group = 2, .variant = 0, .codes = {2, -1, -11, 11, 2, -1, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u d~ > e+ e- u d~ g */
    {.group = 2, .variant = 0, .codes = {2, -3, -11, 11, 2, -3, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u s~ > e+ e- u s~ g */
    {.group = 2, .variant = 2, .codes = {2, -4, -11, 11, 2, -4, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u c~ > e+ e- u c~ g */
    {.group = 2, .variant = 0, .codes = {2, -5, -11, 11, 2, -5, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u b~ > e+ e- u b~ g */
    {.group = 3, .variant = 0, .codes = {2, 2, -11, 11, 2, 2, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u u > e+ e- u u g */
    {.group = 4, .variant = 0, .codes = {2, -2, -11, 11, 2, -2, 21}, .from_group = {.position = {0, 1, 2, 3, 4, 5, 6}}}, /* u u~ > e+ e- u u~ g */
};

const group groups[] = {
    /* u g > e+ e- u g g */
    {
        .family = &family_q3g_emep,
        .legs = {5, 6, 1, 4, 0, 3, 2},
        .factor = 0.0006510416666666666,
        .first_subprocess = 0,
        .symmetry_count = 1,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4, 5, 6}},
        },
        .pair_count = 1,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = 2, .b = 21, .first_image = 0, .image_count = 1},
        },
        .images = (const uint16_t[]){
            0
        },
    },
    /* u d > e+ e- u d g */
    {
        .family = &family_qr1g_emep,
        .legs = {6, 5, 4, 1, 0, 3, 2},
        .factor = 0.003472222222222222,
        .first_subprocess = 1,
        .symmetry_count = 2,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4, 5, 6}},
            {.position = {1, 0, 2, 3, 5, 4, 6}},
        },
        .pair_count = 8,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = 2, .b = 1, .first_image = 0, .image_count = 1},
            {.variant = 0, .a = 2, .b = 3, .first_image = 1, .image_count = 1},
            {.variant = 0, .a = 2, .b = 5, .first_image = 2, .image_count = 1},
            {.variant = 1, .a = 1, .b = 2, .first_image = 3, .image_count = 1},
            {.variant = 1, .a = 3, .b = 2, .first_image = 4, .image_count = 1},
            {.variant = 1, .a = 5, .b = 2, .first_image = 5, .image_count = 1},
            {.variant = 2, .a = 2, .b = 4, .first_image = 6, .image_count = 1},
            {.variant = 2, .a = 4, .b = 2, .first_image = 7, .image_count = 1},
        },
        .images = (const uint16_t[]){
            0, 2, 6, 1, 3, 7, 4, 5
        },
    },
    /* u d~ > e+ e- u d~ g */
    {
        .family = &family_qr1g_emep,
        .legs = {6, 1, 4, 5, 0, 3, 2},
        .factor = 0.003472222222222222,
        .first_subprocess = 5,
        .symmetry_count = 2,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4, 5, 6}},
            {.position = {1, 0, 3, 2, 5, 4, 6}, .conjugated = true},
        },
        .pair_count = 8,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = 2, .b = -5, .first_image = 0, .image_count = 1},
            {.variant = 0, .a = 2, .b = -3, .first_image = 1, .image_count = 1},
            {.variant = 0, .a = 2, .b = -1, .first_image = 2, .image_count = 1},
            {.variant = 1, .a = -5, .b = 2, .first_image = 3, .image_count = 1},
            {.variant = 1, .a = -3, .b = 2, .first_image = 4, .image_count = 1},
            {.variant = 1, .a = -1, .b = 2, .first_image = 5, .image_count = 1},
            {.variant = 2, .a = -4, .b = 2, .first_image = 6, .image_count = 1},
            {.variant = 2, .a = 2, .b = -4, .first_image = 7, .image_count = 1},
        },
        .images = (const uint16_t[]){
            6, 2, 0, 7, 3, 1, 5, 4
        },
    },
    /* u u > e+ e- u u g */
    {
        .family = &family_qq1g_emep,
        .legs = {6, 4, 5, 0, 1, 3, 2},
        .factor = 0.001736111111111111,
        .first_subprocess = 9,
        .symmetry_count = 2,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4, 5, 6}},
            {.position = {1, 0, 2, 3, 4, 5, 6}},
        },
        .pair_count = 1,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = 2, .b = 2, .first_image = 0, .image_count = 2},
        },
        .images = (const uint16_t[]){
            0, 1
        },
    },
    /* u u~ > e+ e- u u~ g */
    {
        .family = &family_qq1g_emep,
        .legs = {6, 1, 4, 0, 5, 3, 2},
        .factor = 0.003472222222222222,
        .first_subprocess = 10,
        .symmetry_count = 2,
        .symmetries = (const relabelling[]){
            {.position = {0, 1, 2, 3, 4, 5, 6}},
            {.position = {1, 0, 3, 2, 5, 4, 6}, .conjugated = true},
        },
        .pair_count = 2,
        .pairs = (const beam_pair[]){
            {.variant = 0, .a = -2, .b = 2, .first_image = 0, .image_count = 1},
            {.variant = 0, .a = 2, .b = -2, .first_image = 1, .image_count = 1},
        },
        .images = (const uint16_t[]){
            1, 0
        },
    },
};

const channel channels[] = {
    /* 0: (3 b 4 5 a) of u g > e+ e- u g g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {6, 5, 1, 4, 0, 3, 2},
        .colour_factor = 81,
        .orderings_per_image = 2.0 / 1,
        .colour_partner = {-1, 5, -1, -1, 1, 6, 0},
        .line_count = 1,
        .strings = {{4, 0}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{4, 0}}},
        },
        .body_count = 4,
        .first_side = 2,
        .bodies = {4, 7, 5, 6},
        .colourless_bodies = 0b10000000,
        .emitters = 0b10000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 1: (3 4 b 5 a) of u g > e+ e- u g g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {6, 1, 5, 4, 0, 3, 2},
        .colour_factor = 81,
        .orderings_per_image = 2.0 / 1,
        .colour_partner = {-1, 6, -1, -1, 5, 1, 0},
        .line_count = 1,
        .strings = {{4, 0}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{4, 0}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {4, 5, 7, 6},
        .colourless_bodies = 0b10000000,
        .emitters = 0b10000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 2: (3 4 5 b a) of u g > e+ e- u g g */
    {
        .group = &groups[0],
        .amplitude = 0,
        .legs = {1, 6, 5, 4, 0, 3, 2},
        .colour_factor = 81,
        .orderings_per_image = 2.0 / 1,
        .colour_partner = {-1, 0, -1, -1, 5, 6, 1},
        .line_count = 1,
        .strings = {{4, 0}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 1, .lines = {{4, 0}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {4, 5, 6, 7},
        .colourless_bodies = 0b10000000,
        .emitters = 0b10000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 3: (4 b | 3 5 a) of u d > e+ e- u d g */
    {
        .group = &groups[1],
        .amplitude = 0,
        .legs = {6, 5, 4, 1, 0, 3, 2},
        .colour_factor = 27,
        .orderings_per_image = 2.0 / 2,
        .colour_partner = {-1, -1, -1, -1, 6, 1, 0},
        .line_count = 2,
        .strings = {{5, 1}, {4, 0}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 0.1111111111111111, .emitting_lines = 2, .lines = {{5, 1}, {4, 0}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {4, 6, 7, 5},
        .colourless_bodies = 0b10000000,
        .emitters = 0b110000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 4: (4 a | 3 5 b) of u d > e+ e- u d g */
    {
        .group = &groups[1],
        .amplitude = 2,
        .legs = {6, 5, 4, 1, 0, 3, 2},
        .colour_factor = 27,
        .orderings_per_image = 2.0 / 2,
        .colour_partner = {-1, -1, -1, -1, 6, 0, 1},
        .line_count = 2,
        .strings = {{5, 0}, {4, 1}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 2, .lines = {{5, 1}, {4, 0}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {4, 6, 7, 5},
        .colourless_bodies = 0b10000000,
        .emitters = 0b110000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 5: (b 4 | 3 5 a) of u d~ > e+ e- u d~ g */
    {
        .group = &groups[2],
        .amplitude = 0,
        .legs = {6, 1, 4, 5, 0, 3, 2},
        .colour_factor = 27,
        .orderings_per_image = 2.0 / 2,
        .colour_partner = {-1, 5, -1, -1, 6, -1, 0},
        .line_count = 2,
        .strings = {{1, 5}, {4, 0}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 0.1111111111111111, .emitting_lines = 2, .lines = {{1, 5}, {4, 0}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {4, 6, 7, 5},
        .colourless_bodies = 0b10000000,
        .emitters = 0b110000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 6: (b a | 3 5 4) of u d~ > e+ e- u d~ g */
    {
        .group = &groups[2],
        .amplitude = 2,
        .legs = {6, 1, 4, 5, 0, 3, 2},
        .colour_factor = 27,
        .orderings_per_image = 1.0 / 2,
        .colour_partner = {-1, 0, -1, -1, 6, -1, 5},
        .line_count = 2,
        .strings = {{1, 0}, {4, 5}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 2, .lines = {{1, 5}, {4, 0}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {4, 6, 5, 7},
        .colourless_bodies = 0b10000000,
        .emitters = 0b110000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 7: (b 5 a | 3 4) of u d~ > e+ e- u d~ g */
    {
        .group = &groups[2],
        .amplitude = 3,
        .legs = {6, 1, 4, 5, 0, 3, 2},
        .colour_factor = 27,
        .orderings_per_image = 1.0 / 2,
        .colour_partner = {-1, 6, -1, -1, 5, -1, 0},
        .line_count = 2,
        .strings = {{1, 0}, {4, 5}},
        .antenna_count = 1,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 2, .lines = {{1, 5}, {4, 0}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {4, 5, 7, 6},
        .colourless_bodies = 0b10000000,
        .emitters = 0b110000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 8: (3 a | 4 5 b) of u u > e+ e- u u g */
    {
        .group = &groups[3],
        .amplitude = 0,
        .legs = {6, 4, 5, 0, 1, 3, 2},
        .colour_factor = 27,
        .orderings_per_image = 4.0 / 2,
        .colour_partner = {-1, -1, -1, -1, 0, 6, 1},
        .line_count = 2,
        .strings = {{4, 0}, {5, 1}},
        .antenna_count = 2,
        .antennas = (const antenna[]){
            {.factor = 0.1111111111111111, .emitting_lines = 2, .lines = {{4, 0}, {5, 1}}},
            {.factor = 1.0, .emitting_lines = 2, .lines = {{5, 0}, {4, 1}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {5, 6, 7, 4},
        .colourless_bodies = 0b10000000,
        .emitters = 0b110000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 9: (b a | 3 5 4) of u u~ > e+ e- u u~ g */
    {
        .group = &groups[4],
        .amplitude = 0,
        .legs = {6, 1, 4, 0, 5, 3, 2},
        .colour_factor = 27,
        .orderings_per_image = 1.0 / 2,
        .colour_partner = {-1, 0, -1, -1, 6, -1, 5},
        .line_count = 2,
        .strings = {{1, 0}, {4, 5}},
        .antenna_count = 2,
        .antennas = (const antenna[]){
            {.factor = 0.1111111111111111, .emitting_lines = 2, .lines = {{1, 0}, {4, 5}}},
            {.factor = 1.0, .emitting_lines = 2, .lines = {{4, 0}, {1, 5}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {4, 6, 5, 7},
        .colourless_bodies = 0b10000000,
        .emitters = 0b110000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 10: (b 5 a | 3 4) of u u~ > e+ e- u u~ g */
    {
        .group = &groups[4],
        .amplitude = 1,
        .legs = {6, 1, 4, 0, 5, 3, 2},
        .colour_factor = 27,
        .orderings_per_image = 1.0 / 2,
        .colour_partner = {-1, 6, -1, -1, 5, -1, 0},
        .line_count = 2,
        .strings = {{1, 0}, {4, 5}},
        .antenna_count = 2,
        .antennas = (const antenna[]){
            {.factor = 0.1111111111111111, .emitting_lines = 2, .lines = {{1, 0}, {4, 5}}},
            {.factor = 1.0, .emitting_lines = 2, .lines = {{4, 0}, {1, 5}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {4, 5, 7, 6},
        .colourless_bodies = 0b10000000,
        .emitters = 0b110000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
    /* 11: (b 4 | 3 5 a) of u u~ > e+ e- u u~ g */
    {
        .group = &groups[4],
        .amplitude = 2,
        .legs = {6, 1, 4, 0, 5, 3, 2},
        .colour_factor = 27,
        .orderings_per_image = 2.0 / 2,
        .colour_partner = {-1, 5, -1, -1, 6, -1, 0},
        .line_count = 2,
        .strings = {{1, 5}, {4, 0}},
        .antenna_count = 2,
        .antennas = (const antenna[]){
            {.factor = 1.0, .emitting_lines = 2, .lines = {{1, 0}, {4, 5}}},
            {.factor = 0.1111111111111111, .emitting_lines = 2, .lines = {{4, 0}, {1, 5}}},
        },
        .body_count = 4,
        .first_side = 3,
        .bodies = {6, 4, 5, 7},
        .colourless_bodies = 0b10000000,
        .emitters = 0b110000,
        .system_count = 1,
        .systems = (const decaying_system[]){
            {.peak = {.legs = 0b1100, .mass = MODEL_Z_MASS, .width = MODEL_Z_WIDTH, .has_pole = true}, .parts = {2, 3}},
        },
        .mothers = {0, 0, 1, 1, 0, 0, 0},
        .mother_codes = {23},
    },
};
