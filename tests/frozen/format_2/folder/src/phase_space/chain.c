/* Open a chain for a channel, and run it. */
#include "phase_space/chain.h"

void open_chain(chain *c, const lcgen_setup *setup, int channel, int parametrisation)
{
    c->setup = setup;
    c->channel = &channels[channel];
    c->draw = parametrisations[parametrisation];
    open_model(&c->model, setup->parameters);
    open_cuts(&c->cuts, setup, c->channel->group);
    find_limits(&c->least, &c->cuts, c->channel, setup, &c->model);
    FOR_EACH_DRAFT (d, c)
        for (int leg = 0; leg < LEGS; leg++) d->masses[leg] = splat(c->least.mass[leg]);
}

void run_chain(chain *c)
{
    c->uniforms_used = c->bodies_placed = c->side = 0;
    if (HAS_SYSTEMS) draw_masses(c);
    c->draw(c);
    if (HAS_SYSTEMS) decay_systems(c);
}
