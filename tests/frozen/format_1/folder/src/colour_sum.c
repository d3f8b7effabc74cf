/* Every ordering's amplitude for one helicity, and their colour sum. */
#include "colour_form.h"
#include "recursion.h"

INLINE complex close_amplitude(const recursion *r, const current *last, const current *root_leg)
{
    if (last->kind == SPINOR) return close_line(value_of(r, last->self), value_of(r, root_leg->self), 3);
    const complex_gluon *source = value_of(r, last->self), *root = value_of(r, root_leg->self);
    complex value = {0};
    add_product(&value, source->w, root->w);
    subtract_product(&value, source->x, root->x);
    subtract_product(&value, source->y, root->y);
    return value;
}

/* Helicities are outgoing, and by the family's legs. amplitudes is [arrangement][permutation]. */
static void compute_amplitudes(recursion *r, const family *f, const real *helicities, complex *amplitudes)
{
    const schedule *one = f->colour_sum;
    const current *c = r->plan->currents;
    int order = symmetric_groups[f->permuted_gluons].order;
    for (int permutation = 0; permutation < order; permutation++) {
        for (const current *end = r->plan->currents + f->plan->permutation_ends[permutation]; c < end; c++) {
            const real *helicity = helicities + __builtin_ctz(c->self.legs);
            if (c->term_count) compute_current(r, c, false);
            else if (c->kind == SPINOR) compute_external_quark(r, c, *helicity);
            else
                *(complex_gluon *)value_of(r, c->self) =
                    circular_gluon(flow_of(r, c->self), is_beam_b(r, c), *helicity);
        }
        for (int i = 0; i < one->amplitude_count; i++)
            amplitudes[i * order + permutation] =
                close_amplitude(r, &one->currents[one->amplitudes[i].current], &one->currents[one->amplitudes[i].root]);
    }
}

/* Points whose subprocesses are all of one group. */
static bool sum_group(int accuracy, double top_mass, int64_t count, const int32_t *members, const double *momenta,
                      const int8_t *helicities, double *leading, double *values)
{
    const group *g = &groups[subprocesses[members[0]].group];
    int order = symmetric_groups[g->family->permuted_gluons].order;
    recursion r;
    complex *scratch = allocate((1 + g->family->colour_sum->amplitude_count) * order * sizeof(complex));
    if (!scratch || !open_recursion(&r, &g->family->plan->all_orderings, g->legs, top_mass))
        return free(scratch), false;

    for (int64_t start = 0; start < count; start += LANES) {
        int used = lanes_used(start, count);
        point at;
        real outgoing[LEGS], lc, value;
        const uint8_t *rows[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            int64_t i = start + (lane < used ? lane : 0);
            rows[lane] = subprocesses[members[i]].from_group.position;
            for (int leg = 0; leg < LEGS; leg++)
                outgoing[leg][lane] = (g->legs[leg] < 2 ? -1 : 1) * helicities[i * LEGS + rows[lane][g->legs[leg]]];
        }
        load_points(&at, momenta + start * 4 * LEGS, used, rows, g->heavy_legs, top_mass);
        compute_flows(&r, &at);
        compute_amplitudes(&r, g->family, outgoing, scratch + order);
        apply_colour_form(g->family, accuracy, scratch + order, scratch, &lc, &value);
        for (int lane = 0; lane < used; lane++)
            leading[start + lane] = g->factor * lc[lane], values[start + lane] = g->factor * value[lane];
    }
    close_recursion(&r);
    free(scratch);
    return true;
}

int lcgen_colour_sums(int accuracy, double top_mass, int64_t count, const int32_t *members, const double *momenta,
                      const int8_t *helicities, double *leading, double *values)
{
    for (int64_t start = 0, stop = 0; start < count; start = stop) {
        while (stop < count && subprocesses[members[stop]].group == subprocesses[members[start]].group) stop++;
        if (!sum_group(accuracy, top_mass, stop - start, members + start, momenta + start * 4 * LEGS,
                       helicities + start * LEGS, leading + start, values + start))
            return -1;
    }
    return 0;
}
