/* One channel's amplitude, in all spin states at once. */
#ifndef HELICITY_SUM_H
#define HELICITY_SUM_H

#include "amplitudes/recursion.h"

typedef struct {
    const channel *channel;
    recursion recursion;
} helicity_sum;

bool open_helicity_sum(helicity_sum *sum, const channel *ch, const double *parameters);

/* C_ii |A_i|^2, with the group's factor, for the recursion's variants. */
vreal sum_helicities(helicity_sum *sum, const point *at);

/* After sum_helicities: physical helicities, drawn by their share of that sum. */
void draw_helicities(const helicity_sum *sum, vinteger seeds, vreal *helicities);

#endif
