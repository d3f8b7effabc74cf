/* Walk through the permutations, and list every current that has not been computed yet.
 *
 * A current is kept for whenever the same gluons fill its pattern again. A run of gluons also serves for its reverse,
 * up to a sign. */
#include "colour/permutations.h"

#include "colour/fourier.h"

typedef struct {
    operand at; /* a source is not kept in the workspace: its offset is its place in the list of sources */
    int sign;   /* 0 until it is listed */
} known;

typedef struct {
    const schedule *one;
    int size;
    leg_map labels;  /* which gluon stands in each place */
    known *standing; /* by a current's offset in `one`, in units of currents: what it is just now */
    known **kept;    /* [pattern][choice of gluons] */
    current *currents, *sources;
    term *terms;
    int current_count, source_count, term_count, workspace;
} unfolding;

/* Step to the next permutation in the Fourier transform's order. Returns the places that changed, as bits. */
static unsigned next_permutation(int size, uint8_t *labels)
{
    int pivot = 1, larger = 0;
    while (pivot < size && labels[pivot] > labels[pivot - 1]) pivot++;
    if (pivot >= size) return 0;
    while (labels[larger] < labels[pivot]) larger++;
    uint8_t moved = labels[pivot];
    labels[pivot] = labels[larger], labels[larger] = moved;
    for (int i = 0, j = pivot - 1; i < j; i++, j--) moved = labels[i], labels[i] = labels[j], labels[j] = moved;
    return (2u << pivot) - 1;
}

/* In how many ways the gluons can fill a current's places. */
static size_t choices_for(const current *c, int size)
{
    return symmetric_groups[size].order /
           symmetric_groups[size - __builtin_popcount(c->self.legs & ((1u << size) - 1))].order;
}

static known *kept_for(const unfolding *u, const current *c, bool reversed)
{
    int rank = 0;
    unsigned used = 0;
    for (int i = 0; i < u->size; i++) {
        int place = reversed ? u->size - 1 - i : i, label = u->labels[place];
        if (!(c->self.legs >> place & 1)) continue;
        rank = rank * (u->size - __builtin_popcount(used)) + __builtin_popcount(~used & ((1u << label) - 1));
        used |= 1u << label;
    }
    return &u->kept[c->pattern][rank];
}

static known *standing_for(const unfolding *u, operand of) { return &u->standing[of.offset / size_of(SPINOR)]; }

static void list_current(unfolding *u, const current *c, known *kept)
{
    current *copy = c->is_source ? &u->sources[u->source_count] : &u->currents[u->current_count++];
    *copy = *c, copy->first_term = u->term_count, copy->self.legs = copy->self.offset = 0;
    FOR_EACH_BIT (place, c->self.legs) copy->self.legs |= 1u << u->labels[place];
    if (!c->is_source) copy->self.offset = u->workspace, u->workspace += size_of(c->self.kind);
    *kept = (known){copy->self, 1};
    if (c->is_source) kept->at.offset = u->source_count++;
    if (c->is_reversible) *kept_for(u, c, true) = (known){kept->at, __builtin_popcount(c->self.legs) % 2 ? 1 : -1};

    for (const term *t = u->one->terms + c->first_term; t < u->one->terms + c->first_term + c->term_count; t++) {
        known left = *standing_for(u, t->left), right = *standing_for(u, t->right);
        term *listed = &u->terms[u->term_count++];
        *listed = *t, listed->left = left.at, listed->right = right.at;
        if (left.sign == right.sign) continue;
        if (t->vertex == THREE_GLUONS) listed->left = right.at, listed->right = left.at;
        else listed->factor = -t->factor;
    }
}

