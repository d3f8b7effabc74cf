/* Fill the tables that are quicker to compute than to store. */
#include "amplitudes/recursion.h"
#include "colour/colour_form.h"
#include "colour/permutations.h"

static bool init_family(const family *f)
{
    if (f->colour_flows && !unfold_permutations(f->colour_flows, f->permuted_gluons, &f->plan->colour_flows))
        return false;
    return unfold_permutations(f->colour_sum, f->permuted_gluons, &f->plan->colour_sum) && init_colour_form(f);
}

int lcgen_init(void)
{
    static bool done;
    if (done) return 0;
    init_recursion();
    for (int i = 0; i < family_count; i++)
        if (!families[i]->plan->pairs && !init_family(families[i])) return -1;
    done = true;
    return 0;
}

int lcgen_lanes(void) { return LANES; }
