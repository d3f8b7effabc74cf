/* The recursion's workspace, and the momenta of its currents. */
#include "amplitudes/recursion.h"

uint16_t sub_state[MOST_STATES][MOST_STATES];

void init_recursion(void)
{
    for (unsigned bits = 1; bits < MOST_STATES; bits++)
        for (unsigned state = 0; state < MOST_STATES; state++)
            sub_state[bits][state] = sub_state[bits & (bits - 1)][state] << 1 | (state >> __builtin_ctz(bits) & 1);
}

bool open_recursion(recursion *r, const schedule *plan, const uint8_t *legs, const double *parameters)
{
    r->workspace = allocate(plan->workspace * sizeof(vreal) + (sizeof(leg_sum) << LEGS));
    if (!r->workspace) return false;
    r->plan = plan, r->legs = legs, r->top_mass = parameters[LCGEN_TOP_MASS], r->set_count = 0;
    r->sums = (leg_sum *)(r->workspace + plan->workspace);
    for (int i = 0; i < LEGS; i++)
        if (legs[i] < 2) *(legs[i] ? &r->beam_b : &r->beam_a) = 1u << i;

    bool listed[1 << LEGS] = {0};
    for (const current *c = plan->currents; c < plan->currents + plan->current_count; c++)
        if (c->term_count && !c->amputated && !listed[c->self.legs]) {
            listed[c->self.legs] = true;
            r->sets[r->set_count++] = c->self.legs;
        }
    return true;
}

void close_recursion(recursion *r) { free(r->workspace); }

void sum_momenta(recursion *r, const point *at)
{
    for (int i = 0; i < LEGS; i++) {
        const momentum *p = &at->p[r->legs[i]];
        double sign = r->legs[i] < 2 ? -1 : 1;
        leg_sum *k = &r->sums[1 << i];
        k->plus = sign * p->plus, k->minus = sign * p->minus, k->x = sign * p->x, k->y = sign * p->y;
        k->per_plus = 1 / k->plus;
    }
    /* A beam less the partons that took most of it would cancel badly. Sum the other legs then. */
    for (const uint16_t *legs = r->sets; legs < r->sets + r->set_count; legs++) {
        bool avoid_a = *legs & r->beam_a, avoid_b = *legs & r->beam_b;
        vreal plus = {0}, minus = {0}, x = {0}, y = {0};
        FOR_EACH_BIT (i, avoid_a ? ALL_LEGS ^ *legs : *legs) {
            const leg_sum *k = &r->sums[1 << i];
            plus += k->plus, x += k->x, y += k->y;
        }
        FOR_EACH_BIT (i, avoid_b ? ALL_LEGS ^ *legs : *legs) minus += r->sums[1 << i].minus;
        if (avoid_a) plus = -plus, x = -x, y = -y;
        if (avoid_b) minus = -minus;
        vreal square = plus * minus - x * x - y * y;
        r->sums[*legs] = (leg_sum){plus, minus, x, y, square, 1 / square, 1 / plus};
    }
}
