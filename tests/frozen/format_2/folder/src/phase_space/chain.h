/* A chain is one channel's phase space, as any parametrisation sees it: uniform numbers in, momenta and weights out.
 *
 * A parametrisation draws the channel's bodies: final legs, and systems of them that decay afterwards. They lie on a
 * ring, and a side is the bodies between the two beams on it. */
#ifndef CHAIN_H
#define CHAIN_H

#include "phase_space/draws.h"
#include "phase_space/limits.h"
#include "process/features.h"

/* Each block is one long run of dependent instructions. Several vectors at once keep the CPU busy. */
#define TILE 4
#define FOR_EACH_DRAFT(d, c) for (draft *d = (c)->drafts; d < (c)->drafts + TILE; d++)

/* A vector of points in the making. */
typedef struct {
    vreal u[LCGEN_DIMENSIONS];
    union {
        point at;
        momentum bodies[BODIES];
    };
    vreal masses[BODIES];
    vreal weight;
    momentum rest, previous; /* what is left of this side, and the body that it shed last */
    vreal mass2, previous_mass2, closing_beam;
    momentum sides[2];
    vreal side_mass2[2];
} draft;

typedef struct chain {
    const lcgen_setup *setup;
    const channel *channel;
    void (*draw)(struct chain *);
    model model;
    cuts cuts;
    limits least;
    int uniforms_used, bodies_placed, side;
    bool follows_beam; /* this side has shed nothing yet */
    draft drafts[TILE];
} chain;

void open_chain(chain *c, const lcgen_setup *setup, int channel, int parametrisation);
/* From each draft's u and weight to its momenta, and its weight times dx_a dx_b dPhi_n. A weight that is not
 * positive, NaN included, marks a point outside phase space. */
void run_chain(chain *c);

/* By the numbers of config.h. Null for one that cannot serve this process. Each gets the bodies' masses, takes its
 * uniform numbers, and gives the momenta of the beams and the bodies. */
extern void (*const parametrisations[LCGEN_PARAMETRISATIONS])(chain *);

/* systems.c: before and after the parametrisation. */
void draw_masses(chain *c);
void decay_systems(chain *c);

/* The place in each draft's u of the next `count` numbers. */
INLINE int take_uniforms(chain *c, int count) { return (c->uniforms_used += count) - count; }

/* Macros, so that the compiler sees constants where a process has no more to it. */
#define body_count(c) (HAS_SYSTEMS ? (c)->channel->body_count : LEGS - 2)
#define is_jet(body) (HAS_JETS_ALONE || ((body) < LEGS && leg_kinds[body] == JET))

#endif
