/** Moves the bytes of the clipboard and of drags through pipes, off the dispatching thread. */
@NullMarked
package dev.waylark.toolkit.internal.transfer;

import org.jspecify.annotations.NullMarked;
