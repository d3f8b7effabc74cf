/* The functions of version 1 of lcgen.h, for programs that were written against it. */
#ifndef LCGEN_VERSION_1_H
#define LCGEN_VERSION_1_H

#include <stdlib.h>

static inline int lcgen_channel_matrix_element(int channel, double top_mass, int64_t count, const double *momenta,
                                               double *values)
{
    const double parameters[LCGEN_PARAMETERS] = {top_mass};
    return lcgen_sum_helicities(parameters, channel, count, momenta, values);
}

static inline int lcgen_colour_sums(int accuracy, double top_mass, int64_t count, const int32_t *subprocesses,
                                    const double *momenta, const int8_t *helicities, double *leading, double *values)
{
    const double parameters[LCGEN_PARAMETERS] = {top_mass};
    return lcgen_sum_colours(parameters, accuracy, count, subprocesses, momenta, helicities, leading, values);
}

static inline int lcgen_events(const lcgen_setup *setup, const lcgen_stream *stream, int64_t count,
                               const int64_t *numbers, lcgen_event *events)
{
    int64_t *copies = (int64_t *)calloc(count + 1, sizeof(int64_t));
    int status = copies ? lcgen_make_events(setup, stream, count, numbers, copies, NULL, events) : -1;
    free(copies);
    return status;
}

static inline int64_t lcgen_format_events(double top_mass, int64_t count, const lcgen_event *events, int variations,
                                          const double *weights, char *text)
{
    const double parameters[LCGEN_PARAMETERS] = {top_mass};
    return lcgen_write_events(parameters, count, events, variations, weights, text);
}

#endif
