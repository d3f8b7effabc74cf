/* Vectors of points: one lane is one point. This is the only file that knows of instruction sets. */
#ifndef VECTOR_H
#define VECTOR_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifndef LANES
#if defined(__AVX512DQ__)
#define LANES 8
#elif defined(__AVX__)
#define LANES 4
#else
#define LANES 2
#endif
#endif

#define INLINE static inline __attribute__((always_inline))
#define PI 3.14159265358979323846

typedef double vreal __attribute__((vector_size(8 * LANES)));
typedef int64_t vmask __attribute__((vector_size(8 * LANES))); /* a comparison: all bits set where it holds */
typedef uint64_t vinteger __attribute__((vector_size(8 * LANES)));

INLINE vreal splat(double value) { return value - (vreal){0}; }
INLINE vreal choose(vmask where, vreal yes, vreal no) { return (vreal)((where & (vmask)yes) | (~where & (vmask)no)); }
INLINE vreal vabs(vreal v) { return (vreal)((vmask)v & INT64_MAX); }

/* Whole numbers below 2^52 convert through the mantissa, which needs no special instruction. */
INLINE vreal to_real(vinteger n) { return (vreal)(n | (vinteger)splat(0x1p52)) - 0x1p52; }
INLINE vinteger rounded(vreal v) { return (vinteger)(v + 0x1p52) ^ (vinteger)splat(0x1p52); }

/* Each set below gives vsqrt, vmin, vmax (the second operand if one is NaN) and lanes_of (a bit per lane). */
#if LANES == 8 && defined(__AVX512DQ__)
#define USES_AVX512
#elif LANES == 4 && defined(__AVX2__)
#define USES_AVX2
#endif
#if defined(USES_AVX512) || (LANES == 4 && defined(__AVX__))
/* Single instructions, and not <immintrin.h>: reading that header would be half of the time to compile. */
INLINE vreal vsqrt(vreal v)
{
    __asm__("vsqrtpd %0, %0" : "+v"(v));
    return v;
}
INLINE vreal vmin(vreal a, vreal b)
{
    __asm__("vminpd %2, %1, %0" : "=v"(a) : "v"(a), "v"(b));
    return a;
}
INLINE vreal vmax(vreal a, vreal b)
{
    __asm__("vmaxpd %2, %1, %0" : "=v"(a) : "v"(a), "v"(b));
    return a;
}
INLINE unsigned lanes_of(vmask m)
{
#ifdef USES_AVX512
    uint8_t bits;
    __asm__("vpmovq2m %1, %0" : "=k"(bits) : "v"(m));
#else
    unsigned bits;
    __asm__("vmovmskpd %1, %0" : "=r"(bits) : "x"(m));
#endif
    return bits;
}
#else
INLINE vreal vsqrt(vreal v)
{
    for (int lane = 0; lane < LANES; lane++) v[lane] = sqrt(v[lane]);
    return v;
}
INLINE vreal vmin(vreal a, vreal b) { return choose(a < b, a, b); }
INLINE vreal vmax(vreal a, vreal b) { return choose(a > b, a, b); }
INLINE unsigned lanes_of(vmask m)
{
    unsigned bits = 0;
    for (int lane = 0; lane < LANES; lane++) bits |= (m[lane] & 1u) << lane;
    return bits;
}
#endif

#define FOR_EACH_BIT(bit, bits)                                                                                        \
    for (unsigned left_##bit = (bits), bit; left_##bit && (bit = __builtin_ctz(left_##bit), 1);                        \
         left_##bit &= left_##bit - 1)

/* Two neighbours for each lane, from a table that does not change meanwhile. Plain loads beat the gather instruction.
 */
INLINE void gather_pairs(const double *table, const vinteger *index, vreal *first, vreal *second)
{
#if defined(USES_AVX512) || defined(USES_AVX2)
    const uint64_t *at = (const uint64_t *)index;
    vreal pairs[2];
    for (int i = 0; i < 2; i++) {
        __asm__("vmovupd (%1,%2,8), %x0; vinsertf128 $1, (%1,%3,8), %t0, %t0"
                : "=x"(pairs[i])
                : "r"(table), "r"(at[i]), "r"(at[i + 2]));
#ifdef USES_AVX512
        __asm__("vinsertf64x2 $2, (%1,%2,8), %0, %0; vinsertf64x2 $3, (%1,%3,8), %0, %0"
                : "+v"(pairs[i])
                : "r"(table), "r"(at[i + 4]), "r"(at[i + 6]));
#endif
    }
    __asm__("vunpcklpd %2, %1, %0" : "=v"(*first) : "v"(pairs[0]), "v"(pairs[1]));
    __asm__("vunpckhpd %2, %1, %0" : "=v"(*second) : "v"(pairs[0]), "v"(pairs[1]));
#else
    double columns[2][LANES]; /* GCC takes setting a vector's lane for a use of the others */
    for (int lane = 0; lane < LANES; lane++)
        columns[0][lane] = table[(*index)[lane]], columns[1][lane] = table[(*index)[lane] + 1];
    memcpy(first, columns[0], sizeof *first), memcpy(second, columns[1], sizeof *second);
#endif
}

/* Store the chosen lanes side by side. A whole vector's worth of room may be overwritten. */
INLINE void pack(double *destination, vreal v, unsigned lanes)
{
#ifdef USES_AVX512
    __asm__("vcompresspd %0, %0%{%1%}" : "+v"(v) : "Yk"((uint8_t)lanes));
    memcpy(destination, &v, sizeof v);
#elif defined(USES_AVX2)
    /* The chosen lanes' numbers, a hexadecimal digit each from the right. vpermps wants each as its two halves. */
    static const uint16_t chosen[] = {0,   0x0,  0x1,  0x10,  0x2,  0x20,  0x21,  0x210,
                                      0x3, 0x30, 0x31, 0x310, 0x32, 0x320, 0x321, 0x3210};
    vinteger order = ((uint64_t)chosen[lanes] + (vinteger){0}) >> (vinteger){0, 4, 8, 12} & 3;
    __asm__("vpermps %0, %1, %0" : "+x"(v) : "x"(order << 1 | order << 33 | (uint64_t)1 << 32));
    memcpy(destination, &v, sizeof v);
#else
    for (int lane = 0; lane < LANES; lane++) {
        *destination = v[lane];
        destination += lanes >> lane & 1;
    }
#endif
}

/* How many of the points from `start` to `count` fit in one vector. */
INLINE int lanes_used(int64_t start, int64_t count) { return count - start < LANES ? count - start : LANES; }

INLINE void *allocate(size_t bytes) { return aligned_alloc(64, (bytes + 63) / 64 * 64); }

#endif
