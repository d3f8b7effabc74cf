/* What the t-channel, gen2->3 and Haag parametrisations share.
 *
 * A side opens at one beam, sheds one parton per block, and closes at the other beam. The second side is built in a
 * mirror, so both close along -z. */
#ifndef SIDES_H
#define SIDES_H

#include "phase_space/chain.h"

/* How many massless and massive partons a part of the final state holds. */
typedef struct {
    int light, heavy;
} partons;

/* Take one parton off the side, and leave `rest`. */
typedef void block(chain *c, partons parton, partons rest);

/* The beams, then the two sides, then one block for each parton but a side's last. */
void draw_sides(chain *c, block *emit);

void split_sides(chain *c, partons first, partons second);
void open_side(chain *c, int side);

INLINE int take_uniforms(chain *c, int count) { return (c->uniforms_used += count) - count; }
INLINE bool is_single(partons of) { return of.light + of.heavy == 1; }
INLINE double least_transverse_mass(const chain *c, partons of)
{
    return of.light * c->least.pt + of.heavy * c->setup->parameters[LCGEN_TOP_MASS];
}
INLINE double least_mass2(const chain *c, partons of)
{
    double mass = sqrt(of.light * (of.light - 1) / 2 * c->least.pair) + of.heavy * c->setup->parameters[LCGEN_TOP_MASS];
    return mass * mass;
}

/* Where the density of a system's squared mass levels off. */
INLINE double typical_mass2(const chain *c, partons of)
{
    double mass2 = least_mass2(c, of) + (of.light * c->least.pt) * (of.light * c->least.pt);
    return mass2 ? mass2 : c->least.softness;
}

/* The squared mass of what is left when `parton` goes. */
void draw_rest_mass(chain *c, partons parton, partons rest, vreal *rest_mass2);

/* The unit vector, across the beams, from the side's own direction to the previous parton's, and their distance
 * in pT / plus. */
INLINE angle towards_previous(const draft *d, vreal *distance)
{
    vreal x = d->previous.x * d->rest.plus - d->rest.x * d->previous.plus;
    vreal y = d->previous.y * d->rest.plus - d->rest.y * d->previous.plus;
    vreal length = vsqrt(x * x + y * y), scale = d->rest.plus * d->previous.plus, per_both = 1 / (length * scale);
    vmask apart = length > 0;
    *distance = choose(apart, length * length * per_both, splat(0));
    return (angle){choose(apart, x * scale * per_both, splat(1)), choose(apart, y * scale * per_both, splat(0))};
}

/* How the rest divides in two: the shares of its plus component, and the pT of each part in its rest frame. */
typedef struct {
    vreal taken, left, kick;
} division;

INLINE momentum on_shell(vreal plus, vreal x, vreal y, vreal mass2)
{
    return (momentum){plus, (mass2 + x * x + y * y) / plus, x, y};
}

/* The first part becomes `previous`, and the second one `rest`. */
INLINE void divide(draft *d, division by, angle azimuth, vreal taken_mass2, vreal left_mass2)
{
    momentum q = d->rest;
    vreal x = by.kick * azimuth.cos, y = by.kick * azimuth.sin;
    d->previous = on_shell(by.taken * q.plus, by.taken * q.x + x, by.taken * q.y + y, taken_mass2);
    d->rest = on_shell(by.left * q.plus, by.left * q.x - x, by.left * q.y - y, left_mass2);
    d->previous_mass2 = taken_mass2, d->mass2 = left_mass2;
}

INLINE momentum mirrored(momentum p, int side) { return side ? (momentum){p.minus, p.plus, p.x, p.y} : p; }

INLINE void place_previous(chain *c)
{
    int leg = c->channel->chain_legs[c->partons_placed++];
    c->follows_beam = false;
    FOR_EACH_DRAFT (d, c) d->at.p[leg] = mirrored(d->previous, c->side);
}

#endif
