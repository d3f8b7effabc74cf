/* From a family's schedule for any helicities to one that holds an ordering in each of them. */
#ifndef HELICITIES_H
#define HELICITIES_H

#include "process/schedule.h"

/* Whether a helicity sum has the root in one helicity only, and leaves the other to parity. */
static inline bool is_halved(const family *f) { return f->has_parity && f->helicity_counts[f->root] == 2; }

bool unfold_helicities(const family *f, int amplitude, schedule *all);

#endif
