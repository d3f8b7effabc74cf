/* Map a uniform number u to a variable with a chosen density, and multiply the weight by the Jacobian. */
#ifndef DRAWS_H
#define DRAWS_H

#include "maths/elementary.h"

/* A draw from a range, as its distances from both ends: either may be tiny. */
typedef struct {
    vreal from_start, to_end;
} offsets;

/* The density is 1 / ((from_start + soft_start) (to_end + soft_end)). */
INLINE offsets draw_between(vreal u, vreal width, vreal soft_start, vreal soft_end, vreal *weight)
{
    width = vmax(width, splat(0));
    vreal range = vlog((width + soft_start) * (width + soft_end) / (soft_start * soft_end));
    vreal growth = vexp(u * range), near = soft_start * growth, far = width + soft_end;
    vreal per_total = 1 / (near + far), span = far + soft_start;
    *weight *= range * span * near * far * per_total * per_total;
    return (offsets){soft_start * far * (growth - 1) * per_total, span * far * per_total - soft_end};
}

/* The density is 1 / (a sqrt(a^2 + 2 v a + w^2)), whose integral is -ln(Y) / w. */
INLINE vreal draw_antenna(vreal u, vreal least, vreal most, vreal v, vreal w, vreal *weight)
{
#define A_TIMES_Y(a) (w * w + v * a + w * vsqrt(a * a + 2 * v * a + w * w))
    vreal highest_y = A_TIMES_Y(least) / least;
    vreal range = choose(most > least, vlog(highest_y * most / A_TIMES_Y(most)), splat(0));
#undef A_TIMES_Y
    vreal y = highest_y * vexp(-u * range), per_product = 1 / ((y - v - w) * (y - v + w));
    vreal a = 2 * w * w * y * per_product;
    *weight *= range * a * (y * y + (w - v) * (w + v)) * per_product;
    return a;
}

INLINE angle turned(angle a, angle by)
{
    return (angle){a.cos * by.cos - a.sin * by.sin, a.sin * by.cos + a.cos * by.sin};
}

/* An azimuth with density 1 / (near cos^2(phi/2) + far sin^2(phi/2)): flat in the log of an invariant that is
 * linear in cos(phi), but with no singular Jacobian at its ends. The weight gains dphi / (2 pi du). */
INLINE angle draw_azimuth(vreal u, vreal near, vreal far, vreal *weight)
{
    angle half = half_turn(u);
    vreal along = far * half.cos * half.cos, across = near * half.sin * half.sin, per_total = 1 / (along + across);
    vreal jacobian = vsqrt(near * far) * per_total;
    *weight *= jacobian;
    return (angle){(along - across) * per_total, 2 * half.sin * half.cos * jacobian};
}

#endif
