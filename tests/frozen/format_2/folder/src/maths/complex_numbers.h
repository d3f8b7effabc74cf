/* Complex vectors, and products that take real and complex operands alike. */
#ifndef COMPLEX_NUMBERS_H
#define COMPLEX_NUMBERS_H

#include "maths/vector.h"

typedef struct {
    vreal re, im;
} vcomplex;

INLINE vreal norm(vcomplex a) { return a.re * a.re + a.im * a.im; }
INLINE vcomplex as_complex(vreal a) { return (vcomplex){a, splat(0)}; }

INLINE vreal scaled_real(vreal a, vreal factor) { return a * factor; }
INLINE vcomplex scaled_complex(vcomplex a, vreal factor) { return (vcomplex){a.re * factor, a.im * factor}; }
#define scaled(a, factor) _Generic((a), vreal: scaled_real, vcomplex: scaled_complex)(a, factor)

/* x + i sign y */
INLINE vcomplex circular_real(vreal x, vreal y, double sign) { return (vcomplex){x, sign * y}; }
INLINE vcomplex circular_complex(vcomplex x, vcomplex y, double sign)
{
    return (vcomplex){x.re - sign * y.im, x.im + sign * y.re};
}
#define circular(x, y, sign) _Generic((x), vreal: circular_real, vcomplex: circular_complex)(x, y, sign)

/* *sum += a b */
INLINE void add_product_rr(vreal *sum, vreal a, vreal b) { *sum += a * b; }
INLINE void add_product_rc(vcomplex *sum, vreal a, vcomplex b) { sum->re += a * b.re, sum->im += a * b.im; }
INLINE void add_product_cr(vcomplex *sum, vcomplex a, vreal b) { add_product_rc(sum, b, a); }
INLINE void add_product_cc(vcomplex *sum, vcomplex a, vcomplex b)
{
    add_product_rc(sum, a.re, b);
    sum->re -= a.im * b.im, sum->im += a.im * b.re;
}
#define add_product(sum, a, b) BY_OPERANDS(add_product, a, b)(sum, a, b)

/* *sum -= a b */
INLINE void subtract_product_rr(vreal *sum, vreal a, vreal b) { *sum -= a * b; }
INLINE void subtract_product_rc(vcomplex *sum, vreal a, vcomplex b) { sum->re -= a * b.re, sum->im -= a * b.im; }
INLINE void subtract_product_cr(vcomplex *sum, vcomplex a, vreal b) { subtract_product_rc(sum, b, a); }
INLINE void subtract_product_cc(vcomplex *sum, vcomplex a, vcomplex b)
{
    subtract_product_rc(sum, a.re, b);
    sum->re += a.im * b.im, sum->im -= a.im * b.re;
}
#define subtract_product(sum, a, b) BY_OPERANDS(subtract_product, a, b)(sum, a, b)

#define BY_OPERANDS(name, a, b)                                                                                        \
    _Generic((a),                                                                                                      \
        vreal: _Generic((b), vreal: name##_rr, vcomplex: name##_rc),                                                   \
        vcomplex: _Generic((b), vreal: name##_cr, vcomplex: name##_cc))

INLINE vcomplex product(vcomplex a, vcomplex b)
{
    vcomplex result = {0};
    add_product_cc(&result, a, b);
    return result;
}

#endif
