/* The whole contract between a process folder and whoever calls it.
 *
 * Energies are in GeV. Momenta are [count][LCGEN_LEGS][4] arrays of (E, px, py, pz), the two physical incoming
 * ones first. Channels and subprocesses are numbered as in manifest.json. Matrix elements are averaged over
 * incoming spins and colours, divided by the factor for identical final particles, and taken at 4 pi alpha_s = 1.
 *
 * `parameters` has LCGEN_PARAMETERS entries. Compile with this folder on the include path, from C or C++.
 *
 * Call lcgen_init once. After that, every function may run on any number of threads at once. Those that return
 * int or int64_t return -1 when memory runs out. */
#ifndef LCGEN_H
#define LCGEN_H

#include <stdint.h>

#include "config.h"

#ifdef __cplusplus
extern "C" {
#endif

#define LCGEN_HEADER_VERSION 2
#define LCGEN_LINE_BYTES 160
#define LCGEN_WEIGHT_BYTES 50
#define LCGEN_FLAVOURS 11 /* b~ ... d~, g, d ... b */

enum { LCGEN_PARTICLES = LCGEN_LEGS + LCGEN_MOTHERS, LCGEN_EVENT_BYTES = LCGEN_LINE_BYTES * (LCGEN_PARTICLES + 1) };
enum { LCGEN_LC, LCGEN_NLC, LCGEN_FC };
enum { LCGEN_FIXED_SCALE, LCGEN_HT, LCGEN_SQRT_SHAT };
enum { LCGEN_VOLUME, LCGEN_LUMINOSITY, LCGEN_STAND_IN, LCGEN_LEADING_COLOUR };

/* Interpolation knots. lookup[(bits of v >> 46) - lookup_start] is an interval at or below v's. */
typedef struct {
    int intervals;
    const double *knots, *logs;
    const int32_t *lookup;
    int64_t lookup_start;
} lcgen_axis;

/* x f(x, Q^2) and alpha_s(Q^2), as cubics in each interval's own logarithmic coordinate from 0 to 1. */
typedef struct {
    lcgen_axis x, q2, alpha_q2;
    const double *cells;       /* [Q^2][x][flavour][power of Q^2][power of x] */
    const double *slice;       /* [x][flavour][power of x] at slice_q2, to save work; may be null */
    const double *alpha_cells; /* [Q^2][power] */
    double slice_q2, floor;    /* no value falls below the floor */
    double alpha_slope;        /* d ln alpha_s / d ln Q^2 below the table */
    int continues;             /* beyond the grid: LHAPDF's continuation, or else the nearest value */
    unsigned absent;           /* a bit for each flavour that the set lacks: it is 0 whatever the floor */
} lcgen_pdf;

typedef struct {
    int kind;
    double factor; /* for LCGEN_FIXED_SCALE, the scale itself */
} lcgen_scale;

/* Points are drawn more often by exp(log_factor) max(1, observable / from)^power. All zero turns that off. */
typedef struct {
    int observable; /* the row of its minimum among the cuts. Of several values in an event, the largest counts */
    double from, power, log_factor;
} lcgen_enhancement;

/* config.h names the rows of both tables. The other names in each union are version 1's, for the first rows. */
typedef struct {
    double sqrt_s;
    union {
        double parameters[LCGEN_PARAMETERS];
        double top_mass;
    };
    __extension__ union {
        double cuts[LCGEN_CUTS]; /* 0 turns a cut off */
        struct {
            double pt_min, y_max, dr_min, s_min;
        };
    };
    double alpha_s; /* 0: the PDF's running value */
    lcgen_scale mu_f, mu_r;
    const lcgen_pdf *pdf; /* null: partons collide at sqrt_s */
    lcgen_enhancement enhancement;
} lcgen_setup;

/* An endless, numbered sequence of points. A point's number is enough to make it again. */
typedef struct {
    int channel, parametrisation;
    int dimensions, bins;
    const double *grid; /* [dimension][bins + 1] edges from 0 to 1 */
    uint64_t key;
    double floor; /* is added to every weight by a stand-in, so that a point that it underrates keeps a chance */
} lcgen_stream;

typedef struct {
    int64_t passed;             /* points inside the cuts */
    double sum, sum_of_squares; /* of their weights times their signs */
    int64_t non_finite;         /* points that are dropped because their weight is infinite or NaN */
} lcgen_tally;

typedef struct {
    int64_t number;
    double weight; /* pb, enhanced, and with the absolute values of the PDFs */
    double sign;   /* the signed luminosity over the absolute one, and over the enhancement */
} lcgen_point;

typedef struct {
    double momenta[LCGEN_LEGS][4];
    double mu_f, mu_r, alpha_s, enhancement;
    int32_t subprocess, channel;
    uint32_t spins; /* the helicities as they were drawn, for lcgen_make_events */
    int16_t colours[LCGEN_LEGS][2];
    int8_t codes[LCGEN_LEGS], helicities[LCGEN_LEGS], sign;
    int8_t mothers[LCGEN_LEGS];         /* the resonance that each leg comes from, counted from 1, or 0 */
    int8_t mother_codes[LCGEN_MOTHERS]; /* 0 past the last */
} lcgen_event;

/* One line of an event file. */
typedef struct {
    double momentum[4], mass;
    int16_t colours[2];
    int8_t code, status, mothers[2], helicity;
} lcgen_particle;

/* The rest of an event's first line. */
typedef struct {
    int32_t process;
    double scale, alpha, alpha_s;
} lcgen_heading;

#pragma GCC visibility push(default)

int lcgen_init(void);
int lcgen_lanes(void); /* points per vector */

int lcgen_vertices(int channel); /* in its helicity sum, as a measure of its cost */

/* C_ii |A_i|^2 of one channel, summed over helicities. Channels of one ordering share that out between them. */
int lcgen_sum_helicities(const double *parameters, int channel, int64_t count, const double *momenta, double *values);

/* The sums over all orderings for one set of physical helicities: at leading colour, and at `accuracy`.
 * Points of one subprocess should be neighbours. For the Ward identity, helicity 0 on the second incoming
 * gluon, or on any photon, puts its momentum, divided by its energy, in place of its polarisation. */
int lcgen_sum_colours(const double *parameters, int accuracy, int64_t count, const int32_t *subprocesses,
                      const double *momenta, const int8_t *helicities, double *leading, double *values);

/* The same, for tops that decay. `axes` is like `momenta`, and may be null. Where a top has a massless momentum there,
 * it is in the spin state of a decay whose charged lepton or down-type quark has that momentum and the top's entry
 * in `helicities`. The beams stand there too, and all else is zero. */
int lcgen_sum_colours_along(const double *parameters, int accuracy, int64_t count, const int32_t *subprocesses,
                            const double *momenta, const int8_t *helicities, const double *axes, double *leading,
                            double *values);

/* Map [count][LCGEN_DIMENSIONS] uniform numbers to momenta, and to dx_a dx_b dPhi_n (0 outside the cuts). */
void lcgen_phase_space(const lcgen_setup *setup, int channel, int parametrisation, int64_t count,
                       const double *uniforms, double *momenta, double *weights);

/* Weigh a stream's first `count` points by `integrand`, and keep each with probability weight / threshold.
 * Returns the number kept. */
int64_t lcgen_scan(const lcgen_setup *setup, const lcgen_stream *stream, int integrand, double threshold, int64_t count,
                   lcgen_tally *tally, lcgen_point *kept);

/* For points that a scan kept: another weight, the [count][LCGEN_DIMENSIONS] uniform numbers before the grid,
 * and the event, with helicities and one member of the channel's orbit drawn. Copies 0, 1, ... of one point have
 * the same helicities and sign, and each draws its own member. `spins` may be null. If they are given, from an
 * earlier event of each point or with its leading-colour weight, no amplitude is computed. */
int lcgen_weigh(const lcgen_setup *setup, const lcgen_stream *stream, int integrand, int64_t count,
                const int64_t *numbers, double *weights);
int lcgen_weigh_with_spins(const lcgen_setup *setup, const lcgen_stream *stream, int64_t count, const int64_t *numbers,
                           double *weights, uint32_t *spins);
void lcgen_uniforms(const lcgen_stream *stream, int64_t count, const int64_t *numbers, double *uniforms);
int lcgen_make_events(const lcgen_setup *setup, const lcgen_stream *stream, int64_t count, const int64_t *numbers,
                      const int64_t *copies, const uint32_t *spins, lcgen_event *events);

/* Replace the events' colours by flows that are drawn from the amplitudes at Nc -> infinity, with one uniform
 * number each. Events of one channel should be neighbours. */
int lcgen_draw_colour_flows(const double *parameters, int64_t count, const double *uniforms, lcgen_event *events);

void lcgen_xf(const lcgen_pdf *pdf, int64_t count, const int8_t *codes, const double *x, const double *q,
              double *values);
void lcgen_alpha_s(const lcgen_pdf *pdf, int64_t count, const double *q, double *values);

/* Each event's lines, as [count][LCGEN_PARTICLES]: the beams, any resonances, the final particles, then zeros. */
void lcgen_list_particles(const double *parameters, int64_t count, const lcgen_event *events,
                          lcgen_particle *particles);

/* Write LHE <event> blocks and return their length. weights is [count][1 + variations], and the variations get
 * the ids 1, 2, ... An event takes at most LCGEN_EVENT_BYTES, and LCGEN_WEIGHT_BYTES for each variation. */
int64_t lcgen_write_events(const double *parameters, int64_t count, const lcgen_event *events, int variations,
                           const double *weights, char *text);

/* The same for any lines, as [count][stride], and any ids. A line takes at most LCGEN_LINE_BYTES, as does a heading. */
int64_t lcgen_write_lines(int64_t count, const lcgen_heading *headings, int stride, const lcgen_particle *lines,
                          int variations, const int32_t *ids, const double *weights, char *text);

/* The value that one line of values.txt names, such as "colour 0 2". `inputs` is the latest line that starts with
 * "point". NaN if either makes no sense. Call it from one thread at a time. */
double lcgen_stored_value(const char *line, const char *inputs);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#include "version_1.h"

#endif
