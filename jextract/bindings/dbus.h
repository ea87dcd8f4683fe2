#include <dbus/dbus.h>
#include <sys/socket.h>
