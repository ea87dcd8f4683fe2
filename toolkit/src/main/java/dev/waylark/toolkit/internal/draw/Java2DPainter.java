package dev.waylark.toolkit.internal.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Paints buffers with Java2D, by way of an image that keeps the last frame. */
public final class Java2DPainter {
    private final boolean transparent;
    private @Nullable BufferedImage image;
    private @Nullable PixelBuffer last;
    private long lastFrame;

    public Java2DPainter(boolean transparent) {
        this.transparent = transparent;
    }

    /** Paints a part in logical units, or everything if the frame before was not this painter's. */
    public void paint(PixelBuffer frame, Extent extent, Rectangle part, Consumer<? super Graphics2D> painter) {
        boolean continues = last != null && last.fits(extent) && last.presentedAs() == lastFrame && last.age() == 1;
        last = null;
        if (image == null || image.getWidth() != extent.pixelWidth() || image.getHeight() != extent.pixelHeight()) {
            // Also for an opaque surface: TYPE_INT_RGB leaves junk in the top byte, which some screenshots take for
            // alpha.
            image = new BufferedImage(extent.pixelWidth(), extent.pixelHeight(), BufferedImage.TYPE_INT_ARGB_PRE);
        }
        // Rounding makes the true scale differ a little from the nominal one, and between the axes.
        double across = (double) extent.pixelWidth() / extent.width();
        double down = (double) extent.pixelHeight() / extent.height();
        Rectangle area = new Rectangle(extent.pixelWidth(), extent.pixelHeight());
        if (continues) {
            area = area.intersection(
                    new Rectangle2D.Double(part.x * across, part.y * down, part.width * across, part.height * down)
                            .getBounds());
        }
        draw(image, area, across, down, painter);
        frame.damage(area.x, area.y, area.width, area.height);
        frame.miss(frame);
        copy(image, frame);
    }

    public void presented(PixelBuffer frame) {
        last = frame;
        lastFrame = frame.presentedAs();
    }

    private void draw(
            BufferedImage image, Rectangle area, double across, double down, Consumer<? super Graphics2D> painter) {
        Graphics2D g = image.createGraphics();
        try {
            g.setClip(area);
            g.setBackground(transparent ? new Color(0, true) : Color.BLACK);
            g.clearRect(area.x, area.y, area.width, area.height);
            g.setColor(Color.WHITE);
            g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            g.scale(across, down);
            painter.accept(g);
        } finally {
            g.dispose();
        }
    }

    /** Java2D's fast loops draw only into heap arrays, so what the buffer lacks is copied from there. */
    private static void copy(BufferedImage image, PixelBuffer frame) {
        int[] source = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        MemorySegment pixels = frame.pixels();
        Damage part = frame.missed;
        for (int row = part.top; row < part.bottom && !part.isEmpty(); row++) {
            int first = row * image.getWidth() + part.left;
            MemorySegment.copy(source, first, pixels, ValueLayout.JAVA_INT, first * 4L, part.right - part.left);
        }
    }
}
