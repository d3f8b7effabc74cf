/* Each rung's azimuth, from its neighbour's.
 *
 * The recoil is placed like any rung, so that its neighbours can follow it. Then its whole cluster is turned to where
 * the other rungs will send it. */
#include "phase_space/ladder.h"

#define LINK_LEAN 2.0
#define PEAK_WIDTH 1.5 /* times the least separation */
#define FLAT_WIDTH 20.0

typedef struct {
    vmask holds[LEGS];
} cluster;

/* From half of a uniform azimuth to one that leans. */
INLINE angle leaning(angle half, vreal lean, vreal *weight)
{
    vreal along = lean * half.cos, per_total = 1 / (along * along + half.sin * half.sin);
    *weight *= lean * per_total;
    return (angle){(along * along - half.sin * half.sin) * per_total, 2 * half.sin * along * per_total};
}

/* phi = pi (core t + (1 - core) t^5). Its density is near 1 / sqrt(phi^2 + width^2), which is what a collinear peak
 * leaves of itself. */
INLINE angle draw_collinear_azimuth(vreal u, vreal width, vreal *weight)
{
    vreal core = vmin(width * rough_log(1 + 2 * PI / width) * (1.2 / PI), splat(1)), t = 2 * u - 1;
    vreal outer = (1 - core) * (t * t) * (t * t);
    *weight *= core + 5 * outer;
    return doubled(half_turn(0.5 + 0.5 * t * (core + outer)));
}

/* The cluster is the recoil's run of links. If the partner is in that too, one link between them is cut, since they
 * are mostly back to back. The first azimuth's number chooses which. */
static void draw_cluster(const rungs *r, draft *d, ladder *l, cluster *own)
{
    vreal run = {0}, partners_run = {0}, *u = &d->u[r->u_azimuth[0]];
    for (int i = 1; i < rung_count(r); i++) {
        run = choose(l->recoil == (double)i, splat(r->runs[i]), run);
        partners_run = choose(l->partner == (double)i, splat(r->runs[i]), partners_run);
    }
    vmask is_shared = (run == partners_run) & (l->recoil != l->partner);
    vreal links = choose(is_shared, vabs(l->recoil - l->partner), splat(1));
    vreal chosen = to_real(rounded(vmax(*u * links - 0.5, splat(0))));
    *u = *u * links - chosen, d->weight *= links;
    l->cut = choose(is_shared, vmin(l->recoil, l->partner) + 1 + chosen, splat(-1));
    for (int i = 0; i < coloured_count(r); i++)
        own->holds[i] = (run == (double)r->runs[i]) & ~((l->cut <= (double)i) ^ (l->cut <= l->recoil));
}

/* Each coloured rung's azimuth from that of the one before. Linked ones lean towards each other. */
static void draw_turns(const limits *least, const rungs *r, draft *d, ladder *l)
{
    vreal weight = d->weight;
    for (int i = 0; i < coloured_count(r); i++) {
        vreal u = d->u[r->u_azimuth[i]];
        vmask is_cut = l->cut == (double)i;
        if (!is_link(r, i)) l->direction[i] = doubled(half_turn(u));
        else if (least->kt_dr) {
            vreal width = choose(is_cut, splat(FLAT_WIDTH), PEAK_WIDTH * least_separation(least, l, i));
            l->direction[i] = draw_collinear_azimuth(u, width, &weight);
        } else l->direction[i] = leaning(half_turn(u), choose(is_cut, splat(1), splat(LINK_LEAN)), &weight);
    }
    d->weight = weight;
}

/* It leans towards its emitter, and joins the cluster with that. The partner must stay outside. */
static void draw_colourless(const rungs *r, draft *d, ladder *l, cluster *own, int i)
{
    angle from = i ? l->direction[i - 1] : (angle){splat(1), splat(0)};
    vreal source = source_of(r, d, i);
    vmask recoils = l->recoil == (double)i, leans = {0}, joins = {0};
    for (int e = 0; e < r->emitter_count; e++) {
        vmask is_inside = own->holds[r->emitters[e]];
        vmask follows = (source == e + 1.0) & ~recoils & ~(is_inside & (l->partner == (double)i));
        from = choose_angle(follows, l->direction[r->emitters[e]], from);
        leans |= follows, joins |= follows & is_inside;
    }
    vreal lean = choose(leans, lean_of(l->pt[i], d->masses[r->bodies[i]]), splat(1));
    l->direction[i] = turned(from, leaning(half_turn(d->u[r->u_azimuth[i]]), lean, &d->weight));
    own->holds[i] = joins | recoils;
}

static void turn_cluster(const rungs *r, ladder *l, const cluster *own)
{
    angle recoil = l->direction[0];
    vreal x = {0}, y = {0};
    for (int i = 0; i < rung_count(r); i++) {
        vreal pt = choose(own->holds[i], splat(0), l->pt[i]);
        x -= pt * l->direction[i].cos, y -= pt * l->direction[i].sin;
        recoil = choose_angle(l->recoil == (double)i, l->direction[i], recoil);
    }
    vreal per_size = 1 / vsqrt(x * x + y * y);
    angle turn = turned((angle){x * per_size, y * per_size}, (angle){recoil.cos, -recoil.sin});
    for (int i = 0; i < rung_count(r); i++)
        l->direction[i] = choose_angle(own->holds[i], turned(l->direction[i], turn), l->direction[i]);
}

void draw_azimuths(chain *c, const rungs *r, ladder *ladders)
{
    cluster clusters[TILE];
    for (int i = 0; i < TILE; i++) draw_cluster(r, &c->drafts[i], &ladders[i], &clusters[i]);
    for (int i = 0; i < TILE; i++) draw_turns(&c->least, r, &c->drafts[i], &ladders[i]);
    for (int rung = 1; rung < coloured_count(r); rung++)
        for (ladder *l = ladders; l < ladders + TILE; l++)
            l->direction[rung] = turned(l->direction[rung - 1], l->direction[rung]);
    for (int rung = coloured_count(r); rung < rung_count(r); rung++)
        for (int i = 0; i < TILE; i++) draw_colourless(r, &c->drafts[i], &ladders[i], &clusters[i], rung);
    for (int i = 0; rung_count(r) > 2 && i < TILE; i++) turn_cluster(r, &ladders[i], &clusters[i]);
}
