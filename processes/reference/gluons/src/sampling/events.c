/* Turn kept points into events. A channel stands for its whole orbit, so each event is moved to one member. */
#include "colour/colour_tags.h"
#include "maths/random.h"
#include "pdf/pdf.h"
#include "sampling/integrand.h"
#include "sampling/stream.h"

static double member_luminosity(const integrand *f, int lane, const subprocess *sub, int swapped, int sign)
{
    int a = sub->codes[sub->from_group.position[0]], b = sub->codes[sub->from_group.position[1]];
    double luminosity = f->channel->image_counts[swapped] * f->xf[swapped][flavour_index(a)][lane] *
                        f->xf[1 - swapped][flavour_index(b)][lane];
    return sign * luminosity < 0 ? 0 : luminosity;
}

/* Draw a subprocess, and whether the image swaps the beams, by the size of their luminosity. If the event has a
 * sign already, only members of that sign count. */
static int draw_member(const integrand *f, int lane, double u, lcgen_event *event)
{
    int sign = event->sign;
    const group *g = f->channel->group;
    const subprocess *members = subprocesses + g->first_subprocess;
    double total = 0;
    for (int i = 0; i < 2 * g->subprocess_count; i++)
        total += fabs(member_luminosity(f, lane, &members[i / 2], i % 2, sign));
    int chosen = 0;
    double below = 0;
    for (int i = 0; i < 2 * g->subprocess_count && below <= u * total; i++) {
        double luminosity = member_luminosity(f, lane, &members[i / 2], i % 2, sign);
        if (luminosity) chosen = i, event->sign = luminosity > 0 ? 1 : -1;
        below += fabs(luminosity);
    }
    event->subprocess = g->first_subprocess + chosen / 2;
    return chosen % 2;
}

/* The image, then the subprocess, then a random order of identical final partons. */
static relabelling draw_relabelling(const channel *ch, const subprocess *sub, int swapped, const vreal *u, int lane)
{
    const relabelling *image =
        ch->images + swapped * ch->image_counts[0] + (int)(u[DRAW_IMAGE][lane] * ch->image_counts[swapped]);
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
    int swapped = draw_member(f, lane, u[DRAW_MEMBER][lane], event);
    const subprocess *sub = &subprocesses[event->subprocess];
    relabelling to = draw_relabelling(ch, sub, swapped, u, lane);
    memcpy(event->codes, sub->codes, sizeof event->codes);

    write_colour_tags(event, ch->colour_partner, &to);
    for (int leg = 0; leg < LEGS; leg++) {
        int row = to.position[leg];
        double *p = event->momenta[row];
        store_lane(&at->p[leg], lane, p);
        if (to.position[0]) p[2] = -p[2], p[3] = -p[3]; /* half a turn about x swaps the beams, and keeps helicities */
        event->helicities[row] = helicities[leg][lane];
    }
}

int lcgen_make_events(const lcgen_setup *setup, const lcgen_stream *stream, int64_t count, const int64_t *numbers,
                      const int64_t *copies, lcgen_event *events)
{
    integrand f;
    if (!open_integrand(&f, setup, stream->channel, LCGEN_LEADING_COLOUR)) return -1;
    chain c;
    open_chain(&c, setup, stream->channel, stream->parametrisation);
    vinteger seeds[TILE];
    for (int64_t start = 0; start < count; start += LANES) {
        if (start % TILE_POINTS == 0) redraw_tile(&c, stream, count - start, numbers + start, seeds);
        int i = start / LANES % TILE;
        vreal helicities[LEGS], u[DRAW_HELICITIES];
        evaluate(&f, &c.drafts[i].at);
        draw_helicities(&f.amplitude, seeds[i], helicities);
        vinteger copy = {0};
        memcpy(&copy, copies + start, lanes_used(start, count) * sizeof(int64_t));
        for (int draw = DRAW_MEMBER; draw < DRAW_HELICITIES; draw++)
            u[draw] = uniform(seed_copies(seeds[i], copy), draw);
        for (int lane = 0; lane < lanes_used(start, count); lane++) {
            lcgen_event *event = memset(&events[start + lane], 0, sizeof *event);
            /* A copy keeps the first one's sign, so that the sample's weights are known before it is made. */
            if (copy[lane]) draw_member(&f, lane, uniform(seeds[i], DRAW_MEMBER)[lane], event);
            fill_event(&f, &c.drafts[i].at, helicities, u, lane, event);
        }
    }
    close_integrand(&f);
    return 0;
}
