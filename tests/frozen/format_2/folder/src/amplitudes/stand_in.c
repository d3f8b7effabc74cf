/* For gluons the stand-in is the sum of the MHV amplitudes: that of s_ij^4, over the product of s along the colour
 * lines. docs/amplitudes.md in lcgen's manual has the rest. Its constants were tuned for efficiency. */
#include "amplitudes/stand_in.h"

#include "process/features.h"

#define PHOTON_OVER_Z 1.5 /* of their squared couplings */

/* Invariants are in units of shat. */
typedef struct {
    const channel *channel;
    const point *at;
    unsigned partons;
    vreal per_shat, s[LEGS][LEGS];
    vreal fourth_powers, squares; /* summed over all pairs of partons */
    momentum singlets[LEGS];      /* the colourless bodies */
    int singlet_count;
} kinematics;

INLINE vreal squared(vreal x) { return x * x; }

/* A line's MHV amplitudes, over those with two gluons in its place. */
INLINE vreal quark_line_ratio(const kinematics *k, int quark, int antiquark)
{
    vreal with_quarks = {0}, with_gluons = {0};
    FOR_EACH_BIT (other, k->partons ^ 1u << quark ^ 1u << antiquark) {
        vreal a = k->s[quark][other], b = k->s[antiquark][other];
        with_quarks += a * b * (a * a + b * b), with_gluons += a * a * a * a + b * b * b * b;
    }
    return with_quarks / (with_gluons + 1e-200);
}

/* The numerator over the colour lines and the quark lines, if only true gluons pass between those. */
INLINE vreal planar_numerator(const kinematics *k, const antenna *a)
{
    vreal numerator = k->fourth_powers;
    double floor = 0.25; /* other helicities fill in where the ratio dips, except when the beams annihilate */
    for (int i = 0; i < k->channel->line_count; i++) {
        numerator -= squared(squared(k->s[a->lines[i][0]][a->lines[i][1]]));
        if (a->lines[i][0] + a->lines[i][1] == 1) floor = 0.01;
    }
    numerator = vmax(numerator, 1e-12 * k->fourth_powers); /* with no other parton, nothing else is left */
    for (int i = 0; i < k->channel->line_count; i++)
        numerator *= quark_line_ratio(k, a->lines[i][0], a->lines[i][1]) + floor;
    return numerator;
}

/* A gluon in the t-channel makes an amplitude grow with the gap from an incoming gluon to the nearest quark. With two
 * lines, the MHV helicities cannot have that. */
INLINE vreal ladder_growth(const kinematics *k, vreal typical)
{
    const channel *ch = k->channel;
    vreal growth = splat(1);
    for (int beam = 0; beam < 2; beam++) {
        vreal nearest = splat(1);
        for (int i = 0; i < 2 * ch->line_count; i++) {
            int quark = ch->strings[i / 2][i % 2];
            nearest = quark == beam ? splat(0) : vmin(nearest, k->s[beam][quark]);
        }
        growth *= 1 + 0.6 * squared(nearest / typical);
    }
    return growth;
}

/* The MHV numerator of two lines, for any colour flow. With more lines it only has the right poles. */
INLINE vreal exchange_numerator(const kinematics *k, const antenna *a)
{
    const channel *ch = k->channel;
    vreal numerator = {0}, typical = {0};
    for (int i = 0; i < ch->line_count; i++) {
        typical += k->s[a->lines[i][0]][a->lines[i][1]] * (1.0 / ch->line_count);
        for (int other = 0; other < 4 * i; other++)
            numerator += squared(k->s[a->lines[i][other & 1]][a->lines[other / 4][other >> 1 & 1]]);
    }
    if (a->factor < 1) numerator += 0.1 * k->squares * ladder_growth(k, typical);
    for (int i = 0; i < ch->line_count; i++)
        numerator *= k->s[ch->strings[i][0]][ch->strings[i][1]] / (i < 2 ? splat(1) : typical);
    return numerator;
}

/* The size of the propagator between a quark and the body that it emits. It is softened for a beam, which can hand
 * nearly all of its momentum to a massive body. */
