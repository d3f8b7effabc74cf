/* The t-channel and gen2->3 blocks of Byckling and Kajantie. Both draw the rest's mass, then the invariant t
 * with the closing beam, which is linear in the share of the plus component. They differ in the azimuth. */
#include "phase_space/sides.h"

/* The least share of the plus component that lets these partons pass the cuts. */
INLINE vreal least_share(const chain *c, const draft *d, stretch of, vreal per_area, vreal per_beam)
{
    vreal transverse_mass = least_transverse_mass(c, d, of);
    return vmax(transverse_mass * transverse_mass * per_area, of.jets * c->least.beam_cut * per_beam);
}

/* The least pT in the rest frame for a lone massless parton that takes `share` of the side's own pT. */
INLINE vreal least_kick(const chain *c, stretch of, vreal share, vreal side_pt)
{
    return of.jets == 1 && !of.others ? vmax(c->least.pt - share * side_pt, splat(0)) : splat(0);
}

/* The first part takes least_taken + z of the plus component, with z from 0 to width. The cuts trim both ends. */
typedef struct {
    vreal least_taken, least_left, width, start, end;
    vreal pole; /* how far beyond the width t would vanish, softened by the cuts */
} shares;

INLINE shares possible_shares(const chain *c, const draft *d, stretch first, vreal first_mass2, stretch second,
                              vreal second_mass2)
{
    vreal per_s = 1 / d->mass2, a = first_mass2 * per_s, b = second_mass2 * per_s;
    shares can = {.least_taken = a, .least_left = b, .width = 1 - b};
    if (first.others || first.jets > 1) {
        can.width = vsqrt((1 - a - b) * (1 - a - b) - 4 * a * b);
        can.least_taken = 2 * a / (1 + a - b + can.width), can.least_left = 2 * b / (1 + b - a + can.width);
    }
    if (c->least.pt) { /* kick^2 = s z (width - z) */
        vreal side_pt = vsqrt(transverse_square(&d->rest));
        vreal kick = vmax(least_kick(c, first, 1 - can.least_left, side_pt),
                          least_kick(c, second, 1 - can.least_taken, side_pt));
        vreal area = kick * kick * per_s;
        can.start = can.end = 2 * area / (can.width + vsqrt(vmax(can.width * can.width - 4 * area, splat(0))));
    }
    vreal per_both = 1 / (d->rest.plus * d->rest.minus * d->closing_beam);
    vreal per_area = per_both * d->closing_beam, per_beam = per_both * d->rest.minus;
    can.start = vmax(can.start, least_share(c, d, first, per_area, per_beam) - can.least_taken);
    can.end = vmax(can.end, least_share(c, d, second, per_area, per_beam) - can.least_left);
    can.pole = vmax(can.least_left - second_mass2 * per_beam, splat(0)) + c->least.typical * per_beam;
    return can;
}

INLINE division division_at(draft *d, const shares *can, vreal z, vreal width_less_z)
{
    d->weight *= 1 / (8 * PI);
    return (division){can->least_taken + z, can->least_left + width_less_z, vsqrt(d->mass2 * z * width_less_z)};
}

/* With the density 1 / t. */
INLINE division draw_forward(draft *d, vreal u, const shares *can)
{
    offsets z = draw_between(u, can->width - can->start - can->end, can->width, can->end + can->pole, &d->weight);
    return division_at(d, can, can->start + z.from_start, can->end + z.to_end);
}

/* With a peak towards either beam. */
INLINE division draw_both_ways(const chain *c, draft *d, vreal u, const shares *can)
{
    vreal softness = c->least.softness / d->mass2;
    offsets z = draw_between(u, can->width - can->start - can->end, vmax(can->start, softness),
                             vmax(can->end, softness), &d->weight);
    return division_at(d, can, can->start + z.from_start, can->end + z.to_end);
}

/* With the density 1 / t, times the mean over the azimuth of 1 / (invariant with the previous parton + floor).
 * That mean peaks where the new parton's polar angle passes the previous one's, which no grid could follow. */
