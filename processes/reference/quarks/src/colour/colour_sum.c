/* The colour sum of every ordering's amplitude, for one set of helicities. */
#include "colour/all_orderings.h"
#include "colour/colour_form.h"

/* Points whose subprocesses are all of one group. */
static bool sum_group(int accuracy, const double *parameters, int64_t count, const int32_t *members,
                      const double *momenta, const int8_t *helicities, const double *axes, double *leading,
                      double *values)
{
    const group *g = &groups[subprocesses[members[0]].group];
    const family *f = g->family;
    all_orderings o;
    if (!open_all_orderings(&o, g, f->colour_sum, &f->plan->colour_sum, parameters)) return false;
    vcomplex *spare = o.amplitudes + f->colour_sum->amplitude_count * o.permutations;

    for (int64_t start = 0; start < count; start += LANES) {
        int used = lanes_used(start, count);
        vreal lc, value;
        compute_all_orderings(&o, used, members + start, momenta + start * 4 * LEGS, helicities + start * LEGS,
                              axes ? axes + start * 4 * LEGS : NULL);
        apply_colour_form(f, accuracy, o.amplitudes, spare, &lc, &value);
        for (int lane = 0; lane < used; lane++)
            leading[start + lane] = g->factor * lc[lane], values[start + lane] = g->factor * value[lane];
    }
    close_all_orderings(&o);
    return true;
}

int lcgen_sum_colours_along(const double *parameters, int accuracy, int64_t count, const int32_t *members,
                            const double *momenta, const int8_t *helicities, const double *axes, double *leading,
                            double *values)
{
    for (int64_t start = 0, stop = 0; start < count; start = stop) {
        while (stop < count && subprocesses[members[stop]].group == subprocesses[members[start]].group) stop++;
        if (!sum_group(accuracy, parameters, stop - start, members + start, momenta + start * 4 * LEGS,
                       helicities + start * LEGS, axes ? axes + start * 4 * LEGS : NULL, leading + start,
                       values + start))
            return -1;
    }
    return 0;
}

int lcgen_sum_colours(const double *parameters, int accuracy, int64_t count, const int32_t *members,
                      const double *momenta, const int8_t *helicities, double *leading, double *values)
{
    return lcgen_sum_colours_along(parameters, accuracy, count, members, momenta, helicities, NULL, leading, values);
}
