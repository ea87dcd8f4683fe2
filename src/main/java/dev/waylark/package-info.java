/**
 * Connections, event queues and what all protocol objects have in common. Start at {@link dev.waylark.Display}.
 *
 * <h2>Threads</h2>
 *
 * Requests and {@code close()} are safe from any thread. Threads take turns to dispatch a queue, and the one whose turn
 * it is runs the handlers.
 *
 * <h2>Errors</h2>
 *
 * All are unchecked. A wrong call throws, sends nothing and does the connection no harm:
 * {@link IllegalStateException} for something closed, {@link IllegalArgumentException} or {@link NullPointerException}
 * for an argument, {@link UnsupportedOperationException} for a request above the bound version. A
 * {@link dev.waylark.ConnectionException} or {@link dev.waylark.ProtocolException} ends the connection, and every later
 * request or dispatch throws it again.
 */
@NullMarked
package dev.waylark;

import org.jspecify.annotations.NullMarked;
