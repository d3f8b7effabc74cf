/* The blocks that phase-space chains are made of. chains.c strings them together for each kind of channel.
 *
 * A side is the partons between the two beams in the ordering. It opens at one beam, sheds one parton per
 * block, and closes at the other beam. The second side is built in a mirror, so both close along -z. */
#ifndef CHAIN_H
#define CHAIN_H

#include "elementary.h"
#include "kinematics.h"
#include "tables.h"

/* Each block is one long run of dependent instructions. Several vectors at once keep the CPU busy. */
#define TILE 4
#define FOR_EACH_DRAFT(d, c) for (draft *d = (c)->drafts; d < (c)->drafts + TILE; d++)

typedef struct {
    int light, heavy;
} content;

/* A vector of points in the making. */
typedef struct {
    real u[LCGEN_DIMENSIONS];
    point at;
    real weight;
    momentum rest, previous; /* what is left of this side, and the parton that it shed last */
    real mass2, previous_mass2, closing_beam;
    momentum sides[2];
    real side_mass2[2];
} draft;

/* What the cuts imply for massless partons. */
typedef struct {
    double pt, pair, beam; /* the least pT, 2 p.q of two final partons, and 2 p.q with a beam */
    double chord2;         /* the least 2 p.q / (pT pT') */
    double softness;       /* about the smallest invariant that matters */
    double typical;        /* the same, as most points have it: a cut on pT bites well before its bound */
} limits;

typedef struct chain {
    const lcgen_setup *setup;
    const channel *channel;
    parametrisation *build;
    limits least;
    int uniforms_used, partons_placed, side;
    bool follows_beam; /* this side has shed nothing yet */
    draft drafts[TILE];
} chain;

void open_chain(chain *c, const lcgen_setup *setup, int channel, int parametrisation);
/* From each draft's u and weight to its momenta, and its weight times dx_a dx_b dPhi_n. A weight that is not
 * positive, NaN included, marks a point outside phase space. */
void run_chain(chain *c);

void draw_beams(chain *c, content all);
void split_sides(chain *c, content first, content second);
void open_side(chain *c, int side);
void emit_t_channel(chain *c, content parton, content rest);
void emit_gen23(chain *c, content parton, content rest);
void emit_haag(chain *c, content parton, content rest);
void close_side(chain *c);
void draw_transverse(chain *c);
void draw_ladder(chain *c, int partons_on_first_side);

/* ---- Shared by the blocks ---- */

INLINE int take_uniforms(chain *c, int count) { return (c->uniforms_used += count) - count; }
INLINE bool is_single(content of) { return of.light + of.heavy == 1; }
INLINE double least_transverse_mass(const chain *c, content of)
{
    return of.light * c->least.pt + of.heavy * c->setup->top_mass;
}
INLINE double least_mass2(const chain *c, content of)
{
    double mass = sqrt(of.light * (of.light - 1) / 2 * c->least.pair) + of.heavy * c->setup->top_mass;
    return mass * mass;
}

/* Where the density of a system's squared mass levels off. */
INLINE double typical_mass2(const chain *c, content of)
{
    double mass2 = least_mass2(c, of) + (of.light * c->least.pt) * (of.light * c->least.pt);
    return mass2 ? mass2 : c->least.softness;
}

/* A draw from a range, as its distances from both ends: either may be tiny. */
typedef struct {
    real from_start, to_end;
} offsets;

/* The density is 1 / ((from_start + soft_start) (to_end + soft_end)). */
INLINE offsets draw_between(real u, real width, real soft_start, real soft_end, real *weight)
{
    width = vmax(width, splat(0));
    real range = vlog((width + soft_start) * (width + soft_end) / (soft_start * soft_end));
    real growth = vexp(u * range), near = soft_start * growth, far = width + soft_end;
    real per_total = 1 / (near + far), span = far + soft_start;
    *weight *= range * span * near * far * per_total * per_total;
    return (offsets){soft_start * far * (growth - 1) * per_total, span * far * per_total - soft_end};
}

