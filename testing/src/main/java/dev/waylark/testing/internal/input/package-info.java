/** A keyboard and a mouse, whichever compositor they are plugged into. */
@NullMarked
package dev.waylark.testing.internal.input;

import org.jspecify.annotations.NullMarked;
