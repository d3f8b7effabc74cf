/* The ladder parametrisation, for bodies under cuts in the lab frame. docs/phase-space.md derives its Jacobian.
 *
 * In pT, rapidity and azimuth, the MHV antenna is a product: dpT^2 / pT^2 for each parton, and
 * exp(dy) / (2 cosh dy - 2 cos dphi) for each link between neighbours on a side. The cuts on pT and on the
 * separation of neighbours are then limits of the variables. A body's hardness is its transverse mass. The two hardest
 * are the hard pair: one of them, the recoil, balances all the rest, and the other is its partner.
 *
 * The widths and leanings in these files were tuned for efficiency, and no result depends on them. */
#ifndef LADDER_H
#define LADDER_H

#include "phase_space/chain.h"

/* The order of the rungs: the coloured bodies of the first side, those of the second, and the colourless ones. */
typedef struct {
    int count, first_side, coloured, emitter_count;
    leg_map bodies;
    leg_map emitters; /* the rungs that a colourless body can come from */
    leg_map runs;     /* each rung's run of links, by its first rung */
    /* Places in a draft's u. They go by what a number is for, so that different channels can share a grid. */
    int u_height, u_partner;
    leg_map u_size, u_azimuth, u_rapidity;
} rungs;

typedef struct {
    vreal recoil, partner; /* which rungs they are */
    vreal third;           /* the largest hardness of the other, soft ones */
    vreal pt[LEGS];
    vreal soft2[LEGS]; /* hardness^2 - pT^2 */
    angle direction[LEGS];
    vreal cut; /* if links join the hard pair, the rung whose link to the one before is left open. Else -1 */
} ladder;

#define rung_count(r) (HAS_SYSTEMS ? (r)->count : LEGS - 2)
#define coloured_count(r) (HAS_JETS_ALONE ? LEGS - 2 : (r)->coloured)

/* The steps, in their order. Each takes a ladder for each draft. */
void draw_sizes(chain *c, const rungs *r, ladder *ladders);
void draw_azimuths(chain *c, const rungs *r, ladder *ladders);
void draw_hard_pair(chain *c, const rungs *r, ladder *ladders);
void draw_rapidities(chain *c, const rungs *r, const ladder *ladders);

/* Whether this rung and the one before are jets on one side, with a collinear pole between them. */
INLINE bool is_link(const rungs *r, int i)
{
    return i && i != r->first_side && is_jet(r->bodies[i]) && is_jet(r->bodies[i - 1]);
}

/* The least separation that the cuts leave to this rung and the one before. */
INLINE vreal least_separation(const limits *least, const ladder *l, int i)
{
    vreal dr = splat(least->dr);
    if (least->kt_dr) dr = vmax(dr, least->kt_dr / vmax(vmin(l->pt[i - 1], l->pt[i]), splat(least->pt)));
    return vmin(dr, splat(PI));
}

/* A colourless body stays near the rest as a whole, which is choice 0, or near an emitter, counted from 1. */
INLINE vreal source_of(const rungs *r, const draft *d, int i)
{
    return to_real(rounded(vmax(d->u[r->u_rapidity[i]] * (r->emitter_count + 1.0) - 0.5, splat(0))));
}

/* How much likelier it is along its emitter than at right angles, roughly. */
INLINE vreal lean_of(vreal pt, vreal mass) { return 1 + pt / vsqrt(mass * mass + 0.1 * pt * pt + 1e-9); }

/* The density of an azimuth that leans. */
INLINE vreal leaning_density(vreal cos, vreal lean) { return 2 * lean / (1 + lean * lean - (lean * lean - 1) * cos); }

INLINE vreal cos_between(angle a, angle b) { return a.cos * b.cos + a.sin * b.sin; }
INLINE angle choose_angle(vmask where, angle yes, angle no)
{
    return (angle){choose(where, yes.cos, no.cos), choose(where, yes.sin, no.sin)};
}

#endif
