/**
 * Connections, event queues and what all protocol objects have in common. Start at {@link dev.waylark.Display}.
 *
 * <h2>Threads</h2>
 *
 * Requests and {@code close()} are safe from any thread. One thread at a time dispatches a queue, and handlers run on
 * it.
 *
 * <h2>Errors</h2>
 *
 * All are unchecked. Misuse is refused before anything is sent and leaves the connection usable:
 * {@link IllegalStateException} for something closed, {@link IllegalArgumentException} or {@link NullPointerException}
 * for an argument, {@link UnsupportedOperationException} for a request above the bound version. A
 * {@link dev.waylark.ConnectionException} or {@link dev.waylark.ProtocolException} ends the connection, and every later
 * request or dispatch throws it again.
 */
@NullMarked
package dev.waylark;

import org.jspecify.annotations.NullMarked;
