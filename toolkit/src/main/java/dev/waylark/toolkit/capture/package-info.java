/** Pictures of a monitor, a part of one, or a window. Start at {@link dev.waylark.toolkit.capture.ScreenCapture}. */
@NullMarked
package dev.waylark.toolkit.capture;

import org.jspecify.annotations.NullMarked;
