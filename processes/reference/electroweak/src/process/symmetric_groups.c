/* The irreducible representations of the symmetric groups, in Young's orthogonal form. */
#include "colour/fourier.h"

/* For each axial distance d: 1/d and sqrt(1 - 1/d^2). */
#define D1(sign, partner) {sign 1.0 / 1, 0.0, partner}
#define D2(sign, partner) {sign 1.0 / 2, 0.8660254037844386, partner}
#define D3(sign, partner) {sign 1.0 / 3, 0.9428090415820634, partner}

static const irrep irreps_1[] = {
    /* partition 1 */
    {.dimension = 1, .child_count = 1,
     .children = (const child[]){{.offset = 0, .dimension = 1}, },
     .swaps = NULL},
};

static const irrep irreps_2[] = {
    /* partition 2 */
    {.dimension = 1, .child_count = 1,
     .children = (const child[]){{.offset = 0, .dimension = 1}, },
     .swaps = (const swap_row[]){
 D1(+, 0),
    }},
    /* partition 1 1 */
    {.dimension = 1, .child_count = 1,
     .children = (const child[]){{.offset = 0, .dimension = 1}, },
     .swaps = (const swap_row[]){
 D1(-, 0),
    }},
};

static const irrep irreps_3[] = {
    /* partition 3 */
    {.dimension = 1, .child_count = 1,
     .children = (const child[]){{.offset = 0, .dimension = 1}, },
     .swaps = (const swap_row[]){
 D1(+, 0),
 D1(+, 0),
    }},
    /* partition 2 1 */
    {.dimension = 2, .child_count = 2,
     .children = (const child[]){{.offset = 1, .dimension = 1}, {.offset = 0, .dimension = 1}, },
     .swaps = (const swap_row[]){
 D1(-, 0), D1(+, 1),
 D2(+, 1), D2(-, 0),
    }},
    /* partition 1 1 1 */
    {.dimension = 1, .child_count = 1,
     .children = (const child[]){{.offset = 1, .dimension = 1}, },
     .swaps = (const swap_row[]){
 D1(-, 0),
 D1(-, 0),
    }},
};

const symmetric_group symmetric_groups[] = {
    {.order = 1, .irrep_count = 1, .irreps = irreps_1},
    {.order = 1, .irrep_count = 1, .irreps = irreps_1},
    {.order = 2, .irrep_count = 2, .irreps = irreps_2},
    {.order = 6, .irrep_count = 3, .irreps = irreps_3},
};
