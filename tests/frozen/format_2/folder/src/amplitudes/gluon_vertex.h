/* The three- and four-gluon vertices, for a FIRST current a followed by a SECOND one b. It defines, for instance,
 * real_gluon_with_complex_gluon. */
INLINE void JOINED(JOINED(GLUON(FIRST), _with_), GLUON(SECOND))(GLUON(RESULT) * source, const GLUON(FIRST) * a,
                                                                const leg_sum *p, const GLUON(SECOND) * b,
                                                                const leg_sum *q)
{
    NUMBER(FIRST) a_dot = JOINED(FIRST, _gluon_dot)(a, p->plus + 2 * q->plus, p->x + 2 * q->x, p->y + 2 * q->y);
    NUMBER(SECOND) b_dot = JOINED(SECOND, _gluon_dot)(b, q->plus + 2 * p->plus, q->x + 2 * p->x, q->y + 2 * p->y);
    NUMBER(RESULT) overlap = {0};
    add_product(&overlap, a->x, b->x);
    add_product(&overlap, a->y, b->y);

    add_product(&source->x, a_dot, b->x);
    subtract_product(&source->x, a->x, b_dot);
    subtract_product(&source->x, overlap, p->x - q->x);
    add_product(&source->y, a_dot, b->y);
    subtract_product(&source->y, a->y, b_dot);
    subtract_product(&source->y, overlap, p->y - q->y);
    subtract_product(&source->w, overlap, p->plus - q->plus);

    add_product(&source->x, a->t, b->y);
    subtract_product(&source->x, a->y, b->t);
    add_product(&source->y, a->x, b->t);
    subtract_product(&source->y, a->t, b->x);
    add_product(&source->t, a->x, b->y);
    subtract_product(&source->t, a->y, b->x);
}

#undef FIRST
#undef SECOND
#undef RESULT
