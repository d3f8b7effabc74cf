/* The colour sum of every ordering's amplitude, for one set of helicities. */
#include "colour/colour_form.h"
#include "colour/mhv.h"

/* Up to a vector's worth of points that are computed in one way. */
typedef struct {
    int count;
    int64_t places[LANES];
    int32_t members[LANES];
    double momenta[LANES][LEGS * 4], axes[LANES][LEGS * 4];
    int8_t helicities[LANES][LEGS];
} waiting;

static void sum_waiting(all_orderings *o, int accuracy, waiting *w, bool is_mhv, bool has_axes, double *leading,
                        double *values)
{
    const group *g = o->group;
    const double *momenta = (const double *)w->momenta, *axes = has_axes ? (const double *)w->axes : NULL;
    if (HAS_GLUONS_ALONE && is_mhv) compute_mhv_orderings(o, w->count, momenta, (const int8_t *)w->helicities);
    else compute_all_orderings(o, w->count, w->members, momenta, (const int8_t *)w->helicities, axes);
    vreal lc, value;
    vcomplex *spare = o->amplitudes + o->one->amplitude_count * o->permutations;
    apply_colour_form(g->family, accuracy, o->amplitudes, spare, &lc, &value);
    for (int lane = 0; lane < w->count; lane++)
        leading[w->places[lane]] = g->factor * lc[lane], values[w->places[lane]] = g->factor * value[lane];
    w->count = 0;
}

/* Points whose subprocesses are all of one group. */
static bool sum_group(int accuracy, const double *parameters, int64_t count, const int32_t *members,
                      const double *momenta, const int8_t *helicities, const double *axes, double *leading,
                      double *values)
{
    const group *g = &groups[subprocesses[members[0]].group];
    const family *f = g->family;
    all_orderings o;
    if (!open_all_orderings(&o, g, f->colour_sum, &f->plan->colour_sum, parameters)) return false;
    waiting queues[2] = {{0}, {0}};
    for (int64_t i = 0; i < count; i++) {
        bool is_mhv = HAS_GLUONS_ALONE && mhv_pair(f, helicities + i * LEGS);
        waiting *w = &queues[is_mhv];
        w->places[w->count] = i, w->members[w->count] = members[i];
        memcpy(w->momenta[w->count], momenta + i * 4 * LEGS, sizeof *w->momenta);
        memcpy(w->helicities[w->count], helicities + i * LEGS, sizeof *w->helicities);
        if (axes) memcpy(w->axes[w->count], axes + i * 4 * LEGS, sizeof *w->axes);
        if (++w->count == LANES) sum_waiting(&o, accuracy, w, is_mhv, axes, leading, values);
    }
    for (int is_mhv = 0; is_mhv < 2; is_mhv++)
        if (queues[is_mhv].count) sum_waiting(&o, accuracy, &queues[is_mhv], is_mhv, axes, leading, values);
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
