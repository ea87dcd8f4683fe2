/**
 * When frames reach the screen. {@link dev.waylark.toolkit.timing.FrameTiming} measures and predicts that,
 * {@link dev.waylark.toolkit.timing.FramePacing} influences it, and {@link dev.waylark.toolkit.timing.OutputTiming}
 * gives a monitor's rhythm before the first frame.
 */
@NullMarked
package dev.waylark.toolkit.timing;

import org.jspecify.annotations.NullMarked;
