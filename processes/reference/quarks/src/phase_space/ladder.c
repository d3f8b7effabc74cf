/* The ladder parametrisation, for bodies under cuts in the lab frame. docs/phase-space.md derives its Jacobian.
 *
 * In pT, rapidity and azimuth, the MHV antenna is a product: dpT^2 / pT^2 for each parton, and
 * exp(dy) / (2 cosh dy - 2 cos dphi) for each link between neighbours on a side. The cuts on pT and on the
 * separation of neighbours are then limits of the variables. A body's hardness is its transverse mass, and the hardest
 * takes the recoil. The widths and leanings below were tuned for efficiency, and no result depends on them. */
#include "phase_space/chain.h"

#define LINK_LEAN 2.0
#define WIDTH_BETWEEN_SIDES 2.0
#define MASSIVE_WIDTH 1.0
#define COLOURLESS_WIDTH 1.0
#define PLATEAU_CENTRE 3.0
#define PLATEAU_WIDTH 2.0
#define LARGEST_GAP 40

/* The order of the rungs: the coloured bodies of the first side, those of the second, and the colourless ones. */
typedef struct {
    int count, first_side, coloured;
    leg_map bodies;
    int u_recoil, u_height, u_size, u_azimuth, u_rapidity; /* places in a draft's u */
} rungs;

typedef struct {
    vreal recoil; /* which rung is the hardest */
    vreal pt[LEGS], y[LEGS];
    vreal soft2[LEGS]; /* hardness^2 - pT^2 */
    angle direction[LEGS];
    vreal second_hardest, recoil_x, recoil_y;
    vreal plus[LEGS], minus[LEGS], total_plus, total_minus; /* before the last boost */
} ladder;

#define rung_count(r) (HAS_SYSTEMS ? (r)->count : LEGS - 2)

static rungs rungs_of(chain *c)
{
    const channel *ch = c->channel;
    int n = body_count(c), u = take_uniforms(c, 3 * n + 2);
    rungs r = {.u_recoil = u, .u_height = u + 1, .u_size = u + 2, .u_azimuth = u + 2 + n, .u_rapidity = u + 2 + 2 * n};
    for (int i = 0; i < n; i++)
        if (!(ch->colourless_bodies >> ch->bodies[i] & 1))
            r.bodies[r.count++] = ch->bodies[i], r.first_side += i < ch->first_side;
    r.coloured = r.count;
    FOR_EACH_BIT (body, ch->colourless_bodies) r.bodies[r.count++] = body;
    return r;
}

/* Whether this rung and the one before are jets on one side, with a collinear pole between them. */
INLINE bool is_link(const rungs *r, int i)
{
    return i && i != r->first_side && is_jet(r->bodies[i]) && is_jet(r->bodies[i - 1]);
}

/* Of two bodies, the one with the weaker cut takes the recoil. */
INLINE vreal draw_recoil(const chain *c, const rungs *r, draft *d)
{
    int n = rung_count(r);
    if (n <= 2) return splat(n == 2 && c->least.body_pt[r->bodies[1]] <= c->least.body_pt[r->bodies[0]]);
    d->weight *= (double)n;
    return to_real(rounded(vmax(d->u[r->u_recoil] * (double)n - 0.5, splat(0))));
}

/* The second largest hardness comes first. The others are uniform in their logarithm below it. */
static void draw_sizes(const chain *c, const rungs *r, draft *d, ladder *l)
{
    int n = rung_count(r);
    const vreal *u = d->u + r->u_size;
    vreal floors[LEGS], highest_floor = splat(c->least.log_second), largest = {0};
    l->recoil = draw_recoil(c, r, d);
    for (int i = 0; i < n; i++) {
        int body = r->bodies[i];
        double pt = c->least.body_pt[body];
        vmask recoils = l->recoil == (double)i;
        l->soft2[i] = d->masses[body] * d->masses[body] + (pt || c->least.mass[body] ? 0 : c->least.softness);
        floors[i] = HAS_JETS_ALONE && i ? floors[0] : vlog(pt * pt + l->soft2[i]) / 2;
        highest_floor = vmax(highest_floor, choose(recoils, highest_floor, floors[i]));
        largest = vmax(largest, choose(recoils, splat(0), u[i]));
    }
    l->pt[0] = l->second_hardest = splat(0);
    if (n == 1) return;

    vreal range = vmax(c->least.log_hardest - highest_floor, splat(0)), per_largest = 1 / largest;
    vreal height = highest_floor + range * d->u[r->u_height];
    d->weight *= (n - 1.0) * range;
    for (int i = 0; i < n; i++) {
        vmask recoils = l->recoil == (double)i;
        vreal hardness = choose(recoils, splat(0), vexp(floors[i] + (height - floors[i]) * u[i] * per_largest));
        l->pt[i] = HAS_JETS_ALONE ? hardness : vsqrt(vmax(hardness * hardness - l->soft2[i], splat(0)));
        l->second_hardest = vmax(l->second_hardest, hardness);
        vreal jacobian =
            hardness * hardness * (1 / (8 * PI * PI)) * choose(u[i] == largest, splat(1), height - floors[i]);
        d->weight *= choose(recoils, splat(1), jacobian);
    }
}

