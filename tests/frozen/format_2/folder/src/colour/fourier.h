/* The Fourier transform on the symmetric group. */
#ifndef FOURIER_H
#define FOURIER_H

#include "maths/complex_numbers.h"

#define MOST_CORNERS 3 /* of a Young diagram with up to nine boxes */

/* Replace the value at each place by the last one, plus a row of the coefficients times the others. */
typedef struct {
    int inputs;
    uint16_t places[MOST_CORNERS + 1];
    const double *coefficients; /* [place][input] */
} mixing;

/* Where a value belongs in the larger transform: for the first column, and the step to the next. */
typedef struct {
    uint16_t place, target, stride;
    double scale;
} outlet;

/* From a column of one irrep of S_(k-1) in every coset, to a column of each irrep of S_k that contains it. */
typedef struct {
    int dimension;
    const mixing *mixings; /* [coset after the first][row] */
    const outlet *outlets; /* one for each row of each coset */
} induction;

typedef struct {
    int order, irrep_count;
    const int *dimensions;
    const induction *inductions; /* by the irreps of the next smaller group */
} symmetric_group;

extern const symmetric_group symmetric_groups[]; /* by the number of things permuted */

/* In: a value for each permutation, ordered by last entry, then by the one before it.
 * Out: the sum of value times matrix in each irrep, column by column. `scratch` is as long as `values`. */
void fourier_transform(int size, vcomplex *values, vcomplex *scratch);

#endif
