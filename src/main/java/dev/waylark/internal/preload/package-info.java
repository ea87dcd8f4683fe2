/** Start-up work that a spare core can do ahead of the program's thread. */
@NullMarked
package dev.waylark.internal.preload;

import org.jspecify.annotations.NullMarked;
