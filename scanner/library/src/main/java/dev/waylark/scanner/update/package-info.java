/** Brings {@code protocols/} up to a new upstream release without breaking the Java API that was released. */
@NullMarked
package dev.waylark.scanner.update;

import org.jspecify.annotations.NullMarked;
