/* log, exp, sin and cos on vectors, good to a few units in the last place for the arguments that occur. */
#ifndef ELEMENTARY_H
#define ELEMENTARY_H

#include "maths/vector.h"

#define LN2 0.69314718055994530942

/* An even number of coefficients, lowest power first. Odd and even powers run side by side to hide latency. */
INLINE vreal polynomial(vreal x, const double *coefficients, int count)
{
    vreal square = x * x, even = splat(coefficients[count - 2]), odd = splat(coefficients[count - 1]);
#pragma GCC unroll 8
    for (int power = count - 4; power >= 0; power -= 2) {
        even = even * square + coefficients[power];
        odd = odd * square + coefficients[power + 1];
    }
    return even + x * odd;
}

/* x = 2^e m with m between 1/sqrt(2) and sqrt(2), and ln m = 2 artanh((m - 1) / (m + 1)). */
INLINE vreal vlog(vreal x)
{
    static const double series[] = {2.0,      2.0 / 3,  2.0 / 5,  2.0 / 7,  2.0 / 9,
                                    2.0 / 11, 2.0 / 13, 2.0 / 15, 2.0 / 17, 2.0 / 19};
    vinteger exponent = (vinteger)(x * 1.4142135623730951) >> 52;
    vreal m = (vreal)((vinteger)x - ((exponent - 1023) << 52));
    vreal t = (m - 1) / (m + 1);
    return (to_real(exponent) - 1023) * LN2 + t * polynomial(t * t, series, 10);
}

/* Up to 0.06 too low: a positive double's bits are nearly its logarithm. For widths and other tuning. */
INLINE vreal rough_log(vreal x) { return (to_real((vinteger)x >> 32) * 0x1p-20 - 1023) * LN2; }

INLINE vreal vasinh(vreal x)
{
    vreal size = vlog(vabs(x) + vsqrt(x * x + 1));
    return choose(x < 0, -size, size);
}

INLINE vreal vexp(vreal x)
{
    static const double series[] = {
        1.0,        1.0,         1.0 / 2,      1.0 / 6,       1.0 / 24,       1.0 / 120,       1.0 / 720,
        1.0 / 5040, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800};
    vinteger exponent = rounded(x * (1 / LN2) + 1023);
    return (vreal)(exponent << 52) * polynomial(x - (to_real(exponent) - 1023) * LN2, series, 14);
}

typedef struct {
    vreal cos, sin;
} angle;

INLINE angle doubled(angle a) { return (angle){(a.cos - a.sin) * (a.cos + a.sin), 2 * a.sin * a.cos}; }

/* The angle pi (u - 1/2), for u between 0 and 1. */
INLINE angle half_turn(vreal u)
{
    static const double sine[] = {1.0,          -1.0 / 6,        1.0 / 120,        -1.0 / 5040,
                                  1.0 / 362880, -1.0 / 39916800, 1.0 / 6227020800, -1.0 / 1307674368000};
    static const double cosine[] = {1.0,         -1.0 / 2,       1.0 / 24,        -1.0 / 720,
                                    1.0 / 40320, -1.0 / 3628800, 1.0 / 479001600, -1.0 / 87178291200};
    vreal x = (u - 0.5) * (PI / 2);
    return doubled((angle){polynomial(x * x, cosine, 8), x * polynomial(x * x, sine, 8)});
}

#endif
