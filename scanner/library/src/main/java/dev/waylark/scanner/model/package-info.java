/** What a protocol file says, as immutable values with wire names. Nothing here knows about Java names. */
@NullMarked
package dev.waylark.scanner.model;

import org.jspecify.annotations.NullMarked;
