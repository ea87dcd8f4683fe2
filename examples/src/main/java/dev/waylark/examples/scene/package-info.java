/** What the larger examples draw, kept apart so that each example shows only its use of Waylark. */
@NullMarked
package dev.waylark.examples.scene;

import org.jspecify.annotations.NullMarked;
