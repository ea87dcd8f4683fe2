package dev.waylark.toolkit;

import dev.waylark.WaylandException;
import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.draw.PixelBuffer;
import dev.waylark.toolkit.internal.output.Outputs;
import dev.waylark.toolkit.internal.surface.Surface;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something on screen that the program draws: a {@link Window}, a {@link Popup} or a {@link LayerSurface}.
 *
 * <p>Its <em>logical</em> size is what the compositor lays out and input is measured in. Its <em>framebuffer</em> size
 * is that times the {@link #scale()}, and is what to draw. There are three ways to draw: {@link #acquire()} for pixels,
 * {@link #java2d()}, and {@link #gl} or {@link #vulkan()} for a GPU driver.
 *
 * <p>It is used on the toolkit's thread, and closes with its toolkit, its display or its {@code wl_surface} at the
 * latest. Then its properties keep their last values, and what would change or draw it throws
 * {@link IllegalStateException}. Any thread may read its sizes, {@link #isShown()}, {@link #needsRedraw()} and
 * {@link #isClosed()}, and read or set {@link #isCloseRequested()}.
 */
public abstract class AppSurface implements AutoCloseable {
    private static final long DEFAULT_FRAME_NANOS = 100_000_000;

    final Toolkit toolkit;
    final Surface surface;
    private @Nullable Java2DCanvas canvas;
    private @Nullable EglWindow egl;
    private @Nullable VulkanWindow vulkan;

    AppSurface(Toolkit toolkit, int width, int height, boolean transparent) {
        toolkit.requireOpen("open a surface");
        this.toolkit = toolkit;
        this.surface = toolkit.surfaces.open(this, width, height, transparent);
    }

    /** {@return the toolkit that made this surface} */
    public final Toolkit toolkit() {
        return toolkit;
    }

    /** {@return the protocol object; closing it closes this surface} */
    public final WlSurface wlSurface() {
        return surface.wlSurface();
    }

    /** {@return the viewport whose destination the toolkit keeps at the logical size, if the compositor has them} */
    public final Optional<WpViewport> wpViewport() {
        return Optional.ofNullable(surface.viewport());
    }

    /** {@return the logical width, without any title bar or border} */
    public final int width() {
        return surface.extent().width();
    }

    /** {@return the logical height, without any title bar or border} */
    public final int height() {
        return surface.extent().height();
    }

    /** {@return the width in pixels} */
    public final int framebufferWidth() {
        return surface.extent().pixelWidth();
    }

    /** {@return the height in pixels} */
    public final int framebufferHeight() {
        return surface.extent().pixelHeight();
    }

    /**
     * Fixes the framebuffer size, whatever the logical size and the scale. The compositor stretches each frame over the
     * surface, and input stays in logical units. It works for every way of drawing, and needs {@code WpViewporter}.
     *
     * @param width in pixels, up to 32767; 0, with a height of 0, to follow the size and scale again
     * @param height in pixels
     */
    public final void setFramebufferSize(int width, int height) {
        surface.requireOpen("change");
        if ((width != 0 || height != 0) && (Math.min(width, height) < 1 || Math.max(width, height) > Short.MAX_VALUE)) {
            throw new IllegalArgumentException(
                    "A framebuffer is 1 to 32767 pixels each way, or 0x0 to follow the surface, but not " + width + "x"
                            + height);
        }
        surface.setFramebufferSize(width, height);
    }

    /** {@return the monitor's pixels for each logical unit, perhaps fractional} */
    public final double scale() {
        return surface.extent().factor();
    }

    /** {@return an unmodifiable snapshot of the monitors that show some of this surface} */
    public final List<Output> outputs() {
        return Outputs.facesOf(surface.monitors());
    }

    /** {@return whether alpha lets what lies behind show through} */
    public final boolean isTransparent() {
        return surface.presenter().isTransparent();
    }

    /** {@return whether the compositor would show a frame: false while hidden or dismissed, but true while covered} */
    public final boolean isShown() {
        return surface.isShown();
    }

    /**
     * Gives pixels to draw the next frame in, at the framebuffer size. It never hands out a buffer that the compositor
     * is reading, and runs no listener. Until that frame is presented or the size changes, it gives the same one.
     *
     * @return the buffer, which belongs to the caller until {@link Framebuffer#present()}
     * @throws IllegalStateException if a driver presents this surface
     */
    public final Framebuffer acquire() {
        PixelBuffer frame = surface.presenter().acquire();
        Framebuffer known = frame.face();
        return known != null ? known : frame.name(new Framebuffer(surface.presenter(), frame));
    }

    /**
     * Gives the way to draw with a {@code Graphics2D}. It needs the module {@code java.desktop}, and no X server.
     *
     * @return the same canvas every time
     * @throws UnsupportedOperationException if that module is not there
     */
    public final Java2DCanvas java2d() {
        surface.requireOpen("draw in");
        if (canvas == null) {
            canvas = new Java2DCanvas(surface);
        }
        return canvas;
    }

    /**
     * Makes an OpenGL or OpenGL ES context, which alone presents the surface until it is closed.
     *
     * @param options such as {@code GlOptions.core(3, 3)}
     * @return a new context, which is not yet current on any thread
     * @throws WaylandException if EGL is missing or cannot give that; the message says what it can give
     * @throws IllegalStateException if a driver presents this surface already
     * @throws UnsupportedOperationException on the {@linkplain dev.waylark.Transport#DIRECT direct transport}
     */
    public final GlContext gl(GlOptions options) {
        Objects.requireNonNull(options, "options");
        surface.requireOpen("draw in");
        return new GlContext(surface, options);
    }

    /**
     * Hands the surface to EGL, which alone commits it from then on. This is for a program that calls EGL itself, and
     * {@link #gl} is for all others.
     *
     * @return the native window; the same one until it is closed
     * @throws WaylandException if libwayland-egl is missing
     * @throws IllegalStateException if Vulkan presents this surface
     * @throws UnsupportedOperationException on the {@linkplain dev.waylark.Transport#DIRECT direct transport}
     */
    public final EglWindow egl() {
        surface.requireOpen("draw in");
        if (egl == null || !surface.presenter().isHeldBy(egl.driver)) {
            egl = new EglWindow(surface);
        }
        return egl;
    }

    /**
     * Hands the surface to Vulkan, which alone commits it from then on.
     *
     * @return the handles; the same ones until they are closed
     * @throws IllegalStateException if EGL presents this surface
     * @throws UnsupportedOperationException on the {@linkplain dev.waylark.Transport#DIRECT direct transport}
     */
    public final VulkanWindow vulkan() {
        surface.requireOpen("draw in");
        if (vulkan == null || !surface.presenter().isHeldBy(vulkan.driver)) {
            vulkan = new VulkanWindow(surface);
        }
        return vulkan;
    }

    /** {@return whether EGL or Vulkan presents this surface, so that nothing else may commit it} */
    public final boolean isDriverPresented() {
        return surface.presenter().hasDriver();
    }

    /**
     * Announces that a driver, or the program's own commit, is about to present a frame. Call it before each
     * {@code eglSwapBuffers} or {@code vkQueuePresentKHR} to make {@link #awaitFrame()}, {@link #needsRedraw()} and
     * {@link SurfaceListener#beforePresent} work. {@link Framebuffer#present()} and {@link GlContext#swap()} do it by
     * themselves.
     */
    public final void beforeSwap() {
        surface.requireOpen("present");
        surface.presenter().beforePresent();
    }

    /** {@return whether the surface is shown and has not been drawn since it appeared or changed size or scale} */
    public final boolean needsRedraw() {
        return surface.isShown() && surface.presenter().isStale();
    }

    /** {@return whether the surface is shown and the compositor is ready for another frame} */
    public final boolean isFrameDue() {
        return surface.isFrameDue();
    }

    /**
     * As {@link #awaitFrame(Duration)}, for at most 100 milliseconds.
     *
     * @return whether a frame is due
     */
    public final boolean awaitFrame() {
        return surface.awaitFrame(DEFAULT_FRAME_NANOS);
    }

    /**
     * Delivers events until {@linkplain #isFrameDue() a frame is due}. A compositor asks for none while a surface is
     * covered or hidden, which is why the wait has a bound. A new request to close, or closing, also ends it.
     *
     * @param timeout how long to wait at most
     * @return whether a frame is due
     */
    public final boolean awaitFrame(Duration timeout) {
        return surface.awaitFrame(Waits.nanos(timeout));
    }

    /**
     * Keeps the screen from blanking or locking while this surface can be seen. It needs
     * {@code ZwpIdleInhibitManagerV1}.
     *
     * @param inhibited whether to
     */
    public final void setIdleInhibited(boolean inhibited) {
        surface.requireOpen("change");
        surface.setIdleInhibited(inhibited);
    }

    /** {@return whether this surface keeps the screen awake} */
    public final boolean isIdleInhibited() {
        return surface.isIdleInhibited();
    }

    /** {@return whether the user or the compositor wants this surface gone, or it is closed} */
    public final boolean isCloseRequested() {
        return surface.isCloseRequested();
    }

    /**
     * Makes or withdraws a request to close, without telling listeners. From another thread, it also wakes the toolkit's.
     *
     * @param requested false to carry on, as after "save your changes?"
     */
    public final void setCloseRequested(boolean requested) {
        surface.setCloseRequested(requested);
    }

    /**
     * Follows this surface.
     *
     * @param listener joins any others
     */
    public final void addListener(SurfaceListener listener) {
        surface.listeners().add(listener);
    }

    /**
     * Stops following this surface.
     *
     * @param listener ignored if it was not added
     */
    public final void removeListener(SurfaceListener listener) {
        surface.listeners().remove(listener);
    }

    /** {@return whether this surface is closed} */
    public final boolean isClosed() {
        return surface.isClosed();
    }

    /** Closes this surface, its popups and its buffers. Does nothing the second time. */
    @Override
    public final void close() {
        surface.close();
    }

    /** The end of a {@code toString()}. */
    final String describe() {
        return width() + "x" + height() + (scale() == 1 ? "" : " at scale " + scale())
                + (isClosed() ? ", closed]" : isShown() ? "]" : ", hidden]");
    }
}
