/* The Standard Model's couplings from its parameters, and the table of observables. */
#include <math.h>

#include "process/tables.h"
#include "process/values.h"

#define PI 3.14159265358979323846
_Static_assert(VALUE_COUNT * sizeof(double) <= sizeof(model), "too many values");

void open_model(model *m, const double *parameters)
{
    m->values[ZERO] = 0;
    double top_mass = parameters[LCGEN_TOP_MASS];
    double top_width = parameters[LCGEN_TOP_WIDTH];
    double bottom_mass = parameters[LCGEN_BOTTOM_MASS];
    double z_mass = parameters[LCGEN_Z_MASS];
    double z_width = parameters[LCGEN_Z_WIDTH];
    double w_width = parameters[LCGEN_W_WIDTH];
    double higgs_mass = parameters[LCGEN_HIGGS_MASS];
    double higgs_width = parameters[LCGEN_HIGGS_WIDTH];
    double inverse_alpha = parameters[LCGEN_INVERSE_ALPHA];
    double g_fermi = parameters[LCGEN_G_FERMI];
    double alpha = 1 / inverse_alpha;
    double w_mass = z_mass * sqrt(0.5 + sqrt(0.25 - PI * alpha / (sqrt(2) * g_fermi * z_mass * z_mass)));
    double cos_theta = w_mass / z_mass;
    double sin_theta = sqrt(1 - cos_theta * cos_theta);
    double charge = sqrt(4 * PI * alpha);
    double weak_coupling = charge / sin_theta;
    double vev = 2 * w_mass / weak_coupling;
    double one = 1;
    double photon_up = charge * 2 / 3;
    double photon_down = charge * -1 / 3;
    double photon_lepton = charge * -3 / 3;
    double z_up_right = -photon_up * sin_theta / cos_theta;
    double z_down_right = -photon_down * sin_theta / cos_theta;
    double z_lepton_right = -photon_lepton * sin_theta / cos_theta;
    double z_up_left = 0.5 * weak_coupling / cos_theta + z_up_right;
    double z_down_left = -0.5 * weak_coupling / cos_theta + z_down_right;
    double z_neutrino_left = 0.5 * weak_coupling / cos_theta;
    double z_lepton_left = -0.5 * weak_coupling / cos_theta + z_lepton_right;
    double w_fermions = weak_coupling / sqrt(2);
    double z_w_w = weak_coupling * cos_theta;
    double higgs_top = top_mass / vev;
    double higgs_bottom = bottom_mass / vev;
    double higgs_w_w = 2 * w_mass * w_mass / vev;
    double higgs_z_z = 2 * z_mass * z_mass / vev;
    double two_higgs_w_w = higgs_w_w / vev;
    double two_higgs_z_z = higgs_z_z / vev;
    double three_higgs = 3 * higgs_mass * higgs_mass / vev;
    double four_higgs = three_higgs / vev / 6;
    double higgs_gluons = 1 / (12 * PI * PI * vev);

    m->values[MODEL_TOP_MASS] = top_mass;
    m->values[MODEL_TOP_WIDTH] = top_width;
    m->values[MODEL_BOTTOM_MASS] = bottom_mass;
    m->values[MODEL_Z_MASS] = z_mass;
    m->values[MODEL_Z_WIDTH] = z_width;
    m->values[MODEL_W_WIDTH] = w_width;
    m->values[MODEL_HIGGS_MASS] = higgs_mass;
    m->values[MODEL_HIGGS_WIDTH] = higgs_width;
    m->values[MODEL_INVERSE_ALPHA] = inverse_alpha;
    m->values[MODEL_G_FERMI] = g_fermi;
    m->values[MODEL_ALPHA] = alpha;
    m->values[MODEL_W_MASS] = w_mass;
    m->values[MODEL_COS_THETA] = cos_theta;
    m->values[MODEL_SIN_THETA] = sin_theta;
    m->values[MODEL_CHARGE] = charge;
    m->values[MODEL_WEAK_COUPLING] = weak_coupling;
    m->values[MODEL_VEV] = vev;
    m->values[MODEL_ONE] = one;
    m->values[MODEL_PHOTON_UP] = photon_up;
    m->values[MODEL_PHOTON_DOWN] = photon_down;
    m->values[MODEL_PHOTON_LEPTON] = photon_lepton;
    m->values[MODEL_Z_UP_RIGHT] = z_up_right;
    m->values[MODEL_Z_DOWN_RIGHT] = z_down_right;
    m->values[MODEL_Z_LEPTON_RIGHT] = z_lepton_right;
    m->values[MODEL_Z_UP_LEFT] = z_up_left;
    m->values[MODEL_Z_DOWN_LEFT] = z_down_left;
    m->values[MODEL_Z_NEUTRINO_LEFT] = z_neutrino_left;
    m->values[MODEL_Z_LEPTON_LEFT] = z_lepton_left;
    m->values[MODEL_W_FERMIONS] = w_fermions;
    m->values[MODEL_Z_W_W] = z_w_w;
    m->values[MODEL_HIGGS_TOP] = higgs_top;
    m->values[MODEL_HIGGS_BOTTOM] = higgs_bottom;
    m->values[MODEL_HIGGS_W_W] = higgs_w_w;
    m->values[MODEL_HIGGS_Z_Z] = higgs_z_z;
    m->values[MODEL_TWO_HIGGS_W_W] = two_higgs_w_w;
    m->values[MODEL_TWO_HIGGS_Z_Z] = two_higgs_z_z;
    m->values[MODEL_THREE_HIGGS] = three_higgs;
    m->values[MODEL_FOUR_HIGGS] = four_higgs;
    m->values[MODEL_HIGGS_GLUONS] = higgs_gluons;
}

