/**
 * The compositor's end of a Wayland socket. Start at {@link dev.waylark.server.WaylandServer}.
 *
 * <p>Only the runtime implements the interfaces of this package, and later versions may add methods to them.
 */
@NullMarked
package dev.waylark.server;

import org.jspecify.annotations.NullMarked;
