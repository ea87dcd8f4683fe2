/**
 * Seats and their keyboards, pointers and touch screens: protocol events in, polled state and listeners' calls out. It
 * may use {@code cursor}, {@code surface}, {@code draw}, {@code loop} and {@code event}.
 */
@NullMarked
package dev.waylark.toolkit.internal.input;

import org.jspecify.annotations.NullMarked;
