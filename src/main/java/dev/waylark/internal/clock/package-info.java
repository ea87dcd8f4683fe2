/** The system clocks, for the toolkit. */
@NullMarked
package dev.waylark.internal.clock;

import org.jspecify.annotations.NullMarked;
