/* Write a colour flow into an event. */
#ifndef COLOUR_TAGS_H
#define COLOUR_TAGS_H

#include <string.h>

#include "process/tables.h"

#define FIRST_COLOUR_TAG 501

/* partners[leg] has that leg's colour as its anticolour, or is -1. `to` takes those legs to the event's. */
static inline void write_colour_tags(lcgen_event *event, const int8_t *partners, const relabelling *to)
{
    memset(event->colours, 0, sizeof event->colours);
    for (int leg = 0, tag = FIRST_COLOUR_TAG; leg < LCGEN_LEGS; leg++) {
        int partner = partners[leg];
        if (partner < 0) continue;
        /* Crossing and conjugation each turn a colour into an anticolour. */
        event->colours[to->position[leg]][(leg < 2) != to->conjugated] = tag;
        event->colours[to->position[partner]][(partner < 2) == to->conjugated] = tag++;
    }
}

#endif
