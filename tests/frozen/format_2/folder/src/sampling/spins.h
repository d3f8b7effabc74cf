/* A point's helicities as one number, with two bits for each leg. */
#ifndef SPINS_H
#define SPINS_H

#include "maths/kinematics.h"

INLINE vinteger packed_spins(const vreal *helicities)
{
    vinteger codes = {0};
    for (int leg = 0; leg < LEGS; leg++) codes |= rounded(helicities[leg] + 1) << 2 * leg;
    return codes;
}

INLINE void unpack_spins(const uint32_t *spins, int count, vreal *helicities)
{
    vinteger codes = {0};
    for (int lane = 0; lane < count; lane++) codes[lane] = spins[lane];
    for (int leg = 0; leg < LEGS; leg++) helicities[leg] = to_real(codes >> 2 * leg & 3) - 1;
}

#endif
