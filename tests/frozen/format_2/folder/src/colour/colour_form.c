/* Colour sums without the matrix, after Frederix, Hirschi and Sjodahl.
 *
 * An entry depends only on the relative permutation of the gluons, so the double sum is a convolution on the
 * symmetric group. A Fourier transform leaves one small block for each irreducible representation. */
#include "colour/colour_form.h"

/* The blocks between two arrangements, at one accuracy. */
static void transform_row(const family *f, int row, int accuracy, vcomplex *blocks, vcomplex *scratch)
{
    int order = symmetric_groups[f->permuted_gluons].order;
    for (int i = 0; i < order; i++)
        blocks[i] = as_complex(splat(f->colour_entries[f->colour_rows[row * order + i]][accuracy]));
    fourier_transform(f->permuted_gluons, blocks, scratch);
}

/* The form is symmetric, so one triangle is enough. */
static void list_pairs(const family *f, int first, int second, const vcomplex *blocks)
{
    const symmetric_group *group = &symmetric_groups[f->permuted_gluons];
    int order = group->order, offset = 0;
    double negligible = 1e-13 * fabs(f->colour_entries[f->colour_rows[0]][LCGEN_FC]);
    for (int irrep = 0; irrep < group->irrep_count; irrep++) {
        int size = group->dimensions[irrep];
        for (int i = 0; i < size; i++)
            for (int j = first == second ? i : 0; j < size; j++) {
                column_pair pair = {first * order + offset + i * size, second * order + offset + j * size, size, {0}};
                for (int accuracy = 0; accuracy < 3; accuracy++) {
                    double entry = blocks[accuracy * order + offset + j * size + i].re[0];
                    if (fabs(entry) > negligible)
                        pair.weight[accuracy] = (pair.first == pair.second ? 1 : 2) * entry * size / order;
                }
                f->plan->pairs[f->plan->pair_count++] = pair;
            }
        offset += size * size;
    }
}

bool init_colour_form(const family *f)
{
    int order = symmetric_groups[f->permuted_gluons].order, arrangements = f->colour_sum->amplitude_count;
    vcomplex *blocks = allocate(4 * order * sizeof(vcomplex));
    column_pair *pairs = malloc(sizeof(column_pair) * order * arrangements * (arrangements + 1) / 2);
    if (!blocks || !pairs) return free(blocks), free(pairs), false;
    f->plan->pair_count = 0, f->plan->pairs = pairs;
    for (int first = 0; first < arrangements; first++)
        for (int second = first; second < arrangements; second++) {
            for (int accuracy = 0; accuracy < 3; accuracy++)
                transform_row(f, first * arrangements + second, accuracy, blocks + accuracy * order,
                              blocks + 3 * order);
            list_pairs(f, first, second, blocks);
        }
    free(blocks);
    return true;
}

void apply_colour_form(const family *f, int accuracy, vcomplex *amplitudes, vcomplex *scratch, vreal *leading,
                       vreal *value)
{
    int order = symmetric_groups[f->permuted_gluons].order;
    for (int i = 0; i < f->colour_sum->amplitude_count; i++)
        fourier_transform(f->permuted_gluons, amplitudes + i * order, scratch);

    vreal at_leading = {0}, at_accuracy = {0};
    for (const column_pair *pair = f->plan->pairs; pair < f->plan->pairs + f->plan->pair_count; pair++) {
        if (!pair->weight[LCGEN_LC] && !pair->weight[accuracy]) continue; /* where truncation pays */
        const vcomplex *a = amplitudes + pair->first, *b = amplitudes + pair->second;
        vreal re = {0}, im = {0};
        for (int row = 0; row < pair->length; row++) re += a[row].re * b[row].re, im += a[row].im * b[row].im;
        at_leading += pair->weight[LCGEN_LC] * (re + im);
        at_accuracy += pair->weight[accuracy] * (re + im);
    }
    *leading = at_leading, *value = at_accuracy;
}
