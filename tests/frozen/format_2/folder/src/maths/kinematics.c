/* Bring a caller's momenta into the kernels' frame. */
#include "maths/kinematics.h"

INLINE vreal dot(const vreal *a, const vreal *b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

void load_points(point *at, const double *momenta, int count, const relabelling *const *relabellings, const model *m)
{
    vreal p[LEGS][4];
    for (int lane = 0; lane < LANES; lane++) {
        int i = lane < count ? lane : count - 1;
        for (int leg = 0; leg < LEGS; leg++) {
            const double *row = momenta + 4 * (i * LEGS + (relabellings ? relabellings[i]->position[leg] : leg));
#pragma GCC unroll 4
            for (int axis = 0; axis < 4; axis++) memcpy((double *)&p[leg][axis] + lane, row + axis, sizeof(double));
            if (relabellings && relabellings[i]->conjugated) p[leg][2][lane] = -row[2];
        }
    }

    /* Axes whose z points against beam b. They are the caller's own if it does so already. */
    vreal scale = -1 / vsqrt(dot(p[1] + 1, p[1] + 1));
    vreal z[3] = {p[1][1] * scale, p[1][2] * scale, p[1][3] * scale};
    vreal side = choose(z[2] < 0, splat(-1), splat(1)), bend = -1 / (side + z[2]);
    vreal x[3] = {1 + side * z[0] * z[0] * bend, side * z[0] * z[1] * bend, -side * z[0]};
    vreal y[3] = {z[0] * z[1] * bend, side + z[1] * z[1] * bend, -z[1]};

    for (int leg = 0; leg < LEGS; leg++) {
        const vreal *space = p[leg] + 1;
        vreal px = leg == 1 ? splat(0) : dot(space, x), py = leg == 1 ? splat(0) : dot(space, y), pz = dot(space, z);
        /* The small component comes from the mass shell, as E - |pz| would lose its digits. */
        double mass = m->values[leg_masses[leg]];
        vreal large = p[leg][0] + vabs(pz);
        vreal small = (px * px + py * py + mass * mass) / large;
        at->p[leg] = (momentum){choose(pz > 0, large, small), choose(pz > 0, small, large), px, py};
    }
}
