/* The sum over a gluon's helicities equals the sum over two linear polarisations, which are real. Bit i of a
 * state is the polarisation of gluon i, and a current is shared by all states that agree on its own gluons. */
#include "amplitudes/helicity_sum.h"

#include "amplitudes/currents.h"
#include "amplitudes/helicities.h"
#include "maths/random.h"
#include "phase_space/patterns.h"

bool open_helicity_sum(helicity_sum *sum, const channel *ch, const double *parameters)
{
    sum->channel = ch;
    const family *f = ch->group->family;
    return open_recursion(&sum->recursion, f, &f->plan->helicity_sums[ch->amplitude], ch->legs, parameters);
}

static void compute_currents(recursion *r, const point *at)
{
    sum_momenta(r, at);
    for (const current *c = r->plan->currents, *end = c + r->plan->current_count; c < end; c++) {
        real_gluon *gluon = value_of(r, c->self);
        if (c->term_count) compute_current(r, c, true);
        else if (c->self.kind != REAL_GLUON) compute_external(r, c, splat(c->helicity), c->chiralities);
        else
            for (int axis = 0; axis < 2; axis++)
                gluon[axis] = linear_gluon(momentum_of(r, c->self), is_beam_b(r, c), axis);
    }
}

INLINE vcomplex amplitude_in(const recursion *r, const amplitude *a, int state)
{
    const current *c = &r->plan->currents[a->current], *root = &r->plan->currents[a->root];
    if (is_spinor(c)) {
        const spinor *source = value_of(r, c->self);
        unsigned closing = (root->chiralities & 1) << 1 | root->chiralities >> 1;
        return close_fermion_line(source + state, value_of(r, root->self), c->chiralities & closing);
    }
    if (is_boson(c)) return close_boson(c->self.kind, value_of(r, c->self), value_of(r, root->self));

    /* The root is the last gluon, so its polarisation is the highest bit. */
    int own_state = state & (c->states - 1);
    if (HAS_ELECTROWEAK) {
        vcomplex value = {0};
        const real_gluon *polarisation = (const real_gluon *)value_of(r, root->self) + (state >= c->states);
        CLOSE_GLUON(&value, (const complex_gluon *)value_of(r, c->self) + own_state, polarisation);
        return value;
    }
    /* With gluons alone it is beam b, whose polarisation picks a component. */
    const real_gluon *source = (const real_gluon *)value_of(r, c->self) + own_state;
    return as_complex(state < c->states ? source->x : source->y);
}

static vreal sum_gluon_states(const helicity_sum *sum, const amplitude *a)
{
    vreal total = {0};
    for (int state = 0; state < 1 << sum->channel->group->family->gluons; state++)
        total += norm(amplitude_in(&sum->recursion, a, state));
    return total;
}

vreal sum_helicities(helicity_sum *sum, const point *at)
{
    const channel *ch = sum->channel;
    compute_currents(&sum->recursion, at);
    vreal total = {0};
    const schedule *plan = sum->recursion.plan;
    for (int i = 0; i < plan->amplitude_count; i++) total += sum_gluon_states(sum, &plan->amplitudes[i]);
    int parity_images = 1 + is_halved(ch->group->family);
    return total * (parity_images * ch->colour_factor * ch->group->factor);
}

/* Draw the helicities of all legs but the gluons, and keep each lane's amplitudes for them. */
static void draw_others(const helicity_sum *sum, vreal u, vcomplex *states, vreal *helicities)
{
    const schedule *plan = sum->recursion.plan;
    vreal total = {0}, below = {0};
    for (int i = 0; i < plan->amplitude_count; i++) total += sum_gluon_states(sum, &plan->amplitudes[i]);
    for (const amplitude *a = plan->amplitudes; a < plan->amplitudes + plan->amplitude_count; a++) {
        vreal share = sum_gluon_states(sum, a);
        vmask reached = a == plan->amplitudes ? ~(vmask){0} : (below <= u * total) & (share > 0);
        below += share;
        for (int leg = 0; leg < LEGS; leg++)
            helicities[leg] = choose(reached, splat(a->helicities[leg]), helicities[leg]);
        for (int state = 0; state < 1 << sum->channel->group->family->gluons; state++) {
            vcomplex value = amplitude_in(&sum->recursion, a, state);
            states[state] =
                (vcomplex){choose(reached, value.re, states[state].re), choose(reached, value.im, states[state].im)};
        }
    }
}

/* Draw which way the gluon in the highest bit turns, and project the amplitudes on that. */
static vreal draw_gluon(vreal u, vcomplex *states, int half_count)
{
    const vcomplex *along_x = states, *along_y = states + half_count;
    vreal positive = {0}, negative = {0};
    for (int i = 0; i < half_count; i++) {
        positive += norm(circular(along_x[i], along_y[i], 1));
        negative += norm(circular(along_x[i], along_y[i], -1));
    }
    vreal helicity = choose(u * (positive + negative) < positive, splat(1), splat(-1));
    for (int i = 0; i < half_count; i++) states[i] = circular(along_x[i], scaled(along_y[i], helicity), 1);
    return helicity;
}

void draw_helicities(const helicity_sum *sum, vinteger seeds, vreal *helicities)
{
    vcomplex states[1 << LEGS];
    vreal outgoing[LEGS] = {0};
    int gluons = sum->channel->group->family->gluons;
    memset(states, 0, sizeof(vcomplex) << gluons);
    draw_others(sum, uniform(seeds, DRAW_HELICITIES + LEGS), states, outgoing);
    for (int gluon = gluons - 1; gluon >= 0; gluon--) {
        vreal sense = draw_gluon(uniform(seeds, DRAW_HELICITIES + gluon), states, 1 << gluon);
        outgoing[gluon] = turning(sum->channel->legs[gluon] == 1, sense);
    }

    vreal parity = choose(uniform(seeds, DRAW_HELICITIES + LEGS + 1) < 0.5, splat(1), splat(-1));
    if (!is_halved(sum->channel->group->family)) parity = splat(1);
    for (int i = 0; i < LEGS; i++) {
        int leg = sum->channel->legs[i];
        helicities[leg] = (leg < 2 ? -parity : parity) * outgoing[i];
    }
}

int lcgen_sum_helicities(const double *parameters, int index, int64_t count, const double *momenta, double *values)
{
    helicity_sum sum;
    if (!open_helicity_sum(&sum, &channels[index], parameters)) return -1;
    for (int64_t start = 0; start < count; start += LANES) {
        int used = lanes_used(start, count);
        point at;
        load_points(&at, momenta + start * 4 * LEGS, used, NULL, &sum.recursion.model);
        vreal value = sum_helicities(&sum, &at) * pattern_share(sum.channel, &sum.recursion.model, &at);
        memcpy(values + start, &value, used * sizeof(double));
    }
    close_recursion(&sum.recursion);
    return 0;
}

int lcgen_vertices(int index)
{
    const schedule *plan = &channels[index].group->family->plan->helicity_sums[channels[index].amplitude];
    double count = 0;
    for (int i = 0; i < plan->current_count; i++)
        count += plan->currents[i].states * (plan->currents[i].term_count + 1.0);
    return fmin(count, INT32_MAX);
}
