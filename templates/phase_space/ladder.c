/* The ladder, step by step. ladder.h explains it. */
#include "phase_space/ladder.h"

static rungs rungs_of(chain *c)
{
    const channel *ch = c->channel;
    int n = body_count(c), u = take_uniforms(c, 3 * n + 2);
    rungs r = {.u_height = u, .u_partner = u + 1, .u_size = u + 2, .u_azimuth = u + 2 + n, .u_rapidity = u + 2 + 2 * n};
    for (int i = 0; i < n; i++) {
        if (ch->colourless_bodies >> ch->bodies[i] & 1) continue;
        if (ch->emitters >> ch->bodies[i] & 1) r.emitters[r.emitter_count++] = r.count;
        r.bodies[r.count++] = ch->bodies[i], r.first_side += i < ch->first_side;
    }
    r.coloured = r.count;
    FOR_EACH_BIT (body, ch->colourless_bodies) r.bodies[r.count++] = body;
    return r;
}

void draw_ladder(chain *c)
{
    rungs r = rungs_of(c);
    ladder ladders[TILE];
    draw_sizes(c, &r, ladders);
    draw_azimuths(c, &r, ladders);
    if (r.count > 1) draw_hard_pair(c, &r, ladders);
    draw_rapidities(c, &r, ladders);
}