/* The least separation that the cuts leave to this rung and the one before. */
INLINE vreal least_separation(const limits *least, const ladder *l, int i)
{
    vreal dr = splat(least->dr);
    if (least->kt_dr) dr = vmax(dr, least->kt_dr / vmax(vmin(l->pt[i - 1], l->pt[i]), splat(least->pt)));
    return vmin(dr, splat(PI));
}

/* From half of a uniform azimuth to one with the density 1 / (cos^2(phi/2) + lean^2 sin^2(phi/2)). */
INLINE angle leaning(angle half, vreal lean, vreal *weight)
{
    vreal along = lean * half.cos, per_total = 1 / (along * along + half.sin * half.sin);
    *weight *= lean * per_total;
    return (angle){(along * along - half.sin * half.sin) * per_total, 2 * half.sin * along * per_total};
}

/* An azimuth with the density 1 / sqrt(phi^2 + width^2), which is what a collinear peak leaves of itself. */
INLINE angle draw_collinear_azimuth(vreal u, vreal width, vreal *weight)
{
    vreal range = vasinh(PI / width), growth = vexp((2 * u - 1) * range), per_growth = 1 / growth;
    *weight *= range * width * (growth + per_growth) * (1 / (2 * PI));
    return doubled(half_turn(0.5 + width * (growth - per_growth) * (1 / (4 * PI))));
}

/* Whether a rung counts its azimuth from its neighbour's. Otherwise it counts from the recoil so far. */
INLINE vmask follows(const rungs *r, const ladder *l, int i)
{
    return is_link(r, i) ? l->recoil != i - 1.0 : (vmask){0};
}

/* Each rung's azimuth from the direction that it counts from. Neighbours lean towards each other. */
static void draw_turns(const limits *least, const rungs *r, draft *d, ladder *l)
{
    vreal weight = d->weight;
    for (int i = 0; i < rung_count(r); i++) l->direction[i] = half_turn(d->u[r->u_azimuth + i]);
    for (int i = 0; i < rung_count(r); i++) {
        vmask leans = (i > 1 ? ~(vmask){0} : follows(r, l, i)) & (l->recoil != (double)i);
        if (!is_link(r, i)) l->direction[i] = doubled(l->direction[i]);
        else if (least->kt_dr) {
            vreal loose = choose(leans, splat(0.2), splat(20));
            vreal width = choose(follows(r, l, i) & leans, 1.5 * least_separation(least, l, i), loose);
            l->direction[i] = draw_collinear_azimuth(d->u[r->u_azimuth + i], width, &weight);
        } else l->direction[i] = leaning(l->direction[i], choose(leans, splat(LINK_LEAN), splat(1)), &weight);
    }
    d->weight = weight;
    l->recoil_x = l->recoil_y = splat(0);
}

/* From a rung's turn to its direction. */
INLINE void place_rung(const rungs *r, ladder *l, int i)
{
    vreal so_far = l->recoil_x * l->recoil_x + l->recoil_y * l->recoil_y, per_size = 1 / vsqrt(so_far);
    vmask restarts = ~follows(r, l, i) & (so_far > 0);
    angle from = {splat(1), splat(0)};
    if (i)
        from = (angle){choose(restarts, l->recoil_x * per_size, l->direction[i - 1].cos),
                       choose(restarts, l->recoil_y * per_size, l->direction[i - 1].sin)};
    angle direction = l->direction[i] = turned(from, l->direction[i]);
    l->recoil_x -= l->pt[i] * direction.cos, l->recoil_y -= l->pt[i] * direction.sin;
}

/* The recoil is whatever balances the rest. */
static void place_recoil(const rungs *r, draft *d, ladder *l)
{
    int n = rung_count(r);
    vreal x = l->recoil_x, y = l->recoil_y, soft2 = {0};
    for (int i = 0; !HAS_JETS_ALONE && i < n; i++) soft2 += choose(l->recoil == (double)i, l->soft2[i], splat(0));
    if (n == 1) return;
    vreal pt2 = x * x + y * y, pt = vsqrt(pt2), per_pt = 1 / pt;
    if (n > 2) d->weight = choose(pt2 + soft2 > l->second_hardest * l->second_hardest, d->weight, splat(0));
    for (int i = 0; i < n; i++) {
        vmask recoils = l->recoil == (double)i;
        l->pt[i] = choose(recoils, pt, l->pt[i]);
        l->direction[i] =
            (angle){choose(recoils, x * per_pt, l->direction[i].cos), choose(recoils, y * per_pt, l->direction[i].sin)};
    }
}

