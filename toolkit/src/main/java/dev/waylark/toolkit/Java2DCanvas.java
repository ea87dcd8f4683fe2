package dev.waylark.toolkit;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws a surface with Java2D, from {@link AppSurface#java2d()}.
 *
 * {@snippet :
 * window.java2d().paint(g -> g.drawString("Hello", 20, 40));
 * }
 *
 * <p>Painters work in logical coordinates, and the result is sharp at any scale. They start with white, antialiasing
 * on, and an area cleared to black, or to nothing on a transparent surface. If one throws, nothing is presented.
 *
 * <p>The first canvas sets {@code java.awt.headless} to true unless the property is set, so that AWT looks for no X
 * server. A program that also opens AWT windows sets it to false.
 */
@SuppressWarnings("exports") // Only programs that use this class should have to read java.desktop.
public final class Java2DCanvas {
    private final AppSurface surface;
    private @Nullable BufferedImage image;
    private @Nullable Framebuffer last;
    private long lastFrame;

    Java2DCanvas(AppSurface surface) {
        this.surface = surface;
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    /**
     * Paints the whole surface, and presents it.
     *
     * @param painter is given a context that is valid during the call
     * @throws IllegalStateException if the surface is closed, or a driver presents it
     */
    public void paint(Consumer<? super Graphics2D> painter) {
        paint(0, 0, surface.width(), surface.height(), painter);
    }

    /**
     * Paints a part, keeps the rest, and presents the result. When there is no rest to keep, as after a resize, the
     * clip is the whole surface, so the painter should be able to draw it all.
     *
     * @param x the part's left edge
     * @param y its top edge
     * @param width its width
     * @param height its height
     * @param painter is given a clipped context that is valid during the call
     * @throws IllegalStateException if the surface is closed, or a driver presents it
     */
    public void paint(int x, int y, int width, int height, Consumer<? super Graphics2D> painter) {
        Objects.requireNonNull(painter, "painter");
        Framebuffer frame = surface.acquire();
        boolean continues = last != null && last.fits(surface) && last.presentedAs == lastFrame && last.age() == 1;
        last = null;
        if (image == null || image.getWidth() != frame.width() || image.getHeight() != frame.height()) {
            // Also for an opaque surface: TYPE_INT_RGB leaves junk in the top byte, which some screenshots take for
            // alpha.
            image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        }
        // Rounding makes the true scale differ a little from the nominal one, and between the axes.
        double across = (double) frame.width() / surface.width();
        double down = (double) frame.height() / surface.height();
        Rectangle area = new Rectangle(frame.width(), frame.height());
        if (continues) {
            area = area.intersection(
                    new Rectangle2D.Double(x * across, y * down, width * across, height * down).getBounds());
        }
        draw(image, area, across, down, painter);
        frame.damage(area.x, area.y, area.width, area.height);
        frame.missed.add(frame.damage);
        copy(image, frame);
        frame.present();
        last = frame;
        lastFrame = frame.presentedAs;
    }

    @Override
    public String toString() {
        return "Java2DCanvas[" + surface + "]";
    }

    private void draw(
            BufferedImage image, Rectangle area, double across, double down, Consumer<? super Graphics2D> painter) {
        Graphics2D g = image.createGraphics();
        try {
            g.setClip(area);
            g.setBackground(surface.isTransparent() ? new Color(0, true) : Color.BLACK);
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
    private static void copy(BufferedImage image, Framebuffer frame) {
        int[] source = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        MemorySegment pixels = frame.pixels();
        Damage part = frame.missed;
        for (int row = part.top; row < part.bottom && !part.isEmpty(); row++) {
            int first = row * frame.width() + part.left;
            MemorySegment.copy(source, first, pixels, ValueLayout.JAVA_INT, first * 4L, part.right - part.left);
        }
    }
}
