/* A chain is one channel's phase space, as any parametrisation sees it: uniform numbers in, momenta and weights out.
 *
 * The legs lie on a ring. A side is the final partons between the two beams on it. */
#ifndef CHAIN_H
#define CHAIN_H

#include "maths/kinematics.h"
#include "phase_space/draws.h"
#include "process/tables.h"

/* Each block is one long run of dependent instructions. Several vectors at once keep the CPU busy. */
#define TILE 4
#define FOR_EACH_DRAFT(d, c) for (draft *d = (c)->drafts; d < (c)->drafts + TILE; d++)

/* A vector of points in the making. */
typedef struct {
    vreal u[LCGEN_DIMENSIONS];
    point at;
    vreal weight;
    momentum rest, previous; /* what is left of this side, and the parton that it shed last */
    vreal mass2, previous_mass2, closing_beam;
    momentum sides[2];
    vreal side_mass2[2];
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
    void (*draw)(struct chain *);
    limits least;
    int uniforms_used, partons_placed, side;
    bool follows_beam; /* this side has shed nothing yet */
    draft drafts[TILE];
} chain;

void open_chain(chain *c, const lcgen_setup *setup, int channel, int parametrisation);
/* From each draft's u and weight to its momenta, and its weight times dx_a dx_b dPhi_n. A weight that is not
 * positive, NaN included, marks a point outside phase space. */
void run_chain(chain *c);

/* By the numbers of config.h. Null for one that cannot serve this process. */
extern void (*const parametrisations[LCGEN_PARAMETRISATIONS])(chain *);

INLINE bool is_heavy(const chain *c, int leg) { return c->channel->group->heavy_legs >> leg & 1; }

#endif
