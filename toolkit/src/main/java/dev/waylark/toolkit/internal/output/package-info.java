/**
 * Follows the monitors. It may use {@code loop} and {@code event}.
 */
@NullMarked
package dev.waylark.toolkit.internal.output;

import org.jspecify.annotations.NullMarked;
