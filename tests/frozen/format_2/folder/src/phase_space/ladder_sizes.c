/* Which rungs are the hard pair, and the pT of all the others. */
#include "phase_space/ladder.h"

#define LEAST_PACE 1.0
#define USUAL_LEAD 1.3 /* of the hard pair over the third */

/* The three largest values so far, largest first. */
typedef struct {
    vreal places[3];
} podium;

INLINE podium empty_podium(void) { return (podium){{splat(-INFINITY), splat(-INFINITY), splat(-INFINITY)}}; }

INLINE void enter(podium *p, vreal value)
{
#pragma GCC unroll 3
    for (int place = 0; place < 3; place++) {
        vreal larger = vmax(p->places[place], value);
        value = vmin(p->places[place], value), p->places[place] = larger;
    }
}

/* The rungs race, and the three with the largest keys are the three hardest. With the key u^pace, each one's chance
 * goes as 1 / pace, and the losers' keys still give uniform numbers. Where the paces differ, keys are logarithms. */
typedef struct {
    vreal height;                                             /* ln hardness, of the third */
    vreal floors[LEGS], keys[LEGS], paces[LEGS], rates[LEGS]; /* a rate is 1 / pace */
    podium winners;
} race;

static void draw_height(const chain *c, const rungs *r, draft *d, ladder *l, race *own)
{
    podium floors = empty_podium();
    for (int i = 0; i < rung_count(r); i++) {
        int body = r->bodies[i];
        double pt = c->least.body_pt[body];
        own->floors[i] = body < LEGS ? splat(c->least.log_hardness[body]) : vlog(pt * pt + l->soft2[i]) / 2;
        enter(&floors, own->floors[i]);
    }
    vreal range = vmax(c->least.log_hardest - floors.places[2], splat(0));
    own->height = floors.places[2] + range * d->u[r->u_height];
    d->weight *= range;
}

/* A body with little room below the third is seldom soft, and one with none never. */
static void run_race(const rungs *r, const draft *d, race *own)
{
    podium winners = empty_podium();
    for (int i = 0; i < rung_count(r); i++) {
        vreal room = own->height - own->floors[i], u = d->u[r->u_size[i]];
        own->paces[i] = HAS_JETS_ALONE ? splat(1) : choose(room > 0, room + LEAST_PACE, splat(1e-12));
        own->rates[i] = HAS_JETS_ALONE ? splat(1) : 1 / own->paces[i];
        own->keys[i] = HAS_JETS_ALONE ? u : own->paces[i] * vlog(u);
    }
    for (int i = 0; i < rung_count(r); i++) enter(&winners, own->keys[i]);
    own->winners = winners;
}

/* The first azimuth only turns the whole event. Its number first decides which of the pair recoils. */
static void name_hard_pair(const rungs *r, draft *d, ladder *l, const race *own)
{
    const vreal *places = own->winners.places;
    vreal first = splat(LEGS), last = {0}, winner = {0}, second = {0}, others = {0}; /* the last three are rates */
    for (int i = 0; i < rung_count(r); i++) {
        vmask is_hard = own->keys[i] > places[2];
        vreal rate = own->rates[i];
        first = choose(is_hard, vmin(first, splat(i)), first), last = choose(is_hard, splat(i), last);
        winner = choose(own->keys[i] == places[0], rate, winner);
        second = choose(own->keys[i] == places[1], rate, second);
        others += choose(is_hard, splat(0), rate);
    }
    vreal per_chance = (winner + second + others) * (winner + others) * (second + others) /
                       (winner * second * (winner + second + 2 * others));
    d->weight = choose(places[1] > places[2], d->weight * 2 * per_chance * others, splat(0));

    vreal *u = &d->u[r->u_azimuth[0]];
    vmask heads = *u < 0.5;
    l->recoil = choose(heads, first, last), l->partner = choose(heads, last, first);
    *u = choose(heads, 2 * *u, 2 * *u - 1);
}

/* Each is uniform in its logarithm, up to the third's. */
static void draw_soft_sizes(const rungs *r, draft *d, ladder *l, const race *own)
{
    vreal third = own->winners.places[2], per_third = 1 / third, weight = d->weight, sizes[LEGS];
    for (int i = 0; i < rung_count(r); i++) {
        vreal key = vmin(own->keys[i], third);
        sizes[i] = HAS_JETS_ALONE ? key * per_third : vexp(vmax((key - third) * own->rates[i], splat(-100)));
    }
    for (int i = 0; i < rung_count(r); i++) sizes[i] = vexp(own->floors[i] + (own->height - own->floors[i]) * sizes[i]);
    for (int i = 0; i < rung_count(r); i++) {
        vmask is_hard = own->keys[i] > third;
        vreal room = own->height - own->floors[i], hardness = sizes[i];
        l->pt[i] = HAS_JETS_ALONE ? hardness : vsqrt(vmax(hardness * hardness - l->soft2[i], splat(0)));
        l->third = vmax(l->third, hardness);
        vreal jacobian = hardness * hardness * (1 / (8 * PI * PI)) * choose(own->keys[i] == third, own->paces[i], room);
        weight *= choose(is_hard, splat(1), jacobian);
    }
    d->weight = weight;
}

static void open_ladder(const chain *c, const rungs *r, const draft *d, ladder *l)
{
    l->third = l->partner = splat(0), l->recoil = splat(rung_count(r) - 1);
    for (int i = 0; i < rung_count(r); i++) {
        int body = r->bodies[i];
        l->soft2[i] = d->masses[body] * d->masses[body] + softening(&c->least, body), l->pt[i] = splat(0);
    }
}

/* The azimuths need some pT for the hard pair, whose own comes after them. */
static void guess_hard_pair(const limits *least, const rungs *r, ladder *l)
{
    vreal guess = vmax(USUAL_LEAD * l->third, splat(fmax(least->jet_ht / 2, least->leading_pt)));
    for (int i = 0; i < rung_count(r); i++)
        l->pt[i] = choose((l->recoil == (double)i) | (l->partner == (double)i), guess, l->pt[i]);
}

void draw_sizes(chain *c, const rungs *r, ladder *ladders)
{
    race races[TILE];
    for (int i = 0; i < TILE; i++) open_ladder(c, r, &c->drafts[i], &ladders[i]);
    if (rung_count(r) < 3) return;
    for (int i = 0; i < TILE; i++) draw_height(c, r, &c->drafts[i], &ladders[i], &races[i]);
    for (int i = 0; i < TILE; i++) run_race(r, &c->drafts[i], &races[i]);
    for (int i = 0; i < TILE; i++) name_hard_pair(r, &c->drafts[i], &ladders[i], &races[i]);
    for (int i = 0; i < TILE; i++) draw_soft_sizes(r, &c->drafts[i], &ladders[i], &races[i]);
    for (int i = 0; i < TILE; i++) guess_hard_pair(&c->least, r, &ladders[i]);
}