/* Gives the contributions in the order of the permutations. */
static void walk(unfolding *u, contribution *next, leg_map *labels)
{
    const schedule *one = u->one;
    int permutation = 0, order = symmetric_groups[u->size].order;
    for (int i = 0; i < LCGEN_LEGS; i++) u->labels[i] = i < u->size ? u->size - 1 - i : i;
    for (unsigned changed = ~0u; changed; changed = next_permutation(u->size, u->labels), permutation++) {
        for (const current *c = one->currents; c < one->currents + one->current_count; c++) {
            if (!(c->self.legs & changed)) continue;
            known *kept = kept_for(u, c, false);
            if (!kept->sign) list_current(u, c, kept);
            *standing_for(u, c->self) = *kept;
        }
        for (const join *j = one->joins; j < one->joins + one->join_count; j++) {
            known source = *standing_for(u, j->source), branch = *standing_for(u, j->branch);
            *next++ = (contribution){source.at.offset, branch.at.offset, j->amplitude * order + permutation,
                                     j->factor * source.sign * branch.sign};
        }
        memcpy(labels[permutation], u->labels, sizeof(leg_map));
    }
}

/* Put each source's contributions side by side, and sources of the same legs too: they share their branches, which
 * then stay in the cache. Gives the sources in that order after the currents. */
static void sort_by_source(unfolding *u, const contribution *found, int count, int *cursors, unfolded *all)
{
    int starts[(1 << LCGEN_LEGS) + 1] = {0}, *places = cursors + u->source_count + 1;
    for (int i = 0; i < u->source_count; i++) starts[u->sources[i].self.legs + 1]++;
    for (int legs = 1; legs < 1 << LCGEN_LEGS; legs++) starts[legs] += starts[legs - 1];
    for (int i = 0; i < u->source_count; i++)
        u->currents[u->current_count + (places[i] = starts[u->sources[i].self.legs]++)] = u->sources[i];
    for (int i = 0; i < count; i++) cursors[places[found[i].source] + 1]++;
    for (int i = 1; i < u->source_count; i++) cursors[i] += cursors[i - 1];
    for (int i = 0; i < count; i++) {
        contribution *sorted = &all->contributions[cursors[places[found[i].source]]++];
        *sorted = found[i], sorted->source = u->current_count + places[found[i].source];
    }
}

bool unfold_permutations(const schedule *one, int permuted_gluons, unfolded *all)
{
    /* The workspace starts with room for one source. */
    unfolding u = {.one = one, .size = permuted_gluons, .workspace = size_of(TENSOR)};
    size_t order = symmetric_groups[u.size].order, count = one->join_count * order, currents = 0, terms = 0;
    size_t places = one->workspace / size_of(SPINOR);
    for (const current *c = one->currents; c < one->currents + one->current_count; c++)
        currents += choices_for(c, u.size), terms += c->term_count * choices_for(c, u.size);

    /* Room for the worst case. What is not needed is never touched. */
    u.standing = calloc(places + currents, sizeof(known)), u.kept = calloc(one->current_count, sizeof(known *));
    u.currents = malloc(currents * sizeof(current)), u.sources = malloc(currents * sizeof(current));
    u.terms = malloc(terms * sizeof(term));
    contribution *found = malloc(count * sizeof(contribution));
    int *cursors = calloc(2 * currents + 1, sizeof(int));
    all->contributions = calloc(count + LOOK_AHEAD, sizeof(contribution)),
    all->labels = malloc(order * sizeof(leg_map));
    bool has_room = u.standing && u.kept && u.currents && u.sources && u.terms && found && cursors &&
                    all->contributions && all->labels;
    if (has_room) {
        known *next = u.standing + places;
        for (const current *c = one->currents; c < one->currents + one->current_count; c++)
            if (!u.kept[c->pattern]) u.kept[c->pattern] = next, next += choices_for(c, u.size);
        walk(&u, found, all->labels);
        sort_by_source(&u, found, count, cursors, all);
        all->currents = (schedule){.current_count = u.current_count + u.source_count,
                                   .workspace = u.workspace,
                                   .currents = u.currents,
                                   .terms = u.terms};
    } else free(u.currents), free(u.terms), free(all->contributions), free(all->labels);
    free(u.standing), free(u.kept), free(u.sources), free(found), free(cursors);
    return has_room;
}
