package dev.waylark.toolkit.internal.cursor;

import dev.waylark.toolkit.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Cursor} stands for.
 *
 * @param shape the value in the cursor shape protocol, or 0
 * @param olderName what themes from before CSS's names call it
 */
public record CursorSpec(
        int shape, String name, String olderName, @Nullable Image image) {
    /** Premultiplied pixels, with a size that divides by the scale and a hotspot in logical units. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing writes to the array or compares images.
    public record Image(int width, int height, int[] pixels, int hotspotX, int hotspotY, int scale) {}
}
