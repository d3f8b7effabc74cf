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

static const induction inductions_to_order_24[] = {
    /* from the partition 3 */
    {.dimension = 1,
     .mixings = (const mixing[]){
        MIX(1, (0, 6), 1.0, -1.0),
        MIX(1, (0, 12), 1.0, -0.5),
        MIX(1, (0, 18), 1.0, -0.3333333333333333),
     },
     .outlets = (const outlet[]){
        MOVE(0, 0, 1, 1.0),
        MOVE(6, 7, 3, 0.8164965809277259),
        MOVE(12, 8, 3, 0.9428090415820634),
        MOVE(18, 9, 3, 1.0),
    }},
    /* from the partition 2 1 */
    {.dimension = 2,
     .mixings = (const mixing[]){
        MIX(1, (0, 6), 1.0, -1.0),
        MIX(1, (1, 7), 1.0, -1.0),
        MIX(1, (6, 12), 0.5, -1.0),
        MIX(1, (1, 13), 1.0, -0.5),
        MIX(2, (0, 13, 19), 0.8660254037844386, 0.3333333333333333, -0.8660254037844386, 1.0, -0.28867513459481287, -1.0),
        MIX(2, (7, 6, 18), 0.28867513459481287, 1.0, 0.8660254037844386, -1.0, -0.8660254037844386, -0.3333333333333333),
     },
     .outlets = (const outlet[]){
        MOVE(7, 1, 3, 1.0),
        MOVE(0, 2, 3, 1.0),
        MOVE(1, 3, 3, 0.9428090415820634),
        MOVE(6, 10, 2, 1.0),
        MOVE(13, 11, 2, 1.0),
        MOVE(12, 17, 3, 0.9428090415820634),
        MOVE(18, 18, 3, 1.0),
        MOVE(19, 19, 3, 1.0),
    }},
    /* from the partition 1 1 1 */
    {.dimension = 1,
     .mixings = (const mixing[]){
        MIX(1, (0, 6), 1.0, -1.0),
        MIX(1, (6, 12), 0.5, -1.0),
        MIX(1, (12, 18), 0.3333333333333333, -1.0),
     },
     .outlets = (const outlet[]){
        MOVE(12, 14, 3, 1.0),
        MOVE(6, 15, 3, 0.9428090415820634),
        MOVE(0, 16, 3, 0.8164965809277259),
        MOVE(18, 23, 1, 1.0),
    }},
};

const symmetric_group symmetric_groups[] = {
    {.order = 1, .irrep_count = 1, .dimensions = (const int[]){1}},
    {.order = 1, .irrep_count = 1, .dimensions = (const int[]){1}},
    {.order = 2, .irrep_count = 2, .dimensions = (const int[]){1, 1}, .inductions = inductions_to_order_2},
    {.order = 6, .irrep_count = 3, .dimensions = (const int[]){1, 2, 1}, .inductions = inductions_to_order_6},
    {.order = 24, .irrep_count = 5, .dimensions = (const int[]){1, 3, 2, 3, 1}, .inductions = inductions_to_order_24},
};
