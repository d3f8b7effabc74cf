/* A cheap, positive function with the shape of one ordering's helicity sum. Results do not depend on it. */
#ifndef STAND_IN_H
#define STAND_IN_H

#include "maths/kinematics.h"

vreal stand_in(const channel *ch, const model *m, const point *at);

#endif
