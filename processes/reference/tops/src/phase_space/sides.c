/* The beams, the sides and the masses along them. */
#include "phase_space/sides.h"

/* ln(shat) and the system's rapidity are uniform. Until split_sides, all partons are on the first side. */
static void draw_beams(chain *c, partons all)
{
    const lcgen_setup *setup = c->setup;
    double s = setup->sqrt_s * setup->sqrt_s, transverse_mass = least_transverse_mass(c, all);
    double least =
        fmax(fmax(least_mass2(c, all), transverse_mass * transverse_mass), all.light * setup->cuts[LCGEN_S_MIN]);
    double range = setup->pdf ? fmax(log(s / least), 0) : 0;
    c->uniforms_used = setup->pdf ? 2 : 0;
    FOR_EACH_DRAFT (d, c) {
        vreal x_a = splat(1), x_b = splat(1), zero = {0};
        if (setup->pdf) {
            vreal log_tau = range * (d->u[0] - 1), share = d->u[1];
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
    FOR_EACH_DRAFT (d, c) {
        d->rest = mirrored(d->sides[side], side), d->mass2 = d->side_mass2[side];
        d->previous = mirrored(d->at.p[side], side), d->previous_mass2 = splat(0);
        d->closing_beam = mirrored(d->at.p[1 - side], side).minus;
    }
}

static void close_side(chain *c)
{
    FOR_EACH_DRAFT (d, c) d->previous = d->rest;
    place_previous(c);
}

/* The density is 1 / (s2 (s - s2)), between the limits that the cuts leave. */
void draw_rest_mass(chain *c, partons parton, partons rest, vreal *rest_mass2)
{
    double least = least_mass2(c, rest), parton_mass = sqrt(least_mass2(c, parton));
    if (is_single(rest)) {
        for (int i = 0; i < TILE; i++) rest_mass2[i] = splat(least);
        return;
    }
    int u = take_uniforms(c, 1);
    vreal soft_start = splat(typical_mass2(c, rest));
    FOR_EACH_DRAFT (d, c) {
        vreal gap = splat(parton.light * rest.light * c->least.pair);
        if (parton_mass) gap = vmax(gap, parton_mass * (2 * vsqrt(d->mass2) - parton_mass));
        else if (is_single(parton) && c->least.pt) {
            vreal pt2 = transverse_square(&d->rest);
            gap = vmax(gap, 2 * c->least.pt * (vsqrt(d->mass2 + pt2) - vsqrt(pt2)));
        }
        vreal soft_end = choose(gap > 0, gap * (c->least.pt ? 5.0 : 1.0), splat(c->least.softness));
        d->weight *= 1 / (2 * PI);
        *rest_mass2++ =
            least + draw_between(d->u[u], d->mass2 - gap - least, soft_start, soft_end, &d->weight).from_start;
    }
}

/* The partons from place `first` on the chain up to, and not including, `end`. */
static partons partons_between(const chain *c, int first, int end)
{
    int heavy = 0;
    for (int place = first; place < end; place++) heavy += is_heavy(c, c->channel->chain_legs[place]);
    return (partons){end - first - heavy, heavy};
}

void draw_sides(chain *c, block *emit)
{
    int starts[] = {0, c->channel->first_side, LEGS - 2};
    draw_beams(c, partons_between(c, 0, LEGS - 2));
    if (starts[1] < starts[2])
        split_sides(c, partons_between(c, 0, starts[1]), partons_between(c, starts[1], starts[2]));
    for (int side = 0; side < 2 && starts[side] < starts[2]; side++) {
        int end = starts[side + 1];
        open_side(c, side);
        for (int place = starts[side]; place < end - 1; place++)
            emit(c, partons_between(c, place, place + 1), partons_between(c, place + 1, end));
        close_side(c);
    }
}
