/* The state of a Berends-Giele recursion, for a vector of points. */
#ifndef RECURSION_H
#define RECURSION_H

#include "amplitudes/wavefunctions.h"
#include "maths/kinematics.h"
#include "process/features.h"
#include "process/tables.h"

typedef struct {
    const family *family;
    const schedule *plan;
    const uint8_t *legs;     /* which physical leg plays each leg of the family */
    unsigned beam_a, beam_b; /* as sets of the family's legs */
    model model;
    vreal *workspace;
    leg_sum *sums;         /* by set of legs */
    vreal (*couplings)[2]; /* by slot, for each lane's variant */
    int set_count;
    uint16_t sets[1 << LEGS]; /* those that some current has */
} recursion;

/* sub_state[bits][state] squeezes together the chosen bits of a polarisation state. */
#define MOST_STATES (1 << (LEGS - 1))
extern uint16_t sub_state[MOST_STATES][MOST_STATES];
void init_recursion(void);

/* It starts with variant 0 in every lane. */
bool open_recursion(recursion *r, const family *f, const schedule *plan, const uint8_t *legs, const double *parameters);
void close_recursion(recursion *r);
void choose_variants(recursion *r, vreal variants);
void sum_momenta(recursion *r, const point *at);

/* That of the current's particle, or 0 where the model's conventions leave it out. */
double width_of(const recursion *r, const current *c);

INLINE void *value_of(const recursion *r, operand of) { return r->workspace + of.offset; }
INLINE const leg_sum *momentum_of(const recursion *r, operand of) { return &r->sums[of.legs]; }
INLINE bool is_beam_b(const recursion *r, const current *c) { return c->self.legs == r->beam_b; }

#define FOR_EACH_TERM for (const term *t = r->plan->terms + c->first_term, *end = t + c->term_count; t < end; t++)

#endif
