/* The pT-based parametrisation: pT, rapidity and azimuth of each parton in the lab, whatever the ordering.
 * The beams follow from the final state. The hardest parton takes the recoil: if a fixed one did, the weights
 * would have no bound wherever that one is soft. */
#include "phase_space/chain.h"

#define PARTONS (LEGS - 2)

static void place_parton(chain *c, draft *d, int leg, vreal x, vreal y, vreal u)
{
    const lcgen_setup *setup = c->setup;
    bool heavy = is_heavy(c, leg);
    vreal transverse_mass =
        vsqrt(x * x + y * y + (heavy ? setup->parameters[LCGEN_TOP_MASS] * setup->parameters[LCGEN_TOP_MASS] : 0));
    vreal reach = vmax(vlog(setup->sqrt_s / transverse_mass), splat(0));
    if (!heavy && setup->cuts[LCGEN_Y_MAX]) reach = vmin(reach, splat(setup->cuts[LCGEN_Y_MAX]));
    vreal boost = vexp((2 * u - 1) * reach);
    d->at.p[leg] = (momentum){transverse_mass * boost, transverse_mass / boost, x, y};
    d->weight *= 2 * reach;
    d->at.p[0].plus += d->at.p[leg].plus, d->at.p[1].minus += d->at.p[leg].minus;
}

static void draw_point(chain *c, draft *d)
{
    double s = c->setup->sqrt_s * c->setup->sqrt_s,
           top_mass2 = c->setup->parameters[LCGEN_TOP_MASS] * c->setup->parameters[LCGEN_TOP_MASS];
    vreal recoil = to_real(rounded(vmax(d->u[3 * PARTONS] * (double)PARTONS - 0.5, splat(0))));
    vreal x[PARTONS], y[PARTONS], recoil_x = {0}, recoil_y = {0}, hardest = {0};
    for (int i = 0; i < PARTONS; i++) {
        bool heavy = is_heavy(c, c->channel->chain_legs[i]);
        double least = heavy ? 0 : c->least.pt * c->least.pt;
        vreal weight = splat(1 / (16 * PI * PI)), soft = splat(heavy ? top_mass2 : c->least.softness);
        vreal pt2 = least + draw_between(d->u[3 * i], splat(s / 4 - least), soft, splat(s), &weight).from_start;
        vreal pt = choose(recoil == (double)i, splat(0), vsqrt(pt2));
        angle azimuth = doubled(half_turn(d->u[3 * i + 1]));
        recoil_x -= x[i] = pt * azimuth.cos, recoil_y -= y[i] = pt * azimuth.sin, hardest = vmax(hardest, pt);
        d->weight *= choose(recoil == (double)i, splat(2 * PI / s), weight);
    }
    /* Two partons are equally hard, and either may count as the recoil. */
    if (PARTONS > 2)
        d->weight *= choose(recoil_x * recoil_x + recoil_y * recoil_y > hardest * hardest, splat(PARTONS), splat(0));

    d->at.p[0] = d->at.p[1] = (momentum){0};
    for (int i = 0; i < PARTONS; i++) {
        vmask recoils = recoil == (double)i;
        place_parton(c, d, c->channel->chain_legs[i], choose(recoils, recoil_x, x[i]), choose(recoils, recoil_y, y[i]),
                     d->u[3 * i + 2]);
    }
    d->weight = choose(vmax(d->at.p[0].plus, d->at.p[1].minus) < c->setup->sqrt_s, d->weight, splat(0));
}

void draw_pt(chain *c)
{
    FOR_EACH_DRAFT (d, c) draw_point(c, d);
}
