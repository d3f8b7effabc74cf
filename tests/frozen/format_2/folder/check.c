/* Recompute the values in values.txt, and compare. src/verify/values.c shows how each kernel is called. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "src/lcgen.h"

#define TOLERANCE 1e-9
#define LONGEST_LINE 4096

int main(void)
{
    FILE *file = fopen("values.txt", "r");
    if (!file) return perror("values.txt"), 1;
    if (lcgen_init()) return fputs("out of memory\n", stderr), 1;

    char line[LONGEST_LINE], inputs[LONGEST_LINE] = "", kernel[32];
    int compared = 0, failed = 0, index, variant;
    while (fgets(line, sizeof line, file)) {
        double stored;
        if (sscanf(line, "%31s", kernel) != 1 || kernel[0] == '#') continue;
        if (!strcmp(kernel, "point")) {
            strcpy(inputs, line);
            continue;
        }
        if (sscanf(line, "%*s %d %d %lf", &index, &variant, &stored) != 3)
            return fputs("values.txt is damaged\n", stderr), 1;
        double value = lcgen_stored_value(line, inputs);
        compared++;
        if (fabs(value - stored) <= TOLERANCE * fabs(stored)) continue;
        printf("%s %d %d: %.12e here, %.12e stored\n", kernel, index, variant, value, stored);
        failed++;
    }
    fclose(file);
    printf("%d of %d values agree, at %d points per vector\n", compared - failed, compared, lcgen_lanes());
    return failed || !compared;
}
