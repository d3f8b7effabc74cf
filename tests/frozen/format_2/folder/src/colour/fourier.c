/* Maslen's fast transform: build the transform of S_k from those of its k cosets of S_(k-1). */
#include "colour/fourier.h"

#define FITS_IN_CACHE 5 /* the size of a group whose values do */

/* A constant `inputs` unrolls it. */
INLINE void mix(const mixing *m, int inputs, vcomplex *column)
{
    vcomplex before[MOST_CORNERS + 1];
#pragma GCC unroll 4
    for (int i = 0; i <= inputs; i++) before[i] = column[m->places[i]];
#pragma GCC unroll 4
    for (int row = 0; row <= inputs; row++) {
        vcomplex sum = before[inputs];
#pragma GCC unroll 3
        for (int i = 0; i < inputs; i++) add_product(&sum, before[i], splat(m->coefficients[row * inputs + i]));
        column[m->places[row]] = sum;
    }
}

INLINE void induce(const induction *by, int k, vcomplex *block, vcomplex *result)
{
    for (int index = 0; index < by->dimension; index++) {
        vcomplex *column = block + index * by->dimension;
        for (const mixing *m = by->mixings, *end = m + (k - 1) * by->dimension; m < end; m++)
            if (m->inputs == 1) mix(m, 1, column);
            else if (m->inputs == 2) mix(m, 2, column);
            else mix(m, MOST_CORNERS, column);
        for (const outlet *o = by->outlets, *end = o + k * by->dimension; o < end; o++)
            result[o->target + index * o->stride] = scaled(column[o->place], splat(o->scale));
    }
}

/* Step k, for all cosets of S_k from `start` to `stop`. It goes from one buffer to the other. */
static void take_step(int k, vcomplex *const buffers[2], int start, int stop)
{
    const symmetric_group *group = &symmetric_groups[k];
    int offset = 0;
    for (const induction *by = group->inductions; by < group->inductions + group[-1].irrep_count; by++) {
        for (int first = start; first < stop; first += group->order)
            induce(by, k, buffers[k % 2] + first + offset, buffers[1 - k % 2] + first);
        offset += by->dimension * by->dimension;
    }
}

/* Depth first, so that the small steps stay in the cache. */
static void transform_coset(int size, vcomplex *const buffers[2], int start)
{
    int stop = start + symmetric_groups[size].order;
    if (size > FITS_IN_CACHE)
        for (int first = start; first < stop; first += symmetric_groups[size - 1].order)
            transform_coset(size - 1, buffers, first);
    for (int k = size > FITS_IN_CACHE ? size : 2; k <= size; k++) take_step(k, buffers, start, stop);
}

void fourier_transform(int size, vcomplex *values, vcomplex *scratch)
{
    if (size < 2) return;
    transform_coset(size, (vcomplex *const[]){values, scratch}, 0);
    if (size % 2 == 0) memcpy(values, scratch, symmetric_groups[size].order * sizeof(vcomplex));
}
