package dev.waylark.toolkit.capture;

import dev.waylark.shm.ShmBuffer;
import java.util.List;

/**
 * One frame as the compositor left it.
 *
 * @param damage in the buffer's coordinates; empty if the compositor did not say
 */
record Copy(ShmBuffer buffer, PackedFormat format, Orientation orientation, List<PixelArea> damage, long timeNanos) {}