INLINE division draw_past_previous(draft *d, vreal u, const shares *can, vreal floor)
{
    vreal per_invariant = 1 / invariant(&d->previous, &d->rest), h = floor * per_invariant;
    vreal versine = 2 * d->mass2 * per_invariant * d->previous.plus / d->rest.plus, at_pole = can->width + can->pole;
    vreal peak = at_pole - (can->width * versine / 2 - (1 - versine) * h);
    vreal spread2 = vmax(h * (2 - versine) * versine * (can->width + h), splat(0)) + h * h;
    vreal t =
        draw_antenna(u, can->end + can->pole, at_pole - can->start, -peak, vsqrt(peak * peak + spread2), &d->weight);
    return division_at(d, can, at_pole - t, t - can->pole);
}

static void emit_t_channel(chain *c, stretch body, stretch rest)
{
    vreal rest_mass2[TILE];
    draw_rest_mass(c, body, rest, rest_mass2);
    int u = take_uniforms(c, 2);
    for (int i = 0; i < TILE; i++) {
        draft *d = &c->drafts[i];
        vreal mass2 = least_mass2(c, d, body);
        shares can = possible_shares(c, d, body, mass2, rest, rest_mass2[i]);
        division by = body_count(c) == 2 ? draw_both_ways(c, d, d->u[u], &can) : draw_forward(d, d->u[u], &can);
        divide(d, by, doubled(half_turn(d->u[u + 1])), mass2, rest_mass2[i]);
    }
    place_previous(c);
}

/* The azimuth gives way to the invariant with the previous parton: plus plus' |pT/plus - pT'/plus'|^2. */
static void emit_gen23(chain *c, stretch body, stretch rest)
{
    vreal rest_mass2[TILE];
    division by[TILE];
    draw_rest_mass(c, body, rest, rest_mass2);
    int u = take_uniforms(c, 2);
    for (int i = 0; i < TILE; i++) {
        draft *d = &c->drafts[i];
        vreal mass2 = least_mass2(c, d, body);
        shares can = possible_shares(c, d, body, mass2, rest, rest_mass2[i]);
        by[i] = body_count(c) == 2
                    ? draw_both_ways(c, d, d->u[u], &can)
                    : draw_past_previous(d, d->u[u], &can, c->least.softness + d->previous_mass2 + mass2);
    }
    for (int i = 0; i < TILE; i++) {
        draft *d = &c->drafts[i];
        vreal mass2 = least_mass2(c, d, body), distance, plus = by[i].taken * d->rest.plus,
              ratio = plus / d->previous.plus;
        angle direction = towards_previous(d, &distance);
        vreal floor = (c->least.softness + d->previous_mass2 * ratio) * ratio + mass2;
        vreal near = distance * plus - by[i].kick, far = distance * plus + by[i].kick;
        angle azimuth = draw_azimuth(d->u[u + 1], near * near + floor, far * far + floor, &d->weight);
        divide(d, by[i], turned(direction, azimuth), mass2, rest_mass2[i]);
    }
    place_previous(c);
}

void draw_t_channel(chain *c) { draw_sides(c, emit_t_channel); }
void draw_gen23(chain *c) { draw_sides(c, emit_gen23); }

/* a + b -> first side + second side, for orderings in which the beams are not neighbours. */
void split_sides(chain *c, stretch first, stretch second)
{
    vreal first_mass2[TILE], second_mass2[TILE];
    open_side(c, 0);
    draw_rest_mass(c, second, first, first_mass2);
    if (is_single(first) || is_single(second)) draw_rest_mass(c, first, second, second_mass2);
    else {
        int u = take_uniforms(c, 1);
        for (int i = 0; i < TILE; i++) {
            draft *d = &c->drafts[i];
            vreal room = vsqrt(d->mass2) - vsqrt(first_mass2[i]), least = least_mass2(c, d, second),
                  soft = typical_mass2(c, d, second);
            second_mass2[i] = least + draw_between(d->u[u], room * room - least, soft, d->mass2, &d->weight).from_start;
            d->weight *= 1 / (2 * PI);
        }
    }
    int u = take_uniforms(c, 2);
    for (int i = 0; i < TILE; i++) {
        draft *d = &c->drafts[i];
        shares can = possible_shares(c, d, first, first_mass2[i], second, second_mass2[i]);
        division by = draw_both_ways(c, d, d->u[u], &can);
        divide(d, by, doubled(half_turn(d->u[u + 1])), first_mass2[i], second_mass2[i]);
        d->sides[0] = d->previous, d->side_mass2[0] = first_mass2[i];
        d->sides[1] = d->rest, d->side_mass2[1] = second_mass2[i];
    }
}
