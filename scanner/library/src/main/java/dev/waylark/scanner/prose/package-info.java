/** Finds the descriptions that wire facts lack, and works out their layout. */
@NullMarked
package dev.waylark.scanner.prose;

import org.jspecify.annotations.NullMarked;
