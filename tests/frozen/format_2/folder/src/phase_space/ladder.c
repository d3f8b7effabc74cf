/* The ladder, step by step. ladder.h explains it. */
#include "phase_space/ladder.h"

static rungs rungs_of(chain *c)
{
    const channel *ch = c->channel;
    int n = body_count(c);
    rungs r = {0};
    for (int i = 0; i < n; i++) {
        if (ch->colourless_bodies >> ch->bodies[i] & 1) continue;
        if (ch->emitters >> ch->bodies[i] & 1) r.emitters[r.emitter_count++] = r.count;
        r.bodies[r.count++] = ch->bodies[i], r.first_side += i < ch->first_side;
    }
    r.coloured = r.count;
    FOR_EACH_BIT (body, ch->colourless_bodies) r.bodies[r.count++] = body;
    for (int i = 0; i < n; i++) r.runs[i] = is_link(&r, i) ? r.runs[i - 1] : i;
    return r;
}

/* Sizes go by the bodies' numbers. Of the azimuths and rapidities, each side's first come first. */
static void place_uniforms(chain *c, rungs *r)
{
    int n = r->count, u = take_uniforms(c, 3 * n + 2);
    unsigned bodies = 0;
    for (int i = 0; i < n; i++) bodies |= 1u << r->bodies[i];
    r->u_height = u, r->u_partner = u + 1;
    for (int i = 0; i < n; i++) {
        bool moves = i && i <= r->first_side && r->first_side < r->coloured;
        int place = !moves ? i : i < r->first_side ? i + 1 : 1;
        r->u_size[i] = u + 2 + __builtin_popcount(bodies & ((1u << r->bodies[i]) - 1));
        r->u_azimuth[i] = u + 2 + n + place, r->u_rapidity[i] = u + 2 + 2 * n + place;
    }
}

void draw_ladder(chain *c)
{
    rungs r = rungs_of(c);
    place_uniforms(c, &r);
    ladder ladders[TILE];
    draw_sizes(c, &r, ladders);
    draw_azimuths(c, &r, ladders);
    if (r.count > 1) draw_hard_pair(c, &r, ladders);
    draw_rapidities(c, &r, ladders);
}
