/* The cuts of the run card, in the lab frame. A minimum includes its edge, and a maximum does not. */
#ifndef CUTS_H
#define CUTS_H

#include "maths/kinematics.h"

/* An observable that has a cut, for one group's legs. */
typedef struct {
    int quantity;
    unsigned legs;
    uint16_t partners[LEGS]; /* the legs that each one pairs with. Each pair stands once */
    double least, most;      /* 0 and infinity where there is no cut. For a rapidity, their exponentials */
} condition;

typedef struct {
    int count;
    double kt_radius;
    condition conditions[OBSERVABLES];
} cuts;

#define FOR_EACH_CONDITION(c, of) for (const condition *c = (of)->conditions; c < (of)->conditions + (of)->count; c++)

/* With no limits. */
condition condition_on(const observable *o, const group *g);
void open_cuts(cuts *all, const lcgen_setup *setup, const group *g);

/* A bit for each lane that lies in phase space and passes. */
unsigned passing_lanes(const cuts *all, const point *at, vreal weight);

/* The largest value that its quantity has in each point, or 0 if it has none. */
vreal largest_value(const condition *c, const point *at, double kt_radius);

#endif
