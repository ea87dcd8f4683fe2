package dev.waylark.internal.egl;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.Display;
import dev.waylark.WaylandException;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.egl.Egl;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * An {@code EGLContext}, with a surface or without. Every method is safe from any thread. If it closes while current on
 * another thread, what that thread's GL calls need stays until the thread lets go.
 */
public final class EglContext implements Runnable {
    private static final ThreadLocal<@Nullable EglContext> CURRENT = new ThreadLocal<>();

    private final Display display;
    private final @Nullable WlSurface wlSurface;
    private final GlRequest request;

    // Set once, by open().
    private @Nullable EglDisplay egl;
    private @Nullable EglSurface surface;
    private long address;

    private MemorySegment glFlush = MemorySegment.NULL;
    private volatile @Nullable Thread thread;
    private volatile boolean closed;

    private EglContext(Display display, @Nullable WlSurface wlSurface, GlRequest request) {
        this.display = display;
        this.wlSurface = wlSurface;
        this.request = request;
    }

    /** A context that draws in the surface, and closes with it at the latest. */
    public static EglContext on(
            WlSurface wlSurface, int width, int height, GlRequest request, @Nullable EglContext shared) {
        EglContext context = new EglContext(wlSurface.display(), wlSurface, request);
        context.open(width, height, shared);
        return context;
    }

    /** A context with no surface that shares this one's objects, and closes with the display at the latest. */
    public EglContext share() {
        EglContext context = new EglContext(display, null, request);
        context.open(0, 0, this);
        return context;
    }

    public GlRequest request() {
        return request;
    }

    public synchronized boolean hasAlpha() {
        return surface != null && surface.config.alpha() > 0;
    }

    public synchronized long address() {
        requireOpen();
        return address;
    }

    public synchronized long displayAddress() {
        return requireOpen().address;
    }

    public long functionAddress(String name) {
        return name.indexOf(0) < 0 ? LibEgl.function(name) : 0;
    }

    public boolean isClosed() {
        return closed;
    }

    public boolean isCurrent() {
        return thread == Thread.currentThread();
    }

    /** Takes the place of the thread's context, with a surface of the given size. Does nothing once it is closed. */
    public void makeCurrent(int width, int height) {
        if (Thread.currentThread().isVirtual()) {
            throw new IllegalStateException(
                    "A GL context belongs to a thread of the system, which a virtual thread does not keep. Use a platform thread.");
        }
        EglContext before = CURRENT.get();
        if (bind(width, height) && !equals(before)) {
            CURRENT.set(this);
            if (before != null) {
                before.unbound();
            }
        }
    }

    /** Whether the last {@link #makeCurrent} threw away a frame that was begun at another size. */
    public synchronized boolean lostFrame() {
        return surface != null && surface.lostFrame();
    }

    /** Does nothing unless the context is current on the calling thread. */
    public synchronized void release() {
        if (isCurrent() && egl != null) {
            call(Egl.eglMakeCurrent$address(), egl.address, 0, 0, 0, 0, 0);
            CURRENT.remove();
            unbound();
        }
    }

    /** Shows the frame. False if the context is closed, or not the calling thread's. */
    public synchronized boolean swap() {
        if (closed || !isCurrent() || surface == null) {
            return false;
        }
        surface.swap();
        return true;
    }

    /** Gives up the frame, whose commands would otherwise pile up. */
    public synchronized void skip() {
        if (isCurrent() && surface != null) {
            surface.skip();
            flush();
        }
    }

    /** Sets the GPU to work on what has been drawn. */
    public void flush() {
        if (isCurrent() && glFlush.address() != 0) {
            call(glFlush, 0);
        }
    }

    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        if (egl == null) {
            return;
        }
        egl.removeCloseAction(wlSurface, this);
        if (surface != null) {
            surface.destroy();
        }
        if (address != 0) {
            call(Egl.eglDestroyContext$address(), egl.address, address);
        }
        if (thread == null) {
            unbound();
        } else {
            release();
        }
    }

    /** Its surface or display is closing. */
    @Override
    public void run() {
        close();
    }

    /** The monitor keeps a closing surface alive meanwhile, since its close action waits for it. */
    private synchronized void open(int width, int height, @Nullable EglContext shared) {
        if (shared != null && !shared.display.equals(display)) {
            throw new IllegalArgumentException("Contexts share objects only within one connection to the compositor");
        }
        EglDisplay entered = EglDisplay.enter(display);
        egl = entered;
        try {
            if (wlSurface != null) {
                wlSurface.onClose(this);
                surface = new EglSurface(entered, request, wlSurface, width, height);
            } else if (entered.has("EGL_KHR_surfaceless_context")) {
                display.onClose(this);
            } else {
                throw entered.lacks("a context without a surface", "shared contexts on surfaces");
            }
            Config config =
                    surface != null ? surface.config : entered.choose(request).getFirst();
            address = shared == null ? create(entered, config, 0) : shared.createSharing(this, config);
            glFlush = MemorySegment.ofAddress(LibEgl.function("glFlush"));
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    private synchronized long createSharing(EglContext other, Config config) {
        return other.create(requireOpen(), config, address);
    }

    private long create(EglDisplay on, Config config, long shared) {
        long created = request.api()
                .create(on.address, config.address(), shared, request.major(), request.minor(), request.debug());
        if (created == 0 && shared != 0) {
            // This throws if the version is at fault.
            call(Egl.eglDestroyContext$address(), on.address, create(on, config, 0));
            throw on.lacks(request.version() + " that shares with the other context", "that on its own");
        }
        if (created == 0) {
            throw on.lacksVersion(request);
        }
        return created;
    }

    private synchronized boolean bind(int width, int height) {
        if (closed || egl == null) {
            return false;
        }
        Thread other = thread;
        boolean current = isCurrent();
        if (other != null && !current) {
            throw new IllegalStateException("The GL context is current on the thread \"" + other.getName() + "\""
                    + (other.isAlive() ? "" : ", which has ended") + ". Call release() there first.");
        }
        boolean renewed = surface != null && surface.resize(width, height, address, current);
        if (current && !renewed) {
            return true;
        }
        if (surface != null
                ? !surface.bind(address)
                : !LibEgl.succeeded(call(Egl.eglMakeCurrent$address(), egl.address, 0, 0, address, 0, 0))) {
            throw new WaylandException("eglMakeCurrent failed with " + LibEgl.error());
        }
        thread = Thread.currentThread();
        return true;
    }

    private synchronized void unbound() {
        thread = null;
        if (closed && egl != null) {
            if (surface != null) {
                surface.destroyWindow();
            }
            egl.leave();
            egl = null;
        }
    }

    private EglDisplay requireOpen() {
        if (closed || egl == null) {
            throw new IllegalStateException("The GL context is closed. Call gl() again.");
        }
        return egl;
    }
}
