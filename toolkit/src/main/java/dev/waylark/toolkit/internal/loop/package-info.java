/**
 * Dispatches the display in step with the timers of the rooms above, and binds the globals that they share. It uses no
 * other room.
 */
@NullMarked
package dev.waylark.toolkit.internal.loop;

import org.jspecify.annotations.NullMarked;
