/* A small PDF with no physics in it, so that the interpolation can be checked with no file and no Python. */
#ifndef MADE_UP_PDF_H
#define MADE_UP_PDF_H

#include "lcgen.h"

#define MADE_UP_SLICE_SCALE 100.0

/* Its densities differ by flavour. One is negative, and one is absent. */
lcgen_pdf made_up_pdf(void);

#endif
