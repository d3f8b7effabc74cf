/* Each rung's azimuth, from its neighbour's where they are linked, and else from the recoil so far. */
#include "phase_space/ladder.h"

#define LINK_LEAN 2.0
#define PEAK_WIDTH 1.5        /* times the least separation */
#define RECOIL_PEAK_WIDTH 0.4 /* beside the recoil, whose direction is still to change */
#define FLAT_WIDTH 20.0

typedef struct {
    vreal x, y;
} transverse;

/* From half of a uniform azimuth to one with the density lean / (cos^2(phi/2) + lean^2 sin^2(phi/2)). */
INLINE angle leaning(angle half, vreal lean)
{
    vreal along = lean * half.cos, per_total = 1 / (along * along + half.sin * half.sin);
    return (angle){(along * along - half.sin * half.sin) * per_total, 2 * half.sin * along * per_total};
}

INLINE vreal per_leaning_density(vreal cos, vreal lean) { return 1 + lean * lean - (lean * lean - 1) * cos; }

/* An azimuth with the density 1 / sqrt(phi^2 + width^2), which is what a collinear peak leaves of itself. */
INLINE angle draw_collinear_azimuth(vreal u, vreal width, vreal *weight)
{
    vreal range = vasinh(PI / width), growth = vexp((2 * u - 1) * range), per_growth = 1 / growth;
    *weight *= range * width * (growth + per_growth) * (1 / (2 * PI));
    return doubled(half_turn(0.5 + width * (growth - per_growth) * (1 / (4 * PI))));
}

INLINE vmask follows(const rungs *r, const ladder *l, int i)
{
    return is_link(r, i) ? l->recoil != i - 1.0 : (vmask){0};
}

/* Each coloured rung's azimuth from the direction that it counts from. Neighbours lean towards each other. */
static void draw_turns(const limits *least, const rungs *r, draft *d, ladder *l)
{
    vreal weight = d->weight;
    for (int i = 0; i < coloured_count(r); i++) {
        vreal u = d->u[r->u_azimuth + i];
        vmask leans = (i > 1 ? ~(vmask){0} : follows(r, l, i)) & (l->recoil != (double)i);
        if (!is_link(r, i)) l->direction[i] = doubled(half_turn(u));
        else if (least->kt_dr) {
            vreal width =
                choose(follows(r, l, i), PEAK_WIDTH * least_separation(least, l, i), splat(RECOIL_PEAK_WIDTH));
            l->direction[i] = draw_collinear_azimuth(u, choose(leans, width, splat(FLAT_WIDTH)), &weight);
        } else {
            l->direction[i] = leaning(half_turn(u), choose(leans, splat(LINK_LEAN), splat(1)));
            vreal per_density = per_leaning_density(l->direction[i].cos, splat(LINK_LEAN)) * (0.5 / LINK_LEAN);
            weight *= choose(leans, per_density, splat(1));
        }
    }
    d->weight = weight;
}

INLINE angle direction_of(const transverse *t, angle if_none)
{
    vreal size2 = t->x * t->x + t->y * t->y, per_size = 1 / vsqrt(size2);
    return choose_angle(size2 > 0, (angle){t->x * per_size, t->y * per_size}, if_none);
}

INLINE void place_rung(ladder *l, int i, angle direction, transverse *recoil)
{
    vreal pt = choose(l->recoil == (double)i, splat(0), l->pt[i]);
    l->direction[i] = direction, recoil->x -= pt * direction.cos, recoil->y -= pt * direction.sin;
}

INLINE void place_coloured(const rungs *r, ladder *l, int i, transverse *recoil)
{
    angle before = i ? l->direction[i - 1] : (angle){splat(1), splat(0)};
    angle from = i ? choose_angle(follows(r, l, i), before, direction_of(recoil, before)) : before;
    place_rung(l, i, turned(from, l->direction[i]), recoil);
}

/* It leans towards its source, the more the faster it is. The weight follows with its rapidity. */
static void place_colourless(const rungs *r, const draft *d, ladder *l, int i, transverse *recoil)
{
    angle so_far = direction_of(recoil, (angle){splat(1), splat(0)}), from = so_far, emitters[LEGS];
    vreal source = source_of(r, d, i), mass = d->masses[r->bodies[i]], pt = l->pt[i];
    for (int e = 0; e < r->emitter_count; e++) {
        emitters[e] = choose_angle(l->recoil == (double)r->emitters[e], so_far, l->direction[r->emitters[e]]);
        from = choose_angle(source == e + 1.0, emitters[e], from);
    }
    vreal lean = 1 + pt / vsqrt(mass * mass + 0.1 * pt * pt + 1e-9);
    angle turn = leaning(half_turn(d->u[r->u_azimuth + i]), choose(source > 0, lean, splat(1)));
    place_rung(l, i, turned(from, turn), recoil);
    for (int e = 0; e < r->emitter_count; e++)
        l->pulls[i][e] = 2 * lean / per_leaning_density(cos_between(l->direction[i], emitters[e]), lean);
}

void draw_azimuths(chain *c, const rungs *r, ladder *ladders)
{
    transverse recoils[TILE] = {0};
    for (int i = 0; i < TILE; i++) draw_turns(&c->least, r, &c->drafts[i], &ladders[i]);
    for (int rung = 0; rung < coloured_count(r); rung++)
        for (int i = 0; i < TILE; i++) place_coloured(r, &ladders[i], rung, &recoils[i]);
    for (int rung = coloured_count(r); rung < rung_count(r); rung++)
        for (int i = 0; i < TILE; i++) place_colourless(r, &c->drafts[i], &ladders[i], rung, &recoils[i]);
}
