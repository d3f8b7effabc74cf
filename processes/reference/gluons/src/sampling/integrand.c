/* Everything that multiplies the phase-space weight. */
#include "sampling/integrand.h"

#include "amplitudes/stand_in.h"
#include "pdf/pdf.h"

#define PB_GEV2 0.3893793721e9

bool open_integrand(integrand *f, const lcgen_setup *setup, int index, int kind)
{
    const channel *ch = &channels[index];
    f->setup = setup, f->channel = ch, f->kind = kind, f->sign = splat(1);
    unsigned as_a = 0, as_b = 0;
    for (const beam_pair *pair = ch->group->pairs; pair < ch->group->pairs + ch->group->pair_count; pair++)
        as_a |= 1u << flavour_index(pair->a), as_b |= 1u << flavour_index(pair->b);
    f->flavours[0] = as_a | (ch->image_counts[1] ? as_b : 0);
    f->flavours[1] = as_b | (ch->image_counts[1] ? as_a : 0);
    for (int flavour = 0; flavour < LCGEN_FLAVOURS; flavour++) f->xf[0][flavour] = f->xf[1][flavour] = splat(1);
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

/* x_a f x_b f, summed over the group's subprocesses and the channel's images. */
static vreal luminosity(integrand *f, const point *at)
{
    const channel *ch = f->channel;
    if (f->setup->pdf) {
        parton_densities(f->setup->pdf, f->flavours[0], at->p[0].plus * (1 / f->setup->sqrt_s), f->mu_f, f->xf[0]);
        parton_densities(f->setup->pdf, f->flavours[1], at->p[1].minus * (1 / f->setup->sqrt_s), f->mu_f, f->xf[1]);
    }
    vreal sum = {0}, size = {0};
    for (const beam_pair *pair = ch->group->pairs; pair < ch->group->pairs + ch->group->pair_count; pair++)
        for (int swapped = 0; swapped < 2; swapped++) {
            double members = pair->subprocesses * ch->image_counts[swapped];
            vreal product =
                members * f->xf[swapped][flavour_index(pair->a)] * f->xf[1 - swapped][flavour_index(pair->b)];
            sum += product, size += vabs(product);
        }
    f->sign = choose(size > 0, sum / size, splat(1));
    return size;
}

vreal evaluate(integrand *f, const point *at)
{
    const lcgen_setup *setup = f->setup;
    if (f->kind == LCGEN_VOLUME) return splat(1);
    f->mu_f = scale_at(setup->mu_f, at), f->mu_r = scale_at(setup->mu_r, at);
    f->alpha_s = setup->alpha_s ? splat(setup->alpha_s) : running_coupling(setup->pdf, f->mu_r);

    /* The flux 1 / (2 shat), and 1 / (x_a x_b) = s / shat. */
    vreal value = luminosity(f, at) / (shat(at) * shat(at));
    value *= PB_GEV2 / 2 * setup->sqrt_s * setup->sqrt_s * f->channel->orderings_per_image;
    for (int vertex = 2; vertex < LEGS; vertex++) value *= 4 * PI * f->alpha_s;
    if (f->kind == LCGEN_LUMINOSITY) return value;
    return value * (f->kind == LCGEN_STAND_IN ? stand_in(f->channel, at) : sum_helicities(&f->amplitude, at));
}
