/** The Wayland wire format over a Unix socket, file descriptors included, without libwayland. */
@NullMarked
package dev.waylark.rigs.wire;

import org.jspecify.annotations.NullMarked;
