/* The partner's pT, p, and with it the recoil's. They come last, so that the cuts on whole events are limits of p. */
#include "phase_space/ladder.h"

#define SOFT_SHARE 0.3 /* of the squared pT of the soft rungs' sum: below that, the density of p^2 levels off */

typedef struct {
    vreal soft2, least_pt;
    vmask is_jet;
} member;

typedef struct {
    member recoil, partner;
    angle direction;          /* the partner's */
    vreal x, y;               /* of the soft rungs' sum, */
    vreal sum2, along;        /* its square, and its part along the partner. The recoil has |sum + p direction| */
    vreal jet_ht, leading_pt; /* of the soft rungs */
} balance;

/* The values of p that are left: from low to high, less a hole in which the recoil is too soft. */
typedef struct {
    vreal low, hole_start, hole_end, high;
} window;

INLINE member member_at(const limits *least, const rungs *r, const ladder *l, vreal rung)
{
    member m = {l->soft2[0], splat(least->body_pt[r->bodies[0]]), (vmask){0} - is_jet(r->bodies[0])};
    for (int i = 1; !HAS_JETS_ALONE && i < rung_count(r); i++) {
        vmask is_it = rung == (double)i;
        m.soft2 = choose(is_it, l->soft2[i], m.soft2);
        m.least_pt = choose(is_it, splat(least->body_pt[r->bodies[i]]), m.least_pt);
        m.is_jet = is_jet(r->bodies[i]) ? m.is_jet | is_it : m.is_jet & ~is_it;
    }
    vreal hardness = vmax(l->third, splat(least->second));
    m.least_pt = vmax(m.least_pt, vsqrt(vmax(hardness * hardness - m.soft2, splat(0))));
    return m;
}

static void open_balance(balance *b, const limits *least, const rungs *r, const ladder *l)
{
    vreal x = {0}, y = {0}, jet_ht = {0}, leading_pt = {0};
    angle direction = l->direction[0];
    for (int i = 0; i < rung_count(r); i++) {
        vreal pt = choose((l->recoil == (double)i) | (l->partner == (double)i), splat(0), l->pt[i]);
        x += pt * l->direction[i].cos, y += pt * l->direction[i].sin;
        if (is_jet(r->bodies[i])) jet_ht += pt, leading_pt = vmax(leading_pt, pt);
        direction = choose_angle(l->partner == (double)i, l->direction[i], direction);
    }
    b->recoil = member_at(least, r, l, l->recoil), b->partner = member_at(least, r, l, l->partner);
    b->direction = direction, b->x = x, b->y = y, b->jet_ht = jet_ht, b->leading_pt = leading_pt;
    b->sum2 = x * x + y * y, b->along = x * direction.cos + y * direction.sin;
}

/* The recoil is softer than `pt` while p is within this distance of -along. */
INLINE vreal reach(const balance *b, vreal pt)
{
    return vsqrt(vmax(pt * pt - b->sum2 + b->along * b->along, splat(0)));
}

/* The p at which a jet as the partner brings jet_ht to this value. */
INLINE vreal partner_for(const balance *b, double jet_ht)
{
    vreal left = vmax(jet_ht - b->jet_ht, splat(0)), excess = left * left - b->sum2;
    return choose(b->recoil.is_jet, choose(excess > 0, excess / (2 * (left + b->along)), splat(0)), left);
}

/* No p below this makes either of the pair a jet with this pT. */
INLINE vreal partner_to_lead(const balance *b, double pt)
{
    vreal by_recoil = choose(b->sum2 < pt * pt, reach(b, splat(pt)) - b->along, splat(0));
    return vmin(choose(b->partner.is_jet, splat(pt), splat(INFINITY)),
                choose(b->recoil.is_jet, by_recoil, splat(INFINITY)));
}

