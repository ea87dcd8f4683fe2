package dev.waylark.toolkit;

import dev.waylark.toolkit.internal.draw.Java2DPainter;
import dev.waylark.toolkit.internal.draw.PixelBuffer;
import dev.waylark.toolkit.internal.surface.Presenter;
import dev.waylark.toolkit.internal.surface.Surface;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Objects;
import java.util.function.Consumer;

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
    private final Surface surface;

    Java2DCanvas(Surface surface) {
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new UnsupportedOperationException("Java2D needs the module java.desktop. Require it in"
                    + " module-info.java, or run with --add-modules java.desktop.");
        }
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
        paint(0, 0, surface.extent().width(), surface.extent().height(), painter);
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
        Presenter presenter = surface.presenter();
        PixelBuffer frame = presenter.acquire();
        Java2DPainter java2d = presenter.java2d();
        java2d.paint(frame, surface.extent(), new Rectangle(x, y, width, height), painter);
        presenter.present(frame);
        java2d.presented(frame);
    }

    @Override
    public String toString() {
        return "Java2DCanvas[" + surface + "]";
    }
}
