/* The amplitudes of all of a group's orderings, for one set of helicities in each lane. */
#ifndef ALL_ORDERINGS_H
#define ALL_ORDERINGS_H

#include "amplitudes/recursion.h"

typedef struct {
    const group *group;
    const schedule *one;
    const unfolded *all;
    recursion recursion;
    int permutations;
    vcomplex *amplitudes; /* [amplitude of `one`][permutation], and then one spare row */
} all_orderings;

bool open_all_orderings(all_orderings *o, const group *g, const schedule *one, const unfolded *all,
                        const double *parameters);
void close_all_orderings(all_orderings *o);

/* For up to LANES points, whose subprocesses are `members` of the group. Helicities are physical.
 * `axes` is as in lcgen.h. */
void compute_all_orderings(all_orderings *o, int count, const int32_t *members, const double *momenta,
                           const int8_t *helicities, const double *axes);

#endif
