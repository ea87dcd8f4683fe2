/**
 * An event's way in: its arguments, its listener, events that wait for one, and what handlers throw. Uses
 * {@code lifetime} and the rooms under it.
 */
@NullMarked
package dev.waylark.internal.receive;

import org.jspecify.annotations.NullMarked;
