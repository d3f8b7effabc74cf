/* The Fourier transform on the symmetric group. */
#ifndef FOURIER_H
#define FOURIER_H

#include "maths/complex_numbers.h"

/* One row of an adjacent transposition in Young's orthogonal form. It has two entries at most. */
typedef struct {
    double diagonal, off_diagonal;
    int partner;
} swap_row;

/* A representation of the next smaller group within this one, and where its block lies in that transform. */
typedef struct {
    int offset, dimension;
} child;

typedef struct {
    int dimension, child_count;
    const child *children;
    const swap_row *swaps; /* [transposition][row] */
} irrep;

typedef struct {
    int order, irrep_count;
    const irrep *irreps;
} symmetric_group;

extern const symmetric_group symmetric_groups[]; /* by the number of things permuted */

/* In: a value for each permutation, ordered by last entry, then by the one before it.
 * Out: the sum of value times matrix in each irrep, column by column. `scratch` is as long as `values`. */
void fourier_transform(int size, vcomplex *values, vcomplex *scratch);

#endif
