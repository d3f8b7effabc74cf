/* A = <ij>^4 / (<12> <23> ... <n1>), where |<ij>|^2 = 2 p_i.p_j. */
#include "colour/mhv.h"

unsigned mhv_pair(const family *f, const int8_t *helicities)
{
    unsigned positive = 0, negative = 0; /* taken as outgoing */
    for (int leg = 0; leg < LEGS; leg++)
        if (helicities[leg]) *((helicities[leg] > 0) == (leg >= 2) ? &positive : &negative) |= 1u << leg;
    if (f->gluons < LEGS || (positive | negative) != ALL_LEGS) return 0;
    return __builtin_popcount(negative) == 2 ? negative : __builtin_popcount(positive) == 2 ? positive : 0;
}

static void invert_brackets(const point *at, vcomplex inverses[LEGS][LEGS])
{
    vreal upper[LEGS];
    vcomplex lower[LEGS];
    for (int leg = 0; leg < LEGS; leg++) {
        const momentum *p = &at->p[leg];
        upper[leg] = vsqrt(p->plus);
        lower[leg] = leg == 1 ? as_complex(vsqrt(p->minus)) : scaled(((vcomplex){p->x, p->y}), 1 / upper[leg]);
    }
    for (int i = 0; i < LEGS; i++)
        for (int j = 0; j < i; j++) {
            vcomplex bracket = scaled(lower[j], upper[i]);
            subtract_product(&bracket, lower[i], upper[j]);
            inverses[i][j] = scaled(((vcomplex){bracket.re, -bracket.im}), 1 / norm(bracket));
            inverses[j][i] = scaled(inverses[i][j], splat(-1));
        }
}

void compute_mhv_orderings(all_orderings *o, int count, const double *momenta, const int8_t *helicities)
{
    point at;
    vcomplex inverses[LEGS][LEGS];
    load_points(&at, momenta, count, NULL, &o->recursion.model);
    invert_brackets(&at, inverses);
    vreal numerator = splat(1);
    for (int lane = 0; lane < count; lane++) {
        unsigned pair = mhv_pair(o->group->family, helicities + lane * LEGS);
        double s = invariant(&at.p[__builtin_ctz(pair)], &at.p[31 - __builtin_clz(pair)])[lane];
        numerator[lane] = s * s * pow(2, LEGS / 2.0 - 1); /* each vertex has g_s = sqrt(2) */
    }
    /* The last two legs stay in place, as neighbours on the ring. */
    vcomplex fixed = scaled(inverses[LEGS - 1][LEGS - 2], numerator);
    for (int permutation = 0; permutation < o->permutations; permutation++) {
        const uint8_t *labels = o->all->labels[permutation];
        vcomplex value = product(fixed, inverses[labels[0]][LEGS - 1]);
#pragma GCC unroll 8
        for (int place = 0; place < LEGS - 2; place++)
            value = product(value, inverses[labels[place + 1]][labels[place]]);
        o->amplitudes[permutation] = value;
    }
}
