package dev.waylark.toolkit.internal.draw;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.toolkit.GlContext;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;

/** As much of GL as the tests need, by address. */
@SuppressWarnings("restricted")
record Gl(GlContext context) {
    static final int HAIRLINE = 0xffd166;
    static final int INSIDE = 0x142850;

    private static final MethodHandle WORDS = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));
    private static final MethodHandle FLOATS = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.ofVoid(JAVA_FLOAT, JAVA_FLOAT, JAVA_FLOAT, JAVA_FLOAT));

    long call(String name, long... arguments) {
        long[] all = Arrays.copyOf(arguments, 4);
        try {
            return (long) WORDS.invokeExact(function(name), all[0], all[1], all[2], all[3]);
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
    }

    /** Calls a function whose last argument points to its result. */
    int get(String name, long... arguments) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment out = arena.allocate(JAVA_INT, 4);
            long[] all = Arrays.copyOf(arguments, arguments.length + 1);
            all[arguments.length] = out.address();
            call(name, all);
            return out.get(JAVA_INT, 0);
        }
    }

    String version() {
        return MemorySegment.ofAddress(call("glGetString", 0x1F02))
                .reinterpret(256)
                .getString(0);
    }

    /** Asks EGL about the surface that is being drawn in. */
    int surface(int attribute) {
        return get("eglQuerySurface", call("eglGetCurrentDisplay"), call("eglGetCurrentSurface", 0x3059), attribute);
    }

    int config(int attribute) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment configs = arena.allocate(JAVA_LONG, 4096);
            MemorySegment count = arena.allocate(JAVA_INT);
            call("eglGetConfigs", context.eglDisplay(), configs.address(), 4096, count.address());
            int id = get("eglQueryContext", context.eglDisplay(), context.eglContext(), 0x3028);
            long config = Arrays.stream(configs.toArray(JAVA_LONG), 0, count.get(JAVA_INT, 0))
                    .filter(each -> get("eglGetConfigAttrib", context.eglDisplay(), each, 0x3028) == id)
                    .findFirst()
                    .orElseThrow();
            return get("eglGetConfigAttrib", context.eglDisplay(), config, attribute);
        }
    }

    void clear(int rgb, float alpha) {
        try {
            FLOATS.invokeExact(
                    function("glClearColor"), (rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f, alpha);
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
        call("glClear", 0x4000);
    }

    /** A border of one pixel, which survives no scaling. */
    void drawFrame() {
        clear(HAIRLINE, 1);
        call("glEnable", 0x0C11);
        call("glScissor", 1, 1, context.width() - 2, context.height() - 2);
        clear(INSIDE, 1);
        call("glDisable", 0x0C11);
    }

    static boolean showsFrame(BufferedImage shot, int width, int height) {
        Rectangle area = Pixels.bounds(shot, HAIRLINE);
        return area.width == width && area.height == height && Pixels.count(shot, HAIRLINE) == 2 * (width + height) - 4;
    }

    private MemorySegment function(String name) {
        return MemorySegment.ofAddress(context.functionAddress(name));
    }
}
