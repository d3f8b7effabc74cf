/* Walk through the helicities of all legs but the gluons, and list each current once for those of its own legs.
 * Currents and vertices that a chirality makes vanish are left out. */
#include "amplitudes/helicities.h"

#include "maths/vector.h"

enum { RIGHT_HANDED = 1, LEFT_HANDED = 2, BOTH = 3 };
#define PLACE(of) ((of).offset / size_of(SPINOR))

/* One current of the family's schedule, in one set of helicities. */
typedef struct {
    bool is_known;
    uint8_t chiralities; /* 0 if it vanishes */
    int listed;          /* its place in the new schedule, counted from 1 */
} instance;

typedef struct {
    const family *f;
    const schedule *one;
    leg_map choice;           /* of helicity, for each leg */
    const current **by_place; /* the rest is by a current's place in the workspace of `one` */
    instance **instances;
    current *currents;
    term *terms;
    int current_count, term_count, workspace;
} unfolding;

static int helicity_of(const unfolding *u, int leg)
{
    static const int8_t helicities[] = {1, -1, 0};
    return u->f->helicity_counts[leg] == 1 ? 0 : helicities[u->choice[leg]];
}

static size_t choices_of(const family *f, unsigned legs)
{
    size_t count = 1;
    FOR_EACH_BIT (leg, legs) count *= f->helicity_counts[leg];
    return count;
}

static instance *instance_of(const unfolding *u, operand of)
{
    size_t index = 0;
    FOR_EACH_BIT (leg, of.legs) index = index * u->f->helicity_counts[leg] + u->choice[leg];
    return &u->instances[PLACE(of)][index];
}

static unsigned opposite(unsigned chiralities) { return (chiralities & RIGHT_HANDED) << 1 | chiralities >> 1; }
static unsigned chiralities_of(unfolding *u, operand of);

/* Those of its left operand that take part. A boson counts as having both. */
static unsigned active_chiralities(unfolding *u, const term *t)
{
    unsigned left = chiralities_of(u, t->left) & t->chiralities, right = left ? chiralities_of(u, t->right) : 0;
    return left & (t->vertex == FUSE_TO_SCALAR ? right : opposite(right));
}

static unsigned chiralities_of(unfolding *u, operand of)
{
    const current *c = u->by_place[PLACE(of)];
    instance *own = instance_of(u, of);
    if (own->is_known) return own->chiralities;
    unsigned found = c->term_count ? 0 : helicity_of(u, __builtin_ctz(of.legs)) > 0 ? RIGHT_HANDED : LEFT_HANDED;
    for (const term *t = u->one->terms + c->first_term, *end = t + c->term_count; t < end; t++)
        found |= t->vertex == EMIT_SCALAR ? opposite(active_chiralities(u, t)) : active_chiralities(u, t);
    if (found && (of.kind != SPINOR || c->mass)) found = BOTH;
    *own = (instance){.is_known = true, .chiralities = found};
    return found;
}

/* List a current that does not vanish, after its operands. Returns its place. */
static int list_current(unfolding *u, operand of)
{
    const current *c = u->by_place[PLACE(of)];
    const term *first = u->one->terms + c->first_term, *end = first + c->term_count;
    instance *own = instance_of(u, of);
    if (own->listed) return own->listed - 1;
    for (const term *t = first; t < end; t++)
        if (active_chiralities(u, t)) list_current(u, t->left), list_current(u, t->right);

    unsigned gluons = of.legs & ((1u << u->f->gluons) - 1);
    current copy = *c;
    copy.chiralities = own->chiralities, copy.states = 1 << __builtin_popcount(gluons);
    copy.helicity = helicity_of(u, __builtin_ctz(of.legs));
    if (of.kind == COMPLEX_GLUON && gluons == of.legs) copy.self.kind = REAL_GLUON;
    copy.self.offset = u->workspace, u->workspace += copy.states * size_of(copy.self.kind);
    copy.first_term = u->term_count;
    for (const term *t = first; t < end; t++) {
        term vertex = *t;
        if (!(vertex.chiralities = active_chiralities(u, t))) continue;
        vertex.left = u->currents[list_current(u, t->left)].self;
        vertex.right = u->currents[list_current(u, t->right)].self;
        FOR_EACH_BIT (leg, t->left.legs & gluons)
            vertex.left_bits |= 1u << __builtin_popcount(gluons & ((1u << leg) - 1));
        u->terms[u->term_count++] = vertex;
    }
    copy.term_count = u->term_count - copy.first_term;
    u->currents[u->current_count] = copy;
    return (own->listed = ++u->current_count) - 1;
}

static bool next_choice(unfolding *u)
{
    for (int leg = 0; leg < LCGEN_LEGS; leg++) {
        if (++u->choice[leg] < u->f->helicity_counts[leg] - (leg == u->f->root && is_halved(u->f))) return true;
        u->choice[leg] = 0;
    }
    return false;
}

static void list_amplitudes(unfolding *u, operand last, operand root, amplitude *amplitudes, schedule *all)
{
    int count = 0;
    do {
        if (!(chiralities_of(u, last) & opposite(chiralities_of(u, root)))) continue;
        amplitudes[count].current = list_current(u, last), amplitudes[count].root = list_current(u, root);
        for (int leg = 0; leg < LCGEN_LEGS; leg++) amplitudes[count].helicities[leg] = helicity_of(u, leg);
        count++;
    } while (next_choice(u));
    *all = (schedule){u->current_count, count, 0, u->workspace, u->currents, u->terms, NULL, amplitudes};
}

bool unfold_helicities(const family *f, int index, schedule *all)
{
    const schedule *one = f->trees;
    unfolding u = {.f = f, .one = one};
    size_t places = one->workspace / size_of(SPINOR), currents = 0, terms = 0;
    for (const current *c = one->currents; c < one->currents + one->current_count; c++)
        currents += choices_of(f, c->self.legs), terms += c->term_count * choices_of(f, c->self.legs);

    /* Room for the worst case. What is not needed is never touched. */
    instance *instances = calloc(currents, sizeof(instance)), *next = instances;
    amplitude *amplitudes = malloc(choices_of(f, (1u << LCGEN_LEGS) - 1) * sizeof(amplitude));
    u.by_place = malloc(places * sizeof *u.by_place), u.instances = malloc(places * sizeof *u.instances);
    u.currents = malloc(currents * sizeof(current)), u.terms = malloc(terms * sizeof(term));
    bool has_room = instances && amplitudes && u.by_place && u.instances && u.currents && u.terms;
    if (has_room) {
        for (const current *c = one->currents; c < one->currents + one->current_count; c++)
            u.by_place[PLACE(c->self)] = c, u.instances[PLACE(c->self)] = next, next += choices_of(f, c->self.legs);
        list_amplitudes(&u, one->joins[index].source, one->joins[index].branch, amplitudes, all);
    } else free(amplitudes), free(u.currents), free(u.terms);
    free(instances), free(u.by_place), free(u.instances);
    return has_room;
}
