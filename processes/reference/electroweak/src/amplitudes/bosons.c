/* Feynman rules for bosons: W and Z in unitary gauge, and the photon in Feynman's. As for gluons, they are the field
 * equations with i d/dx replaced by k. docs/model.md in lcgen's manual has the Lagrangian. */
#include "amplitudes/bosons.h"

/* Room for any kind. An antisymmetric tensor has the components of PAIRS, with upper indices. */
typedef struct {
    vcomplex at[6];
} field;

static const int COMPONENTS[] = {[COMPLEX_GLUON] = 4, [VECTOR] = 4, [SCALAR] = 1, [TENSOR] = 6};

INLINE field of_momentum(const leg_sum *k)
{
    return (field){{as_complex(k->plus), as_complex(k->minus), as_complex(k->x), as_complex(k->y)}};
}

INLINE vcomplex dot(const vcomplex *a, const vcomplex *b)
{
    vcomplex sum = product(a[0], b[1]);
    add_product(&sum, a[1], b[0]);
    sum = scaled(sum, splat(0.5));
    subtract_product(&sum, a[2], b[2]);
    subtract_product(&sum, a[3], b[3]);
    return sum;
}

INLINE void add_multiple(field *sum, vcomplex factor, const vcomplex *of, int components)
{
    for (int i = 0; i < components; i++) add_product(&sum->at[i], factor, of[i]);
}

/* The left or right operand of a term, when the result is in `state`. */
INLINE const void *operand_in(const recursion *r, const current *c, const term *t, bool is_left, int state)
{
    operand of = is_left ? t->left : t->right;
    int own_state = state ? sub_state[is_left ? t->left_bits : t->left_bits ^ (c->states - 1)][state] : 0;
    return r->workspace + of.offset + own_state * size_of(of.kind);
}

static void fuse_to_vector(field *source, const spinor *fermion, const spinor *antifermion, unsigned chiralities,
                           const vreal *couplings, double factor)
{
    FOR_EACH_CHIRALITY (h, chiralities) {
        const weyl *other = &antifermion->half[1 - h];
        vcomplex forward = scaled(fermion->half[h].forward, factor * couplings[h]);
        vcomplex backward = scaled(fermion->half[h].backward, factor * couplings[h]);
        vcomplex up = product(other->backward, forward), down = product(other->forward, backward);
        add_product(&source->at[0], other->forward, scaled(forward, splat(2)));
        add_product(&source->at[1], other->backward, scaled(backward, splat(2)));
        source->at[2].re += up.re + down.re, source->at[2].im += up.im + down.im;
        source->at[3].re -= chirality(h) * (up.im - down.im), source->at[3].im += chirality(h) * (up.re - down.re);
    }
}

#if HAS_BOSON_VERTICES

static const int PAIRS[6][2] = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

/* Gluons of either kind become plain vectors. */
static field as_field(const void *value, int kind)
{
    const real_gluon *real = value;
    const complex_gluon *gluon = value;
    field result = {0};
    if (kind == REAL_GLUON) result.at[1].re = 2 * real->w, result.at[2].re = real->x, result.at[3].re = real->y;
    else if (kind == COMPLEX_GLUON)
        result.at[1] = scaled(gluon->w, splat(2)), result.at[2] = gluon->x, result.at[3] = gluon->y;
    else memcpy(&result, value, COMPONENTS[kind] * sizeof(vcomplex));
    return result;
}

/* a^mu b^nu - a^nu b^mu */
static field wedge(const vcomplex *a, const vcomplex *b)
{
    field result;
    for (int i = 0; i < 6; i++) {
        result.at[i] = product(a[PAIRS[i][0]], b[PAIRS[i][1]]);
        subtract_product(&result.at[i], a[PAIRS[i][1]], b[PAIRS[i][0]]);
    }
    return result;
}

