/* Densities and alpha_s from their tables. Each lane lies in a cell of its own. */
#include "pdf/pdf.h"

#include "maths/elementary.h"

typedef struct {
    int interval;
    double t;
} place;

/* The search compares values, not their rounded logarithms: a flavour threshold belongs to the interval above. */
INLINE int interval_of(const lcgen_axis *axis, double value)
{
    int64_t bits;
    memcpy(&bits, &value, sizeof bits);
    int i = axis->lookup[(bits >> 46) - axis->lookup_start];
    while (value >= axis->knots[i + 1] && i + 1 < axis->intervals) i++;
    return i;
}

INLINE place locate(const lcgen_axis *axis, double value, double logarithm)
{
    int i = interval_of(axis, value);
    return (place){i, (logarithm - axis->logs[i]) / (axis->logs[i + 1] - axis->logs[i])};
}

INLINE double cubic(const double *c, double t) { return c[0] + t * (c[1] + t * (c[2] + t * c[3])); }

INLINE double bicubic(const lcgen_pdf *pdf, int flavour, place x, place q2)
{
    const double *c =
        pdf->cells + 16 * (((size_t)q2.interval * pdf->x.intervals + x.interval) * LCGEN_FLAVOURS + flavour);
    double in_x[4];
    for (int power = 0; power < 4; power++)
        in_x[power] = c[power] + q2.t * (c[4 + power] + q2.t * (c[8 + power] + q2.t * c[12 + power]));
    return cubic(in_x, x.t);
}

/* Linear in ln(at); and in ln(xf) too, where that is safe. */
static double continued(double at, double edge, double inner, double at_edge, double at_inner)
{
    double t = log(at / edge) / log(inner / edge);
    return at_edge > 1e-3 && at_inner > 1e-3 ? at_edge * pow(at_inner / at_edge, t)
                                             : at_edge + t * (at_inner - at_edge);
}

/* x f anywhere, by LHAPDF's rules for points beyond the grid. */
static double density_anywhere(const lcgen_pdf *pdf, int flavour, double x, double q2)
{
    const double *xs = pdf->x.knots, *lowest = pdf->q2.knots, *highest = lowest + pdf->q2.intervals;
    if (pdf->continues && q2 < *lowest) {
        double edge = density_anywhere(pdf, flavour, x, *lowest), ratio = q2 / *lowest;
        double slope = (density_anywhere(pdf, flavour, x, 1.01 * *lowest) - edge) / edge / 0.01;
        double anomalous_dimension = fabs(edge) >= 1e-5 ? fmax(-2.5, slope) : 1;
        return edge * pow(ratio, anomalous_dimension * ratio + 1 - ratio);
    }
    if (pdf->continues && x < xs[0])
        return continued(x, xs[0], xs[1], density_anywhere(pdf, flavour, xs[0], q2),
                         density_anywhere(pdf, flavour, xs[1], q2));
    if (pdf->continues && q2 > *highest)
        return continued(q2, highest[0], highest[-1], density_anywhere(pdf, flavour, x, highest[0]),
                         density_anywhere(pdf, flavour, x, highest[-1]));
    x = fmin(fmax(x, xs[0]), xs[pdf->x.intervals]), q2 = fmin(fmax(q2, *lowest), *highest);
    return bicubic(pdf, flavour, locate(&pdf->x, x, log(x)), locate(&pdf->q2, q2, log(q2)));
}

/* At the fixed scale, for x inside the grid. */
static void densities_on_slice(const lcgen_pdf *pdf, unsigned flavours, vreal x, vreal *xf)
{
    vinteger intervals;
    for (int lane = 0; lane < LANES; lane++) intervals[lane] = interval_of(&pdf->x, x[lane]);
    vinteger cells = 4 * LCGEN_FLAVOURS * intervals;
    vreal low, high, c[4];
    gather_pairs(pdf->x.logs, &intervals, &low, &high);
    vreal t = (vlog(x) - low) / (high - low);
    FOR_EACH_BIT (flavour, flavours) {
        gather_pairs(pdf->slice + 4 * flavour, &cells, &c[0], &c[1]);
        gather_pairs(pdf->slice + 4 * flavour + 2, &cells, &c[2], &c[3]);
        xf[flavour] = c[0] + t * (c[1] + t * (c[2] + t * c[3]));
    }
}

