#include <libdecor-0/libdecor.h>