const observable observables[] = {
    {.quantity = PT, .of = JET, .partners = 0,
     .minimum = LCGEN_PT_MIN, .maximum = LCGEN_PT_MAX},
    {.quantity = RAPIDITY, .of = JET, .partners = 0,
     .minimum = LCGEN_Y_MIN, .maximum = LCGEN_Y_MAX},
    {.quantity = SEPARATION, .of = JET, .partners = JET,
     .minimum = LCGEN_DR_MIN, .maximum = LCGEN_DR_MAX},
    {.quantity = INVARIANT, .of = JET | PARTON_BEAM, .partners = JET | PARTON_BEAM,
     .minimum = LCGEN_S_MIN, .maximum = LCGEN_S_MAX},
    {.quantity = PT, .of = LEPTON, .partners = 0,
     .minimum = LCGEN_LEPTON_PT_MIN, .maximum = LCGEN_LEPTON_PT_MAX},
    {.quantity = RAPIDITY, .of = LEPTON, .partners = 0,
     .minimum = LCGEN_LEPTON_Y_MIN, .maximum = LCGEN_LEPTON_Y_MAX},
    {.quantity = SEPARATION, .of = LEPTON, .partners = LEPTON,
     .minimum = LCGEN_LEPTON_DR_MIN, .maximum = LCGEN_LEPTON_DR_MAX},
    {.quantity = SEPARATION, .of = LEPTON, .partners = JET,
     .minimum = LCGEN_LEPTON_JET_DR_MIN, .maximum = LCGEN_LEPTON_JET_DR_MAX},
    {.quantity = DILEPTON_MASS, .of = LEPTON, .partners = LEPTON,
     .minimum = LCGEN_MLL_MIN, .maximum = LCGEN_MLL_MAX},
    {.quantity = PT, .of = PHOTON, .partners = 0,
     .minimum = LCGEN_PHOTON_PT_MIN, .maximum = LCGEN_PHOTON_PT_MAX},
    {.quantity = RAPIDITY, .of = PHOTON, .partners = 0,
     .minimum = LCGEN_PHOTON_Y_MIN, .maximum = LCGEN_PHOTON_Y_MAX},
    {.quantity = SEPARATION, .of = PHOTON, .partners = JET | LEPTON | PHOTON,
     .minimum = LCGEN_PHOTON_DR_MIN, .maximum = LCGEN_PHOTON_DR_MAX},
    {.quantity = PT_OF_SUM, .of = NEUTRINO, .partners = 0,
     .minimum = LCGEN_MISSING_PT_MIN, .maximum = LCGEN_MISSING_PT_MAX},
    {.quantity = PT_OF_SUM, .of = LEPTON | NEUTRINO | PHOTON | BOSON, .partners = 0,
     .minimum = LCGEN_SINGLET_PT_MIN, .maximum = LCGEN_SINGLET_PT_MAX},
    {.quantity = MASS_OF_SUM, .of = LEPTON | NEUTRINO | PHOTON | BOSON, .partners = 0,
     .minimum = LCGEN_SINGLET_MASS_MIN, .maximum = LCGEN_SINGLET_MASS_MAX},
    {.quantity = SUM_OF_PT, .of = JET, .partners = 0,
     .minimum = LCGEN_JET_HT_MIN, .maximum = LCGEN_JET_HT_MAX},
    {.quantity = LARGEST_PT, .of = JET, .partners = 0,
     .minimum = LCGEN_LEADING_PT_MIN, .maximum = LCGEN_LEADING_PT_MAX},
    {.quantity = LARGEST_PAIR_MASS, .of = JET, .partners = JET,
     .minimum = LCGEN_MJJ_MIN, .maximum = LCGEN_MJJ_MAX},
    {.quantity = KT, .of = JET, .partners = JET,
     .minimum = LCGEN_KT_MIN, .maximum = LCGEN_KT_MAX},
};