INLINE vreal virtuality(const kinematics *k, int quark, const momentum *body)
{
    vreal product = invariant(&k->at->p[quark], body), mass2 = square(body);
    return (quark < 2 ? product - 0.9 * mass2 : product + mass2) * k->per_shat;
}

/* Each colourless body comes off one of the lines, like a photon. */
static vreal emissions(const kinematics *k, const antenna *a)
{
    vreal all = splat(1);
    for (const momentum *body = k->singlets; a->emitting_lines && body < k->singlets + k->singlet_count; body++) {
        vreal sum = {0};
        for (int i = 0; i < a->emitting_lines; i++) {
            int quark = a->lines[i][0], antiquark = a->lines[i][1];
            sum += k->s[quark][antiquark] / (virtuality(k, quark, body) * virtuality(k, antiquark, body));
        }
        all *= sum * k->per_shat;
    }
    return all;
}

/* With one line and one body, the MHV amplitudes have all gluons of one helicity, and no pole in the body's emission.
 */
INLINE vreal mhv_emission(const kinematics *k, const antenna *a)
{
    vreal sum = {0};
    for (int end = 0; end < 2; end++) sum += squared(invariant(&k->at->p[a->lines[0][end]], k->singlets) * k->per_shat);
    return sum * k->per_shat;
}

static vreal resonances(const channel *ch, const model *m, const point *at)
{
    vreal product = splat(1);
    for (const decaying_system *system = ch->systems; system < ch->systems + ch->system_count; system++) {
        momentum sum = sum_of(at, system->peak.legs);
        double mass = m->values[system->peak.mass], width = m->values[system->peak.width];
        vreal s = square(&sum), pole = system->peak.has_pole ? PHOTON_OVER_Z / s : splat(0);
        product *= pole + s / (squared(s - mass * mass) + mass * mass * width * width);
    }
    return product;
}

static void open_kinematics(kinematics *k, const channel *ch, const point *at)
{
    k->channel = ch, k->at = at, k->partons = ALL_LEGS, k->singlet_count = 0, k->per_shat = 1 / shat(at);
    FOR_EACH_BIT (body, HAS_ELECTROWEAK ? ch->colourless_bodies : 0) {
        unsigned legs = body < LEGS ? 1u << body : ch->systems[body - LEGS].peak.legs;
        k->partons ^= legs, k->singlets[k->singlet_count++] = sum_of(at, legs);
    }
    vreal squares = {0}, fourth_powers = {0};
    FOR_EACH_BIT (i, k->partons)
        FOR_EACH_BIT (j, k->partons & ((1u << i) - 1)) {
            vreal s = k->s[i][j] = k->s[j][i] = invariant(&at->p[i], &at->p[j]) * k->per_shat;
            squares += s * s, fourth_powers += squared(s * s);
        }
    k->squares = squares, k->fourth_powers = fourth_powers;
}

vreal stand_in(const channel *ch, const model *m, const point *at)
{
    kinematics k;
    open_kinematics(&k, ch, at);
    vreal sum = {0}, links = splat(1);
    for (const antenna *a = ch->antennas; a < ch->antennas + ch->antenna_count; a++) {
        vreal term = a->factor == 1 ? planar_numerator(&k, a) : splat(0), lines = splat(1);
        if (ch->line_count == 2 || a->factor < 1) term += exchange_numerator(&k, a);
        for (int i = 0; i < ch->line_count; i++) lines *= k.s[a->lines[i][0]][a->lines[i][1]];
        sum += a->factor * term / lines * (HAS_ELECTROWEAK ? emissions(&k, a) : splat(1));
        if (HAS_ELECTROWEAK && ch->line_count == 1 && a->emitting_lines && k.singlet_count == 1)
            sum += mhv_emission(&k, a);
    }
    FOR_EACH_BIT (leg, k.partons)
        if (ch->colour_partner[leg] >= 0) links *= k.s[leg][ch->colour_partner[leg]];
    for (int power = 4; power < __builtin_popcount(k.partons); power++) sum *= k.per_shat;
    if (HAS_ELECTROWEAK && __builtin_popcount(k.partons) < 4) sum *= shat(at);
    return sum / links * (HAS_SYSTEMS ? resonances(ch, m, at) : splat(1)) * (ch->colour_factor * ch->group->factor);
}
