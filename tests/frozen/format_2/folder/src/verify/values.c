/* One number for each line of values.txt. Between them, the lines run every kernel.
 *
 * A line is "kernel index variant". Where a kernel gives many numbers, they are folded into one fingerprint, which any
 * change to one of them moves. All of this goes through lcgen.h, and so serves as an example of calling it. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcgen.h"
#include "process/tables.h"
#include "verify/made_up_pdf.h"
#include "verify/setups.h"

#define SCANNED 301 /* points. No multiple of a vector's length, so that the last vector is part empty */
#define BINS 3
#define MOST_EVENTS 12
#define VARIATIONS 11
#define SURE_DIGITS 9 /* after the point, in a mass that is computed */

/* What a "point" line gives: the momenta, and then the helicities. */
typedef struct {
    double momenta[LCGEN_LEGS * 4];
    int8_t helicities[LCGEN_LEGS];
} stored_point;

static bool read_point(const char *text, stored_point *point)
{
    text += strcspn(text, " \t");
    for (int i = 0; i < LCGEN_LEGS * 5; i++) {
        char *end;
        double number = strtod(text, &end);
        if (end == text) return false;
        if (i < LCGEN_LEGS * 4) point->momenta[i] = number;
        else point->helicities[i - LCGEN_LEGS * 4] = number > 0 ? 1 : number < 0 ? -1 : 0;
        text = end;
    }
    return true;
}

/* Every term is positive, so that nothing cancels, and each counts with a factor of its own. */
typedef struct {
    double sum;
    int terms;
} fingerprint;

static void fold(fingerprint *into, double value, double typical)
{
    into->sum += (2 + sin(++into->terms)) * (2 + value / (fabs(value) + typical));
}

static void fold_momenta(fingerprint *into, const double *momenta)
{
    for (int i = 0; i < LCGEN_LEGS * 4; i++) fold(into, momenta[i], 100);
}

/* The same uneven grid in every dimension. */
static lcgen_stream stream_of(int channel, int parametrisation)
{
    static double grid[LCGEN_DIMENSIONS][BINS + 1];
    for (int i = 0; i < LCGEN_DIMENSIONS; i++) grid[i][1] = 0.3, grid[i][2] = 0.62, grid[i][3] = 1;
    return (lcgen_stream){channel, parametrisation, LCGEN_DIMENSIONS, BINS, (const double *)grid, 1 + channel, 0};
}

/* The momenta and weights of a stream's first points, and which of them pass the cuts. */
static double phase_space(const lcgen_setup *setup, const lcgen_stream *stream)
{
    static double uniforms[SCANNED][LCGEN_DIMENSIONS], momenta[SCANNED][LCGEN_LEGS * 4], weights[SCANNED];
    int64_t numbers[SCANNED];
    for (int i = 0; i < SCANNED; i++) numbers[i] = i;
    lcgen_uniforms(stream, SCANNED, numbers, (double *)uniforms);
    lcgen_phase_space(setup, stream->channel, stream->parametrisation, SCANNED, (double *)uniforms, (double *)momenta,
                      weights);
    fingerprint all = {0};
    for (int i = 0; i < SCANNED; i++)
        if (weights[i] > 0) fold(&all, i, SCANNED), fold(&all, log(weights[i]), 10), fold_momenta(&all, momenta[i]);
    return all.sum;
}

/* Scan once for the mean weight, and again to keep the points that a tenth of it accepts. */
static int64_t scan(const lcgen_setup *setup, const lcgen_stream *stream, int integrand, lcgen_tally *tally,
                    lcgen_point *kept)
{
    if (lcgen_scan(setup, stream, integrand, INFINITY, SCANNED, tally, kept) < 0) return -1;
    return lcgen_scan(setup, stream, integrand, 0.1 * fabs(tally->sum) / SCANNED, SCANNED, tally, kept);
}

static double scanned_weights(const lcgen_setup *setup, const lcgen_stream *stream, int integrand)
{
    lcgen_tally tally;
    lcgen_point kept[SCANNED];
    int64_t count = scan(setup, stream, integrand, &tally, kept), numbers[SCANNED];
    double again[SCANNED];
    for (int i = 0; i < count; i++) numbers[i] = kept[i].number;
    if (count < 0 || lcgen_weigh(setup, stream, integrand, count, numbers, again)) return NAN;

    fingerprint all = {0};
    fold(&all, tally.passed, SCANNED), fold(&all, tally.non_finite, 1);
    if (count) fold(&all, tally.sum, sqrt(tally.sum_of_squares)), fold(&all, log(tally.sum_of_squares), 10);
    for (int i = 0; i < count; i++) {
        fold(&all, numbers[i], SCANNED), fold(&all, kept[i].sign, 1);
        fold(&all, log(kept[i].weight), 10), fold(&all, log(again[i]), 10);
    }
    return all.sum;
}

