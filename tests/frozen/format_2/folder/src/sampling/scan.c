/* The hot loop: draw points, cut, pack the survivors into full vectors, weigh them, and keep a few. */
#include "maths/random.h"
#include "sampling/integrand.h"
#include "sampling/spins.h"
#include "sampling/stream.h"

#define MOMENTUM_FIELDS (4 * LEGS)

typedef union {
    struct {
        point at;
        vreal weight, number;
    };
    vreal fields[MOMENTUM_FIELDS + 2];
} survivors;

typedef struct {
    int length;
    _Alignas(vreal) double fields[MOMENTUM_FIELDS + 2][TILE_POINTS + 2 * LANES];
} queue;

typedef struct {
    integrand integrand;
    uint64_t key;
    double threshold, floor;
    vreal sum, sum_of_squares;
    int64_t non_finite;
    lcgen_point *next_kept;
} scan;

INLINE void enqueue(queue *q, const draft *d, vinteger numbers, unsigned lanes)
{
    for (int leg = 0; leg < LEGS; leg++) {
        const momentum *p = &d->at.p[leg];
        pack(q->fields[4 * leg] + q->length, p->plus, lanes);
        pack(q->fields[4 * leg + 1] + q->length, p->minus, lanes);
        pack(q->fields[4 * leg + 2] + q->length, p->x, lanes);
        pack(q->fields[4 * leg + 3] + q->length, p->y, lanes);
    }
    pack(q->fields[MOMENTUM_FIELDS] + q->length, d->weight, lanes);
    pack(q->fields[MOMENTUM_FIELDS + 1] + q->length, to_real(numbers), lanes);
    q->length += __builtin_popcount(lanes);
}

static void weigh_and_keep(scan *s, const survivors *next)
{
    vinteger numbers = rounded(next->number), seeds = seed_points(s->key, numbers);
    vreal weight = next->weight * evaluate(&s->integrand, &next->at, seeds);
    weight += choose(weight > 0, splat(s->floor), splat(0));
    vmask is_finite = weight < INFINITY;
    s->non_finite += __builtin_popcount(lanes_of(~is_finite & (next->weight > 0)));
    weight = choose(is_finite, weight, splat(0));
    vreal sign = s->integrand.sign / s->integrand.enhancement, with_sign = choose(is_finite, weight * sign, splat(0));
    s->sum += with_sign, s->sum_of_squares += with_sign * with_sign;

    vreal u = uniform(seeds, DRAW_ACCEPTANCE);
    FOR_EACH_BIT (lane, lanes_of(weight > u * s->threshold))
        *s->next_kept++ = (lcgen_point){numbers[lane], weight[lane], sign[lane]};
}

/* Weigh every full vector, and move what is left to the front. */
static void drain(queue *q, scan *s)
{
    int done = 0;
    for (; done + LANES <= q->length; done += LANES) {
        survivors next;
        for (int i = 0; i < MOMENTUM_FIELDS + 2; i++) memcpy(&next.fields[i], q->fields[i] + done, sizeof(vreal));
        weigh_and_keep(s, &next);
    }
    if (done)
        for (int i = 0; i < MOMENTUM_FIELDS + 2; i++) memcpy(q->fields[i], q->fields[i] + done, sizeof(vreal));
    q->length -= done;
}

/* Fill the last vector with weightless copies of a real point. */
static void pad(queue *q)
{
    for (; q->length % LANES; q->length++)
        for (int i = 0; i < MOMENTUM_FIELDS + 2; i++)
            q->fields[i][q->length] = i == MOMENTUM_FIELDS ? 0 : q->fields[i][0];
}

int64_t lcgen_scan(const lcgen_setup *setup, const lcgen_stream *stream, int kind, double threshold, int64_t count,
                   lcgen_tally *tally, lcgen_point *kept)
{
    scan s = {.key = stream->key, .threshold = threshold, .next_kept = kept};
    if (kind == LCGEN_STAND_IN) s.floor = stream->floor;
    if (!open_integrand(&s.integrand, setup, stream->channel, kind)) return -1;
    chain c;
    open_chain(&c, setup, stream->channel, stream->parametrisation);
    queue q = {0};
    *tally = (lcgen_tally){0};

    vinteger numbers[TILE];
    for (int i = 0; i < TILE_POINTS; i++) numbers[i / LANES][i % LANES] = i;
    for (int64_t start = 0; start < count; start += TILE_POINTS) {
        draw_tile(&c, stream, numbers);
        for (int i = 0; i < TILE; numbers[i++] += TILE_POINTS) {
            const draft *d = &c.drafts[i];
            unsigned lanes = passing_lanes(&c.cuts, &d->at, d->weight) & lanes_of(to_real(numbers[i]) < (double)count);
            tally->passed += __builtin_popcount(lanes);
            enqueue(&q, d, numbers[i], lanes);
        }
        drain(&q, &s);
    }
    pad(&q);
    drain(&q, &s);

    for (int lane = 0; lane < LANES; lane++) tally->sum += s.sum[lane], tally->sum_of_squares += s.sum_of_squares[lane];
    tally->non_finite = s.non_finite;
    close_integrand(&s.integrand);
    return s.next_kept - kept;
}

static int weigh(const lcgen_setup *setup, const lcgen_stream *stream, int kind, int64_t count, const int64_t *numbers,
                 double *weights, uint32_t *spins)
{
    integrand f;
    if (!open_integrand(&f, setup, stream->channel, kind)) return -1;
    chain c;
    open_chain(&c, setup, stream->channel, stream->parametrisation);
    vinteger seeds[TILE];
    for (int64_t start = 0; start < count; start += LANES) {
        if (start % TILE_POINTS == 0) redraw_tile(&c, stream, count - start, numbers + start, seeds);
        const draft *d = &c.drafts[start / LANES % TILE];
        vreal weight = d->weight * evaluate(&f, &d->at, seeds[start / LANES % TILE]);
        if (kind == LCGEN_STAND_IN) weight += choose(weight > 0, splat(stream->floor), splat(0));
        memcpy(weights + start, &weight, lanes_used(start, count) * sizeof(double));
        if (!spins) continue;
        vreal helicities[LEGS];
        draw_helicities(&f.amplitude, seeds[start / LANES % TILE], helicities);
        vinteger codes = packed_spins(helicities);
        for (int lane = 0; lane < lanes_used(start, count); lane++) spins[start + lane] = codes[lane];
    }
    close_integrand(&f);
    return 0;
}

int lcgen_weigh(const lcgen_setup *setup, const lcgen_stream *stream, int kind, int64_t count, const int64_t *numbers,
                double *weights)
{
    return weigh(setup, stream, kind, count, numbers, weights, NULL);
}

int lcgen_weigh_with_spins(const lcgen_setup *setup, const lcgen_stream *stream, int64_t count, const int64_t *numbers,
                           double *weights, uint32_t *spins)
{
    return weigh(setup, stream, LCGEN_LEADING_COLOUR, count, numbers, weights, spins);
}
