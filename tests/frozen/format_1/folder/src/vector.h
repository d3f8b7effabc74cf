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

typedef double real __attribute__((vector_size(8 * LANES)));
typedef int64_t mask __attribute__((vector_size(8 * LANES))); /* a comparison: all bits set where it holds */
typedef uint64_t integer __attribute__((vector_size(8 * LANES)));

INLINE real splat(double value) { return value - (real){0}; }
INLINE real choose(mask where, real yes, real no) { return (real)((where & (mask)yes) | (~where & (mask)no)); }
INLINE real vabs(real v) { return (real)((mask)v & INT64_MAX); }

/* Whole numbers below 2^52 convert through the mantissa, which needs no special instruction. */
INLINE real to_real(integer n) { return (real)(n | (integer)splat(0x1p52)) - 0x1p52; }
INLINE integer rounded(real v) { return (integer)(v + 0x1p52) ^ (integer)splat(0x1p52); }

/* Each set below gives vsqrt, vmin, vmax (the second operand if one is NaN) and lanes_of (a bit per lane). */
#if LANES == 8 && defined(__AVX512DQ__)
#define USES_AVX512
#include <immintrin.h>
INLINE real vsqrt(real v) { return _mm512_sqrt_pd(v); }
INLINE real vmin(real a, real b) { return _mm512_min_pd(a, b); }
INLINE real vmax(real a, real b) { return _mm512_max_pd(a, b); }
INLINE unsigned lanes_of(mask m) { return _mm512_movepi64_mask((__m512i)m); }
#elif LANES == 4 && defined(__AVX__)
#include <immintrin.h>
INLINE real vsqrt(real v) { return _mm256_sqrt_pd(v); }
INLINE real vmin(real a, real b) { return _mm256_min_pd(a, b); }
INLINE real vmax(real a, real b) { return _mm256_max_pd(a, b); }
INLINE unsigned lanes_of(mask m) { return _mm256_movemask_pd((real)m); }
#else
INLINE real vsqrt(real v)
{
    for (int lane = 0; lane < LANES; lane++) v[lane] = sqrt(v[lane]);
    return v;
}
INLINE real vmin(real a, real b) { return choose(a < b, a, b); }
INLINE real vmax(real a, real b) { return choose(a > b, a, b); }
INLINE unsigned lanes_of(mask m)
{
    unsigned bits = 0;
    for (int lane = 0; lane < LANES; lane++) bits |= (m[lane] & 1u) << lane;
    return bits;
}
#endif

#define FOR_EACH_BIT(bit, bits) \
    for (unsigned left_##bit = (bits), bit; left_##bit && (bit = __builtin_ctz(left_##bit), 1); \
         left_##bit &= left_##bit - 1)

INLINE real gather(const double *table, integer index)
{
#ifdef USES_AVX512
    return _mm512_i64gather_pd((__m512i)index, table, 8);
#else
    real values = {0};
    for (int lane = 0; lane < LANES; lane++) values[lane] = table[index[lane]];
    return values;
#endif
}

/* Store the chosen lanes side by side. A whole vector's worth of room may be overwritten. */
INLINE void pack(double *destination, real v, unsigned lanes)
{
#ifdef USES_AVX512
    _mm512_storeu_pd(destination, _mm512_mask_compress_pd(v, lanes, v));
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
