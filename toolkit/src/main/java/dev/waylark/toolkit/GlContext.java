package dev.waylark.toolkit;

import dev.waylark.WaylandException;
import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.egl.EglContext;
import dev.waylark.toolkit.internal.draw.GlDriver;
import dev.waylark.toolkit.internal.surface.Surface;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An OpenGL or OpenGL ES context, from {@link AppSurface#gl}. Once it is current, LWJGL's
 * {@code GL.createCapabilities()} finds it.
 *
 * {@snippet :
 * GlContext gl = window.gl(GlOptions.core(3, 3));
 * gl.makeCurrent();
 * while (!window.isCloseRequested()) {
 *     toolkit.poll();
 *     draw(gl.width(), gl.height());
 *     gl.swap();
 * }
 * }
 *
 * <p>Every method is safe from any thread, so a render thread can draw while another dispatches, resizes, hides and
 * closes the surface. The context closes with its surface at the latest. If it is current on another thread then, that
 * thread's GL calls stay valid until its next {@link #swap()}, {@link #awaitFrame}, {@link #release()} or
 * {@link #close()}. A thread that ends with a context current leaks it, and the connection's socket.
 */
public final class GlContext implements AutoCloseable {
    private final EglContext context;
    private final @Nullable Surface surface;
    private final @Nullable GlDriver driver;

    GlContext(Surface surface, GlOptions options) {
        GlContext shared = options.shared();
        this.surface = surface;
        driver = surface.presenter()
                .attachGl(options.request(surface.presenter().isTransparent()), shared == null ? null : shared.context);
        context = driver.context();
    }

    private GlContext(EglContext context) {
        this.context = context;
        surface = null;
        driver = null;
    }

    /**
     * Makes this the calling thread's context, in place of any other, and starts a frame of the surface's size.
     *
     * @return false if the context is closed
     * @throws IllegalStateException if it is current on another thread, or the calling thread is virtual
     */
    public boolean makeCurrent() {
        if (driver == null) {
            context.makeCurrent(0, 0);
        } else {
            driver.makeCurrent();
        }
        return !context.isClosed();
    }

    /** Lets go of the context, so that another thread can make it current. Does nothing unless it is current here. */
    public void release() {
        if (driver == null) {
            context.release();
        } else {
            driver.letGo();
        }
    }

    /** {@return whether this is the calling thread's context} */
    public boolean isCurrent() {
        return context.isCurrent();
    }

    /** {@return the width in pixels of the frame being drawn, which on a render thread holds until the swap; 0 with no surface} */
    public int width() {
        return driver == null ? 0 : driver.width();
    }

    /** {@return the height in pixels of the frame being drawn, which on a render thread holds until the swap; 0 with no surface} */
    public int height() {
        return driver == null ? 0 : driver.height();
    }

    /**
     * Shows the frame, and starts the next. With vsync it first waits until the compositor is ready for a frame, but
     * for no more than 100 milliseconds, so a covered surface goes on at ten frames a second. So does a hidden one, with
     * or without vsync. It delivers no events. On the toolkit's thread it calls {@link SurfaceListener#beforePresent}.
     *
     * @return false if the frame was dropped: the surface was resized meanwhile, it is hidden or closed, or
     *     the compositor is not answering. A program that draws only when needed should then draw again
     * @throws IllegalStateException if the context has no surface, or is open but not current here
     * @throws WaylandException if the driver or the connection fails, or a wait is interrupted
     */
    public boolean swap() {
        GlDriver presenting = requireDriver("swap");
        return isReadyTo("swap") && presenting.swap();
    }

    /**
     * Waits until the compositor is ready for another frame, and starts that frame at the surface's size. Call it before
     * drawing, to read input as late as possible or to draw nothing while covered. It delivers no events.
     *
     * @param timeout how long to wait at most
     * @return whether a frame is due; false at once if the context is closed
     * @throws IllegalStateException if the context has no surface, or is open but not current here
     */
    public boolean awaitFrame(Duration timeout) {
        long nanos = Waits.nanos(timeout);
        GlDriver presenting = requireDriver("wait for a frame");
        return isReadyTo("wait for a frame") && presenting.awaitFrame(nanos);
    }

    /**
     * Chooses whether {@link #swap()} keeps to the monitor's rate, as it does at first.
     *
     * @param on false to draw as fast as possible; the compositor shows the newest frame
     * @throws IllegalStateException if the context has no surface
     */
    public void setVsync(boolean on) {
        requireDriver("set vsync").setVsync(on);
    }

    /** {@return whether {@link #swap()} keeps to the monitor's rate} */
    public boolean isVsync() {
        return driver != null && driver.isVsync();
    }

    /**
     * Makes a context with no surface that shares this one's textures, buffers and programs, for a thread that loads
     * them.
     *
     * @return the context, which outlives this one and closes with the display at the latest
     * @throws IllegalStateException if this context is closed
     */
    public GlContext createShared() {
        return new GlContext(context.share());
    }

    /**
     * Finds a GL or EGL function, for bindings that do not look them up themselves.
     *
     * @param name such as {@code glClear}
     * @return its address, or 0; an address does not prove that the driver has the function
     */
    public long functionAddress(String name) {
        return context.functionAddress(Objects.requireNonNull(name, "name"));
    }

    /**
     * Gives the display, for other libraries. They must not terminate it.
     *
     * @return the {@code EGLDisplay}
     * @throws IllegalStateException if this context is closed
     */
    public long eglDisplay() {
        return context.displayAddress();
    }

    /**
     * Gives the context, for other libraries. They must not destroy it.
     *
     * @return the {@code EGLContext}
     * @throws IllegalStateException if this context is closed
     */
    public long eglContext() {
        return context.address();
    }

    /** {@return whether this context is closed} */
    public boolean isClosed() {
        return context.isClosed();
    }

    /** Releases and destroys the context, and gives the surface back to the toolkit. It may be called again. */
    @Override
    public void close() {
        if (surface != null && driver != null) {
            surface.presenter().detach(driver);
        }
        context.close();
        context.release();
    }

    @Override
    public String toString() {
        return "GlContext[" + context.request() + (isClosed() ? ", closed]" : "]");
    }

    private boolean isReadyTo(String action) {
        if (context.isClosed()) {
            context.release();
            return false;
        }
        if (!context.isCurrent()) {
            throw new IllegalStateException(
                    "Cannot " + action + ": the GL context is not current on this thread. Call makeCurrent() first.");
        }
        return true;
    }

    private GlDriver requireDriver(String action) {
        if (driver == null) {
            throw new IllegalStateException(
                    "Cannot " + action + ": this context has no surface. Use the one from gl().");
        }
        return driver;
    }
}
