/* Systems of final legs: their masses follow their peaks, and they decay in two. */
#include "phase_space/chain.h"

#define LEAST_RELATIVE_WIDTH 1e-5
#define SOFT_MASS2 25.0 /* GeV^2: where a density levels off if no cut bounds the mass */

/* The variable is x = ln(s + soft). It is uniform, or else x - x_peak = width sinh(t) with a uniform t. That follows
 * a peak and its tails in one smooth map, and leaves the grid a gentle slope. */
typedef struct {
    double least, soft, centre, width; /* no width without a peak */
    vreal start, range;                /* of t, or else of x */
} mass_map;

static mass_map map_up_to(const chain *c, int body, vreal most)
{
    const resonance *peak = &c->channel->systems[body - LEGS].peak;
    double least = c->least.mass[body], mass = c->model.values[peak->mass];
    mass_map map = {.least = least, .soft = !peak->has_pole ? 0.1 * mass * mass : least ? 0 : SOFT_MASS2};
    most = vmax(vmin(most, splat(c->least.most_mass[body])), splat(least));
    vreal low = splat(log(least * least + map.soft)), high = vlog(most * most + map.soft);
    if (mass) {
        map.centre = log(mass * mass + map.soft);
        map.width = fmax(c->model.values[peak->width] / mass, LEAST_RELATIVE_WIDTH);
        low = vasinh((low - map.centre) * (1 / map.width)), high = vasinh((high - map.centre) * (1 / map.width));
    }
    map.start = low, map.range = choose(most > least, high - low, splat(0));
    return map;
}

INLINE void draw_mass(const mass_map *map, draft *d, int body, vreal u)
{
    vreal x = map->start + map->range * u;
    if (map->width) {
        vreal growth = vexp(x), per_growth = 1 / growth;
        x = map->centre + map->width / 2 * (growth - per_growth);
        d->weight *= map->width / 2 * (growth + per_growth);
    }
    vreal shifted = vexp(x);
    d->weight *= map->range * shifted * (1 / (2 * PI));
    d->masses[body] = vsqrt(vmax(shifted - map->soft, splat(map->least * map->least)));
}

/* Outermost first. Each leaves room for the least masses of those still to come. */
void draw_masses(chain *c)
{
    const channel *ch = c->channel;
    double room = c->setup->sqrt_s;
    for (int i = 0; i < ch->body_count; i++) room -= c->least.mass[ch->bodies[i]];
    for (int i = 0; i < ch->body_count; i++) {
        int body = ch->bodies[i];
        if (body < LEGS) continue;
        bool is_fixed = ch->body_count == 1 && !c->setup->pdf;
        int u = take_uniforms(c, !is_fixed);
        mass_map map = map_up_to(c, body, splat(room + c->least.mass[body]));
        FOR_EACH_DRAFT (d, c) {
            if (is_fixed) d->masses[body] = splat(c->setup->sqrt_s);
            else draw_mass(&map, d, body, d->u[u]);
        }
    }
    for (int parent = LEGS + ch->system_count - 1; parent >= LEGS; parent--) {
        const uint8_t *parts = ch->systems[parent - LEGS].parts;
        for (int i = 0; i < 2; i++) {
            if (parts[i] < LEGS) continue;
            int u = take_uniforms(c, 1);
            FOR_EACH_DRAFT (d, c) {
                vreal other = i ? d->masses[parts[0]] : splat(c->least.mass[parts[1]]);
                mass_map map = map_up_to(c, parts[i], d->masses[parent] - other);
                draw_mass(&map, d, parts[i], d->u[u]);
            }
        }
    }
}

/* The least share z of the plus component with which a massless part reaches its cut: pT <= z Q + sqrt(z (1 - z) s). */
INLINE vreal least_share(const chain *c, int part, vreal q, vreal s)
{
    double pt = part < LEGS && !c->least.mass[part] ? c->least.body_pt[part] : 0;
    vreal b = 2 * pt * q + s;
    return 2 * pt * pt / (b + vsqrt(vmax(b * b - 4 * pt * pt * (q * q + s), splat(0))));
}

/* A uniform share of the plus component and a uniform azimuth are isotropic where the system is at rest. */
static void decay(const chain *c, draft *d, int body, vreal u, vreal turn)
{
    const uint8_t *parts = c->channel->systems[body - LEGS].parts;
    momentum q = d->bodies[body];
    vreal s = d->masses[body] * d->masses[body], per_s = 1 / s, pt = vsqrt(transverse_square(&q));
    vreal first = d->masses[parts[0]] * d->masses[parts[0]], second = d->masses[parts[1]] * d->masses[parts[1]];
    vreal a = first * per_s, b = second * per_s, width = vsqrt((1 - a - b) * (1 - a - b) - 4 * a * b);
    vreal least_taken = 2 * a / (1 + a - b + width), least_left = 2 * b / (1 + b - a + width);

    vreal start = vmax(least_share(c, parts[0], pt, s) - least_taken, splat(0));
    vreal end = vmax(least_share(c, parts[1], pt, s) - least_left, splat(0));
    vreal range = vmax(width - start - end, splat(0)), z = start + range * u, width_less_z = end + range * (1 - u);
    d->weight *= range * (1 / (8 * PI));

    angle azimuth = doubled(half_turn(turn));
    vmask has_pt = pt > 0; /* azimuths count from the system's own, which the cuts and the spin both follow */
    azimuth = turned((angle){choose(has_pt, q.x / pt, splat(1)), choose(has_pt, q.y / pt, splat(0))}, azimuth);
    vreal kick = vsqrt(s * z * width_less_z), taken = least_taken + z, left = least_left + width_less_z;
    vreal x = kick * azimuth.cos, y = kick * azimuth.sin;
    d->bodies[parts[0]] = on_shell(taken * q.plus, taken * q.x + x, taken * q.y + y, first);
    d->bodies[parts[1]] = on_shell(left * q.plus, left * q.x - x, left * q.y - y, second);
}

void decay_systems(chain *c)
{
    for (int body = LEGS + c->channel->system_count - 1; body >= LEGS; body--) {
        int u = take_uniforms(c, 2);
        FOR_EACH_DRAFT (d, c) decay(c, d, body, d->u[u], d->u[u + 1]);
    }
}
