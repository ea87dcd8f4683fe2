package dev.waylark.internal.egl;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.Display;
import dev.waylark.WaylandException;
import dev.waylark.internal.Faces;
import dev.waylark.internal.connection.Connection;
import dev.waylark.internal.connection.Teardown;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.egl.Egl;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code EGLDisplay} of one connection. Any GL call may use the {@code wl_display}, and we see none of them, so
 * both last until the display has closed and the last context has gone.
 */
final class EglDisplay implements Runnable {
    /** Its monitor also guards each count of users, and is held while a display is initialised. */
    private static final IdentityHashMap<Display, EglDisplay> OPEN = new IdentityHashMap<>();

    final long address;
    final Configs configs;

    private final Display display;
    private final Teardown teardown;

    /** A connection has one {@code EGLDisplay}, and whoever initialised it may go on using it after us. */
    private final boolean ours;

    /** The open display is one. */
    private int users = 1;

    private EglDisplay(Display display, long wlDisplay, Teardown teardown) {
        this.display = display;
        this.teardown = teardown;
        address = call(Egl.eglGetPlatformDisplay$address(), Egl.EGL_PLATFORM_WAYLAND_KHR(), wlDisplay, 0);
        ours = address != 0 && LibEgl.query(address, Egl.EGL_VERSION()).isEmpty();
        if (address == 0 || !LibEgl.succeeded(call(Egl.eglInitialize$address(), address, 0, 0))) {
            throw new WaylandException("EGL has no driver for this compositor (" + LibEgl.error()
                    + "). Install one, such as libegl-mesa0 (Debian, Ubuntu) or mesa-libEGL (Fedora).");
        }
        configs = Configs.of(address);
    }

    /** Counts the caller as a user, until it calls {@link #leave}. */
    static EglDisplay enter(Display display) {
        long wlDisplay = display.address();
        synchronized (OPEN) {
            EglDisplay egl = OPEN.get(display);
            if (egl == null) {
                egl = open(display, wlDisplay);
                OPEN.put(display, egl);
            }
            egl.users++;
            return egl;
        }
    }

    void leave() {
        synchronized (OPEN) {
            if (--users == 0) {
                if (ours) {
                    call(Egl.eglTerminate$address(), address);
                }
                teardown.unpin();
            }
        }
    }

    /** The display is closing. */
    @Override
    public void run() {
        synchronized (OPEN) {
            OPEN.remove(display);
            leave();
        }
    }

    /** Takes an action off the surface, or with none, off the display. */
    void removeCloseAction(@Nullable WlSurface surface, Runnable action) {
        if (surface == null) {
            teardown.removeAction(action);
        } else {
            ((Connection) Faces.ACCESS.stateOf(display))
                    .lifetimes.removeCloseAction((ProxyHandle) Faces.ACCESS.stateOf(surface), action);
        }
    }

    boolean has(String extension) {
        return (" " + LibEgl.query(address, Egl.EGL_EXTENSIONS()) + " ").contains(" " + extension + " ");
    }

    /** The configs that would do, of which there is at least one. */
    List<Config> choose(GlRequest request) {
        List<Config> enough = configs.sufficing(request);
        if (!enough.isEmpty()) {
            return enough;
        }
        String offer = configs.offer(request);
        throw offer.isEmpty() ? lacksVersion(request) : lacks(request.pixels(), offer);
    }

    WaylandException lacksVersion(GlRequest request) {
        List<String> newest = new ArrayList<>();
        for (GlApi api : GlApi.values()) {
            newest.add(api.newest(address, configs));
        }
        newest.removeIf(String::isEmpty);
        return lacks(request.version(), newest.isEmpty() ? "no version at all" : "up to " + String.join(", ", newest));
    }

    WaylandException lacks(String wanted, String offer) {
        return new WaylandException("The EGL driver (" + LibEgl.query(address, Egl.EGL_VENDOR()) + ") cannot give "
                + wanted + ". It has " + offer + ".");
    }

    private static EglDisplay open(Display display, long wlDisplay) {
        LibEgl.require();
        Teardown teardown = ((Connection) Faces.ACCESS.stateOf(display)).teardown;
        teardown.pin();
        EglDisplay egl = null;
        try {
            egl = new EglDisplay(display, wlDisplay, teardown);
            display.onClose(egl);
            return egl;
        } catch (RuntimeException | Error e) {
            if (egl == null) {
                teardown.unpin();
            } else {
                egl.leave();
            }
            throw e;
        }
    }
}
