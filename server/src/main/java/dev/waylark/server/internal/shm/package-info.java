/** {@code wl_shm}: pools, and the buffers in them. */
@NullMarked
package dev.waylark.server.internal.shm;

import org.jspecify.annotations.NullMarked;
