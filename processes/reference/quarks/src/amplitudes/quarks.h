/* Feynman rules for quarks. An antiquark is the same kind of spinor with the opposite coupling. */
#ifndef QUARKS_H
#define QUARKS_H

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
#include "amplitudes/quark_emission.h"
#define FIELD complex
#include "amplitudes/quark_emission.h"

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

/* (k-slash + m) / (k^2 - m^2). Only the mass turns one half into the other. */
INLINE void propagate_spinor(spinor *result, const spinor *source, const leg_sum *k, unsigned chiralities, double mass)
{
    vreal pole = mass ? 1 / (k->square - mass * mass) : k->per_square;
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
    }
}

/* An amputated quark line ends on its external spinor. */
INLINE vcomplex close_quark_line(const spinor *source, const spinor *root, unsigned chiralities)
{
    vcomplex value = {0};
    FOR_EACH_CHIRALITY (h, chiralities) {
        add_product(&value, source->half[h].forward, root->half[1 - h].forward);
        add_product(&value, source->half[h].backward, root->half[1 - h].backward);
    }
    return value;
}

#endif
