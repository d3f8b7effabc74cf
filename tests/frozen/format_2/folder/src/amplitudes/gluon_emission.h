/* spinor_with_real_gluon or spinor_with_complex_gluon, as FIELD says. */
INLINE void JOINED(spinor_with_, GLUON(FIELD))(spinor *source, const spinor *quark, const GLUON(FIELD) * a,
                                               unsigned chiralities, double factor)
{
    NUMBER(FIELD) minus = scaled(a->w, splat(2 * factor));
    NUMBER(FIELD) x = scaled(a->x, splat(factor)), y = scaled(a->y, splat(factor));
    FOR_EACH_CHIRALITY (h, chiralities) {
        vcomplex with = circular(x, y, chirality(h)), against = circular(x, y, -chirality(h));
        add_product(&source->half[h].forward, minus, quark->half[h].forward);
        subtract_product(&source->half[h].forward, against, quark->half[h].backward);
        subtract_product(&source->half[h].backward, with, quark->half[h].forward);
    }
}

#undef FIELD
