/* Colour-ordered Feynman rules in the light-cone gauge A^+ = 0, whose reference vector is beam b.
 *
 * A gluon current then has two free components, and no internal line can have k^+ = 0. The rules are the
 * classical field equations with d/dx replaced by k, so they hold no factor i: with real polarisations,
 * gluon currents are real. docs/method.md in lcgen's manual writes them out. */
#ifndef VERTICES_H
#define VERTICES_H

#include "complex_numbers.h"

/* The outgoing momentum of a set of legs. */
typedef struct {
    real plus, minus, x, y;
    real square, per_square, per_plus;
} flow;

/* ---- Gluons ---- */

typedef struct {
    real x, y;
    real w; /* A^- / 2. Before the propagator, the source's + component */
    real t; /* the commutator [A^x, A^y], which makes the four-gluon vertex a three-point one */
} real_gluon;

INLINE real real_gluon_dot(const real_gluon *a, real plus, real x, real y)
{
    real product = scaled(a->w, plus);
    subtract_product(&product, a->x, x);
    subtract_product(&product, a->y, y);
    return product;
}

INLINE real_gluon propagate_real_gluon(real_gluon source, const flow *k)
{
    real divergence = scaled(source.w, -k->per_plus);
    add_product(&source.x, divergence, k->x);
    add_product(&source.y, divergence, k->y);
    real x = scaled(source.x, k->per_square), y = scaled(source.y, k->per_square);
    add_product(&divergence, x, k->x);
    add_product(&divergence, y, k->y);
    return (real_gluon){x, y, scaled(divergence, k->per_plus), source.t};
}

typedef struct {
    complex x, y;
    complex w; /* A^- / 2. Before the propagator, the source's + component */
    complex t; /* the commutator [A^x, A^y], which makes the four-gluon vertex a three-point one */
} complex_gluon;

INLINE complex complex_gluon_dot(const complex_gluon *a, real plus, real x, real y)
{
    complex product = scaled(a->w, plus);
    subtract_product(&product, a->x, x);
    subtract_product(&product, a->y, y);
    return product;
}

INLINE complex_gluon propagate_complex_gluon(complex_gluon source, const flow *k)
{
    complex divergence = scaled(source.w, -k->per_plus);
    add_product(&source.x, divergence, k->x);
    add_product(&source.y, divergence, k->y);
    complex x = scaled(source.x, k->per_square), y = scaled(source.y, k->per_square);
    add_product(&divergence, x, k->x);
    add_product(&divergence, y, k->y);
    return (complex_gluon){x, y, scaled(divergence, k->per_plus), source.t};
}

/* The three- and four-gluon vertices, for a real current followed by a real one. */
INLINE void real_gluon_with_real_gluon(real_gluon *source,
    const real_gluon *a, const flow *p, const real_gluon *b, const flow *q)
{
    real a_dot = real_gluon_dot(a, p->plus + 2 * q->plus, p->x + 2 * q->x, p->y + 2 * q->y);
    real b_dot = real_gluon_dot(b, q->plus + 2 * p->plus, q->x + 2 * p->x, q->y + 2 * p->y);
    real overlap = {0};
    add_product(&overlap, a->x, b->x);
    add_product(&overlap, a->y, b->y);

    add_product(&source->x, a_dot, b->x);
    subtract_product(&source->x, a->x, b_dot);
    subtract_product(&source->x, overlap, p->x - q->x);
    add_product(&source->y, a_dot, b->y);
    subtract_product(&source->y, a->y, b_dot);
    subtract_product(&source->y, overlap, p->y - q->y);
    subtract_product(&source->w, overlap, p->plus - q->plus);

    add_product(&source->x, a->t, b->y);
    subtract_product(&source->x, a->y, b->t);
    add_product(&source->y, a->x, b->t);
    subtract_product(&source->y, a->t, b->x);
    add_product(&source->t, a->x, b->y);
    subtract_product(&source->t, a->y, b->x);
}

