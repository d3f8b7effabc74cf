/* Work through an unfolded schedule, and collect each permutation's amplitudes as they fall due. */
#include "colour/all_orderings.h"

#include "amplitudes/currents.h"
#include "colour/fourier.h"

bool open_all_orderings(all_orderings *o, const group *g, const schedule *one, const unfolded *all,
                        const double *parameters)
{
    o->group = g, o->one = one, o->all = all, o->permutations = symmetric_groups[g->family->permuted_gluons].order;
    o->amplitudes = allocate((one->amplitude_count + 1) * o->permutations * sizeof(vcomplex));
    if (o->amplitudes && open_recursion(&o->recursion, g->family, &all->currents, g->legs, parameters)) return true;
    return free(o->amplitudes), false;
}

void close_all_orderings(all_orderings *o)
{
    close_recursion(&o->recursion);
    free(o->amplitudes);
}

INLINE vcomplex close_amplitude(const recursion *r, const current *last, const current *root_leg)
{
    if (is_spinor(last)) return close_fermion_line(value_of(r, last->self), value_of(r, root_leg->self), 3);
    if (is_boson(last)) return close_boson(r, last, root_leg);
    const complex_gluon *source = value_of(r, last->self), *root = value_of(r, root_leg->self);
    vcomplex value = {0};
    CLOSE_GLUON(&value, source, root);
    return value;
}

/* In a lane where CP makes it the other top, which does not decay, it has its helicity. */
static void compute_decaying(recursion *r, const current *c, const momentum *axis, vreal helicity)
{
    spinor *result = value_of(r, c->self), decaying;
    compute_external(r, c, helicity, 3);
    decaying_spinor(&decaying, momentum_of(r, c->self), r->model.values[c->mass], axis, helicity);
    for (int i = 0; i < size_of(SPINOR); i++)
        ((vreal *)result)[i] = choose(axis->plus > 0, ((vreal *)&decaying)[i], ((vreal *)result)[i]);
}

/* Helicities are outgoing, and by the family's legs. The decaying ones are a set of those. */
static void compute_amplitudes(all_orderings *o, const vreal *helicities, unsigned decaying, const point *axes)
{
    recursion *r = &o->recursion;
    const schedule *one = o->one;
    const current *c = r->plan->currents;
    for (int permutation = 0; permutation < o->permutations; permutation++) {
        for (const current *end = r->plan->currents + o->all->permutation_ends[permutation]; c < end; c++) {
            const vreal *helicity = helicities + __builtin_ctz(c->self.legs);
            if (c->term_count) compute_current(r, c, false);
            else if (HAS_MASSIVE_SPINORS && c->self.legs & decaying)
                compute_decaying(r, c, &axes->p[r->legs[__builtin_ctz(c->self.legs)]], *helicity);
            else if (c->self.kind != COMPLEX_GLUON) compute_external(r, c, *helicity, 3);
            else
                *(complex_gluon *)value_of(r, c->self) =
                    circular_gluon(momentum_of(r, c->self), is_beam_b(r, c), *helicity);
        }
        for (int i = 0; i < one->amplitude_count; i++)
            o->amplitudes[i * o->permutations + permutation] =
                close_amplitude(r, &one->currents[one->amplitudes[i].current], &one->currents[one->amplitudes[i].root]);
    }
}

void compute_all_orderings(all_orderings *o, int count, const int32_t *members, const double *momenta,
                           const int8_t *helicities, const double *axes)
{
    const group *g = o->group;
    point at;
    vreal outgoing[LEGS], variants = {0};
    const relabelling *to[LANES];
    for (int lane = 0; lane < LANES; lane++) {
        int i = lane < count ? lane : count - 1;
        to[lane] = &subprocesses[members[i]].from_group, variants[lane] = subprocesses[members[i]].variant;
        for (int leg = 0; leg < LEGS; leg++) {
            int helicity = helicities[i * LEGS + to[lane]->position[g->legs[leg]]];
            outgoing[leg][lane] = (g->legs[leg] < 2) != to[lane]->conjugated ? -helicity : helicity;
        }
    }
    load_points(&at, momenta, count, to, &o->recursion.model);
    if (HAS_ELECTROWEAK && g->family->variant_count > 1) choose_variants(&o->recursion, variants);
    sum_momenta(&o->recursion, &at);
    unsigned decaying = 0;
    if (HAS_MASSIVE_SPINORS && axes) load_points(&at, axes, count, to, &(model){0});
    for (int leg = 0; axes && leg < LEGS; leg++)
        if (g->legs[leg] >= 2 && lanes_of(at.p[g->legs[leg]].plus > 0)) decaying |= 1u << leg;
    compute_amplitudes(o, outgoing, decaying, &at);
}
