/* Share one ordering's integrand out among its patterns of resonances, each of which has a channel of its own. */
#ifndef PATTERNS_H
#define PATTERNS_H

#include "maths/kinematics.h"
#include "process/features.h"

/* About 1 away from the peak, and as large as the peak makes the integrand. */
INLINE vreal enhancement(const resonance *peak, const model *m, const point *at)
{
    momentum sum = sum_of(at, peak->legs);
    double mass2 = m->values[peak->mass] * m->values[peak->mass], width = m->values[peak->width];
    vreal s = vmax(square(&sum), splat(1e-12)), offset = s - mass2, total_pt = {0};
    vreal value = mass2 * (s + mass2) / (offset * offset + mass2 * (width * width + 1e-12));
    if (!peak->has_pole) return value;
    FOR_EACH_BIT (leg, peak->legs) total_pt += vsqrt(transverse_square(&at->p[leg]));
    return value + (total_pt * total_pt + 1e-6) / (4 * s);
}

/* The shares of an ordering's channels add up to 1 at every point. */
INLINE vreal pattern_share(const channel *ch, const model *m, const point *at)
{
    if (!HAS_SYSTEMS || !ch->pattern_count) return splat(1);
    const resonance *peak = ch->patterns;
    vreal own = {0}, total = {0};
    for (int pattern = 0; pattern < ch->pattern_count; pattern++, peak++) {
        vreal size = splat(1);
        for (; peak->legs; peak++) size *= enhancement(peak, m, at);
        total += size;
        if (pattern == ch->pattern) own = size;
    }
    return own / total;
}

#endif
