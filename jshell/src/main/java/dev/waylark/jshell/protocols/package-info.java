/**
 * Runs beside the typed code: {@code describe} and {@code load}, on the scanner's own model and names.
 */
@NullMarked
package dev.waylark.jshell.protocols;

import org.jspecify.annotations.NullMarked;
