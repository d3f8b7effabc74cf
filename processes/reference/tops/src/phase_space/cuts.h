/* The cuts of the run card. They apply to massless partons, in the lab frame. */
#ifndef CUTS_H
#define CUTS_H

#include "maths/kinematics.h"

typedef struct {
    unsigned light_legs;
    double pt2, s_min, dr2;
    double boost2;                  /* exp(2 y_max) */
    double surely_near, surely_far; /* see separated() */
} cuts;

INLINE cuts cuts_of(const lcgen_setup *setup, unsigned heavy_legs)
{
    double dr = setup->cuts[LCGEN_DR_MIN];
    return (cuts){ALL_LEGS & ~heavy_legs,
                  setup->cuts[LCGEN_PT_MIN] * setup->cuts[LCGEN_PT_MIN],
                  setup->cuts[LCGEN_S_MIN],
                  dr * dr,
                  exp(2 * fmin(setup->cuts[LCGEN_Y_MAX], 100)),
                  2 * (1 - cos(fmin(dr, PI))),
                  2 * (cosh(fmin(dr, 100)) - 1)};
}

/* 2 p.q / (pT pT') = 2 (cosh dy - cos dphi) settles all but a thin band around the cut, with no logarithm or
 * arc tangent. Takes and returns a bit per lane. */
INLINE unsigned separated(const cuts *cut, const momentum *p, const momentum *q, vreal pt_product, unsigned lanes)
{
    vreal s = invariant(p, q);
    lanes &= lanes_of(s >= cut->surely_near * pt_product);
    FOR_EACH_BIT (lane, lanes & lanes_of(s < cut->surely_far * pt_product)) {
        double dy = log(p->plus[lane] * q->minus[lane] / (p->minus[lane] * q->plus[lane])) / 2;
        double dphi =
            atan2(p->x[lane] * q->y[lane] - p->y[lane] * q->x[lane], p->x[lane] * q->x[lane] + p->y[lane] * q->y[lane]);
        if (dy * dy + dphi * dphi < cut->dr2) lanes ^= 1u << lane;
    }
    return lanes;
}

/* A bit for each lane that lies in phase space and passes. */
INLINE unsigned passing_lanes(const cuts *cut, const point *at, vreal weight)
{
    unsigned lanes = lanes_of(weight > 0) & lanes_of(weight < INFINITY), jets = cut->light_legs & ~3u;
    vreal pt[LEGS];
    for (int leg = 2; leg < LEGS; leg++) {
        const momentum *p = &at->p[leg];
        vreal pt2 = transverse_square(p);
        lanes &= lanes_of(vmin(p->minus, p->plus) > 0) & lanes_of(pt2 >= (jets >> leg & 1 ? cut->pt2 : 0));
        if (jets >> leg & 1 && cut->boost2 > 1)
            lanes &= lanes_of(vmax(p->plus, p->minus) <= cut->boost2 * vmin(p->plus, p->minus));
        pt[leg] = vsqrt(pt2);
    }
    if (cut->s_min)
        FOR_EACH_BIT (i, cut->light_legs)
            FOR_EACH_BIT (j, cut->light_legs & ((1u << i) - 1))
                lanes &= lanes_of(invariant(&at->p[i], &at->p[j]) >= cut->s_min);
    if (cut->dr2 && lanes)
        FOR_EACH_BIT (i, jets)
            FOR_EACH_BIT (j, jets & ((1u << i) - 1)) lanes = separated(cut, &at->p[i], &at->p[j], pt[i] * pt[j], lanes);
    return lanes;
}

#endif
