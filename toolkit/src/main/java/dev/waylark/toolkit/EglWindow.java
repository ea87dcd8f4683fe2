package dev.waylark.toolkit;

import dev.waylark.internal.egl.NativeEglWindow;

/**
 * A {@code wl_egl_window} that follows its surface's framebuffer size, from {@link AppSurface#egl()}.
 *
 * <p>Destroy the {@code EGLSurface} before this or its surface closes, and terminate the {@code EGLDisplay} before the
 * display closes. Any thread may swap, as long as the surface is open and shown.
 */
public final class EglWindow implements AutoCloseable {
    /** {@code EGL_PLATFORM_WAYLAND_KHR}, for {@code eglGetPlatformDisplay}. */
    public static final int PLATFORM = 0x31D8;

    private static final int EGL_NONE = 0x3038;
    private static final int EGL_PRESENT_OPAQUE_EXT = 0x31DF;

    private final AppSurface surface;
    private final NativeEglWindow window;

    EglWindow(AppSurface surface) {
        this.surface = surface;
        this.window = new NativeEglWindow(surface.wlSurface(), surface.framebufferWidth(), surface.framebufferHeight());
    }

    /** {@return the {@code wl_display*}, as the native display} */
    public long displayAddress() {
        return surface.toolkit.display().address();
    }

    /**
     * Gives the native window, for {@code eglCreateWindowSurface}.
     *
     * @return the {@code wl_egl_window*}
     * @throws IllegalStateException if this is closed
     */
    public long address() {
        return window.address();
    }

    /**
     * Gives the attributes for {@code eglCreateWindowSurface}. They keep the surface opaque even if the config has
     * alpha, unless transparency was asked for. Without {@code EGL_EXT_present_opaque}, all that holds is the surface's
     * opaque region, which some compositors take as a mere hint: choose a config without alpha there.
     *
     * @param extensions what {@code eglQueryString} gives for {@code EGL_EXTENSIONS}
     * @return a list that ends with {@code EGL_NONE}
     */
    public int[] surfaceAttributes(String extensions) {
        boolean opaque = (" " + extensions + " ").contains(" EGL_EXT_present_opaque ") && !surface.isTransparent();
        return opaque ? new int[] {EGL_PRESENT_OPAQUE_EXT, 1, EGL_NONE} : new int[] {EGL_NONE};
    }

    /** Destroys the native window, and gives the surface back to the toolkit. Does nothing the second time. */
    @Override
    public void close() {
        if (window.destroy()) {
            surface.presenter.driverClosed();
        }
    }

    @Override
    public String toString() {
        return "EglWindow[" + surface + "]";
    }

    void resize() {
        window.resize(surface.framebufferWidth(), surface.framebufferHeight());
    }
}
