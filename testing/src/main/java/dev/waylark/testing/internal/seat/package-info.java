/** The scripted desktop's keyboard, mouse and clipboard. */
@NullMarked
package dev.waylark.testing.internal.seat;

import org.jspecify.annotations.NullMarked;
