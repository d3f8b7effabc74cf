/* Momenta in light-cone components: plus = E + pz, minus = E - pz. Beam a is leg 0, and beam b is leg 1. */
#ifndef KINEMATICS_H
#define KINEMATICS_H

#include "lcgen.h"
#include "maths/vector.h"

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

/* Read `count` points in any frame. Leg i of a point is its row rows[point][i], or row i if rows is null.
 * Spare lanes repeat the last point. The rotation that this takes keeps all helicities. */
void load_points(point *at, const double *momenta, int count, const uint8_t *const *rows, unsigned heavy_legs,
                 double mass);

INLINE void store_lane(const momentum *p, int lane, double *four_vector)
{
    four_vector[0] = (p->plus[lane] + p->minus[lane]) / 2;
    four_vector[1] = p->x[lane];
    four_vector[2] = p->y[lane];
    four_vector[3] = (p->plus[lane] - p->minus[lane]) / 2;
}

#endif
