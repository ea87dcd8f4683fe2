/**
 * The roles that put a surface on the screen: toplevel, popup, layer and kiosk, and the negotiation of their sizes. It
 * knows a window's frame only as a {@link dev.waylark.toolkit.internal.shell.Frame}. It may use {@code input} (for
 * serials), {@code surface}, {@code draw}, {@code output} and {@code loop}.
 */
@NullMarked
package dev.waylark.toolkit.internal.shell;

import org.jspecify.annotations.NullMarked;
