/* The phase-space chains of d~ g > d~ g g. A content counts massless partons, then top quarks. */
#include "chain.h"

/* ---- Channels whose partons run a j j j b ---- */

static void gen23_ajjjb(chain *c)
{
    draw_beams(c, (content){3, 0});
    open_side(c, 0);
    emit_gen23(c, (content){1, 0}, (content){2, 0});
    emit_gen23(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void t_channel_ajjjb(chain *c)
{
    draw_beams(c, (content){3, 0});
    open_side(c, 0);
    emit_t_channel(c, (content){1, 0}, (content){2, 0});
    emit_t_channel(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void haag_ajjjb(chain *c)
{
    draw_beams(c, (content){3, 0});
    open_side(c, 0);
    emit_haag(c, (content){1, 0}, (content){2, 0});
    emit_haag(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void ladder_ajjjb(chain *c) { draw_ladder(c, 3); }

parametrisation *const chains_ajjjb[LCGEN_PARAMETRISATIONS] = {
    [LCGEN_GEN23] = gen23_ajjjb,
    [LCGEN_T_CHANNEL] = t_channel_ajjjb,
    [LCGEN_HAAG] = haag_ajjjb,
    [LCGEN_LADDER] = ladder_ajjjb,
    [LCGEN_PT] = draw_transverse,
};

/* ---- Channels whose partons run a j b j j ---- */

static void gen23_ajbjj(chain *c)
{
    draw_beams(c, (content){3, 0});
    split_sides(c, (content){1, 0}, (content){2, 0});
    open_side(c, 0);
    close_side(c);
    open_side(c, 1);
    emit_gen23(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void t_channel_ajbjj(chain *c)
{
    draw_beams(c, (content){3, 0});
    split_sides(c, (content){1, 0}, (content){2, 0});
    open_side(c, 0);
    close_side(c);
    open_side(c, 1);
    emit_t_channel(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void haag_ajbjj(chain *c)
{
    draw_beams(c, (content){3, 0});
    split_sides(c, (content){1, 0}, (content){2, 0});
    open_side(c, 0);
    close_side(c);
    open_side(c, 1);
    emit_haag(c, (content){1, 0}, (content){1, 0});
    close_side(c);
}

static void ladder_ajbjj(chain *c) { draw_ladder(c, 1); }

parametrisation *const chains_ajbjj[LCGEN_PARAMETRISATIONS] = {
    [LCGEN_GEN23] = gen23_ajbjj,
    [LCGEN_T_CHANNEL] = t_channel_ajbjj,
    [LCGEN_HAAG] = haag_ajbjj,
    [LCGEN_LADDER] = ladder_ajbjj,
    [LCGEN_PT] = draw_transverse,
};

/* ---- Channels whose partons run a j j b j ---- */

static void gen23_ajjbj(chain *c)
{
    draw_beams(c, (content){3, 0});
    split_sides(c, (content){2, 0}, (content){1, 0});
    open_side(c, 0);
    emit_gen23(c, (content){1, 0}, (content){1, 0});
    close_side(c);
    open_side(c, 1);
    close_side(c);
}

static void t_channel_ajjbj(chain *c)
{
    draw_beams(c, (content){3, 0});
    split_sides(c, (content){2, 0}, (content){1, 0});
    open_side(c, 0);
    emit_t_channel(c, (content){1, 0}, (content){1, 0});
    close_side(c);
    open_side(c, 1);
    close_side(c);
}

static void haag_ajjbj(chain *c)
{
    draw_beams(c, (content){3, 0});
    split_sides(c, (content){2, 0}, (content){1, 0});
    open_side(c, 0);
    emit_haag(c, (content){1, 0}, (content){1, 0});
    close_side(c);
    open_side(c, 1);
    close_side(c);
}

static void ladder_ajjbj(chain *c) { draw_ladder(c, 2); }

parametrisation *const chains_ajjbj[LCGEN_PARAMETRISATIONS] = {
    [LCGEN_GEN23] = gen23_ajjbj,
    [LCGEN_T_CHANNEL] = t_channel_ajjbj,
    [LCGEN_HAAG] = haag_ajjbj,
    [LCGEN_LADDER] = ladder_ajjbj,
    [LCGEN_PT] = draw_transverse,
};
