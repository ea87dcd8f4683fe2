package dev.waylark.toolkit.capture;

import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.shm.ShmBuffer;

/**
 * How an upright picture lies in a buffer.
 *
 * @param sideways whether the picture's rows are the buffer's columns
 * @param backX whether the picture's x runs against the buffer's axis that it lies along
 * @param backY the same for its y
 */
record Orientation(boolean sideways, boolean backX, boolean backY) {
    /** A transform mirrors left and right if it is a flipped one, and then turns counter-clockwise. */
    static Orientation of(WlOutput.Transform transform, boolean bottomRowFirst) {
        int quarters = transform.value() & 3;
        boolean flipped = (transform.value() & 4) != 0;
        boolean sideways = quarters % 2 == 1;
        boolean backX = (quarters == 1 || quarters == 2) ^ flipped ^ (bottomRowFirst && sideways);
        boolean backY = (quarters >= 2) ^ (bottomRowFirst && !sideways);
        return new Orientation(sideways, backX, backY);
    }

    /** The whole upright picture. */
    PixelArea picture(ShmBuffer buffer) {
        return sideways
                ? new PixelArea(0, 0, buffer.height(), buffer.width())
                : new PixelArea(0, 0, buffer.width(), buffer.height());
    }

    /** Where a rectangle of the buffer is in the picture. */
    PixelArea toPicture(PixelArea inBuffer, ShmBuffer buffer) {
        PixelArea cut = inBuffer.within(new PixelArea(0, 0, buffer.width(), buffer.height()));
        PixelArea along = sideways ? new PixelArea(cut.y(), cut.x(), cut.height(), cut.width()) : cut;
        PixelArea whole = picture(buffer);
        return new PixelArea(
                backX ? whole.width() - along.x() - along.width() : along.x(),
                backY ? whole.height() - along.y() - along.height() : along.y(),
                along.width(),
                along.height());
    }

    /** The byte at which a pixel of the picture starts. */
    long offset(int x, int y, ShmBuffer buffer, int pixelBytes) {
        long alongX = backX ? (sideways ? buffer.height() : buffer.width()) - 1L - x : x;
        long alongY = backY ? (sideways ? buffer.width() : buffer.height()) - 1L - y : y;
        return sideways
                ? alongX * buffer.stride() + alongY * pixelBytes
                : alongY * buffer.stride() + alongX * pixelBytes;
    }
}