/* a_mu T^(mu nu) */
static field contracted(const vcomplex *a, const vcomplex *tensor)
{
    vcomplex lower[] = {scaled(a[1], splat(0.5)), scaled(a[0], splat(0.5)), scaled(a[2], splat(-1)),
                        scaled(a[3], splat(-1))};
    field result = {0};
    for (int i = 0; i < 6; i++) {
        add_product(&result.at[PAIRS[i][1]], lower[PAIRS[i][0]], tensor[i]);
        subtract_product(&result.at[PAIRS[i][0]], lower[PAIRS[i][1]], tensor[i]);
    }
    return result;
}

/* times_p p + times_q q */
static field combined(double times_p, const leg_sum *p, double times_q, const leg_sum *q)
{
    leg_sum k = {.plus = times_p * p->plus + times_q * q->plus,
                 .minus = times_p * p->minus + times_q * q->minus,
                 .x = times_p * p->x + times_q * q->x,
                 .y = times_p * p->y + times_q * q->y};
    return of_momentum(&k);
}

/* b a.(p + 2q) - a b.(q + 2p) + (p - q) a.b */
static field three_vectors(const field *a, const leg_sum *p, const field *b, const leg_sum *q)
{
    field result = {0}, for_a = combined(1, p, 2, q), for_b = combined(-2, p, -1, q),
          difference = combined(1, p, -1, q);
    add_multiple(&result, dot(a->at, for_a.at), b->at, 4);
    add_multiple(&result, dot(b->at, for_b.at), a->at, 4);
    add_multiple(&result, dot(a->at, b->at), difference.at, 4);
    return result;
}

static vcomplex fuse_to_scalar(const spinor *fermion, const spinor *antifermion, unsigned chiralities)
{
    spinor flipped = {0};
    spinor_with_scalar(&flipped, fermion, as_complex(splat(1)), chiralities);
    return close_fermion_line(&flipped, antifermion, (chiralities & 1) << 1 | chiralities >> 1);
}

/* Where the first operand is a scalar, this is what it multiplies. */
static field vertex_of(int vertex, const field *a, const leg_sum *p, const field *b, const leg_sum *q)
{
    field total = combined(1, p, 1, q), second = of_momentum(q), curl;
    switch (vertex) {
    case THREE_VECTORS: return three_vectors(a, p, b, q);
    case VECTORS_TO_TENSOR: return wedge(a->at, b->at);
    case VECTOR_WITH_TENSOR: return contracted(a->at, b->at);
    case VECTORS_TO_SCALAR: return (field){{dot(a->at, b->at)}};
    case SCALAR_TIMES_CURL: return wedge(second.at, b->at);
    case DIVERGENCE_OF_CURL: return curl = wedge(second.at, b->at), contracted(total.at, curl.at);
    case DIVERGENCE_OF_TENSOR: return contracted(total.at, b->at);
    default: return *b;
    }
}

static void add_boson_term(const recursion *r, const current *c, const term *t, int state, field *source)
{
    const void *left = operand_in(r, c, t, true, state), *right = operand_in(r, c, t, false, state);
    vreal coupling = t->factor * r->couplings[t->slot][0];
    if (t->vertex == FUSE_TO_SCALAR) {
        add_product(&source->at[0], coupling, fuse_to_scalar(left, right, t->chiralities));
        return;
    }
    field a = as_field(left, t->left.kind), b = as_field(right, t->right.kind);
    field value = vertex_of(t->vertex, &a, momentum_of(r, t->left), &b, momentum_of(r, t->right));
    vcomplex factor = t->left.kind == SCALAR ? scaled(a.at[0], coupling) : as_complex(coupling);
    add_multiple(source, factor, value.at, COMPONENTS[c->self.kind]);
}

void add_higgs_term(const recursion *r, const current *c, const term *t, int state, complex_gluon *source)
{
    field sum = {{source->w, {splat(0), splat(0)}, source->x, source->y}};
    add_boson_term(r, c, t, state, &sum);
    source->w = sum.at[0], source->x = sum.at[2], source->y = sum.at[3];
}

#endif

