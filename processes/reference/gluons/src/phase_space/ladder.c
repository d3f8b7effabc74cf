/* The ladder parametrisation, for massless partons under cuts in the lab frame.
 *
 * In pT, rapidity and azimuth, the MHV antenna is a product: dpT^2 / pT^2 for each parton, and
 * exp(dy) / (2 cosh dy - 2 cos dphi) for each link between neighbours on a side. The cuts on pT and on the
 * separation of neighbours are then limits of the variables. The hardest parton takes the recoil.
 * The widths and leanings below were tuned for efficiency, and no result depends on them. */
#include "phase_space/chain.h"

#define JETS (LEGS - 2)

enum { U_RECOIL, U_HARDNESS, U_PT, U_AZIMUTH = U_PT + JETS, U_RAPIDITY = U_AZIMUTH + JETS };

typedef struct {
    vreal recoil; /* which parton is the hardest */
    vreal pt[JETS], y[JETS];
    angle direction[JETS];
    vreal second_hardest;
} ladder;

/* The second hardest pT comes first. The others are uniform in ln(pT) below it. */
static void draw_sizes(const chain *c, draft *d, ladder *l)
{
    l->recoil = to_real(rounded(vmax(d->u[U_RECOIL] * (double)JETS - 0.5, splat(0))));
    double range = log(c->setup->sqrt_s / 2 / c->least.pt);
    vreal height = range * d->u[U_HARDNESS], largest = {0};
    for (int i = 0; i < JETS; i++) largest = vmax(largest, choose(l->recoil == (double)i, splat(0), d->u[U_PT + i]));
    vreal scale = height / largest;
    l->second_hardest = splat(0);
    for (int i = 0; i < JETS; i++) {
        vmask recoils = l->recoil == (double)i;
        l->pt[i] = choose(recoils, splat(0), c->least.pt * vexp(scale * d->u[U_PT + i]));
        l->second_hardest = vmax(l->second_hardest, l->pt[i]);
        d->weight *= choose(recoils, splat(1), l->pt[i] * l->pt[i] * (1 / (8 * PI * PI)));
    }
    d->weight *= JETS * (JETS - 1) * range;
    for (int i = 2; i < JETS; i++) d->weight *= height;
}

/* Neighbours lean towards each other. The recoil is whatever balances the rest. */
static void draw_directions(draft *d, ladder *l, int first_side)
{
    angle direction = {splat(1), splat(0)};
    vreal x = {0}, y = {0};
    for (int i = 0; i < JETS; i++) {
        vmask is_link = (l->recoil != (double)i) & (l->recoil != i - 1.0);
        vreal lean = i == 0 || i == first_side ? splat(1) : choose(is_link, splat(4), splat(1));
        l->direction[i] = direction = turned(direction, draw_azimuth(d->u[U_AZIMUTH + i], splat(1), lean, &d->weight));
        x -= l->pt[i] * direction.cos, y -= l->pt[i] * direction.sin;
    }
    vreal pt = vsqrt(x * x + y * y), per_pt = 1 / pt;
    /* Two partons are equally hard, and either may count as the recoil. */
    d->weight = JETS == 2 ? d->weight / 2 : choose(pt > l->second_hardest, d->weight, splat(0));
    for (int i = 0; i < JETS; i++) {
        vmask recoils = l->recoil == (double)i;
        l->pt[i] = choose(recoils, pt, l->pt[i]);
        l->direction[i] =
            (angle){choose(recoils, x * per_pt, l->direction[i].cos), choose(recoils, y * per_pt, l->direction[i].sin)};
    }
}

/* A Lorentzian of this width, pulled apart by a hole of this radius. */
INLINE vreal draw_gap(vreal u, vreal hole, vreal width, vreal *weight)
{
    angle a = half_turn(u);
    vreal per_cos = 1 / a.cos, gap = width * a.sin * per_cos + choose(u < 0.5, -hole, hole);
    vmask reachable = vabs(gap) < 40;
    *weight = choose(reachable, *weight * PI * width * per_cos * per_cos, splat(0));
    return choose(reachable, gap, splat(0));
}

/* Rapidities up to a common shift. The first side falls from beam a, and the second rises from beam b. */
static void draw_gaps(const chain *c, draft *d, ladder *l, int first_side)
{
    double dr = fmin(c->setup->cuts[LCGEN_DR_MIN], PI);
    double arc2_per_chord2 = c->least.chord2 ? dr * dr / c->least.chord2 : 1;
    l->y[0] = splat(0);
    for (int i = 1; i < JETS; i++) {
        if (i == first_side) {
            l->y[i] = splat(0);
            continue;
        }
        angle a = l->direction[i - 1], b = l->direction[i];
        vreal chord2 = 2 - 2 * (a.cos * b.cos + a.sin * b.sin);
        vreal hole2 = vmax(dr * dr - arc2_per_chord2 * chord2, splat(0));
        vreal gap = draw_gap(d->u[U_RAPIDITY + i], vsqrt(hole2), vsqrt(0.8 * chord2 + 0.5 * hole2 + 0.01), &d->weight);
        l->y[i] = i < first_side ? l->y[i - 1] - gap : l->y[i - 1] + gap;
    }
    if (first_side == JETS) return;
    vreal gap = draw_gap(d->u[U_RAPIDITY + first_side], splat(0), splat(2), &d->weight);
    vreal shift = (l->y[first_side - 1] - l->y[JETS - 1]) / 2 - gap;
    for (int i = first_side; i < JETS; i++) l->y[i] += shift;
}

/* The system's rapidity is uniform within what the beams allow. */
static void draw_boost(const chain *c, draft *d, const ladder *l)
{
    vreal plus[JETS], minus[JETS], total_plus = {0}, total_minus = {0}, zero = {0};
    for (int i = 0; i < JETS; i++) {
        vreal boost = vexp(l->y[i]);
        total_plus += plus[i] = l->pt[i] * boost;
        total_minus += minus[i] = l->pt[i] / boost;
    }
    double sqrt_s = c->setup->sqrt_s;
    vreal range = vmax(-vlog(total_plus * total_minus * (1 / (sqrt_s * sqrt_s))), zero);
    vreal boost = sqrt_s / total_plus * vexp(-range * d->u[U_RAPIDITY]), per_boost = 1 / boost;
    d->weight *= range * (2 * PI / (sqrt_s * sqrt_s));
    d->at.p[0] = (momentum){total_plus * boost, zero, zero, zero};
    d->at.p[1] = (momentum){zero, total_minus * per_boost, zero, zero};
    for (int i = 0; i < JETS; i++)
        d->at.p[c->channel->chain_legs[i]] = (momentum){plus[i] * boost, minus[i] * per_boost,
                                                        l->pt[i] * l->direction[i].cos, l->pt[i] * l->direction[i].sin};
}

void draw_ladder(chain *c)
{
    int first_side = c->channel->first_side;
    ladder ladders[TILE];
    for (int i = 0; i < TILE; i++) draw_sizes(c, &c->drafts[i], &ladders[i]);
    for (int i = 0; i < TILE; i++) draw_directions(&c->drafts[i], &ladders[i], first_side);
    for (int i = 0; i < TILE; i++) draw_gaps(c, &c->drafts[i], &ladders[i], first_side);
    for (int i = 0; i < TILE; i++) draw_boost(c, &c->drafts[i], &ladders[i]);
}
