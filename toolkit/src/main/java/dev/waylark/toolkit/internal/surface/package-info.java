/**
 * A surface's size, scale, commits, frame callbacks and end. It knows its role only as a {@link
 * dev.waylark.toolkit.internal.surface.Role}. It may use {@code draw}, {@code output}, {@code loop} and {@code event}.
 */
@NullMarked
package dev.waylark.toolkit.internal.surface;

import org.jspecify.annotations.NullMarked;
