/* The cells need not join smoothly: each is some cubic with no zero, and differs from every other. */
#include "verify/made_up_pdf.h"

#include <math.h>
#include <string.h>

#define INTERVALS 3
#define LOOKUP_SHIFT 46
#define LONGEST_LOOKUP 1024
#define NEGATIVE_FLAVOUR 2
#define ABSENT_FLAVOUR 0

typedef struct {
    double knots[INTERVALS + 1], logs[INTERVALS + 1];
    int32_t lookup[LONGEST_LOOKUP]; /* all 0: the search starts at the first interval */
} axis_tables;

static lcgen_axis axis_on(axis_tables *tables)
{
    int64_t bits;
    memcpy(&bits, tables->knots, sizeof bits);
    for (int i = 0; i <= INTERVALS; i++) tables->logs[i] = log(tables->knots[i]);
    return (lcgen_axis){INTERVALS, tables->knots, tables->logs, tables->lookup, bits >> LOOKUP_SHIFT};
}

/* `rows` polynomials of `powers` coefficients each. Successive rows are successive flavours. */
static void fill(double *cells, int rows, int powers)
{
    for (int i = 0; i < rows * powers; i++) {
        int flavour = i / powers % LCGEN_FLAVOURS;
        double size = flavour == ABSENT_FLAVOUR ? 0 : flavour == NEGATIVE_FLAVOUR ? -0.3 : 1 + 0.1 * flavour;
        cells[i] = size * (i % powers ? 0.5 * sin(i) / powers : 1);
    }
}

lcgen_pdf made_up_pdf(void)
{
    static axis_tables x = {.knots = {1e-3, 0.03, 0.3, 1}}, q2 = {.knots = {400, 5e3, 6e4, 1e6}};
    static double cells[INTERVALS * INTERVALS * LCGEN_FLAVOURS * 16], slice[INTERVALS * LCGEN_FLAVOURS * 4];
    static const double alpha_cells[] = {0.15,  -0.02,  0.003, -0.001, 0.13,  -0.01,
                                         0.002, -0.001, 0.11,  -0.02,  0.001, 0.002};
    fill(cells, INTERVALS * INTERVALS * LCGEN_FLAVOURS, 16);
    fill(slice, INTERVALS * LCGEN_FLAVOURS, 4);
    return (lcgen_pdf){
        .x = axis_on(&x),
        .q2 = axis_on(&q2),
        .alpha_q2 = axis_on(&q2),
        .cells = cells,
        .slice = slice,
        .alpha_cells = alpha_cells,
        .slice_q2 = MADE_UP_SLICE_SCALE * MADE_UP_SLICE_SCALE,
        .floor = -0.31,
        .alpha_slope = -0.1,
        .continues = 1,
        .absent = 1 << ABSENT_FLAVOUR,
    };
}
