/* What the t-channel, gen2->3 and Haag parametrisations share.
 *
 * A side opens at one beam, sheds one body per block, and closes at the other beam. The second side is built in a
 * mirror, so both close along -z. */
#ifndef SIDES_H
#define SIDES_H

#include "phase_space/chain.h"

/* A stretch of the bodies. */
typedef struct {
    int jets, others, first; /* `first` is its place among the channel's bodies */
    double jet_mass;         /* the least that its jets have together */
} stretch;

/* Take one body off the side, and leave `rest`. */
typedef void block(chain *c, stretch body, stretch rest);

/* The beams, then the two sides, then one block for each body but a side's last. */
void draw_sides(chain *c, block *emit);

void split_sides(chain *c, stretch first, stretch second);
void open_side(chain *c, int side);

INLINE bool is_single(stretch of) { return of.jets + of.others == 1; }

INLINE vreal other_masses(const chain *c, const draft *d, stretch of)
{
    vreal sum = {0};
    for (int i = 0; !HAS_JETS_ALONE && i < of.jets + of.others; i++) sum += d->masses[c->channel->bodies[of.first + i]];
    return sum;
}

INLINE vreal least_transverse_mass(const chain *c, const draft *d, stretch of)
{
    return of.jets * c->least.pt + other_masses(c, d, of);
}

INLINE vreal least_mass2(const chain *c, const draft *d, stretch of)
{
    vreal mass = of.jet_mass + other_masses(c, d, of);
    return mass * mass;
}

/* Where the density of a stretch's squared mass levels off. */
INLINE vreal typical_mass2(const chain *c, const draft *d, stretch of)
{
    vreal mass2 = least_mass2(c, d, of) + (of.jets * c->least.pt) * (of.jets * c->least.pt);
    return choose(mass2 > 0, mass2, splat(c->least.softness));
}

/* The squared mass of what is left when `body` goes. */
void draw_rest_mass(chain *c, stretch body, stretch rest, vreal *rest_mass2);

/* The unit vector, across the beams, from the side's own direction to the previous body's, and their distance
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
    int body = c->channel->bodies[c->bodies_placed++];
    c->follows_beam = false;
    FOR_EACH_DRAFT (d, c) d->bodies[body] = mirrored(d->previous, c->side);
}

#endif
