/* Each quantity of the table of observables, as a condition on a vector of points. Lanes are bits. */
#include "phase_space/cuts.h"

#include "maths/elementary.h"

#define FOR_EACH_PAIR(i, j, c)                                                                                         \
    FOR_EACH_BIT (i, (c)->legs)                                                                                        \
        FOR_EACH_BIT (j, (c)->partners[i])

static unsigned legs_of(int kinds)
{
    unsigned legs = 0;
    for (int leg = 0; leg < LEGS; leg++) legs |= (leg_kinds[leg] & kinds ? 1u : 0) << leg;
    return legs;
}

condition condition_on(const observable *o, const group *g)
{
    const int8_t *codes = subprocesses[g->first_subprocess].codes;
    condition c = {o->quantity, legs_of(o->of), .most = INFINITY};
    FOR_EACH_BIT (i, c.legs)
        FOR_EACH_BIT (j, legs_of(o->partners) & ~(c.legs >> i << i))
            if (c.quantity != DILEPTON_MASS || codes[i] == -codes[j]) c.partners[i] |= 1u << j;
    return c;
}

void open_cuts(cuts *all, const lcgen_setup *setup, const group *g)
{
    all->count = 0, all->kt_radius = setup->cuts[LCGEN_KT_R];
    for (const observable *o = observables; o < observables + OBSERVABLES; o++) {
        double least = setup->cuts[o->minimum], most = setup->cuts[o->maximum];
        if (!least && !most) continue;
        condition c = condition_on(o, g);
        c.least = least, c.most = most ? most : INFINITY;
        if (c.quantity == RAPIDITY) c.least = exp(c.least), c.most = exp(c.most);
        if (c.legs || (c.quantity >= PT_OF_SUM && c.quantity != KT)) all->conditions[all->count++] = c;
    }
}

INLINE unsigned between(vreal value, double least, double most) { return lanes_of((value >= least) & (value < most)); }
INLINE unsigned square_between(vreal value, const condition *c)
{
    return between(vmax(value, splat(0)), c->least * c->least, c->most * c->most);
}

static double separation2(const momentum *p, const momentum *q, int lane)
{
    double dy = log(p->plus[lane] * q->minus[lane] / (p->minus[lane] * q->plus[lane])) / 2;
    double dphi =
        atan2(p->x[lane] * q->y[lane] - p->y[lane] * q->x[lane], p->x[lane] * q->x[lane] + p->y[lane] * q->y[lane]);
    return dy * dy + dphi * dphi;
}

/* Those of `lanes` in which two massless legs are at least sqrt(dr2) apart. 2 p.q / (pT pT') = 2 (cosh dy - cos dphi)
 * settles all but a thin band around the cut, with no logarithm or arc tangent. */
INLINE unsigned separated(const momentum *p, const momentum *q, vreal pt_product, vreal dr2, unsigned lanes)
{
    vreal s = invariant(p, q), on_the_cut = dr2 * pt_product;
    lanes &= lanes_of(s >= on_the_cut * (1 - dr2 * (1.0 / 12)));
    FOR_EACH_BIT (lane, lanes & lanes_of((s < on_the_cut * (1 + dr2 * 0.125)) | (dr2 > 9)))
        if (separation2(p, q, lane) < dr2[lane]) lanes ^= 1u << lane;
    return lanes;
}

/* The same for all of a condition's pairs at once. Few points have any pair in the band. */
static unsigned all_separated(const condition *c, const point *at, const vreal *pt, double dr2, unsigned lanes)
{
    vreal per_pt[LEGS], closest = splat(INFINITY);
    for (int leg = 2; leg < LEGS; leg++) per_pt[leg] = 1 / pt[leg];
    FOR_EACH_PAIR (i, j, c) closest = vmin(invariant(&at->p[i], &at->p[j]) * per_pt[i] * per_pt[j], closest);
    lanes &= lanes_of(closest >= dr2 * (1 - dr2 * (1.0 / 12)));
    if (dr2 > 9 || lanes & lanes_of(closest < dr2 * (1 + dr2 * 0.125)))
        FOR_EACH_PAIR (i, j, c) lanes = separated(&at->p[i], &at->p[j], pt[i] * pt[j], splat(dr2), lanes);
    return lanes;
}

/* Those of `lanes` in which each pT, and each min(pT, pT') dR / radius, is at least kt. */
static unsigned resolved(const condition *c, const point *at, const vreal *pt, double kt, double radius, unsigned lanes)
{
    FOR_EACH_BIT (leg, c->legs) lanes &= lanes_of(pt[leg] >= kt);
    FOR_EACH_PAIR (i, j, c) {
        vreal dr = radius * kt / vmin(pt[i], pt[j]);
        lanes = separated(&at->p[i], &at->p[j], pt[i] * pt[j], dr * dr, lanes);
    }
    return lanes;
}

