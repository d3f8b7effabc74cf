/* The gaps in rapidity between the rungs, and at last the whole system's rapidity. */
#include "phase_space/ladder.h"

/* In units of a gap's room. */
#define PLATEAU_CENTRE 0.7
#define PLATEAU_WIDTH 0.4
#define WIDTH_BETWEEN_SIDES 0.7

#define LUMINOSITY_POWER 0.8  /* it falls as 1 / shat to this power, */
#define LUMINOSITY_SLOPE 12.0 /* plus this much of sqrt(shat / s) */
#define MASSIVE_WIDTH 1.0     /* in place of a collinear peak's */
#define COLOURLESS_WIDTH 1.0
#define SHIFT_WIDTH 0.275 /* of the range that the beams allow */
#define LARGEST_GAP 40

/* All but the sizes are before the last boost. */
typedef struct {
    vreal size[LEGS], total_size; /* transverse masses */
    vreal give;                   /* the share by which shat can grow before the luminosity has fallen */
    vreal y[LEGS], plus[LEGS], minus[LEGS], total_plus, total_minus;
} spread;

static void open_spread(spread *s, const chain *c, const rungs *r, const draft *d, const ladder *l)
{
    vreal total = {0};
    for (int i = 0; i < rung_count(r); i++) {
        vreal mass = d->masses[r->bodies[i]];
        total += s->size[i] = HAS_JETS_ALONE ? l->pt[i] : vsqrt(l->pt[i] * l->pt[i] + mass * mass);
    }
    s->total_size = total, s->give = 1 / (LUMINOSITY_POWER + LUMINOSITY_SLOPE / c->setup->sqrt_s * total);
    if (c->least.energy) s->give = vmax(s->give, c->least.energy * c->least.energy / (total * total) - 1);
    s->total_plus = s->total_minus = splat(0);
}

/* About the gap between two groups of rungs that uses up the give. Something soft can go far. */
INLINE vreal room_between(const spread *s, vreal behind, vreal ahead)
{
    return rough_log(2 + s->give * s->total_size * (behind + ahead) / (behind * ahead + 1e-9));
}

INLINE vreal tangent_of(vreal u)
{
    angle a = half_turn(u);
    return a.sin / a.cos;
}

INLINE vreal draw_gap(vreal tangent, vreal width, vreal *weight)
{
    vmask reachable = vabs(width * tangent) < LARGEST_GAP;
    *weight = choose(reachable, *weight * PI * width * (1 + tangent * tangent), splat(0));
    return choose(reachable, width * tangent, splat(0));
}

typedef struct {
    vreal hole, width; /* the cuts forbid gaps within the hole, at this distance in azimuth */
} peak;

INLINE peak collinear_peak(const limits *least, const ladder *l, int i)
{
    vreal chord2 = 2 - 2 * cos_between(l->direction[i - 1], l->direction[i]), dr = least_separation(least, l, i);
    vreal hole2 = vmax(dr * dr - least->arc2_per_chord2 * chord2, splat(0));
    return (peak){vsqrt(hole2), vsqrt(0.6 * chord2 + 0.5 * hole2 + (least->kt_dr ? 0.06 * dr * dr : splat(0.01)))};
}

/* The gap to the rung before. Half of the draws follow the peak, and the others the plateau that a gluon in the
 * t-channel leaves. */
INLINE vreal draw_step(peak own, vreal room, vreal u, vreal tangent, vreal *weight)
{
    vreal centre = PLATEAU_CENTRE * room, broad = PLATEAU_WIDTH * room;
    vreal gap = choose(u < 0.5, own.width * tangent + choose(u < 0.25, -own.hole, own.hole), centre + broad * tangent);
    vreal from_peak = vabs(gap) - own.hole;
    vmask is_open = (vabs(gap) < LARGEST_GAP) & (from_peak >= 0);
    /* The denominators of the two Lorentzians. */
    vreal near = from_peak * from_peak + own.width * own.width, far = (gap - centre) * (gap - centre) + broad * broad;
    *weight *= choose(is_open, 2 * PI * near * far / (own.width * far + broad * near), splat(0));
    return choose(is_open, gap, splat(1));
}