INLINE vreal draw_gap(vreal u, double width, vreal *weight)
{
    angle a = half_turn(u);
    vreal per_cos = 1 / a.cos, gap = width * a.sin * per_cos;
    vmask reachable = vabs(gap) < LARGEST_GAP;
    *weight = choose(reachable, *weight * PI * width * per_cos * per_cos, splat(0));
    return choose(reachable, gap, splat(0));
}

INLINE vreal lorentzian(vreal distance, vreal width)
{
    return width * (1 / PI) / (distance * distance + width * width);
}

/* The gap in rapidity to the jet before. Half of the draws follow the collinear peak, outside what the cuts forbid at
 * their distance in azimuth. The others follow the plateau that a gluon in the t-channel leaves. */
typedef struct {
    vreal hole, width, tangent;
} link_map;

INLINE link_map link_shape(const limits *least, const ladder *l, int i)
{
    angle a = l->direction[i - 1], b = l->direction[i];
    vreal chord2 = 2 - 2 * (a.cos * b.cos + a.sin * b.sin), dr = least_separation(least, l, i);
    vreal hole2 = vmax(dr * dr - least->arc2_per_chord2 * chord2, splat(0));
    return (link_map){.hole = vsqrt(hole2),
                      .width = vsqrt(0.8 * chord2 + 0.5 * hole2 + (least->kt_dr ? 0.06 * dr * dr : splat(0.01)))};
}

INLINE vreal link_tangent(vreal u)
{
    angle drawn = half_turn(choose(u < 0.5, 2 * u, 2 * u - 1));
    return drawn.sin / drawn.cos;
}

INLINE vreal draw_link(const link_map *own, vreal u, vreal *weight)
{
    vreal on_peak = own->width * own->tangent + choose(u < 0.25, -own->hole, own->hole);
    vreal gap = choose(u < 0.5, on_peak, PLATEAU_CENTRE + PLATEAU_WIDTH * own->tangent);
    vreal from_peak = vabs(gap) - own->hole, from_plateau = gap - PLATEAU_CENTRE;
    vmask is_open = (vabs(gap) < LARGEST_GAP) & (from_peak >= 0);
    /* The denominators of the two Lorentzians. */
    vreal peak = from_peak * from_peak + own->width * own->width;
    vreal plateau = from_plateau * from_plateau + PLATEAU_WIDTH * PLATEAU_WIDTH;
    *weight *= choose(is_open, 2 * PI * peak * plateau / (own->width * plateau + PLATEAU_WIDTH * peak), splat(0));
    return choose(is_open, gap, splat(1));
}

/* Coloured rapidities up to a common shift. The first side falls from beam a, and the second rises from beam b. */
static void draw_gaps(const chain *c, const rungs *r, draft *d, ladder *l)
{
    const vreal *u = d->u + r->u_rapidity;
    int first_side = r->first_side, end = HAS_JETS_ALONE ? LEGS - 2 : r->coloured;
    link_map links[LEGS];
    for (int i = 1; i < end; i++) links[i] = link_shape(&c->least, l, i);
    for (int i = 1; i < end; i++) links[i].tangent = link_tangent(u[i]);
    l->y[0] = splat(0);
    for (int i = 1; i < end; i++) {
        if (i == first_side) {
            l->y[i] = splat(0);
            continue;
        }
        vreal gap = is_link(r, i) ? draw_link(&links[i], u[i], &d->weight) : draw_gap(u[i], MASSIVE_WIDTH, &d->weight);
        l->y[i] = i < first_side ? l->y[i - 1] - gap : l->y[i - 1] + gap;
    }
    if (first_side == end) return;
    vreal gap = draw_gap(u[first_side], WIDTH_BETWEEN_SIDES, &d->weight);
    vreal shift = (l->y[first_side - 1] - l->y[end - 1]) / 2 - gap;
    for (int i = first_side; i < end; i++) l->y[i] += shift;
}

/* A colourless body stays near a quark that can emit it, within `width`, or near the rest as a whole. One of those is
 * drawn. */
