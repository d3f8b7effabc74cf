/* What this process has. The rules for what it lacks are not compiled. */
#define HAS_QUARKS 1
#define HAS_MASSIVE_QUARKS 1
#define HAS_SEVERAL_QUARK_LINES 0
