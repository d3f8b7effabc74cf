/* The beams, the sides and the masses along them. */
#include "phase_space/sides.h"

#define LEAST_TAU 1e-14 /* of shat / s, if neither masses nor cuts on jets bound it */

/* ln(shat) and the system's rapidity are uniform, unless one body fixes shat. Until split_sides, all bodies are on
 * the first side. */
static void draw_beams(chain *c, stretch all)
{
    const lcgen_setup *setup = c->setup;
    double per_s = 1 / (setup->sqrt_s * setup->sqrt_s);
    int u = take_uniforms(c, !setup->pdf ? 0 : is_single(all) ? 1 : 2);
    FOR_EACH_DRAFT (d, c) {
        vreal x_a = splat(1), x_b = splat(1), zero = {0};
        if (setup->pdf) {
            vreal transverse_mass = least_transverse_mass(c, d, all);
            if (!is_single(all)) transverse_mass = vmax(transverse_mass, splat(c->least.energy));
            vreal least = vmax(least_mass2(c, d, all), transverse_mass * transverse_mass);
            least = vmax(least, splat(fmax(all.jets * c->least.beam_cut, LEAST_TAU / per_s)));
            vreal range = vmax(-vlog(least * per_s), zero);
            vreal log_tau = is_single(all) ? -range : range * (d->u[u] - 1), share = d->u[u + !is_single(all)];
            x_a = vexp(log_tau * (1 - share)), x_b = vexp(log_tau * share);
            d->weight *= is_single(all) ? range * (2 * PI * per_s) : -range * log_tau * x_a * x_b;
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
void draw_rest_mass(chain *c, stretch body, stretch rest, vreal *rest_mass2)
{
    if (is_single(rest)) {
        FOR_EACH_DRAFT (d, c) *rest_mass2++ = least_mass2(c, d, rest);
        return;
    }
    int u = take_uniforms(c, 1);
    FOR_EACH_DRAFT (d, c) {
        vreal least = least_mass2(c, d, rest), soft_start = typical_mass2(c, d, rest);
        vreal gap = splat(body.jets * rest.jets * c->least.pair);
        if (body.others || body.jets > 1) {
            vreal mass = body.jet_mass + other_masses(c, d, body);
            gap = vmax(gap, mass * (2 * vsqrt(d->mass2) - mass));
        } else if (c->least.pt) {
            vreal pt2 = transverse_square(&d->rest);
            gap = vmax(gap, 2 * c->least.pt * (vsqrt(d->mass2 + pt2) - vsqrt(pt2)));
        }
        vreal soft_end = choose(gap > 0, gap * (c->least.pt ? 5.0 : 1.0), splat(c->least.softness));
        d->weight *= 1 / (2 * PI);
        *rest_mass2++ =
            least + draw_between(d->u[u], d->mass2 - gap - least, soft_start, soft_end, &d->weight).from_start;
    }
}

/* The bodies from place `first` on the chain up to, and not including, `end`. */
static stretch stretch_between(const chain *c, int first, int end)
{
    int jets = 0;
    for (int place = first; place < end; place++) jets += is_jet(c->channel->bodies[place]);
    return (stretch){jets, end - first - jets, first, sqrt(jets * (jets - 1) / 2 * c->least.pair)};
}

void draw_sides(chain *c, block *emit)
{
    int starts[] = {0, c->channel->first_side, body_count(c)};
    draw_beams(c, stretch_between(c, 0, starts[2]));
    if (starts[1] < starts[2])
        split_sides(c, stretch_between(c, 0, starts[1]), stretch_between(c, starts[1], starts[2]));
    for (int side = 0; side < 2 && starts[side] < starts[2]; side++) {
        int end = starts[side + 1];
        open_side(c, side);
        for (int place = starts[side]; place < end - 1; place++)
            emit(c, stretch_between(c, place, place + 1), stretch_between(c, place + 1, end));
        close_side(c);
    }
}
