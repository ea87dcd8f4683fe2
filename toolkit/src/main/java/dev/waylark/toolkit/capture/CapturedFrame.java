package dev.waylark.toolkit.capture;

import dev.waylark.shm.ShmBuffer;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A captured picture, upright and in ARGB, whatever the monitor's rotation and the compositor's format. It has the
 * pixels that the monitor has, so at scale 2 it is twice the logical size.
 *
 * <p>One from {@link ScreenCapture.Builder#take()} is the caller's, and holds nothing but heap. A stream updates its one
 * frame in place, so a listener copies what it wants to keep.
 */
@SuppressWarnings("exports") // Only programs that want an image should have to read java.desktop.
public final class CapturedFrame {
    private int[] pixels = new int[0];
    private PixelArea shown = new PixelArea(0, 0, 0, 0);
    private List<PixelArea> damage = List.of();
    private @Nullable Orientation orientation;
    private boolean opaque;
    private long timeNanos;

    CapturedFrame() {}

    /** {@return the width in pixels} */
    public int width() {
        return shown.width();
    }

    /** {@return the height in pixels} */
    public int height() {
        return shown.height();
    }

    /**
     * Gives the pixels as premultiplied {@code 0xAARRGGBB}, row after row from the top, with no gap between rows. Only
     * a window's can be less than opaque.
     *
     * @return the frame's own array, which a stream's listener must not change
     */
    public int[] pixels() {
        return pixels;
    }

    /** {@return the parts that may differ from the stream's frame before, unmodifiable; all of a first frame} */
    public List<PixelArea> damage() {
        return damage;
    }

    /** {@return when the compositor showed this picture, by its monotonic clock} */
    public long timeNanos() {
        return timeNanos;
    }

    /**
     * Copies the picture for Java2D or ImageIO. It needs the module {@code java.desktop}, and no X server.
     *
     * @return a new image, of {@code TYPE_INT_RGB} unless it is of a window with alpha
     */
    public BufferedImage toImage() {
        var image = new BufferedImage(
                width(), height(), opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB_PRE);
        image.getRaster().setDataElements(0, 0, width(), height(), pixels);
        return image;
    }

    @Override
    public String toString() {
        return "CapturedFrame[" + width() + "x" + height() + "]";
    }

    /** Has the next update take everything, whatever the compositor says has changed. */
    void invalidate() {
        orientation = null;
    }

    /** Converts what has changed in a part of the upright picture, and tells whether anything has. */
    boolean update(Copy copy, PixelArea part, boolean ignoreAlpha) {
        List<PixelArea> changed = new ArrayList<>();
        if (!part.equals(shown)
                || !copy.orientation().equals(orientation)
                || copy.damage().isEmpty()) {
            changed.add(part);
        } else {
            for (PixelArea area : copy.damage()) {
                changed.add(copy.orientation().toPicture(area, copy.buffer()).within(part));
            }
            changed.removeIf(PixelArea::isEmpty);
        }
        if (changed.isEmpty()) {
            return false;
        }
        if (pixels.length != part.width() * part.height()) {
            pixels = new int[part.width() * part.height()];
        }
        shown = part;
        orientation = copy.orientation();
        opaque = ignoreAlpha || !copy.format().hasAlpha();
        timeNanos = copy.timeNanos();
        changed.replaceAll(area -> convert(copy, area));
        damage = List.copyOf(changed);
        return true;
    }

    /** Gives the area in this frame's own coordinates. */
    private PixelArea convert(Copy copy, PixelArea area) {
        ShmBuffer buffer = copy.buffer();
        int bytes = copy.format().bytes();
        long corner = copy.orientation().offset(area.x(), area.y(), buffer, bytes);
        long right = copy.orientation().offset(area.x() + 1, area.y(), buffer, bytes) - corner;
        long down = copy.orientation().offset(area.x(), area.y() + 1, buffer, bytes) - corner;
        PixelArea own = new PixelArea(area.x() - shown.x(), area.y() - shown.y(), area.width(), area.height());
        for (int row = 0; row < own.height(); row++) {
            int start = (own.y() + row) * width() + own.x();
            copy.format().read(buffer.pixels(), corner + row * down, right, pixels, start, own.width(), opaque);
        }
        return own;
    }
}
