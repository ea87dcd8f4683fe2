package dev.waylark.toolkit;

import dev.waylark.toolkit.internal.draw.EglDriver;
import dev.waylark.toolkit.internal.surface.Surface;

/**
 * A {@code wl_egl_window} that follows its surface's framebuffer size, from {@link AppSurface#egl()}. The
 * surface stays opaque even with a config that has alpha, unless it was opened as transparent.
 *
 * <p>Destroy the {@code EGLSurface} before this or its surface closes, and terminate the {@code EGLDisplay} before the
 * display closes. Any thread may swap, as long as the surface is open and shown.
 */
public final class EglWindow implements AutoCloseable {
    /** {@code EGL_PLATFORM_WAYLAND_KHR}, for {@code eglGetPlatformDisplay}. */
    public static final int PLATFORM = 0x31D8;

    final EglDriver driver;
    private final Surface surface;

    EglWindow(Surface surface) {
        this.surface = surface;
        this.driver = surface.presenter().attachEgl();
    }

    /** {@return the {@code wl_display*}, as the native display} */
    public long displayAddress() {
        return surface.wlSurface().display().address();
    }

    /**
     * Gives the native window, for {@code eglCreateWindowSurface}.
     *
     * @return the {@code wl_egl_window*}
     * @throws IllegalStateException if this is closed
     */
    public long address() {
        return driver.address();
    }

    /** Destroys the native window, and gives the surface back to the toolkit. Does nothing the second time. */
    @Override
    public void close() {
        surface.presenter().detach(driver);
    }

    @Override
    public String toString() {
        return "EglWindow[" + surface + "]";
    }
}
