/* External legs. Momenta and helicities are those of the leg taken as outgoing. */
#ifndef WAVEFUNCTIONS_H
#define WAVEFUNCTIONS_H

#include "amplitudes/fermions.h"
#include "maths/kinematics.h"

/* Polarised along x (axis 0) or y. Beam b is the gauge's reference, and has k^+ = 0. */
INLINE real_gluon linear_gluon(const leg_sum *k, bool along_b, int axis)
{
    vreal w = along_b ? splat(0) : (axis ? k->y : k->x) * k->per_plus;
    return (real_gluon){splat(1 - axis), splat(axis), w, splat(0)};
}

/* Along -z, the same helicity turns the other way about the z axis. */
INLINE vreal turning(bool along_b, vreal helicity) { return along_b ? -helicity : helicity; }

/* Helicity 0 on beam b gives its momentum over its energy, for the Ward identity. */
INLINE complex_gluon circular_gluon(const leg_sum *k, bool along_b, vreal helicity)
{
    vreal x = vabs(helicity) * sqrt(0.5), y = turning(along_b, helicity) * sqrt(0.5);
    vcomplex w = along_b ? as_complex(1 - vabs(helicity)) : scaled(((vcomplex){x * k->x, y * k->y}), k->per_plus);
    return (complex_gluon){as_complex(x), {splat(0), y}, w, as_complex(splat(0))};
}

INLINE void massless_spinor(spinor *result, const leg_sum *k, bool along_b, vreal helicity, unsigned chiralities)
{
    vreal size = vsqrt(vabs(along_b ? k->minus : k->per_plus));
    FOR_EACH_CHIRALITY (h, chiralities) {
        vreal part = choose(helicity == chirality(h), size, splat(0));
        result->half[h] = along_b
                              ? (weyl){as_complex(splat(0)), as_complex(part)}
                              : (weyl){as_complex(k->plus * part), circular(k->x * part, k->y * part, chirality(h))};
    }
}

INLINE void massive_spinor(spinor *result, const leg_sum *k, double mass, vreal helicity)
{
    vreal pz = (k->plus - k->minus) / 2, pt = vsqrt(k->x * k->x + k->y * k->y), size = vsqrt(pz * pz + pt * pt);
    vreal large = vsqrt((k->plus + k->minus) / 2 + size), small = mass / large;

    /* Half the polar angle, and the azimuth. At rest or along a beam, the axes decide. */
    vreal nearer = choose(size > 0, vsqrt((size + vabs(pz)) / (2 * size)), splat(1));
    vreal further = choose(size > 0, pt / (2 * size * nearer), splat(0));
    vreal cosine = choose(pz >= 0, nearer, further), sine = choose(pz >= 0, further, nearer);
    vreal x = sine * choose(pt > 0, k->x / pt, splat(1)), y = sine * choose(pt > 0, k->y / pt, splat(0));

    FOR_EACH_CHIRALITY (h, 3) {
        vmask aligned = helicity == chirality(h);
        vreal with = choose(aligned, large, splat(0)), against = choose(aligned, splat(0), chirality(h) * small);
        result->half[h].forward = circular(with * cosine - against * x, against * y, chirality(h));
        result->half[h].backward = circular(with * x + against * cosine, with * y, chirality(h));
    }
}

/* A top that decays is in a pure spin state: (k-slash + m) times the spinor of its charged lepton or down-type quark,
 * whose momentum is `axis`. */
INLINE void decaying_spinor(spinor *result, const leg_sum *k, double mass, const momentum *axis, vreal helicity)
{
    leg_sum along = {axis->plus, axis->minus, axis->x, axis->y, .per_plus = 1 / axis->plus}, top = *k;
    spinor lepton, source = {0};
    massless_spinor(&lepton, &along, false, helicity, 3);
    spinor_with_scalar(&source, &lepton, as_complex(splat(1)), 3);
    /* In place of the pole stands the norm. */
    top.square = mass * mass + vsqrt(invariant(axis, &(momentum){k->plus, k->minus, k->x, k->y}));
    propagate_spinor(result, &source, &top, 3, mass, 0);
}

#endif
