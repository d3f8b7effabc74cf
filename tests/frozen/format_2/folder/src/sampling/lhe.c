/* Les Houches event blocks. printf would cost more than the physics, so numbers are written by hand, with
 * no branch on a sign or a size that is hard to foresee. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "maths/vector.h"
#include "sampling/particles.h"

#define APPEND(text, literal) (memcpy(text, literal, sizeof literal - 1), (text) + sizeof literal - 1)

/* 10^n, exact up to n = 22. */
static double power_of_ten(int n)
{
    static const double exact[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                   1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    return n >= 0 && n <= 22 ? exact[n] : pow(10, n);
}

#define TEN_PAIRS(tens) tens "0" tens "1" tens "2" tens "3" tens "4" tens "5" tens "6" tens "7" tens "8" tens "9"

INLINE char *write_digits(char *text, uint32_t value, int count)
{
    static const char pairs[] = TEN_PAIRS("0") TEN_PAIRS("1") TEN_PAIRS("2") TEN_PAIRS("3") TEN_PAIRS("4")
        TEN_PAIRS("5") TEN_PAIRS("6") TEN_PAIRS("7") TEN_PAIRS("8") TEN_PAIRS("9");
#pragma GCC unroll 4
    for (int left = count; left > 1; left -= 2, value /= 100) memcpy(text + left - 2, pairs + value % 100 * 2, 2);
    if (count % 2) text[0] = '0' + value;
    return text + count;
}

/* Right-aligned after a blank, for values of up to three digits. */
INLINE char *write_integer(char *text, int value, int width)
{
    int size = abs(value), digits = 1 + (size > 9) + (size > 99);
    memset(text, ' ', width + 1);
    text[width - digits] = " -"[value < 0];
    return write_digits(text + width + 1 - digits, size, digits);
}

/* Writes 14 digits, and gives the power of ten of the first. */
INLINE int write_mantissa(char *text, double size)
{
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    int exponent = ((int)(bits >> 52) - 1023) * 78913 >> 18; /* times log10(2), rounded down */
    exponent += size * power_of_ten(13 - exponent) >= 1e14 - 0.5;
    uint64_t digits = (int64_t)(size * power_of_ten(13 - exponent) + 0.5);
    write_digits(write_digits(text, digits / 100000000, 6), digits % 100000000, 8);
    return exponent;
}

/* Like printf's " %+.13e", except that zero is short. */
static char *write_real(char *text, double value)
{
    if (!(fabs(value) > 1e-280)) return APPEND(text, " 0.0");
    *text++ = ' ';
    *text++ = "+-"[value < 0];
    int exponent = write_mantissa(text + 1, fabs(value));
    text[0] = text[1], text[1] = '.', text += 15;
    *text++ = 'e';
    *text++ = "+-"[exponent < 0];
    return abs(exponent) > 99 ? write_digits(text, abs(exponent), 3) : write_digits(text, abs(exponent), 2);
}

/* The same digits with no exponent, at the usual sizes. That packs faster and better. */
static char *write_gev(char *text, double value)
{
    if (!(fabs(value) >= 1 && fabs(value) < 99999)) return write_real(text, value);
    *text++ = ' ';
    *text++ = "+-"[value < 0];
    int exponent = write_mantissa(text + 1, fabs(value));
#pragma GCC unroll 5
    for (int i = 0; i < 5; i++) text[i] = text[i + (i <= exponent)];
    text[exponent + 1] = '.';
    return text + 15;
}

static char *write_particle(char *text, const lcgen_particle *line)
{
    text = write_integer(write_integer(text, line->code, 3), line->status, 2);
    for (int i = 0; i < 2; i++) text = write_integer(text, line->mothers[i], 1 + (line->mothers[i] > 9));
    for (int i = 0; i < 2; i++) text = write_integer(text, line->colours[i], 3);
    for (int i = 1; i <= 4; i++) text = write_gev(text, line->momentum[i % 4]);
    text = write_gev(text, line->mass);
    text = APPEND(text, " 0.0 -") - (line->helicity >= 0);
    *text++ = '0' + abs(line->helicity);
    return APPEND(text, ".0\n");
}

/* With no ids, they count from 1. */
static char *write_variations(char *text, int count, const int32_t *ids, const double *weights)
{
    text = APPEND(text, "<rwgt>\n");
    for (int i = 0; i < count; i++) {
        int id = ids ? ids[i] : i + 1;
        text = write_digits(APPEND(text, "<wgt id=\""), id, 1 + (id > 9) + (id > 99) + (id > 999));
        text = write_real(APPEND(text, "\">"), weights[i]);
        text = APPEND(text, " </wgt>\n");
    }
    return APPEND(text, "</rwgt>\n");
}

int64_t lcgen_write_lines(int64_t count, const lcgen_heading *headings, int stride, const lcgen_particle *lines,
                          int variations, const int32_t *ids, const double *weights, char *start)
{
    char *text = start;
    for (const lcgen_heading *h = headings; h < headings + count; h++, lines += stride, weights += 1 + variations) {
        int length = 0;
        while (length < stride && lines[length].status) length++;
        text = write_integer(APPEND(text, "<event>\n"), length, 1 + (length > 9));
        text = write_real(write_real(write_integer(text, h->process, 1), weights[0]), h->scale);
        text = h->alpha > 0 ? write_real(text, h->alpha) : APPEND(text, " -1.0");
        text = write_real(text, h->alpha_s);
        *text++ = '\n';
        for (int i = 0; i < length; i++) text = write_particle(text, &lines[i]);
        if (variations) text = write_variations(text, variations, ids, weights + 1);
        text = APPEND(text, "</event>\n");
    }
    return text - start;
}

int64_t lcgen_write_events(const double *parameters, int64_t count, const lcgen_event *events, int variations,
                           const double *weights, char *text)
{
    int64_t length = 0;
    model m;
    open_model(&m, parameters);
    for (const lcgen_event *event = events; event < events + count; event++, weights += 1 + variations) {
        lcgen_particle lines[LCGEN_PARTICLES];
        lcgen_heading heading = {1, event->mu_f, m.values[written_alpha], event->alpha_s};
        int stride = list_particles(&m, event, lines);
        length += lcgen_write_lines(1, &heading, stride, lines, variations, NULL, weights, text + length);
    }
    return length;
}
