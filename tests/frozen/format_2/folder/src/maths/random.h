/* Counter-based random numbers: Steele, Lea and Flood's SplitMix64, with 64 draws set aside for each point. */
#ifndef RANDOM_H
#define RANDOM_H

#include "lcgen.h"
#include "maths/vector.h"

enum {
    DRAW_PHASE_SPACE = 0,
    DRAW_ACCEPTANCE = DRAW_PHASE_SPACE + LCGEN_DIMENSIONS,
    DRAW_VARIANT,
    DRAW_MEMBER,
    DRAW_IMAGE,
    DRAW_SHUFFLE,
    DRAW_HELICITIES = DRAW_SHUFFLE + LCGEN_LEGS,
    DRAWS_PER_POINT = 64
};
_Static_assert(DRAW_HELICITIES + LCGEN_LEGS + 2 <= DRAWS_PER_POINT, "too many draws for one point");

#define GOLDEN_GAMMA 0x9e3779b97f4a7c15u

INLINE vinteger seed_points(uint64_t key, vinteger numbers) { return key + numbers * (DRAWS_PER_POINT * GOLDEN_GAMMA); }

/* A stream has far fewer than 2^32 points, so these draws are no other point's. */
INLINE vinteger seed_copies(vinteger seeds, vinteger copies) { return seeds + seed_points(0, copies << 32); }

INLINE vinteger random_bits(vinteger seeds, int draw)
{
    vinteger z = seeds + (uint64_t)draw * GOLDEN_GAMMA;
    z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
    z = (z ^ z >> 27) * 0x94d049bb133111ebu;
    return z ^ z >> 31;
}

/* Strictly between 0 and 1. */
INLINE vreal uniform(vinteger seeds, int draw)
{
    return (vreal)(random_bits(seeds, draw) >> 12 | 1 | (vinteger)splat(1)) - 1;
}

/* The same for phase space, which takes many, and needs only 32 bits of each. An odd count is rounded up. */
INLINE void phase_space_uniforms(vinteger seeds, int count, vreal *u)
{
    vinteger one = (vinteger)splat(1 + 0x1p-33);
    for (int i = 0; i < count; i += 2) {
        vinteger bits = random_bits(seeds, DRAW_PHASE_SPACE + i);
        u[i] = (vreal)(bits >> 32 << 20 | one) - 1, u[i + 1] = (vreal)(bits << 32 >> 12 | one) - 1;
    }
}

#endif
