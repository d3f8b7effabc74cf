/* Momenta in light-cone components: plus = E + pz, minus = E - pz. Beam a is leg 0, and beam b is leg 1. */
#ifndef KINEMATICS_H
#define KINEMATICS_H

#include "maths/vector.h"
#include "process/tables.h"

#define LEGS LCGEN_LEGS
#define ALL_LEGS ((1u << LEGS) - 1)

typedef struct {
    vreal plus, minus, x, y;
} momentum;

/* Physical momenta. Beam b always runs along -z, so its plus, x and y are zero. */
typedef struct {
    momentum p[LEGS];
} point;

INLINE vreal transverse_square(const momentum *p) { return p->x * p->x + p->y * p->y; }
INLINE vreal shat(const point *at) { return at->p[0].plus * at->p[1].minus; }

/* 2 p.q */
INLINE vreal invariant(const momentum *p, const momentum *q)
{
    return p->plus * q->minus + p->minus * q->plus - 2 * (p->x * q->x + p->y * q->y);
}

/* Read `count` points in any frame, each as it was before its relabelling, if there are any.
 * Spare lanes repeat the last point. The rotation that this takes keeps all helicities. */
void load_points(point *at, const double *momenta, int count, const relabelling *const *relabellings, const model *m);

INLINE momentum sum_of(const point *at, unsigned legs)
{
    momentum sum = {0};
    FOR_EACH_BIT (leg, legs) {
        const momentum *p = &at->p[leg];
        sum.plus += p->plus, sum.minus += p->minus, sum.x += p->x, sum.y += p->y;
    }
    return sum;
}

INLINE vreal square(const momentum *p) { return p->plus * p->minus - transverse_square(p); }

INLINE momentum on_shell(vreal plus, vreal x, vreal y, vreal mass2)
{
    return (momentum){plus, (mass2 + x * x + y * y) / plus, x, y};
}

INLINE void store_lane(const momentum *p, int lane, double *four_vector)
{
    four_vector[0] = (p->plus[lane] + p->minus[lane]) / 2;
    four_vector[1] = p->x[lane];
    four_vector[2] = p->y[lane];
    four_vector[3] = (p->plus[lane] - p->minus[lane]) / 2;
}

#endif
