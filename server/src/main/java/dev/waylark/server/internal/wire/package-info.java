/** Bytes and descriptors on a socket, cut into messages. It knows no interface and no object, and serves either end. */
@NullMarked
package dev.waylark.server.internal.wire;

import org.jspecify.annotations.NullMarked;