/* The three- and four-gluon vertices, for a real current followed by a complex one. */
INLINE void real_gluon_with_complex_gluon(complex_gluon *source,
    const real_gluon *a, const flow *p, const complex_gluon *b, const flow *q)
{
    real a_dot = real_gluon_dot(a, p->plus + 2 * q->plus, p->x + 2 * q->x, p->y + 2 * q->y);
    complex b_dot = complex_gluon_dot(b, q->plus + 2 * p->plus, q->x + 2 * p->x, q->y + 2 * p->y);
    complex overlap = {0};
    add_product(&overlap, a->x, b->x);
    add_product(&overlap, a->y, b->y);

    add_product(&source->x, a_dot, b->x);
    subtract_product(&source->x, a->x, b_dot);
    subtract_product(&source->x, overlap, p->x - q->x);
    add_product(&source->y, a_dot, b->y);
    subtract_product(&source->y, a->y, b_dot);
    subtract_product(&source->y, overlap, p->y - q->y);
    subtract_product(&source->w, overlap, p->plus - q->plus);

    add_product(&source->x, a->t, b->y);
    subtract_product(&source->x, a->y, b->t);
    add_product(&source->y, a->x, b->t);
    subtract_product(&source->y, a->t, b->x);
    add_product(&source->t, a->x, b->y);
    subtract_product(&source->t, a->y, b->x);
}

/* The three- and four-gluon vertices, for a complex current followed by a real one. */
INLINE void complex_gluon_with_real_gluon(complex_gluon *source,
    const complex_gluon *a, const flow *p, const real_gluon *b, const flow *q)
{
    complex a_dot = complex_gluon_dot(a, p->plus + 2 * q->plus, p->x + 2 * q->x, p->y + 2 * q->y);
    real b_dot = real_gluon_dot(b, q->plus + 2 * p->plus, q->x + 2 * p->x, q->y + 2 * p->y);
    complex overlap = {0};
    add_product(&overlap, a->x, b->x);
    add_product(&overlap, a->y, b->y);

    add_product(&source->x, a_dot, b->x);
    subtract_product(&source->x, a->x, b_dot);
    subtract_product(&source->x, overlap, p->x - q->x);
    add_product(&source->y, a_dot, b->y);
    subtract_product(&source->y, a->y, b_dot);
    subtract_product(&source->y, overlap, p->y - q->y);
    subtract_product(&source->w, overlap, p->plus - q->plus);

    add_product(&source->x, a->t, b->y);
    subtract_product(&source->x, a->y, b->t);
    add_product(&source->y, a->x, b->t);
    subtract_product(&source->y, a->t, b->x);
    add_product(&source->t, a->x, b->y);
    subtract_product(&source->t, a->y, b->x);
}

/* The three- and four-gluon vertices, for a complex current followed by a complex one. */
INLINE void complex_gluon_with_complex_gluon(complex_gluon *source,
    const complex_gluon *a, const flow *p, const complex_gluon *b, const flow *q)
{
    complex a_dot = complex_gluon_dot(a, p->plus + 2 * q->plus, p->x + 2 * q->x, p->y + 2 * q->y);
    complex b_dot = complex_gluon_dot(b, q->plus + 2 * p->plus, q->x + 2 * p->x, q->y + 2 * p->y);
    complex overlap = {0};
    add_product(&overlap, a->x, b->x);
    add_product(&overlap, a->y, b->y);

    add_product(&source->x, a_dot, b->x);
    subtract_product(&source->x, a->x, b_dot);
    subtract_product(&source->x, overlap, p->x - q->x);
    add_product(&source->y, a_dot, b->y);
    subtract_product(&source->y, a->y, b_dot);
    subtract_product(&source->y, overlap, p->y - q->y);
    subtract_product(&source->w, overlap, p->plus - q->plus);

    add_product(&source->x, a->t, b->y);
    subtract_product(&source->x, a->y, b->t);
    add_product(&source->y, a->x, b->t);
    subtract_product(&source->y, a->t, b->x);
    add_product(&source->t, a->x, b->y);
    subtract_product(&source->t, a->y, b->x);
}

