/* An example of calling the kernels from C: recompute the values in values.txt, and compare. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "src/lcgen.h"

#define TOLERANCE 1e-9

/* The setup that the stored phase-space weights are for: a fixed energy, and cuts on the invariants. */
static const lcgen_setup setup = {.sqrt_s = 2000, .top_mass = 173, .s_min = 100, .alpha_s = 0.119};

static double uniforms[LCGEN_DIMENSIONS], momenta[LCGEN_LEGS * 4];
static int8_t helicities[LCGEN_LEGS];

static int read_numbers(FILE *file, double *numbers, int count)
{
    for (int i = 0; i < count; i++)
        if (fscanf(file, "%lf", &numbers[i]) != 1) return 0;
    return 1;
}

static int read_helicities(FILE *file)
{
    for (int leg = 0; leg < LCGEN_LEGS; leg++)
        if (fscanf(file, "%hhd", &helicities[leg]) != 1) return 0;
    return 1;
}

static double compute(const char *kernel, int32_t index, int variant)
{
    double value = NAN, leading, mapped[LCGEN_LEGS * 4];
    if (!strcmp(kernel, "channel")) lcgen_channel_matrix_element(index, setup.top_mass, 1, momenta, &value);
    if (!strcmp(kernel, "colour"))
        lcgen_colour_sums(variant, setup.top_mass, 1, &index, momenta, helicities, &leading, &value);
    if (!strcmp(kernel, "phase-space")) lcgen_phase_space(&setup, index, variant, 1, uniforms, mapped, &value);
    return value;
}

int main(void)
{
    FILE *file = fopen("values.txt", "r");
    if (!file) return perror("values.txt"), 1;
    if (lcgen_init()) return fputs("out of memory\n", stderr), 1;

    char word[32];
    int compared = 0, failed = 0, readable = 1;
    while (readable && fscanf(file, "%31s", word) == 1) {
        int index, variant;
        double stored;
        if (word[0] == '#') readable = fscanf(file, "%*[^\n]") == 0;
        else if (!strcmp(word, "uniforms")) readable = read_numbers(file, uniforms, LCGEN_DIMENSIONS);
        else if (!strcmp(word, "momenta")) readable = read_numbers(file, momenta, LCGEN_LEGS * 4);
        else if (!strcmp(word, "helicities")) readable = read_helicities(file);
        else if ((readable = fscanf(file, "%d %d %lf", &index, &variant, &stored) == 3)) {
            double value = compute(word, index, variant);
            compared++;
            if (fabs(value - stored) <= TOLERANCE * fabs(stored)) continue;
            printf("%s %d %d: %.12e here, %.12e stored\n", word, index, variant, value, stored);
            failed++;
        }
    }
    fclose(file);
    if (!readable) return fputs("values.txt is damaged\n", stderr), 1;
    printf("%d of %d values agree, at %d points per vector\n", compared - failed, compared, lcgen_lanes());
    return failed || !compared;
}
