/** Writes Java source for an API that has already been decided. */
@NullMarked
package dev.waylark.scanner.source;

import org.jspecify.annotations.NullMarked;