static vreal draw_colourless(const chain *c, const rungs *r, const ladder *l, vreal rest, vreal width, vreal u,
                             vreal *weight)
{
    vreal centres[LEGS] = {rest}, y = {0}, density = {0};
    int count = 1;
    for (int i = 0; i < r->coloured; i++)
        if (c->channel->emitters >> r->bodies[i] & 1) centres[count++] = l->y[i];
    vreal place = u * (double)count, chosen = to_real(rounded(vmax(place - 0.5, splat(0))));
    for (int i = 0; i < count; i++) y = choose(chosen == (double)i, centres[i], y);
    angle drawn = half_turn(place - chosen);
    y += choose(chosen == 0, splat(COLOURLESS_WIDTH), width) * drawn.sin / drawn.cos;
    for (int i = 0; i < count; i++) density += lorentzian(y - centres[i], i ? width : splat(COLOURLESS_WIDTH));
    vmask reachable = vabs(y - rest) < LARGEST_GAP;
    *weight = choose(reachable, *weight * (double)count / density, splat(0));
    return choose(reachable, y, rest);
}

/* The colourless bodies join one by one. */
static void sum_rungs(const chain *c, const rungs *r, draft *d, ladder *l)
{
    vreal total_plus = {0}, total_minus = {0};
    for (int i = 0; i < rung_count(r); i++) {
        vreal mass = d->masses[r->bodies[i]],
              size = HAS_JETS_ALONE ? l->pt[i] : vsqrt(l->pt[i] * l->pt[i] + mass * mass);
        if (!HAS_JETS_ALONE && i && i >= r->coloured)
            l->y[i] = draw_colourless(c, r, l, vlog(total_plus / total_minus) / 2,
                                      vsqrt(mass * mass / (size * size) + 0.1), d->u[r->u_rapidity + i], &d->weight);
        vreal boost = vexp(l->y[i]);
        total_plus += l->plus[i] = size * boost;
        total_minus += l->minus[i] = size / boost;
    }
    l->total_plus = total_plus, l->total_minus = total_minus;
}

/* The whole system's rapidity is uniform within what the beams allow, and the cuts on the colourless bodies. */
INLINE vreal draw_shift(const chain *c, const rungs *r, draft *d, const ladder *l)
{
    double sqrt_s = c->setup->sqrt_s;
    vreal highest = -vlog(l->total_plus * (1 / sqrt_s)), lowest = vlog(l->total_minus * (1 / sqrt_s));
    for (int i = r->coloured; !HAS_JETS_ALONE && i < rung_count(r); i++) {
        double reach = c->least.reach[r->bodies[i]];
        highest = vmin(highest, reach - l->y[i]), lowest = vmax(lowest, -reach - l->y[i]);
    }
    vreal range = vmax(highest - lowest, splat(0));
    d->weight *= range * (2 * PI / (sqrt_s * sqrt_s));
    return highest - range * d->u[r->u_rapidity];
}

INLINE void place_bodies(const rungs *r, draft *d, const ladder *l, vreal boost)
{
    vreal per_boost = 1 / boost, zero = {0};
    d->at.p[0] = (momentum){l->total_plus * boost, zero, zero, zero};
    d->at.p[1] = (momentum){zero, l->total_minus * per_boost, zero, zero};
    for (int i = 0; i < rung_count(r); i++)
        d->bodies[r->bodies[i]] = (momentum){l->plus[i] * boost, l->minus[i] * per_boost,
                                             l->pt[i] * l->direction[i].cos, l->pt[i] * l->direction[i].sin};
}

/* Short loops over independent values keep the CPU busy, where one long chain of dependent ones would not. */
void draw_ladder(chain *c)
{
    rungs r = rungs_of(c);
    ladder ladders[TILE];
    vreal boosts[TILE];
    for (int i = 0; i < TILE; i++) draw_sizes(c, &r, &c->drafts[i], &ladders[i]);
    for (int i = 0; i < TILE; i++) draw_turns(&c->least, &r, &c->drafts[i], &ladders[i]);
    for (int rung = 0; rung < rung_count(&r); rung++)
        for (int i = 0; i < TILE; i++) place_rung(&r, &ladders[i], rung);
    for (int i = 0; i < TILE; i++) place_recoil(&r, &c->drafts[i], &ladders[i]);
    for (int i = 0; i < TILE; i++) draw_gaps(c, &r, &c->drafts[i], &ladders[i]);
    for (int i = 0; i < TILE; i++) sum_rungs(c, &r, &c->drafts[i], &ladders[i]);
    for (int i = 0; i < TILE; i++) boosts[i] = draw_shift(c, &r, &c->drafts[i], &ladders[i]);
    for (int i = 0; i < TILE; i++) boosts[i] = vexp(boosts[i]);
    for (int i = 0; i < TILE; i++) place_bodies(&r, &c->drafts[i], &ladders[i], boosts[i]);
}