/* ---- Quarks. An antiquark is the same kind of spinor with the opposite coupling ---- */

/* The components that a parton along +z, and one along -z, would have. */
typedef struct {
    complex forward, backward;
} weyl;

typedef struct {
    weyl half[2]; /* right-handed, left-handed */
} spinor;

#define FOR_EACH_HALF(h, halves) _Pragma("GCC unroll 2") for (int h = 0; h < 2; h++) if ((halves) >> h & 1)
INLINE double chirality(int half) { return half ? -1 : 1; }

INLINE void spinor_with_real_gluon(spinor *source, const spinor *quark, const real_gluon *a,
    unsigned halves, double factor)
{
    real minus = scaled(a->w, splat(2 * factor));
    real x = scaled(a->x, splat(factor)), y = scaled(a->y, splat(factor));
    FOR_EACH_HALF(h, halves) {
        complex with = circular(x, y, chirality(h)), against = circular(x, y, -chirality(h));
        add_product(&source->half[h].forward, minus, quark->half[h].forward);
        subtract_product(&source->half[h].forward, against, quark->half[h].backward);
        subtract_product(&source->half[h].backward, with, quark->half[h].forward);
    }
}

INLINE void spinor_with_complex_gluon(spinor *source, const spinor *quark, const complex_gluon *a,
    unsigned halves, double factor)
{
    complex minus = scaled(a->w, splat(2 * factor));
    complex x = scaled(a->x, splat(factor)), y = scaled(a->y, splat(factor));
    FOR_EACH_HALF(h, halves) {
        complex with = circular(x, y, chirality(h)), against = circular(x, y, -chirality(h));
        add_product(&source->half[h].forward, minus, quark->half[h].forward);
        subtract_product(&source->half[h].forward, against, quark->half[h].backward);
        subtract_product(&source->half[h].backward, with, quark->half[h].forward);
    }
}

/* A quark line closes into a gluon. */
INLINE void spinor_with_spinor(complex_gluon *source, const spinor *quark, const spinor *antiquark,
    unsigned halves, double factor)
{
    FOR_EACH_HALF(h, halves) {
        const weyl *other = &antiquark->half[1 - h];
        complex forward = scaled(quark->half[h].forward, splat(factor));
        complex backward = scaled(quark->half[h].backward, splat(factor));
        complex up = {0}, down = {0};
        add_product(&up, other->backward, forward);
        add_product(&down, other->forward, backward);
        source->x.re += up.re + down.re;
        source->x.im += up.im + down.im;
        source->y.re -= chirality(h) * (up.im - down.im);
        source->y.im += chirality(h) * (up.re - down.re);
        add_product(&source->w, other->forward, scaled(forward, splat(2)));
    }
}

/* (k-slash + m) / (k^2 - m^2). Only the mass turns one half into the other. */
INLINE void propagate_spinor(spinor *result, const spinor *source, const flow *k, unsigned halves, double mass)
{
    real pole = mass ? 1 / (k->square - mass * mass) : k->per_square;
    FOR_EACH_HALF(h, halves) {
        const weyl *same = &source->half[h], *other = &source->half[1 - h];
        complex forward = scaled(same->forward, k->plus), backward = scaled(same->backward, k->minus);
        add_product(&forward, circular(k->x, k->y, -chirality(h)), same->backward);
        add_product(&backward, circular(k->x, k->y, chirality(h)), same->forward);
        if (mass) {
            subtract_product(&forward, splat(chirality(h) * mass), other->backward);
            add_product(&backward, splat(chirality(h) * mass), other->forward);
        }
        result->half[h] = (weyl){scaled(forward, pole), scaled(backward, pole)};
    }
}

/* An amputated quark line ends on its external spinor. */
INLINE complex close_line(const spinor *source, const spinor *root, unsigned halves)
{
    complex value = {0};
    FOR_EACH_HALF(h, halves) {
        add_product(&value, source->half[h].forward, root->half[1 - h].forward);
        add_product(&value, source->half[h].backward, root->half[1 - h].backward);
    }
    return value;
}

#endif
