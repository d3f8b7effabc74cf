/* Walk through the permutations, and list every current that has not been computed yet.
 *
 * A current with a pattern is kept in a place of its own, for whenever the same gluons fill that pattern again. A run
 * of gluons also serves for its reverse, up to a sign. Any other current is overwritten once its gluons move. */
#include "colour/permutations.h"

#include "colour/fourier.h"

typedef struct {
    operand at;
    int sign; /* 0 until it is computed */
} known;

typedef struct {
    const schedule *one;
    int size, order;
    leg_map labels;  /* which gluon stands in each place */
    known *standing; /* by a current's offset in `one`, in units of currents: what it is just now */
    known *kept;     /* [pattern][choice of gluons] */
    current *currents;
    term *terms;
    int current_count, term_count, workspace;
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
    return &u->kept[c->pattern * u->order + rank];
}

static known *standing_for(const unfolding *u, operand of) { return &u->standing[of.offset / size_of(SPINOR)]; }

static void list_current(unfolding *u, const current *c, operand at)
{
    current *copy = &u->currents[u->current_count++];
    *copy = *c, copy->self = at, copy->first_term = u->term_count;
    for (const term *t = u->one->terms + c->first_term; t < u->one->terms + c->first_term + c->term_count; t++) {
        known left = *standing_for(u, t->left), right = *standing_for(u, t->right);
        term *listed = &u->terms[u->term_count++];
        *listed = *t, listed->left = left.at, listed->right = right.at;
        if (left.sign == right.sign) continue;
        if (t->vertex == THREE_GLUONS) listed->left = right.at, listed->right = left.at;
        else listed->factor = -t->factor;
    }
}

static void visit(unfolding *u, const current *c)
{
    known *kept = c->pattern < 0 ? NULL : kept_for(u, c, false),
          fresh = {.at = {c->self.offset, 0, c->self.kind}, .sign = 1};
    if (kept && kept->sign) {
        *standing_for(u, c->self) = *kept;
        return;
    }
    FOR_EACH_BIT (place, c->self.legs) fresh.at.legs |= 1u << u->labels[place];
    if (kept) {
        fresh.at.offset = u->workspace, u->workspace += size_of(c->self.kind);
        if (!(c->self.legs >> u->size))
            *kept_for(u, c, true) = (known){fresh.at, __builtin_popcount(c->self.legs) % 2 ? 1 : -1};
        *kept = fresh;
    }
    *standing_for(u, c->self) = fresh;
    list_current(u, c, fresh.at);
}

bool unfold_permutations(const schedule *one, int permuted_gluons, unfolded *all)
{
    unfolding u = {.one = one, .size = permuted_gluons, .workspace = one->workspace};
    u.order = symmetric_groups[u.size].order;
    size_t places = one->workspace / size_of(SPINOR), terms = 0;
    for (int i = 0; i < one->current_count; i++) terms += one->currents[i].term_count;

    /* Room for the worst case. What is not needed is never touched. */
    u.standing = calloc(places + (size_t)one->current_count * u.order, sizeof(known));
    u.currents = malloc((size_t)one->current_count * u.order * sizeof(current));
    u.terms = malloc(terms * u.order * sizeof(term));
    int *ends = malloc(u.order * sizeof(int));
    leg_map *labels = malloc(u.order * sizeof(leg_map));
    if (!u.standing || !u.currents || !u.terms || !ends || !labels)
        return free(u.standing), free(u.currents), free(u.terms), free(ends), free(labels), false;
    u.kept = u.standing + places;

    for (int i = 0; i < LCGEN_LEGS; i++) u.labels[i] = i < u.size ? u.size - 1 - i : i;
    int permutation = 0;
    for (unsigned changed = ~0u; changed; changed = next_permutation(u.size, u.labels)) {
        for (const current *c = one->currents; c < one->currents + one->current_count; c++)
            if (c->self.legs & changed) visit(&u, c);
        memcpy(labels[permutation], u.labels, sizeof(leg_map));
        ends[permutation++] = u.current_count;
    }
    free(u.standing);
    *all = (unfolded){{u.current_count, 0, u.workspace, u.currents, u.terms, NULL}, ends, labels};
    return true;
}
