/* Points on request: by number, or from a caller's own uniform numbers. */
#include "sampling/stream.h"

#include "maths/random.h"

/* Every bin is equally likely, so narrow bins put points close together. Gives the Jacobian. */
INLINE vreal through_grid(const lcgen_stream *stream, const vreal *u, vreal *moved)
{
    double bins = stream->bins;
    vinteger places[LCGEN_DIMENSIONS];
    for (int i = 0; i < stream->dimensions; i++) {
        vinteger bin = rounded(vmax(u[i] * bins - 0.5, splat(0)));
        moved[i] = u[i] * bins - to_real(bin), places[i] = bin + i * (stream->bins + 1);
    }
    vreal jacobian = splat(1), start, end;
    for (int i = 0; i < stream->dimensions; i++) {
        gather_pairs(stream->grid, &places[i], &start, &end);
        moved[i] = start + (end - start) * moved[i], jacobian *= (end - start) * bins;
    }
    return jacobian;
}

void draw_tile(chain *c, const lcgen_stream *stream, const vinteger *numbers)
{
    FOR_EACH_DRAFT (d, c) {
        vreal u[LCGEN_DIMENSIONS + 1];
        phase_space_uniforms(seed_points(stream->key, *numbers++), stream->dimensions, u);
        d->weight = through_grid(stream, u, d->u);
    }
    run_chain(c);
}

void redraw_tile(chain *c, const lcgen_stream *stream, int64_t count, const int64_t *numbers, vinteger *seeds)
{
    vinteger listed[TILE];
    for (int i = 0; i < TILE_POINTS; i++) listed[i / LANES][i % LANES] = numbers[i < count ? i : 0];
    for (int i = 0; i < TILE; i++) seeds[i] = seed_points(stream->key, listed[i]);
    draw_tile(c, stream, listed);
}

void lcgen_uniforms(const lcgen_stream *stream, int64_t count, const int64_t *numbers, double *uniforms)
{
    for (int64_t start = 0; start < count; start += LANES) {
        int used = lanes_used(start, count);
        vinteger listed = {0};
        memcpy(&listed, numbers + start, used * sizeof(int64_t));
        vreal u[LCGEN_DIMENSIONS + 1];
        phase_space_uniforms(seed_points(stream->key, listed), LCGEN_DIMENSIONS, u);
        for (int lane = 0; lane < used; lane++)
            for (int i = 0; i < LCGEN_DIMENSIONS; i++) uniforms[(start + lane) * LCGEN_DIMENSIONS + i] = u[i][lane];
    }
}

void lcgen_phase_space(const lcgen_setup *setup, int channel, int parametrisation, int64_t count,
                       const double *uniforms, double *momenta, double *weights)
{
    chain c;
    open_chain(&c, setup, channel, parametrisation);
    for (int64_t start = 0; start < count; start += TILE_POINTS) {
        for (int i = 0; i < TILE_POINTS; i++) {
            const double *u = uniforms + (start + i < count ? start + i : start) * LCGEN_DIMENSIONS;
            for (int axis = 0; axis < LCGEN_DIMENSIONS; axis++) c.drafts[i / LANES].u[axis][i % LANES] = u[axis];
        }
        FOR_EACH_DRAFT (d, &c) d->weight = splat(1);
        run_chain(&c);
        for (int64_t first = start; first < count && first < start + TILE_POINTS; first += LANES) {
            const draft *d = &c.drafts[(first - start) / LANES];
            unsigned passing = passing_lanes(&c.cuts, &d->at, d->weight);
            for (int lane = 0; lane < lanes_used(first, count); lane++) {
                weights[first + lane] = passing >> lane & 1 ? d->weight[lane] : 0;
                for (int leg = 0; leg < LEGS; leg++)
                    store_lane(&d->at.p[leg], lane, momenta + ((first + lane) * LEGS + leg) * 4);
            }
        }
    }
}
