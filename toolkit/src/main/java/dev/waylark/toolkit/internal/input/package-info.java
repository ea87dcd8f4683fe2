/** The parts of input handling that know nothing of windows: decoding keys, keeping time, and counting. */
@NullMarked
package dev.waylark.toolkit.internal.input;

import org.jspecify.annotations.NullMarked;
