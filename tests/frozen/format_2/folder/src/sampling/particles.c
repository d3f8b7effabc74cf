/* Resonances stand between the beams and the final particles, and have the sum of their products' momenta. */
#include "sampling/particles.h"

#include <math.h>
#include <string.h>

enum { INCOMING = -1, FINAL = 1, RESONANCE = 2 };
#define UNKNOWN_HELICITY 9

static lcgen_particle resonance_of(const lcgen_event *event, int index)
{
    lcgen_particle line = {
        .code = event->mother_codes[index], .status = RESONANCE, .mothers = {1, 2}, .helicity = UNKNOWN_HELICITY};
    double *p = line.momentum;
    for (int leg = 2; leg < LCGEN_LEGS; leg++)
        for (int axis = 0; axis < 4 && event->mothers[leg] == index + 1; axis++) p[axis] += event->momenta[leg][axis];
    line.mass = sqrt(fmax((p[0] - p[3]) * (p[0] + p[3]) - p[1] * p[1] - p[2] * p[2], 0));
    return line;
}

int list_particles(const model *m, const lcgen_event *event, lcgen_particle *particles)
{
    int resonances = 0;
    for (; resonances < LCGEN_MOTHERS && event->mother_codes[resonances]; resonances++)
        particles[2 + resonances] = resonance_of(event, resonances);
    for (int leg = 0; leg < LCGEN_LEGS; leg++) {
        lcgen_particle *line = &particles[leg < 2 ? leg : leg + resonances];
        int mother = event->mothers[leg];
        memcpy(line->momentum, event->momenta[leg], sizeof line->momentum);
        memcpy(line->colours, event->colours[leg], sizeof line->colours);
        line->mass = m->values[leg_masses[leg]], line->code = event->codes[leg],
        line->helicity = event->helicities[leg];
        line->status = leg < 2 ? INCOMING : FINAL;
        line->mothers[0] = leg < 2 ? 0 : mother ? 2 + mother : 1, line->mothers[1] = leg < 2 ? 0 : 2 + mother;
    }
    return LCGEN_LEGS + resonances;
}

void lcgen_list_particles(const double *parameters, int64_t count, const lcgen_event *events, lcgen_particle *particles)
{
    model m;
    open_model(&m, parameters);
    memset(particles, 0, count * LCGEN_PARTICLES * sizeof *particles);
    for (int64_t i = 0; i < count; i++) list_particles(&m, &events[i], particles + i * LCGEN_PARTICLES);
}
