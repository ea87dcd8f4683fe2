/**
 * The transport over libwayland-client: the only room that knows a {@code wl_proxy}, libwayland's structs or its way of
 * reading. Uses {@code transport} and what that may use.
 */
@NullMarked
package dev.waylark.internal.transport.libwayland;

import org.jspecify.annotations.NullMarked;
