/* The irreducible representations of the symmetric groups, in Young's orthogonal form. */
#include "fourier.h"

/* For each axial distance d: 1/d and sqrt(1 - 1/d^2). */
#define D1(sign, partner) {sign 1.0 / 1, 0.0, partner}
#define D2(sign, partner) {sign 1.0 / 2, 0.8660254037844386, partner}
#define D3(sign, partner) {sign 1.0 / 3, 0.9428090415820634, partner}

static const irrep irreps_1[] = {
    /* partition 1 */
    {1, 1, (const child[]){{0, 1}}, NULL},
};

static const irrep irreps_2[] = {
    /* partition 2 */
    {1, 1, (const child[]){{0, 1}}, (const swap_row[]){
 D1(+, 0),
    }},
    /* partition 1 1 */
    {1, 1, (const child[]){{0, 1}}, (const swap_row[]){
 D1(-, 0),
    }},
};

static const irrep irreps_3[] = {
    /* partition 3 */
    {1, 1, (const child[]){{0, 1}}, (const swap_row[]){
 D1(+, 0),
 D1(+, 0),
    }},
    /* partition 2 1 */
    {2, 2, (const child[]){{1, 1}, {0, 1}}, (const swap_row[]){
 D1(-, 0), D1(+, 1),
 D2(+, 1), D2(-, 0),
    }},
    /* partition 1 1 1 */
    {1, 1, (const child[]){{1, 1}}, (const swap_row[]){
 D1(-, 0),
 D1(-, 0),
    }},
};

const symmetric_group symmetric_groups[] = {
    {1, 1, irreps_1},
    {1, 1, irreps_1},
    {2, 2, irreps_2},
    {6, 3, irreps_3},
};
