/* Feynman rules for fermions. An antifermion is the same kind of spinor with the opposite coupling. */
#ifndef FERMIONS_H
#define FERMIONS_H

#include "amplitudes/gluons.h"

/* The components that a parton along +z, and one along -z, would have. */
typedef struct {
    vcomplex forward, backward;
} weyl;

typedef struct {
    weyl half[2]; /* right-handed, left-handed */
} spinor;

#define FOR_EACH_CHIRALITY(h, chiralities)                                                                             \
    _Pragma("GCC unroll 2") for (int h = 0; h < 2; h++) if ((chiralities) >> h & 1)
INLINE double chirality(int half) { return half ? -1 : 1; }

#define FIELD real
#include "amplitudes/gluon_emission.h"
#define FIELD complex
#include "amplitudes/gluon_emission.h"

/* A quark line closes into a gluon. */
INLINE void spinor_with_spinor(complex_gluon *source, const spinor *quark, const spinor *antiquark,
                               unsigned chiralities, double factor)
{
    FOR_EACH_CHIRALITY (h, chiralities) {
        const weyl *other = &antiquark->half[1 - h];
        vcomplex forward = scaled(quark->half[h].forward, splat(factor));
        vcomplex backward = scaled(quark->half[h].backward, splat(factor));
        vcomplex up = {0}, down = {0};
        add_product(&up, other->backward, forward);
        add_product(&down, other->forward, backward);
        source->x.re += up.re + down.re;
        source->x.im += up.im + down.im;
        source->y.re -= chirality(h) * (up.im - down.im);
        source->y.im += chirality(h) * (up.re - down.re);
        add_product(&source->w, other->forward, scaled(forward, splat(2)));
    }
}

/* A vector's components are (+, -, x, y). Couplings are by the fermion's chirality. */
INLINE void spinor_with_vector(spinor *source, const spinor *fermion, const vcomplex *v, unsigned chiralities,
                               const vreal *couplings, double factor)
{
    FOR_EACH_CHIRALITY (h, chiralities) {
        vcomplex forward = scaled(fermion->half[h].forward, factor * couplings[h]);
        vcomplex backward = scaled(fermion->half[h].backward, factor * couplings[h]);
        add_product(&source->half[h].forward, v[1], forward);
        subtract_product(&source->half[h].forward, circular(v[2], v[3], -chirality(h)), backward);
        subtract_product(&source->half[h].backward, circular(v[2], v[3], chirality(h)), forward);
        add_product(&source->half[h].backward, v[0], backward);
    }
}

/* Like a mass, a scalar turns each half into the other. */
INLINE void spinor_with_scalar(spinor *source, const spinor *fermion, vcomplex value, unsigned chiralities)
{
    FOR_EACH_CHIRALITY (h, chiralities) {
        vcomplex with_sign = scaled(value, splat(chirality(1 - h)));
        subtract_product(&source->half[1 - h].forward, with_sign, fermion->half[h].backward);
        add_product(&source->half[1 - h].backward, with_sign, fermion->half[h].forward);
    }
}

/* 1 / (k^2 - m^2 + i m width), conjugated: the rules take outgoing legs as incoming, which reverses time. */
INLINE vcomplex breit_wigner(const leg_sum *k, double mass, double width)
{
    vreal offset = k->square - mass * mass, per_norm = 1 / (offset * offset + mass * mass * width * width);
    return (vcomplex){offset * per_norm, mass * width * per_norm};
}

/* (k-slash + m) / (k^2 - m^2). Only the mass turns one half into the other. */
INLINE void propagate_spinor(spinor *result, const spinor *source, const leg_sum *k, unsigned chiralities, double mass,
                             double width)
{
    vreal pole = width ? splat(1) : mass ? 1 / (k->square - mass * mass) : k->per_square;
    FOR_EACH_CHIRALITY (h, chiralities) {
        const weyl *same = &source->half[h], *other = &source->half[1 - h];
        vcomplex forward = scaled(same->forward, k->plus), backward = scaled(same->backward, k->minus);
        add_product(&forward, circular(k->x, k->y, -chirality(h)), same->backward);
        add_product(&backward, circular(k->x, k->y, chirality(h)), same->forward);
        if (mass) {
            subtract_product(&forward, splat(chirality(h) * mass), other->backward);
            add_product(&backward, splat(chirality(h) * mass), other->forward);
        }
        result->half[h] = (weyl){scaled(forward, pole), scaled(backward, pole)};
        if (!width) continue;
        vcomplex resonant = breit_wigner(k, mass, width);
        result->half[h] = (weyl){product(forward, resonant), product(backward, resonant)};
    }
}

/* An amputated fermion line ends on its external spinor. */
INLINE vcomplex close_fermion_line(const spinor *source, const spinor *root, unsigned chiralities)
{
    vcomplex value = {0};
    FOR_EACH_CHIRALITY (h, chiralities) {
        add_product(&value, source->half[h].forward, root->half[1 - h].forward);
        add_product(&value, source->half[h].backward, root->half[1 - h].backward);
    }
    return value;
}

#endif
