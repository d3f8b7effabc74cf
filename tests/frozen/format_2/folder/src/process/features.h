/* What this process has. The code for what it lacks is not compiled. */
#define HAS_GLUONS_ALONE 0
#define HAS_SPINORS 1
#define HAS_MASSIVE_SPINORS 0
#define HAS_ELECTROWEAK 0
#define HAS_BOSON_VERTICES 0
#define HAS_COLOUR_FLOWS 0
#define HAS_JETS_ALONE 1
#define HAS_SYSTEMS 0
