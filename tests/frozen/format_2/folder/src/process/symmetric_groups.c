/* The Fourier transform on each symmetric group, in Young's orthogonal form. colour/fourier.h has the meanings. */
#include "colour/fourier.h"

#define LIST(...) {__VA_ARGS__}
#define MIX(count, at, ...) {.inputs = count, .places = LIST at, .coefficients = (const double[]){__VA_ARGS__}}
#define MOVE(from, to, step, factor) {.place = from, .target = to, .stride = step, .scale = factor}

static const induction inductions_to_order_2[] = {
    /* from the partition 1 */
    {.dimension = 1,
     .mixings = (const mixing[]){
        MIX(1, (0, 1), 1.0, -1.0),
     },
     .outlets = (const outlet[]){
        MOVE(0, 0, 1, 1.0),
        MOVE(1, 1, 1, 1.0),
    }},
};

static const induction inductions_to_order_6[] = {
    /* from the partition 2 */
    {.dimension = 1,
     .mixings = (const mixing[]){
        MIX(1, (0, 2), 1.0, -1.0),
        MIX(1, (0, 4), 1.0, -0.5),
     },
     .outlets = (const outlet[]){
        MOVE(0, 0, 1, 1.0),
        MOVE(2, 3, 2, 0.8660254037844386),
        MOVE(4, 4, 2, 1.0),
    }},
    /* from the partition 1 1 */
    {.dimension = 1,
     .mixings = (const mixing[]){
        MIX(1, (0, 2), 1.0, -1.0),
        MIX(1, (2, 4), 0.5, -1.0),
     },
     .outlets = (const outlet[]){
        MOVE(2, 1, 2, 1.0),
        MOVE(0, 2, 2, 0.8660254037844386),
        MOVE(4, 5, 1, 1.0),
    }},
};

const symmetric_group symmetric_groups[] = {
    {.order = 1, .irrep_count = 1, .dimensions = (const int[]){1}},
    {.order = 1, .irrep_count = 1, .dimensions = (const int[]){1}},
    {.order = 2, .irrep_count = 2, .dimensions = (const int[]){1, 1}, .inductions = inductions_to_order_2},
    {.order = 6, .irrep_count = 3, .dimensions = (const int[]){1, 2, 1}, .inductions = inductions_to_order_6},
};
