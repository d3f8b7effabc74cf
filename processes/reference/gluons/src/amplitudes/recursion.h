/* The Berends-Giele recursion: work through a schedule's currents, for a vector of points. */
#ifndef RECURSION_H
#define RECURSION_H

#include "amplitudes/wavefunctions.h"
#include "maths/kinematics.h"
#include "process/features.h"
#include "process/tables.h"

typedef struct {
    const schedule *plan;
    const uint8_t *legs;     /* which physical leg plays each leg of the family */
    unsigned beam_a, beam_b; /* as sets of the family's legs */
    double top_mass;
    vreal *workspace;
    leg_sum *sums; /* by set of legs */
    int set_count;
    uint16_t sets[1 << LEGS]; /* those that some current has */
} recursion;

/* sub_state[bits][state] squeezes together the chosen bits of a polarisation state. */
#define MOST_STATES (1 << (LEGS - 1))
extern uint16_t sub_state[MOST_STATES][MOST_STATES];
void init_recursion(void);

bool open_recursion(recursion *r, const schedule *plan, const uint8_t *legs, const double *parameters);
void close_recursion(recursion *r);
void sum_momenta(recursion *r, const point *at);

INLINE void *value_of(const recursion *r, operand of) { return r->workspace + of.offset; }
INLINE const leg_sum *momentum_of(const recursion *r, operand of) { return &r->sums[of.legs]; }
INLINE bool is_beam_b(const recursion *r, const current *c) { return c->self.legs == r->beam_b; }

#define is_spinor(c) (HAS_QUARKS && (c)->kind == SPINOR)

INLINE void compute_external_quark(recursion *r, const current *c, vreal helicity)
{
    if (HAS_MASSIVE_QUARKS && c->heavy)
        massive_spinor(value_of(r, c->self), momentum_of(r, c->self), r->top_mass, helicity);
    else massless_spinor(value_of(r, c->self), momentum_of(r, c->self), is_beam_b(r, c), helicity, c->chiralities);
}

/* The operands of term t, in the polarisation states that they have when the result is in `state`. */
#define LEFT(type) ((const type *)value_of(r, t->left) + (has_states ? sub_state[t->left_bits][state] : 0))
#define RIGHT(type)                                                                                                    \
    ((const type *)value_of(r, t->right) + (has_states ? sub_state[t->left_bits ^ (c->states - 1)][state] : 0))
#define FOR_EACH_TERM for (const term *t = r->plan->terms + c->first_term, *end = t + c->term_count; t < end; t++)
#define GLUON_VERTEX(a, b) a##_with_##b(&source, LEFT(a), momentum_of(r, t->left), RIGHT(b), momentum_of(r, t->right))

INLINE void compute_real_gluon(const recursion *r, const current *c, const leg_sum *k, real_gluon *result)
{
    const bool has_states = true;
    for (int state = 0; state < c->states; state++) {
        real_gluon source = {0};
        FOR_EACH_TERM
            GLUON_VERTEX(real_gluon, real_gluon);
        result[state] = c->amputated ? source : propagate_real_gluon(source, k);
    }
}

INLINE void compute_complex_gluon(recursion *r, const current *c, const leg_sum *k, complex_gluon *result,
                                  bool has_states)
{
    for (int state = 0; state < (has_states ? c->states : 1); state++) {
        complex_gluon source = {0};
        FOR_EACH_TERM {
            if (!HAS_QUARKS || t->vertex == COMPLEX_GLUON_WITH_COMPLEX_GLUON)
                GLUON_VERTEX(complex_gluon, complex_gluon);
            else if (has_states && t->vertex == REAL_GLUON_WITH_COMPLEX_GLUON) GLUON_VERTEX(real_gluon, complex_gluon);
            else if (has_states && t->vertex == COMPLEX_GLUON_WITH_REAL_GLUON) GLUON_VERTEX(complex_gluon, real_gluon);
            else spinor_with_spinor(&source, LEFT(spinor), RIGHT(spinor), t->chiralities, t->factor);
        }
        result[state] = c->amputated ? source : propagate_complex_gluon(source, k);
    }
}

INLINE void compute_spinor(recursion *r, const current *c, const leg_sum *k, spinor *result, bool has_states,
                           unsigned chiralities)
{
    for (int state = 0; state < (has_states ? c->states : 1); state++) {
        spinor source = {0};
        FOR_EACH_TERM {
            if (has_states && t->vertex == SPINOR_WITH_REAL_GLUON)
                spinor_with_real_gluon(&source, LEFT(spinor), RIGHT(real_gluon), chiralities, t->factor);
            else spinor_with_complex_gluon(&source, LEFT(spinor), RIGHT(complex_gluon), chiralities, t->factor);
        }
        if (!c->amputated)
            propagate_spinor(&result[state], &source, k, chiralities, HAS_MASSIVE_QUARKS && c->heavy ? r->top_mass : 0);
        else
            FOR_EACH_CHIRALITY (h, chiralities) result[state].half[h] = source.half[h];
    }
}

/* An internal current. Constant arguments let the compiler write a tight loop for each case. */
INLINE void compute_current(recursion *r, const current *c, bool has_states)
{
    const leg_sum *k = momentum_of(r, c->self);
    void *result = value_of(r, c->self);
    if (has_states && (!HAS_QUARKS || c->kind == REAL_GLUON)) compute_real_gluon(r, c, k, result);
    else if (!is_spinor(c)) compute_complex_gluon(r, c, k, result, has_states);
    else if (has_states && c->chiralities == 1) compute_spinor(r, c, k, result, has_states, 1);
    else if (has_states && c->chiralities == 2) compute_spinor(r, c, k, result, has_states, 2);
    else compute_spinor(r, c, k, result, has_states, 3);
}

#endif
