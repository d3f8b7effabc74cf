/* From a point's number to its momenta: random numbers, the grid, then the channel's chain. */
#ifndef STREAM_H
#define STREAM_H

#include "phase_space/chain.h"

#define TILE_POINTS (TILE * LANES)

void draw_tile(chain *c, const lcgen_stream *stream, const vinteger *numbers);

/* The same for up to TILE_POINTS listed points. Spare lanes repeat the first one. Gives each lane's seed. */
void redraw_tile(chain *c, const lcgen_stream *stream, int64_t count, const int64_t *numbers, vinteger *seeds);

#endif
