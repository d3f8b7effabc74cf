/* Work through an unfolded schedule, and collect each permutation's amplitudes as they fall due. */
#include "colour/all_orderings.h"

#include "colour/fourier.h"

bool open_all_orderings(all_orderings *o, const group *g, const schedule *one, const unfolded *all,
                        const double *parameters)
{
    o->group = g, o->one = one, o->all = all, o->permutations = symmetric_groups[g->family->permuted_gluons].order;
    o->amplitudes = allocate((one->amplitude_count + 1) * o->permutations * sizeof(vcomplex));
    if (o->amplitudes && open_recursion(&o->recursion, &all->currents, g->legs, parameters)) return true;
    return free(o->amplitudes), false;
}

void close_all_orderings(all_orderings *o)
{
    close_recursion(&o->recursion);
    free(o->amplitudes);
}

INLINE vcomplex close_amplitude(const recursion *r, const current *last, const current *root_leg)
{
    if (is_spinor(last)) return close_quark_line(value_of(r, last->self), value_of(r, root_leg->self), 3);
    const complex_gluon *source = value_of(r, last->self), *root = value_of(r, root_leg->self);
    vcomplex value = {0};
    add_product(&value, source->w, root->w);
    subtract_product(&value, source->x, root->x);
    subtract_product(&value, source->y, root->y);
    return value;
}

/* Helicities are outgoing, and by the family's legs. */
static void compute_amplitudes(all_orderings *o, const vreal *helicities)
{
    recursion *r = &o->recursion;
    const schedule *one = o->one;
    const current *c = r->plan->currents;
    for (int permutation = 0; permutation < o->permutations; permutation++) {
        for (const current *end = r->plan->currents + o->all->permutation_ends[permutation]; c < end; c++) {
            const vreal *helicity = helicities + __builtin_ctz(c->self.legs);
            if (c->term_count) compute_current(r, c, false);
            else if (is_spinor(c)) compute_external_quark(r, c, *helicity);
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
                           const int8_t *helicities)
{
    const group *g = o->group;
    point at;
    vreal outgoing[LEGS];
    const uint8_t *rows[LANES];
    for (int lane = 0; lane < LANES; lane++) {
        int i = lane < count ? lane : 0;
        rows[lane] = subprocesses[members[i]].from_group.position;
        for (int leg = 0; leg < LEGS; leg++)
            outgoing[leg][lane] = (g->legs[leg] < 2 ? -1 : 1) * helicities[i * LEGS + rows[lane][g->legs[leg]]];
    }
    load_points(&at, momenta, count, rows, g->heavy_legs, o->recursion.top_mass);
    sum_momenta(&o->recursion, &at);
    compute_amplitudes(o, outgoing);
}
