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

/* From a table that does not change meanwhile. */
INLINE vreal gather(const double *table, vinteger index)
{
#ifdef USES_AVX512
    vreal values = {0};
    uint8_t lanes = 0xff;
    __asm__("vgatherqpd (%2,%3,8), %0%{%1%}" : "+&v"(values), "+Yk"(lanes) : "r"(table), "v"(index));
    return values;
#else
    vreal values = {0};
    for (int lane = 0; lane < LANES; lane++) values[lane] = table[index[lane]];
    return values;
#endif
}

/* Store the chosen lanes side by side. A whole vector's worth of room may be overwritten. */
INLINE void pack(double *destination, vreal v, unsigned lanes)
{
#ifdef USES_AVX512
    __asm__("vcompresspd %0, %0%{%1%}" : "+v"(v) : "Yk"((uint8_t)lanes));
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
