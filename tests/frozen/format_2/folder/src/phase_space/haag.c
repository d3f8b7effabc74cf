/* The antenna block of van Hameren and Papadopoulos, for massless partons.
 *
 * Q splits into k and a rest r. With q1 the previous parton and q2 the closing beam, a1 = q1.k / q1.Q and
 * a2 = q2.r / q2.Q get the density 1 / (a1 (a2 + h)). Along a side, that leaves the MHV antenna. */
#include "phase_space/sides.h"

static void emit_haag(chain *c, stretch body, stretch rest)
{
    vreal rest_mass2[TILE];
    double least = c->follows_beam ? c->least.beam : c->least.pair;
    draw_rest_mass(c, body, rest, rest_mass2);
    int u = take_uniforms(c, 2);
    for (int i = 0; i < TILE; i++) {
        draft *d = &c->drafts[i];
        vreal s = d->mass2, x = 1 - rest_mass2[i] / s, per_q1 = 1 / invariant(&d->previous, &d->rest);

        /* theta is the angle between q1 and q2 where Q is at rest. */
        vreal distance;
        angle direction = towards_previous(d, &distance);
        vreal versine = 2 * s * per_q1 * d->previous.plus / d->rest.plus;
        angle theta = {1 - versine, versine * distance * d->rest.plus / vsqrt(s)};

        vreal h = c->least.beam / (d->rest.plus * d->closing_beam);
        vreal w = 1 - x * versine / 2 + h, v = -theta.cos * w - x * theta.sin * theta.sin / 2;
        vreal a1 = draw_antenna(d->u[u], least * per_q1, vmin(x, 1 - rest.jets * least * per_q1), v, w, &d->weight);

        /* a2 = centre + swing cos(phi), with phi around q1. */
        vreal spread = vsqrt(a1 * (x - a1)), swing = theta.sin * spread;
        vreal centre = 1 - x * versine / 2 - theta.cos * a1;
        vreal near = centre + h + swing, far = centre + h - swing;
        angle phi = draw_azimuth(d->u[u + 1], near, far, &d->weight);
        vreal a2 = centre + swing * phi.cos;
        d->weight *= 1 / (8 * PI);

        /* The same k, by its share of the plus component and its azimuth around the beams. */
        angle across = {(x / 2 - a1) * theta.sin - spread * phi.cos * theta.cos, spread * phi.sin};
        divide(d, (division){1 - a2, a2, vsqrt(s)}, turned(direction, across), splat(0), rest_mass2[i]);
    }
    place_previous(c);
}

void draw_haag(chain *c) { draw_sides(c, emit_haag); }
