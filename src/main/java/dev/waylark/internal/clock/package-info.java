/** The system clocks and time limits, which the toolkit shares. */
@NullMarked
package dev.waylark.internal.clock;

import org.jspecify.annotations.NullMarked;
