/* The recursion's workspace, and the momenta of its currents. */
#include "amplitudes/recursion.h"

uint16_t sub_state[MOST_STATES][MOST_STATES];

void init_recursion(void)
{
    for (unsigned bits = 1; bits < MOST_STATES; bits++)
        for (unsigned state = 0; state < MOST_STATES; state++)
            sub_state[bits][state] = sub_state[bits & (bits - 1)][state] << 1 | (state >> __builtin_ctz(bits) & 1);
}

bool open_recursion(recursion *r, const family *f, const schedule *plan, const uint8_t *legs, const double *parameters)
{
    size_t vectors = plan->workspace + 2 * f->slot_count;
    r->workspace = allocate(vectors * sizeof(vreal) + (sizeof(leg_sum) << LEGS));
    if (!r->workspace) return false;
    /* By way of a massive fermion, a massless one's current can have a half that its operands lack. */
    if (HAS_ELECTROWEAK && HAS_MASSIVE_SPINORS) memset(r->workspace, 0, plan->workspace * sizeof(vreal));
    r->family = f, r->plan = plan, r->legs = legs, r->set_count = 0;
    r->couplings = (vreal(*)[2])(r->workspace + plan->workspace), r->sums = (leg_sum *)(r->workspace + vectors);
    open_model(&r->model, parameters);
    choose_variants(r, splat(0));
    for (int i = 0; i < LEGS; i++)
        if (legs[i] < 2) *(legs[i] ? &r->beam_b : &r->beam_a) = 1u << i;

    bool listed[1 << LEGS] = {0};
    for (const current *c = plan->currents; c < plan->currents + plan->current_count; c++)
        if (c->term_count && !listed[c->self.legs]) {
            listed[c->self.legs] = true;
            r->sets[r->set_count++] = c->self.legs;
        }
    return true;
}

void close_recursion(recursion *r) { free(r->workspace); }

void choose_variants(recursion *r, vreal variants)
{
    int slots = r->family->slot_count;
    for (int lane = 0; lane < LANES; lane++) {
        const uint8_t (*own)[2] = r->family->couplings + slots * (int)variants[lane];
        for (int slot = 0; slot < slots; slot++)
            for (int h = 0; h < 2; h++) r->couplings[slot][h][lane] = r->model.values[own[slot][h]];
    }
}

#if HAS_ELECTROWEAK
/* A propagator with one beam on each side has no width. Nor has a species that is in the final state, except where
 * that propagator can go on its mass shell. */
double width_of(const recursion *r, const current *c)
{
    unsigned beams = c->self.legs & (r->beam_a | r->beam_b), final = beams ? ALL_LEGS ^ c->self.legs : c->self.legs;
    if (beams == r->beam_a || beams == r->beam_b) return 0;
    bool is_in_final_state = false;
    double threshold = 0;
    for (int leg = 0; leg < LEGS; leg++) {
        is_in_final_state |= leg_masses[leg] == c->mass;
        if (final >> leg & 1) threshold += r->model.values[leg_masses[r->legs[leg]]];
    }
    return is_in_final_state && r->model.values[c->mass] <= threshold ? 0 : r->model.values[c->width];
}
#endif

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
        vreal mass2 = plus * minus - x * x - y * y;
        r->sums[*legs] = (leg_sum){plus, minus, x, y, mass2, 1 / mass2, 1 / plus};
    }
}
