package dev.waylark.toolkit;

import dev.waylark.WaylandException;
import dev.waylark.protocol.idleinhibit.v1.ZwpIdleInhibitManagerV1;
import dev.waylark.protocol.idleinhibit.v1.ZwpIdleInhibitorV1;
import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.spi.EnumValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something on screen that the program draws: a {@link Window}, a {@link Popup} or a {@link LayerSurface}.
 *
 * <p>Its <em>logical</em> size is what the compositor lays out and input is measured in. Its <em>framebuffer</em> size
 * is that times the {@link #scale()}, and is what to draw. There are three ways to draw: {@link #acquire()} for pixels,
 * {@link #java2d()}, and {@link #egl()} or {@link #vulkan()} for a GPU driver.
 *
 * <p>It is used on the toolkit's thread, and closes with its toolkit, its display or its {@code wl_surface} at the
 * latest. Then its properties keep their last values, and what would change or draw it throws
 * {@link IllegalStateException}.
 */
public abstract class AppSurface implements AutoCloseable {
    private static final long CONFIGURE_SECONDS = 10;
    private static final long DEFAULT_FRAME_NANOS = 100_000_000;

    final Toolkit toolkit;
    final SurfaceListeners listeners = new SurfaceListeners(this);
    final SurfaceScale scaling;
    final Presenter presenter;
    final List<Popup> popups = new ArrayList<>();

    private final WlSurface wlSurface;
    private final boolean transparent;
    private @Nullable ZwpIdleInhibitorV1 idleInhibitor;
    private int width;
    private int height;
    private int scale;
    private boolean configured;
    private boolean closeRequested;
    private boolean closing;
    private boolean closed;

    AppSurface(Toolkit toolkit, int width, int height, boolean transparent) {
        toolkit.requireOpen("open a surface");
        this.toolkit = toolkit;
        this.width = width;
        this.height = height;
        this.transparent = transparent;
        this.wlSurface = toolkit.wlCompositor().createSurface();
        this.scaling = new SurfaceScale(this, toolkit, wlSurface);
        this.scale = scaling.current();
        this.presenter = new Presenter(this, wlSurface);
        wlSurface.onClose(new Runnable() {
            @Override
            public void run() {
                release();
            }
        });
        toolkit.surfaces.add(this);
        if (!transparent) {
            try (WlRegion all = toolkit.wlCompositor().createRegion()) {
                all.add(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
                wlSurface.setOpaqueRegion(all);
            }
        }
    }

    /** {@return the toolkit that made this surface} */
    public final Toolkit toolkit() {
        return toolkit;
    }

    /** {@return the protocol object; closing it closes this surface} */
    public final WlSurface wlSurface() {
        return wlSurface;
    }

    /** {@return the viewport whose destination the toolkit keeps at the logical size, if the compositor has them} */
    public final Optional<WpViewport> wpViewport() {
        return Optional.ofNullable(scaling.viewport);
    }

    /** {@return the logical width, without any title bar or border} */
    public final int width() {
        return width;
    }

    /** {@return the logical height, without any title bar or border} */
    public final int height() {
        return height;
    }

    /** {@return the width in pixels} */
    public final int framebufferWidth() {
        return SurfaceScale.toPixels(width, scale);
    }

    /** {@return the height in pixels} */
    public final int framebufferHeight() {
        return SurfaceScale.toPixels(height, scale);
    }

    /** {@return pixels for each logical unit, perhaps fractional} */
    public final double scale() {
        return (double) scale / SurfaceScale.UNIT;
    }

    /** {@return an unmodifiable snapshot of the monitors that show some of this surface} */
    public final List<Output> outputs() {
        return List.copyOf(scaling.entered);
    }

    /** {@return whether alpha lets what lies behind show through} */
    public final boolean isTransparent() {
        return transparent;
    }

    /** {@return whether the compositor would show a frame: false while hidden or dismissed, but true while covered} */
    public final boolean isShown() {
        return configured;
    }

    /**
     * Gives pixels to draw the next frame in, at the framebuffer size. It never hands out a buffer that the compositor
     * is reading, and runs no listener. Until that frame is presented or the size changes, it gives the same one.
     *
     * @return the buffer, which belongs to the caller until {@link Framebuffer#present()}
     * @throws IllegalStateException if a driver presents this surface
     */
    public final Framebuffer acquire() {
        requireOpen("draw in");
        return presenter.acquire();
    }

    /**
     * Gives the way to draw with a {@code Graphics2D}. It needs the module {@code java.desktop}, and no X server.
     *
     * @return the same canvas every time
     * @throws UnsupportedOperationException if that module is not there
     */
    public final Java2DCanvas java2d() {
        requireOpen("draw in");
        return presenter.canvas();
    }

    /**
     * Hands the surface to EGL, which alone commits it from then on.
     *
     * @return the native window; the same one until it is closed
     * @throws WaylandException if libwayland-egl is missing
     * @throws IllegalStateException if Vulkan presents this surface
     */
    public final EglWindow egl() {
        requireOpen("draw in");
        return presenter.egl();
    }

    /**
     * Hands the surface to Vulkan, which alone commits it from then on.
     *
     * @return the handles; the same ones until they are closed
     * @throws IllegalStateException if EGL presents this surface
     */
    public final VulkanWindow vulkan() {
        requireOpen("draw in");
        return presenter.vulkan();
    }

    /** {@return whether EGL or Vulkan presents this surface, so that nothing else may commit it} */
    public final boolean isDriverPresented() {
        return presenter.hasDriver();
    }

    /**
     * Announces that a driver, or the program's own commit, is about to present a frame. Call it before each
     * {@code eglSwapBuffers} or {@code vkQueuePresentKHR} to make {@link #awaitFrame()}, {@link #needsRedraw()} and
     * {@link SurfaceListener#beforePresent} work. {@link Framebuffer#present()} does it by itself.
     */
    public final void beforeSwap() {
        requireOpen("present");
        presenter.beforePresent();
    }

    /** {@return whether the surface is shown and has not been drawn since it appeared or changed size or scale} */
    public final boolean needsRedraw() {
        return configured && presenter.isStale();
    }

    /** {@return whether the surface is shown and the compositor is ready for another frame} */
    public final boolean isFrameDue() {
        return configured && !presenter.awaitsCallback();
    }

    /**
     * As {@link #awaitFrame(Duration)}, for at most 100 milliseconds.
     *
     * @return whether a frame is due
     */
    public final boolean awaitFrame() {
        return awaitFrame(DEFAULT_FRAME_NANOS);
    }

    /**
     * Delivers events until {@linkplain #isFrameDue() a frame is due}. A compositor asks for none while a surface is
     * covered or hidden, which is why the wait has a bound. A new request to close, or closing, also ends it.
     *
     * @param timeout how long to wait at most
     * @return whether a frame is due
     */
    public final boolean awaitFrame(Duration timeout) {
        return awaitFrame(Loop.nanos(timeout));
    }

    /**
     * Keeps the screen from blanking or locking while this surface can be seen. It needs
     * {@code ZwpIdleInhibitManagerV1}.
     *
     * @param inhibited whether to
     */
    public final void setIdleInhibited(boolean inhibited) {
        requireOpen("change");
        if (inhibited && idleInhibitor == null) {
            idleInhibitor =
                    toolkit.globals.get(ZwpIdleInhibitManagerV1.INTERFACE, 1).createInhibitor(wlSurface);
        } else if (!inhibited && idleInhibitor != null) {
            idleInhibitor.close();
            idleInhibitor = null;
        }
    }

    /** {@return whether this surface keeps the screen awake} */
    public final boolean isIdleInhibited() {
        return idleInhibitor != null;
    }

    /** {@return whether the user or the compositor wants this surface gone, or it is closed} */
    public final boolean isCloseRequested() {
        return closeRequested || isClosed();
    }

    /**
     * Makes or withdraws a request to close, without telling listeners.
     *
     * @param requested false to carry on, as after "save your changes?"
     */
    public final void setCloseRequested(boolean requested) {
        closeRequested = requested;
    }

    /**
     * Follows this surface.
     *
     * @param listener joins any others
     */
    public final void addListener(SurfaceListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following this surface.
     *
     * @param listener ignored if it was not added
     */
    public final void removeListener(SurfaceListener listener) {
        listeners.remove(listener);
    }

    /** {@return whether this surface is closed} */
    public final boolean isClosed() {
        return closed || wlSurface.isClosed();
    }

    /** Closes this surface, its popups and its buffers. Does nothing the second time. */
    @Override
    public final void close() {
        // Once the display is closing, only its own teardown may touch native objects.
        if (!closing && !wlSurface.isClosed()) {
            try {
                release();
            } finally {
                wlSurface.close();
                flushQuietly();
            }
        }
    }

    /**
     * Closes ahead of the parent or the shell. If this surface's own {@code closing} listener is what closes those, its
     * role must still go first, or the compositor ends the connection.
     */
    final void closeBeforeOwner() {
        if (closing) {
            unmap();
        } else {
            close();
        }
    }

    /** Destroys the role's protocol objects, which takes the surface off the screen. */
    abstract void destroyRole();

    /** Some monitor came, went or changed. */
    void outputsChanged() {
        scaling.forgetRemovedOutputs();
        rescale();
    }

    /** Applies pending state, unless a driver presents the surface: then its next frame does. */
    final void commitIfOurs() {
        presenter.commitIfOurs();
    }

    final WlShm.Format format() {
        return transparent ? WlShm.Format.ARGB8888 : WlShm.Format.XRGB8888;
    }

    final int scaleIn120ths() {
        return scale;
    }

    final void rescale() {
        if (!closed) {
            resize(width, height);
            listeners.flush();
        }
    }

    /** Takes an acknowledged configure. It only posts events, because it may run inside a native callback. */
    final void configure(int newWidth, int newHeight) {
        configured = true;
        resize(newWidth, newHeight);
        presenter.configured();
    }

    final void resize(int newWidth, int newHeight) {
        int newScale = scaling.current();
        if (newWidth != width || newHeight != height || newScale != scale) {
            width = newWidth;
            height = newHeight;
            scale = newScale;
            presenter.resized();
            listeners.post(SurfaceListeners.RESIZED);
        }
    }

    final void requestClose() {
        closeRequested = true;
        listeners.post(SurfaceListeners.CLOSE_REQUESTED);
    }

    /** Leaves the screen. Popups must go before their parent, the topmost first. */
    final void unmap() {
        for (Popup popup : List.copyOf(popups).reversed()) {
            popup.dismiss();
        }
        configured = false;
        destroyRole();
        presenter.unmapped();
    }

    /** Delivers events until the first configure, or until the surface is withdrawn. */
    final void awaitConfigure() {
        long start = System.nanoTime();
        while (!configured && !closed && hasRole()) {
            long left = Loop.remaining(start, CONFIGURE_SECONDS * 1_000_000_000);
            if (left <= 0) {
                throw new WaylandException("The compositor did not configure " + this + " within " + CONFIGURE_SECONDS
                        + " seconds. Check that it is not frozen and has an output.");
            }
            toolkit.loop.step(left);
        }
    }

    abstract boolean hasRole();

    final void requireOpen(String action) {
        if (isClosed()) {
            throw new IllegalStateException("Cannot " + action + " " + this + ". Open a new one.");
        }
    }

    /** The end of a {@code toString()}. */
    final String describe() {
        return width + "x" + height + (scale == SurfaceScale.UNIT ? "" : " at scale " + scale())
                + (isClosed() ? ", closed]" : configured ? "]" : ", hidden]");
    }

    static void requireSize(int width, int height, int least) {
        if (width < least || height < least || width > Short.MAX_VALUE || height > Short.MAX_VALUE) {
            throw new IllegalArgumentException("A width and a height must be from " + least + " to " + Short.MAX_VALUE
                    + ", but the size is " + width + "x" + height);
        }
    }

    /** The compositor would end the connection for a value that the protocol does not name. */
    static <T extends EnumValue> T requireKnown(T value) {
        if (!value.isKnown()) {
            throw new IllegalArgumentException("The protocol does not define " + value);
        }
        return value;
    }

    private boolean awaitFrame(long nanos) {
        requireOpen("wait for a frame of");
        long start = System.nanoTime();
        boolean wasRequested = closeRequested;
        long left = isFrameDue() ? 0 : nanos;
        do {
            toolkit.loop.carry(toolkit.loop.step(left));
            left = Loop.remaining(start, nanos);
        } while (left > 0 && !isFrameDue() && !isClosed() && closeRequested == wasRequested);
        return isFrameDue();
    }

    private void release() {
        if (closing) {
            return;
        }
        closing = true;
        try {
            closePopupsAndTell();
        } finally {
            closed = true;
            toolkit.surfaces.remove(this);
            unmap();
            presenter.close();
            scaling.close();
            if (idleInhibitor != null) {
                idleInhibitor.close();
            }
        }
    }

    /** A popup's listener that throws keeps neither the other popups open, nor this surface's listeners from hearing. */
    private void closePopupsAndTell() {
        while (!popups.isEmpty()) {
            try {
                popups.removeLast().closeBeforeOwner();
            } catch (RuntimeException | Error first) {
                SurfaceListeners.finish(this::closePopupsAndTell, first);
                throw first;
            }
        }
        listeners.fire(SurfaceListeners.CLOSING);
    }

    /** A closed window must vanish even if the program never dispatches again. */
    private void flushQuietly() {
        try {
            toolkit.display().flush();
        } catch (WaylandException | IllegalStateException connectionGone) {
            // The next call on the display reports the cause.
        }
    }
}