const double default_parameters[] = {
    [LCGEN_TOP_MASS] = 173.0,
    [LCGEN_TOP_WIDTH] = 1.4915,
    [LCGEN_BOTTOM_MASS] = 4.7,
    [LCGEN_Z_MASS] = 91.188,
    [LCGEN_Z_WIDTH] = 2.441404,
    [LCGEN_W_WIDTH] = 2.0476,
    [LCGEN_HIGGS_MASS] = 125.0,
    [LCGEN_HIGGS_WIDTH] = 0.006382339,
    [LCGEN_INVERSE_ALPHA] = 132.507,
    [LCGEN_G_FERMI] = 1.16639e-05,
};
const double default_cuts[] = {
    [LCGEN_PT_MIN] = 30.0,
    [LCGEN_Y_MAX] = 6.0,
    [LCGEN_DR_MIN] = 0.4,
    [LCGEN_LEPTON_PT_MIN] = 20.0,
    [LCGEN_LEPTON_Y_MAX] = 2.5,
    [LCGEN_LEPTON_DR_MIN] = 0.4,
    [LCGEN_LEPTON_JET_DR_MIN] = 0.4,
    [LCGEN_MLL_MIN] = 50.0,
    [LCGEN_PHOTON_PT_MIN] = 30.0,
    [LCGEN_PHOTON_Y_MAX] = 2.5,
    [LCGEN_PHOTON_DR_MIN] = 0.4,
    [LCGEN_KT_R] = 0.4,
};
const double biting_cuts[] = {
    [LCGEN_PT_MIN] = 60,
    [LCGEN_Y_MAX] = 2.5,
    [LCGEN_DR_MIN] = 0.9,
    [LCGEN_S_MIN] = 2000,
    [LCGEN_PT_MAX] = 60,
    [LCGEN_Y_MIN] = 2.5,
    [LCGEN_DR_MAX] = 0.9,
    [LCGEN_S_MAX] = 2000,
    [LCGEN_LEPTON_PT_MIN] = 40,
    [LCGEN_LEPTON_PT_MAX] = 40,
    [LCGEN_LEPTON_Y_MIN] = 1.5,
    [LCGEN_LEPTON_Y_MAX] = 1.5,
    [LCGEN_LEPTON_DR_MIN] = 2,
    [LCGEN_LEPTON_DR_MAX] = 2,
    [LCGEN_LEPTON_JET_DR_MIN] = 2,
    [LCGEN_LEPTON_JET_DR_MAX] = 2,
    [LCGEN_MLL_MIN] = 90,
    [LCGEN_MLL_MAX] = 90,
    [LCGEN_PHOTON_PT_MIN] = 60,
    [LCGEN_PHOTON_PT_MAX] = 60,
    [LCGEN_PHOTON_Y_MIN] = 1.5,
    [LCGEN_PHOTON_Y_MAX] = 1.5,
    [LCGEN_PHOTON_DR_MIN] = 2,
    [LCGEN_PHOTON_DR_MAX] = 2,
    [LCGEN_MISSING_PT_MIN] = 50,
    [LCGEN_MISSING_PT_MAX] = 50,
    [LCGEN_SINGLET_PT_MIN] = 80,
    [LCGEN_SINGLET_PT_MAX] = 80,
    [LCGEN_SINGLET_MASS_MIN] = 90,
    [LCGEN_SINGLET_MASS_MAX] = 90,
    [LCGEN_JET_HT_MIN] = 300,
    [LCGEN_JET_HT_MAX] = 300,
    [LCGEN_LEADING_PT_MIN] = 120,
    [LCGEN_LEADING_PT_MAX] = 120,
    [LCGEN_MJJ_MIN] = 400,
    [LCGEN_MJJ_MAX] = 400,
    [LCGEN_KT_MIN] = 40,
    [LCGEN_KT_MAX] = 40,
    [LCGEN_KT_R] = 0.6,
};
