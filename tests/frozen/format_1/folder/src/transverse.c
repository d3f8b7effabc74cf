/* The pT-based parametrisation: pT, rapidity and azimuth of each parton in the lab, whatever the ordering.
 * The beams follow from the final state. The hardest parton takes the recoil: if a fixed one did, the weights
 * would have no bound wherever that one is soft. */
#include "chain.h"

#define PARTONS (LEGS - 2)

static void place_parton(chain *c, draft *d, int leg, real x, real y, real u)
{
    const lcgen_setup *setup = c->setup;
    bool heavy = c->channel->group->heavy_legs >> leg & 1;
    real transverse_mass = vsqrt(x * x + y * y + (heavy ? setup->top_mass * setup->top_mass : 0));
    real reach = vmax(vlog(setup->sqrt_s / transverse_mass), splat(0));
    if (!heavy && setup->y_max) reach = vmin(reach, splat(setup->y_max));
    real boost = vexp((2 * u - 1) * reach);
    d->at.p[leg] = (momentum){transverse_mass * boost, transverse_mass / boost, x, y};
    d->weight *= 2 * reach;
    d->at.p[0].plus += d->at.p[leg].plus, d->at.p[1].minus += d->at.p[leg].minus;
}

static void draw_point(chain *c, draft *d)
{
    double s = c->setup->sqrt_s * c->setup->sqrt_s, top_mass2 = c->setup->top_mass * c->setup->top_mass;
    real recoil = to_real(rounded(vmax(d->u[3 * PARTONS] * (double)PARTONS - 0.5, splat(0))));
    real x[PARTONS], y[PARTONS], recoil_x = {0}, recoil_y = {0}, hardest = {0};
    for (int i = 0; i < PARTONS; i++) {
        bool heavy = c->channel->group->heavy_legs >> c->channel->chain_legs[i] & 1;
        double least = heavy ? 0 : c->least.pt * c->least.pt;
        real weight = splat(1 / (16 * PI * PI)), soft = splat(heavy ? top_mass2 : c->least.softness);
        real pt2 = least + draw_between(d->u[3 * i], splat(s / 4 - least), soft, splat(s), &weight).from_start;
        real pt = choose(recoil == (double)i, splat(0), vsqrt(pt2));
        angle azimuth = doubled(half_turn(d->u[3 * i + 1]));
        recoil_x -= x[i] = pt * azimuth.cos, recoil_y -= y[i] = pt * azimuth.sin, hardest = vmax(hardest, pt);
        d->weight *= choose(recoil == (double)i, splat(2 * PI / s), weight);
    }
    /* Two partons are equally hard, and either may count as the recoil. */
    if (PARTONS > 2)
        d->weight *= choose(recoil_x * recoil_x + recoil_y * recoil_y > hardest * hardest, splat(PARTONS), splat(0));

    d->at.p[0] = d->at.p[1] = (momentum){0};
    for (int i = 0; i < PARTONS; i++) {
        mask recoils = recoil == (double)i;
        place_parton(c, d, c->channel->chain_legs[i], choose(recoils, recoil_x, x[i]), choose(recoils, recoil_y, y[i]),
                     d->u[3 * i + 2]);
    }
    d->weight = choose(vmax(d->at.p[0].plus, d->at.p[1].minus) < c->setup->sqrt_s, d->weight, splat(0));
}

void draw_transverse(chain *c) { FOR_EACH_DRAFT(d, c) draw_point(c, d); }
