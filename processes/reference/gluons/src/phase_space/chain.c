/* Open a chain for a channel, and run its parametrisation. */
#include "phase_space/chain.h"

void open_chain(chain *c, const lcgen_setup *setup, int channel, int parametrisation)
{
    double pt2 = setup->cuts[LCGEN_PT_MIN] * setup->cuts[LCGEN_PT_MIN];
    c->setup = setup;
    c->channel = &channels[channel];
    c->draw = parametrisations[parametrisation];
    c->least.pt = setup->cuts[LCGEN_PT_MIN];
    c->least.chord2 = 2 * (1 - cos(fmin(setup->cuts[LCGEN_DR_MIN], PI)));
    c->least.pair = fmax(setup->cuts[LCGEN_S_MIN], pt2 * c->least.chord2);
    c->least.beam = fmax(setup->cuts[LCGEN_S_MIN], pt2);
    c->least.softness = c->least.beam ? c->least.beam : 1e-3 * setup->sqrt_s * setup->sqrt_s;
    c->least.typical = fmax(c->least.softness, 8 * pt2);
}

void run_chain(chain *c)
{
    c->uniforms_used = c->partons_placed = c->side = 0;
    c->draw(c);
}
