/* The setups that values.txt is for. Their cuts keep points far from the poles, where rounding would show. */
#ifndef SETUPS_H
#define SETUPS_H

#include <string.h>

#include "phase_space/chain.h"
#include "verify/made_up_pdf.h"

static inline bool can_draw(int parametrisation) { return parametrisations[parametrisation]; }

static inline lcgen_setup fixed_setup(void)
{
    lcgen_setup setup = {.sqrt_s = 3000, .alpha_s = 0.119};
    memcpy(setup.cuts, default_cuts, sizeof setup.cuts);
    setup.pt_min = setup.y_max = setup.dr_min = 0, setup.s_min = 900;
    memcpy(setup.parameters, default_parameters, sizeof setup.parameters);
    setup.mu_f = setup.mu_r = (lcgen_scale){LCGEN_FIXED_SCALE, MADE_UP_SLICE_SCALE};
    return setup;
}

static inline lcgen_setup with_fixed_scale(const lcgen_pdf *pdf)
{
    lcgen_setup setup = fixed_setup();
    setup.cuts[LCGEN_S_MIN] = 0, setup.cuts[LCGEN_PT_MIN] = 20, setup.cuts[LCGEN_DR_MIN] = 0.4, setup.pdf = pdf;
    return setup;
}

/* With dynamic scales and a running coupling. */
static inline lcgen_setup collider_setup(const lcgen_pdf *pdf)
{
    lcgen_setup setup = with_fixed_scale(pdf);
    setup.cuts[LCGEN_Y_MAX] = 4, setup.alpha_s = 0;
    setup.mu_f = (lcgen_scale){LCGEN_HT, 0.5}, setup.mu_r = (lcgen_scale){LCGEN_SQRT_SHAT, 1};
    return setup;
}

/* One cut is at a value that bites. */
static inline lcgen_setup with_cut(const lcgen_pdf *pdf, int cut)
{
    lcgen_setup setup = with_fixed_scale(pdf);
    setup.cuts[cut] = biting_cuts[cut];
    return setup;
}

/* By the observable of this cut. */
static inline lcgen_setup with_enhancement(const lcgen_pdf *pdf, int cut)
{
    lcgen_setup setup = with_fixed_scale(pdf);
    setup.enhancement = (lcgen_enhancement){cut, biting_cuts[cut] / 2, 1.5, 0.3};
    return setup;
}

#endif
