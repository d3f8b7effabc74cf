/* The parametrisations that can serve d~ g > d~ g g. */
#include "phase_space/chain.h"

void draw_gen23(chain *c);
void draw_t_channel(chain *c);
void draw_haag(chain *c);
void draw_pt(chain *c);
void draw_ladder(chain *c);

void (*const parametrisations[LCGEN_PARAMETRISATIONS])(chain *) = {
    [LCGEN_GEN23] = draw_gen23,
    [LCGEN_T_CHANNEL] = draw_t_channel,
    [LCGEN_HAAG] = draw_haag,
    [LCGEN_PT] = draw_pt,
    [LCGEN_LADDER] = draw_ladder,
};