/* The rungs of one side, from rapidity 0. The first side falls from beam a, and the second rises from beam b. */
static void draw_side(const limits *least, const rungs *r, draft *d, const ladder *l, spread *s, int start, int end)
{
    vreal u[LEGS], tangents[LEGS], rooms[LEGS], behind = {0}, ahead = {0}, weight = d->weight;
    for (int i = start + 1; i < end; i++) {
        u[i] = d->u[r->u_rapidity[i]];
        tangents[i] = tangent_of(choose(u[i] < 0.5, 2 * u[i], 2 * u[i] - 1));
    }
    for (int i = end - 1; i > start; i--) rooms[i] = ahead += s->size[i];
    for (int i = start + 1; i < end; i++) rooms[i] = room_between(s, behind += s->size[i - 1], rooms[i]);
    s->y[start] = splat(0);
    for (int i = start + 1; i < end; i++) {
        peak own = is_link(r, i) ? collinear_peak(least, l, i) : (peak){.width = splat(MASSIVE_WIDTH)};
        vreal gap = draw_step(own, rooms[i], u[i], tangents[i], &weight);
        s->y[i] = start ? s->y[i - 1] + gap : s->y[i - 1] - gap;
    }
    d->weight = weight;
}

INLINE void add_rung(spread *s, int i, vreal boost)
{
    s->total_plus += s->plus[i] = s->size[i] * boost;
    s->total_minus += s->minus[i] = s->size[i] / boost;
}

static void sum_side(spread *s, int start, int end)
{
    for (int i = start; i < end; i++) add_rung(s, i, i == start ? splat(1) : vexp(s->y[i]));
}

/* The gap between the sides is that between their sums. */
static void join_sides(const rungs *r, draft *d, spread *s)
{
    vreal plus = s->total_plus, minus = s->total_minus;
    s->total_plus = s->total_minus = splat(0);
    sum_side(s, r->first_side, coloured_count(r));
    vreal room = room_between(s, vsqrt(plus * minus), vsqrt(s->total_plus * s->total_minus));
    vreal gap = draw_gap(tangent_of(d->u[r->u_rapidity[r->first_side]]), WIDTH_BETWEEN_SIDES * room, &d->weight);
    vreal shift = rough_log(plus * s->total_minus / (minus * s->total_plus)) / 2 - gap;
    vreal boost = vexp(shift), per_boost = 1 / boost;
    for (int i = r->first_side; i < coloured_count(r); i++)
        s->y[i] += shift, s->plus[i] *= boost, s->minus[i] *= per_boost;
    s->total_plus = plus + boost * s->total_plus, s->total_minus = minus + per_boost * s->total_minus;
}

/* Near its source. The sources share the point by their densities, in azimuth too. */
static vreal draw_colourless(const rungs *r, draft *d, const ladder *l, const spread *s, int i)
{
    vreal rest = rough_log(s->total_plus / s->total_minus) / 2, source = source_of(r, d, i);
    vreal mass = d->masses[r->bodies[i]], slowness = mass / s->size[i], lean = lean_of(l->pt[i], mass);
    vreal y = rest, width = splat(COLOURLESS_WIDTH), pull = splat(1), widths[LEGS], pulls[LEGS];
    for (int e = 0; e < r->emitter_count; e++) {
        vreal cos = cos_between(l->direction[r->emitters[e]], l->direction[i]);
        widths[e] = vsqrt(slowness * slowness + 0.1 + 0.6 * (1 - cos)), pulls[e] = leaning_density(cos, lean);
        vmask is_source = source == e + 1.0;
        y = choose(is_source, s->y[r->emitters[e]], y);
        width = choose(is_source, widths[e], width), pull = choose(is_source, pulls[e], pull);
    }
    double sources = r->emitter_count + 1;
    y += width * tangent_of(d->u[r->u_rapidity[i]] * sources - source);

    vreal density = COLOURLESS_WIDTH / ((y - rest) * (y - rest) + COLOURLESS_WIDTH * COLOURLESS_WIDTH);
    for (int e = 0; e < r->emitter_count; e++) {
        vreal gap = y - s->y[r->emitters[e]];
        density += pulls[e] * widths[e] / (gap * gap + widths[e] * widths[e]);
    }
    vmask reachable = vabs(y - rest) < LARGEST_GAP;
    d->weight = choose(reachable, d->weight * (PI * sources) * pull / density, splat(0));
    return choose(reachable, y, rest);
}

