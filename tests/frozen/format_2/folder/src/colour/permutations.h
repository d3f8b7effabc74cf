/* From a family's schedule for one permutation of the gluons to one for all of them. */
#ifndef PERMUTATIONS_H
#define PERMUTATIONS_H

#include "process/tables.h"

bool unfold_permutations(const schedule *one, int permuted_gluons, unfolded *all);

#endif
