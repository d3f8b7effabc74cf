/* Colour-ordered Feynman rules for gluons, in the light-cone gauge A^+ = 0, whose reference vector is beam b.
 *
 * A gluon current then has two free components, and no internal line can have k^+ = 0. The rules are the
 * classical field equations with d/dx replaced by k, so they hold no factor i: with real polarisations,
 * gluon currents are real. docs/amplitudes.md in lcgen's manual writes them out. */
#ifndef GLUONS_H
#define GLUONS_H

#include "maths/complex_numbers.h"

/* The outgoing momentum of a set of legs. */
typedef struct {
    vreal plus, minus, x, y;
    vreal square, per_square, per_plus;
} leg_sum;

/* C has no generics, so the rules are written once and included for each kind of operand. */
#define PASTE(a, b) a##b
#define JOINED(a, b) PASTE(a, b)
#define NUMBER(field) JOINED(v, field)
#define GLUON(field) JOINED(field, _gluon)

#define FIELD real
#include "amplitudes/gluon_current.h"
#define FIELD complex
#include "amplitudes/gluon_current.h"

#define FIRST real
#define SECOND real
#define RESULT real
#include "amplitudes/gluon_vertex.h"
#define FIRST real
#define SECOND complex
#define RESULT complex
#include "amplitudes/gluon_vertex.h"
#define FIRST complex
#define SECOND real
#define RESULT complex
#include "amplitudes/gluon_vertex.h"
#define FIRST complex
#define SECOND complex
#define RESULT complex
#include "amplitudes/gluon_vertex.h"

#endif
