/* An event as the lines of an event file. */
#ifndef PARTICLES_H
#define PARTICLES_H

#include "process/tables.h"

/* The beams, any resonances, and the final particles. Returns their number. */
int list_particles(const model *m, const lcgen_event *event, lcgen_particle *particles);

#endif
