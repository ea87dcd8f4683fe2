/**
 * Shows a cursor for a device: as a shape, from the theme or from pixels. It may use {@code loop}.
 */
@NullMarked
package dev.waylark.toolkit.internal.cursor;

import org.jspecify.annotations.NullMarked;
