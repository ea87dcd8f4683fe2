#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
/* With GNU extensions, connect takes a transparent union in the place of its pointer. */
#undef __USE_GNU
#include <sys/socket.h>
#define __USE_GNU 1
#include <sys/un.h>
#include <time.h>
#include <unistd.h>
