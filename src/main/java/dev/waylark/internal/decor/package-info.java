/** libdecor, for the toolkit. */
@NullMarked
package dev.waylark.internal.decor;

import org.jspecify.annotations.NullMarked;
