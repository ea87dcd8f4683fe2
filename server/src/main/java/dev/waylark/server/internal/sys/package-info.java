/** The calls to libc: descriptors, Unix sockets that carry them, and epoll. */
@NullMarked
package dev.waylark.server.internal.sys;

import org.jspecify.annotations.NullMarked;
