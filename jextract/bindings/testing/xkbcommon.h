#include <stdlib.h>
#include <xkbcommon/xkbcommon.h>
