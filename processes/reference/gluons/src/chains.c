/* The phase-space chains of g g > g g g g. A content counts massless partons, then top quarks. */
#include "chain.h"

/* ---- Channels whose partons run a j j j j b ---- */

static void gen23_ajjjjb(chain *c)
{
    draw_beams(c, (content){4, 0});
    open_side(c, 0);
    emit_gen23(c, (content){1, 0}, (content){3, 0});
    emit_gen23(c, (content){1, 0}, (content){2, 0});
    emit_gen23(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void t_channel_ajjjjb(chain *c)
{
    draw_beams(c, (content){4, 0});
    open_side(c, 0);
    emit_t_channel(c, (content){1, 0}, (content){3, 0});
    emit_t_channel(c, (content){1, 0}, (content){2, 0});
    emit_t_channel(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void haag_ajjjjb(chain *c)
{
    draw_beams(c, (content){4, 0});
    open_side(c, 0);
    emit_haag(c, (content){1, 0}, (content){3, 0});
    emit_haag(c, (content){1, 0}, (content){2, 0});
    emit_haag(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void ladder_ajjjjb(chain *c) { draw_ladder(c, 4); }

parametrisation *const chains_ajjjjb[LCGEN_PARAMETRISATIONS] = {
    [LCGEN_GEN23] = gen23_ajjjjb,
    [LCGEN_T_CHANNEL] = t_channel_ajjjjb,
    [LCGEN_HAAG] = haag_ajjjjb,
    [LCGEN_LADDER] = ladder_ajjjjb,
    [LCGEN_PT] = draw_transverse,
};

/* ---- Channels whose partons run a j b j j j ---- */

static void gen23_ajbjjj(chain *c)
{
    draw_beams(c, (content){4, 0});
    split_sides(c, (content){1, 0}, (content){3, 0});
    open_side(c, 0);
    close_side(c);
    open_side(c, 1);
    emit_gen23(c, (content){1, 0}, (content){2, 0});
    emit_gen23(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void t_channel_ajbjjj(chain *c)
{
    draw_beams(c, (content){4, 0});
    split_sides(c, (content){1, 0}, (content){3, 0});
    open_side(c, 0);
    close_side(c);
    open_side(c, 1);
    emit_t_channel(c, (content){1, 0}, (content){2, 0});
    emit_t_channel(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void haag_ajbjjj(chain *c)
{
    draw_beams(c, (content){4, 0});
    split_sides(c, (content){1, 0}, (content){3, 0});
    open_side(c, 0);
    close_side(c);
    open_side(c, 1);
    emit_haag(c, (content){1, 0}, (content){2, 0});
    emit_haag(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void ladder_ajbjjj(chain *c) { draw_ladder(c, 1); }

parametrisation *const chains_ajbjjj[LCGEN_PARAMETRISATIONS] = {
    [LCGEN_GEN23] = gen23_ajbjjj,
    [LCGEN_T_CHANNEL] = t_channel_ajbjjj,
    [LCGEN_HAAG] = haag_ajbjjj,
    [LCGEN_LADDER] = ladder_ajbjjj,
    [LCGEN_PT] = draw_transverse,
};

/* ---- Channels whose partons run a j j b j j ---- */

static void gen23_ajjbjj(chain *c)
{
    draw_beams(c, (content){4, 0});
    split_sides(c, (content){2, 0}, (content){2, 0});
    open_side(c, 0);
    emit_gen23(c, (content){1, 0}, (content){1, 0});
    close_side(c);
    open_side(c, 1);
    emit_gen23(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void t_channel_ajjbjj(chain *c)
{
    draw_beams(c, (content){4, 0});
    split_sides(c, (content){2, 0}, (content){2, 0});
    open_side(c, 0);
    emit_t_channel(c, (content){1, 0}, (content){1, 0});
    close_side(c);
    open_side(c, 1);
    emit_t_channel(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void haag_ajjbjj(chain *c)
{
    draw_beams(c, (content){4, 0});
    split_sides(c, (content){2, 0}, (content){2, 0});
    open_side(c, 0);
    emit_haag(c, (content){1, 0}, (content){1, 0});
    close_side(c);
    open_side(c, 1);
    emit_haag(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void ladder_ajjbjj(chain *c) { draw_ladder(c, 2); }

parametrisation *const chains_ajjbjj[LCGEN_PARAMETRISATIONS] = {
    [LCGEN_GEN23] = gen23_ajjbjj,
    [LCGEN_T_CHANNEL] = t_channel_ajjbjj,
    [LCGEN_HAAG] = haag_ajjbjj,
    [LCGEN_LADDER] = ladder_ajjbjj,
    [LCGEN_PT] = draw_transverse,
};
