/* Complex vectors, and products that take real and complex operands alike. */
#ifndef COMPLEX_NUMBERS_H
#define COMPLEX_NUMBERS_H

#include "vector.h"

typedef struct {
    real re, im;
} complex;

INLINE real norm(complex a) { return a.re * a.re + a.im * a.im; }
INLINE complex as_complex(real a) { return (complex){a, splat(0)}; }

INLINE real scaled_real(real a, real factor) { return a * factor; }
INLINE complex scaled_complex(complex a, real factor) { return (complex){a.re * factor, a.im * factor}; }
#define scaled(a, factor) _Generic((a), real: scaled_real, complex: scaled_complex)(a, factor)

/* x + i sign y */
INLINE complex circular_real(real x, real y, double sign) { return (complex){x, sign * y}; }
INLINE complex circular_complex(complex x, complex y, double sign)
{
    return (complex){x.re - sign * y.im, x.im + sign * y.re};
}
#define circular(x, y, sign) _Generic((x), real: circular_real, complex: circular_complex)(x, y, sign)

/* *sum += a b */
INLINE void add_product_rr(real *sum, real a, real b) { *sum += a * b; }
INLINE void add_product_rc(complex *sum, real a, complex b) { sum->re += a * b.re, sum->im += a * b.im; }
INLINE void add_product_cr(complex *sum, complex a, real b) { add_product_rc(sum, b, a); }
INLINE void add_product_cc(complex *sum, complex a, complex b)
{
    add_product_rc(sum, a.re, b);
    sum->re -= a.im * b.im, sum->im += a.im * b.re;
}
#define add_product(sum, a, b) \
    _Generic((a), real: _Generic((b), real: add_product_rr, complex: add_product_rc), \
                  complex: _Generic((b), real: add_product_cr, complex: add_product_cc))(sum, a, b)

/* *sum -= a b */
INLINE void subtract_product_rr(real *sum, real a, real b) { *sum -= a * b; }
INLINE void subtract_product_rc(complex *sum, real a, complex b) { sum->re -= a * b.re, sum->im -= a * b.im; }
INLINE void subtract_product_cr(complex *sum, complex a, real b) { subtract_product_rc(sum, b, a); }
INLINE void subtract_product_cc(complex *sum, complex a, complex b)
{
    subtract_product_rc(sum, a.re, b);
    sum->re += a.im * b.im, sum->im -= a.im * b.re;
}
#define subtract_product(sum, a, b) \
    _Generic((a), real: _Generic((b), real: subtract_product_rr, complex: subtract_product_rc), \
                  complex: _Generic((b), real: subtract_product_cr, complex: subtract_product_cc))(sum, a, b)

#endif
