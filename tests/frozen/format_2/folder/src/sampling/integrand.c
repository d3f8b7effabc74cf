/* Everything that multiplies the phase-space weight. */
#include "sampling/integrand.h"

#include "amplitudes/stand_in.h"
#include "maths/elementary.h"
#include "maths/random.h"
#include "phase_space/patterns.h"

#define PB_GEV2 0.3893793721e9

bool open_integrand(integrand *f, const lcgen_setup *setup, int index, int kind)
{
    const channel *ch = &channels[index];
    f->setup = setup, f->channel = ch, f->kind = kind, f->sign = f->strength = f->enhancement = splat(1),
    f->variant = splat(0);
    f->flavours[0] = f->flavours[1] = 0;
    for (const beam_pair *pair = ch->group->pairs; pair < ch->group->pairs + ch->group->pair_count; pair++)
        f->flavours[0] |= 1u << flavour_index(pair->a), f->flavours[1] |= 1u << flavour_index(pair->b);
    for (int flavour = 0; flavour < LCGEN_FLAVOURS; flavour++) f->xf[0][flavour] = f->xf[1][flavour] = splat(1);
    for (const observable *o = observables; setup->enhancement.power && o < observables + OBSERVABLES; o++)
        if (o->minimum == setup->enhancement.observable) f->enhanced = condition_on(o, ch->group);
    return open_helicity_sum(&f->amplitude, ch, setup->parameters);
}

void close_integrand(integrand *f) { close_recursion(&f->amplitude.recursion); }

static vreal scale_at(lcgen_scale scale, const point *at)
{
    if (scale.kind == LCGEN_FIXED_SCALE) return splat(scale.factor);
    if (scale.kind == LCGEN_SQRT_SHAT) return scale.factor * vsqrt(shat(at));
    vreal ht = {0};
    for (int leg = 2; leg < LEGS; leg++) ht += vsqrt(at->p[leg].plus * at->p[leg].minus);
    return scale.factor * ht;
}

/* Draw a variant by its luminosity times its strength. Returns that luminosity over the chance of the draw. */
static vreal draw_variant(integrand *f, const vreal *sums, const vreal *sizes, vreal u)
{
    const family *own = f->channel->group->family;
    vreal total = {0}, below = {0};
    for (int variant = 0; variant < own->variant_count; variant++) total += own->strengths[variant] * sizes[variant];
    for (int variant = 0; variant < own->variant_count; variant++) {
        vmask reached = (below <= u * total) & (sizes[variant] > 0);
        below += own->strengths[variant] * sizes[variant];
        f->variant = choose(reached, splat(variant), f->variant);
        f->sign = choose(reached, sums[variant] / sizes[variant], f->sign);
        f->strength = choose(reached, splat(own->strengths[variant]), f->strength);
    }
    if (f->kind == LCGEN_LEADING_COLOUR) choose_variants(&f->amplitude.recursion, f->variant);
    return total / f->strength;
}

/* x_a f x_b f, summed over the group's images. */
static vreal luminosity(integrand *f, const point *at, vinteger seeds)
{
    const group *g = f->channel->group;
    if (f->setup->pdf) {
        parton_densities(f->setup->pdf, f->flavours[0], at->p[0].plus * (1 / f->setup->sqrt_s), f->mu_f, f->xf[0]);
        parton_densities(f->setup->pdf, f->flavours[1], at->p[1].minus * (1 / f->setup->sqrt_s), f->mu_f, f->xf[1]);
    }
    int variants = HAS_ELECTROWEAK ? g->family->variant_count : 1;
    vreal sums[variants], sizes[variants];
    for (int variant = 0; variant < variants; variant++) sums[variant] = sizes[variant] = splat(0);
    for (const beam_pair *pair = g->pairs; pair < g->pairs + g->pair_count; pair++) {
        vreal term = pair_luminosity(f, pair);
        int variant = HAS_ELECTROWEAK ? pair->variant : 0;
        sums[variant] += term, sizes[variant] += vabs(term);
    }
    if (HAS_ELECTROWEAK && variants > 1) return draw_variant(f, sums, sizes, uniform(seeds, DRAW_VARIANT));
    f->sign = choose(sizes[0] > 0, sums[0] / sizes[0], splat(1));
    return sizes[0];
}

static vreal enhancement_at(const integrand *f, const point *at)
{
    const lcgen_enhancement *by = &f->setup->enhancement;
    vreal size = by->power ? largest_value(&f->enhanced, at, f->setup->cuts[LCGEN_KT_R]) / by->from : splat(1);
    return vexp(by->log_factor + by->power * vlog(vmax(size, splat(1))));
}

vreal evaluate(integrand *f, const point *at, vinteger seeds)
{
    const lcgen_setup *setup = f->setup;
    vreal share = pattern_share(f->channel, &f->amplitude.recursion.model, at);
    if (f->kind == LCGEN_VOLUME) return share;
    f->mu_f = scale_at(setup->mu_f, at), f->mu_r = scale_at(setup->mu_r, at);
    f->alpha_s = setup->alpha_s ? splat(setup->alpha_s) : running_coupling(setup->pdf, f->mu_r);

    /* The flux 1 / (2 shat), and 1 / (x_a x_b) = s / shat. */
    vreal value = share * luminosity(f, at, seeds) / (shat(at) * shat(at));
    value *= PB_GEV2 / 2 * setup->sqrt_s * setup->sqrt_s * f->channel->orderings_per_image * branching_ratio;
    if (setup->enhancement.power || setup->enhancement.log_factor) value *= f->enhancement = enhancement_at(f, at);
    for (int power = 0; power < alpha_s_power; power++) value *= 4 * PI * f->alpha_s;
    if (f->kind == LCGEN_LUMINOSITY) return value;
    if (f->kind == LCGEN_STAND_IN) value *= f->strength * stand_in(f->channel, &f->amplitude.recursion.model, at);
    else value *= sum_helicities(&f->amplitude, at);
    return value;
}
