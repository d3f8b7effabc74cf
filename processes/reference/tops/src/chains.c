/* The phase-space chains of g g > t t~ g. A content counts massless partons, then top quarks. */
#include "chain.h"

/* ---- Channels whose partons run a t t j b ---- */

static void gen23_attjb(chain *c)
{
    draw_beams(c, (content){1, 2});
    open_side(c, 0);
    emit_gen23(c, (content){0, 1}, (content){1, 1});
    emit_gen23(c, (content){0, 1}, (content){1, 0});
    close_side(c);
}

static void t_channel_attjb(chain *c)
{
    draw_beams(c, (content){1, 2});
    open_side(c, 0);
    emit_t_channel(c, (content){0, 1}, (content){1, 1});
    emit_t_channel(c, (content){0, 1}, (content){1, 0});
    close_side(c);
}

parametrisation *const chains_attjb[LCGEN_PARAMETRISATIONS] = {
    [LCGEN_GEN23] = gen23_attjb,
    [LCGEN_T_CHANNEL] = t_channel_attjb,
    [LCGEN_PT] = draw_transverse,
};

/* ---- Channels whose partons run a j b t t ---- */

static void gen23_ajbtt(chain *c)
{
    draw_beams(c, (content){1, 2});
    split_sides(c, (content){1, 0}, (content){0, 2});
    open_side(c, 0);
    close_side(c);
    open_side(c, 1);
    emit_gen23(c, (content){0, 1}, (content){0, 1});
    close_side(c);
}

static void t_channel_ajbtt(chain *c)
{
    draw_beams(c, (content){1, 2});
    split_sides(c, (content){1, 0}, (content){0, 2});
    open_side(c, 0);
    close_side(c);
    open_side(c, 1);
    emit_t_channel(c, (content){0, 1}, (content){0, 1});
    close_side(c);
}

parametrisation *const chains_ajbtt[LCGEN_PARAMETRISATIONS] = {
    [LCGEN_GEN23] = gen23_ajbtt,
    [LCGEN_T_CHANNEL] = t_channel_ajbtt,
    [LCGEN_PT] = draw_transverse,
};
