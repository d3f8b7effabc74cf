/* What the cuts imply for each body, so that a parametrisation can draw inside them. A limit may be looser than the
 * cuts, and never tighter. */
#ifndef LIMITS_H
#define LIMITS_H

#include "phase_space/cuts.h"

#define BODIES (2 * LEGS) /* the legs, and then the systems */

typedef struct {
    /* For any jet, or any two. */
    double pt, pair, beam;  /* the least pT, 2 p.q of two of them, and 2 p.q with a beam that matters */
    double beam_cut;        /* the least 2 p.q with a beam */
    double dr, kt_dr;       /* their separation is at least dr, and at least kt_dr / the lesser pT */
    double arc2_per_chord2; /* the most that dphi^2 / (2 - 2 cos dphi) is within that separation */
    double softness;        /* about the smallest invariant that matters */
    double typical;         /* the same, as most points have it: a cut on pT bites well before its bound */

    double second;                          /* the pT that the second hardest body must reach */
    double jet_ht, most_jet_ht, leading_pt; /* of the jets that are bodies */
    double energy;                          /* the least sqrt(shat) that the cuts on whole events leave */
    double log_hardest;                     /* of the transverse mass that no third body can reach */
    double log_hardness[LEGS];              /* of the least transverse mass of each leg */
    double body_pt[BODIES], mass[BODIES];
    double most_mass[BODIES], reach[BODIES]; /* upper limits; the second on |rapidity| */
} limits;

void find_limits(limits *least, const cuts *all, const channel *ch, const lcgen_setup *setup, const model *m);

/* What stands in for the squared mass of a body that has neither a mass nor a cut on its pT. */
INLINE double softening(const limits *least, int body)
{
    return least->body_pt[body] || least->mass[body] ? 0 : least->softness;
}

/* The least 2 p.q / (pT pT') of two massless legs this far apart. */
INLINE double chord2_of(double dr) { return 2 * (1 - cos(fmin(dr, PI))); }

#endif
