/** Programs, folders and waits that leave nothing behind. */
@NullMarked
package dev.waylark.testing.internal.process;

import org.jspecify.annotations.NullMarked;