/* Two copies each of the first points that a scan keeps. Returns their number, or -1. */
static int make_events(const lcgen_setup *setup, const lcgen_stream *stream, lcgen_event *events)
{
    lcgen_tally tally;
    lcgen_point kept[SCANNED];
    int64_t count = 2 * scan(setup, stream, LCGEN_LUMINOSITY, &tally, kept), numbers[MOST_EVENTS], copies[MOST_EVENTS];
    double uniforms[MOST_EVENTS];
    if (count > MOST_EVENTS) count = MOST_EVENTS;
    for (int i = 0; i < count; i++) numbers[i] = kept[i / 2].number, copies[i] = i % 2, uniforms[i] = fabs(sin(1 + i));
    if (count < 0 || lcgen_make_events(setup, stream, count, numbers, copies, NULL, events)) return -1;
    uint32_t spins[MOST_EVENTS];
    for (int i = 0; i < count; i++) spins[i] = events[i].spins;
    if (lcgen_make_events(setup, stream, count, numbers, copies, spins, events)) return -1;
    return lcgen_draw_colour_flows(setup->parameters, count, uniforms, events) ? -1 : count;
}

static double event_fields(const lcgen_setup *setup, const lcgen_stream *stream)
{
    lcgen_event events[MOST_EVENTS];
    int count = make_events(setup, stream, events);
    fingerprint all = {0};
    for (const lcgen_event *event = events; event < events + count; event++) {
        fold_momenta(&all, (const double *)event->momenta);
        lcgen_particle lines[LCGEN_PARTICLES];
        lcgen_list_particles(setup->parameters, 1, event, lines);
        for (int i = 0; i < LCGEN_PARTICLES; i++)
            fold(&all, lines[i].code + lines[i].mothers[0], 10), fold(&all, lines[i].mass, 100);
        fold(&all, event->mu_f, 100), fold(&all, event->mu_r, 100), fold(&all, event->alpha_s, 0.1);
        fold(&all, event->subprocess, 100), fold(&all, event->channel, 100), fold(&all, event->sign, 1);
        for (int leg = 0; leg < LCGEN_LEGS; leg++) {
            fold(&all, event->codes[leg], 10), fold(&all, event->helicities[leg], 1);
            fold(&all, event->colours[leg][0], 500), fold(&all, event->colours[leg][1], 500);
        }
    }
    return count < 0 ? NAN : all.sum;
}

/* A hash of every character. The numbers are rounded first, as their last digits differ between machines. */
static double event_text(const lcgen_setup *setup, const lcgen_stream *stream)
{
    static char text[MOST_EVENTS * LCGEN_EVENT_BYTES + MOST_EVENTS * VARIATIONS * LCGEN_WEIGHT_BYTES];
    lcgen_event events[MOST_EVENTS];
    double weights[MOST_EVENTS * (1 + VARIATIONS)];
    int count = make_events(setup, stream, events);
    if (count < 0) return NAN;
    for (lcgen_event *event = events; event < events + count; event++) {
        double *p = (double *)event->momenta;
        for (int i = 0; i < LCGEN_LEGS * 4; i++) p[i] = round(p[i] * 8) / 8;
        event->mu_f = round(event->mu_f), event->alpha_s = round(event->alpha_s * 256) / 256;
    }
    for (int i = 0; i < count * (1 + VARIATIONS); i++) weights[i] = (i % 7 - 2.25) * pow(10, 3 * i % 230 - 110);
    int64_t length = lcgen_write_events(setup->parameters, count, events, VARIATIONS, weights, text);
    uint32_t hash = 0;
    for (int64_t i = 0, digits = 0; i < length; i++) {
        digits = text[i] >= '0' && text[i] <= '9' ? digits + 1 : 0;
        hash = (31 * hash + (digits > SURE_DIGITS ? '0' : text[i])) % 16777213;
    }
    return hash;
}

/* Inside the grid and beyond each of its edges, for every flavour. */
static double densities(const lcgen_pdf *pdf)
{
    static const double xs[] = {2e-4, 0.01, 0.2, 0.9}, scales[] = {12, 30, MADE_UP_SLICE_SCALE, 700, 1500};
    fingerprint all = {0};
    for (size_t scale = 0; scale < sizeof scales / sizeof *scales; scale++) {
        for (int i = 0; i < 4 * LCGEN_FLAVOURS; i++) {
            int8_t code = i / 4 - 5 ? i / 4 - 5 : 21;
            double xf;
            lcgen_xf(pdf, 1, &code, &xs[i % 4], &scales[scale], &xf);
            fold(&all, xf, 1);
        }
        double alpha_s;
        lcgen_alpha_s(pdf, 1, &scales[scale], &alpha_s);
        fold(&all, alpha_s, 0.1);
    }
    return all.sum;
}