void parton_densities(const lcgen_pdf *pdf, unsigned flavours, vreal x, vreal q, vreal *xf)
{
    vreal q2 = q * q;
    vmask has_x = (x >= pdf->x.knots[0]) & (x <= pdf->x.knots[pdf->x.intervals]);
    unsigned left = lanes_of(~(vmask){0});
    if (pdf->slice && !lanes_of(q2 != pdf->slice_q2)) {
        densities_on_slice(pdf, flavours, choose(has_x, x, splat(pdf->x.knots[0])), xf);
        left = lanes_of(~has_x);
    } else {
        vreal log_x = vlog(x), log_q2 = vlog(q2);
        FOR_EACH_BIT (lane, lanes_of(has_x & (q2 >= pdf->q2.knots[0]) & (q2 <= pdf->q2.knots[pdf->q2.intervals]))) {
            place in_x = locate(&pdf->x, x[lane], log_x[lane]), in_q2 = locate(&pdf->q2, q2[lane], log_q2[lane]);
            FOR_EACH_BIT (flavour, flavours) xf[flavour][lane] = bicubic(pdf, flavour, in_x, in_q2);
            left ^= 1u << lane;
        }
    }
    FOR_EACH_BIT (lane, left)
        FOR_EACH_BIT (flavour, flavours) xf[flavour][lane] = density_anywhere(pdf, flavour, x[lane], q2[lane]);
    FOR_EACH_BIT (flavour, flavours & ~pdf->absent) xf[flavour] = vmax(xf[flavour], splat(pdf->floor));
}

/* A power law below the table, and constant above it. */
vreal running_coupling(const lcgen_pdf *pdf, vreal q)
{
    const lcgen_axis *axis = &pdf->alpha_q2;
    vreal q2 = vmin(q * q, splat(axis->knots[axis->intervals])), log_q2 = vlog(q2), alpha_s = {0};
    for (int lane = 0; lane < LANES; lane++) {
        if (q2[lane] < axis->knots[0])
            alpha_s[lane] = pdf->alpha_cells[0] * pow(q2[lane] / axis->knots[0], pdf->alpha_slope);
        else {
            place at = locate(axis, q2[lane], log_q2[lane]);
            alpha_s[lane] = cubic(pdf->alpha_cells + 4 * at.interval, at.t);
        }
    }
    return alpha_s;
}

void lcgen_xf(const lcgen_pdf *pdf, int64_t count, const int8_t *codes, const double *x, const double *q,
              double *values)
{
    for (int64_t start = 0; start < count; start += LANES) {
        int used = lanes_used(start, count);
        vreal xs = {0}, qs = {0}, xf[LCGEN_FLAVOURS];
        unsigned flavours = 0;
        for (int lane = 0; lane < LANES; lane++) {
            int64_t i = start + lane % used;
            xs[lane] = x[i], qs[lane] = q[i], flavours |= 1u << flavour_index(codes[i]);
        }
        parton_densities(pdf, flavours, xs, qs, xf);
        for (int lane = 0; lane < used; lane++) values[start + lane] = xf[flavour_index(codes[start + lane])][lane];
    }
}

void lcgen_alpha_s(const lcgen_pdf *pdf, int64_t count, const double *q, double *values)
{
    for (int64_t start = 0; start < count; start += LANES) {
        vreal qs = splat(q[start]);
        memcpy(&qs, q + start, lanes_used(start, count) * sizeof(double));
        vreal alpha_s = running_coupling(pdf, qs);
        memcpy(values + start, &alpha_s, lanes_used(start, count) * sizeof(double));
    }
}
