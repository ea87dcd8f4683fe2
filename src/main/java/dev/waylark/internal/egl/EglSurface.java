package dev.waylark.internal.egl;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.egl.Egl;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;

/** An {@code EGLSurface} on its {@code wl_egl_window}. Its context's monitor guards it. */
final class EglSurface {
    private static final MemorySegment SWAP = WordCall.function(Egl.eglSwapBuffers$address());

    final Config config;

    private final long display;
    private final boolean srgb;
    private final NativeEglWindow window;
    private long address;
    private int width;
    private int height;

    /** Whether the driver may have taken the next frame's buffer, whose size it then keeps until a swap. */
    private boolean committedToSize;

    private boolean intervalSet;

    /** Whether the last resize found a frame begun since the swap, and threw it away. */
    private boolean lostFrame;

    /** Takes the first config that works: no attribute tells which of them have sRGB. */
    EglSurface(EglDisplay egl, GlRequest request, WlSurface surface, int width, int height) {
        List<Config> configs = egl.choose(request);
        this.display = egl.address;
        this.srgb = request.srgb();
        this.width = width;
        this.height = height;
        window = new NativeEglWindow(surface, width, height);
        int next = 0;
        while (address == 0 && next < configs.size()) {
            address = create(configs.get(next++));
        }
        if (address == 0) {
            String error = LibEgl.error();
            window.destroy();
            throw srgb
                    ? egl.lacks(request.pixels() + " (" + error + ")", "that without sRGB")
                    : new WaylandException("EGL cannot draw in " + surface + ": " + error);
        }
        config = configs.get(next - 1);
    }

    /** Binds the surface to the calling thread. */
    boolean bind(long context) {
        if (!LibEgl.succeeded(call(Egl.eglMakeCurrent$address(), display, address, address, context, 0, 0))) {
            return false;
        }
        committedToSize = true;
        if (!intervalSet) {
            // With an interval, the driver waits for as long as the window is covered.
            intervalSet = LibEgl.succeeded(call(Egl.eglSwapInterval$address(), display, 0));
        }
        return true;
    }

    /** Gives the next frame this size. True if that took a new {@code EGLSurface}, which has yet to be bound. */
    boolean resize(int newWidth, int newHeight, long context, boolean bound) {
        lostFrame = false;
        if (newWidth == width && newHeight == height && address != 0) {
            return false;
        }
        width = newWidth;
        height = newHeight;
        if (!committedToSize && address != 0) {
            window.resize(width, height);
            // We see no GL calls, but a driver that has been drawn with since the swap keeps the old size.
            if (hasSize() || (bound && rebind(context) && hasSize())) {
                return false;
            }
            lostFrame = true;
        }
        if (bound) {
            // A native window bears one surface at a time, and a bound one outlives its destruction.
            unbind();
        }
        destroy();
        window.resize(width, height);
        address = create(config);
        if (address == 0) {
            throw new WaylandException("EGL cannot draw at " + width + "x" + height + ": " + LibEgl.error());
        }
        committedToSize = false;
        intervalSet = false;
        return true;
    }

    boolean lostFrame() {
        return lostFrame;
    }

    void swap() {
        if (!LibEgl.succeeded(call(SWAP, display, address))) {
            throw new WaylandException("eglSwapBuffers failed with " + LibEgl.error());
        }
        committedToSize = false;
    }

    /** A frame was drawn that will not be swapped. */
    void skip() {
        committedToSize = true;
    }

    /** EGL puts this off for as long as the surface is bound. */
    void destroy() {
        if (address != 0) {
            call(Egl.eglDestroySurface$address(), display, address);
            address = 0;
        }
    }

    /** Only once no thread has the surface bound, since its GL calls read the native window. */
    void destroyWindow() {
        window.destroy();
    }

    private boolean hasSize() {
        return query(Egl.EGL_WIDTH()) == width && query(Egl.EGL_HEIGHT()) == height;
    }

    /** Mesa's software driver looks at the native window only when it takes a buffer, which this makes it do. */
    private boolean rebind(long context) {
        unbind();
        return bind(context);
    }

    private void unbind() {
        call(Egl.eglMakeCurrent$address(), display, 0, 0, 0, 0, 0);
    }

    /** Zero if EGL does not say. */
    private int query(int attribute) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment value = arena.allocate(ValueLayout.JAVA_INT);
            call(Egl.eglQuerySurface$address(), display, address, attribute, value.address(), 0, 0);
            return value.get(ValueLayout.JAVA_INT, 0);
        }
    }

    private long create(Config with) {
        try (Arena arena = Arena.ofConfined()) {
            long wanted = srgb ? LibEgl.attributes(arena, Egl.EGL_GL_COLORSPACE(), Egl.EGL_GL_COLORSPACE_SRGB()) : 0;
            return call(Egl.eglCreateWindowSurface$address(), display, with.address(), window.address(), wanted, 0, 0);
        }
    }
}
