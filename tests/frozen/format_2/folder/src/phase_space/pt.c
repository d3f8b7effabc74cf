/* The pT-based parametrisation: pT, rapidity and azimuth of each body in the lab, whatever the ordering.
 * The beams follow from the final state. The hardest body takes the recoil: if a fixed one did, the weights
 * would have no bound wherever that one is soft. */
#include "phase_space/chain.h"

static void place_body(chain *c, draft *d, int body, vreal x, vreal y, vreal u)
{
    vreal transverse_mass = vsqrt(x * x + y * y + d->masses[body] * d->masses[body]);
    vreal reach = vmin(vmax(vlog(c->setup->sqrt_s / transverse_mass), splat(0)), splat(c->least.reach[body]));
    vreal boost = vexp((2 * u - 1) * reach);
    d->bodies[body] = (momentum){transverse_mass * boost, transverse_mass / boost, x, y};
    d->weight *= 2 * reach;
    d->at.p[0].plus += d->bodies[body].plus, d->at.p[1].minus += d->bodies[body].minus;
}

static void draw_point(chain *c, draft *d, const vreal *u)
{
    int count = body_count(c);
    double s = c->setup->sqrt_s * c->setup->sqrt_s;
    vreal recoil = to_real(rounded(vmax(u[3 * count] * (double)count - 0.5, splat(0))));
    vreal x[LEGS], y[LEGS], recoil_x = {0}, recoil_y = {0}, hardest = {0};
    for (int i = 0; i < count; i++) {
        int body = c->channel->bodies[i];
        double least = c->least.body_pt[body] * c->least.body_pt[body];
        vreal weight = splat(1 / (16 * PI * PI)),
              soft = vmax(d->masses[body] * d->masses[body], splat(c->least.softness));
        vreal pt2 = least + draw_between(u[3 * i], splat(s / 4 - least), soft, splat(s), &weight).from_start;
        vreal pt = choose(recoil == (double)i, splat(0), vsqrt(pt2));
        angle azimuth = doubled(half_turn(u[3 * i + 1]));
        recoil_x -= x[i] = pt * azimuth.cos, recoil_y -= y[i] = pt * azimuth.sin, hardest = vmax(hardest, pt);
        d->weight *= choose(recoil == (double)i, splat(2 * PI / s), weight);
    }
    /* Two bodies are equally hard, and either may count as the recoil. */
    if (count > 2)
        d->weight *= choose(recoil_x * recoil_x + recoil_y * recoil_y > hardest * hardest, splat(count), splat(0));

    d->at.p[0] = d->at.p[1] = (momentum){0};
    for (int i = 0; i < count; i++) {
        vmask recoils = recoil == (double)i;
        place_body(c, d, c->channel->bodies[i], choose(recoils, recoil_x, x[i]), choose(recoils, recoil_y, y[i]),
                   u[3 * i + 2]);
    }
    d->weight = choose(vmax(d->at.p[0].plus, d->at.p[1].minus) < c->setup->sqrt_s, d->weight, splat(0));
}

void draw_pt(chain *c)
{
    int u = take_uniforms(c, 3 * body_count(c) + 1);
    FOR_EACH_DRAFT (d, c) draw_point(c, d, d->u + u);
}
