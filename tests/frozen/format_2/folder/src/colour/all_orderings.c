/* Work through an unfolded schedule. A source is used up at once, in every amplitude that it goes into. */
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

INLINE vcomplex close_gluon_line(const complex_gluon *source, const complex_gluon *branch)
{
    vcomplex value = product(source->t, branch->t);
    CLOSE_GLUON(&value, source, branch);
    return value;
}

/* Returns the next source's first contribution. A constant `kind` leaves a tight loop. */
INLINE const contribution *add_contributions(all_orderings *o, const contribution *next, int kind)
{
    const vreal *workspace = o->recursion.workspace;
    const complex_gluon gluon = *(const complex_gluon *)workspace;
    const spinor fermion = *(const spinor *)workspace;
    vcomplex *amplitudes = o->amplitudes;
    for (uint32_t source = next->source; next->source == source; next++) {
        const void *branch = workspace + next->branch;
        __builtin_prefetch(&amplitudes[next[LOOK_AHEAD].amplitude], 1);
        vcomplex value;
        if (kind == COMPLEX_GLUON) value = close_gluon_line(&gluon, branch);
        else if (HAS_ELECTROWEAK && kind != SPINOR) value = close_boson(kind, (const void *)workspace, branch);
        else value = close_fermion_line(&fermion, branch, 3);
        add_product(&amplitudes[next->amplitude], value, splat(next->factor));
    }
    return next;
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
    const contribution *next = o->all->contributions;
    memset(o->amplitudes, 0, o->one->amplitude_count * o->permutations * sizeof(vcomplex));
    for (const current *c = r->plan->currents, *end = c + r->plan->current_count; c < end; c++) {
        const vreal *helicity = helicities + __builtin_ctz(c->self.legs);
        if (c->term_count) compute_current(r, c, false);
        else if (HAS_MASSIVE_SPINORS && c->self.legs & decaying)
            compute_decaying(r, c, &axes->p[r->legs[__builtin_ctz(c->self.legs)]], *helicity);
        else if (c->self.kind != COMPLEX_GLUON) compute_external(r, c, *helicity, 3);
        else
            *(complex_gluon *)value_of(r, c->self) =
                circular_gluon(momentum_of(r, c->self), is_beam_b(r, c), *helicity);

        if (!c->is_source) continue;
        if (is_spinor(c)) next = add_contributions(o, next, SPINOR);
        else if (is_boson(c)) next = add_contributions(o, next, c->self.kind);
        else next = add_contributions(o, next, COMPLEX_GLUON);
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
