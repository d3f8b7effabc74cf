/* A cheap, positive function with the shape of one ordering's helicity sum. Results do not depend on it.
 *
 * For gluons it is the sum of the MHV amplitudes: that of s_ij^4, over the product of s along the ring. */
#ifndef STAND_IN_H
#define STAND_IN_H

#include "maths/kinematics.h"
#include "process/tables.h"

typedef vreal invariants[LEGS][LEGS];

/* A line's MHV amplitudes, over those with two gluons in its place. */
INLINE vreal quark_line_ratio(invariants s, int quark, int antiquark)
{
    vreal with_quarks = {0}, with_gluons = {0};
    FOR_EACH_BIT (other, ALL_LEGS ^ 1u << quark ^ 1u << antiquark) {
        vreal a = s[quark][other], b = s[antiquark][other];
        with_quarks += a * b * (a * a + b * b), with_gluons += a * a * a * a + b * b * b * b;
    }
    return with_quarks / with_gluons;
}

/* The MHV numerator of two lines, whose four ends follow each other like this on the ring. */
INLINE vreal two_line_numerator(invariants s, int first, int first_end, int second, int second_end)
{
    vreal a = s[first][second], b = s[first_end][second_end], c = s[first_end][second], d = s[second_end][first];
    return (a * a + b * b + c * c + d * d) * c * d;
}

INLINE vreal stand_in(const channel *ch, const point *at)
{
    invariants s;
    vreal per_shat = 1 / shat(at), numerator = {0}, denominator = splat(1);
    for (int i = 0; i < LEGS; i++)
        for (int j = 0; j < i; j++) {
            s[i][j] = s[j][i] = invariant(&at->p[i], &at->p[j]) * per_shat;
            vreal square = s[i][j] * s[i][j];
            if (ch->line_partner[i] != j) numerator += square * square;
        }
    /* Other helicities fill in where the ratio dips, except when the beams annihilate. */
    double floor = ch->line_partner[0] == 1 ? 0.01 : 0.25;
    int ends[LEGS], end_count = 0;
    for (int i = 0; i < LEGS; i++) {
        int leg = ch->ring[i], next = ch->ring[(i + 1) % LEGS];
        denominator *= s[leg][next];
        if (ch->line_partner[leg] != next) continue;
        numerator *= quark_line_ratio(s, leg, next) + floor;
        ends[end_count++] = leg, ends[end_count++] = next;
    }
    if (end_count == 4) numerator += two_line_numerator(s, ends[0], ends[1], ends[2], ends[3]);
    for (int power = 4; power < LEGS; power++) numerator *= per_shat;
    return numerator / denominator * (ch->colour_factor * ch->group->factor);
}

#endif