/* The density is 1 / (a sqrt(a^2 + 2 v a + w^2)), whose integral is -ln(Y) / w. */
INLINE real draw_antenna(real u, real least, real most, real v, real w, real *weight)
{
#define A_TIMES_Y(a) (w * w + v * a + w * vsqrt(a * a + 2 * v * a + w * w))
    real highest_y = A_TIMES_Y(least) / least;
    real range = choose(most > least, vlog(highest_y * most / A_TIMES_Y(most)), splat(0));
#undef A_TIMES_Y
    real y = highest_y * vexp(-u * range), per_product = 1 / ((y - v - w) * (y - v + w));
    real a = 2 * w * w * y * per_product;
    *weight *= range * a * (y * y + (w - v) * (w + v)) * per_product;
    return a;
}

/* The squared mass of what is left when `parton` goes. */
void draw_rest_mass(chain *c, content parton, content rest, real *rest_mass2);

/* The unit vector, across the beams, from the side's own direction to the previous parton's, and their distance
 * in pT / plus. */
INLINE angle towards_previous(const draft *d, real *distance)
{
    real x = d->previous.x * d->rest.plus - d->rest.x * d->previous.plus;
    real y = d->previous.y * d->rest.plus - d->rest.y * d->previous.plus;
    real length = vsqrt(x * x + y * y), scale = d->rest.plus * d->previous.plus, per_both = 1 / (length * scale);
    mask apart = length > 0;
    *distance = choose(apart, length * length * per_both, splat(0));
    return (angle){choose(apart, x * scale * per_both, splat(1)), choose(apart, y * scale * per_both, splat(0))};
}

/* How the rest divides in two: the shares of its plus component, and the pT of each part in its rest frame. */
typedef struct {
    real taken, left, kick;
} division;

INLINE momentum on_shell(real plus, real x, real y, real mass2)
{
    return (momentum){plus, (mass2 + x * x + y * y) / plus, x, y};
}

/* The first part becomes `previous`, and the second one `rest`. */
INLINE void divide(draft *d, division by, angle azimuth, real taken_mass2, real left_mass2)
{
    momentum q = d->rest;
    real x = by.kick * azimuth.cos, y = by.kick * azimuth.sin;
    d->previous = on_shell(by.taken * q.plus, by.taken * q.x + x, by.taken * q.y + y, taken_mass2);
    d->rest = on_shell(by.left * q.plus, by.left * q.x - x, by.left * q.y - y, left_mass2);
    d->previous_mass2 = taken_mass2, d->mass2 = left_mass2;
}

INLINE angle turned(angle a, angle by)
{
    return (angle){a.cos * by.cos - a.sin * by.sin, a.sin * by.cos + a.cos * by.sin};
}

/* An azimuth with density 1 / (near cos^2(phi/2) + far sin^2(phi/2)): flat in the log of an invariant that is
 * linear in cos(phi), but with no singular Jacobian at its ends. The weight gains dphi / (2 pi du). */
INLINE angle draw_azimuth(real u, real near, real far, real *weight)
{
    angle half = half_turn(u);
    real along = far * half.cos * half.cos, across = near * half.sin * half.sin, per_total = 1 / (along + across);
    real jacobian = vsqrt(near * far) * per_total;
    *weight *= jacobian;
    return (angle){(along - across) * per_total, 2 * half.sin * half.cos * jacobian};
}

INLINE momentum mirrored(momentum p, int side) { return side ? (momentum){p.minus, p.plus, p.x, p.y} : p; }

INLINE void place_previous(chain *c)
{
    int leg = c->channel->chain_legs[c->partons_placed++];
    c->follows_beam = false;
    FOR_EACH_DRAFT(d, c) d->at.p[leg] = mirrored(d->previous, c->side);
}

#endif
