/* A channel's integrand: flux, parton luminosity, coupling and squared amplitude. */
#ifndef INTEGRAND_H
#define INTEGRAND_H

#include "amplitudes/helicity_sum.h"
#include "pdf/pdf.h"
#include "phase_space/cuts.h"

typedef struct {
    const lcgen_setup *setup;
    const channel *channel;
    int kind;
    unsigned flavours[2]; /* the densities that the orbit needs from each beam */
    helicity_sum amplitude;
    condition enhanced;

    /* Left behind by the last evaluation. */
    vreal mu_f, mu_r, alpha_s, enhancement;
    vreal xf[2][LCGEN_FLAVOURS];
    vreal variant, strength; /* one is drawn for each point, and stands for all */
    vreal sign;              /* that variant's signed luminosity over the absolute one */
} integrand;

bool open_integrand(integrand *f, const lcgen_setup *setup, int channel, int kind);
void close_integrand(integrand *f);

/* In pb per dx_a dx_b dPhi_n, for the whole orbit, enhanced, and with the absolute values of the densities. */
vreal evaluate(integrand *f, const point *at, vinteger seeds);

INLINE vreal pair_luminosity(const integrand *f, const beam_pair *pair)
{
    return (double)pair->image_count * f->xf[0][flavour_index(pair->a)] * f->xf[1][flavour_index(pair->b)];
}

#endif
