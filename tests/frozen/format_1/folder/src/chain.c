/* The steps that t-channel, gen2->3 and Haag chains share: the beams, the sides and the masses. */
#include "chain.h"

void open_chain(chain *c, const lcgen_setup *setup, int channel, int parametrisation)
{
    double pt2 = setup->pt_min * setup->pt_min;
    c->setup = setup;
    c->channel = &channels[channel];
    c->build = c->channel->chains[parametrisation];
    c->least.pt = setup->pt_min;
    c->least.chord2 = 2 * (1 - cos(fmin(setup->dr_min, PI)));
    c->least.pair = fmax(setup->s_min, pt2 * c->least.chord2);
    c->least.beam = fmax(setup->s_min, pt2);
    c->least.softness = c->least.beam ? c->least.beam : 1e-3 * setup->sqrt_s * setup->sqrt_s;
    c->least.typical = fmax(c->least.softness, 8 * pt2);
}

void run_chain(chain *c)
{
    c->uniforms_used = c->partons_placed = c->side = 0;
    c->build(c);
}

/* ln(shat) and the system's rapidity are uniform. Until split_sides, all partons are on the first side. */
void draw_beams(chain *c, content all)
{
    const lcgen_setup *setup = c->setup;
    double s = setup->sqrt_s * setup->sqrt_s, transverse_mass = least_transverse_mass(c, all);
    double least = fmax(fmax(least_mass2(c, all), transverse_mass * transverse_mass), all.light * setup->s_min);
    double range = setup->pdf ? fmax(log(s / least), 0) : 0;
    c->uniforms_used = setup->pdf ? 2 : 0;
    FOR_EACH_DRAFT(d, c) {
        real x_a = splat(1), x_b = splat(1), zero = {0};
        if (setup->pdf) {
            real log_tau = range * (d->u[0] - 1), share = d->u[1];
            x_a = vexp(log_tau * (1 - share)), x_b = vexp(log_tau * share);
            d->weight *= -range * log_tau * x_a * x_b;
        }
        d->at.p[0] = (momentum){x_a * setup->sqrt_s, zero, zero, zero};
        d->at.p[1] = (momentum){zero, x_b * setup->sqrt_s, zero, zero};
        d->sides[0] = (momentum){d->at.p[0].plus, d->at.p[1].minus, zero, zero};
        d->side_mass2[0] = shat(&d->at);
    }
}

void open_side(chain *c, int side)
{
    c->side = side, c->follows_beam = true;
    FOR_EACH_DRAFT(d, c) {
        d->rest = mirrored(d->sides[side], side), d->mass2 = d->side_mass2[side];
        d->previous = mirrored(d->at.p[side], side), d->previous_mass2 = splat(0);
        d->closing_beam = mirrored(d->at.p[1 - side], side).minus;
    }
}

void close_side(chain *c)
{
    FOR_EACH_DRAFT(d, c) d->previous = d->rest;
    place_previous(c);
}

/* The density is 1 / (s2 (s - s2)), between the limits that the cuts leave. */
void draw_rest_mass(chain *c, content parton, content rest, real *rest_mass2)
{
    double least = least_mass2(c, rest), parton_mass = sqrt(least_mass2(c, parton));
    if (is_single(rest)) {
        for (int i = 0; i < TILE; i++) rest_mass2[i] = splat(least);
        return;
    }
    int u = take_uniforms(c, 1);
    real soft_start = splat(typical_mass2(c, rest));
    FOR_EACH_DRAFT(d, c) {
        real gap = splat(parton.light * rest.light * c->least.pair);
        if (parton_mass) gap = vmax(gap, parton_mass * (2 * vsqrt(d->mass2) - parton_mass));
        else if (is_single(parton) && c->least.pt) {
            real pt2 = transverse_square(&d->rest);
            gap = vmax(gap, 2 * c->least.pt * (vsqrt(d->mass2 + pt2) - vsqrt(pt2)));
        }
        real soft_end = choose(gap > 0, gap * (c->least.pt ? 5.0 : 1.0), splat(c->least.softness));
        d->weight *= 1 / (2 * PI);
        *rest_mass2++ =
            least + draw_between(d->u[u], d->mass2 - gap - least, soft_start, soft_end, &d->weight).from_start;
    }
}
