/* real_gluon or complex_gluon, as FIELD says: the current, its product with a momentum, and its propagator. */
typedef struct {
    NUMBER(FIELD) x, y;
    NUMBER(FIELD) w; /* A^- / 2. Before the propagator, the source's + component */
    NUMBER(FIELD) t; /* the commutator [A^x, A^y], which makes the four-gluon vertex a three-point one */
} GLUON(FIELD);

INLINE NUMBER(FIELD) JOINED(FIELD, _gluon_dot)(const GLUON(FIELD) * a, vreal plus, vreal x, vreal y)
{
    NUMBER(FIELD) sum = scaled(a->w, plus);
    subtract_product(&sum, a->x, x);
    subtract_product(&sum, a->y, y);
    return sum;
}

INLINE GLUON(FIELD) JOINED(propagate_, GLUON(FIELD))(GLUON(FIELD) source, const leg_sum *k)
{
    NUMBER(FIELD) divergence = scaled(source.w, -k->per_plus);
    add_product(&source.x, divergence, k->x);
    add_product(&source.y, divergence, k->y);
    NUMBER(FIELD) x = scaled(source.x, k->per_square), y = scaled(source.y, k->per_square);
    add_product(&divergence, x, k->x);
    add_product(&divergence, y, k->y);
    return (GLUON(FIELD)){x, y, scaled(divergence, k->per_plus), source.t};
}

#undef FIELD
