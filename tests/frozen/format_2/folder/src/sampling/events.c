/* Turn kept points into events. A channel stands for its whole orbit, so each event is moved to one member. */
#include "colour/colour_tags.h"
#include "maths/random.h"
#include "sampling/integrand.h"
#include "sampling/spins.h"
#include "sampling/stream.h"

#define W_CODE 24

/* 0 unless the pair is of the lane's variant, and of `sign` if that is given. */
static double eligible_luminosity(const integrand *f, const beam_pair *pair, int lane, int sign)
{
    double luminosity = pair_luminosity(f, pair)[lane];
    return pair->variant != f->variant[lane] || sign * luminosity < 0 ? 0 : luminosity;
}

/* Draw the incoming flavours by the size of their luminosity. An event that has a sign already keeps it. */
static const beam_pair *draw_pair(const integrand *f, int lane, double u, lcgen_event *event)
{
    const group *g = f->channel->group;
    const beam_pair *chosen = g->pairs, *end = g->pairs + g->pair_count;
    int sign = event->sign;
    double total = 0, below = 0;
    for (const beam_pair *pair = g->pairs; pair < end; pair++) total += fabs(eligible_luminosity(f, pair, lane, sign));
    for (const beam_pair *pair = g->pairs; pair < end && below <= u * total; pair++) {
        double luminosity = eligible_luminosity(f, pair, lane, sign);
        if (luminosity) chosen = pair, event->sign = luminosity > 0 ? 1 : -1;
        below += fabs(luminosity);
    }
    return chosen;
}

/* The symmetry, then the subprocess, then a random order of identical final particles. */
static relabelling draw_relabelling(const relabelling *image, const subprocess *sub, const vreal *u, int lane)
{
    leg_map shuffled;
    for (int leg = 0; leg < LEGS; leg++) {
        int alike[LEGS], count = 1;
        alike[0] = shuffled[leg] = leg;
        for (int earlier = 2; earlier < leg; earlier++)
            if (sub->codes[earlier] == sub->codes[leg]) alike[count++] = earlier;
        int other = alike[(int)(u[DRAW_SHUFFLE + leg][lane] * count)];
        shuffled[leg] = shuffled[other], shuffled[other] = leg;
    }
    relabelling to = {.conjugated = image->conjugated != sub->from_group.conjugated};
    for (int leg = 0; leg < LEGS; leg++) to.position[leg] = shuffled[sub->from_group.position[image->position[leg]]];
    return to;
}

static void fill_event(const integrand *f, const point *at, const vreal *helicities, const vreal *u, int lane,
                       lcgen_event *event)
{
    const channel *ch = f->channel;
    event->channel = ch - channels;
    event->mu_f = f->mu_f[lane], event->mu_r = f->mu_r[lane], event->alpha_s = f->alpha_s[lane];
    event->enhancement = f->enhancement[lane];
    const group *g = ch->group;
    const beam_pair *pair = draw_pair(f, lane, u[DRAW_MEMBER][lane], event);
    int image = g->images[pair->first_image + (int)(u[DRAW_IMAGE][lane] * pair->image_count)];
    event->subprocess = g->first_subprocess + image / g->symmetry_count;
    const subprocess *sub = &subprocesses[event->subprocess];
    relabelling to = draw_relabelling(&g->symmetries[image % g->symmetry_count], sub, u, lane);
    memcpy(event->codes, sub->codes, sizeof event->codes);

    write_colour_tags(event, ch->colour_partner, &to);
    for (int leg = 0; leg < LEGS; leg++) {
        int row = to.position[leg];
        double *p = event->momenta[row];
        store_lane(&at->p[leg], lane, p);
        if (to.position[0]) p[2] = -p[2], p[3] = -p[3]; /* half a turn about x swaps the beams, and keeps helicities */
        if (to.conjugated) p[2] = -p[2];
        event->helicities[row] = to.conjugated ? -helicities[leg][lane] : helicities[leg][lane];
        event->mothers[row] = ch->mothers[leg];
    }
    for (int i = 0; i < LCGEN_MOTHERS; i++) {
        int code = ch->mother_codes[i];
        event->mother_codes[i] = to.conjugated && abs(code) == W_CODE ? -code : code;
    }
}

int lcgen_make_events(const lcgen_setup *setup, const lcgen_stream *stream, int64_t count, const int64_t *numbers,
                      const int64_t *copies, const uint32_t *spins, lcgen_event *events)
{
    integrand f;
    if (!open_integrand(&f, setup, stream->channel, spins ? LCGEN_LUMINOSITY : LCGEN_LEADING_COLOUR)) return -1;
    chain c;
    open_chain(&c, setup, stream->channel, stream->parametrisation);
    vinteger seeds[TILE];
    for (int64_t start = 0; start < count; start += LANES) {
        if (start % TILE_POINTS == 0) redraw_tile(&c, stream, count - start, numbers + start, seeds);
        int i = start / LANES % TILE;
        vreal helicities[LEGS], u[DRAW_HELICITIES];
        evaluate(&f, &c.drafts[i].at, seeds[i]);
        if (spins) unpack_spins(spins + start, lanes_used(start, count), helicities);
        else draw_helicities(&f.amplitude, seeds[i], helicities);
        vinteger copy = {0}, codes = packed_spins(helicities);
        memcpy(&copy, copies + start, lanes_used(start, count) * sizeof(int64_t));
        for (int draw = DRAW_MEMBER; draw < DRAW_HELICITIES; draw++)
            u[draw] = uniform(seed_copies(seeds[i], copy), draw);
        for (int lane = 0; lane < lanes_used(start, count); lane++) {
            lcgen_event *event = memset(&events[start + lane], 0, sizeof *event);
            event->spins = codes[lane];
            /* A copy keeps the first one's sign, so that the sample's weights are known before it is made. */
            if (copy[lane]) draw_pair(&f, lane, uniform(seeds[i], DRAW_MEMBER)[lane], event);
            fill_event(&f, &c.drafts[i].at, helicities, u, lane, event);
        }
    }
    close_integrand(&f);
    return 0;
}