/* Every massive quark is given one axis. NaN if there is none. */
static double with_decaying_quarks(int32_t subprocess, const stored_point *point)
{
    double axes[LCGEN_LEGS][4] = {0}, leading, value = NAN;
    bool has_any = false;
    memcpy(axes, point->momenta, 2 * sizeof *axes);
    for (int leg = 2; leg < LCGEN_LEGS; leg++)
        if (leg_kinds[leg] == HEAVY_QUARK) has_any = memcpy(axes[leg], (double[]){70, 20, 30, 60}, sizeof *axes);
    if (has_any)
        lcgen_sum_colours_along(default_parameters, LCGEN_FC, 1, &subprocess, point->momenta, point->helicities,
                                (double *)axes, &leading, &value);
    return value;
}

/* The colour sums with each one helicity flipped, which reach any shortcut for special helicities, and the long way. */
static double with_one_flipped(int32_t subprocess, const stored_point *point)
{
    int32_t members[LCGEN_LEGS + 1];
    double momenta[LCGEN_LEGS + 1][LCGEN_LEGS * 4], leading[LCGEN_LEGS + 1], values[LCGEN_LEGS + 1], sum = 0;
    int8_t helicities[LCGEN_LEGS + 1][LCGEN_LEGS];
    for (int i = 0; i <= LCGEN_LEGS; i++) {
        members[i] = subprocess, memcpy(momenta[i], point->momenta, sizeof *momenta);
        for (int leg = 0; leg < LCGEN_LEGS; leg++) helicities[i][leg] = point->helicities[leg] * (leg == i ? -1 : 1);
    }
    if (lcgen_sum_colours(default_parameters, LCGEN_FC, LCGEN_LEGS + 1, members, (double *)momenta,
                          (int8_t *)helicities, leading, values))
        return NAN;
    for (int i = 0; i <= LCGEN_LEGS; i++) sum += values[i] * (2 + sin(i));
    return sum;
}

static double amplitudes(const char *kernel, int32_t index, int variant, const char *inputs)
{
    stored_point point;
    double leading, value = NAN;
    if (!read_point(inputs, &point)) return NAN;
    if (!strcmp(kernel, "channel") && index < channel_count)
        lcgen_sum_helicities(default_parameters, index, 1, point.momenta, &value);
    if (!strcmp(kernel, "colour") && index < subprocess_count && variant <= LCGEN_FC)
        lcgen_sum_colours(default_parameters, variant, 1, &index, point.momenta, point.helicities, &leading, &value);
    if (!strcmp(kernel, "decaying") && index < subprocess_count) value = with_decaying_quarks(index, &point);
    if (!strcmp(kernel, "flipped") && index < subprocess_count) value = with_one_flipped(index, &point);
    return value;
}

double lcgen_stored_value(const char *line, const char *inputs)
{
    char kernel[32];
    int index, variant;
    if (sscanf(line, "%31s %d %d", kernel, &index, &variant) != 3 || index < 0 || variant < 0) return NAN;
    if (!strcmp(kernel, "channel") || !strcmp(kernel, "colour") || !strcmp(kernel, "decaying") ||
        !strcmp(kernel, "flipped"))
        return amplitudes(kernel, index, variant, inputs);

    lcgen_pdf pdf = made_up_pdf();
    if (!strcmp(kernel, "pdf")) return pdf.continues = variant, densities(&pdf);
    if (index >= channel_count) return NAN;
    if (!strcmp(kernel, "vertices")) return lcgen_vertices(index);

    lcgen_setup setup = collider_setup(&pdf);
    lcgen_stream stream = stream_of(index, LCGEN_GEN23);
    if (!strcmp(kernel, "cut") && variant < LCGEN_CUTS)
        return setup = with_cut(&pdf, variant), phase_space(&setup, &stream);
    if (!strcmp(kernel, "enhanced") && variant < LCGEN_CUTS)
        return setup = with_enhancement(&pdf, variant), scanned_weights(&setup, &stream, LCGEN_LUMINOSITY);
    if (!strcmp(kernel, "scan") && variant <= LCGEN_LEADING_COLOUR) return scanned_weights(&setup, &stream, variant);
    if (!strcmp(kernel, "lhe")) return event_text(&setup, &stream);
    if (!strcmp(kernel, "events"))
        return setup = variant ? fixed_setup() : with_fixed_scale(&pdf), event_fields(&setup, &stream);

    if (variant >= LCGEN_PARAMETRISATIONS || !can_draw(variant)) return NAN;
    stream.parametrisation = variant;
    if (!strcmp(kernel, "fixed-energy")) setup = fixed_setup();
    else if (strcmp(kernel, "collider")) return NAN;
    return phase_space(&setup, &stream);
}
