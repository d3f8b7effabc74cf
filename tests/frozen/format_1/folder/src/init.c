/* Fill the tables that are quicker to compute than to store. */
#include "colour_form.h"
#include "permutations.h"
#include "recursion.h"

int lcgen_init(void)
{
    static bool done;
    if (done) return 0;
    init_recursion();
    for (int i = 0; i < family_count; i++)
        if (!families[i]->plan->pairs && !(unfold_permutations(families[i]) && init_colour_form(families[i])))
            return -1;
    done = true;
    return 0;
}

int lcgen_lanes(void) { return LANES; }
