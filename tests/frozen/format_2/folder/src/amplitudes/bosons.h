/* The currents of photons, W, Z and H, and of the auxiliary fields. */
#ifndef BOSONS_H
#define BOSONS_H

#include "amplitudes/recursion.h"

/* The components (+, -, x, y). A scalar is the first alone. */
typedef struct {
    vcomplex at[4];
} vector;

void compute_external_boson(recursion *r, const current *c, vreal helicity);
void compute_boson(recursion *r, const current *c);

/* A term of a gluon's source that holds the Higgs coupling to gluons. */
void add_higgs_term(const recursion *r, const current *c, const term *t, int state, complex_gluon *source);

vcomplex close_boson(int kind, const vcomplex *source, const vcomplex *branch);

#endif
