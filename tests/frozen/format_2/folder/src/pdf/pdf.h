/* Parton densities and alpha_s, as LHAPDF6 interpolates them. */
#ifndef PDF_H
#define PDF_H

#include "lcgen.h"
#include "maths/vector.h"

/* A beam with no PDF may be any particle, and takes the gluon's place. */
INLINE int flavour_index(int code) { return abs(code) > 5 ? 5 : code + 5; }

/* x f(x, q^2), into xf[index] for each index whose bit is set in `flavours`. */
void parton_densities(const lcgen_pdf *pdf, unsigned flavours, vreal x, vreal q, vreal *xf);
vreal running_coupling(const lcgen_pdf *pdf, vreal q);

#endif
