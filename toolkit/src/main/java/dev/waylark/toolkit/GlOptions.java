package dev.waylark.toolkit;

import dev.waylark.internal.egl.GlApi;
import dev.waylark.internal.egl.GlRequest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to ask of {@link AppSurface#gl}. It is immutable: each method gives a copy with one change.
 *
 * {@snippet :
 * GlContext gl = window.gl(GlOptions.core(3, 3).withSamples(4).withSrgb(true));
 * }
 *
 * <p>Unless changed, it asks for eight bits a channel, a depth buffer of 24 bits and a stencil buffer of 8. The driver
 * may give a later version that is compatible, and more depth, stencil or samples, but never less.
 */
public final class GlOptions {
    private final GlApi api;
    private final int major;
    private final int minor;

    // Set only on a copy that nobody else has seen.
    private int colorBits = 8;
    private int depth = 24;
    private int stencil = 8;
    private int samples;
    private boolean alpha;
    private boolean srgb;
    private boolean debug;
    private @Nullable GlContext shared;

    private GlOptions(GlApi api, int major, int minor) {
        if (major < 1 || minor < 0) {
            throw new IllegalArgumentException("There is no " + api.describe(major, minor));
        }
        this.api = api;
        this.major = major;
        this.minor = minor;
    }

    /**
     * Asks for desktop OpenGL in the core profile.
     *
     * @param major the version's first number
     * @param minor its second
     * @return the options
     * @throws IllegalArgumentException if that is before 3.2, which brought profiles
     */
    public static GlOptions core(int major, int minor) {
        if (major < 3 || (major == 3 && minor < 2)) {
            throw new IllegalArgumentException(
                    "The core profile begins with OpenGL 3.2. Ask for compatibility(" + major + ", " + minor + ").");
        }
        return new GlOptions(GlApi.CORE, major, minor);
    }

    /**
     * Asks for desktop OpenGL with the old functions, such as {@code glBegin}.
     *
     * @param major the version's first number
     * @param minor its second
     * @return the options
     */
    public static GlOptions compatibility(int major, int minor) {
        return new GlOptions(GlApi.COMPATIBILITY, major, minor);
    }

    /**
     * Asks for OpenGL ES.
     *
     * @param major the version's first number
     * @param minor its second
     * @return the options
     */
    public static GlOptions es(int major, int minor) {
        return new GlOptions(GlApi.ES, major, minor);
    }

    /**
     * Sets the exact size of each colour channel.
     *
     * @param bits 8, or 10 or 16 where the driver and the compositor have them; 16 are usually floating-point
     * @return the changed options
     */
    public GlOptions withColorBits(int bits) {
        GlOptions next = copy();
        next.colorBits = atLeast(1, bits, "colour bits");
        return next;
    }

    /**
     * Asks for an alpha channel to blend with. An opaque surface stays opaque, and a {@linkplain
     * AppSurface#isTransparent() transparent} one has the channel anyway.
     *
     * @param wanted whether to
     * @return the changed options
     */
    public GlOptions withAlpha(boolean wanted) {
        GlOptions next = copy();
        next.alpha = wanted;
        return next;
    }

    /**
     * Sets the least size of the depth buffer.
     *
     * @param bits 0 to do without
     * @return the changed options
     */
    public GlOptions withDepthBits(int bits) {
        GlOptions next = copy();
        next.depth = atLeast(0, bits, "depth bits");
        return next;
    }

    /**
     * Sets the least size of the stencil buffer.
     *
     * @param bits 0 to do without
     * @return the changed options
     */
    public GlOptions withStencilBits(int bits) {
        GlOptions next = copy();
        next.stencil = atLeast(0, bits, "stencil bits");
        return next;
    }

    /**
     * Asks for multisampling.
     *
     * @param count the least number of samples for each pixel; 0 or 1 to do without
     * @return the changed options
     */
    public GlOptions withSamples(int count) {
        GlOptions next = copy();
        next.samples = atLeast(0, count, "samples") == 1 ? 0 : count;
        return next;
    }

    /**
     * Asks for a framebuffer that encodes linear colours as sRGB. Desktop OpenGL does so while
     * {@code GL_FRAMEBUFFER_SRGB} is enabled.
     *
     * @param wanted whether to
     * @return the changed options
     */
    public GlOptions withSrgb(boolean wanted) {
        GlOptions next = copy();
        next.srgb = wanted;
        return next;
    }

    /**
     * Asks for a debug context, which reports to {@code glDebugMessageCallback}.
     *
     * @param wanted whether to
     * @return the changed options
     */
    public GlOptions withDebug(boolean wanted) {
        GlOptions next = copy();
        next.debug = wanted;
        return next;
    }

    /**
     * Shares textures, buffers and programs with another surface's context.
     *
     * @param other a context on the same display, which must be open when these options are used
     * @return the changed options
     * @see GlContext#createShared()
     */
    public GlOptions withSharedContext(GlContext other) {
        GlOptions next = copy();
        next.shared = Objects.requireNonNull(other, "other");
        return next;
    }

    @Override
    public String toString() {
        return "GlOptions[" + request(false) + (shared == null ? "]" : ", shared]");
    }

    GlRequest request(boolean transparent) {
        return new GlRequest(api, major, minor, colorBits, alpha || transparent, depth, stencil, samples, srgb, debug);
    }

    @Nullable
    GlContext shared() {
        return shared;
    }

    private GlOptions copy() {
        GlOptions next = new GlOptions(api, major, minor);
        next.colorBits = colorBits;
        next.depth = depth;
        next.stencil = stencil;
        next.samples = samples;
        next.alpha = alpha;
        next.srgb = srgb;
        next.debug = debug;
        next.shared = shared;
        return next;
    }

    private static int atLeast(int least, int value, String what) {
        if (value < least) {
            throw new IllegalArgumentException("The " + what + " must be at least " + least + ", but are " + value);
        }
        return value;
    }
}
