/**
 * Reads and changes how the monitors are set up, as a display settings panel does. Start at
 * {@link dev.waylark.toolkit.outputmanagement.OutputManager}.
 */
@NullMarked
package dev.waylark.toolkit.outputmanagement;

import org.jspecify.annotations.NullMarked;
