/* Gluons with just two of one helicity need no currents: each ordering has Parke and Taylor's closed form. */
#ifndef MHV_H
#define MHV_H

#include "colour/all_orderings.h"

/* The two legs that stand out, as a set, or 0 if the closed form does not apply. Helicities are physical. */
unsigned mhv_pair(const family *f, const int8_t *helicities);

/* As compute_all_orderings, up to a phase for each point. */
void compute_mhv_orderings(all_orderings *o, int count, const double *momenta, const int8_t *helicities);

#endif
