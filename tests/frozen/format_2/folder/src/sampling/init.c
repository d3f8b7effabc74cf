/* Fill the tables that are quicker to compute than to store. */
#include "amplitudes/helicities.h"
#include "amplitudes/recursion.h"
#include "colour/colour_form.h"
#include "colour/permutations.h"

static bool init_family(const family *f)
{
    f->plan->helicity_sums = calloc(f->colour_sum->amplitude_count, sizeof(schedule));
    if (!f->plan->helicity_sums) return false;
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
    for (const channel *ch = channels; ch < channels + channel_count; ch++) {
        schedule *own = &ch->group->family->plan->helicity_sums[ch->amplitude];
        if (!own->currents && !unfold_helicities(ch->group->family, ch->amplitude, own)) return -1;
    }
    done = true;
    return 0;
}

int lcgen_lanes(void) { return LANES; }
