/** The server's thread: it waits, lets clients in, gives each its turn, runs tasks, and tears down. */
@NullMarked
package dev.waylark.server.internal.loop;

import org.jspecify.annotations.NullMarked;
