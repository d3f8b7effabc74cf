/* Clausen's fast transform: build the transform of S_k from those of its k cosets of S_(k-1). */
#include "colour/fourier.h"

#include "config.h"

/* One column of one irrep. Coset j is reached by the transpositions (j j+1) ... (k-2 k-1). */
static void combine_cosets(int k, const irrep *rep, const vcomplex *column, int first_row, int rows, vcomplex *sum)
{
    vcomplex buffers[2][LCGEN_LARGEST_IRREP];
    int dimension = rep->dimension;
    for (int row = 0; row < dimension; row++) sum[row] = (vcomplex){0};
    for (int coset = 0; coset < k; coset++, column += symmetric_groups[k - 1].order) {
        vcomplex *from = buffers[0], *to = buffers[1];
        for (int row = 0; row < dimension; row++)
            from[row] = row >= first_row && row < first_row + rows ? column[row - first_row] : (vcomplex){0};
        for (int swap = k - 2; swap >= coset; swap--) {
            const swap_row *entry = rep->swaps + swap * dimension;
            for (int row = 0; row < dimension; row++) {
                vcomplex value = scaled(from[row], splat(entry[row].diagonal));
                add_product(&value, from[entry[row].partner], splat(entry[row].off_diagonal));
                to[row] = value;
            }
            vcomplex *done = to;
            to = from, from = done;
        }
        for (int row = 0; row < dimension; row++) sum[row].re += from[row].re, sum[row].im += from[row].im;
    }
}

static void transform_step(int k, const vcomplex *cosets, vcomplex *result)
{
    const symmetric_group *group = &symmetric_groups[k];
    for (const irrep *rep = group->irreps; rep < group->irreps + group->irrep_count; rep++) {
        int first_row = 0;
        for (const child *part = rep->children; part < rep->children + rep->child_count; part++) {
            for (int column = 0; column < part->dimension; column++, result += rep->dimension)
                combine_cosets(k, rep, cosets + part->offset + column * part->dimension, first_row, part->dimension,
                               result);
            first_row += part->dimension;
        }
    }
}

/* Depth first, so that the small steps stay in the cache. */
void fourier_transform(int size, vcomplex *values, vcomplex *scratch)
{
    if (size < 2) return;
    for (int coset = 0; coset < size; coset++)
        fourier_transform(size - 1, values + coset * symmetric_groups[size - 1].order, scratch);
    transform_step(size, values, scratch);
    memcpy(values, scratch, symmetric_groups[size].order * sizeof(vcomplex));
}
