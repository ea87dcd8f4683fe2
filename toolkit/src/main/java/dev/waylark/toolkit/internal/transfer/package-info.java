/**
 * The clipboard, the primary selection, and drag and drop, down to the pipes that carry their bytes. It may use {@code
 * input}, {@code cursor}, {@code surface}, {@code draw} and {@code loop}.
 */
@NullMarked
package dev.waylark.toolkit.internal.transfer;

import org.jspecify.annotations.NullMarked;
