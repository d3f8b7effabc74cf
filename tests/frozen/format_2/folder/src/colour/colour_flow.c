/* Draw the colour flow that a shower gets, by the squared amplitudes at Nc -> infinity.
 *
 * With one quark line or none, the ordering that an event came from is such a draw already. With more, its
 * amplitude also holds U(1) gluons, which feed flows that no gluon exchange makes. */
#include "colour/all_orderings.h"
#include "colour/colour_tags.h"

#if HAS_COLOUR_FLOWS

/* Each lane's index into the amplitudes, or -1 if they all vanish. */
static vreal draw_amplitude(const all_orderings *o, vreal u)
{
    int count = o->one->amplitude_count * o->permutations;
    vreal total = {0}, below = {0}, chosen = splat(-1);
    for (int i = 0; i < count; i++) total += norm(o->amplitudes[i]);
    for (int i = 0; i < count; i++) {
        vreal square = norm(o->amplitudes[i]);
        chosen = choose((below <= u * total) & (square > 0), splat(i), chosen);
        below += square;
    }
    return chosen;
}

static void write_flow(const all_orderings *o, int chosen, lcgen_event *event)
{
    const group *g = o->group;
    const int8_t *by_place = g->family->flow_partners[chosen / o->permutations];
    const uint8_t *labels = o->all->labels[chosen % o->permutations];
    int8_t partners[LEGS];
    for (int place = 0; place < LEGS; place++)
        partners[g->legs[labels[place]]] = by_place[place] < 0 ? -1 : g->legs[labels[by_place[place]]];
    write_colour_tags(event, partners, &subprocesses[event->subprocess].from_group);
}

static bool draw_for_group(const group *g, const double *parameters, int64_t count, const double *uniforms,
                           lcgen_event *events)
{
    all_orderings o;
    if (!open_all_orderings(&o, g, g->family->colour_flows, &g->family->plan->colour_flows, parameters)) return false;
    for (int64_t start = 0; start < count; start += LANES) {
        int used = lanes_used(start, count);
        int32_t members[LANES];
        double momenta[LANES][LEGS][4];
        int8_t helicities[LANES][LEGS];
        vreal u = {0};
        for (int lane = 0; lane < used; lane++) {
            const lcgen_event *event = &events[start + lane];
            members[lane] = event->subprocess, u[lane] = uniforms[start + lane];
            memcpy(momenta[lane], event->momenta, sizeof momenta[lane]);
            memcpy(helicities[lane], event->helicities, sizeof helicities[lane]);
        }
        compute_all_orderings(&o, used, members, (const double *)momenta, (const int8_t *)helicities, NULL);
        vreal chosen = draw_amplitude(&o, u);
        for (int lane = 0; lane < used; lane++)
            if (chosen[lane] >= 0) write_flow(&o, chosen[lane], &events[start + lane]);
    }
    close_all_orderings(&o);
    return true;
}

int lcgen_draw_colour_flows(const double *parameters, int64_t count, const double *uniforms, lcgen_event *events)
{
    for (int64_t start = 0, stop = 0; start < count; start = stop) {
        int index = subprocesses[events[start].subprocess].group;
        while (stop < count && subprocesses[events[stop].subprocess].group == index) stop++;
        const group *g = &groups[index];
        if (g->family->colour_flows && !draw_for_group(g, parameters, stop - start, uniforms + start, events + start))
            return -1;
    }
    return 0;
}

#else

int lcgen_draw_colour_flows(const double *parameters, int64_t count, const double *uniforms, lcgen_event *events)
{
    (void)parameters, (void)count, (void)uniforms, (void)events;
    return 0;
}

#endif