static window window_of(const chain *c, const balance *b)
{
    const limits *least = &c->least;
    vreal low = b->partner.least_pt, high = splat(c->setup->sqrt_s / 2), least_recoil = b->recoil.least_pt, zero = {0};
    vmask recoil_alone_counts = b->recoil.is_jet & ~b->partner.is_jet;
    if (least->jet_ht) {
        low = vmax(low, choose(b->partner.is_jet, partner_for(b, least->jet_ht), zero));
        least_recoil = vmax(least_recoil, choose(recoil_alone_counts, least->jet_ht - b->jet_ht, zero));
    }
    if (least->most_jet_ht < INFINITY) {
        high = vmin(high, choose(b->partner.is_jet, partner_for(b, least->most_jet_ht), high));
        high = vmin(high, choose(recoil_alone_counts, reach(b, least->most_jet_ht - b->jet_ht) - b->along, high));
    }
    if (least->leading_pt)
        low = vmax(low, choose(b->leading_pt < least->leading_pt, partner_to_lead(b, least->leading_pt), zero));
    low = vmin(low, high);
    vreal half = reach(b, least_recoil);
    return (window){low, vmin(vmax(-b->along - half, low), high), vmin(vmax(-b->along + half, low), high), high};
}

INLINE vreal v_at(vreal p, vreal scale) { return 1 / (p * p + scale); }

/* Uniform in v. */
static vreal draw_partner(const balance *b, const window *w, vreal u, vreal *weight)
{
    vreal scale = b->partner.soft2 + SOFT_SHARE * b->sum2;
    vreal first = v_at(w->low, scale), before_hole = v_at(w->hole_start, scale);
    vreal after_hole = v_at(w->hole_end, scale), last = v_at(w->high, scale);
    vreal range = (first - before_hole) + (after_hole - last), v = last + range * u;
    vreal per_v = 1 / choose(v > after_hole, v + (before_hole - after_hole), v);
    *weight *= range * per_v * per_v * (1 / (16 * PI * PI));
    return vsqrt(vmax(per_v - scale, splat(0)));
}

/* Either of the pair could have been the recoil. They share the point by their squared hardnesses. */
static void place_pair(const rungs *r, draft *d, ladder *l, const balance *b, vreal partner_pt)
{
    vreal x = -b->x - partner_pt * b->direction.cos, y = -b->y - partner_pt * b->direction.sin;
    vreal pt2 = x * x + y * y, pt = vsqrt(pt2), per_pt = 1 / pt, own = pt2 + b->recoil.soft2;
    if (rung_count(r) > 2) d->weight *= own / (own + partner_pt * partner_pt + b->partner.soft2);
    for (int i = 0; i < rung_count(r); i++) {
        vmask recoils = l->recoil == (double)i;
        l->pt[i] = choose(recoils, pt, choose(l->partner == (double)i, partner_pt, l->pt[i]));
        l->direction[i] = choose_angle(recoils, (angle){x * per_pt, y * per_pt}, l->direction[i]);
    }
}

/* Any link between the pair could have been cut. They share the point by how wide they are. */
static void share_among_cuts(const rungs *r, draft *d, const ladder *l)
{
    vreal first = vmin(l->recoil, l->partner), last = vmax(l->recoil, l->partner), own = {0}, all = {0};
    for (int i = 1; i < coloured_count(r); i++) {
        vreal width = 1.1 - cos_between(l->direction[i - 1], l->direction[i]);
        own = choose(l->cut == (double)i, width, own);
        all += choose((first < (double)i) & (last >= (double)i), width, splat(0));
    }
    d->weight *= choose(l->cut > 0, own / all, splat(1));
}

void draw_hard_pair(chain *c, const rungs *r, ladder *ladders)
{
    balance balances[TILE];
    window windows[TILE];
    vreal partners[TILE];
    for (int i = 0; i < TILE; i++) open_balance(&balances[i], &c->least, r, &ladders[i]);
    for (int i = 0; i < TILE; i++) windows[i] = window_of(c, &balances[i]);
    for (int i = 0; i < TILE; i++)
        partners[i] = draw_partner(&balances[i], &windows[i], c->drafts[i].u[r->u_partner], &c->drafts[i].weight);
    for (int i = 0; i < TILE; i++) place_pair(r, &c->drafts[i], &ladders[i], &balances[i], partners[i]);
    for (int i = 0; i < TILE; i++) share_among_cuts(r, &c->drafts[i], &ladders[i]);
}
