package dev.waylark.internal.egl;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.Libraries;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.egl.WaylandEgl;

/** A {@code wl_egl_window}. Its owner destroys it before the surface, which it only borrows. */
public final class NativeEglWindow {
    private static final String SONAME = "libwayland-egl.so.1";
    private static final boolean LOADED = Libraries.load(SONAME) != null;

    private long address;

    public NativeEglWindow(WlSurface surface, int width, int height) {
        if (!LOADED) {
            throw new WaylandException(Libraries.missing(SONAME, "libwayland-egl1", "libwayland-egl"));
        }
        address = call(WaylandEgl.wl_egl_window_create$address(), surface.address(), width, height);
        if (address == 0) {
            throw new WaylandException("Cannot create an EGL window of " + width + "x" + height);
        }
    }

    public synchronized long address() {
        if (address == 0) {
            throw new IllegalStateException("The EGL window is closed. Call egl() again.");
        }
        return address;
    }

    public synchronized void resize(int width, int height) {
        call(WaylandEgl.wl_egl_window_resize$address(), address(), width, height, 0, 0, 0);
    }

    /** False if it was destroyed already. */
    public synchronized boolean destroy() {
        if (address == 0) {
            return false;
        }
        call(WaylandEgl.wl_egl_window_destroy$address(), address);
        address = 0;
        return true;
    }
}
