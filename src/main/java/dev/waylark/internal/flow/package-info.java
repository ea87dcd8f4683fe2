/**
 * Keeps bytes moving through the socket in both directions: flushing, waiting for room, and reading without running a
 * handler. It knows no objects. Uses {@code transport} and the rooms under it.
 */
@NullMarked
package dev.waylark.internal.flow;

import org.jspecify.annotations.NullMarked;
