/* The most multiply-adds that one core does per second: twelve independent chains, at the kernels' width. */
#include <stdio.h>
#include <time.h>

#include "maths/vector.h"

#define CHAINS 12
#define STEPS 20000000

int main(void)
{
    volatile double seed = 0.999;
    vreal factor = splat(seed), sums[CHAINS];
    for (int i = 0; i < CHAINS; i++) sums[i] = splat(seed * i);
    clock_t start = clock();
    for (int step = 0; step < STEPS; step++) {
#pragma GCC unroll 12
        for (int i = 0; i < CHAINS; i++) sums[i] = sums[i] * factor + factor;
    }
    double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    for (int i = 0; i < CHAINS; i++) seed += sums[i][0];
    printf("%g\n", (double)STEPS * CHAINS * LANES / seconds);
}