static vreal event_quantity(const condition *c, const point *at, const vreal *pt)
{
    momentum sum = sum_of(at, c->legs);
    vreal value = {0};
    if (c->quantity == PT_OF_SUM) return vsqrt(transverse_square(&sum));
    if (c->quantity == MASS_OF_SUM) return vsqrt(vmax(square(&sum), value));
    if (c->quantity == LARGEST_PAIR_MASS || c->quantity == DILEPTON_MASS || c->quantity == INVARIANT) {
        FOR_EACH_PAIR (i, j, c) value = vmax(value, invariant(&at->p[i], &at->p[j]));
        return c->quantity == INVARIANT ? value : vsqrt(value);
    }
    FOR_EACH_BIT (leg, c->legs) value = c->quantity == SUM_OF_PT ? value + pt[leg] : vmax(value, pt[leg]);
    return value;
}

vreal largest_value(const condition *c, const point *at, double kt_radius)
{
    const momentum *p = at->p;
    vreal pt[LEGS], largest = {0}, kt = splat(c->legs ? INFINITY : 0);
    FOR_EACH_BIT (leg, c->legs) kt = vmin(kt, pt[leg] = vsqrt(transverse_square(&p[leg])));
    if (c->quantity == RAPIDITY)
        FOR_EACH_BIT (leg, c->legs) largest = vmax(largest, vabs(vlog(p[leg].plus / p[leg].minus)) / 2);
    else if (c->quantity == SEPARATION || c->quantity == KT)
        FOR_EACH_PAIR (i, j, c) {
            vreal dr = {0};
            for (int lane = 0; lane < LANES; lane++) dr[lane] = sqrt(separation2(&p[i], &p[j], lane));
            largest = vmax(largest, dr);
            if (c->quantity == KT) kt = vmin(kt, vmin(pt[i], pt[j]) * dr / kt_radius);
        }
    else largest = event_quantity(c, at, pt);
    return c->quantity == KT ? kt : largest;
}

INLINE unsigned meeting(const condition *c, const point *at, const vreal *pt, double kt_radius, unsigned lanes)
{
    const momentum *p = at->p;
    switch (c->quantity) {
    case PT:
        FOR_EACH_BIT (leg, c->legs) lanes &= between(pt[leg], c->least, c->most);
        return lanes;
    case RAPIDITY: /* exp|y| = max(p+, p-) / pT */
        FOR_EACH_BIT (leg, c->legs) {
            vreal forward = vmax(p[leg].plus, p[leg].minus);
            lanes &=
                lanes_of(forward < c->most * pt[leg]) & (c->least > 1 ? lanes_of(forward >= c->least * pt[leg]) : ~0u);
        }
        return lanes;
    case SEPARATION:
        if (c->least) lanes = all_separated(c, at, pt, c->least * c->least, lanes);
        if (c->most < INFINITY)
            FOR_EACH_PAIR (i, j, c) lanes &= ~separated(&p[i], &p[j], pt[i] * pt[j], splat(c->most * c->most), lanes);
        return lanes;
    case INVARIANT:
        FOR_EACH_PAIR (i, j, c) lanes &= between(invariant(&p[i], &p[j]), c->least, c->most);
        return lanes;
    case DILEPTON_MASS:
        FOR_EACH_PAIR (i, j, c) lanes &= square_between(invariant(&p[i], &p[j]), c);
        return lanes;
    case KT:
        lanes = resolved(c, at, pt, c->least, kt_radius, lanes);
        return c->most < INFINITY ? lanes & ~resolved(c, at, pt, c->most, kt_radius, lanes) : lanes;
    default: return lanes & between(event_quantity(c, at, pt), c->least, c->most);
    }
}

unsigned passing_lanes(const cuts *all, const point *at, vreal weight)
{
    vmask is_physical = (weight > 0) & (weight < INFINITY);
    vreal pt[LEGS] = {0};
    for (int leg = 2; leg < LEGS; leg++) {
        pt[leg] = vsqrt(transverse_square(&at->p[leg]));
        is_physical &= (at->p[leg].minus > 0) & (at->p[leg].plus > 0) & (pt[leg] >= 0);
    }
    unsigned lanes = lanes_of(is_physical);
    FOR_EACH_CONDITION (c, all)
        if (lanes) lanes = meeting(c, at, pt, all->kt_radius, lanes);
    return lanes;
}
