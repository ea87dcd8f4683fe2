/** Tells observers what happens: lines of text, and Flight Recorder events. Uses {@code schema}. */
@NullMarked
package dev.waylark.internal.trace;

import org.jspecify.annotations.NullMarked;
