/** A client's end of the socket, on the server's wire code. The kit cannot use the client library that it tests. */
@NullMarked
package dev.waylark.testing.internal.wire;

import org.jspecify.annotations.NullMarked;