void compute_boson(recursion *r, const current *c)
{
    const leg_sum *k = momentum_of(r, c->self);
    int kind = c->self.kind;
    double mass = r->model.values[c->mass];
    vcomplex pole = c->has_propagator ? breit_wigner(k, mass, width_of(r, c)) : as_complex(splat(1));
    for (int state = 0; state == 0 || state < c->states; state++) {
        field source = {0};
        FOR_EACH_TERM {
            if (t->vertex == FUSE_TO_VECTOR)
                fuse_to_vector(&source, operand_in(r, c, t, true, state), operand_in(r, c, t, false, state),
                               t->chiralities, r->couplings[t->slot], t->factor);
#if HAS_BOSON_VERTICES
            else add_boson_term(r, c, t, state, &source);
#endif
        }
        if (kind == VECTOR && mass && c->has_propagator) {
            field own = of_momentum(k);
            add_multiple(&source, scaled(dot(own.at, source.at), splat(-1 / (mass * mass))), own.at, 4);
        }
        vcomplex *result = (vcomplex *)(r->workspace + c->self.offset + state * size_of(kind));
        for (int i = 0; i < COMPONENTS[kind]; i++) result[i] = product(source.at[i], pole);
    }
}

/* Helicities are along its momentum, in this frame. At rest or along a beam, the axes decide. */
static void massive_vector(vcomplex *result, const leg_sum *k, double mass, vreal helicity)
{
    vreal energy = (k->plus + k->minus) / 2, pz = (k->plus - k->minus) / 2;
    vreal pt = vsqrt(k->x * k->x + k->y * k->y), size = vsqrt(pz * pz + pt * pt);
    vreal cosine = choose(size > 0, pz / size, splat(1)), sine = choose(size > 0, pt / size, splat(0));
    vreal x = choose(pt > 0, k->x / pt, splat(1)), y = choose(pt > 0, k->y / pt, splat(0));
    vreal along = (1 - vabs(helicity)) / mass, polar = vabs(helicity) * sqrt(0.5), round = helicity * sqrt(0.5);
    vreal time = along * size, z = along * energy * cosine - polar * sine,
          outward = along * energy * sine + polar * cosine;
    result[0] = as_complex(time + z), result[1] = as_complex(time - z);
    result[2] = (vcomplex){outward * x, -round * y}, result[3] = (vcomplex){outward * y, round * x};
}

/* Helicity 0 gives its momentum over its energy, for the Ward identity. */
static void photon(vcomplex *result, const leg_sum *k, bool along_b, vreal helicity)
{
    complex_gluon transverse = circular_gluon(k, along_b, helicity);
    field own = of_momentum(k);
    vreal longitudinal = along_b ? splat(0) : (1 - vabs(helicity)) * 2 / (k->plus + k->minus);
    result[0] = (vcomplex){0}, result[1] = scaled(transverse.w, splat(2)), result[2] = transverse.x,
    result[3] = transverse.y;
    for (int i = 0; i < 4; i++) add_product(&result[i], longitudinal, own.at[i]);
}

void compute_external_boson(recursion *r, const current *c, vreal helicity)
{
    vcomplex *result = value_of(r, c->self);
    if (c->self.kind == SCALAR) result[0] = as_complex(splat(1));
    else if (c->mass) massive_vector(result, momentum_of(r, c->self), r->model.values[c->mass], helicity);
    else photon(result, momentum_of(r, c->self), is_beam_b(r, c), helicity);
}

vcomplex close_boson(int kind, const vcomplex *source, const vcomplex *branch)
{
    if (!HAS_BOSON_VERTICES || kind == VECTOR) return dot(source, branch);
    if (kind == SCALAR) return product(source[0], branch[0]);
    /* Half of S_(mu nu) T^(mu nu). Lowering swaps + and -. */
    static const int LOWERED[] = {0, 3, 4, 1, 2, 5};
    static const double METRIC[] = {-0.25, -0.5, -0.5, -0.5, -0.5, 1};
    vcomplex sum = {0};
    for (int i = 0; i < 6; i++) add_product(&sum, scaled(source[LOWERED[i]], splat(METRIC[i])), branch[i]);
    return sum;
}
