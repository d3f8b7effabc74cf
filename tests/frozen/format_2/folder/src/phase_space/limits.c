/* From the conditions on legs to limits on bodies. */
#include "phase_space/limits.h"

#include "process/features.h"

static bool pairs(const condition *c, int i, int j) { return (c->partners[i] >> j | c->partners[j] >> i) & 1; }

static void limit_legs(limits *least, const cuts *all, const model *m)
{
    for (int leg = 0; leg < LEGS; leg++) {
        least->mass[leg] = least->most_mass[leg] = m->values[leg_masses[leg]];
        least->body_pt[leg] = 0, least->reach[leg] = INFINITY;
    }
    FOR_EACH_CONDITION (c, all)
        FOR_EACH_BIT (leg, c->legs) {
            bool is_dijet = LEGS == 4 && c->legs == 0xc; /* both have the same pT */
            if (is_dijet && (c->quantity == SUM_OF_PT || c->quantity == LARGEST_PT))
                least->body_pt[leg] = fmax(least->body_pt[leg], c->least / (1 + (c->quantity == SUM_OF_PT)));
            bool is_alone = c->legs == 1u << leg &&
                            (c->quantity == PT_OF_SUM || c->quantity == SUM_OF_PT || c->quantity == LARGEST_PT);
            if (c->quantity == PT || c->quantity == KT || is_alone)
                least->body_pt[leg] = fmax(least->body_pt[leg], c->least);
            if (c->quantity == RAPIDITY) least->reach[leg] = fmin(least->reach[leg], log(c->most));
        }
}

/* The least 2 p.q of two final legs. */
static double least_invariant(const limits *least, const cuts *all, int i, int j)
{
    double found = 2 * least->mass[i] * least->mass[j];
    FOR_EACH_CONDITION (c, all) {
        if (!pairs(c, i, j)) continue;
        if (c->quantity == INVARIANT) found = fmax(found, c->least);
        if (c->quantity == DILEPTON_MASS) found = fmax(found, c->least * c->least);
        if (c->quantity == SEPARATION) found = fmax(found, least->body_pt[i] * least->body_pt[j] * chord2_of(c->least));
        if (c->quantity == KT) found = fmax(found, c->least * c->least * chord2_of(all->kt_radius));
    }
    return found;
}

static void limit_jets(limits *least, const cuts *all, const lcgen_setup *setup)
{
    int jets[LEGS], count = 0;
    for (int leg = 2; leg < LEGS; leg++)
        if (leg_kinds[leg] == JET) jets[count++] = leg;
    least->pt = count ? least->body_pt[jets[0]] : 0;
    least->pair = count > 1 ? least_invariant(least, all, jets[0], jets[1]) : 0;
    least->dr = setup->cuts[LCGEN_DR_MIN], least->kt_dr = setup->cuts[LCGEN_KT_MIN] * all->kt_radius;
    double widest = fmin(fmax(least->dr, least->kt_dr ? all->kt_radius : 0), PI);
    least->arc2_per_chord2 = chord2_of(widest) ? widest * widest / chord2_of(widest) : 1;
    least->beam_cut = leg_kinds[0] & leg_kinds[1] & PARTON_BEAM ? setup->cuts[LCGEN_S_MIN] : 0;
    least->beam = fmax(least->beam_cut, least->pt * least->pt);
    least->softness = least->beam ? least->beam : fmin(1e-3 * setup->sqrt_s * setup->sqrt_s, 1e3);
    least->typical = fmax(least->softness, 8 * least->pt * least->pt);
}

static bool has_decaying_jets(const channel *ch)
{
    unsigned legs = 0;
    for (int i = 0; i < ch->system_count; i++) legs |= ch->systems[i].peak.legs;
    FOR_EACH_BIT (leg, legs)
        if (leg_kinds[leg] == JET) return true;
    return false;
}

static void limit_system(limits *least, const cuts *all, int body, const decaying_system *system)
{
    unsigned legs = system->peak.legs;
    double mass2 = 0;
    least->most_mass[body] = INFINITY, least->body_pt[body] = 0;
    FOR_EACH_BIT (i, legs) {
        mass2 += least->mass[i] * least->mass[i];
        FOR_EACH_BIT (j, legs & ((1u << i) - 1)) mass2 += least_invariant(least, all, i, j);
    }
    least->mass[body] = fmax(sqrt(mass2), least->mass[system->parts[0]] + least->mass[system->parts[1]]);
    least->reach[body] = fmax(least->reach[system->parts[0]], least->reach[system->parts[1]]);
    FOR_EACH_CONDITION (c, all) {
        bool is_its_pair = __builtin_popcount(legs) == 2 && pairs(c, system->parts[0], system->parts[1]);
        if (c->quantity == PT_OF_SUM && c->legs == legs) least->body_pt[body] = fmax(least->body_pt[body], c->least);
        if (c->quantity == MASS_OF_SUM ? c->legs != legs : c->quantity != DILEPTON_MASS || !is_its_pair) continue;
        least->mass[body] = fmax(least->mass[body], c->least);
        least->most_mass[body] = fmin(least->most_mass[body], c->most);
    }
}

/* Of n bodies, the hardest has at most the pT of all the others, and so n - 1 times that of the second. */
static void limit_event(limits *least, const cuts *all, const channel *ch, const double *cut)
{
    double second = 0, others = fmax(ch->body_count - 1, 1);
    least->energy = 0;
    for (int i = 0; i < ch->body_count; i++) second = fmax(second, least->body_pt[ch->bodies[i]] / others);
    FOR_EACH_CONDITION (c, all) {
        int count = __builtin_popcount(c->legs);
        bool is_pt = c->quantity == LARGEST_PT || c->quantity == PT_OF_SUM;
        if (c->quantity == SUM_OF_PT) second = fmax(second, c->least / fmax(count - 1 + others, 1));
        if (c->quantity == LARGEST_PT) second = fmax(second, c->least / others);
        if (c->quantity >= PT_OF_SUM && c->quantity != KT) least->energy = fmax(least->energy, c->least * (1 + is_pt));
    }
    /* The jets of a system that decays share its mass as well as its pT. */
    bool has_hidden_jets = HAS_SYSTEMS && has_decaying_jets(ch);
    least->second = has_hidden_jets ? 0 : second;
    least->jet_ht = has_hidden_jets ? 0 : cut[LCGEN_JET_HT_MIN];
    least->leading_pt = has_hidden_jets ? 0 : cut[LCGEN_LEADING_PT_MIN];
    least->most_jet_ht = cut[LCGEN_JET_HT_MAX] ? cut[LCGEN_JET_HT_MAX] : INFINITY;
}

void find_limits(limits *least, const cuts *all, const channel *ch, const lcgen_setup *setup, const model *m)
{
    limit_legs(least, all, m);
    limit_jets(least, all, setup);
    least->log_hardest = log(setup->sqrt_s * setup->sqrt_s / 9 + least->softness) / 2;
    for (int leg = 2; leg < LEGS; leg++) {
        double pt = least->body_pt[leg], mass = least->mass[leg];
        least->log_hardness[leg] = log(pt * pt + mass * mass + softening(least, leg)) / 2;
    }
    for (int i = 0; HAS_SYSTEMS && i < ch->system_count; i++) limit_system(least, all, LEGS + i, &ch->systems[i]);
    limit_event(least, all, ch, setup->cuts);
}
