/* Compute one current from its terms, and close an amplitude. With `has_states`, that is done in every polarisation
 * state of its gluons. Constant arguments and features let the compiler write a tight loop for each case. */
#ifndef CURRENTS_H
#define CURRENTS_H

#include "amplitudes/bosons.h"

#define is_spinor(c) (HAS_SPINORS && (c)->self.kind == SPINOR)
#define is_boson(c) (HAS_ELECTROWEAK && (c)->self.kind >= VECTOR)

/* Any leg but a gluon. */
INLINE void compute_external(recursion *r, const current *c, vreal helicity, unsigned chiralities)
{
    void *result = value_of(r, c->self);
    const leg_sum *k = momentum_of(r, c->self);
    if (is_boson(c)) compute_external_boson(r, c, helicity);
    else if (HAS_MASSIVE_SPINORS && c->mass) massive_spinor(result, k, r->model.values[c->mass], helicity);
    else if (HAS_SPINORS) massless_spinor(result, k, is_beam_b(r, c), helicity, chiralities);
}

/* The operands of term t, in the polarisation states that they have when the result is in `state`. */
#define LEFT(type) ((const type *)value_of(r, t->left) + (has_states ? sub_state[t->left_bits][state] : 0))
#define RIGHT(type)                                                                                                    \
    ((const type *)value_of(r, t->right) + (has_states ? sub_state[t->left_bits ^ (c->states - 1)][state] : 0))
#define GLUON_VERTEX(a, b) a##_with_##b(&source, LEFT(a), momentum_of(r, t->left), RIGHT(b), momentum_of(r, t->right))

/* Two states at a time share each term's momenta, and neither has to wait for its own sums. They differ in the first
 * gluon. */
INLINE void compute_real_gluon(const recursion *r, const current *c, const leg_sum *k, real_gluon *result)
{
    const bool has_states = true;
    for (int state = 0; state < c->states; state += 2) {
        real_gluon sources[2] = {0};
        FOR_EACH_TERM {
            const real_gluon *a = LEFT(real_gluon), *b = RIGHT(real_gluon);
            const leg_sum *p = momentum_of(r, t->left), *q = momentum_of(r, t->right);
            real_gluon_with_real_gluon(&sources[0], a, p, b, q);
            if (t->left_bits & 1) real_gluon_with_real_gluon(&sources[1], a + 1, p, b, q);
            else real_gluon_with_real_gluon(&sources[1], a, p, b + 1, q);
        }
#pragma GCC unroll 2
        for (int i = 0; i < 2; i++)
            result[state + i] = c->has_propagator ? propagate_real_gluon(sources[i], k) : sources[i];
    }
}

INLINE void compute_complex_gluon(recursion *r, const current *c, const leg_sum *k, complex_gluon *result,
                                  bool has_states)
{
    for (int state = 0; state < (has_states ? c->states : 1); state++) {
        complex_gluon source = {0};
        FOR_EACH_TERM {
            if (HAS_SPINORS && t->vertex == FUSE_TO_GLUON)
                spinor_with_spinor(&source, LEFT(spinor), RIGHT(spinor), t->chiralities, t->factor);
            else if (HAS_BOSON_VERTICES && t->vertex != THREE_GLUONS) add_higgs_term(r, c, t, state, &source);
            else if (has_states && t->left.kind == REAL_GLUON) GLUON_VERTEX(real_gluon, complex_gluon);
            else if (has_states && t->right.kind == REAL_GLUON) GLUON_VERTEX(complex_gluon, real_gluon);
            else GLUON_VERTEX(complex_gluon, complex_gluon);
        }
        result[state] = c->has_propagator ? propagate_complex_gluon(source, k) : source;
    }
}

INLINE void compute_spinor(recursion *r, const current *c, const leg_sum *k, spinor *result, bool has_states,
                           unsigned chiralities)
{
    double mass = HAS_MASSIVE_SPINORS ? r->model.values[c->mass] : 0;
    double width = HAS_MASSIVE_SPINORS && HAS_ELECTROWEAK && c->width ? width_of(r, c) : 0;
    for (int state = 0; state < (has_states ? c->states : 1); state++) {
        spinor source = {0};
        FOR_EACH_TERM {
            if (has_states && t->right.kind == REAL_GLUON)
                spinor_with_real_gluon(&source, LEFT(spinor), RIGHT(real_gluon), chiralities, t->factor);
            else if (HAS_ELECTROWEAK && t->vertex == EMIT_VECTOR)
                spinor_with_vector(&source, LEFT(spinor), RIGHT(vector)->at, chiralities & t->chiralities,
                                   r->couplings[t->slot], t->factor);
            else if (HAS_MASSIVE_SPINORS && HAS_BOSON_VERTICES && t->vertex == EMIT_SCALAR)
                spinor_with_scalar(&source, LEFT(spinor),
                                   scaled(RIGHT(vector)->at[0], t->factor * r->couplings[t->slot][0]), t->chiralities);
            else spinor_with_complex_gluon(&source, LEFT(spinor), RIGHT(complex_gluon), chiralities, t->factor);
        }
        if (c->has_propagator) propagate_spinor(&result[state], &source, k, chiralities, mass, width);
        else
            FOR_EACH_CHIRALITY (h, chiralities) result[state].half[h] = source.half[h];
    }
}

INLINE void compute_current(recursion *r, const current *c, bool has_states)
{
    const leg_sum *k = momentum_of(r, c->self);
    void *result = value_of(r, c->self);
    if (has_states && (!(HAS_SPINORS || HAS_ELECTROWEAK) || c->self.kind == REAL_GLUON))
        compute_real_gluon(r, c, k, result);
    else if (is_boson(c)) compute_boson(r, c);
    else if (!is_spinor(c)) compute_complex_gluon(r, c, k, result, has_states);
    else if (has_states && c->chiralities == 1) compute_spinor(r, c, k, result, has_states, 1);
    else if (has_states && c->chiralities == 2) compute_spinor(r, c, k, result, has_states, 2);
    else compute_spinor(r, c, k, result, has_states, 3);
}

/* A gluon's source, with an external gluon, which has no t. */
#define CLOSE_GLUON(value, source, root)                                                                               \
    (add_product(value, (source)->w, (root)->w), subtract_product(value, (source)->x, (root)->x),                      \
     subtract_product(value, (source)->y, (root)->y))

#endif