INLINE vreal squashed(vreal x) { return x / vsqrt(1 + x * x); }

/* Within what the beams allow. Where cuts on colourless bodies leave only a part of that, the grid cannot tell how far
 * out the point is, and so the density itself falls away from the middle. */
static vreal draw_shift(const chain *c, const rungs *r, draft *d, const spread *s)
{
    double sqrt_s = c->setup->sqrt_s, measure = 2 * PI / (sqrt_s * sqrt_s);
    vreal highest = -vlog(s->total_plus * (1 / sqrt_s)), lowest = vlog(s->total_minus * (1 / sqrt_s));
    vreal range = vmax(highest - lowest, splat(0)), u = d->u[r->u_rapidity[0]];
    if (coloured_count(r) == rung_count(r)) return d->weight *= range * measure, highest - range * u;

    vreal middle = (highest + lowest) / 2, width = SHIFT_WIDTH * range + 1e-9, per_width = 1 / width;
    for (int i = coloured_count(r); i < rung_count(r); i++) {
        double reach = c->least.reach[r->bodies[i]];
        highest = vmin(highest, reach - s->y[i]), lowest = vmax(lowest, -reach - s->y[i]);
    }
    vreal top = squashed((highest - middle) * per_width), bottom = squashed((lowest - middle) * per_width);
    vmask is_open = highest > lowest;
    vreal t = choose(is_open, top - (top - bottom) * u, splat(0)), stretch = 1 / vsqrt(1 - t * t);
    d->weight *= choose(is_open, (top - bottom) * width * stretch * stretch * stretch * measure, splat(0));
    return middle + width * t * stretch;
}

INLINE void place_bodies(const rungs *r, draft *d, const ladder *l, const spread *s, vreal boost)
{
    vreal per_boost = 1 / boost, zero = {0};
    d->at.p[0] = (momentum){s->total_plus * boost, zero, zero, zero};
    d->at.p[1] = (momentum){zero, s->total_minus * per_boost, zero, zero};
    for (int i = 0; i < rung_count(r); i++)
        d->bodies[r->bodies[i]] = (momentum){s->plus[i] * boost, s->minus[i] * per_boost,
                                             l->pt[i] * l->direction[i].cos, l->pt[i] * l->direction[i].sin};
}

/* Short loops over independent values keep the CPU busy, where one long chain of dependent ones would not. */
void draw_rapidities(chain *c, const rungs *r, const ladder *ladders)
{
    spread spreads[TILE];
    vreal boosts[TILE];
    draft *d = c->drafts;
    int end = coloured_count(r), first_side = r->first_side ? r->first_side : end;
    for (int i = 0; i < TILE; i++) open_spread(&spreads[i], c, r, &d[i], &ladders[i]);
    for (int i = 0; i < TILE; i++) draw_side(&c->least, r, &d[i], &ladders[i], &spreads[i], 0, first_side);
    for (int i = 0; i < TILE; i++) sum_side(&spreads[i], 0, first_side);
    if (first_side < end) {
        for (int i = 0; i < TILE; i++) draw_side(&c->least, r, &d[i], &ladders[i], &spreads[i], first_side, end);
        for (int i = 0; i < TILE; i++) join_sides(r, &d[i], &spreads[i]);
    }
    for (int rung = end; rung < rung_count(r); rung++) {
        for (int i = 0; rung && i < TILE; i++)
            spreads[i].y[rung] = draw_colourless(r, &d[i], &ladders[i], &spreads[i], rung);
        for (int i = 0; i < TILE; i++) add_rung(&spreads[i], rung, vexp(spreads[i].y[rung]));
    }
    for (int i = 0; i < TILE; i++) boosts[i] = draw_shift(c, r, &d[i], &spreads[i]);
    for (int i = 0; i < TILE; i++) boosts[i] = vexp(boosts[i]);
    for (int i = 0; i < TILE; i++) place_bodies(r, &d[i], &ladders[i], &spreads[i], boosts[i]);
}
