/* A family's colour matrix, as a quadratic form on its Fourier-transformed amplitudes. */
#ifndef COLOUR_FORM_H
#define COLOUR_FORM_H

#include "colour/fourier.h"
#include "process/tables.h"

bool init_colour_form(const family *f);

/* amplitudes is [arrangement][permutation], and is overwritten. scratch holds one value per permutation. */
void apply_colour_form(const family *f, int accuracy, vcomplex *amplitudes, vcomplex *scratch, vreal *leading,
                       vreal *value);

#endif
