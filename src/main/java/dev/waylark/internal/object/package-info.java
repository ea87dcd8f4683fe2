/**
 * The protocol objects of a connection, the queues that they live on, and their state. Uses {@code transport} and the
 * rooms under it.
 */
@NullMarked
package dev.waylark.internal.object;

import org.jspecify.annotations.NullMarked;
